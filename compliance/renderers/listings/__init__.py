"""What a report says, as tables. The page, the workbook, Word and the terminal only draw them."""
