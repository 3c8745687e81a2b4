-- One row is one compound in a matrix spike whose last repeat passes. The input may call the repeat a rerun or
-- another matrix spike. A spike with another amount added, or one that came late, does not count.
WITH spikes AS (
    SELECT own.run_id, own.compound_id, passed, run.family, sample.family AS sample, nominal, run.is_late,
           row_number() OVER (ORDER BY run.analyzed_at, run.run_id <> run.family, run.ordinal) AS turn
    FROM own
    JOIN runs run USING (run_id)
    JOIN runs spike ON spike.run_id = run.family AND spike.type = 'matrix_spike'
    LEFT JOIN runs sample ON sample.run_id = spike.parent AND spike.given_type <> 'matrix_spike_duplicate'
    LEFT JOIN peaks ON peaks.run_id = own.run_id AND peaks.compound_id = own.compound_id
)
SELECT first.run_id, compound_id
FROM spikes first JOIN spikes repeat USING (compound_id)
WHERE repeat.turn > first.turn
  AND (repeat.family = first.family
       OR (repeat.sample = first.sample AND repeat.nominal IS NOT DISTINCT FROM first.nominal AND NOT repeat.is_late))
GROUP BY ALL
HAVING arg_max(repeat.passed, repeat.turn)
