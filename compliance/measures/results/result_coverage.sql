-- One row is one sample that has every result that its panel asks for, or one result that is missing
-- and so cannot be judged. A sum of isomers counts for its parts.
WITH short AS (
    -- Counting first spares the comparison of every result.
    SELECT run_id
    FROM runs
    JOIN (SELECT batch_id, panel, count(*) AS owed FROM panels GROUP BY ALL) USING (batch_id, panel)
    LEFT JOIN (SELECT family AS run_id, count(*) AS given FROM answers GROUP BY family) USING (run_id)
    WHERE is_sample AND coalesce(given, 0) < owed
), their_answers AS (
    SELECT family AS run_id, unnest(list_append(covers, compound_id)) AS compound_id
    FROM answers JOIN compounds USING (compound_id)
    WHERE family IN (FROM short)
), missing AS (
    FROM expected SEMI JOIN short USING (run_id) ANTI JOIN their_answers USING (run_id, compound_id)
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
