-- The MDL beside the limit that it must decide: once per compound, and again for each
-- non-detect whose dilution raised it.
SELECT first_run_id AS run_id, compound_id, 'compound' AS about, mdl, "limit", 'mdl' AS reason
FROM compounds WHERE present AND role = 'target' AND "limit" IS NOT NULL
UNION ALL BY NAME
SELECT p.run_id, p.compound_id, 'sample' AS variant, p.mdl, c.limit
FROM peaks p JOIN compounds c USING (compound_id)
WHERE p.is_sample AND p.is_target AND NOT p.detected AND p.mdl > c.mdl AND c.mdl <= c.limit
