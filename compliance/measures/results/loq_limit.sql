-- One row is one target that has a limit, with its LOQ.
SELECT first_run_id AS run_id, compound_id, loq, "limit", 'mdl' AS reason
FROM compounds
WHERE present AND role = 'target' AND "limit" IS NOT NULL
