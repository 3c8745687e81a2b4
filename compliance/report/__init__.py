"""Turns the rules' judgements into findings, a verdict, and the usability of each result."""
