-- What was found of what was put in, for calibration checks and blank spikes.
SELECT run_id, compound_id, recovery,
       CASE WHEN listed IS NULL THEN 'qc_row'
            WHEN concentration IS NULL THEN gap::VARCHAR ELSE 'nominal' END AS reason
FROM qc_peaks
WHERE run_id IN (SELECT run_id FROM runs WHERE type IN ('ccv', 'blank_spike'))
