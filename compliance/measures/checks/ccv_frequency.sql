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
), curve_ends AS (
    SELECT own.run_id, hours(last.analyzed_by, own.analyzed_at) AS age_from, hours(last.analyzed_at, own.analyzed_by) AS age_to
    FROM runs own JOIN runs last ON last.ordinal = own.curve_end
    WHERE own.is_sample AND own.ccv IS NULL AND own.curve_end < own.ordinal
)
SELECT since.* REPLACE (if(variant = 'none', curve_age, NULL) AS curve_age,
                        if(variant = 'none' AND age_from > 0, 'curve', variant) AS variant), 'sample' AS per,
       -- With no check since the curve, its last standard starts the clock. A report may just not show the check.
       if(curve_ends.run_id IS NULL, hours, curve_age) AS since_standard,
       CASE WHEN curve_ends.run_id IS NULL THEN hours_from
            WHEN hours IS NULL OR hours_from = 0 AND count_to = 1 THEN 0 ELSE not_negative(age_from) END AS since_standard_from,
       if(curve_ends.run_id IS NULL, hours_to, age_to) AS since_standard_to,
       if(run_id IN (SELECT run_id FROM mismatched), 'other_curve', NULL) AS caution
FROM since_qc(ccv, 'ccv') since LEFT JOIN curve_ends USING (run_id) WHERE is_sample
UNION ALL BY NAME
SELECT run_id, 'batch' AS per, 'batch' AS about, 'batch' AS variant, samples, unserved AS affected,
       count, least_count AS count_from, if(count IS NULL, 'not_shown', 'collected_at') AS reason,
       if(batch_id IN (SELECT batch_id FROM mismatched), 'other_curve', NULL) AS caution
FROM batches JOIN qc_counts USING (batch_id)
WHERE kind = 'ccv'
