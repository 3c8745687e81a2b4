-- Each reported result against the recomputed one; each reported non-detect against the MDL.
SELECT p.run_id, p.compound_id, p.reported, p.recomputed, p.last_digit, p.mdl,
       CASE WHEN NOT p.reported_nd THEN 'number' WHEN p.recomputed = 0 THEN 'no peak'
            ELSE 'non-detect' END AS reported_as,
       share_of_result(abs(p.reported - p.recomputed), p.reported, p.recomputed) AS difference,
       share_of_result(p.last_digit, p.reported, p.recomputed) AS one_digit,
       CASE WHEN p.reported_nd THEN p.recomputed END AS unreported,
       CASE WHEN p.reported IS NULL AND NOT p.reported_nd THEN 'reported'
            WHEN p.recomputed IS NULL THEN p.gap::VARCHAR END AS reason
FROM peaks p
JOIN runs r USING (run_id)
WHERE p.is_sample AND p.is_target
  -- A compound that was neither found nor reported needs no result.
  AND (p.reported IS NOT NULL OR p.reported_nd OR p.detected IS NOT false OR NOT r.has_reported)
UNION ALL BY NAME
SELECT run_id, 'sample_rows' AS reason FROM runs WHERE is_sample AND NOT has_targets
