-- Levels inside a curve's range that were excluded, or gave no peak, in every run at that level.
WITH gaps AS (
    SELECT curve, compound_id, min(run_id) AS run_id, nominal AS level
    FROM points JOIN curve_compounds USING (curve, compound_id)
    WHERE nominal > lowest AND nominal < highest
    GROUP BY curve, compound_id, nominal
    HAVING NOT bool_or(counts)
)
SELECT coalesce(g.run_id, k.run_id) AS run_id, k.compound_id, g.level,
       CASE WHEN g.run_id IS NOT NULL THEN 1 WHEN k.levels > 0 THEN 0 END AS dropped,
       coalesce(k.gap, 'points') AS reason
FROM curve_checks k
LEFT JOIN gaps g USING (curve, compound_id)
