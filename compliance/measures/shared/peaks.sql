-- One row of `peaks` is one target or surrogate in one run, with its concentration: from the area
-- where there is a curve, else from `measured`, else from the reported result.
CREATE TABLE peaks AS
WITH joined AS (
    SELECT result.*, is_sample, role = 'target' AS is_target, runs.factor * to_reporting AS factor,
           superseded.run_id IS NULL AS is_final, has_areas, statement.added,
           coalesce(statement.claim, statement.measured_claim * runs.factor * to_reporting) AS claim,
           coalesce(statement.mdl, compounds.mdl * mdl_scale) AS given_mdl,
           coalesce(compounds.loq * statement.mdl / compounds.mdl, compounds.loq * mdl_scale,
                    CASE WHEN setting().lowest_limit = 'mdl' THEN statement.mdl * setting().loq_factor
                         -- With no curve either, a non-detect's own limit is all that is known.
                         ELSE coalesce(fits.lowest * runs.factor * to_reporting,
                                       if(result.reported_nd OR result.measured_nd, coalesce(claim, given_mdl), NULL)) END)
               AS row_loq,
           coalesce(given_mdl, if(setting().lowest_limit = 'loq', row_loq, NULL)) AS row_mdl,
           -- A surrogate that is calibrated at one level is added to every run at that level.
           if(role = 'surrogate' AND fits.lowest = fits.highest, fits.lowest, NULL) AS constant,
           nullif(result.rt, 0) / standard.rt AS rrt,
           coalesce(result.measured, result.reported, result.recovery, statement.deviation) IS NOT NULL AS states_number,
           coalesce(result.recovery, 100 + statement.deviation) AS stated_recovery,
           -- An empty area is no peak only where the run shows that it was integrated for such compounds.
           coalesce(result.area <= 0, NOT result.over_range AND CASE
               WHEN role = 'surrogate' THEN if(states_number, has_analyte_areas, has_areas)
               WHEN states_number THEN has_target_areas AND result.nominal IS NOT NULL
               ELSE has_target_areas OR (has_areas AND (result.reported_nd OR result.measured_nd)) END) AS no_peak,
           CASE WHEN fits.basis = 'area' THEN fits.c1
                WHEN fits.fit = 'average' THEN coalesce(fits.mean_rrf, fits.summary.rrf) END AS slope,
           CASE WHEN external THEN 1
                WHEN fits.basis IS DISTINCT FROM 'area' THEN standard.nominal
                WHEN fits.istd_nominal IS NULL THEN 1
                ELSE coalesce(standard.nominal, fits.istd_nominal) END AS scale,
           coalesce(result.area > 0 AND slope * scale IS NOT NULL, false) AS on_curve,
           has_areas AND compounds.istd IS NOT NULL AND coalesce(standard.area = 0, slope * scale IS NOT NULL) AS istd_lost,
           result.measured_nd OR (has_measured AND result.reported_nd AND result.area IS NULL) AS measured_none,
           curve_x(result.area / if(external, 1, standard.area), coalesce(c0, 0), slope, coalesce(c2, 0)) * scale AS from_area,
           -- A spike's mass of sand is only assumed, so what was found in it cannot be turned back for sure.
           setting().medium = 'soil' AND mass IS NULL AS mass_assumed
    FROM input_results result
    JOIN runs ON runs.run_id = result.run_id AND type NOT IN ('tune', 'other', 'calibration')
    JOIN (SELECT * EXCLUDE (external) FROM compounds) compounds
      ON compounds.compound_id = result.compound_id AND role IN ('target', 'surrogate')
    LEFT JOIN fits ON fits.curve = runs.curve AND fits.compound_id = result.compound_id
    LEFT JOIN istd_peaks standard ON standard.run_id = result.run_id AND standard.compound_id = compounds.istd
    LEFT JOIN input_statements statement
           ON statement.run_id = result.run_id AND statement.compound_id = result.compound_id
    LEFT JOIN (FROM supersedes WHERE run_id <> final) superseded
           ON superseded.run_id = result.run_id AND superseded.compound_id = result.compound_id
), limited AS (
    SELECT * REPLACE (coalesce(nominal, if(added IS NULL, constant, NULL)) AS nominal) RENAME (row_mdl AS mdl, row_loq AS loq)
    FROM joined
), quantified AS (
    SELECT *,
           CASE WHEN istd_lost THEN NULL
                WHEN no_peak THEN 0
                WHEN on_curve THEN not_negative(from_area)
                WHEN measured IS NOT NULL THEN not_negative(measured)
                WHEN measured_none THEN 0 END AS computed,
           if(computed = 0, 0, computed * factor) AS recomputed,
           CASE WHEN istd_lost THEN NULL WHEN reported_nd THEN 0 ELSE reported END AS stated,
           coalesce(computed, if(stated = 0, 0, stated / factor)) AS concentration,
           coalesce(recomputed, stated) AS amount,
           CASE WHEN added > 0 THEN 100 * amount / added
                WHEN computed IS NOT NULL OR stated_recovery IS NULL OR NOT mass_assumed
                THEN 100 * concentration / nullif(nominal, 0) END AS computed_recovery,
           CASE WHEN no_peak OR on_curve THEN 'area'
                WHEN computed IS NOT NULL THEN 'measured'
                WHEN stated IS NOT NULL THEN 'result'
                ELSE 'recovery' END::ENUM('area', 'measured', 'result', 'recovery') AS basis
    FROM limited
)
SELECT run_id, compound_id, is_sample, is_target, is_final, basis, area, nullif(rt, 0) AS rt, rrt, no_peak,
       -- These are in the working unit, before any sample factor.
       coalesce(nominal, added / factor) AS nominal, concentration,
       -- These are in the reporting unit. `claim` is the x of a non-detect written as <x.
       coalesce(added, nominal * factor) AS added, mdl, loq, claim, reported, reported_nd, last_digit, recomputed, amount,
       CASE WHEN NOT istd_lost THEN if(measured_nd, 0, not_negative(measured) * factor) END AS by_measured,
       measured_digit * factor AS measured_digit, factor,
       -- The true amount is somewhere above a figure written as >x, unless an area gives it.
       over_range, over_range AND NOT on_curve AS only_floor,
       CASE WHEN NOT istd_lost THEN coalesce(computed_recovery, stated_recovery) END AS recovery,
       computed_recovery IS NULL AND stated_recovery IS NOT NULL AS stated,
       CASE WHEN reported IS NOT NULL THEN reported > 0
            WHEN over_range THEN true
            WHEN reported_nd OR no_peak THEN false
            ELSE coalesce(recomputed >= mdl, computed > 0, area > 0) END AS detected,
       CASE WHEN istd_lost THEN 'istd'
            WHEN computed IS NOT NULL AND setting().medium = 'soil'
                 AND (setting().vial_volume IS NULL OR setting().basis IS NULL) THEN 'unknown_limit'
            WHEN computed IS NOT NULL THEN if(setting().medium = 'soil', 'mass', 'gas_factor')
            WHEN on_curve THEN 'off_curve'
            WHEN area > 0 THEN 'curve_or_measured'
            ELSE 'area_or_measured' END::ENUM(
                'istd', 'unknown_limit', 'mass', 'gas_factor', 'off_curve',
                'curve_or_measured', 'area_or_measured') AS gap
FROM quantified;
