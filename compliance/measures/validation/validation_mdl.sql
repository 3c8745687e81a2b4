-- One row is one set of MDL runs, with its size or with the detection limit t·S that it gives.
SELECT run_id, compound_id, unnest(['replicates', 'figures']) AS aspect, replicates, reason, t * deviation AS found, mdl
FROM replicates
LEFT JOIN compounds USING (compound_id)
WHERE type = 'mdl' AND coalesce(role = 'target', true)
