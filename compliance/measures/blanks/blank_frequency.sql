-- The laboratory blank before each sample, and the number in each batch.
SELECT *, 'sample' AS per, 'analyzed_at' AS reason
FROM since_qc(lab_blank, 'lab_blank') WHERE is_sample
UNION ALL BY NAME
SELECT run_id, 'batch' AS per, 'batch' AS about, 'batch' AS variant, lab_blanks AS count, samples
FROM batches
