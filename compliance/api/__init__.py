"""The steps joined up, for the command line and for Python callers."""
