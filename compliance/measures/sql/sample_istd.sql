-- A sample's internal standards against the day's calibration check, else the curve's mean.
SELECT a.rid, a.cid,
       coalesce(nullif(v.area, 0), k.mean_area) AS reference_area,
       if(i.area = 0, 0, 100 * i.area / reference_area) AS area_ratio,
       60 * abs(i.rt - coalesce(v.rt, k.mean_rt)) AS rt_shift,
       if(v.area > 0, NULL, 'curve') AS variant,
       CASE WHEN i.area IS NULL THEN 'istd' WHEN reference_area IS NULL THEN 'istd_reference'
            ELSE 'rt' END AS reason
FROM added a
JOIN runs r ON r.rid = a.rid AND r.is_sample
LEFT JOIN istd_peaks i ON i.rid = a.rid AND i.cid = a.cid
LEFT JOIN istd_peaks v ON v.rid = r.reference_ccv AND v.cid = a.cid
LEFT JOIN curve_istds k ON k.curve = r.curve AND k.cid = a.cid
WHERE a.role = 'istd'
