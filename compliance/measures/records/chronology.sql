-- One row is one sample with how long before its collection it was extracted or analysed, or one rerun
-- with how long before its original. A bare date is any time that day.
WITH handled AS (
    SELECT run_id, collected_at, least(analyzed_at, extracted_at) AS first_handled
    FROM runs WHERE collected_at IS NOT NULL AND first_handled IS NOT NULL
)
SELECT run_id, if(first_handled = date_trunc('day', collected_at), 0, not_negative(hours(first_handled, collected_at))) AS early
FROM handled
UNION ALL BY NAME
SELECT rerun.run_id, original.run_id AS other, 'rerun' AS variant, 'runs.analyzed_at' AS cell,
       hours(rerun.analyzed_at, original.analyzed_at) AS early
FROM runs rerun JOIN runs original ON original.run_id = rerun.parent
WHERE rerun.type = 'rerun' AND rerun.family = rerun.run_id
