-- One row is one sample above the top of its curve, with whether the next run is a blank, and whether that run is
-- free of the compounds that were above the curve.
WITH high AS (
    SELECT ranges.run_id, bool_or(ranges.concentration > highest * (1 + 1e-10)) AS over_range,
           max(reason) FILTER (ranges.concentration IS NULL) AS reason,
           bool_and(next.detected IS false) FILTER (ranges.concentration > highest * (1 + 1e-10)) AS next_clean
    FROM ranges
    JOIN runs USING (run_id)
    LEFT JOIN peaks next ON next.run_id = next_run AND next.compound_id = ranges.compound_id
    GROUP BY ranges.run_id
)
SELECT high.run_id, if(sample.next_sample IS NULL, NULL, [sample.next_sample]) AS affected, following.run_id AS other,
       CASE WHEN over_range AND NOT sample.unordered THEN if(ends_with(following.type, '_blank'), 1, 0) END AS blanks,
       if(next_clean, 'yes', 'no') AS next_clean, coalesce(reason, 'analyzed_at') AS reason
FROM high
JOIN runs sample USING (run_id)
JOIN runs following ON following.run_id = sample.next_run
WHERE over_range OR reason IS NOT NULL
