-- One row is one curve, with whether a tune came before its first standard. If there is none within a day
-- after it either, the tune is taken to be filed elsewhere and the row is not judged.
WITH first_tunes AS (
    SELECT instrument_id, min(analyzed_at) AS tuned_at FROM runs WHERE type = 'tune' GROUP BY instrument_id
)
SELECT run_id,
       CASE WHEN tune IS NOT NULL THEN 1
            WHEN NOT unordered AND hours(analyzed_at, tuned_at) <= setting().working_day THEN 0 END AS count,
       if(tune IS NULL, 'none', NULL) AS variant, 'curve_tune' AS reason
FROM runs LEFT JOIN first_tunes USING (instrument_id)
WHERE run_id IN (SELECT curve FROM curve_runs) AND run_id NOT IN (SELECT run_id FROM redone)
