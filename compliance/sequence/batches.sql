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
