-- One row is one sample that has every result that its panel asks for, or one result that is missing
-- and so cannot be judged. A sum answers for its parts.
WITH unanswered AS (
    FROM expected ANTI JOIN (SELECT family AS run_id, compound_id FROM answers) USING (run_id, compound_id)
), missing AS (
    FROM unanswered
    ANTI JOIN (SELECT family AS run_id, unnest(covers) AS compound_id
               FROM answers JOIN (FROM compounds WHERE len(covers) > 0) USING (compound_id))
        USING (run_id, compound_id)
), silent AS (
    SELECT run_id FROM runs
    WHERE is_sample AND run_id = family AND type <> 'matrix_spike'
      AND run_id NOT IN (SELECT run_id FROM missing) AND run_id NOT IN (SELECT family FROM answers)
)
SELECT run_id, 0 AS missing FROM runs
WHERE is_sample AND run_id = family AND run_id NOT IN (SELECT run_id FROM missing UNION ALL FROM silent)
UNION ALL BY NAME
SELECT run_id, compound_id, 'result_missing' AS reason FROM missing
UNION ALL BY NAME
SELECT run_id, 'sample_rows' AS reason FROM silent
UNION ALL BY NAME
SELECT run_id, 'results_of_other' AS reason FROM runs WHERE type = 'other' AND has_reported
