"""The tables that the page and the workbook both show."""
