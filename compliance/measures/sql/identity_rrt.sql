-- A detected target's relative retention time against its curve's mean.
SELECT p.rid, p.cid, abs(p.rrt - f.mean_rrt) AS rrt_shift,
       100 * rrt_shift / f.mean_rrt AS relative_shift,
       CASE WHEN r.curve IS NULL THEN 'curve' WHEN f.cid IS NULL THEN 'qc_row' ELSE 'rt' END AS reason
FROM peaks p
JOIN runs r USING (rid)
LEFT JOIN fits f ON f.curve = r.curve AND f.cid = p.cid
WHERE p.is_sample AND p.is_target AND p.detected
