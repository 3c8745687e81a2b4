-- One row is one further peak that an export gave a name already used in the same run.
SELECT run_id, compound_id, 1 AS peaks
FROM input_results WHERE compound_id IN (SELECT compound_id FROM compounds WHERE role = 'repeat')
