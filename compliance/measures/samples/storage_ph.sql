-- One row is one sample with the pH to which it was preserved.
SELECT run_id, ph, 'ph' AS reason FROM runs WHERE is_sample
