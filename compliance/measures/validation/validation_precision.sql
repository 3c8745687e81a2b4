-- The number, mean recovery and spread of each set of precision runs.
SELECT run_id, compound_id, unnest(['replicates', 'figures']) AS aspect, replicates, recovery, rsd, reason
FROM replicates WHERE type = 'precision'
