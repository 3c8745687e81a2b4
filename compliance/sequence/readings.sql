-- How many different levels the `chosen` concentrations show, where a level is a factor of two wide.
CREATE MACRO levels_among(concentration, chosen) AS
    coalesce(list_unique(list(round(log2(concentration))) FILTER (chosen)), 0);

-- A reported result may be at either molar volume, so a model's figure is taken at the one nearer to it.
CREATE MACRO as_reported(computed, concentration, by_instrument) AS
    if(NOT by_instrument AND abs(by_other_volume(computed) - concentration) < abs(computed - concentration),
       by_other_volume(computed), computed);

-- One row of `all_readings` is one concentration that the laboratory itself read from a curve, with
-- the response behind it.
CREATE VIEW all_readings AS
WITH means AS (
    SELECT series, compound_id, avg(y / x) AS mean_rrf, avg(istd_nominal) AS istd_nominal, min(basis) AS basis,
           stddev_samp(y / x) / mean_rrf AS scatter,
           -- ChemStation prints a standard's own level as its concentration, which no curve gave.
           avg(reproduces(nominal, measured, measured_digit, 1e-6)::INTEGER) > 0.5 AS levels_echoed
    FROM points WHERE used GROUP BY ALL
), found AS (
    SELECT series, result.run_id, result.compound_id, false AS of_standard,
           result.area / if(external, 1, nullif(standard.area, 0)) AS y,
           if(means.istd_nominal IS NULL, 1, coalesce(standard.nominal, means.istd_nominal)) AS scale,
           coalesce(result.measured, result.reported / (factor * to_reporting)) AS concentration,
           if(result.measured IS NULL, result.last_digit / (factor * to_reporting), result.measured_digit) AS digit,
           result.measured IS NOT NULL AS by_instrument, mean_rrf, scatter
    FROM input_results result
    JOIN injections USING (run_id)
    JOIN calibrated USING (run_id)
    JOIN means USING (series, compound_id)
    JOIN compounds USING (compound_id)
    LEFT JOIN istd_peaks standard ON standard.run_id = result.run_id AND standard.compound_id = compounds.istd
    WHERE result.area > 0 AND NOT result.over_range AND type NOT IN ('calibration', 'tune', 'other')
      AND basis = 'area'
    UNION ALL
    SELECT series, run_id, compound_id, true, y, nominal / x, measured, measured_digit, true, mean_rrf, scatter
    FROM points JOIN means USING (series, compound_id)
    WHERE used AND NOT levels_echoed
)
FROM found WHERE concentration > 0 AND y > 0;

-- One row of `read_by_mean` is one compound in one series, with whether its mean response factor
-- gives every reading. A factor that was rounded to three digits is off by up to half a percent.
-- A line may agree with the mean at one or two levels by chance. That matters only where the responses
-- scatter so much that the mean might not pass, so there the other models are tried too.
CREATE TABLE read_by_mean AS
SELECT series, compound_id, count(*) FILTER (NOT of_standard) AS hits, count(*) AS all_hits,
       bool_and(coalesce(fit, 'average') = 'average'
                AND reproduces(as_reported(y / mean_rrf * scale, concentration, by_instrument), concentration, digit, 0.005))
           AND (levels_among(concentration, true) >= 3 OR coalesce(any_value(scatter), 0) <= 0.1) AS explained
FROM all_readings JOIN compounds USING (compound_id)
GROUP BY series, compound_id;

-- `readings` has those for which there is another model to look for.
CREATE TABLE readings AS
SELECT * EXCLUDE (mean_rrf, scatter)
FROM all_readings
SEMI JOIN (FROM read_by_mean WHERE NOT explained) USING (series, compound_id)
-- A few dozen readings settle a model as well as thousands would.
QUALIFY row_number() OVER (PARTITION BY series, compound_id, of_standard ORDER BY run_id) <= 24;
