-- One row is one calibration point with its curve's fit.
SELECT curve, run_id, compound_id, nominal, x, y, used, fit, c0, c1, c2, rsd, r,
       100 * if(fits.basis = 'measured', y, curve_x(y, c0, c1, c2)) / x - 100 AS residual
FROM points JOIN curve_runs USING (run_id) JOIN fits USING (curve, compound_id)
WHERE x > 0 AND y IS NOT NULL
