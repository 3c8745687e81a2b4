-- One row is one tune, curve or check that was done again before it served anything.
SELECT run_id FROM redone
