-- One row is one batch, with how many of its QC figures have a range to be judged by. QC in a batch with
-- no samples counts for every batch of its submission.
WITH counts AS (
    SELECT submission_id, batch_id, min(runs.run_id) AS run_id, bool_or(is_sample) AS has_samples,
           -- A clean blank with no stated limit is not counted, or one such blank would pass a plain list of results.
           count(*) FILTER (has_range AND value IS NOT NULL AND (bounds <> 'non-detect' OR control IS NOT NULL)) AS own
    FROM runs LEFT JOIN own_ranges USING (run_id)
    GROUP BY submission_id, batch_id
)
SELECT run_id, 'no_figures' AS reason,
       nullif(if(has_samples, own, 0) + coalesce(sum(own) FILTER (NOT has_samples) OVER submission, 0), 0)::INTEGER AS figures
FROM counts
WINDOW submission AS (PARTITION BY submission_id)
QUALIFY has_samples OR NOT bool_or(has_samples) OVER submission
