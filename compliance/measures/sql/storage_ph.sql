-- The pH to which each sample was preserved.
SELECT rid, ph, 'ph' AS reason FROM runs WHERE is_sample
