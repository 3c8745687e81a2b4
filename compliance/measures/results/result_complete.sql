-- One row is one sample and one target that the standard lists, with whether it has a final result for it.
-- A sum of isomers counts for its parts. A report's duplicates are left out, since their table may list
-- only the detects. While a scan has unclear cells, a missing result is unknown, as it may be in one of
-- them.
WITH samples AS (
    SELECT run_id, submission_id, bool_or(has_reported) OVER (PARTITION BY batch_id) AS batch_reports
    FROM runs WHERE for_client
    QUALIFY run_id = family AND NOT ((in_report OR unordered) AND type = 'duplicate')
), answered AS (
    SELECT DISTINCT family AS run_id, unnest(list_append(covers, compound_id)) AS compound_id, 1 AS answers
    FROM answers JOIN compounds USING (compound_id)
)
SELECT run_id, compound_id, coalesce(answers, if(has_unclear_cells, NULL, 0)) AS listed,
       if(listed IS NULL, 'unclear_scan', NULL) AS reason
FROM samples
JOIN (SELECT run_id, has_unclear_cells FROM input_runs) USING (run_id)
JOIN compounds USING (submission_id)
LEFT JOIN answered USING (run_id, compound_id)
WHERE batch_reports AND required AND role = 'target'
UNION ALL BY NAME
SELECT run_id, 'reported' AS reason FROM samples WHERE NOT batch_reports
