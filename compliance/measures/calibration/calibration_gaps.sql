-- One row is one level inside a curve's range that was excluded, or gave no peak, in every run at that
-- level; or a compound that has no such level.
WITH holes AS (
    SELECT curve, compound_id, min(run_id) AS run_id, nominal AS level, bool_or(points.exclude) AS excluded
    FROM points JOIN curve_runs USING (run_id) JOIN curve_compounds USING (curve, compound_id)
    WHERE nominal > lowest AND nominal < highest
    GROUP BY curve, compound_id, nominal
    HAVING NOT bool_or(counts)
)
SELECT coalesce(holes.run_id, curve_checks.run_id) AS run_id, compound_id, level, if(excluded, 'yes', 'no') AS excluded,
       CASE WHEN level IS NOT NULL THEN 1 WHEN basis IS NOT NULL AND levels > 0 THEN 0 END AS dropped,
       coalesce(gap, 'points') AS reason
FROM curve_checks
LEFT JOIN holes USING (curve, compound_id)
