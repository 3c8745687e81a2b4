-- A detected target's ions against those of the latest standard, both as % of the ion that is
-- tallest in the standard.
WITH standards AS (
    SELECT iid, seq, rid, cid, arg_max(mz, [abundance, mz]) AS base_mz, max(abundance) AS base
    FROM input_ions JOIN runs USING (rid)
    WHERE type IN ('ccv', 'calibration') AND abundance > 0
    GROUP BY iid, seq, rid, cid
), found AS (
    SELECT rid, iid, seq, cid, tallest
    FROM peaks p
    JOIN runs USING (rid)
    LEFT JOIN (SELECT rid, cid, max(abundance) AS tallest FROM input_ions GROUP BY ALL) USING (rid, cid)
    WHERE p.is_sample AND is_target AND detected
), matched AS (
    SELECT p.rid, p.cid, p.tallest, s.rid AS standard, s.base_mz, s.base
    FROM (FROM found WHERE tallest IS NOT NULL) p
    ASOF LEFT JOIN standards s ON s.iid = p.iid AND s.cid = p.cid AND s.seq < p.seq
)
SELECT m.rid, m.cid, e.mz,
       100 * e.abundance / m.base AS expected,
       rank() OVER (PARTITION BY m.rid, m.cid ORDER BY e.abundance DESC) AS rank,
       100 * o.abundance / coalesce(nullif(b.abundance, 0), m.tallest) AS observed,
       CASE WHEN e.mz IS NULL THEN NULL WHEN o.abundance > 0 THEN 'yes' ELSE 'no' END AS present,
       CASE present WHEN 'yes' THEN abs(observed - expected) WHEN 'no' THEN 'inf'::DOUBLE END AS difference,
       if(present = 'no', 'none', NULL) AS variant,
       'ions_standard' AS reason
FROM matched m
LEFT JOIN input_ions e ON e.rid = m.standard AND e.cid = m.cid AND e.abundance > 0
LEFT JOIN input_ions o ON o.rid = m.rid AND o.cid = m.cid AND o.mz = e.mz
LEFT JOIN input_ions b ON b.rid = m.rid AND b.cid = m.cid AND b.mz = m.base_mz
UNION ALL BY NAME
SELECT rid, cid, 'ions' AS reason FROM found WHERE tallest IS NULL
