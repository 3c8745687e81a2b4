-- A later rerun of the sample passes this rule in full.
WITH passing AS (SELECT run_id FROM outcomes GROUP BY run_id HAVING bool_and(passed))
SELECT DISTINCT r.run_id
FROM runs r
JOIN runs again ON again.family = r.family AND again.type = 'rerun' AND again.run_id <> r.run_id
WHERE again.run_id IN (FROM passing) AND (r.type <> 'rerun' OR again.seq > r.seq)
