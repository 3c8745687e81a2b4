-- One row is one compound in one curve, with its mean relative response factor beside the least that
-- the standard's table allows.
SELECT run_id, compound_id, standard, min_rrf,
       if(compound_id IS NULL, NULL, if(min_rrf IS NULL, 'no', 'yes')) AS has_minimum,
       coalesce(curves.mean_rrf, summary.rrf) AS mean_rrf,
       curves.mean_rrf IS NULL AS stated, if(stated, 'curves.rrf', 'results.' || basis) AS cell,
       coalesce(gap, CASE WHEN basis = 'measured' THEN 'curve_figure' WHEN c1 IS NULL THEN 'points'
                          ELSE 'istd_nominal' END) AS reason
FROM curve_checks curves
LEFT JOIN compounds USING (compound_id)
