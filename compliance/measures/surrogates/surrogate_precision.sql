-- Surrogate recoveries of a duplicate or matrix spike against those of its sample.
SELECT s.run_id, s.compound_id, p.run AS other_run,
       pair_deviation(s.recovery, o.recovery) AS deviation,
       setting().duplicate_formula AS variant,
       CASE WHEN r.parent IS NULL THEN 'parent' WHEN s.recovery IS NULL THEN s.gap
            ELSE coalesce(o.gap, 'surrogate') END AS reason
FROM surrogates s
JOIN runs r ON r.run_id = s.run_id AND r.type IN ('duplicate', 'matrix_spike')
LEFT JOIN runs p ON p.run_id = r.parent
LEFT JOIN surrogates o ON o.run_id = r.parent AND o.compound_id = s.compound_id
