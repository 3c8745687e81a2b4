-- The MDL beside the limit that it must decide: once per compound, and again for each
-- non-detect whose dilution raised it.
SELECT first_rid AS rid, cid, 'compound' AS about, mdl, "limit", 'mdl' AS reason
FROM compounds WHERE present AND role = 'target' AND "limit" IS NOT NULL
UNION ALL BY NAME
SELECT p.rid, p.cid, 'sample' AS variant, p.mdl, c.limit
FROM peaks p JOIN compounds c USING (cid)
WHERE p.is_sample AND p.is_target AND NOT p.detected AND p.mdl > c.mdl AND c.mdl <= c.limit
