-- The sample and its rerun both fail, while a blank spike of the batch passes.
WITH failing AS (SELECT rid, family, bid FROM runs WHERE rid IN (SELECT rid FROM outcomes WHERE failed)),
spiked AS (
    SELECT bid FROM runs
    WHERE type = 'blank_spike' AND rid IN (SELECT rid FROM spike_outcomes GROUP BY rid HAVING bool_and(passed))
)
SELECT rid FROM failing
QUALIFY count(*) OVER (PARTITION BY family) > 1
    AND bool_or(rid = family) OVER (PARTITION BY family)
    AND bool_or(bid IN (FROM spiked)) OVER (PARTITION BY family)
