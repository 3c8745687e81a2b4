-- The sample and its rerun both fail, while a blank spike of the batch passes.
WITH failing AS (SELECT run_id, family, batch_id FROM runs WHERE run_id IN (SELECT run_id FROM outcomes WHERE failed)),
spiked AS (
    SELECT batch_id FROM runs
    WHERE type = 'blank_spike' AND run_id IN (SELECT run_id FROM spike_outcomes GROUP BY run_id HAVING bool_and(passed))
)
SELECT run_id FROM failing
QUALIFY count(*) OVER (PARTITION BY family) > 1
    AND bool_or(run_id = family) OVER (PARTITION BY family)
    AND bool_or(batch_id IN (FROM spiked)) OVER (PARTITION BY family)
