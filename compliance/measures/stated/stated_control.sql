-- One row is one QC figure for which the laboratory states a range, with how far it lies outside. A
-- figure that fails the standard too has its finding already.
WITH by_standard AS (
    SELECT run_id, compound_id, bool_or(failed) AS failed, min(value) FILTER (figure = 'recovery') AS recovery,
           min(value) FILTER (figure = 'deviation') AS deviation
    FROM outcomes WHERE mz IS NULL GROUP BY run_id, compound_id
), figures AS (
    -- The recovery by the standard's formula is preferred, since it uses the sample's mass and the peak's area.
    SELECT own_ranges.*,
           CASE figure WHEN 'recovery' THEN coalesce(by_standard.recovery, value, peaks.recovery)
                       WHEN 'deviation' THEN coalesce(value, deviation) ELSE value END AS found
    FROM own_ranges
    LEFT JOIN by_standard USING (run_id, compound_id)
    LEFT JOIN (SELECT run_id, compound_id, recovery FROM peaks) peaks USING (run_id, compound_id)
    WHERE control IS NOT NULL AND has_range AND bounds <> 'non-detect' AND failed IS NOT true
)
SELECT run_id, compound_id, figure AS variant, cell, affected, control, found, if(figure = 'curve', 'curve', 'run') AS about,
       if(figure IN ('recovery', 'deviation'), ' %', coalesce(' ' || unit, '')) AS own_unit,
       round(greatest(least - found, found - most), 9) AS excess
FROM figures WHERE found IS NOT NULL
