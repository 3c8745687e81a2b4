-- One row is one peak in a sample, with its relative retention time against its curve's. That is the
-- curve's mean, or the middle level's where the standard asks for it and the input gives it.
WITH middles AS (
    SELECT curve, compound_id, avg(rrt) AS middle_rrt
    FROM points JOIN curve_levels USING (run_id)
    WHERE is_middle AND counts AND setting().identity_reference = 'middle_level'
    GROUP BY curve, compound_id
)
SELECT run_id, compound_id, excuse, abs(rrt - coalesce(middle_rrt, mean_rrt)) AS rrt_shift,
       100 * rrt_shift / coalesce(middle_rrt, mean_rrt) AS relative_shift,
       CASE WHEN curve IS NULL THEN 'curve' WHEN fit IS NULL THEN 'qc_row' ELSE 'rt' END AS reason
FROM identifications
LEFT JOIN fits USING (curve, compound_id)
LEFT JOIN middles USING (curve, compound_id)
WHERE excuse IS NULL OR rrt_shift IS NOT NULL
