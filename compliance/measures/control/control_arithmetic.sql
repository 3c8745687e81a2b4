-- One row is one stated recovery or deviation that can be recomputed from the amounts beside it.
SELECT run_id, compound_id, figure AS variant, given, computed AS recomputed,
       -- Some laboratories leave out the sign of a relative error.
       least(abs(own_ranges.given - computed),
             if(recovery IS NULL AND figure = 'recovery', abs(200 - own_ranges.given - computed), NULL)) AS difference,
       coalesce(given_digit, 0) / 2 + coarseness AS rounding,
       if(recovery IS NULL, 'results.deviation', 'results.recovery') AS cell
FROM own_ranges
JOIN (SELECT run_id, compound_id, recovery FROM written_results) USING (run_id, compound_id)
WHERE figure <> 'difference' AND given IS NOT NULL AND computed IS NOT NULL AND NOT coalesce(is_floor, false)
