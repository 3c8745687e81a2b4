-- The calibration check before each laboratory blank that was not done again.
SELECT *, 'analyzed_at' AS reason
FROM since_qc(last_ccv, 'ccv')
WHERE type = 'lab_blank' AND run_id NOT IN (FROM redone)
