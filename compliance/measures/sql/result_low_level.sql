-- What was found in each sample that was analysed without an extract.
SELECT p.rid, p.cid, p.amount, p.gap::VARCHAR AS reason
FROM peaks p
JOIN runs r USING (rid)
WHERE p.is_sample AND p.is_target AND r.aliquot IS NULL AND p.amount IS DISTINCT FROM 0
