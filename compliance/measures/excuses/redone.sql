-- The tune, curve or check was done again before it served anything.
SELECT run_id FROM redone
