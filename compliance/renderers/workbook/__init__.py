"""The report as a workbook: a copy of the input with its cells marked, and vocqc's sheets."""
