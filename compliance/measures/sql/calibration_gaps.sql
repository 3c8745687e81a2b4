-- Levels inside a curve's range that were excluded, or gave no peak, in every run at that level.
WITH gaps AS (
    SELECT curve, cid, min(rid) AS rid, nominal AS level
    FROM points JOIN curve_compounds USING (curve, cid)
    WHERE nominal > lowest AND nominal < highest
    GROUP BY curve, cid, nominal
    HAVING NOT bool_or(counts)
)
SELECT coalesce(g.rid, k.rid) AS rid, k.cid, g.level,
       CASE WHEN g.rid IS NOT NULL THEN 1 WHEN k.levels > 0 THEN 0 END AS dropped,
       coalesce(k.gap, 'points') AS reason
FROM curve_checks k
LEFT JOIN gaps g USING (curve, cid)
