-- Peaks that were integrated by hand in standards and QC runs.
SELECT rid, cid, 1 AS peaks
FROM input_results
WHERE manual AND rid IN (SELECT rid FROM runs WHERE NOT is_sample AND type <> 'other')
