-- One row is one compound in one curve, with how well it fits. A curve with a point that cannot be
-- computed is judged only on what the laboratory states.
SELECT run_id, compound_id, fit, standard, rsd, r, r2, rse,
       if(fit = 'average', computed_rsd, computed_r) IS NULL AS stated,
       CASE WHEN NOT stated THEN outlier END AS cell_run_id,
       CASE WHEN NOT stated THEN 'results.' || basis WHEN fit = 'average' THEN 'curves.rsd'
            WHEN summary.r IS NULL THEN 'curves.r2' ELSE 'curves.r' END AS cell,
       coalesce(gap, 'points') AS reason,
       if(fell_back, 'fell_back', NULL) AS caution
FROM curve_checks
