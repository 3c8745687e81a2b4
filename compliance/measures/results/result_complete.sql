-- Whether each sample reports each target that the standard lists. A sum covers its parts.
WITH reported AS (
    SELECT DISTINCT run_id, unnest(list_append(c.covers, c.compound_id)) AS compound_id
    FROM peaks p JOIN compounds c USING (compound_id)
    WHERE p.is_sample AND (p.reported IS NOT NULL OR p.reported_nd)
)
SELECT r.run_id, c.compound_id, if(x.run_id IS NULL, 0, 1) AS listed
FROM runs r
JOIN compounds c ON c.submission_id = r.submission_id AND c.required AND c.role = 'target'
LEFT JOIN reported x ON x.run_id = r.run_id AND x.compound_id = c.compound_id
WHERE r.is_sample AND r.has_reported
UNION ALL BY NAME
SELECT run_id, 'reported' AS reason FROM runs WHERE is_sample AND NOT has_reported
