-- The reported TVOC against the sum of detected targets and unidentified peaks. A peak with no
-- calibration of its own is quantified as its stand-in, which its retention time chooses.
WITH uncalibrated AS (
    SELECT p.*, r.submission_id, r.curve, r.factor, r.has_areas
    FROM input_results p
    JOIN runs r ON r.run_id = p.run_id AND r.is_sample
    JOIN compounds c ON c.compound_id = p.compound_id
    LEFT JOIN fits f ON f.curve = r.curve AND f.compound_id = p.compound_id
    WHERE c.role = 'unidentified' OR (c.role = 'target' AND NOT c.listed AND f.c1 IS NULL AND p.area > 0)
), chosen AS (
    SELECT u.run_id, u.compound_id, arg_min(if(s.boundary IS NULL OR u.rt + b.mean_rt IS NOT NULL, s.compound_id, -1), s.place)
           AS stand_in
    FROM uncalibrated u
    JOIN input_stand_ins s ON s.submission_id = u.submission_id
    LEFT JOIN fits b ON b.curve = u.curve AND b.compound_id = s.boundary
    WHERE coalesce(u.rt < b.mean_rt OR (s.inclusive AND u.rt <= b.mean_rt + 1e-9), true)
    GROUP BY u.run_id, u.compound_id
), parts AS (
    SELECT u.run_id,
           CASE WHEN u.area > 0 AND f.c1 IS NOT NULL
                THEN not_negative(curve_x(u.area / if(c.external, 1, nullif(i.area, 0)), f.c0, f.c1, f.c2))
                     * if(f.istd_nominal IS NULL, 1, coalesce(i.nominal, f.istd_nominal))
                     * u.factor * c.to_reporting
                WHEN u.reported IS NOT NULL THEN u.reported
                WHEN u.measured IS NOT NULL THEN u.measured * u.factor * c.to_reporting
                WHEN u.reported_nd OR (u.has_areas AND coalesce(u.area, 0) <= 0) THEN 0 END AS amount
    FROM uncalibrated u
    LEFT JOIN chosen USING (run_id, compound_id)
    LEFT JOIN compounds c ON c.compound_id = stand_in
    LEFT JOIN fits f ON f.curve = u.curve AND f.compound_id = stand_in
    LEFT JOIN istd_peaks i ON i.run_id = u.run_id AND i.compound_id = c.istd
    UNION ALL
    SELECT p.run_id,
           CASE WHEN NOT r.has_analyte_areas AND (p.reported IS NOT NULL OR p.reported_nd)
                THEN coalesce(p.reported, 0)
                WHEN p.reported IS NULL AND p.amount < p.mdl THEN 0
                ELSE p.amount END
    FROM peaks p
    JOIN runs r USING (run_id)
    ANTI JOIN uncalibrated USING (run_id, compound_id)
    WHERE p.is_sample AND p.is_target
), sums AS (
    SELECT run_id, if(count(amount) = count(*), sum(amount), NULL) AS recomputed FROM parts GROUP BY run_id
), totals AS (
    SELECT p.*, c.submission_id FROM input_results p JOIN compounds c USING (compound_id) WHERE c.role = 'total'
)
SELECT r.run_id, t.compound_id, if(t.reported_nd, 0, t.reported) AS reported, s.recomputed,
       if(t.reported_nd, 'non-detect', NULL) AS variant,
       share_of_result(abs(if(t.reported_nd, 0, t.reported) - s.recomputed), t.reported, s.recomputed)
           AS stated_difference,
       if(t.reported IS NOT NULL OR t.reported_nd, stated_difference, NULL) AS difference,
       share_of_result(coalesce(t.last_digit, 0), t.reported, s.recomputed) AS one_digit,
       if(r.submission_id IN (SELECT submission_id FROM totals), 'yes', 'no') AS input_has_totals,
       if(t.reported IS NOT NULL OR t.reported_nd, 'total_parts', 'total') AS reason
FROM runs r
LEFT JOIN totals t USING (run_id)
LEFT JOIN sums s USING (run_id)
WHERE r.is_sample
