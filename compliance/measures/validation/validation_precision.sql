-- One row is one set of precision runs, with its size or with its mean recovery and spread.
SELECT run_id, compound_id, unnest(['replicates', 'figures']) AS aspect, replicates, recovery, rsd, reason
FROM replicates WHERE type = 'precision'
