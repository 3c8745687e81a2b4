-- Whether a run shares its time and instrument with a different injection. One injection filed
-- under two roles, or in two submissions, has the same values in both. Across submissions only
-- an instrument with a name is known to be the same one.
WITH timed AS (
    SELECT run_id, submission_id, run, is_sample,
           lag(run_id) OVER (PARTITION BY coalesce(instrument, ''), if(instrument IS NULL, submission_id, NULL), clock
                          ORDER BY run_id) AS other
    FROM runs WHERE clock IS NOT NULL
), differing AS (
    SELECT DISTINCT t.run_id
    FROM timed t
    JOIN input_results a ON a.run_id = t.run_id
    JOIN input_results b ON b.run_id = t.other
    JOIN compounds ca ON ca.compound_id = a.compound_id
    JOIN compounds cb ON cb.compound_id = b.compound_id AND cb.identity = ca.identity
    WHERE coalesce(a.area <> b.area, a.measured <> b.measured, a.reported <> b.reported,
                   a.recovery <> b.recovery)
)
SELECT t.run_id, t.other,
       if(t.run_id IN (FROM differing) OR (t.is_sample AND o.is_sample AND t.run <> o.run), 2, 1) AS injections
FROM timed t
LEFT JOIN runs o ON o.run_id = t.other
