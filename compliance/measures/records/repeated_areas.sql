-- How many of a run's peak areas are exactly those of one earlier run, in any submission.
WITH areas AS (
    SELECT p.run_id, c.identity, p.area, [epoch(r.analyzed_at)::BIGINT, r.seq] AS moment
    FROM input_results p JOIN compounds c USING (compound_id) JOIN runs r USING (run_id)
    WHERE p.area > 0 AND r.type <> 'other'
), twins AS (
    SELECT run_id, lag(run_id) OVER (PARTITION BY identity, area ORDER BY moment) AS other
    FROM areas
    SEMI JOIN (SELECT identity, area FROM areas GROUP BY ALL HAVING count(*) > 1) USING (identity, area)
), matches AS (
    SELECT t.run_id, t.other, count(*) AS same
    FROM twins t
    JOIN runs a ON a.run_id = t.run_id
    JOIN runs b ON b.run_id = t.other
    -- Left out: one injection under two roles or in two submissions, and one curve filed again.
    WHERE NOT coalesce(a.analyzed_at = b.analyzed_at,
                       (a.type <> b.type AND NOT (a.is_sample OR b.is_sample))
                       OR (a.type = 'calibration' AND b.type = 'calibration')
                       OR (a.submission_id <> b.submission_id AND a.run = b.run AND a.batch IS NOT DISTINCT FROM b.batch))
       OR (a.is_sample AND b.is_sample AND a.run <> b.run)
    GROUP BY t.run_id, t.other
    QUALIFY row_number() OVER (PARTITION BY t.run_id ORDER BY same DESC, t.other) = 1
)
SELECT run_id, other, peaks, coalesce(same, 0) AS same
FROM (SELECT run_id, count(*) AS peaks FROM areas GROUP BY run_id)
LEFT JOIN matches USING (run_id)
