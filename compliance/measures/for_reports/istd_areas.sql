-- One row is one internal standard in one run, as % of its curve's mean.
SELECT run_id, compound_id, 100 * area / mean_area AS of_curve
FROM istd_peaks JOIN runs USING (run_id) JOIN curve_istds USING (curve, compound_id)
WHERE type NOT IN ('tune', 'other') AND of_curve IS NOT NULL
