-- One row of `replacements` is one blank or blank spike that was analysed again, with the run that took
-- its place.
CREATE TABLE replacements AS
WITH laboratory_blanks AS (
    -- A blank is redone only by one that was prepared alike and is no weaker, and a closing blank only
    -- within its own sitting.
    SELECT run_id, arg_max(run_id, ordinal) OVER (
               PARTITION BY interlude, aliquot IS NULL, if(part = 'closing', sitting, NULL) ORDER BY weakening
               RANGE BETWEEN UNBOUNDED PRECEDING AND (weakening * (same_limit() - 1)) FOLLOWING) AS replacement
    FROM runs WHERE type = 'lab_blank' AND NOT unordered
), opening_spikes AS (
    SELECT run_id, arg_max(run_id, ordinal) OVER (PARTITION BY interlude, batch_id) AS replacement
    FROM runs
    WHERE type = 'blank_spike' AND given_type <> 'blank_spike_duplicate' AND part = 'opening' AND NOT unordered
), field_blanks AS (
    -- The next field blank is another one, and no repeat, where it comes with new samples.
    SELECT blank.run_id, lead(blank.run_id) OVER in_order AS replacement
    FROM runs blank LEFT JOIN runs following ON following.run_id = blank.next_sample
    WHERE blank.type IN ('field_blank', 'trip_blank') AND NOT blank.unordered
    WINDOW in_order AS (PARTITION BY blank.batch_id, blank.type, blank.given_type = 'equipment_blank' ORDER BY blank.ordinal)
    QUALIFY lead(blank.interlude) OVER in_order = blank.interlude
         OR lead(blank.parent IS NOT NULL OR coalesce(following.type = 'rerun', true)) OVER in_order
)
FROM (FROM laboratory_blanks UNION ALL FROM opening_spikes UNION ALL FROM field_blanks) WHERE run_id <> replacement;

-- One row of `before_field_blanks` is the check or tune under which a field or trip blank was last analysed. If it
-- fails, repeating it or rerunning only the samples does not excuse the failure.
CREATE TABLE before_field_blanks AS
SELECT DISTINCT qc AS run_id FROM (
    SELECT unnest([ccv, tune]) AS qc FROM runs
    WHERE type IN ('field_blank', 'trip_blank') AND NOT unordered
      AND run_id IN (SELECT run_id FROM batch_qc) AND run_id NOT IN (SELECT run_id FROM replacements)
) WHERE qc IS NOT NULL;

-- One row of `redone` is one tune, standard, check or laboratory blank that was done again before it
-- served anything.
CREATE TABLE redone AS
WITH idle AS (
    SELECT run_id, type, ordinal, curve, curve_end, tune,
           NOT unordered AND run_id NOT IN (
               SELECT run_id FROM serves UNION ALL SELECT run_id FROM weak_blanks UNION ALL FROM before_field_blanks)
               AS served_nothing,
           max(ordinal) OVER (PARTITION BY instrument_id, type) AS last_of_type,
           max(ordinal) FILTER (type IN ('ccv', 'calibration')) OVER (PARTITION BY instrument_id) AS last_standard
    FROM runs
), checks_and_blanks AS (
    SELECT run_id FROM idle
    WHERE served_nothing AND CASE type WHEN 'ccv' THEN ordinal < last_standard
                                       WHEN 'lab_blank' THEN run_id IN (SELECT run_id FROM replacements) END
), standing AS (
    -- These runs still count, so the curve and the tune behind them do too.
    FROM idle ANTI JOIN checks_and_blanks USING (run_id)
    WHERE type NOT IN ('tune', 'other') AND (type = 'lab_blank' OR run_id NOT IN (SELECT run_id FROM replacements))
), standards_redone AS (
    SELECT run_id FROM idle
    WHERE served_nothing AND type = 'calibration' AND curve_end < last_of_type
      AND curve NOT IN (SELECT curve FROM standing WHERE type NOT IN ('calibration', 'ccv', 'icv') AND curve IS NOT NULL)
), curves AS (
    FROM standards_redone
    UNION ALL SELECT run_id FROM idle WHERE type = 'icv' AND curve IN (FROM standards_redone)
)
FROM checks_and_blanks
UNION ALL FROM curves
UNION ALL
SELECT run_id FROM idle
WHERE served_nothing AND type = 'tune' AND ordinal < last_of_type
  AND run_id NOT IN (SELECT tune FROM standing ANTI JOIN curves USING (run_id) WHERE tune IS NOT NULL);
