-- One row of `batch_qc` is one QC run that counts for its batch. It is left out if it is too old for every sample or
-- came too late. So is a field or trip blank that was analysed before any sample was collected.
CREATE TABLE batch_qc AS
WITH collections AS (
    SELECT batch_id, min(coalesce(collected_at, collected_from)) AS first_collection, min(served_from) AS served_from,
           min(weakening) AS least_weakening
    FROM runs WHERE is_sample GROUP BY batch_id
)
SELECT run_id, batch_id, instrument_id, ordinal, type, aliquot, coalesce(analyzed_by, 'infinity') AS moment,
       first_collection, weakening > same_limit() * least_weakening AS is_weakened,
       -- These types may be any time older than the samples, as canisters are tested before sampling.
       type IN ('canister_blank', 'canister_check', 'summary') AS keeps
FROM runs
JOIN collections USING (batch_id)
WHERE type IN ('ccv', 'lab_blank', 'field_blank', 'trip_blank', 'blank_spike', 'canister_blank', 'canister_check', 'summary')
  AND (keeps OR moment >= collections.served_from) AND (NOT is_late OR type = 'summary')
  AND (type NOT IN ('field_blank', 'trip_blank') OR coalesce(moment >= first_collection, true));

-- One row of `serves_batch` is one QC run that applies to a whole batch, with one of that batch's samples.
-- Runs that name no batch may be a year's work, so there a sample takes the QC of its own sitting, or else that of the
-- nearest sittings that have some. A named batch is treated as one sitting.
CREATE TABLE serves_batch AS
WITH shared AS (
    SELECT run_id, runs.batch_id, runs.type, if(batch IS NULL, runs.sitting, 0) AS sitting, moment, keeps,
           weakening, runs.aliquot, runs.sitting AS own_sitting, part = 'opening' AND NOT unordered AS opens,
           min(runs.sitting) OVER (PARTITION BY runs.batch_id, runs.type) AS first_sitting
    FROM batch_qc JOIN runs USING (run_id)
    WHERE runs.type NOT IN ('ccv', 'lab_blank')
), samples AS (
    -- A rerun was sampled with its original, whenever it was analysed.
    SELECT runs.run_id AS sample, home.batch_id, if(home.batch IS NULL, home.sitting, 0) AS sitting,
           runs.served_from, coalesce(runs.collected_at, runs.collected_from) AS given,
           -- A time of collection after the analysis is a mistake, which another rule reports, so it is ignored here.
           if(given > runs.analyzed_by, NULL, given) AS collected,
           runs.weakening, runs.aliquot, runs.sitting AS own_sitting
    FROM runs JOIN runs home ON home.run_id = runs.family
    WHERE runs.is_sample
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
    -- A rerun is served by the last blank spike between its original and the end of its own sitting.
    SELECT spike.run_id, rerun.run_id AS sample, false AS too_weak
    FROM (FROM runs WHERE type = 'rerun') rerun
    JOIN runs original ON original.run_id = rerun.family
    ASOF JOIN (SELECT batch_id, instrument_id, sitting, arg_max(run_id, ordinal) AS run_id, max(ordinal) AS ordinal
               FROM runs WHERE type = 'blank_spike' AND NOT unordered GROUP BY ALL) spike
      ON spike.batch_id = rerun.batch_id AND spike.instrument_id = rerun.instrument_id AND spike.sitting <= rerun.sitting
    WHERE spike.ordinal > original.ordinal OR spike.batch_id <> original.batch_id
)
SELECT shared.run_id, sample,
       ends_with(shared.type, '_blank')
           AND too_weak(shared.weakening, shared.aliquot IS NOT NULL, samples.weakening, samples.aliquot IS NOT NULL) AS too_weak
FROM links
JOIN shared ON (shared.batch_id, shared.type, shared.sitting) = (links.batch_id, links.type, of_qc)
JOIN samples ON (samples.batch_id, samples.sitting) = (links.batch_id, of_samples)
WHERE CASE WHEN keeps THEN true
           WHEN shared.type <> 'blank_spike' THEN coalesce(moment >= collected, true)
           -- A blank spike that opens a later sitting does not serve a sample that already had an earlier one.
           WHEN opens AND shared.own_sitting > samples.own_sitting AND first_sitting <= samples.own_sitting THEN false
           ELSE moment >= served_from AND sample NOT IN (SELECT sample FROM fresh_spikes) END
UNION ALL
FROM fresh_spikes;
