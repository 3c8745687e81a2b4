-- One row of `serves` is one run with one sample whose results depend on it. A sample depends on itself.
CREATE TABLE serves AS
WITH kinds AS (
    -- An extract's blank is redone only by another, so the two preparations are two kinds.
    SELECT *, if(type = 'lab_blank' AND aliquot IS NOT NULL, 'extract_blank', type) AS kind FROM runs
), beside AS (
    SELECT run_id AS sample, batch_id, batch, served_from, ordinal, curve, wanted AS kind,
           last_value(if(kind = wanted, run_id, NULL) IGNORE NULLS) OVER earlier AS latest,
           if(wanted = 'ccv', ccv, latest) AS before,
           first_value(if(kind = wanted, interlude, NULL) IGNORE NULLS) OVER later AS next_interlude
    FROM kinds
    CROSS JOIN (VALUES ('tune'), ('ccv'), ('lab_blank'), ('extract_blank')) AS each_kind (wanted)
    WINDOW earlier AS (PARTITION BY instrument_id, wanted ORDER BY ordinal),
           later AS (PARTITION BY instrument_id, wanted ORDER BY ordinal ROWS BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING)
    QUALIFY is_sample AND (wanted <> 'extract_blank' OR aliquot IS NOT NULL)
), opening AS (
    -- In a report, which gives no order, none of a day's checks or blanks is later than the others.
    SELECT qc.run_id, beside.sample, qc.kind
    FROM beside
    JOIN kinds latest ON latest.run_id = before
    JOIN kinds qc ON qc.interlude = latest.interlude AND qc.kind = latest.kind
    WHERE if(qc.unordered, qc.kind = 'tune' OR qc.batch IS NULL OR qc.batch = beside.batch, qc.run_id = before)
      AND (qc.kind = 'tune' OR coalesce(qc.analyzed_by >= beside.served_from, true))
), closers AS (
    SELECT *,
           -- The next batch's opening check does not repeat this batch's closing one.
           lead(run_id) OVER repeats IS NOT NULL AND within_a_day(analyzed_at, lead(analyzed_at) OVER repeats)
               AS repeated
    FROM kinds
    WHERE kind IN ('ccv', 'lab_blank', 'extract_blank')
    WINDOW repeats AS (PARTITION BY interlude, batch_id, kind ORDER BY ordinal)
), closing AS (
    SELECT qc.run_id, beside.sample
    FROM beside
    JOIN closers qc ON qc.interlude = next_interlude AND qc.kind = beside.kind
    LEFT JOIN (SELECT DISTINCT sample, kind FROM opening) opened
           ON opened.sample = beside.sample AND opened.kind = beside.kind
    WHERE CASE
        -- A check of a curve that was drawn after the sample says nothing about the sample's.
        WHEN qc.kind = 'ccv' AND qc.curve <> beside.curve AND qc.curve_end > beside.ordinal THEN false
        -- A sample with none before it has only the ones after it.
        WHEN opened.sample IS NULL THEN qc.batch_id = beside.batch_id
        WHEN qc.kind = 'ccv'
        THEN qc.batch_id = beside.batch_id AND NOT repeated AND qc.run_id NOT IN (SELECT run_id FROM opening)
        ELSE NOT qc.opens_anew AND (qc.follows OR qc.batch_id = beside.batch_id) END
), by_curve AS (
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
    UNION ALL SELECT run_id, sample FROM opening
    UNION ALL FROM closing
    UNION ALL FROM by_curve
    UNION ALL FROM serves_batch
) WHERE run_id IS NOT NULL;

-- One row of `redone` is one QC run that was done again before it served anything, with the run
-- that took its place.
CREATE TABLE redone AS
WITH idle AS (
    SELECT run_id, type, ordinal, curve, curve_end, tune,
           run_id NOT IN (SELECT run_id FROM serves) AND NOT unordered AS served_nothing,
           arg_max(run_id, ordinal) OVER (PARTITION BY interlude, type, aliquot IS NULL) AS last_alike,
           max(ordinal) OVER (PARTITION BY instrument_id, type) AS last_of_type,
           max(ordinal) FILTER (type IN ('ccv', 'calibration')) OVER (PARTITION BY instrument_id) AS last_standard
    FROM runs
), checks_and_blanks AS (
    SELECT run_id, last_alike AS replacement FROM idle
    WHERE served_nothing AND CASE type WHEN 'ccv' THEN ordinal < last_standard
                                       WHEN 'lab_blank' THEN run_id <> last_alike END
), curves AS (
    SELECT run_id FROM idle
    WHERE served_nothing AND type = 'calibration' AND curve_end < last_of_type
      AND curve NOT IN (
          SELECT curve FROM idle ANTI JOIN checks_and_blanks USING (run_id)
          WHERE type NOT IN ('tune', 'other', 'calibration', 'ccv', 'icv') AND curve IS NOT NULL)
), replaced AS (
    FROM checks_and_blanks
    UNION ALL BY NAME FROM curves
    UNION ALL BY NAME SELECT run_id FROM idle WHERE type = 'icv' AND curve IN (FROM curves)
)
FROM replaced
UNION ALL BY NAME
SELECT run_id FROM idle
WHERE served_nothing AND type = 'tune' AND ordinal < last_of_type
  AND run_id NOT IN (
      SELECT tune FROM idle ANTI JOIN replaced USING (run_id) WHERE type NOT IN ('tune', 'other') AND tune IS NOT NULL);
