-- Further peaks that an export gave a name already used in the same run.
SELECT rid, cid, 1 AS peaks
FROM input_results WHERE cid IN (SELECT cid FROM compounds WHERE role = 'repeat')
