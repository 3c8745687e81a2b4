-- Every result row with its concentration: from the area where there is a curve, else from
-- `measured`, else from the reported result.
CREATE TABLE peaks AS
WITH joined AS (
    SELECT p.*, r.is_sample, c.role = 'target' AS is_target,
           r.factor * c.to_reporting AS factor, c.mdl * r.mdl_scale AS mdl,
           nullif(p.rt, 0) / i.rt AS rrt,
           p.area > 0 AND f.c1 IS NOT NULL AS on_curve,
           -- An empty area among areas is no peak, unless the row states a number and either the
           -- run has areas for its internal standards only, or nothing was spiked to be missed.
           coalesce(p.area <= 0, r.has_areas AND NOT (
               coalesce(p.measured, p.reported, p.recovery) IS NOT NULL
               AND (NOT r.has_analyte_areas OR (c.role = 'target' AND p.nominal IS NULL)))) AS no_peak,
           r.has_areas AND c.istd IS NOT NULL AND coalesce(i.area = 0, f.c1 IS NOT NULL) AS istd_lost,
           p.measured_nd OR (r.has_measured AND p.reported_nd AND p.area IS NULL) AS measured_none,
           curve_x(p.area / if(c.external, 1, i.area), f.c0, f.c1, f.c2)
               * if(f.istd_nominal IS NULL, 1, coalesce(i.nominal, f.istd_nominal)) AS from_area
    FROM input_results p
    JOIN runs r ON r.run_id = p.run_id AND r.type NOT IN ('tune', 'other', 'calibration')
    JOIN compounds c ON c.compound_id = p.compound_id AND c.role IN ('target', 'surrogate')
    LEFT JOIN fits f ON f.curve = r.curve AND f.compound_id = p.compound_id
    LEFT JOIN istd_peaks i ON i.run_id = p.run_id AND i.compound_id = c.istd
), quantified AS (
    SELECT *,
           CASE WHEN istd_lost THEN NULL
                WHEN no_peak THEN 0
                WHEN on_curve THEN not_negative(from_area)
                WHEN measured IS NOT NULL THEN not_negative(measured)
                WHEN measured_none THEN 0 END AS computed,
           if(computed = 0, 0, computed * factor) AS recomputed,
           CASE WHEN istd_lost THEN NULL WHEN reported_nd THEN 0 ELSE reported END AS stated
    FROM joined
)
SELECT run_id, compound_id, is_sample, is_target, area, nullif(rt, 0) AS rt, rrt, nominal, mdl, factor,
       reported, reported_nd, last_digit, no_peak, istd_lost,
       -- In the working unit, before any sample factor.
       coalesce(computed, if(stated = 0, 0, stated / factor)) AS concentration,
       -- In the reporting unit.
       recomputed, coalesce(recomputed, stated) AS amount,
       CASE WHEN NOT istd_lost THEN coalesce(100 * concentration / nullif(nominal, 0), recovery) END
           AS recovery,
       CASE WHEN reported IS NOT NULL THEN reported > 0
            WHEN reported_nd OR no_peak THEN false
            ELSE coalesce(recomputed >= mdl, computed > 0, area > 0) END AS detected,
       CASE WHEN istd_lost THEN 'istd'
            WHEN computed IS NOT NULL THEN if(setting().medium = 'soil', 'mass', 'gas_factor')
            WHEN on_curve THEN 'off_curve'
            WHEN area > 0 THEN 'curve_or_measured'
            ELSE 'area_or_measured' END::ENUM(
                'istd', 'mass', 'gas_factor', 'off_curve', 'curve_or_measured', 'area_or_measured') AS gap,
       CASE WHEN no_peak OR on_curve THEN 'area'
            WHEN computed IS NOT NULL THEN 'measured'
            WHEN stated IS NOT NULL THEN 'result'
            ELSE 'recovery' END::ENUM('area', 'measured', 'result', 'recovery') AS basis
FROM quantified;
