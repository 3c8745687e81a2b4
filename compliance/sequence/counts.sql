-- One row of `batches` is one batch that has samples. Its `run_id` is that of its first sample.
CREATE TABLE batches AS
SELECT batch_id, any_value(submission_id) AS submission_id, min(run_id) FILTER (is_sample) AS run_id,
       bool_or(in_report) AS in_report, count(*) FILTER (type = 'sample') AS samples,
       count(*) FILTER (type = 'duplicate' AND of_sample) AS duplicates,
       count(*) FILTER (type = 'matrix_spike' AND of_sample AND NOT is_late) AS matrix_spikes,
       count(*) FILTER (given_type = 'matrix_spike_duplicate' AND of_sample AND NOT is_late) AS spike_duplicates,
       max(analyzed_at) AS last_injection
FROM (SELECT *, parent IS NULL OR parent IN (SELECT run_id FROM runs WHERE is_sample) AS of_sample FROM runs)
GROUP BY batch_id
HAVING bool_or(is_sample);

-- One row of `unshown` is a type of run that a report does not show at all. It may be filed elsewhere, so it is
-- not counted as missing.
CREATE TABLE unshown AS
SELECT submission_id, type
FROM (SELECT DISTINCT submission_id FROM runs WHERE in_report)
CROSS JOIN (SELECT unnest(['ccv', 'lab_blank', 'field_blank', 'trip_blank', 'blank_spike', 'duplicate',
                           'matrix_spike']) AS type)
EXCEPT
SELECT submission_id, type FROM runs;

-- One row of `qc_counts` is one batch and one kind of QC. `count` is 0 if any sample has no such QC to serve it.
-- `least_count` is 0 if that depends on a time of collection that is not given.
CREATE TABLE qc_counts AS
WITH kinds (kind, types, per_instrument) AS (VALUES
    ('ccv', ['ccv'], true), ('lab_blank', ['lab_blank'], true), ('field_blank', ['field_blank'], false),
    ('trip_blank', ['trip_blank'], false), ('field_or_trip_blank', ['field_blank', 'trip_blank'], false),
    ('blank_spike', ['blank_spike'], false)
), first_curves AS (
    SELECT batch_id, instrument_id, min(if(curve_end < ordinal, curve_end, 0)) AS curve_end
    FROM runs WHERE is_sample GROUP BY ALL
), offered AS (
    SELECT batch_id, kind, if(per_instrument, instrument_id, -1) AS place, count(*) AS count,
           max(moment) AS last_moment
    FROM batch_qc
    JOIN kinds ON list_contains(types, type)
    JOIN (SELECT run_id, unordered FROM runs) USING (run_id)
    LEFT JOIN first_curves USING (batch_id, instrument_id)
    WHERE kind <> 'ccv' OR unordered OR batch_qc.ordinal > curve_end
    GROUP BY ALL
), reached AS (
    SELECT DISTINCT sample, kind
    FROM serves JOIN (SELECT run_id, kind FROM runs JOIN kinds ON list_contains(types, type)) USING (run_id)
), needs AS (
    SELECT runs.batch_id, runs.submission_id, kinds.kind, types, run_id, count,
           coalesce(last_moment >= served_from, false) AND (run_id, kinds.kind) IN (FROM reached) AS served,
           collected_at IS NOT NULL OR coalesce(last_moment >= day_before, true) AS surely
    FROM runs
    JOIN kinds ON per_instrument OR type <> 'rerun'
    LEFT JOIN offered ON offered.batch_id = runs.batch_id AND offered.kind = kinds.kind
                     AND place = if(per_instrument, instrument_id, -1)
    WHERE is_sample
), absent AS (
    SELECT submission_id, list(type) AS absent_types FROM unshown GROUP BY submission_id
)
SELECT batch_id, kind,
       CASE WHEN NOT coalesce(list_has_all(any_value(absent_types), any_value(types)), false)
            THEN if(bool_and(served), min(needs.count), 0) END AS count,
       CASE WHEN bool_and(served) AND NOT bool_and(surely) THEN 0 END AS least_count,
       list(run_id ORDER BY run_id) FILTER (NOT served) AS unserved
FROM needs
LEFT JOIN absent USING (submission_id)
GROUP BY batch_id, kind;

-- One row of `expected_of_qc` is one target that a QC run must have, because a sample that it serves reports it.
CREATE TABLE expected_of_qc AS
WITH served AS (
    SELECT DISTINCT serves.run_id, first.batch_id, first.panel
    FROM serves
    JOIN runs sample ON sample.run_id = serves.sample
    JOIN runs first ON first.run_id = sample.family
    WHERE serves.run_id <> serves.sample
)
SELECT DISTINCT run_id, compound_id FROM served JOIN panels USING (batch_id, panel);
