-- One row is one compound in one curve that has an LOQ, beside the curve's lowest level.
SELECT run_id, compound_id, lowest, loq / to_reporting AS loq, 'nominal' AS reason,
       -- If the laboratory counts more levels than it shows, a hidden one may be the lowest.
       if(summary.levels > levels, 0, NULL) AS lowest_from
FROM curve_checks JOIN compounds USING (compound_id)
WHERE loq IS NOT NULL AND curve_checks.fit IS NOT NULL
