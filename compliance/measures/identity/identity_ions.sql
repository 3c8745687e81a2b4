-- A detected target's ions against those of the latest standard, both as % of the ion that is
-- tallest in the standard.
WITH standards AS (
    SELECT instrument_id, seq, run_id, compound_id, arg_max(mz, [abundance, mz]) AS base_mz, max(abundance) AS base
    FROM input_ions JOIN runs USING (run_id)
    WHERE type IN ('ccv', 'calibration') AND abundance > 0
    GROUP BY instrument_id, seq, run_id, compound_id
), found AS (
    SELECT run_id, instrument_id, seq, compound_id, tallest
    FROM peaks p
    JOIN runs USING (run_id)
    LEFT JOIN (SELECT run_id, compound_id, max(abundance) AS tallest FROM input_ions GROUP BY ALL) USING (run_id, compound_id)
    WHERE p.is_sample AND is_target AND detected
), matched AS (
    SELECT p.run_id, p.compound_id, p.tallest, s.run_id AS standard, s.base_mz, s.base
    FROM (FROM found WHERE tallest IS NOT NULL) p
    ASOF LEFT JOIN standards s ON s.instrument_id = p.instrument_id AND s.compound_id = p.compound_id AND s.seq < p.seq
)
SELECT m.run_id, m.compound_id, e.mz,
       100 * e.abundance / m.base AS expected,
       rank() OVER (PARTITION BY m.run_id, m.compound_id ORDER BY e.abundance DESC) AS rank,
       100 * o.abundance / coalesce(nullif(b.abundance, 0), m.tallest) AS observed,
       CASE WHEN e.mz IS NULL THEN NULL WHEN o.abundance > 0 THEN 'yes' ELSE 'no' END AS present,
       CASE present WHEN 'yes' THEN abs(observed - expected) WHEN 'no' THEN 'inf'::DOUBLE END AS difference,
       if(present = 'no', 'none', NULL) AS variant,
       'ions_standard' AS reason
FROM matched m
LEFT JOIN input_ions e ON e.run_id = m.standard AND e.compound_id = m.compound_id AND e.abundance > 0
LEFT JOIN input_ions o ON o.run_id = m.run_id AND o.compound_id = m.compound_id AND o.mz = e.mz
LEFT JOIN input_ions b ON b.run_id = m.run_id AND b.compound_id = m.compound_id AND b.mz = m.base_mz
UNION ALL BY NAME
SELECT run_id, compound_id, 'ions' AS reason FROM found WHERE tallest IS NULL
