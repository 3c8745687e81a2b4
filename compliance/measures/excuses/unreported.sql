-- One row is one failure or gap in a QC run, on a target that none of its samples reports. That is
-- known only where every sample has results, and some are there for more than a duplicate's sake.
WITH settled AS (
    SELECT submission_id FROM runs
    WHERE type = 'sample' AND NOT setting().every_target
    GROUP BY submission_id
    HAVING bool_and(run_id IN (SELECT family FROM answers))
       AND bool_or(NOT in_report OR run_id NOT IN (SELECT origin FROM runs WHERE type IN ('duplicate', 'matrix_spike')))
), reported AS (
    -- A run that serves no sample is held to all that the submission reports. A sum needs its parts' QC.
    SELECT DISTINCT run_id, compound_id FROM expected_of_qc
    UNION ALL
    SELECT DISTINCT NULL, compound_id FROM panels
), needed AS (
    SELECT run_id, unnest(list_append(relatives, compound_id)) AS compound_id FROM reported JOIN compounds USING (compound_id)
)
SELECT doubt
FROM doubts
JOIN runs USING (run_id)
JOIN compounds USING (compound_id)
WHERE role = 'target' AND (NOT is_sample OR type = 'matrix_spike') AND runs.submission_id IN (FROM settled)
  AND NOT EXISTS (
      FROM needed
      WHERE needed.compound_id = doubts.compound_id
        AND needed.run_id IS NOT DISTINCT FROM if(doubts.run_id IN (SELECT run_id FROM expected_of_qc), doubts.run_id, NULL))
