"""A report as text, JSON, a workbook or a page: one module per format."""
