-- The fit in use: the one stated; else the average if the standard accepts it; else the line if
-- the standard accepts that; else the average, which then fails.
CREATE TABLE fits AS
SELECT k.*, f.* EXCLUDE (curve, compound_id, rsd, accepted), c.fit IS NULL AND f.fit = 'linear' AS fell_back
FROM judged_candidates f
JOIN curve_compounds k USING (curve, compound_id)
JOIN compounds c USING (compound_id)
QUALIFY row_number() OVER (PARTITION BY curve, compound_id ORDER BY accepted DESC, f.fit) = 1;

-- The internal standards of each curve: their means, and their values at its middle level.
CREATE TABLE curve_istds AS
WITH ranked AS (
    SELECT curve, run_id, level, dense_rank() OVER (PARTITION BY curve ORDER BY level) AS place,
           count(DISTINCT level) OVER (PARTITION BY curve) AS levels
    FROM curve_runs WHERE level > 0
)
SELECT c.curve, i.compound_id,
       avg(nullif(i.area, 0)) AS mean_area, avg(i.rt) AS mean_rt,
       avg(nullif(i.area, 0)) FILTER (place = (levels + 1) // 2) AS middle_area,
       avg(i.rt) FILTER (place = (levels + 1) // 2) AS middle_rt
FROM curve_runs c
JOIN istd_peaks i USING (run_id)
LEFT JOIN ranked USING (run_id)
GROUP BY c.curve, i.compound_id;
