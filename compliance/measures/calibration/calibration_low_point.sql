-- The lowest standard, read back through its own curve.
SELECT coalesce(p.run_id, k.run_id) AS run_id, k.compound_id, k.fit,
       100 * curve_x(p.y, c0, c1, c2) / p.x AS recovery,
       coalesce(k.gap, 'points') AS reason
FROM curve_checks k
LEFT JOIN points p ON p.curve = k.curve AND p.compound_id = k.compound_id AND p.used AND p.nominal = k.lowest
