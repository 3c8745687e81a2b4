-- The calibration check before each sample; and for each batch, the fewest checks that any of its
-- instruments made since the curve that its samples use.
WITH checks AS (SELECT rid, bid, iid, seq, curve FROM runs WHERE type = 'ccv'),
checked_curves AS (SELECT DISTINCT bid, curve FROM checks),
parts AS (
    SELECT s.bid, s.members, count(q.rid) AS count
    FROM (
        SELECT bid, iid, if(curve_end < seq, curve_end, 0) AS since, list(rid) AS members
        FROM runs WHERE is_sample GROUP BY ALL
    ) s
    LEFT JOIN checks q ON q.bid = s.bid AND q.iid = s.iid AND q.seq > s.since
    GROUP BY s.bid, s.iid, s.since, s.members
    QUALIFY count = min(count) OVER (PARTITION BY s.bid)
), unchecked AS (
    -- Samples that name one curve, while their check was quantified with another.
    SELECT r.rid, r.bid FROM runs r
    JOIN checks q ON q.rid = r.ccv AND q.curve <> r.curve
    ANTI JOIN checked_curves k ON k.bid = r.bid AND k.curve = r.curve
    WHERE r.is_sample
)
SELECT * REPLACE (if(after_curve AND count = 0, curve_age, NULL) AS curve_age),
       'sample' AS per, 'analyzed_at' AS reason,
       if(rid IN (SELECT rid FROM unchecked), 'other_curve', NULL) AS caution
FROM since_qc(ccv, 'ccv') WHERE is_sample
UNION ALL BY NAME
SELECT rid, 'batch' AS per, 'batch' AS about, 'batch' AS variant, count, samples,
       if(bid IN (SELECT bid FROM unchecked), 'other_curve', NULL) AS caution,
       flatten(list(members)) AS affected
FROM batches JOIN parts USING (bid)
GROUP BY bid, rid, count, samples
