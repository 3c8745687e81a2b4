-- What a matrix spike holds beyond its sample, as a share of what was added.
SELECT run_id, compound_id,
       coalesce(100 * (own.amount - original.amount) / nullif(own.nominal * own.factor, 0),
                if(own.concentration IS NULL OR own.nominal IS NULL, own.recovery, NULL)) AS recovery,
       CASE WHEN parent IS NULL THEN 'parent' WHEN original.run_id IS NULL THEN 'pair_row'
            ELSE own.gap::VARCHAR END AS reason
FROM pairs
WHERE type = 'matrix_spike' AND coalesce(own.nominal, own.recovery) IS NOT NULL
