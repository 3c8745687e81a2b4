-- One row is one failure or gap in a tune that follows a curve and comes before no standard.
SELECT doubt
FROM doubts JOIN runs USING (run_id)
WHERE type = 'tune' AND curve_end < ordinal AND NOT unordered
  AND run_id NOT IN (SELECT tune FROM runs WHERE type = 'calibration' AND tune IS NOT NULL)
