-- One row is one target in a QC run, or in a sample that one repeats.
SELECT run_id, compound_id, nominal, concentration, added, amount, mdl, detected
FROM peaks JOIN runs USING (run_id)
WHERE is_target AND (NOT runs.is_sample
                     OR origin IN (SELECT origin FROM runs WHERE type IN ('duplicate', 'matrix_spike')))
