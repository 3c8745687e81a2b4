-- One row of `fits` is one compound in one curve, with the fit in use. Among the candidates, one that
-- the standard accepts comes first, then one that the laboratory's readings prove or at least allow,
-- and then the simplest. The names of the fits sort from the simplest.
CREATE TABLE fits AS
SELECT * EXCLUDE (run_id),
       NOT (fit_stated OR found) AND fit = 'linear' AND rsd IS NOT NULL AS fell_back
FROM fit_candidates
QUALIFY row_number() OVER (
    PARTITION BY curve, compound_id
    ORDER BY (curve, compound_id, fit) IN (FROM refused_candidates), if(fit = 'average', rsd, r) IS NULL,
             sure DESC, found DESC, fit) = 1;

-- One row of `curve_levels` is one standard above zero. Of an even number of levels, the middle one is the lower.
CREATE VIEW curve_levels AS
SELECT curve, run_id, dense_rank() OVER (PARTITION BY curve ORDER BY level)
                      = (count(DISTINCT level) OVER (PARTITION BY curve) + 1) // 2 AS is_middle
FROM curve_runs WHERE level > 0;

-- One row of `curve_istds` is one internal standard in one curve: its means, and its values at the middle level.
CREATE TABLE curve_istds AS
WITH dropped AS (
    SELECT run_id FROM points GROUP BY run_id HAVING NOT bool_or(counts) AND bool_or(nominal > 0 AND area > 0)
)
SELECT curve, compound_id,
       avg(nullif(area, 0)) AS mean_area, avg(rt) AS mean_rt,
       -- Where no level shows the internal standards, they were copied out apart to be the reference.
       count(area) FILTER (is_middle IS NOT NULL) = 0 AND count(area) = 1 AS copied,
       if(copied, mean_area, avg(nullif(area, 0)) FILTER (is_middle)) AS middle_area,
       if(copied, mean_rt, avg(rt) FILTER (is_middle)) AS middle_rt
FROM curve_runs
JOIN istd_peaks USING (run_id)
LEFT JOIN curve_levels USING (curve, run_id)
-- An injection that was excluded whole is no reference, since it may have been the bad one.
ANTI JOIN dropped USING (run_id)
GROUP BY curve, compound_id;
