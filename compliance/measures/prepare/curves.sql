-- Which calibration runs form one curve. A curve's id is the run_id of its first run.
CREATE TABLE curve_runs AS
WITH levels AS (
    SELECT run_id, round(median(nominal), 9) AS level
    FROM input_results
    WHERE run_id IN (SELECT run_id FROM sequence WHERE type = 'calibration')
      AND compound_id IN (SELECT compound_id FROM compounds WHERE role = 'target')
    GROUP BY run_id
), stretches AS (
    SELECT run_id, instrument_id, seq, clock, curve_name, level,
           count(*) FILTER ((type = 'ccv' AND NOT also_standard) OR is_sample)
               OVER (PARTITION BY instrument_id ORDER BY seq) AS stretch
    FROM (
        -- A standard that is filed as a check too does not end its own curve.
        SELECT *, clock IS NOT NULL AND bool_or(type = 'calibration') OVER (PARTITION BY instrument_id, clock)
                  AS also_standard
        FROM sequence
    )
    LEFT JOIN levels USING (run_id)
    QUALIFY type = 'calibration'
), steps AS (
    -- Replicates in a row are one visit to a level.
    SELECT *, level > 0 AND level IS DISTINCT FROM
              lag(level) OVER (PARTITION BY instrument_id, stretch, curve_name ORDER BY seq) AS arrives
    FROM stretches
), visits AS (
    SELECT *, count(*) FILTER (arrives)
              OVER (PARTITION BY instrument_id, stretch, curve_name, level ORDER BY seq) AS visit
    FROM steps
), rounds AS (
    -- A level's second visit starts the second curve.
    SELECT *, CASE WHEN curve_name IS NULL THEN [stretch, greatest(1, max(visit)
                   OVER (PARTITION BY instrument_id, stretch, curve_name ORDER BY seq))] END AS round
    FROM visits
)
SELECT run_id, instrument_id, seq, curve_name, level,
       arg_min(run_id, seq) OVER c AS curve, max(seq) OVER c AS curve_end, max(clock) OVER c AS curve_clock
FROM rounds
WINDOW c AS (PARTITION BY instrument_id, curve_name, round);
