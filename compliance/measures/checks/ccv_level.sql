-- One row is one target of a calibration check, with its concentration beside the ends of its curve.
SELECT qc_peaks.run_id, qc_peaks.compound_id, if(lowest IS NULL, NULL, nominal) AS level, lowest, highest,
       if(nominal IS NULL, 'nominal', 'curve') AS reason
FROM qc_peaks
JOIN runs USING (run_id)
LEFT JOIN fits ON fits.curve = runs.curve AND fits.compound_id = qc_peaks.compound_id
WHERE qc_peaks.type = 'ccv' AND listed AND is_target
