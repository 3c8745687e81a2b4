-- A detected target's retention time against the latest standard that has it.
WITH standards AS (
    SELECT iid, seq, cid, rt FROM input_results JOIN runs USING (rid)
    WHERE type IN ('ccv', 'calibration') AND rt > 0
), found AS (
    SELECT rid, iid, seq, cid, rt FROM peaks p JOIN runs USING (rid)
    WHERE p.is_sample AND is_target AND detected
)
SELECT p.rid, p.cid, 60 * abs(p.rt - s.rt) AS rt_shift, 'rt' AS reason
FROM found p
ASOF LEFT JOIN standards s ON s.iid = p.iid AND s.cid = p.cid AND s.seq < p.seq
