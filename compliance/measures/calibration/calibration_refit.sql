-- One row is one standard above the lowest of one compound, read back through its own curve.
FROM refits() WHERE coalesce(level > lowest, true)
