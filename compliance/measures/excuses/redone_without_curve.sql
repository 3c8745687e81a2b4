-- One row is one check that was done again on the same curve before it served anything.
SELECT run_id FROM runs
WHERE type = 'ccv'
WINDOW in_a_row AS (PARTITION BY interlude)
QUALIFY run_id IN (FROM redone) AND ordinal < max(ordinal) OVER in_a_row
    AND curve IS NOT DISTINCT FROM arg_max_null(curve, ordinal) OVER in_a_row
