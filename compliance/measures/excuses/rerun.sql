-- One row is one failure or gap that affects no final result, because each of its samples was run again. A
-- failure is excused only if the final results are not in doubt under the same rule.
WITH reached AS (
    SELECT doubt, rule, failed, compound_id, sample
    FROM doubts JOIN serves USING (run_id) WHERE affected IS NULL
    UNION ALL
    SELECT doubt, rule, failed, compound_id, unnest(affected) FROM doubts
), results AS (
    -- A target affects only its own result, an internal standard those of its targets, and anything else all.
    SELECT doubt, rule, failed, sample, result.compound_id, final
    FROM reached
    JOIN supersedes result ON result.run_id = sample
    JOIN compounds target ON target.compound_id = result.compound_id
    LEFT JOIN compounds doubted ON doubted.compound_id = reached.compound_id
    WHERE CASE WHEN doubted.role IN ('target', 'total') THEN doubted.compound_id = target.compound_id
               WHEN doubted.role = 'istd' THEN doubted.compound_id = target.istd
               ELSE true END
)
SELECT doubt
FROM results
WHERE doubt NOT IN (SELECT doubt FROM reached WHERE sample NOT IN (SELECT run_id FROM supersedes))
  AND doubt NOT IN (SELECT doubt FROM doubts JOIN before_field_blanks USING (run_id) WHERE failed)
GROUP BY doubt
HAVING bool_and(sample <> final)
   AND NOT bool_or(failed AND (rule, final, compound_id) IN (SELECT rule, sample, compound_id FROM results))
