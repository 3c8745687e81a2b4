-- One row is one compound's MDL beside the limit that it must decide, or one non-detect whose own
-- limit is higher than that MDL.
SELECT first_run_id AS run_id, compound_id, 'compound' AS about, mdl, "limit", 'mdl' AS reason
FROM compounds WHERE present AND role = 'target' AND "limit" IS NOT NULL
UNION ALL BY NAME
SELECT run_id, compound_id, 'sample' AS variant, greatest(claim, peaks.mdl) AS mdl, "limit"
FROM peaks JOIN compounds USING (compound_id)
WHERE is_sample AND is_target AND is_final AND NOT detected
  AND greatest(claim, peaks.mdl) > compounds.mdl AND compounds.mdl <= "limit"
