-- Runs made for precision give an MDL only at a compound's lowest level, and only where it has no MDL runs.
WITH sets AS (
    SELECT *, type = 'mdl' OR (NOT bool_or(type = 'mdl') OVER compound AND mean = min(mean) OVER compound) AS gives_mdl
    FROM replicates WHERE compound_id IS NOT NULL
    WINDOW compound AS (PARTITION BY compound_id)
)
SELECT run_id, compound_id, type, nullif(panel, '') AS study, replicates AS n, added, background,
       if(all_measured, mean, NULL) AS mean, if(all_measured, deviation, NULL) AS s,
       if(all_measured IS NOT false, rsd, NULL) AS rsd, if(all_measured IS NOT false, recovery, NULL) AS recovery,
       if(gives_mdl, found_mdl, NULL) AS mdl, if(gives_mdl AND found_mdl IS NOT NULL, t, NULL) AS t,
       if(gives_mdl, found_mdl * setting().loq_factor, NULL) AS loq, standard_mdl, unit
FROM sets JOIN (SELECT compound_id, standard_mdl, unit FROM compounds) USING (compound_id)
ORDER BY run_id, compound_id
