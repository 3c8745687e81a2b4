-- One row is one internal standard in any run, against the day's calibration check, else the curve's mean.
SELECT own.run_id, own.compound_id,
       100 * own.area / coalesce(if(type IN ('calibration', 'ccv'), NULL, nullif(checked.area, 0)), mean_area) AS area_ratio
FROM istd_peaks own
JOIN runs USING (run_id)
LEFT JOIN istd_peaks checked ON checked.run_id = reference_ccv AND checked.compound_id = own.compound_id
LEFT JOIN curve_istds ON curve_istds.curve = runs.curve AND curve_istds.compound_id = own.compound_id
WHERE type NOT IN ('tune', 'other') AND area_ratio IS NOT NULL
