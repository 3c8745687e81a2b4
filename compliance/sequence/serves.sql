-- One row of `qc_after` is one sample with one of the next checks or laboratory blanks after it in the same sitting.
-- These all come from one interlude, which is the runs between two samples.
CREATE TABLE qc_after AS
SELECT qc.run_id, nearest.sample, too_weak
FROM nearest_qc nearest
JOIN qc_kinds ON qc_kinds.kind = nearest.kind AND qc_kinds.interlude = next_interlude
JOIN runs qc ON qc.run_id = qc_kinds.run_id
JOIN runs sample ON sample.run_id = nearest.sample AND sample.sitting = qc.sitting
WHERE NOT checks_later_curve(qc.type, qc.curve, qc.curve_end, sample.curve, sample.ordinal) AND NOT qc.is_late;

-- One row of `instrument_qc` is one tune, check or laboratory blank with one sample that it applies to.
CREATE TABLE instrument_qc AS
WITH preceding_qc AS (
    SELECT qc.run_id, nearest.sample, too_weak, qc.type, qc.batch_id = sample.batch_id AS of_own_batch
    FROM nearest_qc nearest
    JOIN runs sample ON sample.run_id = nearest.sample
    JOIN qc_kinds latest ON latest.run_id = if(nearest.type = 'ccv', sample.ccv, before)
    JOIN qc_kinds alike ON alike.kind = latest.kind AND alike.interlude = latest.interlude
    JOIN runs qc ON qc.run_id = alike.run_id
    -- A report gives no order, so none of a day's checks or blanks is later than the others.
    WHERE if(qc.unordered, qc.type = 'tune' OR qc.batch IS NULL OR qc.batch = sample.batch, qc.run_id = latest.run_id)
      AND (qc.type = 'tune' OR coalesce(qc.analyzed_by >= sample.served_from, true))
), closers AS (
    -- A check also closes its own batch where another batch follows in the same sitting.
    -- Of several checks in a row, the last one counts.
    SELECT qc.run_id, if(qc.part = 'closing', NULL, qc.batch_id) AS only_batch
    FROM runs qc LEFT JOIN runs following ON following.run_id = qc.next_sample
    WHERE CASE qc.type
        WHEN 'lab_blank' THEN qc.part = 'closing'
        WHEN 'ccv' THEN qc.part = 'closing' OR (qc.part = 'middle' AND following.batch_id <> qc.batch_id
                                                AND qc.run_id IS DISTINCT FROM following.ccv) END
    QUALIFY qc.type = 'lab_blank' OR qc.ordinal = max(qc.ordinal) OVER (
        PARTITION BY qc.type, qc.interlude, qc.sitting, qc.curve, only_batch)
), lacking AS (
    -- These samples have no check or blank before them, or none of their batch where each batch needs one.
    SELECT nearest.sample, kind, too_weak, sample.batch_id, sample.ordinal, nearest.type
    FROM nearest_qc nearest
    JOIN runs sample ON sample.run_id = nearest.sample
    ANTI JOIN (FROM preceding_qc WHERE NOT too_weak AND (of_own_batch OR NOT once_per_batch(type))) served
           ON served.sample = nearest.sample AND served.type = nearest.type
    WHERE nearest.type <> 'tune'
), of_batches AS (
    SELECT runs.*, kind FROM runs JOIN qc_kinds USING (run_id) WHERE NOT is_late
), made_up_later AS (
    -- A sample that lacks a check or blank takes the next of its batch. One in a later sitting counts only where the
    -- standard asks for no more than one in each batch.
    SELECT qc.run_id, lacking.sample, too_weak
    FROM lacking
    ASOF JOIN of_batches next
      ON next.kind = lacking.kind AND next.batch_id = lacking.batch_id AND next.ordinal > lacking.ordinal
    JOIN of_batches qc
      ON (qc.kind, qc.batch_id, qc.interlude, qc.sitting) = (next.kind, next.batch_id, next.interlude, next.sitting)
    JOIN runs sample ON sample.run_id = lacking.sample
    WHERE (qc.sitting = sample.sitting OR once_per_batch(qc.type) OR qc.unordered)
      AND NOT checks_later_curve(qc.type, qc.curve, qc.curve_end, sample.curve, sample.ordinal)
)
SELECT run_id, sample, too_weak FROM preceding_qc
UNION ALL
SELECT qc_after.* FROM qc_after JOIN closers USING (run_id) JOIN runs ON runs.run_id = qc_after.sample
WHERE coalesce(only_batch = batch_id, true)
UNION ALL
FROM made_up_later;

-- One row of `serves` is one run with one sample whose results depend on it. A sample depends on itself.
CREATE TABLE serves AS
WITH by_curve AS (
    SELECT unnest([standard.run_id, standard.tune]) AS run_id, sample.run_id AS sample
    FROM runs sample
    JOIN curve_runs USING (curve)
    JOIN runs standard ON standard.run_id = curve_runs.run_id
    WHERE sample.is_sample
    UNION ALL
    SELECT verification.run_id, sample.run_id
    FROM runs sample JOIN runs verification USING (curve)
    WHERE sample.is_sample AND verification.type = 'icv'
)
SELECT DISTINCT * FROM (
    SELECT run_id, run_id AS sample FROM runs WHERE is_sample
    UNION ALL FROM by_curve
    UNION ALL SELECT run_id, sample FROM (FROM instrument_qc UNION ALL FROM serves_batch) WHERE NOT too_weak
) WHERE run_id IS NOT NULL;

-- One row of `weak_blanks` is one blank with a sample that it would serve if its limit were as low as
-- the sample's. It stands `alone` where no other blank of its type serves that sample.
CREATE TABLE weak_blanks AS
SELECT DISTINCT run_id, sample, alone FROM (
    SELECT run_id, sample, too_weak, bool_and(too_weak) OVER (PARTITION BY sample, type) AS alone
    FROM (FROM instrument_qc UNION ALL FROM serves_batch) JOIN runs USING (run_id)
    WHERE sample IN (SELECT sample FROM (FROM instrument_qc UNION ALL FROM serves_batch) WHERE too_weak)
) WHERE too_weak;
