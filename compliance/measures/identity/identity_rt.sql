-- One row is one peak in a sample, with its retention time against the latest standard that has it,
-- and the same less the shift of its internal standard.
WITH in_standards AS (
    SELECT instrument_id, ordinal, result.compound_id, result.rt, standard.rt AS istd_rt
    FROM input_results result
    JOIN runs USING (run_id)
    JOIN compounds USING (compound_id)
    LEFT JOIN istd_peaks standard ON standard.run_id = result.run_id AND standard.compound_id = compounds.istd
    WHERE type IN ('ccv', 'calibration') AND result.rt > 0
)
SELECT run_id, sample.compound_id, excuse, 60 * abs(sample.rt - standard.rt) AS rt_shift,
       60 * abs(sample.rt - standard.rt - (sample.rt / sample.rrt - istd_rt)) AS net_shift, 'rt' AS reason
FROM identifications sample
ASOF LEFT JOIN in_standards standard
  ON standard.instrument_id = sample.instrument_id AND standard.compound_id = sample.compound_id
 AND standard.ordinal < sample.ordinal
WHERE excuse IS NULL OR rt_shift IS NOT NULL
