-- The digits of each reported number, counted in the reporting unit.
SELECT p.run_id, p.compound_id, p.reported, p.figures, p.least_figures,
       CASE WHEN p.place IS NOT NULL THEN not_negative(-p.place) END AS decimals,
       if(p.general, 'general_format', NULL) AS excuse_if_low,
       'decimal_unit' AS reason
FROM input_results p
WHERE p.reported IS NOT NULL
  AND p.run_id IN (SELECT run_id FROM runs WHERE is_sample)
  AND p.compound_id IN (SELECT compound_id FROM compounds WHERE role IN ('target', 'total'))
UNION ALL BY NAME
SELECT run_id, 'reported' AS reason FROM runs WHERE is_sample AND NOT has_reported
