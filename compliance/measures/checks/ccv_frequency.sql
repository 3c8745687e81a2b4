-- The calibration check before each sample; and for each batch, the fewest checks that any of its
-- instruments made since the curve that its samples use.
WITH checks AS (SELECT run_id, batch_id, instrument_id, seq, curve FROM runs WHERE type = 'ccv'),
checked_curves AS (SELECT DISTINCT batch_id, curve FROM checks),
parts AS (
    SELECT s.batch_id, s.members, count(q.run_id) AS count
    FROM (
        SELECT batch_id, instrument_id, if(curve_end < seq, curve_end, 0) AS since, list(run_id) AS members
        FROM runs WHERE is_sample GROUP BY ALL
    ) s
    LEFT JOIN checks q ON q.batch_id = s.batch_id AND q.instrument_id = s.instrument_id AND q.seq > s.since
    GROUP BY s.batch_id, s.instrument_id, s.since, s.members
    QUALIFY count = min(count) OVER (PARTITION BY s.batch_id)
), unchecked AS (
    -- Samples that name one curve, while their check was quantified with another.
    SELECT r.run_id, r.batch_id FROM runs r
    JOIN checks q ON q.run_id = r.ccv AND q.curve <> r.curve
    ANTI JOIN checked_curves k ON k.batch_id = r.batch_id AND k.curve = r.curve
    WHERE r.is_sample
)
SELECT * REPLACE (if(after_curve AND count = 0, curve_age, NULL) AS curve_age),
       'sample' AS per, 'analyzed_at' AS reason,
       if(run_id IN (SELECT run_id FROM unchecked), 'other_curve', NULL) AS caution
FROM since_qc(ccv, 'ccv') WHERE is_sample
UNION ALL BY NAME
SELECT run_id, 'batch' AS per, 'batch' AS about, 'batch' AS variant, count, samples,
       if(batch_id IN (SELECT batch_id FROM unchecked), 'other_curve', NULL) AS caution,
       flatten(list(members)) AS affected
FROM batches JOIN parts USING (batch_id)
GROUP BY batch_id, run_id, count, samples
