-- The tune before each run. Standards and blanks older than the first tune have theirs filed elsewhere.
SELECT q.* REPLACE (if(tuned, hours, NULL) AS hours, if(tuned, count, NULL) AS count),
       if(tuned, 'analyzed_at', 'tune') AS reason
FROM since_qc(tune, 'tune') q
JOIN (SELECT sid, bool_or(type = 'tune') AS tuned FROM runs GROUP BY sid) USING (sid)
WHERE type NOT IN ('tune', 'other') AND rid NOT IN (FROM tuned_elsewhere)
