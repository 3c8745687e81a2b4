-- One row of `groupings` says which curve a series feeds, and which quantifies the runs after it,
-- if the standards are kept `apart`, pooled over the whole `sitting`, or pooled in `brackets`.
CREATE TABLE groupings AS
WITH bracketing AS (
    SELECT series, sitting, lag(series) OVER in_order AS previous, lead(series) OVER in_order AS following,
           first_value(series) OVER in_order AS first
    FROM (SELECT DISTINCT series, sitting, series_start FROM standards WHERE curve_name IS NULL)
    WHERE sitting IN (SELECT sitting FROM standards WHERE series IN (SELECT series FROM readings))
    WINDOW in_order AS (PARTITION BY sitting ORDER BY series_start)
    QUALIFY count(*) OVER (PARTITION BY sitting) > 1
)
SELECT DISTINCT 'apart' AS pooling, sitting, series, series AS curve, true AS quantifies FROM standards
UNION ALL
SELECT 'sitting', sitting, series, first, true FROM bracketing
UNION ALL
SELECT 'brackets', sitting, series, series, true FROM bracketing WHERE following IS NOT NULL
UNION ALL
SELECT 'brackets', sitting, series, previous, following IS NULL FROM bracketing WHERE previous IS NOT NULL;

-- One row of `models` is one way to fit one curve, as y = c0 + c1·x + c2·x², with the number of the laboratory's
-- readings that it reproduces. The `usual` ones are the defaults, used where the readings do not decide.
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
           (series, compound_id) IN (SELECT series, compound_id FROM readings) AS in_question
    FROM points JOIN groupings USING (series)
    WHERE used
), stated AS (
    SELECT pooling, curve, compound_id, in_question, top, levels, coalesce(summary.fit, compounds.fit) AS fit,
           weight, origin
    FROM (SELECT pooling, curve, compound_id, bool_or(in_question) AS in_question, max(x) AS top,
                 list_unique(list(round(nominal, 9))) AS levels
          FROM pooled GROUP BY ALL)
    JOIN compounds USING (compound_id)
    LEFT JOIN (SELECT run_id AS curve, compound_id, fit FROM input_curves) summary USING (curve, compound_id)
), wanted AS (
    SELECT pooling, curve, compound_id, top, levels, shape.*,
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
    -- Least squares on x up to 1 keeps the quadratic's sums well conditioned.
    SELECT wanted.*, x / top AS u, y,
           CASE weight WHEN '1/x' THEN 1 / u WHEN '1/x2' THEN 1 / (u * u) ELSE 1 END AS w
    FROM wanted JOIN pooled USING (pooling, curve, compound_id)
), sums AS (
    -- The intercept is eliminated by centring the sums, which a fit through the origin leaves out.
    SELECT pooling, curve, compound_id, fit, weight, origin, usual, simplicity, terms, top, levels,
           sum(w) AS weights, sum(w * u) AS sum_u, sum(w * u * u) AS sum_u2, sum(w * y) AS sum_y,
           if(origin, 0, 1 / weights) AS centring,
           nullif(sum_u2 - centring * sum_u * sum_u, 0) AS u_by_u,
           sum(w * u * u * u) - centring * sum_u * sum_u2 AS u_by_u2,
           sum(w * u * u * u * u) - centring * sum_u2 * sum_u2 AS u2_by_u2,
           sum(w * u * y) - centring * sum_u * sum_y AS u_by_y,
           sum(w * u * u * y) - centring * sum_u2 * sum_y AS u2_by_y,
           sum(w * y * y) - centring * sum_y * sum_y AS y_by_y,
           nullif(sum(w * y * y) - sum_y * sum_y / weights, 0) AS spread_of_y
    FROM weighted
    GROUP BY pooling, curve, compound_id, fit, weight, origin, usual, simplicity, terms, top, levels
), solved AS (
    SELECT *,
           CASE WHEN levels < terms THEN NULL
                WHEN fit = 'quadratic' THEN (u_by_u * u2_by_y - u_by_u2 * u_by_y)
                                            / nullif(u_by_u * u2_by_u2 - u_by_u2 * u_by_u2, 0)
                ELSE 0 END AS bend
    FROM sums
), sloped AS (
    SELECT *, (u_by_y - u_by_u2 * bend) / u_by_u AS slope FROM solved
), fitted AS (
    SELECT pooling, curve, compound_id, fit, weight, origin, usual, simplicity, terms,
           centring * (sum_y - slope * sum_u - bend * sum_u2) AS c0, slope / top AS c1, bend / top / top AS c2,
           -- R² is taken about the mean even for a fit through the origin, where the uncentred R² would be too high.
           CASE WHEN fit <> 'average' AND levels > 1 AND slope + spread_of_y IS NOT NULL
                THEN sign(u_by_y) * sqrt(greatest(0, 1 - greatest(0, y_by_y - slope * u_by_y - bend * u2_by_y) / spread_of_y))
           END AS r
    FROM sloped
), trials AS (
    -- A regression must reproduce a reading within 0.2 %. A mean response factor may be another day's, so 2 % will do.
    SELECT pooling, curve, compound_id, simplicity, of_standard, by_instrument, concentration,
           abs(computed / concentration - 1) AS miss,
           coalesce(reproduces(computed, concentration, digit, if(fit = 'average', 0.02, 0.002)), false) AS hit,
           coalesce(reproduces(computed, concentration, digit, if(fit = 'average', 0.005, 0.002)), false) AS close_hit
    FROM (SELECT *, as_reported(curve_x(y, c0, c1, c2) * scale, concentration, by_instrument) AS computed
          FROM fitted
          JOIN (FROM groupings WHERE quantifies) USING (pooling, curve)
          JOIN readings USING (series, compound_id))
), scores AS (
    -- The readings of checks and samples choose the model. Those of the standards may be left over from an older curve,
    -- so they only confirm a model that reproduces all of them.
    SELECT pooling, curve, compound_id, simplicity,
           count(*) FILTER (hit AND NOT of_standard) AS hits, count(*) FILTER (hit) AS all_hits,
           round(avg(miss) FILTER (hit), 4) AS miss,
           (all_hits > 1 OR bool_or(hit AND by_instrument AND NOT of_standard))
               AND coalesce(avg(hit::INTEGER) FILTER (NOT of_standard), avg(hit::INTEGER)) > 0.5 AS found,
           (count(*) FILTER (of_standard) >= 3 AND bool_and(close_hit) FILTER (of_standard))
               OR levels_among(concentration, close_hit AND NOT of_standard) >= 3 AS sure,
           -- The evidence is `thin` if all readings are at about one level, where many models agree.
           NOT sure AND coalesce(max(concentration) FILTER (hit AND NOT of_standard)
                                 < 1.2 * min(concentration) FILTER (hit AND NOT of_standard), true) AS thin
    FROM trials GROUP BY pooling, curve, compound_id, simplicity
    UNION ALL
    SELECT 'apart', series, compound_id, 1, hits, all_hits, 0, all_hits > 1, true, false FROM read_by_mean WHERE explained
)
SELECT fitted.*, coalesce(found, false) AS found, miss, if(found, hits, 0) AS hits, if(found, all_hits, 0) AS all_hits,
       coalesce(found AND sure, false) AS sure, coalesce(found AND thin, false) AS thin
FROM fitted
LEFT JOIN scores USING (pooling, curve, compound_id, simplicity);
