-- One row is one sample with the calibration check before it, or one batch with the fewest checks that
-- any of its instruments made since the curve of its samples.
WITH mismatched AS (
    -- These samples name one curve, while their check was quantified with another.
    SELECT sample.run_id, sample.batch_id
    FROM runs sample
    JOIN runs standard ON standard.run_id = sample.ccv AND standard.curve <> sample.curve
    WHERE sample.is_sample
      AND (sample.batch_id, sample.curve) NOT IN (
          SELECT batch_id, curve FROM runs WHERE type = 'ccv' AND curve IS NOT NULL)
)
SELECT * REPLACE (if(variant = 'none', curve_age, NULL) AS curve_age), 'sample' AS per,
       if(run_id IN (SELECT run_id FROM mismatched), 'other_curve', NULL) AS caution
FROM since_qc(ccv, 'ccv') WHERE is_sample
UNION ALL BY NAME
SELECT run_id, 'batch' AS per, 'batch' AS about, 'batch' AS variant, samples, unserved AS affected,
       count, least_count AS count_from, if(count IS NULL, 'not_shown', 'collected_at') AS reason,
       if(batch_id IN (SELECT batch_id FROM mismatched), 'other_curve', NULL) AS caution
FROM batches JOIN qc_counts USING (batch_id)
WHERE kind = 'ccv'
