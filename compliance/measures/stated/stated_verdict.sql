-- One row is one judged figure that the laboratory itself marks as passing, with whether it fails.
SELECT run_id, compound_id, mz, any_value(claim_table) || '.verdict' AS cell, any_value(about) AS about,
       if(mz IS NULL, NULL, 'ion') AS variant, max(failed::INTEGER) AS failures
FROM outcomes
WHERE stated_pass AND (failed OR passed)
GROUP BY run_id, compound_id, mz
