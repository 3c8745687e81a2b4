-- The digits of each reported number, counted in the reporting unit.
SELECT p.rid, p.cid, p.reported, p.figures, p.least_figures,
       CASE WHEN p.place IS NOT NULL THEN not_negative(-p.place) END AS decimals,
       if(p.general, 'general_format', NULL) AS excuse_if_low,
       'decimal_unit' AS reason
FROM input_results p
WHERE p.reported IS NOT NULL
  AND p.rid IN (SELECT rid FROM runs WHERE is_sample)
  AND p.cid IN (SELECT cid FROM compounds WHERE role IN ('target', 'total'))
UNION ALL BY NAME
SELECT rid, 'reported' AS reason FROM runs WHERE is_sample AND NOT has_reported
