-- One row of `standards` is one calibration run, with the `series` of levels that it belongs to.
-- A series has the id of its first run, and is a curve unless curves.sql pools it with others.
CREATE TABLE standards AS
WITH levels AS (
    SELECT run_id, round(median(nominal), 9) AS level, bool_or(exclude) AS has_exclusions
    FROM input_results
    WHERE run_id IN (SELECT run_id FROM injections WHERE type = 'calibration')
      AND compound_id IN (SELECT compound_id FROM compounds WHERE role = 'target')
    GROUP BY run_id
), marked AS (
    -- A standard that is filed as a check too does not end its own series.
    SELECT *, (type = 'ccv' AND NOT (clock IS NOT NULL AND bool_or(type = 'calibration') OVER same_moment))
              OR is_sample AS ends_series
    FROM injections JOIN sittings USING (run_id)
    WINDOW same_moment AS (PARTITION BY instrument_id, clock)
), stretches AS (
    SELECT run_id, instrument_id, ordinal, analyzed_at, analyzed_by, curve_name, level, has_exclusions, sitting,
           coalesce(last_value(if(ends_series, ordinal, NULL) IGNORE NULLS)
                    OVER (PARTITION BY instrument_id ORDER BY ordinal), 0) AS stretch
    FROM marked
    LEFT JOIN levels USING (run_id)
    QUALIFY type = 'calibration'
), arrivals AS (
    -- Replicates in a row are one visit to a level.
    SELECT *,
           level > 0 AND level IS DISTINCT FROM
               lag(level) OVER (PARTITION BY instrument_id, stretch, curve_name ORDER BY ordinal) AS arrives,
           coalesce(lag(has_exclusions) OVER one_level, false) AS replaces,
           coalesce(lag(sitting) OVER one_level < sitting, false) AS returns
    FROM stretches
    WINDOW one_level AS (PARTITION BY instrument_id, curve_name, level ORDER BY ordinal)
), visits AS (
    SELECT *, count(*) FILTER (arrives)
              OVER (PARTITION BY instrument_id, stretch, curve_name, level ORDER BY ordinal) AS visit
    FROM arrivals
), rounds AS (
    -- A round is one pass through the levels. The second starts when any level is visited again.
    SELECT *, greatest(1, max(visit) OVER (PARTITION BY instrument_id, stretch, curve_name ORDER BY ordinal)) AS round
    FROM visits
), amendments AS (
    -- A round that only repeats levels whose first injection was excluded belongs to the series before it.
    SELECT *, min(ordinal) OVER one_round AS round_start,
           coalesce(bool_and(replaces) FILTER (arrives AND visit = round) OVER one_round, false) AS amends,
           -- A curve's name is used again where three or more of its levels return in a later sitting.
           round = 1 AND count(*) FILTER (arrives AND returns) OVER one_round >= 3 AS reuses_name
    FROM rounds
    WINDOW one_round AS (PARTITION BY instrument_id, curve_name, stretch, round)
), numbered AS (
    SELECT *, max(round_start) FILTER (NOT amends AND (curve_name IS NULL OR reuses_name))
                  OVER (PARTITION BY instrument_id, curve_name ORDER BY ordinal) AS series_start
    FROM amendments
)
SELECT run_id, instrument_id, ordinal, curve_name, level,
       arg_min(run_id, ordinal) OVER one_series AS series,
       min(ordinal) OVER one_series AS series_start,
       max(ordinal) FILTER (NOT amends OR curve_name IS NOT NULL OR stretch = first_stretch) OVER one_series AS series_end,
       min(analyzed_at) OVER one_series AS series_from,
       max(analyzed_at) OVER one_series AS series_at,
       max(sitting) FILTER (NOT amends) OVER one_series AS sitting
FROM (SELECT *, min(stretch) OVER (PARTITION BY instrument_id, curve_name, series_start) AS first_stretch
      FROM numbered)
WINDOW one_series AS (PARTITION BY instrument_id, curve_name, series_start);

-- One row of `calibrated` is one run with the series that quantifies it. For a standard that is its own series. For any
-- other run it is the latest with the curve name that the run gives, or else the latest of all.
CREATE TABLE calibrated AS
WITH neighbours AS (
    SELECT run_id, type, analyzed_by, sitting, curve_name, if(type = 'calibration', run_id, NULL) AS standard,
           CASE WHEN curve_name IS NOT NULL
                THEN coalesce(last_value(standard IGNORE NULLS) OVER (of_name ORDER BY ordinal),
                              arg_min(standard, ordinal) OVER of_name)
                ELSE coalesce(last_value(standard IGNORE NULLS) OVER (of_instrument ORDER BY ordinal),
                              if(unordered AND analyzed_at IS NULL, arg_min(standard, ordinal) OVER of_instrument, NULL))
           END AS nearest
    FROM injections JOIN sittings USING (run_id)
    WINDOW of_instrument AS (PARTITION BY instrument_id), of_name AS (PARTITION BY instrument_id, curve_name)
)
SELECT own.run_id, series, series_end, series_at
FROM neighbours own
JOIN standards ON standards.run_id = nearest
-- A named curve does not serve a run that came before it, unless its standards bracket that run in one sitting.
WHERE type = 'calibration' OR own.curve_name IS NULL
   OR NOT coalesce(analyzed_by < if(standards.sitting > own.sitting, series_at, series_from), false);
