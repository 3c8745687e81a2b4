-- One row is one compound's MDL beside the limit that it must decide, or one non-detect whose own
-- limit is higher than that MDL.
WITH limited AS (
    SELECT first_run_id, compound_id, "limit",
           coalesce(mdl, CASE WHEN setting().lowest_limit = 'loq' THEN coalesce(loq, lowest * to_reporting) END) AS mdl
    FROM compounds
    LEFT JOIN (SELECT compound_id, min(lowest) AS lowest FROM fits GROUP BY compound_id) USING (compound_id)
    WHERE present AND role = 'target' AND "limit" IS NOT NULL
)
SELECT first_run_id AS run_id, compound_id, 'compound' AS about, mdl, "limit", 'mdl' AS reason FROM limited
UNION ALL BY NAME
SELECT run_id, compound_id, 'sample' AS variant, greatest(claim, peaks.mdl) AS mdl, "limit"
FROM peaks JOIN limited compounds USING (compound_id)
WHERE is_sample AND is_target AND is_final AND NOT detected
  AND greatest(claim, peaks.mdl) > compounds.mdl AND compounds.mdl <= "limit"
