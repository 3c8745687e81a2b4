-- Each peak in a sample beside the top of its curve.
FROM ranges
