-- One row of `runs` is one run with its batch, its curve, and the QC next to it on its instrument.
CREATE TABLE runs AS
WITH neighbours AS (
    SELECT *,
           last_value(if(type = 'tune', run_id, NULL) IGNORE NULLS) OVER earlier AS tune,
           last_value(if(type = 'ccv', run_id, NULL) IGNORE NULLS) OVER earlier AS last_ccv,
           last_value(if(type = 'lab_blank', run_id, NULL) IGNORE NULLS) OVER earlier AS lab_blank,
           last_value(if(is_sample, run_id, NULL) IGNORE NULLS) OVER earlier AS last_sample,
           first_value(if(is_sample, run_id, NULL) IGNORE NULLS) OVER later AS next_sample,
           first_value(if(is_sample AND type <> 'rerun', run_id, NULL) IGNORE NULLS) OVER later AS next_new_sample,
           first_value(if(type IN ('other', 'summary'), NULL, run_id) IGNORE NULLS) OVER later AS next_run,
           -- The runs between two samples are one interlude, which goes by the sample after them.
           coalesce(next_sample, -1 - instrument_id) AS interlude,
           -- QC that is older than both the sample itself and the day of its analysis does not serve it.
           analyzed_at - to_hours(1) * setting().working_day AS day_before,
           CASE WHEN collected_at IS NOT NULL AND analyzed_at IS NOT NULL
                THEN least(collected_at, day_before) ELSE '-infinity' END AS served_from
    FROM injections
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
    SELECT injections.run_id, batch, if(batch IS NULL, batch_start, NULL) AS batch_start, analyzed_at, is_sample
    FROM injections
    ASOF LEFT JOIN fresh_starts
      ON fresh_starts.submission_id = injections.submission_id AND batch_start <= analyzed_at
), placed AS (
    SELECT own.*,
           coalesce(within_a_day(own.analyzed_at, following.analyzed_at) AND following.is_sample, false) AS opens,
           -- Reruns after a blank answer for their own results, and leave it the last word on the others.
           coalesce(within_a_day(own.analyzed_at, fresh.analyzed_at) AND fresh.is_sample, false) AS opens_anew,
           coalesce(within_a_day(previous.analyzed_at, own.analyzed_at) AND previous.is_sample, false) AS follows,
           CASE WHEN own.batch IS NOT NULL THEN own.run_id
                WHEN own.is_sample THEN own.origin
                -- A check or blank with no batch belongs with the samples beside it.
                WHEN own.type IN ('ccv', 'lab_blank', 'canister_blank')
                THEN coalesce(if(follows AND NOT opens, own.last_sample, own.next_sample), own.last_sample, own.run_id)
                ELSE own.run_id END AS batch_mate
    FROM neighbours own
    LEFT JOIN dated following ON following.run_id = own.next_sample
    LEFT JOIN dated fresh ON fresh.run_id = own.next_new_sample
    LEFT JOIN dated previous ON previous.run_id = own.last_sample
)
SELECT placed.* EXCLUDE (batch_mate) REPLACE (mate.batch AS batch),
       min(placed.run_id) OVER (PARTITION BY placed.submission_id, mate.batch, mate.batch_start) AS batch_id,
       curves.curve, series_end AS curve_end, series_at AS curve_at,
       -- A check made before the curve was drawn says nothing about that curve.
       CASE WHEN placed.unordered OR latest.unordered
              OR NOT coalesce(series_end BETWEEN latest.ordinal AND placed.ordinal, false)
            THEN last_ccv END AS ccv,
       CASE WHEN coalesce(hours(latest.analyzed_at, placed.analyzed_at) <= setting().reference_window, true)
            THEN ccv END AS reference_ccv
FROM placed
JOIN dated mate ON mate.run_id = batch_mate
LEFT JOIN calibrated ON calibrated.run_id = placed.run_id
LEFT JOIN (SELECT DISTINCT series, curve FROM curve_runs WHERE quantifies) curves USING (series)
LEFT JOIN injections latest ON latest.run_id = last_ccv;

-- These runs are usually kept from an earlier day, and are older than the first tune here.
CREATE VIEW tuned_elsewhere AS
SELECT run_id FROM runs
WHERE tune IS NULL AND instrument_id IN (SELECT instrument_id FROM runs WHERE type = 'tune')
  AND type IN ('calibration', 'icv', 'canister_blank', 'canister_check', 'precision', 'mdl', 'external_qc');
