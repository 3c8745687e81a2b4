-- One row of `all_readings` is one concentration that the laboratory itself read from a curve, with
-- the response behind it.
CREATE VIEW all_readings AS
WITH means AS (
    SELECT series, compound_id, avg(y / x) AS mean_rrf, avg(istd_nominal) AS istd_nominal
    FROM points WHERE used GROUP BY ALL
), found AS (
    SELECT series, result.run_id, result.compound_id, false AS of_standard,
           result.area / if(external, 1, nullif(standard.area, 0)) AS y,
           if(means.istd_nominal IS NULL, 1, coalesce(standard.nominal, means.istd_nominal)) AS scale,
           coalesce(result.measured, result.reported / (factor * to_reporting)) AS concentration,
           if(result.measured IS NULL, result.last_digit / (factor * to_reporting), result.measured_digit) AS digit,
           mean_rrf
    FROM input_results result
    JOIN injections USING (run_id)
    JOIN calibrated USING (run_id)
    JOIN means USING (series, compound_id)
    JOIN compounds USING (compound_id)
    LEFT JOIN istd_peaks standard ON standard.run_id = result.run_id AND standard.compound_id = compounds.istd
    WHERE result.area > 0 AND NOT result.over_range AND type NOT IN ('calibration', 'tune', 'other')
      AND (series, result.compound_id) IN (SELECT series, compound_id FROM points WHERE basis = 'area')
    UNION ALL
    SELECT series, run_id, compound_id, true, y, nominal / x, measured, measured_digit, mean_rrf
    FROM points JOIN means USING (series, compound_id)
    WHERE used
)
FROM found WHERE concentration > 0 AND y > 0;

-- One row of `read_by_mean` is one compound in one series, with whether its mean response factor
-- gives every reading. A factor that was rounded to three digits is off by up to half a percent.
CREATE TABLE read_by_mean AS
SELECT series, compound_id, count(*) FILTER (NOT of_standard) AS hits, count(*) AS all_hits,
       bool_and(coalesce(fit, 'average') = 'average' AND reproduces(y / mean_rrf * scale, concentration, digit, 0.005))
           AS explained
FROM all_readings JOIN compounds USING (compound_id)
GROUP BY series, compound_id;

-- `readings` has those for which there is another model to look for.
CREATE TABLE readings AS
SELECT * EXCLUDE (mean_rrf)
FROM all_readings
SEMI JOIN (FROM read_by_mean WHERE NOT explained) USING (series, compound_id)
-- A few dozen readings settle a model as well as thousands would.
QUALIFY row_number() OVER (PARTITION BY series, compound_id, of_standard ORDER BY run_id) <= 24;

-- One row of `groupings` says which curve a series feeds, and which quantifies the runs after it,
-- if the standards are kept `apart`, pooled over the whole `sequence`, or pooled in `brackets`.
CREATE TABLE groupings AS
WITH bracketing AS (
    SELECT series, sequence, lag(series) OVER in_order AS previous, lead(series) OVER in_order AS following,
           first_value(series) OVER in_order AS first
    FROM (SELECT DISTINCT series, sequence, series_start FROM standards WHERE curve_name IS NULL)
    WHERE sequence IN (SELECT sequence FROM standards WHERE series IN (SELECT series FROM readings))
    WINDOW in_order AS (PARTITION BY sequence ORDER BY series_start)
    QUALIFY count(*) OVER (PARTITION BY sequence) > 1
)
SELECT DISTINCT 'apart' AS pooling, sequence, series, series AS curve, true AS quantifies FROM standards
UNION ALL
SELECT 'sequence', sequence, series, first, true FROM bracketing
UNION ALL
SELECT 'brackets', sequence, series, series, true FROM bracketing WHERE following IS NOT NULL
UNION ALL
SELECT 'brackets', sequence, series, previous, following IS NULL FROM bracketing WHERE previous IS NOT NULL;

-- One row of `models` is one way to fit one curve, as y = c0 + c1·x + c2·x², with the number of the
-- laboratory's readings that it reproduces. The `usual` ones are those taken when nothing says more.
CREATE TABLE models AS
WITH shapes AS (
    SELECT fit, weight, origin, degree + if(origin, 0, 1) AS terms,
           row_number() OVER (ORDER BY fit <> 'average', degree, origin, power) AS simplicity
    FROM (VALUES ('average', 1), ('linear', 1), ('quadratic', 2)) AS fits (fit, degree),
         (VALUES ('none', 0), ('1/x', 1), ('1/x2', 2)) AS weights (weight, power),
         (VALUES (false), (true)) AS origins (origin)
    -- The mean response factor is the line through the origin that is weighted by 1/x².
    WHERE fit <> 'average' OR (origin AND weight = '1/x2')
), pooled AS (
    SELECT pooling, curve, compound_id, nominal, x, y,
           -- Least squares on x up to 1 keeps the quadratic's sums well conditioned.
           max(x) OVER (PARTITION BY pooling, curve, compound_id) AS top,
           (series, compound_id) IN (SELECT series, compound_id FROM readings) AS in_question
    FROM points JOIN groupings USING (series)
    WHERE used
), stated AS (
    SELECT pooling, curve, compound_id, in_question, coalesce(summary.fit, compounds.fit) AS fit,
           weight, origin
    FROM (SELECT pooling, curve, compound_id, bool_or(in_question) AS in_question FROM pooled GROUP BY ALL)
    JOIN compounds USING (compound_id)
    LEFT JOIN (SELECT run_id AS curve, compound_id, fit FROM input_curves) summary USING (curve, compound_id)
), wanted AS (
    SELECT pooling, curve, compound_id, shape.*,
           shape.fit = 'average' OR (shape.weight = coalesce(stated.weight, 'none')
                                     AND shape.origin = coalesce(stated.origin, false)
                                     AND shape.fit = coalesce(stated.fit, 'linear')) AS usual
    FROM stated
    CROSS JOIN shapes shape
    WHERE shape.fit = coalesce(stated.fit, shape.fit)
      AND NOT (shape.fit = 'linear' AND shape.origin AND shape.weight = '1/x2' AND stated.fit IS NULL AND NOT usual)
      AND (usual OR (in_question AND shape.weight = coalesce(stated.weight, shape.weight)
                                 AND shape.origin = coalesce(stated.origin, shape.origin)))
), weighted AS (
    SELECT wanted.*, nominal, top, x / top AS u, y,
           CASE weight WHEN '1/x' THEN 1 / u WHEN '1/x2' THEN 1 / (u * u) ELSE 1 END AS w
    FROM wanted JOIN pooled USING (pooling, curve, compound_id)
), sums AS (
    -- The intercept is eliminated by centring the sums, which a fit through the origin leaves out.
    SELECT pooling, curve, compound_id, fit, weight, origin, usual, simplicity, terms, top,
           count(DISTINCT round(nominal, 9)) AS levels,
           sum(w) AS weights, sum(w * u) AS sum_u, sum(w * u * u) AS sum_u2, sum(w * y) AS sum_y,
           if(origin, 0, 1 / weights) AS centring,
           nullif(sum_u2 - centring * sum_u * sum_u, 0) AS u_by_u,
           sum(w * u ** 3) - centring * sum_u * sum_u2 AS u_by_u2,
           sum(w * u ** 4) - centring * sum_u2 * sum_u2 AS u2_by_u2,
           sum(w * u * y) - centring * sum_u * sum_y AS u_by_y,
           sum(w * u * u * y) - centring * sum_u2 * sum_y AS u2_by_y,
           sum(w * y * y) - centring * sum_y * sum_y AS y_by_y,
           nullif(sum(w * y * y) - sum_y * sum_y / weights, 0) AS spread_of_y
    FROM weighted
    GROUP BY pooling, curve, compound_id, fit, weight, origin, usual, simplicity, terms, top
), solved AS (
    SELECT *,
           CASE WHEN levels < terms THEN NULL
                WHEN fit = 'quadratic' THEN (u_by_u * u2_by_y - u_by_u2 * u_by_y)
                                            / nullif(u_by_u * u2_by_u2 - u_by_u2 * u_by_u2, 0)
                ELSE 0 END AS bend,
           (u_by_y - u_by_u2 * bend) / u_by_u AS slope
    FROM sums
), fitted AS (
    SELECT pooling, curve, compound_id, fit, weight, origin, usual, simplicity, terms,
           centring * (sum_y - slope * sum_u - bend * sum_u2) AS c0, slope / top AS c1, bend / top / top AS c2,
           -- R² is taken about the mean, through the origin too, where the other definition flatters.
           CASE WHEN fit <> 'average' AND levels > 1
                THEN sign(u_by_y) * sqrt(not_negative(1 - not_negative(y_by_y - slope * u_by_y - bend * u2_by_y) / spread_of_y))
           END AS r
    FROM solved
), trials AS (
    -- Software reads a regression almost exactly. A mean may be that of another day, and still serve.
    SELECT pooling, curve, compound_id, simplicity, of_standard, curve_x(y, c0, c1, c2) * scale AS computed,
           abs(computed / concentration - 1) AS miss,
           coalesce(reproduces(computed, concentration, digit, if(fit = 'average', 0.02, 0.002)), false) AS hit
    FROM fitted
    JOIN (FROM groupings WHERE quantifies) USING (pooling, curve)
    JOIN readings USING (series, compound_id)
), scores AS (
    -- The standards' own readings count only second, since they may be left over from an older curve.
    SELECT pooling, curve, compound_id, simplicity,
           count(*) FILTER (hit AND NOT of_standard) AS hits, count(*) FILTER (hit) AS all_hits,
           round(avg(miss) FILTER (hit), 4) AS miss,
           all_hits > 1 AND coalesce(avg(hit::INTEGER) FILTER (NOT of_standard), avg(hit::INTEGER)) > 0.5 AS found
    FROM trials GROUP BY pooling, curve, compound_id, simplicity
    UNION ALL
    SELECT 'apart', series, compound_id, 1, hits, all_hits, 0, all_hits > 1 FROM read_by_mean WHERE explained
)
SELECT fitted.*, coalesce(found, false) AS found, miss, if(found, hits, 0) AS hits, if(found, all_hits, 0) AS all_hits
FROM fitted
LEFT JOIN scores USING (pooling, curve, compound_id, simplicity);
