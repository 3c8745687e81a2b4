-- One row is one peak that is reported as not detected and fails identification.
SELECT DISTINCT run_id, compound_id
FROM (FROM by_time UNION ALL FROM by_ions)
JOIN peaks USING (run_id, compound_id)
WHERE failed AND is_error AND reported_nd
