-- Whether a blank is the next run after each sample above the top of its curve.
WITH samples AS (
    SELECT run_id, bool_or(concentration > highest * (1 + 1e-10)) AS over_range,
           max(reason) FILTER (concentration IS NULL) AS reason
    FROM ranges GROUP BY run_id
)
SELECT s.run_id, r.next_sample AS affected, n.run AS other_run, s.reason,
       CASE WHEN over_range THEN if(n.type LIKE '%\_blank' ESCAPE '\', 1, 0) END AS blanks
FROM samples s
JOIN runs r USING (run_id)
JOIN runs n ON n.run_id = r.next_run
WHERE over_range OR s.reason IS NOT NULL
