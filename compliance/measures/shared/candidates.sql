-- One row of `curve_compounds` is one compound in one curve, with the figures that do not depend on the fit. The
-- laboratory's summary is used for those that the points cannot give.
CREATE TABLE curve_compounds AS
WITH computed AS (
    SELECT curve, compound_id, min(basis) AS basis, any_value(pooling) AS pooling,
           coalesce(list_unique(list(round(nominal, 9)) FILTER (counts)), 0) AS levels,
           min(nominal) FILTER (counts) AS lowest, max(nominal) FILTER (counts) AS highest,
           avg(y / x) FILTER (used) AS mean_response,
           100 * stddev_samp(y / x) FILTER (used) / mean_response AS rsd,
           if(max(y / x) FILTER (used) - mean_response > mean_response - min(y / x) FILTER (used),
              arg_max(run_id, y / x) FILTER (used), arg_min(run_id, y / x) FILTER (used)) AS outlier,
           avg(istd_nominal) AS istd_nominal,
           avg(rt) FILTER (counts) AS mean_rt, avg(rrt) FILTER (counts) AS mean_rrt,
           avg(area / nominal) FILTER (counts) AS area_per_unit,
           coalesce(max(coarseness) FILTER (used), 0) AS coarseness,
           max(gap) AS gap, bool_or(gap = 'nominal') AS lacks_nominal
    FROM points JOIN curve_runs USING (run_id)
    GROUP BY curve, compound_id
), summaries AS (
    SELECT curve, input_curves.* EXCLUDE (run_id)
    FROM input_curves JOIN curve_runs USING (run_id)
    WHERE quantifies AND compound_id IN (SELECT compound_id FROM compounds WHERE role IN ('target', 'surrogate'))
    QUALIFY row_number() OVER (PARTITION BY curve, compound_id ORDER BY run_id) = 1
)
SELECT curve, compound_id, basis, pooling, outlier, istd_nominal, mean_rt, mean_rrt, area_per_unit, coarseness,
       lacks_nominal, summaries AS summary,
       coalesce(gap, if(basis IS NULL, 'curve_figure', NULL)) AS gap,
       coalesce(nullif(computed.levels, 0), summaries.levels, computed.levels) AS levels,
       coalesce(computed.lowest, summaries.lowest) AS lowest,
       coalesce(computed.highest, summaries.highest) AS highest,
       CASE WHEN gap IS NULL THEN computed.rsd END AS response_rsd,
       CASE WHEN gap IS NULL AND (basis = 'rrf' OR (basis = 'area' AND istd_nominal IS NOT NULL))
            THEN mean_response END AS mean_rrf
FROM computed
FULL JOIN summaries USING (curve, compound_id);

-- One row of `fit_candidates` is one fit that a curve may have, with the figures that judge it.
CREATE TABLE fit_candidates AS
WITH rivals AS (
    SELECT models.*, found AND hits = max(hits) OVER one_curve AS is_best FROM models
    JOIN (SELECT DISTINCT curve, pooling FROM curve_runs) USING (curve, pooling)
    WINDOW one_curve AS (PARTITION BY curve, compound_id)
), contenders AS (
    -- For each shape, keep the closest of the models that reproduce the most readings. The usual models are kept too
    -- where none reproduces any, or where the readings are all at one level.
    SELECT * REPLACE (is_best AS found),
           is_best AND NOT sure AND (thin OR count(*) FILTER (is_best) OVER one_curve > 1) AS doubtful
    FROM rivals
    WINDOW one_curve AS (PARTITION BY curve, compound_id)
    QUALIFY (is_best OR (usual AND coalesce(bool_and(thin) FILTER (is_best) OVER one_curve, true)))
        AND row_number() OVER (PARTITION BY curve, compound_id, fit
                               ORDER BY is_best DESC, sure DESC, if(is_best, miss, NULL), usual DESC, simplicity) = 1
), errors AS (
    SELECT curve, compound_id, simplicity,
           100 * sqrt(sum((coalesce(if(basis = 'measured', y, curve_x(y, c0, c1, c2)) / x, infinity()) - 1) ** 2)
                      / nullif(greatest(count(*) - any_value(terms), 0), 0)) AS rse
    FROM contenders
    JOIN curve_runs USING (curve)
    JOIN points USING (run_id, compound_id)
    WHERE used AND c1 IS NOT NULL
    GROUP BY curve, compound_id, simplicity
), shapes AS (
    SELECT curve, compound_id, fit, weight, origin, c0, c1, c2, r, rse, found, sure, thin, doubtful, usual
    FROM contenders LEFT JOIN errors USING (curve, compound_id, simplicity)
    UNION ALL BY NAME
    -- A curve with no points to fit has the shape that is stated, or either of the usual two.
    SELECT curve, compound_id, false AS found,
           unnest(if(coalesce(summary.fit, fit) IS NULL, ['average', 'linear'], [coalesce(summary.fit, fit)])) AS fit
    FROM curve_compounds JOIN compounds USING (compound_id)
    ANTI JOIN contenders USING (curve, compound_id)
), offered AS (
    SELECT curves.*, shape.fit, shape.weight, shape.origin, c0, c1, c2, found,
           found AND sure AS sure, coalesce(compounds.fit, summary.fit) IS NOT NULL AS fit_stated, external,
           -- Whether the readings leave the shape undecided, and whether they leave the weights or the intercept so.
           found AND thin AND NOT fit_stated AS shape_in_doubt,
           found AND doubtful AND NOT (fit_stated AND usual) AS model_in_doubt,
           -- Amounts read back give the response factors' spread only from a mean, and R² only from a line.
           CASE WHEN basis <> 'measured' OR (shape.fit = 'average' AND (found OR fit_stated OR summary IS NULL))
                THEN response_rsd END AS computed_rsd,
           CASE WHEN gap IS NULL AND (basis <> 'measured' OR shape.fit = 'linear' OR coalesce(summary.r, summary.r2) IS NULL)
                THEN shape.r END AS computed_r,
           CASE WHEN gap IS NULL THEN shape.rse END AS computed_rse
    FROM curve_compounds curves
    JOIN compounds USING (compound_id)
    JOIN shapes shape USING (curve, compound_id)
)
SELECT *, curve AS run_id, if(external, 'external', 'internal') AS standard,
       -- Beside a regression, software states the RSD of its residuals and not that of the response factors.
       coalesce(computed_rsd, if(fit = 'average' OR basis IS NULL, summary.rsd, NULL)) AS rsd,
       CASE WHEN fit <> 'average' THEN coalesce(computed_r, summary.r, sqrt(not_negative(summary.r2))) END AS r,
       r * abs(r) AS r2,
       coalesce(computed_rse, summary.rse) AS rse
FROM offered;
