-- One row is one laboratory blank that was not done again, with the calibration check before it.
FROM since_qc(last_ccv, 'ccv')
WHERE type = 'lab_blank' AND run_id NOT IN (SELECT run_id FROM redone)
