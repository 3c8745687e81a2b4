-- One row is one curve, with the second-source checks that were made on it before its first sample.
WITH uses AS (
    SELECT run_id, curve, type, unordered OR ordinal < coalesce(min(ordinal) FILTER (is_sample) OVER (PARTITION BY curve),
                                                                ordinal + 1) AS in_time
    FROM runs WHERE curve IS NOT NULL
)
SELECT curve AS run_id, count(*) FILTER (type = 'icv' AND in_time) AS count
FROM uses WHERE curve NOT IN (SELECT run_id FROM redone) GROUP BY curve
UNION ALL BY NAME
SELECT min(run_id) AS run_id, 'batch' AS about, 'not_shown' AS reason FROM runs
WHERE is_sample AND curve IS NULL GROUP BY batch_id
