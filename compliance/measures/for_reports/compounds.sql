-- One row is one compound, in the order of their ids.
SELECT compound_id, submission_id, compound, cas, role, istd, istd_by_rt, present, mdl, "limit", stated_limit, unit,
       own_mdl AND NOT coalesce(mdl > standard_mdl, false) AS mdl_is_own
FROM compounds ORDER BY compound_id
