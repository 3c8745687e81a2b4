-- A calibration check's internal standards against each reference that is at hand.
WITH compared AS (
    SELECT a.run_id, a.compound_id, r.curve, i.area, i.rt, last.area > 0 AS has_previous,
           unnest(['middle level', 'curve mean', 'previous check']) AS reference,
           unnest([k.middle_area, k.mean_area, last.area]) AS reference_area,
           unnest([k.middle_rt, k.mean_rt, last.rt]) AS reference_rt
    FROM added a
    JOIN runs r ON r.run_id = a.run_id AND r.type = 'ccv'
    LEFT JOIN istd_peaks i ON i.run_id = a.run_id AND i.compound_id = a.compound_id
    LEFT JOIN curve_istds k ON k.curve = r.curve AND k.compound_id = a.compound_id
    LEFT JOIN istd_peaks last ON last.run_id = r.last_ccv AND last.compound_id = a.compound_id
    WHERE a.role = 'istd'
)
SELECT run_id, compound_id, reference, reference AS variant,
       if(area = 0, 0, 100 * area / reference_area) AS area_ratio,
       60 * abs(rt - reference_rt) AS rt_shift,
       CASE WHEN area IS NULL THEN 'istd' WHEN curve IS NULL THEN 'curve'
            WHEN reference_area IS NULL THEN 'istd_reference' ELSE 'rt' END AS reason
FROM compared
WHERE CASE reference
    WHEN 'previous check' THEN has_previous
    WHEN 'curve mean' THEN reference_area IS NOT NULL OR has_previous IS NOT true
    ELSE true END
