-- What was found in each sample that was analysed without an extract.
SELECT p.run_id, p.compound_id, p.amount, p.gap::VARCHAR AS reason
FROM peaks p
JOIN runs r USING (run_id)
WHERE p.is_sample AND p.is_target AND r.aliquot IS NULL AND p.amount IS DISTINCT FROM 0
