-- A detected target's retention time against the latest standard that has it.
WITH standards AS (
    SELECT instrument_id, seq, compound_id, rt FROM input_results JOIN runs USING (run_id)
    WHERE type IN ('ccv', 'calibration') AND rt > 0
), found AS (
    SELECT run_id, instrument_id, seq, compound_id, rt FROM peaks p JOIN runs USING (run_id)
    WHERE p.is_sample AND is_target AND detected
)
SELECT p.run_id, p.compound_id, 60 * abs(p.rt - s.rt) AS rt_shift, 'rt' AS reason
FROM found p
ASOF LEFT JOIN standards s ON s.instrument_id = p.instrument_id AND s.compound_id = p.compound_id AND s.seq < p.seq
