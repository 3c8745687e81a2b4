-- Each compound with its internal standard: the one named, else the nearest in retention time.
CREATE TABLE compounds AS
WITH seen AS (
    SELECT c.*, x.first_run_id, x.mean_rt, x.first_run_id IS NOT NULL AS present
    FROM input_compounds c
    LEFT JOIN (
        SELECT compound_id, min(run_id) AS first_run_id, avg(rt) FILTER (rt > 0) AS mean_rt
        FROM input_results
        WHERE run_id NOT IN (SELECT run_id FROM sequence WHERE type IN ('tune', 'other'))
        GROUP BY compound_id
    ) x USING (compound_id)
), nearest AS (
    SELECT c.compound_id,
           if(count(*) = 1, min(i.compound_id), arg_min(i.compound_id, abs(i.mean_rt - c.mean_rt))) AS istd
    FROM seen c
    JOIN seen i ON i.submission_id = c.submission_id AND i.role = 'istd' AND i.present
    WHERE c.role IN ('target', 'surrogate') AND c.present AND c.istd IS NULL AND NOT c.external
    GROUP BY c.compound_id
)
SELECT c.* REPLACE (coalesce(c.istd, n.istd) AS istd), n.istd IS NOT NULL AS istd_by_rt
FROM seen c
LEFT JOIN nearest n USING (compound_id);

-- What each run's rows hold, which decides what an empty cell means.
CREATE TABLE contents AS
SELECT run_id,
       bool_or(area IS NOT NULL) AS has_areas,
       bool_or(coalesce(area > 0, false) AND role <> 'istd') AS has_analyte_areas,
       bool_or((measured IS NOT NULL OR measured_nd) AND role = 'target') AS has_measured,
       bool_or((reported IS NOT NULL OR reported_nd) AND role = 'target') AS has_reported,
       bool_or(role = 'target') AS has_targets
FROM input_results
JOIN compounds USING (compound_id)
GROUP BY run_id;

CREATE TABLE istd_peaks AS
SELECT run_id, compound_id, nullif(nominal, 0) AS nominal,
       CASE WHEN has_areas THEN not_negative(coalesce(area, 0)) END AS area,
       CASE WHEN rt > 0 THEN rt END AS rt
FROM input_results
JOIN contents USING (run_id)
WHERE compound_id IN (SELECT compound_id FROM compounds WHERE role = 'istd');
