-- One row is one compound for which the input gives an MDL, beside the standard's. Where MDLs differ
-- from row to row, each is corrected for its sample's dilution and moisture, and the highest is used.
WITH by_row AS (
    SELECT compound_id, arg_max(run_id, [mdl, -run_id]) AS run_id, max(mdl) AS mdl
    FROM (SELECT run_id, compound_id, mdl * coalesce(solid_share, 1) / mdl_scale AS mdl
          FROM input_statements JOIN runs USING (run_id))
    WHERE mdl IS NOT NULL
    GROUP BY compound_id
)
SELECT coalesce(by_row.run_id, first_run_id) AS run_id, compound_id, standard_mdl,
       greatest(by_row.mdl, if(own_mdl, compounds.mdl, NULL)) AS mdl,
       if(own_mdl, 'compounds.mdl', 'results.mdl') AS cell
FROM compounds LEFT JOIN by_row USING (compound_id)
WHERE present AND role = 'target' AND standard_mdl IS NOT NULL AND (own_mdl OR by_row.mdl IS NOT NULL)
