-- One row is one internal standard of a sample against the day's calibration check, else the curve's mean.
SELECT added.run_id, added.compound_id,
       coalesce(nullif(checked.area, 0), mean_area) AS reference_area,
       if(own.area = 0, 0, 100 * own.area / reference_area) AS area_ratio,
       100 * own.area / coalesce(middle_area, mean_area) AS curve_ratio,
       60 * abs(own.rt - coalesce(checked.rt, mean_rt)) AS rt_shift,
       if(checked.area > 0, NULL, 'curve') AS variant,
       CASE WHEN own.area IS NULL THEN 'istd' WHEN reference_area IS NULL THEN 'istd_reference' ELSE 'rt' END AS reason
FROM added
JOIN runs ON runs.run_id = added.run_id AND is_sample
LEFT JOIN istd_peaks own ON own.run_id = added.run_id AND own.compound_id = added.compound_id
LEFT JOIN istd_peaks checked ON checked.run_id = reference_ccv AND checked.compound_id = added.compound_id
LEFT JOIN curve_istds ON curve_istds.curve = runs.curve AND curve_istds.compound_id = added.compound_id
WHERE role = 'istd'
