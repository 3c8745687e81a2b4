-- One row is the lowest standard of one compound, read back through its own curve.
WITH standards_used AS (
    SELECT curve, compound_id, run_id, nominal, x, y FROM points JOIN curve_runs USING (run_id) WHERE used
)
SELECT coalesce(point.run_id, curves.run_id) AS run_id, curves.compound_id, fit, 'results.' || basis AS cell,
       100 * if(basis = 'measured', y, curve_x(y, c0, c1, c2)) / x AS recovery,
       coalesce(gap, 'points') AS reason
FROM curve_checks curves
LEFT JOIN standards_used point
       ON point.curve = curves.curve AND point.compound_id = curves.compound_id AND nominal = lowest
