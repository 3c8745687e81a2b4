"""Reports for a terminal: readable at 80 columns, in Chinese, and without colour."""
