-- One row is one batch that has extracts, with its extract blanks; or one extract that showed nothing,
-- with whether the same sample has a low-level run.
WITH extracts AS (
    SELECT batch_id, list(run_id) AS affected FROM runs WHERE is_sample AND aliquot IS NOT NULL GROUP BY batch_id
)
SELECT batches.run_id, 'blank' AS step, 'batch' AS about, affected, 'not_shown' AS reason,
       CASE WHEN (submission_id, 'lab_blank') NOT IN (FROM unshown) THEN
           (SELECT count(*) FROM batch_qc
            WHERE batch_qc.batch_id = batches.batch_id AND type = 'lab_blank' AND aliquot IS NOT NULL) END AS count
FROM batches JOIN extracts USING (batch_id)
UNION ALL BY NAME
SELECT run_id, 'low-level rerun' AS step, 'sample_rows' AS reason,
       CASE WHEN has_targets THEN if(family IN (SELECT family FROM runs WHERE aliquot IS NULL), 1, 0) END AS count
FROM runs
WHERE type IN ('sample', 'rerun') AND aliquot IS NOT NULL
  AND run_id NOT IN (SELECT run_id FROM peaks WHERE is_target AND detected)
