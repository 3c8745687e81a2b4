-- The calibration check before each sample, and the number in each batch.
SELECT * REPLACE (if(after_curve AND count = 0, curve_age, NULL) AS curve_age),
       'sample' AS per, 'analyzed_at' AS reason
FROM since_qc(ccv, 'ccv') WHERE is_sample
UNION ALL BY NAME
SELECT rid, 'batch' AS per, 'batch' AS about, 'batch' AS variant, ccvs AS count, samples FROM batches
