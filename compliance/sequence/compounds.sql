-- One row of `compounds` is one compound of one submission, with its internal standard: the one
-- named, else the nearest in retention time.
CREATE TABLE compounds AS
WITH appearances AS (
    SELECT compound_id, min(run_id) AS first_run_id, avg(rt) FILTER (rt > 0) AS mean_rt,
           bool_or(NOT is_sample) AS in_qc, bool_or(is_sample) AS in_samples,
           bool_or(is_sample AND (reported IS NOT NULL OR reported_nd)) AS is_reported
    FROM input_results
    JOIN injections USING (run_id)
    WHERE type NOT IN ('tune', 'other')
    GROUP BY compound_id
), seen AS (
    SELECT *, first_run_id IS NOT NULL AS present
    FROM input_compounds
    LEFT JOIN appearances USING (compound_id)
), nearest AS (
    SELECT analyte.compound_id,
           if(count(*) = 1, min(standard.compound_id),
              arg_min(standard.compound_id, abs(standard.mean_rt - analyte.mean_rt))) AS istd
    FROM seen analyte
    JOIN seen standard
      ON standard.submission_id = analyte.submission_id AND standard.role = 'istd' AND standard.present
    WHERE analyte.role IN ('target', 'surrogate') AND analyte.present AND analyte.istd IS NULL AND NOT analyte.external
    GROUP BY analyte.compound_id
)
SELECT seen.* REPLACE (coalesce(seen.istd, nearest.istd) AS istd), nearest.istd IS NOT NULL AS istd_by_rt
FROM seen
LEFT JOIN nearest USING (compound_id);

-- One row of `assumed_levels` is one internal standard or surrogate whose amount the input gives nowhere,
-- with the level that the standard fixes. A surrogate's standards give it only if they are all at one level.
CREATE TABLE assumed_levels AS
SELECT compound_id, if(role = 'istd', setting().fixed_istd, setting().fixed_surrogate) AS assumed
FROM input_results
JOIN (SELECT compound_id, role FROM compounds WHERE role IN ('istd', 'surrogate')) USING (compound_id)
JOIN injections USING (run_id)
LEFT JOIN input_statements USING (run_id, compound_id)
GROUP BY compound_id, role
HAVING assumed IS NOT NULL AND if(
    role = 'istd',
    count(nominal) = 0 AND count(area) > 0,
    count(coalesce(nominal, added, input_results.recovery)) FILTER (is_sample) = 0
        AND bool_or(is_sample AND aliquot IS NULL)
        AND coalesce(min(nominal) FILTER (type = 'calibration') < max(nominal) FILTER (type = 'calibration'), true));

-- One row of `istd_peaks` is one internal standard in one run. In a run that has areas, an empty area counts as 0.
CREATE TABLE istd_peaks AS
SELECT run_id, compound_id, coalesce(nullif(nominal, 0), assumed) AS nominal,
       CASE WHEN has_areas THEN not_negative(coalesce(area, 0)) END AS area,
       CASE WHEN rt > 0 THEN rt END AS rt
FROM input_results
JOIN contents USING (run_id)
LEFT JOIN assumed_levels USING (compound_id)
WHERE compound_id IN (SELECT compound_id FROM compounds WHERE role = 'istd');
