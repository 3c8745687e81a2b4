-- One row is one batch, with the calendar months from the latest external QC sample to its last injection.
WITH external AS (
    SELECT submission_id, analyzed_at FROM runs WHERE type = 'external_qc' AND analyzed_at IS NOT NULL
), spans AS (
    SELECT run_id, last_injection, analyzed_at AS since, date_sub('month', analyzed_at, last_injection)::INTEGER AS whole
    FROM batches
    ASOF LEFT JOIN external ON external.submission_id = batches.submission_id AND analyzed_at <= last_injection
)
SELECT run_id, if(last_injection IS NULL, 'analyzed_at', 'external_qc') AS reason,
       whole + hours(since + to_months(whole), last_injection)
             / hours(since + to_months(whole), since + to_months(whole + 1)) AS months
FROM spans
