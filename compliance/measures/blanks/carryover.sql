-- One row is one sample above the top of its curve, with whether the next run is a blank.
WITH high AS (
    SELECT run_id, bool_or(concentration > highest * (1 + 1e-10)) AS over_range,
           max(reason) FILTER (concentration IS NULL) AS reason
    FROM ranges GROUP BY run_id
)
SELECT high.run_id, if(sample.next_sample IS NULL, NULL, [sample.next_sample]) AS affected, following.run_id AS other,
       CASE WHEN over_range AND NOT sample.unordered THEN if(ends_with(following.type, '_blank'), 1, 0) END AS blanks,
       coalesce(reason, 'analyzed_at') AS reason
FROM high
JOIN runs sample USING (run_id)
JOIN runs following ON following.run_id = sample.next_run
WHERE over_range OR reason IS NOT NULL
