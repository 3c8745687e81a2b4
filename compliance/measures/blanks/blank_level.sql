-- Each blank in the reporting unit. One that shows a compound is set against every sample it
-- serves; a clean one needs only one row.
WITH blanks AS (
    SELECT p.run_id, p.compound_id, c.limit, c.mdl * r.mdl_scale AS mdl, c.loq * r.mdl_scale AS loq,
           -- What the laboratory reports in a blank counts, even with no peak to show for it.
           if(p.amount = 0 AND p.reported > 0, p.reported, p.amount) AS found,
           if(p.listed, p.gap::VARCHAR, 'qc_row') AS reason
    FROM qc_peaks p
    JOIN runs r ON r.run_id = p.run_id
     AND r.type IN ('lab_blank', 'field_blank', 'trip_blank', 'canister_blank')
    LEFT JOIN compounds c ON c.compound_id = p.compound_id
    WHERE coalesce(c.role = 'target', true)
), served AS (
    SELECT b.run_id, b.compound_id, x.sample AS affected, if(s.reported_nd OR s.run_id IS NULL, 0, s.amount) AS sample
    FROM blanks b
    JOIN reaches x ON x.run_id = b.run_id
    LEFT JOIN peaks s ON s.run_id = x.sample AND s.compound_id = b.compound_id
    WHERE b.found > 0
)
SELECT b.*, affected, if(affected IS NULL, 0, sample) AS sample
FROM blanks b
LEFT JOIN served USING (run_id, compound_id)
