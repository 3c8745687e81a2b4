-- Calendar months from the latest external QC sample to each batch's last injection.
WITH external AS (SELECT sid, analyzed_at FROM runs WHERE type = 'external_qc' AND analyzed_at IS NOT NULL),
spans AS (
    SELECT b.rid, b.last_injection, e.analyzed_at AS since,
           date_sub('month', e.analyzed_at, b.last_injection)::INTEGER AS whole
    FROM batches b
    ASOF LEFT JOIN external e ON e.sid = b.sid AND e.analyzed_at <= b.last_injection
)
SELECT rid, if(last_injection IS NULL, 'analyzed_at', 'external_qc') AS reason,
       whole + hours(since + to_months(whole), last_injection)
             / hours(since + to_months(whole), since + to_months(whole + 1)) AS months
FROM spans
