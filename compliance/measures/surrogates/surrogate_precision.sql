-- One row is one surrogate of a duplicate or matrix spike against the same in its sample. Of a sample
-- that was run again, the run that gave most of its final results counts.
WITH main_runs AS (
    SELECT family, arg_max(final, [results, final]) AS run_id
    FROM (SELECT family, final, count(*) AS results FROM supersedes GROUP BY ALL)
    GROUP BY family
), paired AS (
    SELECT coalesce(own.run_id, repeat.run_id) AS run_id, coalesce(original.run_id, sample.family) AS other
    FROM runs repeat
    LEFT JOIN runs sample ON sample.run_id = repeat.parent
    LEFT JOIN main_runs own ON own.family = repeat.run_id
    LEFT JOIN main_runs original ON original.family = sample.family
    WHERE repeat.type IN ('duplicate', 'matrix_spike')
)
SELECT own.run_id, own.compound_id, other, list_filter([own.run_id, other], lambda id: id IS NOT NULL) AS affected,
       pair_deviation(own.recovery, original.recovery) AS deviation,
       setting().duplicate_formula AS variant,
       CASE WHEN other IS NULL THEN 'parent' WHEN own.recovery IS NULL THEN own.gap
            ELSE coalesce(original.gap, 'surrogate') END AS reason
FROM paired
JOIN surrogates own USING (run_id)
LEFT JOIN surrogates original ON original.run_id = other AND original.compound_id = own.compound_id
