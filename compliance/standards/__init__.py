"""Rule sets: their file format, loading and extending."""
