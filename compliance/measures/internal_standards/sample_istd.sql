-- A sample's internal standards against the day's calibration check, else the curve's mean.
SELECT a.run_id, a.compound_id,
       coalesce(nullif(v.area, 0), k.mean_area) AS reference_area,
       if(i.area = 0, 0, 100 * i.area / reference_area) AS area_ratio,
       60 * abs(i.rt - coalesce(v.rt, k.mean_rt)) AS rt_shift,
       if(v.area > 0, NULL, 'curve') AS variant,
       CASE WHEN i.area IS NULL THEN 'istd' WHEN reference_area IS NULL THEN 'istd_reference'
            ELSE 'rt' END AS reason
FROM added a
JOIN runs r ON r.run_id = a.run_id AND r.is_sample
LEFT JOIN istd_peaks i ON i.run_id = a.run_id AND i.compound_id = a.compound_id
LEFT JOIN istd_peaks v ON v.run_id = r.reference_ccv AND v.compound_id = a.compound_id
LEFT JOIN curve_istds k ON k.curve = r.curve AND k.compound_id = a.compound_id
WHERE a.role = 'istd'
