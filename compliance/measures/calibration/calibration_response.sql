-- The mean relative response factor, beside the least that the analyte table allows.
SELECT k.run_id, k.compound_id, k.standard, c.min_rrf,
       if(k.compound_id IS NULL, NULL, if(c.min_rrf IS NULL, 'no', 'yes')) AS has_minimum,
       if(gap IS NULL AND istd_nominal IS NOT NULL, mean_rrf, NULL) AS mean_rrf,
       coalesce(gap, if(mean_rrf IS NULL, 'points', 'istd_nominal')) AS reason
FROM curve_checks k
LEFT JOIN compounds c USING (compound_id)
