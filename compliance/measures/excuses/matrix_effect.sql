-- One row is one run of a sample that fails on its first run and on a rerun, while a blank spike that
-- serves it passes. A second matrix spike of one sample counts as a rerun of the first.
WITH first_spikes AS (
    SELECT run_id AS family, first_value(run_id) OVER (PARTITION BY parent ORDER BY analyzed_at, ordinal) AS first_spike
    FROM runs WHERE given_type = 'matrix_spike' AND parent IS NOT NULL
), failing AS (
    SELECT run_id, coalesce(first_spike, runs.family) AS family
    FROM runs LEFT JOIN first_spikes USING (family)
    WHERE run_id IN (SELECT run_id FROM own WHERE failed)
), cleared AS (
    SELECT sample FROM serves
    WHERE run_id IN (SELECT run_id FROM spikes GROUP BY run_id HAVING bool_and(passed))
      AND run_id IN (SELECT run_id FROM runs WHERE type = 'blank_spike')
)
SELECT run_id FROM failing
WINDOW one_sample AS (PARTITION BY family)
QUALIFY count(*) OVER one_sample > 1 AND bool_or(run_id = family) OVER one_sample
    AND bool_or(run_id IN (FROM cleared)) OVER one_sample
