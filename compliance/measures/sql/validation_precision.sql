-- The number, mean recovery and spread of each set of precision runs.
SELECT rid, cid, unnest(['replicates', 'figures']) AS aspect, replicates, recovery, rsd, reason
FROM replicates WHERE type = 'precision'
