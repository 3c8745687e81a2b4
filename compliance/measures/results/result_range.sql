-- One row is one peak in a sample beside the top of its curve.
FROM ranges
