-- Levels above zero that gave a peak and were not excluded.
SELECT run_id, compound_id, fit, if(lacks_nominal, NULL, levels) AS levels,
       if(lacks_nominal, 'nominal', gap) AS reason
FROM curve_checks
