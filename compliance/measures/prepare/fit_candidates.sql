-- One row per calibration run and compound. x and y are ratios to the internal standard.
CREATE TABLE points AS
WITH given AS (
    SELECT r.curve, p.run_id, p.compound_id, p.nominal, p.area, p.exclude, c.external, c.weight, r.has_areas,
           nullif(p.rt, 0) AS rt, nullif(p.rt, 0) / i.rt AS rrt,
           if(c.external, 1, nullif(i.area, 0)) AS istd_area,
           if(c.external, 1, coalesce(i.nominal, avg(i.nominal) OVER (PARTITION BY r.curve, p.compound_id)))
               AS istd_nominal
    FROM input_results p
    JOIN runs r ON r.run_id = p.run_id AND r.type = 'calibration'
    JOIN compounds c ON c.compound_id = p.compound_id AND c.role IN ('target', 'surrogate')
    LEFT JOIN istd_peaks i ON i.run_id = p.run_id AND i.compound_id = c.istd
)
SELECT *,
       -- A constant internal standard cancels out, so an unstated one can be taken as 1.
       nominal / coalesce(istd_nominal, 1) AS x,
       area / istd_area AS y,
       coalesce(nominal > 0 AND NOT exclude AND (area > 0 OR NOT has_areas), false) AS counts,
       counts AND y IS NOT NULL AS used,
       CASE WHEN exclude OR nominal = 0 THEN NULL
            WHEN nominal IS NULL AND (area > 0 OR NOT has_areas) THEN 'nominal'
            WHEN NOT has_areas THEN 'area'
            WHEN area > 0 AND istd_area IS NULL THEN 'istd' END AS gap
FROM given;

CREATE TABLE curve_compounds AS
SELECT curve, compound_id,
       count(DISTINCT round(nominal, 9)) FILTER (counts) AS levels,
       min(nominal) FILTER (counts) AS lowest,
       max(nominal) FILTER (counts) AS highest,
       avg(y / x) FILTER (used) AS mean_rrf,
       100 * stddev_samp(y / x) FILTER (used) / mean_rrf AS rsd,
       if(max(y / x) FILTER (used) - mean_rrf > mean_rrf - min(y / x) FILTER (used),
          arg_max(run_id, y / x) FILTER (used), arg_min(run_id, y / x) FILTER (used)) AS outlier,
       avg(istd_nominal) AS istd_nominal,
       avg(rt) FILTER (counts) AS mean_rt,
       avg(rrt) FILTER (counts) AS mean_rrt,
       avg(area / nominal) FILTER (counts) AS area_per_unit,
       max(gap) AS gap,
       bool_or(gap = 'nominal') AS lacks_nominal
FROM points
GROUP BY curve, compound_id;

-- Every way to fit each curve, as y = c0 + c1·x + c2·x². Weighted least squares on centred
-- values, which keeps the quadratic's sums well conditioned.
CREATE TABLE fit_candidates AS
WITH weighted AS (
    SELECT curve, compound_id, x, y, CASE weight WHEN '1/x' THEN 1 / x WHEN '1/x2' THEN 1 / (x * x) ELSE 1 END AS w
    FROM points WHERE used
), means AS (
    SELECT curve, compound_id, sum(w) AS sw, sum(w * x) / sw AS mx, sum(w * y) / sw AS my
    FROM weighted GROUP BY curve, compound_id
), sums AS (
    SELECT curve, compound_id, sw, mx, my,
           nullif(sum(w * (x - mx) ** 2), 0) AS sxx, nullif(sum(w * (y - my) ** 2), 0) AS syy,
           sum(w * (x - mx) * (y - my)) AS sxy, sum(w * (x - mx) ** 3) AS sx3,
           nullif(sum(w * (x - mx) ** 4) - sx3 * sx3 / sxx - sxx * sxx / sw, 0) AS sqq,
           sum(w * (x - mx) ** 2 * (y - my)) - sx3 / sxx * sxy AS sqy
    FROM weighted JOIN means USING (curve, compound_id)
    GROUP BY curve, compound_id, sw, mx, my
), fitted AS (
    SELECT k.curve, k.compound_id, f.fit, k.rsd, k.gap, k.mean_rrf, s.* EXCLUDE (curve, compound_id),
           CASE f.fit WHEN 'average' THEN 0 WHEN 'linear' THEN if(levels >= 2, 0, NULL)
                      ELSE if(levels >= 3, sqy / sqq, NULL) END AS c2,
           sxy / sxx - c2 * sx3 / sxx AS slope_at_mean
    FROM curve_compounds k
    CROSS JOIN (VALUES ('average'), ('linear'), ('quadratic')) f(fit)
    LEFT JOIN sums s USING (curve, compound_id)
)
SELECT curve, curve AS run_id, compound_id, f.fit, if(c.external, 'external', 'internal') AS standard,
       if(f.fit = 'average', 0, my - c2 * sxx / sw - slope_at_mean * mx + c2 * mx * mx) AS c0,
       if(f.fit = 'average', mean_rrf, slope_at_mean - 2 * c2 * mx) AS c1,
       c2, rsd,
       CASE WHEN f.fit <> 'average'
            THEN sign(sxy) * sqrt(not_negative((sxy * sxy / sxx + c2 * coalesce(sqy, 0)) / syy)) END AS r
FROM fitted f
JOIN compounds c USING (compound_id)
WHERE f.fit = c.fit OR (c.fit IS NULL AND f.fit <> 'quadratic');
