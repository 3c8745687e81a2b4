-- One row is one failure or gap in a QC run, on a target that none of its samples reports. This is excused only if
-- every sample has results, and a report lists more samples than the parents of its duplicates and spikes.
WITH settled AS (
    SELECT submission_id FROM runs
    WHERE type = 'sample' AND NOT setting().every_target
    GROUP BY submission_id
    HAVING bool_and(run_id IN (SELECT family FROM answers))
       AND bool_or(NOT in_report OR run_id NOT IN (SELECT origin FROM runs WHERE type IN ('duplicate', 'matrix_spike')))
), reported AS (
    -- A run that serves no sample is held to all that its submission reports.
    SELECT run_id, compound_id FROM expected_of_qc
    UNION ALL
    SELECT DISTINCT -1, compound_id FROM panels
), candidates AS (
    SELECT doubt, if(run_id IN (SELECT run_id FROM expected_of_qc), run_id, -1) AS run_id,
           -- A sum of isomers needs the QC of its parts, and the reverse.
           unnest(list_append(relatives, compound_id)) AS alike
    FROM doubts
    JOIN runs USING (run_id)
    JOIN compounds USING (compound_id)
    WHERE role = 'target' AND (NOT is_sample OR type = 'matrix_spike') AND runs.submission_id IN (FROM settled)
)
SELECT doubt
FROM candidates
LEFT JOIN reported ON reported.run_id = candidates.run_id AND reported.compound_id = alike
GROUP BY doubt
HAVING count(reported.run_id) = 0
