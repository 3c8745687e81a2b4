-- One row of `batch_qc` is one QC run that counts for its batch. A field or trip blank that was
-- analysed before any of its batch was collected did not go with it.
CREATE TABLE batch_qc AS
WITH collections AS (
    SELECT batch_id, min(collected_at) AS first_collection, min(served_from) AS served_from
    FROM runs WHERE is_sample GROUP BY batch_id
)
SELECT run_id, batch_id, instrument_id, ordinal, type, aliquot, coalesce(analyzed_by, 'infinity') AS moment,
       -- These rightly come before the samples are taken, however long before.
       type IN ('canister_blank', 'canister_check', 'summary') AS keeps
FROM runs
JOIN collections USING (batch_id)
WHERE type IN ('ccv', 'lab_blank', 'field_blank', 'trip_blank', 'blank_spike', 'canister_blank', 'canister_check', 'summary')
  AND (keeps OR moment >= collections.served_from)
  AND (type NOT IN ('field_blank', 'trip_blank') OR coalesce(moment >= first_collection, true));

-- One row of `serves_batch` is one QC run that speaks for a whole batch, with one of its samples.
-- Runs that name no batch may be a year's work, so there a sample takes the QC of its own sitting, which
-- begins at a tune or a check, or else that of the nearest sittings that have some.
CREATE TABLE serves_batch AS
WITH openers AS (
    SELECT *, CASE WHEN type IN ('tune', 'ccv')
                   THEN min([coalesce(epoch(analyzed_at), 0), ordinal]) OVER (PARTITION BY interlude) END AS opener
    FROM runs
), sittings AS (
    SELECT run_id, batch_id,
           CASE WHEN batch IS NULL THEN coalesce(
               last_value(opener IGNORE NULLS) OVER (PARTITION BY instrument_id ORDER BY ordinal), [0, 0])
           ELSE [0, 0] END AS sitting
    FROM openers
), shared AS (
    SELECT run_id, batch_qc.batch_id, type, sitting, moment, keeps
    FROM batch_qc JOIN sittings USING (run_id)
    WHERE type NOT IN ('ccv', 'lab_blank')
), samples AS (
    -- A rerun was sampled with its original, whenever it was analysed.
    SELECT runs.run_id AS sample, home.batch_id, home.sitting, served_from
    FROM runs JOIN sittings home ON home.run_id = runs.family
    WHERE is_sample
), grid AS (
    SELECT batch_id, type, sitting, bool_or(is_qc) AS has_qc, bool_or(NOT is_qc) AS has_samples
    FROM (SELECT batch_id, type, sitting, true AS is_qc FROM shared
          UNION ALL
          SELECT batch_id, type, sitting, false
          FROM (SELECT DISTINCT batch_id, sitting FROM samples)
          JOIN (SELECT DISTINCT batch_id, type FROM shared) USING (batch_id))
    GROUP BY ALL
), links AS (
    SELECT DISTINCT batch_id, type, link.of_samples, link.of_qc
    FROM (SELECT batch_id, type, unnest([
              {of_samples: if(has_samples, sitting, NULL), of_qc: max(sitting) FILTER (has_qc) OVER so_far},
              {of_samples: if(has_samples, sitting, NULL), of_qc: min(sitting) FILTER (has_qc) OVER from_here},
              {of_samples: coalesce(max(sitting) FILTER (has_samples) OVER so_far,
                                    min(sitting) FILTER (has_samples) OVER from_here),
               of_qc: if(has_qc, sitting, NULL)}]) AS link
          FROM grid
          WINDOW so_far AS (PARTITION BY batch_id, type ORDER BY sitting),
                 from_here AS (PARTITION BY batch_id, type ORDER BY sitting DESC))
), fresh_spikes AS (
    -- A rerun stands on the blank spike that was made for it, and no longer on its original's.
    SELECT arg_max(spike.run_id, spike.ordinal) AS run_id, rerun.run_id AS sample
    FROM runs rerun
    JOIN runs original ON original.run_id = rerun.family
    JOIN runs spike ON spike.batch_id = rerun.batch_id AND spike.instrument_id = rerun.instrument_id
    WHERE rerun.type = 'rerun' AND spike.type = 'blank_spike' AND NOT spike.unordered
      AND (spike.ordinal > original.ordinal OR spike.batch_id <> original.batch_id)
      AND within_a_day(rerun.analyzed_at, spike.analyzed_at)
    GROUP BY rerun.run_id
)
SELECT shared.run_id, sample
FROM links
JOIN shared ON (shared.batch_id, shared.type, shared.sitting) = (links.batch_id, links.type, of_qc)
JOIN samples ON (samples.batch_id, samples.sitting) = (links.batch_id, of_samples)
WHERE (keeps OR moment >= served_from)
  AND NOT (shared.type = 'blank_spike' AND sample IN (SELECT sample FROM fresh_spikes))
UNION ALL
FROM fresh_spikes;

-- One row of `batches` is one batch that has samples, anchored at its first one.
CREATE TABLE batches AS
SELECT batch_id, any_value(submission_id) AS submission_id, min(run_id) FILTER (is_sample) AS run_id,
       bool_or(in_report) AS in_report, count(*) FILTER (type = 'sample') AS samples,
       count(*) FILTER (type = 'duplicate' AND of_sample) AS duplicates,
       count(*) FILTER (type = 'matrix_spike' AND of_sample) AS matrix_spikes,
       count(*) FILTER (given_type = 'matrix_spike_duplicate' AND of_sample) AS spike_duplicates,
       max(analyzed_at) AS last_injection
FROM (SELECT *, parent IS NULL OR parent IN (SELECT run_id FROM runs WHERE is_sample) AS of_sample FROM runs)
GROUP BY batch_id
HAVING bool_or(is_sample);

-- One row of `unshown` is a type of run of which a report has none at all, so that it may be filed elsewhere.
CREATE TABLE unshown AS
SELECT submission_id, type
FROM (SELECT DISTINCT submission_id FROM runs WHERE in_report)
CROSS JOIN (SELECT unnest(['ccv', 'lab_blank', 'field_blank', 'trip_blank', 'blank_spike', 'duplicate',
                           'matrix_spike']) AS type)
EXCEPT
SELECT submission_id, type FROM runs;

-- One row of `qc_counts` is one batch and one kind of QC. The count is 0 where any of its samples is
-- served by none, and `least_count` is 0 where that turns on a time of collection that is not given.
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
           max(if(unordered, 1 << 30, batch_qc.ordinal)) AS last_ordinal, max(moment) AS last_moment
    FROM batch_qc
    JOIN kinds ON list_contains(types, type)
    JOIN (SELECT run_id, unordered FROM runs) USING (run_id)
    LEFT JOIN first_curves USING (batch_id, instrument_id)
    WHERE kind <> 'ccv' OR unordered OR batch_qc.ordinal > curve_end
    GROUP BY ALL
), needs AS (
    SELECT runs.batch_id, runs.submission_id, kinds.kind, types, run_id, count,
           coalesce(last_moment >= served_from, false)
               AND (kinds.kind <> 'ccv' OR last_ordinal > if(curve_end < ordinal, curve_end, 0)) AS served,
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
