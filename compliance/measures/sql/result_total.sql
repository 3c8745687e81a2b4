-- The reported TVOC against the sum of detected targets and unidentified peaks. A peak with no
-- calibration of its own is quantified as its stand-in, which its retention time chooses.
WITH uncalibrated AS (
    SELECT p.*, r.sid, r.curve, r.factor, r.has_areas
    FROM input_results p
    JOIN runs r ON r.rid = p.rid AND r.is_sample
    JOIN compounds c ON c.cid = p.cid
    LEFT JOIN fits f ON f.curve = r.curve AND f.cid = p.cid
    WHERE c.role = 'unidentified' OR (c.role = 'target' AND NOT c.listed AND f.c1 IS NULL AND p.area > 0)
), chosen AS (
    SELECT u.rid, u.cid, arg_min(if(s.boundary IS NULL OR u.rt + b.mean_rt IS NOT NULL, s.cid, -1), s.place)
           AS stand_in
    FROM uncalibrated u
    JOIN input_stand_ins s ON s.sid = u.sid
    LEFT JOIN fits b ON b.curve = u.curve AND b.cid = s.boundary
    WHERE coalesce(u.rt < b.mean_rt OR (s.inclusive AND u.rt <= b.mean_rt + 1e-9), true)
    GROUP BY u.rid, u.cid
), parts AS (
    SELECT u.rid,
           CASE WHEN u.area > 0 AND f.c1 IS NOT NULL
                THEN not_negative(curve_x(u.area / if(c.external, 1, nullif(i.area, 0)), f.c0, f.c1, f.c2))
                     * if(f.istd_nominal IS NULL, 1, coalesce(i.nominal, f.istd_nominal))
                     * u.factor * c.to_reporting
                WHEN u.reported IS NOT NULL THEN u.reported
                WHEN u.measured IS NOT NULL THEN u.measured * u.factor * c.to_reporting
                WHEN u.reported_nd OR (u.has_areas AND coalesce(u.area, 0) <= 0) THEN 0 END AS amount
    FROM uncalibrated u
    LEFT JOIN chosen USING (rid, cid)
    LEFT JOIN compounds c ON c.cid = stand_in
    LEFT JOIN fits f ON f.curve = u.curve AND f.cid = stand_in
    LEFT JOIN istd_peaks i ON i.rid = u.rid AND i.cid = c.istd
    UNION ALL
    SELECT p.rid,
           CASE WHEN NOT r.has_analyte_areas AND (p.reported IS NOT NULL OR p.reported_nd)
                THEN coalesce(p.reported, 0)
                WHEN p.reported IS NULL AND p.amount < p.mdl THEN 0
                ELSE p.amount END
    FROM peaks p
    JOIN runs r USING (rid)
    ANTI JOIN uncalibrated USING (rid, cid)
    WHERE p.is_sample AND p.is_target
), sums AS (
    SELECT rid, if(count(amount) = count(*), sum(amount), NULL) AS recomputed FROM parts GROUP BY rid
), totals AS (
    SELECT p.*, c.sid FROM input_results p JOIN compounds c USING (cid) WHERE c.role = 'total'
)
SELECT r.rid, t.cid, if(t.reported_nd, 0, t.reported) AS reported, s.recomputed,
       if(t.reported_nd, 'non-detect', NULL) AS variant,
       share_of_result(abs(if(t.reported_nd, 0, t.reported) - s.recomputed), t.reported, s.recomputed)
           AS stated_difference,
       if(t.reported IS NOT NULL OR t.reported_nd, stated_difference, NULL) AS difference,
       share_of_result(coalesce(t.last_digit, 0), t.reported, s.recomputed) AS one_digit,
       if(r.sid IN (SELECT sid FROM totals), 'yes', 'no') AS input_has_totals,
       if(t.reported IS NOT NULL OR t.reported_nd, 'total_parts', 'total') AS reason
FROM runs r
LEFT JOIN totals t USING (rid)
LEFT JOIN sums s USING (rid)
WHERE r.is_sample
