-- A calibration check's concentration, beside the ends of its curve.
SELECT p.run_id, p.compound_id, if(f.lowest IS NULL, NULL, p.nominal) AS level, f.lowest, f.highest,
       if(p.nominal IS NULL, 'nominal', 'curve') AS reason
FROM qc_peaks p
JOIN runs r ON r.run_id = p.run_id AND r.type = 'ccv'
LEFT JOIN fits f ON f.curve = r.curve AND f.compound_id = p.compound_id
WHERE p.listed AND p.is_target
