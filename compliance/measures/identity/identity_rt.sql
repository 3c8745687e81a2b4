-- One row is one peak in a sample, with its retention time against the latest standard that has it.
WITH in_standards AS (
    SELECT instrument_id, ordinal, compound_id, rt FROM input_results JOIN runs USING (run_id)
    WHERE type IN ('ccv', 'calibration') AND rt > 0
)
SELECT run_id, sample.compound_id, excuse, 60 * abs(sample.rt - standard.rt) AS rt_shift, 'rt' AS reason
FROM identifications sample
ASOF LEFT JOIN in_standards standard
  ON standard.instrument_id = sample.instrument_id AND standard.compound_id = sample.compound_id
 AND standard.ordinal < sample.ordinal
WHERE excuse IS NULL OR rt_shift IS NOT NULL
