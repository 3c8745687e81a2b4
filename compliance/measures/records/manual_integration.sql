-- One row is one peak that was integrated by hand in a standard or a QC run.
SELECT run_id, compound_id, 1 AS peaks
FROM input_results
WHERE manual AND run_id IN (SELECT run_id FROM runs WHERE NOT is_sample AND type <> 'other')
