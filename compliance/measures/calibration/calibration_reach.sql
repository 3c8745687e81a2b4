-- One row is one compound in one curve that has an LOQ, beside the curve's lowest level.
SELECT run_id, compound_id, lowest, loq / to_reporting AS loq, 'nominal' AS reason,
       -- A level that the laboratory counts and does not show may be a lower one.
       if(summary.levels > levels, 0, NULL) AS lowest_from
FROM curve_checks JOIN compounds USING (compound_id)
WHERE loq IS NOT NULL AND curve_checks.fit IS NOT NULL
