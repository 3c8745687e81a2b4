-- The compounds that each QC run must answer for: its own, and those of the samples it serves.
CREATE TABLE qc_peaks AS
WITH batch_compounds AS (
    SELECT DISTINCT batch_id, compound_id FROM peaks JOIN runs USING (run_id) WHERE peaks.is_sample
), qc AS (
    SELECT run_id FROM runs
    WHERE type IN ('ccv', 'lab_blank', 'field_blank', 'trip_blank', 'canister_blank', 'blank_spike')
), own AS (
    SELECT *, true AS listed FROM peaks WHERE NOT is_sample AND run_id IN (FROM qc)
), wanted AS (
    SELECT DISTINCT run_id, compound_id
    FROM (SELECT DISTINCT run_id, batch_id FROM reaches WHERE run_id IN (FROM qc))
    JOIN batch_compounds USING (batch_id)
)
SELECT * FROM qc LEFT JOIN (FROM own FULL JOIN wanted USING (run_id, compound_id)) USING (run_id);

-- The same for each curve, and a row for each sample that has no curve.
CREATE TABLE curve_checks AS
WITH wanted AS (
    SELECT DISTINCT curve, compound_id FROM peaks JOIN runs USING (run_id)
    WHERE peaks.is_sample AND curve IS NOT NULL
), curves AS (SELECT DISTINCT curve FROM curve_runs)
SELECT * EXCLUDE (run_id, gap), curve AS run_id, if(levels IS NULL, 'qc_row', gap) AS gap
FROM curves LEFT JOIN (FROM fits FULL JOIN wanted USING (curve, compound_id)) USING (curve)
UNION ALL BY NAME
SELECT run_id, 'curve' AS gap FROM runs WHERE is_sample AND curve IS NULL
UNION ALL BY NAME
SELECT min(run_id) AS run_id, 'curve' AS gap FROM runs
GROUP BY submission_id HAVING NOT bool_or(is_sample OR type = 'calibration');
