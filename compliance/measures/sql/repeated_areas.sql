-- How many of a run's peak areas are exactly those of one earlier run, in any submission.
WITH areas AS (
    SELECT p.rid, c.identity, p.area, [epoch(r.analyzed_at)::BIGINT, r.seq] AS moment
    FROM input_results p JOIN compounds c USING (cid) JOIN runs r USING (rid)
    WHERE p.area > 0 AND r.type <> 'other'
), twins AS (
    SELECT rid, lag(rid) OVER (PARTITION BY identity, area ORDER BY moment) AS other
    FROM areas
    SEMI JOIN (SELECT identity, area FROM areas GROUP BY ALL HAVING count(*) > 1) USING (identity, area)
), matches AS (
    SELECT t.rid, t.other, count(*) AS same
    FROM twins t
    JOIN runs a ON a.rid = t.rid
    JOIN runs b ON b.rid = t.other
    -- Left out: one injection under two roles or in two submissions, and one curve filed again.
    WHERE NOT coalesce(a.analyzed_at = b.analyzed_at,
                       (a.type <> b.type AND NOT (a.is_sample OR b.is_sample))
                       OR (a.type = 'calibration' AND b.type = 'calibration')
                       OR (a.sid <> b.sid AND a.run = b.run AND a.batch IS NOT DISTINCT FROM b.batch))
       OR (a.is_sample AND b.is_sample AND a.run <> b.run)
    GROUP BY t.rid, t.other
    QUALIFY row_number() OVER (PARTITION BY t.rid ORDER BY same DESC, t.other) = 1
)
SELECT rid, other, peaks, coalesce(same, 0) AS same
FROM (SELECT rid, count(*) AS peaks FROM areas GROUP BY rid)
LEFT JOIN matches USING (rid)
