-- One row is one run of a sample that fails on its first run and on a rerun, while a blank spike that
-- serves it passes.
WITH failing AS (
    SELECT run_id, family FROM runs WHERE run_id IN (SELECT run_id FROM own WHERE failed)
), cleared AS (
    SELECT sample FROM serves
    WHERE run_id IN (SELECT run_id FROM spikes GROUP BY run_id HAVING bool_and(passed))
      AND run_id IN (SELECT run_id FROM runs WHERE type = 'blank_spike')
)
SELECT run_id FROM failing
WINDOW one_sample AS (PARTITION BY family)
QUALIFY count(*) OVER one_sample > 1 AND bool_or(run_id = family) OVER one_sample
    AND bool_or(run_id IN (FROM cleared)) OVER one_sample
