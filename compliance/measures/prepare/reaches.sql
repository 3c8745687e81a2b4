-- QC runs that were done again before they served anything.
CREATE TABLE redone AS
WITH latest AS (
    SELECT *,
           max(seq) OVER (PARTITION BY instrument_id, type) AS last_of_kind,
           max(seq) FILTER (type IN ('ccv', 'calibration')) OVER (PARTITION BY instrument_id) AS last_standard_seq,
           max(seq) FILTER (type = 'ccv') OVER (PARTITION BY instrument_id, batch_id) AS batch_last_ccv,
           min(seq) FILTER (is_sample) OVER (PARTITION BY instrument_id, batch_id) AS batch_first_sample,
           max(seq) FILTER (type = 'ccv') OVER on_curve AS curve_last_ccv,
           min(seq) FILTER (is_sample AND ccv IS NULL) OVER on_curve AS first_unchecked_sample
    FROM runs
    WINDOW on_curve AS (PARTITION BY instrument_id, batch_id, curve)
), used AS (
    SELECT DISTINCT unnest([
        if(type IN ('tune', 'other'), NULL, tune),
        if(type IN ('tune', 'other', 'calibration', 'ccv'), NULL, curve),
        if(is_sample, ccv, NULL),
        if(is_sample, lab_blank, NULL)]) AS run_id
    FROM runs
)
SELECT r.run_id
FROM latest r
ANTI JOIN used ON used.run_id = if(r.type = 'calibration', r.curve, r.run_id)
WHERE CASE r.type
    WHEN 'tune' THEN r.seq < last_of_kind
    WHEN 'lab_blank' THEN r.seq < last_of_kind
    WHEN 'calibration' THEN curve_end < last_of_kind
    -- The next batch's opening check does not redo this batch's closing one, nor does a check
    -- of a new curve redo the only one that the earlier samples had.
    WHEN 'ccv' THEN r.seq < if(first_unchecked_sample < r.seq, curve_last_ccv, batch_last_ccv)
                 OR (r.seq < last_standard_seq AND coalesce(r.seq < batch_first_sample, true))
    END;

-- The samples whose results depend on each run.
CREATE TABLE reaches AS
WITH samples AS (SELECT run_id, batch_id, instrument_id, seq, tune, curve, ccv, lab_blank FROM runs WHERE is_sample),
served AS (
    SELECT unnest([run_id, tune, ccv, lab_blank]) AS run_id, run_id AS sample, batch_id FROM samples
    UNION ALL
    SELECT unnest([c.run_id, c.tune]), s.run_id, s.batch_id
    FROM samples s JOIN runs c ON c.curve = s.curve AND c.type = 'calibration'
    UNION ALL
    SELECT q.run_id, s.run_id, s.batch_id
    FROM samples s JOIN runs q ON q.batch_id = s.batch_id
    WHERE q.type IN ('lab_blank', 'field_blank', 'trip_blank', 'canister_blank', 'blank_spike')
    UNION ALL
    -- A closing check speaks for the samples before it.
    SELECT q.run_id, s.run_id, s.batch_id
    FROM samples s JOIN runs q ON q.batch_id = s.batch_id AND q.instrument_id = s.instrument_id AND q.type = 'ccv'
    WHERE s.seq < q.seq AND q.run_id NOT IN (FROM redone)
      AND (s.ccv IS NULL OR q.run_id NOT IN (SELECT ccv FROM samples WHERE ccv IS NOT NULL))
)
SELECT DISTINCT * FROM served WHERE run_id IS NOT NULL;

-- Runs that are usually kept from an earlier day, and are older than the first tune here.
CREATE VIEW tuned_elsewhere AS
SELECT run_id FROM runs
WHERE tune IS NULL AND instrument_id IN (SELECT instrument_id FROM runs WHERE type = 'tune')
  AND type IN ('calibration', 'canister_blank', 'precision', 'mdl', 'external_qc');
