-- One row is one internal standard of a calibration check against one reference that is at hand.
WITH compared AS (
    SELECT added.run_id, added.compound_id, runs.curve, own.area, own.rt, previous.area > 0 AS has_previous,
           unnest(['middle level', 'curve mean', 'previous check']) AS reference,
           unnest([middle_area, mean_area, previous.area]) AS reference_area,
           unnest([middle_rt, mean_rt, previous.rt]) AS reference_rt
    FROM added
    JOIN runs ON runs.run_id = added.run_id AND type = 'ccv'
    LEFT JOIN istd_peaks own ON own.run_id = added.run_id AND own.compound_id = added.compound_id
    LEFT JOIN curve_istds ON curve_istds.curve = runs.curve AND curve_istds.compound_id = added.compound_id
    LEFT JOIN istd_peaks previous ON previous.run_id = last_ccv AND previous.compound_id = added.compound_id
    WHERE role = 'istd'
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
