-- The fit in use: the one stated; else the average if the standard accepts it; else the line if
-- the standard accepts that; else the average, which then fails.
CREATE TABLE fits AS
SELECT k.*, f.* EXCLUDE (curve, cid, rsd, accepted), c.fit IS NULL AND f.fit = 'linear' AS fell_back
FROM judged_candidates f
JOIN curve_compounds k USING (curve, cid)
JOIN compounds c USING (cid)
QUALIFY row_number() OVER (PARTITION BY curve, cid ORDER BY accepted DESC, f.fit) = 1;

-- The internal standards of each curve: their means, and their values at its middle level.
CREATE TABLE curve_istds AS
WITH ranked AS (
    SELECT curve, rid, level, dense_rank() OVER (PARTITION BY curve ORDER BY level) AS place,
           count(DISTINCT level) OVER (PARTITION BY curve) AS levels
    FROM curve_runs WHERE level > 0
)
SELECT c.curve, i.cid,
       avg(nullif(i.area, 0)) AS mean_area, avg(i.rt) AS mean_rt,
       avg(nullif(i.area, 0)) FILTER (place = (levels + 1) // 2) AS middle_area,
       avg(i.rt) FILTER (place = (levels + 1) // 2) AS middle_rt
FROM curve_runs c
JOIN istd_peaks i USING (rid)
LEFT JOIN ranked USING (rid)
GROUP BY c.curve, i.cid;
