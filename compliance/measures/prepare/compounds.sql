-- Each compound with its internal standard: the one named, else the nearest in retention time.
CREATE TABLE compounds AS
WITH seen AS (
    SELECT c.*, x.first_rid, x.mean_rt, x.first_rid IS NOT NULL AS present
    FROM input_compounds c
    LEFT JOIN (
        SELECT cid, min(rid) AS first_rid, avg(rt) FILTER (rt > 0) AS mean_rt
        FROM input_results
        WHERE rid NOT IN (SELECT rid FROM sequence WHERE type IN ('tune', 'other'))
        GROUP BY cid
    ) x USING (cid)
), nearest AS (
    SELECT c.cid,
           if(count(*) = 1, min(i.cid), arg_min(i.cid, abs(i.mean_rt - c.mean_rt))) AS istd
    FROM seen c
    JOIN seen i ON i.sid = c.sid AND i.role = 'istd' AND i.present
    WHERE c.role IN ('target', 'surrogate') AND c.present AND c.istd IS NULL AND NOT c.external
    GROUP BY c.cid
)
SELECT c.* REPLACE (coalesce(c.istd, n.istd) AS istd), n.istd IS NOT NULL AS istd_by_rt
FROM seen c
LEFT JOIN nearest n USING (cid);

-- What each run's rows hold, which decides what an empty cell means.
CREATE TABLE contents AS
SELECT rid,
       bool_or(area IS NOT NULL) AS has_areas,
       bool_or(coalesce(area > 0, false) AND role <> 'istd') AS has_analyte_areas,
       bool_or((measured IS NOT NULL OR measured_nd) AND role = 'target') AS has_measured,
       bool_or((reported IS NOT NULL OR reported_nd) AND role = 'target') AS has_reported,
       bool_or(role = 'target') AS has_targets
FROM input_results
JOIN compounds USING (cid)
GROUP BY rid;

CREATE TABLE istd_peaks AS
SELECT rid, cid, nullif(nominal, 0) AS nominal,
       CASE WHEN has_areas THEN not_negative(coalesce(area, 0)) END AS area,
       CASE WHEN rt > 0 THEN rt END AS rt
FROM input_results
JOIN contents USING (rid)
WHERE cid IN (SELECT cid FROM compounds WHERE role = 'istd');
