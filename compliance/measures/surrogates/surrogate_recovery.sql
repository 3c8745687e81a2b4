-- One row is one surrogate's recovery in one sample. A report may give only the lowest and the
-- highest, which are then judged in place of the samples that have no figure of their own.
WITH summaries AS (
    SELECT run_id, compound_id, recovery, stated, batch_id
    FROM peaks JOIN runs USING (run_id)
    WHERE type = 'summary' AND NOT is_target AND recovery IS NOT NULL
)
SELECT run_id, compound_id, recovery, stated, gap AS reason
FROM surrogates JOIN runs USING (run_id)
WHERE is_sample AND (recovery IS NOT NULL OR compound_id IS NULL
                     OR (batch_id, compound_id) NOT IN (SELECT batch_id, compound_id FROM summaries))
UNION ALL BY NAME
SELECT * EXCLUDE (batch_id) FROM summaries
