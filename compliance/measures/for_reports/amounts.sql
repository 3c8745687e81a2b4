-- One row is one target in a QC run, or in a sample that one repeats.
SELECT run_id, compound_id, nominal, concentration, added, amount, mdl, detected,
       CASE WHEN type = 'duplicate' AND reported IS NOT NULL THEN nullif(parent_result, 0) END AS first_half
FROM peaks JOIN runs USING (run_id)
LEFT JOIN (SELECT run_id, compound_id, parent_result FROM input_statements) USING (run_id, compound_id)
WHERE is_target AND (NOT runs.is_sample
                     OR origin IN (SELECT origin FROM runs WHERE type IN ('duplicate', 'matrix_spike')))
