-- Whether a run shares its time and instrument with a different injection. One injection filed
-- under two roles, or in two submissions, has the same values in both. Across submissions only
-- an instrument with a name is known to be the same one.
WITH timed AS (
    SELECT rid, sid, run, is_sample,
           lag(rid) OVER (PARTITION BY coalesce(instrument, ''), if(instrument IS NULL, sid, NULL), clock
                          ORDER BY rid) AS other
    FROM runs WHERE clock IS NOT NULL
), differing AS (
    SELECT DISTINCT t.rid
    FROM timed t
    JOIN input_results a ON a.rid = t.rid
    JOIN input_results b ON b.rid = t.other
    JOIN compounds ca ON ca.cid = a.cid
    JOIN compounds cb ON cb.cid = b.cid AND cb.identity = ca.identity
    WHERE coalesce(a.area <> b.area, a.measured <> b.measured, a.reported <> b.reported,
                   a.recovery <> b.recovery)
)
SELECT t.rid, t.other,
       if(t.rid IN (FROM differing) OR (t.is_sample AND o.is_sample AND t.run <> o.run), 2, 1) AS injections
FROM timed t
LEFT JOIN runs o ON o.rid = t.other
