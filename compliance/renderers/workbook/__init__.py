"""The annotated workbook, and the tables of a report that the page shows too."""
