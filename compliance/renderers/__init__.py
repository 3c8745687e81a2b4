"""Writes reports in each format, and the other files that vocqc makes, such as templates."""
