-- How well each curve fits. A curve with a point that cannot be computed is not judged.
SELECT run_id, compound_id, fit, standard, outlier AS cell_run_id,
       if(gap IS NULL, rsd, NULL) AS rsd, if(gap IS NULL, r, NULL) AS r,
       coalesce(gap, 'points') AS reason,
       if(fell_back, 'fell_back', NULL) AS caution
FROM curve_checks
