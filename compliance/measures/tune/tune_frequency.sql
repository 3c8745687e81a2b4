-- One row is one run with the tune before it. Runs whose tune is filed elsewhere are left out: standards
-- and blanks that are older than the first tune, and a method verification's replicates that give no
-- time.
WITH tuned AS (SELECT submission_id, bool_or(type = 'tune') AS has_tune FROM runs GROUP BY submission_id)
SELECT * REPLACE (if(has_tune, hours, NULL) AS hours, if(has_tune, count, NULL) AS count,
                  if(has_tune, reason, 'tune') AS reason)
FROM since_qc(tune, 'tune')
JOIN tuned USING (submission_id)
WHERE type NOT IN ('tune', 'other', 'summary') AND run_id NOT IN (FROM tuned_elsewhere)
  AND run_id NOT IN (SELECT run_id FROM runs WHERE type IN ('precision', 'mdl') AND analyzed_at IS NULL
                     AND submission_id IN (SELECT submission_id FROM runs WHERE is_sample))
