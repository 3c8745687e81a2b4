-- One row is one number reported for a sample, with its digits counted in the reporting unit.
WITH reporting AS (
    -- A report's matrix spikes are left out, since their amounts are shown only to derive a recovery.
    SELECT run_id, has_reported FROM runs WHERE is_sample AND (for_client OR (has_reported AND NOT in_report))
)
SELECT run_id, compound_id, reported, figures, least_figures, not_negative(-place) AS decimals,
       if(general, 'general_format', NULL) AS excuse_if_low, 'decimal_unit' AS reason
FROM input_results
WHERE reported IS NOT NULL AND NOT over_range
  AND run_id IN (SELECT run_id FROM reporting)
  AND compound_id IN (SELECT compound_id FROM compounds WHERE role IN ('target', 'total'))
UNION ALL BY NAME
SELECT run_id, 'reported' AS reason FROM reporting WHERE NOT has_reported
