-- One row is one set of MDL runs that gives a detection limit, where the standard has one of its own.
SELECT run_id, compound_id, found_mdl, standard_mdl, replicates
FROM replicates JOIN compounds USING (compound_id)
WHERE type = 'mdl' AND role = 'target' AND found_mdl IS NOT NULL AND standard_mdl IS NOT NULL
