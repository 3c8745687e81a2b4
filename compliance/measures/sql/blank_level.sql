-- Each blank in the reporting unit. One that shows a compound is set against every sample it
-- serves; a clean one needs only one row.
WITH blanks AS (
    SELECT p.rid, p.cid, c.limit, c.mdl * r.mdl_scale AS mdl, c.loq * r.mdl_scale AS loq,
           -- What the laboratory reports in a blank counts, even with no peak to show for it.
           if(p.amount = 0 AND p.reported > 0, p.reported, p.amount) AS found,
           if(p.listed, p.gap::VARCHAR, 'qc_row') AS reason
    FROM qc_peaks p
    JOIN runs r ON r.rid = p.rid
     AND r.type IN ('lab_blank', 'field_blank', 'trip_blank', 'canister_blank')
    LEFT JOIN compounds c ON c.cid = p.cid
    WHERE coalesce(c.role = 'target', true)
), served AS (
    SELECT b.rid, b.cid, x.sample AS affected, if(s.reported_nd OR s.rid IS NULL, 0, s.amount) AS sample
    FROM blanks b
    JOIN reaches x ON x.rid = b.rid
    LEFT JOIN peaks s ON s.rid = x.sample AND s.cid = b.cid
    WHERE b.found > 0
)
SELECT b.*, affected, if(affected IS NULL, 0, sample) AS sample
FROM blanks b
LEFT JOIN served USING (rid, cid)
