"""Blocks of text to the five typed, merged and validated tables."""
