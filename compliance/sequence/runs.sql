-- One row of `runs` is one run with its batch, its curve, and the QC next to it on its instrument.
CREATE TABLE runs AS
WITH neighbours AS (
    SELECT *,
           last_value(if(type = 'tune', run_id, NULL) IGNORE NULLS) OVER earlier AS tune,
           last_value(if(type = 'ccv', run_id, NULL) IGNORE NULLS) OVER earlier AS last_ccv,
           last_value(if(is_sample, run_id, NULL) IGNORE NULLS) OVER earlier AS last_sample,
           first_value(if(is_sample, run_id, NULL) IGNORE NULLS) OVER later AS next_sample,
           first_value(if(type IN ('other', 'summary'), NULL, run_id) IGNORE NULLS) OVER later AS next_run,
           -- A matrix spike and its reruns give a recovery, and need no reported result.
           is_sample AND family NOT IN (SELECT run_id FROM injections WHERE type = 'matrix_spike') AS for_client,
           -- QC that is older than both the sample itself and the day of its analysis does not serve it.
           analyzed_at - to_hours(1) * setting().working_day AS day_before,
           CASE WHEN collected_at IS NOT NULL AND analyzed_at IS NOT NULL
                THEN least(collected_at, day_before) ELSE '-infinity' END AS served_from
    FROM injections JOIN sittings USING (run_id)
    WINDOW earlier AS (PARTITION BY instrument_id ORDER BY ordinal ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
           later AS (PARTITION BY instrument_id ORDER BY ordinal ROWS BETWEEN 1 FOLLOWING AND UNBOUNDED FOLLOWING)
), stretches AS (
    SELECT submission_id, analyzed_at, collected_at, type,
           last_value(if(resumes, analyzed_at, NULL) IGNORE NULLS)
               OVER (PARTITION BY submission_id ORDER BY analyzed_at) AS stretch
    FROM (SELECT *, NOT within_a_day(lag(analyzed_at) OVER (PARTITION BY submission_id ORDER BY analyzed_at),
                                     analyzed_at) AS resumes
          FROM injections WHERE batch IS NULL AND analyzed_at IS NOT NULL)
), fresh_starts AS (
    -- Among runs that name no batch, a new one starts after a pause of more than a day, with samples
    -- that were all collected after the earlier ones had been analysed.
    SELECT submission_id, least(min(analyzed_at), min(collected_at) FILTER (type = 'sample')) AS batch_start
    FROM stretches
    GROUP BY submission_id, stretch
    QUALIFY min(collected_at) FILTER (type = 'sample') > max(max(analyzed_at) FILTER (type = 'sample'))
        OVER (PARTITION BY submission_id ORDER BY stretch NULLS FIRST ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING)
), dated AS (
    SELECT injections.run_id, batch, if(batch IS NULL, batch_start, NULL) AS batch_start
    FROM injections
    ASOF LEFT JOIN fresh_starts
      ON fresh_starts.submission_id = injections.submission_id AND batch_start <= analyzed_at
), placed AS (
    SELECT *,
           CASE WHEN batch IS NOT NULL THEN run_id
                WHEN is_sample THEN origin
                -- A check or blank with no batch belongs with the samples that it closes, or else the next ones.
                WHEN type IN ('ccv', 'lab_blank', 'canister_blank')
                THEN coalesce(if(part = 'closing', last_sample, next_sample), last_sample, run_id)
                ELSE run_id END AS batch_mate
    FROM neighbours
), blanks AS (
    SELECT sample, arg_max(before, before_ordinal) AS lab_blank
    FROM nearest_qc WHERE type = 'lab_blank' AND NOT too_weak GROUP BY sample
)
SELECT placed.* EXCLUDE (batch_mate) REPLACE (mate.batch AS batch), lab_blank,
       min(placed.run_id) OVER one_batch AS batch_id,
       -- QC that was run too long after its batch's last sample serves none of that batch.
       coalesce(hours(max(placed.analyzed_by) FILTER (placed.type IN ('sample', 'duplicate', 'rerun')) OVER one_batch,
                      placed.analyzed_at) > 24 * setting().late_qc, false) AS is_late,
       curves.curve, series_end AS curve_end, series_at AS curve_at,
       -- A check that was made before the run's curve does not count as the run's check.
       CASE WHEN placed.unordered OR latest.unordered
              OR NOT coalesce(series_end BETWEEN latest.ordinal AND placed.ordinal, false)
            THEN last_ccv END AS ccv,
       CASE WHEN coalesce(hours(latest.analyzed_at, placed.analyzed_at) <= setting().reference_window, true)
            THEN ccv END AS reference_ccv
FROM placed
JOIN dated mate ON mate.run_id = batch_mate
LEFT JOIN calibrated ON calibrated.run_id = placed.run_id
LEFT JOIN (SELECT DISTINCT series, curve FROM curve_runs WHERE quantifies) curves USING (series)
LEFT JOIN blanks ON blanks.sample = placed.run_id
LEFT JOIN injections latest ON latest.run_id = last_ccv
WINDOW one_batch AS (PARTITION BY placed.submission_id, mate.batch, mate.batch_start);

-- `tuned_elsewhere` lists standards and other runs that are older than their instrument's first tune in the input.
-- Such runs are usually copied from an earlier day, whose tune is filed there.
CREATE VIEW tuned_elsewhere AS
SELECT run_id FROM runs
WHERE tune IS NULL AND instrument_id IN (SELECT instrument_id FROM runs WHERE type = 'tune')
  AND type IN ('calibration', 'icv', 'canister_blank', 'canister_check', 'precision', 'mdl', 'external_qc');
