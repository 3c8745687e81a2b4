-- One row is one sample with the laboratory blank before it, or one batch with the fewest blanks that
-- any of its instruments ran.
SELECT *, 'sample' AS per
FROM since_qc(lab_blank, 'lab_blank') WHERE is_sample
UNION ALL BY NAME
SELECT run_id, 'batch' AS per, 'batch' AS about, 'batch' AS variant, samples, unserved AS affected,
       count, least_count AS count_from, if(count IS NULL, 'not_shown', 'collected_at') AS reason
FROM batches JOIN qc_counts USING (batch_id)
WHERE kind = 'lab_blank'
