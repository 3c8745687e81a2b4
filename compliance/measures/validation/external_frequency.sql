-- Calendar months from the latest external QC sample to each batch's last injection.
WITH external AS (SELECT submission_id, analyzed_at FROM runs WHERE type = 'external_qc' AND analyzed_at IS NOT NULL),
spans AS (
    SELECT b.run_id, b.last_injection, e.analyzed_at AS since,
           date_sub('month', e.analyzed_at, b.last_injection)::INTEGER AS whole
    FROM batches b
    ASOF LEFT JOIN external e ON e.submission_id = b.submission_id AND e.analyzed_at <= b.last_injection
)
SELECT run_id, if(last_injection IS NULL, 'analyzed_at', 'external_qc') AS reason,
       whole + hours(since + to_months(whole), last_injection)
             / hours(since + to_months(whole), since + to_months(whole + 1)) AS months
FROM spans
