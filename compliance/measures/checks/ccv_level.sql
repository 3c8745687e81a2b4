-- One row is one target of a calibration check, with its concentration beside the ends and the middle of
-- its curve. An even number of levels has two in the middle, and a check at or between them is at the middle.
WITH middles AS (
    SELECT curve, compound_id, list_sort(list(DISTINCT nominal)) AS levels,
           levels[(len(levels) + 1) // 2] AS lower_middle, levels[len(levels) // 2 + 1] AS upper_middle
    FROM points JOIN curve_runs USING (run_id)
    WHERE nominal > 0
    GROUP BY curve, compound_id
)
SELECT qc_peaks.run_id, qc_peaks.compound_id, if(lowest IS NULL, NULL, nominal) AS level, lowest, highest,
       CASE WHEN nominal < lower_middle THEN lower_middle WHEN nominal > upper_middle THEN upper_middle
            WHEN upper_middle IS NOT NULL THEN nominal END AS middle,
       if(nominal IS NULL, 'nominal', 'curve') AS reason
FROM qc_peaks
JOIN runs USING (run_id)
LEFT JOIN fits ON fits.curve = runs.curve AND fits.compound_id = qc_peaks.compound_id
LEFT JOIN middles ON middles.curve = runs.curve AND middles.compound_id = qc_peaks.compound_id
WHERE qc_peaks.type = 'ccv' AND listed AND is_target
