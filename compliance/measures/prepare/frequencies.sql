-- One row per batch that has samples, anchored at its first one.
CREATE TABLE batches AS
SELECT batch_id, any_value(submission_id) AS submission_id, min(run_id) FILTER (is_sample) AS run_id,
       count(*) FILTER (type = 'sample') AS samples,
       count(*) FILTER (type = 'lab_blank') AS lab_blanks,
       count(*) FILTER (type = 'lab_blank' AND aliquot IS NOT NULL) AS extract_blanks,
       list(run_id) FILTER (is_sample AND aliquot IS NOT NULL) AS extracts,
       count(*) FILTER (type = 'field_blank') AS field_blanks,
       count(*) FILTER (type = 'trip_blank') AS trip_blanks,
       count(*) FILTER (type = 'canister_blank') AS canister_blanks,
       count(*) FILTER (type = 'blank_spike') AS blank_spikes,
       count(*) FILTER (type = 'duplicate' AND (parent IS NULL OR of_sample)) AS duplicates,
       count(*) FILTER (type = 'matrix_spike' AND (parent IS NULL OR of_sample)) AS matrix_spikes,
       max(analyzed_at) AS last_injection
FROM (SELECT *, parent IN (SELECT run_id FROM runs WHERE is_sample) AS of_sample FROM runs)
GROUP BY batch_id
HAVING bool_or(is_sample);

-- Hours since the QC run `qc` for each run. `doubt` is set where a QC run of that kind has no
-- time while this run has one, so that their order is not known.
CREATE MACRO since_qc(qc, qc_type) AS TABLE
SELECT r.run_id, r.type, r.is_sample, r.submission_id, r.instrument_id, r.curve_end < r.seq AS after_curve,
       hours(r.curve_clock, r.clock) AS curve_age,
       if(q.run_id IS NULL, 'inf'::DOUBLE, hours(q.clock, r.clock)) AS hours,
       if(q.run_id IS NULL, 0, 1) AS count,
       q.run AS other_run,
       if(q.run_id IS NULL, 'none', NULL) AS variant,
       CASE WHEN mixed.instrument_id IS NOT NULL
             AND (r.analyzed_at IS NULL OR mixed.qc_untimed) THEN 'analyzed_at' END AS doubt
FROM (SELECT *, qc AS serving FROM runs) r
LEFT JOIN runs q ON q.run_id = r.serving
LEFT JOIN (
    SELECT instrument_id, bool_or(type = qc_type AND analyzed_at IS NULL) AS qc_untimed
    FROM runs GROUP BY instrument_id HAVING count(analyzed_at) BETWEEN 1 AND count(*) - 1
) mixed ON mixed.instrument_id = r.instrument_id;
