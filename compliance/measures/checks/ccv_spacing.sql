-- One row is one sample, with its place among the samples since the latest check or curve. Where the
-- input gives no order, a batch's samples are taken to be spread evenly over its checks.
WITH checks AS (
    SELECT batch_id, count(*) AS checks FROM runs WHERE type = 'ccv' GROUP BY batch_id
)
SELECT run_id,
       if(unordered, ceil(count(*) OVER (PARTITION BY batch_id) / coalesce(checks, 1)),
          row_number() OVER (PARTITION BY instrument_id, ccv, curve_end ORDER BY ordinal)) AS place,
       if(unordered AND checks IS NULL, 1, NULL) AS place_from, 'not_shown' AS doubt
FROM runs LEFT JOIN checks USING (batch_id)
WHERE type = 'sample'
