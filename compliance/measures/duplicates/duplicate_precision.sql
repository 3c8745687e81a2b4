-- A duplicate against its sample, on reported results where given. A lone non-detect counts as
-- half the MDL; two are not compared.
WITH compared AS (
    SELECT run_id, compound_id, parent, own.detected AS own_found, original.detected AS original_found,
           CASE WHEN NOT own.detected THEN own.mdl / 2
                ELSE coalesce(own.reported, own.amount) END AS first,
           CASE WHEN NOT original.detected THEN original.mdl / 2
                ELSE coalesce(original.reported, original.amount) END AS second,
           CASE WHEN parent IS NULL THEN 'parent'
                WHEN own.run_id IS NULL OR original.run_id IS NULL THEN 'pair_row'
                WHEN own.detected <> original.detected AND own.mdl IS NULL THEN 'mdl'
                ELSE 'reported' END AS reason
    FROM pairs WHERE type = 'duplicate'
)
SELECT c.run_id, compound_id, p.run AS other_run, first, second, reason,
       pair_deviation(first, second) AS deviation,
       setting().duplicate_formula AS variant,
       if(own_found <> original_found, 'one_non_detect', NULL) AS excuse
FROM compared c
LEFT JOIN runs p ON p.run_id = c.parent
WHERE own_found IS NOT false OR original_found IS NOT false
