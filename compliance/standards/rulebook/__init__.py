"""A rule set as a workbook, in words that a chemist can change."""
