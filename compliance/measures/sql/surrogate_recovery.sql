-- Each surrogate's recovery in each sample.
SELECT rid, cid, recovery, gap AS reason
FROM surrogates JOIN runs USING (rid)
WHERE is_sample
