-- One row is one control range that the laboratory states in one run, with how far it reaches beyond
-- the standard's limit on the same figure.
WITH ranges_stated AS (
    SELECT *,
           -- A range for a recovery may be written as one for its error, as ±20 or ≤20.
           figure = 'recovery' AND coalesce(control_low < 0, control_high < 100) AS as_error,
           if(as_error, 100 + coalesce(control_low, -control_high), control_low) AS own_low,
           if(as_error, 100 + control_high, control_high) AS own_high
    FROM outcomes
    WHERE figure IN ('recovery', 'deviation', 'rsd', 'rse', 'r', 'r2')
      -- A certified range bounds an amount, so it is not compared with a limit on recoveries.
      AND (run_id, compound_id) NOT IN (SELECT run_id, compound_id FROM own_ranges WHERE figure = 'reference')
)
SELECT run_id, min(compound_id) AS compound_id, claim_table || '.control' AS cell, about, control,
       concat(if(low IS NULL, '≤', if(high IS NULL, '≥', '')), concat_ws('–', printf('%g', low), printf('%g', high))) AS allowed,
       round(max(greatest(low - own_low, own_high - high)), 9) AS excess
FROM ranges_stated
WHERE coalesce(low - own_low, own_high - high) IS NOT NULL
GROUP BY run_id, claim_table, about, control, low, high
-- A summary's lowest and highest recovery are stored as two runs, but their range is reported once.
QUALIFY run_id NOT IN (SELECT run_id FROM runs WHERE type = 'summary')
     OR row_number() OVER (PARTITION BY run_id IN (SELECT run_id FROM runs WHERE type = 'summary'),
                                        min(compound_id), about, control ORDER BY run_id) = 1
