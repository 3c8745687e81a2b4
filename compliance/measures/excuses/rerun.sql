-- A later rerun of the sample passes this rule in full.
WITH passing AS (SELECT rid FROM outcomes GROUP BY rid HAVING bool_and(passed))
SELECT DISTINCT r.rid
FROM runs r
JOIN runs again ON again.family = r.family AND again.type = 'rerun' AND again.rid <> r.rid
WHERE again.rid IN (FROM passing) AND (r.type <> 'rerun' OR again.seq > r.seq)
