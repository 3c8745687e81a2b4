-- One row is one peak in a sample, with its retention time against the scatter of its curve's standards.
WITH windows AS (
    SELECT curve, compound_id, avg(rt) AS mean_rt, 60 * stddev_samp(rt) AS spread
    FROM points JOIN curve_runs USING (run_id)
    WHERE counts
    GROUP BY curve, compound_id
)
SELECT run_id, compound_id, excuse, spread,
       -- The mean of equal times can differ from them in its last binary digit.
       CASE WHEN spread IS NOT NULL THEN if(abs(rt - mean_rt) < 1e-9, 0, 60 * abs(rt - mean_rt)) END AS window_shift,
       if(curve IS NULL, 'curve', 'rt') AS reason
FROM identifications
LEFT JOIN windows USING (curve, compound_id)
WHERE excuse IS NULL OR window_shift IS NOT NULL
