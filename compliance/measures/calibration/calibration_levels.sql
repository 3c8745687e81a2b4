-- One row is one compound in one curve, with its levels above zero that gave a peak and were not excluded.
-- Software shows no amount for a level that reads back below zero, so its own count may be the higher.
SELECT run_id, compound_id, fit, basis IS NULL OR coalesce(basis = 'measured' AND summary.levels > levels, false) AS stated,
       if(lacks_nominal, NULL, if(stated, summary.levels, levels)) AS levels,
       if(stated, 'curves.levels', NULL) AS cell, if(lacks_nominal, 'nominal', gap) AS reason
FROM curve_checks
