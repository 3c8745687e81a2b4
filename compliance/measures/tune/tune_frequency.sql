-- The tune before each run. Standards and blanks older than the first tune have theirs filed elsewhere.
SELECT q.* REPLACE (if(tuned, hours, NULL) AS hours, if(tuned, count, NULL) AS count),
       if(tuned, 'analyzed_at', 'tune') AS reason
FROM since_qc(tune, 'tune') q
JOIN (SELECT submission_id, bool_or(type = 'tune') AS tuned FROM runs GROUP BY submission_id) USING (submission_id)
WHERE type NOT IN ('tune', 'other') AND run_id NOT IN (FROM tuned_elsewhere)
