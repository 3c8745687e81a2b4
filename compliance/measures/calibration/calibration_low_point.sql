-- One row is the lowest standard of one compound, read back through its own curve.
FROM refits() WHERE coalesce(level = lowest, true)
