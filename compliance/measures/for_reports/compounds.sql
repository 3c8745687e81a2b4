-- One row is one compound, in the order of their ids.
SELECT compound_id, submission_id, compound, cas, role, istd, istd_by_rt, present, mdl, "limit", stated_limit, unit,
       own_mdl AND NOT coalesce(mdl > standard_mdl, false) AS mdl_is_own, assumed AS assumed_level
FROM compounds LEFT JOIN assumed_levels USING (compound_id) ORDER BY compound_id
