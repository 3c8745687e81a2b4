-- One row is one figure that the laboratory states and that can be recomputed, with how far apart the
-- rounding of the figure, and of what it came from, could put the two.
WITH recoveries AS (
    SELECT run_id, compound_id, recovery AS recomputed,
           coalesce(100 * if(basis = 'result', last_digit, measured_digit) / nullif(added, 0), 0) AS coarseness
    FROM peaks JOIN runs USING (run_id)
    WHERE NOT stated AND NOT (is_target AND peaks.is_sample) AND NOT only_floor
    UNION ALL
    SELECT run_id, compound_id, value, coarseness FROM outcomes WHERE figure = 'recovery' AND coarseness IS NOT NULL AND NOT stated
), figures AS (
    SELECT run_id, compound_id, 'recovery' AS figure, 'results.recovery' AS cell, statement.recovery AS given,
           recomputed, recovery_digit + coarseness AS digits
    FROM recoveries JOIN input_statements statement USING (run_id, compound_id)
    UNION ALL
    -- Some laboratories leave out the sign of a relative error.
    SELECT run_id, compound_id, 'error', 'results.deviation', abs(deviation), abs(recomputed - 100), deviation_digit + coarseness
    FROM recoveries JOIN input_statements USING (run_id, compound_id)
    UNION ALL
    -- Both formulas for a pair's deviation are in use, and one gives twice the other.
    SELECT run_id, compound_id, 'deviation', 'results.deviation', abs(deviation), value,
           if(abs(abs(deviation) - if(setting().duplicate_formula = 'rpd', value / 2, 2 * value)) <= deviation_digit + coarseness,
              infinity(), deviation_digit + coarseness)
    FROM outcomes JOIN input_statements USING (run_id, compound_id)
    WHERE figure = 'deviation' AND coarseness IS NOT NULL AND NOT stated
    UNION ALL
    SELECT curve, compound_id, unnest(['rsd', 'rse', 'rrf', 'r', 'r2']) AS figure,
           unnest(['curves.rsd', 'curves.rse', 'curves.rrf', 'curves.r', 'curves.r2']),
           unnest([if(fit = 'average' OR basis = 'rrf', summary.rsd, NULL), summary.rse, summary.rrf, summary.r, summary.r2]),
           -- Software differs in how it takes r through the origin, and with weights that are not known here.
           unnest([computed_rsd, computed_rse, mean_rrf, if(origin OR basis <> 'area', NULL, computed_r),
                   if(origin OR basis <> 'area', NULL, computed_r * computed_r)]),
           unnest([summary.rsd_digit + 100 * coarseness, summary.rse_digit + 200 * coarseness,
                   summary.rrf_digit + mean_rrf * coarseness, summary.r_digit, summary.r2_digit])
    FROM fits
)
SELECT run_id, compound_id, figure, figure AS variant, cell, given, recomputed, abs(given - recomputed) AS difference,
       least(digits / 2, 1e9) AS rounding, if(starts_with(cell, 'curves'), 'curve', 'run') AS about
FROM figures
WHERE difference IS NOT NULL
