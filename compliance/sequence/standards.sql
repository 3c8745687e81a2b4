-- One row of `standards` is one calibration run, with the `series` of levels that it belongs to.
-- A series goes by the id of its first run, and is a curve unless curves.sql pools it with others.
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
    FROM injections
    WINDOW same_moment AS (PARTITION BY instrument_id, clock)
), stretches AS (
    SELECT run_id, instrument_id, ordinal, analyzed_at, analyzed_by, curve_name, level, has_exclusions,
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
           coalesce(lag(has_exclusions) OVER (PARTITION BY instrument_id, curve_name, level ORDER BY ordinal), false)
               AS replaces
    FROM stretches
), visits AS (
    SELECT *, count(*) FILTER (arrives)
              OVER (PARTITION BY instrument_id, stretch, curve_name, level ORDER BY ordinal) AS visit
    FROM arrivals
), rounds AS (
    -- A level's second visit starts the second round.
    SELECT *, greatest(1, max(visit) OVER (PARTITION BY instrument_id, stretch, curve_name ORDER BY ordinal)) AS round
    FROM visits
), amendments AS (
    -- A round that only repeats levels whose first injection was excluded belongs to the series before it.
    SELECT *, min(ordinal) OVER one_round AS round_start,
           coalesce(bool_and(replaces) FILTER (arrives AND visit = round) OVER one_round, false) AS amends
    FROM rounds
    WINDOW one_round AS (PARTITION BY instrument_id, curve_name, stretch, round)
), numbered AS (
    SELECT *, CASE WHEN curve_name IS NULL THEN max(round_start) FILTER (NOT amends)
                   OVER (PARTITION BY instrument_id, curve_name ORDER BY ordinal) END AS series_start
    FROM amendments
), pauses AS (
    -- Standards bracket only the samples of their own unbroken sequence.
    SELECT run_id, last_value(if(resumes, ordinal, NULL) IGNORE NULLS) OVER (ORDER BY ordinal) AS sequence
    FROM (SELECT run_id, ordinal,
                 run_id = first_value(run_id) OVER in_order
                 OR NOT within_a_day(lag(analyzed_at) OVER in_order, analyzed_at) AS resumes
          FROM injections
          WINDOW in_order AS (PARTITION BY instrument_id ORDER BY ordinal))
)
SELECT run_id, instrument_id, ordinal, curve_name, level,
       arg_min(run_id, ordinal) OVER one_series AS series,
       min(ordinal) OVER one_series AS series_start,
       max(ordinal) FILTER (NOT amends OR curve_name IS NOT NULL OR stretch = first_stretch) OVER one_series AS series_end,
       max(analyzed_at) OVER one_series AS series_at,
       min(sequence) OVER one_series AS sequence
FROM (SELECT *, min(stretch) OVER (PARTITION BY instrument_id, curve_name, series_start) AS first_stretch
      FROM numbered)
JOIN pauses USING (run_id)
WINDOW one_series AS (PARTITION BY instrument_id, curve_name, series_start);

-- One row of `calibrated` is one run with its series: its own, the one that it names, or the latest.
CREATE TABLE calibrated AS
WITH neighbours AS (
    SELECT run_id, instrument_id, type, curve_name, unordered,
           last_value(if(type = 'calibration', run_id, NULL) IGNORE NULLS) OVER earlier AS last_standard,
           arg_min(run_id, ordinal) FILTER (type = 'calibration') OVER (PARTITION BY instrument_id) AS first_standard,
           analyzed_at IS NULL AS undated
    FROM injections
    WINDOW earlier AS (PARTITION BY instrument_id ORDER BY ordinal)
), named AS (
    SELECT instrument_id, curve_name, min(series) AS series FROM standards GROUP BY ALL
)
SELECT neighbours.run_id, standards.series, series_end, series_at
FROM neighbours
LEFT JOIN named USING (instrument_id, curve_name)
JOIN standards ON standards.run_id = CASE
    WHEN type = 'calibration' THEN neighbours.run_id
    WHEN neighbours.curve_name IS NOT NULL THEN named.series
    ELSE coalesce(last_standard, if(unordered AND undated, first_standard, NULL)) END;
