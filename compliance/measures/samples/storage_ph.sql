-- The pH to which each sample was preserved.
SELECT run_id, ph, 'ph' AS reason FROM runs WHERE is_sample
