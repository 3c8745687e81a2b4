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
           count(*) FILTER (ends_series) OVER (PARTITION BY instrument_id ORDER BY ordinal) AS stretch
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
    SELECT run_id, count(*) FILTER (resumes) OVER (ORDER BY ordinal) AS sequence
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

-- One row of `points` is one compound in one calibration run, with x and y as ratios to its
-- internal standard. Without areas, y is rebuilt from a stated response factor. Failing that it is the
-- amount read back, which a mean or a line only rescales, so that their RSD and r stay the same.
CREATE TABLE points AS
WITH given AS (
    SELECT series, result.run_id, result.compound_id, result.nominal, result.area, result.exclude,
           if(result.measured_nd, 0, result.measured) AS measured, result.measured_digit,
           statement.rrf, statement.rrf_digit, contents.has_analyte_areas,
           nullif(result.rt, 0) AS rt, nullif(result.rt, 0) / standard.rt AS rrt,
           if(external, 1, nullif(standard.area, 0)) AS istd_area,
           if(external, 1, coalesce(standard.nominal, avg(standard.nominal) OVER one_curve)) AS istd_nominal,
           CASE WHEN bool_or(result.area IS NOT NULL) OVER one_curve THEN 'area'
                WHEN bool_or(statement.rrf IS NOT NULL) OVER one_curve THEN 'rrf'
                -- Amounts that all equal their levels were copied from them, or come from a line drawn
                -- from point to point. Neither shows a fit.
                WHEN bool_or(result.measured IS NOT NULL) OVER one_curve
                 AND bool_or(abs(result.measured - result.nominal) > 1e-4 * result.nominal) OVER one_curve THEN 'measured'
                ELSE 'area' END AS basis
    FROM input_results result
    JOIN standards USING (run_id)
    JOIN contents USING (run_id)
    JOIN compounds ON compounds.compound_id = result.compound_id AND role IN ('target', 'surrogate')
    LEFT JOIN istd_peaks standard ON standard.run_id = result.run_id AND standard.compound_id = compounds.istd
    LEFT JOIN input_statements statement
           ON statement.run_id = result.run_id AND statement.compound_id = result.compound_id
    WINDOW one_curve AS (PARTITION BY series, result.compound_id)
), responses AS (
    SELECT *,
           CASE basis WHEN 'area' THEN area WHEN 'rrf' THEN rrf ELSE measured END AS response,
           basis = 'area' AND NOT has_analyte_areas AS unknown,
           -- A constant internal standard cancels out, so an unstated one can be taken as 1.
           nominal / if(basis = 'area', coalesce(istd_nominal, 1), 1) AS x,
           CASE basis WHEN 'area' THEN area / istd_area WHEN 'rrf' THEN rrf * nominal ELSE measured END AS y
    FROM given
)
SELECT series, run_id, compound_id, basis, nominal, area, measured, measured_digit, rt, rrt, istd_nominal, x, y, exclude,
       CASE basis WHEN 'rrf' THEN rrf_digit / rrf WHEN 'measured' THEN measured_digit / measured END AS coarseness,
       coalesce(nominal > 0 AND NOT exclude AND (response > 0 OR unknown), false) AS counts,
       counts AND y IS NOT NULL AS used,
       CASE WHEN exclude OR nominal = 0 THEN NULL
            WHEN nominal IS NULL AND (response > 0 OR unknown) THEN 'nominal'
            WHEN unknown THEN if(measured IS NULL, 'area', 'copied_levels')
            WHEN response > 0 AND y IS NULL THEN 'istd' END AS gap
FROM responses;
