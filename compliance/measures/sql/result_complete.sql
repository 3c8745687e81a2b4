-- Whether each sample reports each target that the standard lists. A sum covers its parts.
WITH reported AS (
    SELECT DISTINCT rid, unnest(list_append(c.covers, c.cid)) AS cid
    FROM peaks p JOIN compounds c USING (cid)
    WHERE p.is_sample AND (p.reported IS NOT NULL OR p.reported_nd)
)
SELECT r.rid, c.cid, if(x.rid IS NULL, 0, 1) AS listed
FROM runs r
JOIN compounds c ON c.sid = r.sid AND c.required AND c.role = 'target'
LEFT JOIN reported x ON x.rid = r.rid AND x.cid = c.cid
WHERE r.is_sample AND r.has_reported
UNION ALL BY NAME
SELECT rid, 'reported' AS reason FROM runs WHERE is_sample AND NOT has_reported
