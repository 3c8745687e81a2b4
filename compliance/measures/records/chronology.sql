-- How long before its collection a sample was extracted or analysed. A bare date is any time that day.
WITH firsts AS (
    SELECT run_id, collected_at, least(analyzed_at, extracted_at) AS handled
    FROM runs WHERE collected_at IS NOT NULL AND handled IS NOT NULL
)
SELECT run_id, if(handled = date_trunc('day', collected_at), 0, not_negative(hours(handled, collected_at))) AS early
FROM firsts
