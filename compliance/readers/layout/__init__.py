"""Finding the tables in a grid: headers, remarks, matrices and maps."""
