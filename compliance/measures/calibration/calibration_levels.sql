-- One row is one compound in one curve, with its levels above zero that gave a peak and were not excluded.
SELECT run_id, compound_id, fit, if(lacks_nominal, NULL, levels) AS levels,
       basis IS NULL AS stated, if(stated, 'curves.levels', NULL) AS cell,
       if(lacks_nominal, 'nominal', gap) AS reason
FROM curve_checks
