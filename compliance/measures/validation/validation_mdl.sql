-- The detection limit t·S that each set of MDL runs gives, beside the one in use.
SELECT v.run_id, v.compound_id, unnest(['replicates', 'figures']) AS aspect, v.replicates, v.reason,
       t.t * v.deviation AS found, c.mdl
FROM replicates v
LEFT JOIN compounds c USING (compound_id)
LEFT JOIN input_student_t t ON t.freedom = v.replicates - 1
WHERE v.type = 'mdl' AND coalesce(c.role = 'target', true)
