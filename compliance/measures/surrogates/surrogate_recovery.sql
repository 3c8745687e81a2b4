-- Each surrogate's recovery in each sample.
SELECT run_id, compound_id, recovery, gap AS reason
FROM surrogates JOIN runs USING (run_id)
WHERE is_sample
