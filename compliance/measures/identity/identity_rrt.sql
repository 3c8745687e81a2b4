-- One row is one peak in a sample, with its relative retention time against its curve's mean.
SELECT run_id, compound_id, excuse, abs(rrt - mean_rrt) AS rrt_shift, 100 * rrt_shift / mean_rrt AS relative_shift,
       CASE WHEN curve IS NULL THEN 'curve' WHEN fit IS NULL THEN 'qc_row' ELSE 'rt' END AS reason
FROM identifications
LEFT JOIN fits USING (curve, compound_id)
WHERE excuse IS NULL OR rrt_shift IS NOT NULL
