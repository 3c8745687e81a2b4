"""Checks many submissions together, and finds what shows only when they are compared."""
