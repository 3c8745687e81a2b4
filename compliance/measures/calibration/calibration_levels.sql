-- One row is one compound in one curve, with its levels above zero that gave a peak and were not excluded.
-- Software shows no amount for a level that reads back below zero, so its own count may be the higher.
-- A quadratic needs more levels, but not where the readings may have matched it by chance.
SELECT run_id, compound_id, if(fit = 'quadratic' AND shape_in_doubt, 'linear', fit) AS fit,
       basis IS NULL OR coalesce(basis = 'measured' AND summary.levels > levels, false) AS stated,
       if(lacks_nominal, NULL, if(stated, summary.levels, levels)) AS levels,
       if(stated, 'curves.levels', NULL) AS cell, if(lacks_nominal, 'nominal', gap) AS reason
FROM curve_checks
