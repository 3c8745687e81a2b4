-- What was found of what was put in, for calibration checks and blank spikes.
SELECT rid, cid, recovery,
       CASE WHEN listed IS NULL THEN 'qc_row'
            WHEN concentration IS NULL THEN gap::VARCHAR ELSE 'nominal' END AS reason
FROM qc_peaks
WHERE rid IN (SELECT rid FROM runs WHERE type IN ('ccv', 'blank_spike'))
