-- One row is one curve or run, with how many of its targets count and how many of those fail. The
-- targets that count are those that its samples report, or all where none does.
WITH targets AS (
    SELECT run_id, bool_or(failed) AS failed, bool_or(expected_of_qc.run_id IS NOT NULL) AS reported
    FROM own LEFT JOIN expected_of_qc USING (run_id, compound_id)
    WHERE compound_id IN (SELECT compound_id FROM compounds WHERE role = 'target')
    GROUP BY run_id, compound_id
    QUALIFY reported OR NOT bool_or(reported) OVER (PARTITION BY run_id)
)
SELECT run_id, count(*) AS counted, count(*) FILTER (failed) AS failing FROM targets GROUP BY run_id
