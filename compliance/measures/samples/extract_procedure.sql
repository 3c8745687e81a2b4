-- For batches with extracts, their extract blanks; for extracts that showed nothing, the
-- low-level runs of the same sample.
SELECT run_id, 'blank' AS step, 'batch' AS about, extract_blanks AS count, extracts AS affected
FROM batches WHERE len(extracts) > 0
UNION ALL BY NAME
SELECT r.run_id, 'low-level rerun' AS step, 'sample_rows' AS reason,
       CASE WHEN r.has_targets
            THEN if(r.family IN (SELECT family FROM runs WHERE aliquot IS NULL), 1, 0) END AS count
FROM runs r
WHERE r.type IN ('sample', 'rerun') AND r.aliquot IS NOT NULL
  AND r.run_id NOT IN (SELECT run_id FROM peaks WHERE is_target AND detected)
