-- A detected target's relative retention time against its curve's mean.
SELECT p.run_id, p.compound_id, abs(p.rrt - f.mean_rrt) AS rrt_shift,
       100 * rrt_shift / f.mean_rrt AS relative_shift,
       CASE WHEN r.curve IS NULL THEN 'curve' WHEN f.compound_id IS NULL THEN 'qc_row' ELSE 'rt' END AS reason
FROM peaks p
JOIN runs r USING (run_id)
LEFT JOIN fits f ON f.curve = r.curve AND f.compound_id = p.compound_id
WHERE p.is_sample AND p.is_target AND p.detected
