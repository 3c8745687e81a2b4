-- The compounds that each QC run must answer for: its own, and those of the samples it serves.
CREATE TABLE qc_peaks AS
WITH batch_compounds AS (
    SELECT DISTINCT bid, cid FROM peaks JOIN runs USING (rid) WHERE peaks.is_sample
), qc AS (
    SELECT rid FROM runs
    WHERE type IN ('ccv', 'lab_blank', 'field_blank', 'trip_blank', 'canister_blank', 'blank_spike')
), own AS (
    SELECT *, true AS listed FROM peaks WHERE NOT is_sample AND rid IN (FROM qc)
), wanted AS (
    SELECT DISTINCT rid, cid
    FROM (SELECT DISTINCT rid, bid FROM reaches WHERE rid IN (FROM qc))
    JOIN batch_compounds USING (bid)
)
SELECT * FROM qc LEFT JOIN (FROM own FULL JOIN wanted USING (rid, cid)) USING (rid);

-- The same for each curve, and a row for each sample that has no curve.
CREATE TABLE curve_checks AS
WITH wanted AS (
    SELECT DISTINCT curve, cid FROM peaks JOIN runs USING (rid)
    WHERE peaks.is_sample AND curve IS NOT NULL
), curves AS (SELECT DISTINCT curve FROM curve_runs)
SELECT * EXCLUDE (rid, gap), curve AS rid, if(levels IS NULL, 'qc_row', gap) AS gap
FROM curves LEFT JOIN (FROM fits FULL JOIN wanted USING (curve, cid)) USING (curve)
UNION ALL BY NAME
SELECT rid, 'curve' AS gap FROM runs WHERE is_sample AND curve IS NULL
UNION ALL BY NAME
SELECT min(rid) AS rid, 'curve' AS gap FROM runs
GROUP BY sid HAVING NOT bool_or(is_sample OR type = 'calibration');
