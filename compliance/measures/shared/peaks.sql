-- One row of `peaks` is one target or surrogate in one run, with its concentration: from the area
-- where there is a curve, else from `measured`, else from the reported result. Each step names only
-- what the step before it made, since DuckDB would compute a column of the same step again at each use.
CREATE TABLE peaks AS
WITH responses AS (
    SELECT curve, compound_id, basis = 'area' AS from_areas, istd_nominal, lowest, highest, external,
           coalesce(c0, 0) AS c0, coalesce(c2, 0) AS c2,
           CASE WHEN basis = 'area' THEN c1 WHEN fit = 'average' THEN coalesce(mean_rrf, summary.rrf) END AS c1
    FROM fits
), joined AS (
    SELECT result.*, is_sample, role = 'target' AS is_target, runs.factor * to_reporting AS factor,
           superseded.run_id IS NULL AS is_final, statement.added, statement.claim AS claimed, measured_claim,
           has_areas, has_analyte_areas, has_target_areas, c0, c1, c2, lowest,
           coalesce(statement.mdl, compounds.mdl * mdl_scale) AS given_mdl,
           coalesce(compounds.loq * statement.mdl / compounds.mdl, compounds.loq * mdl_scale,
                    if(setting().lowest_limit = 'mdl', statement.mdl * setting().loq_factor, NULL)) AS given_loq,
           -- A surrogate that is calibrated at one level is added to every run at that level.
           coalesce(result.nominal, if(role = 'surrogate' AND lowest = highest AND added IS NULL, lowest, NULL),
                    if(is_sample AND aliquot IS NULL, assumed, NULL)) AS put_in,
           nullif(result.rt, 0) / standard.rt AS rrt,
           coalesce(result.recovery, 100 + statement.deviation) AS stated_recovery,
           result.area / if(responses.external, 1, standard.area) AS y,
           CASE WHEN c1 IS NULL THEN NULL
                WHEN responses.external OR (from_areas AND istd_nominal IS NULL) THEN 1
                ELSE coalesce(standard.nominal, if(from_areas, istd_nominal, NULL)) END AS scale,
           has_areas AND compounds.istd IS NOT NULL AS needs_istd, standard.area AS istd_area,
           result.measured_nd OR (has_measured AND result.reported_nd AND result.area IS NULL) AS measured_none,
           -- Without a stated mass, a soil result cannot be turned back into a sure concentration in the vial.
           setting().medium = 'soil' AND mass IS NULL AS mass_assumed
    FROM input_results result
    JOIN runs ON runs.run_id = result.run_id AND type NOT IN ('tune', 'other', 'calibration')
    JOIN compounds ON compounds.compound_id = result.compound_id AND role IN ('target', 'surrogate')
    LEFT JOIN responses ON responses.curve = runs.curve AND responses.compound_id = result.compound_id
    LEFT JOIN assumed_levels ON assumed_levels.compound_id = result.compound_id
    LEFT JOIN istd_peaks standard ON standard.run_id = result.run_id AND standard.compound_id = compounds.istd
    LEFT JOIN input_statements statement
           ON statement.run_id = result.run_id AND statement.compound_id = result.compound_id
    LEFT JOIN (FROM supersedes WHERE run_id <> final) superseded
           ON superseded.run_id = result.run_id AND superseded.compound_id = result.compound_id
), examined AS (
    SELECT *, coalesce(claimed, measured_claim * factor) AS claim,
           -- An empty area is no peak only where the run shows that it was integrated for such compounds.
           coalesce(area <= 0, NOT over_range AND CASE
               WHEN coalesce(measured, reported, stated_recovery) IS NOT NULL
               THEN if(is_target, has_target_areas AND nominal IS NOT NULL, has_analyte_areas)
               ELSE has_target_areas OR (has_areas AND (reported_nd OR measured_nd OR NOT is_target)) END) AS no_peak,
           coalesce(area > 0 AND scale IS NOT NULL, false) AS on_curve,
           needs_istd AND coalesce(istd_area = 0, scale IS NOT NULL) AS istd_lost,
           curve_x(y, c0, c1, c2) * scale AS from_area
    FROM joined
), computations AS (
    SELECT *,
           CASE WHEN istd_lost THEN NULL
                WHEN no_peak THEN 0
                WHEN on_curve THEN not_negative(from_area)
                WHEN measured IS NOT NULL THEN not_negative(measured)
                WHEN measured_none THEN 0 END AS computed,
           CASE WHEN istd_lost THEN NULL WHEN reported_nd THEN 0 ELSE reported END AS as_reported,
           -- The lowest standard may stand in for an LOQ. With no curve either, a non-detect's own limit does.
           coalesce(given_loq, CASE WHEN setting().lowest_limit = 'loq' THEN coalesce(
               lowest * factor, if(reported_nd OR measured_nd, coalesce(claim, given_mdl), NULL)) END) AS loq
    FROM examined
), amounts AS (
    SELECT *, if(computed = 0, 0, computed * factor) AS recomputed,
           coalesce(recomputed, as_reported) AS amount,
           coalesce(computed, if(as_reported = 0, 0, as_reported / factor)) AS concentration,
           coalesce(given_mdl, if(setting().lowest_limit = 'loq', loq, NULL)) AS mdl
    FROM computations
), recoveries AS (
    SELECT *,
           CASE WHEN added > 0 THEN 100 * amount / added
                WHEN computed IS NOT NULL OR stated_recovery IS NULL OR NOT mass_assumed
                THEN 100 * concentration / nullif(put_in, 0) END AS computed_recovery
    FROM amounts
)
SELECT result_row, run_id, compound_id, is_sample, is_target, is_final, area, nullif(rt, 0) AS rt, rrt, no_peak,
       -- These are in the working unit, before any sample factor.
       coalesce(put_in, added / factor) AS nominal, concentration,
       -- These are in the reporting unit. `claim` is the x of a non-detect written as <x.
       coalesce(added, put_in * factor) AS added, mdl, loq, claim, reported, reported_nd, last_digit, recomputed, amount,
       CASE WHEN NOT istd_lost THEN if(measured_nd, 0, not_negative(measured) * factor) END AS by_measured,
       measured_digit * factor AS measured_digit,
       -- The true amount is somewhere above a figure written as >x, unless an area gives it.
       over_range, over_range AND NOT on_curve AS only_floor,
       CASE WHEN NOT istd_lost THEN coalesce(computed_recovery, stated_recovery) END AS recovery,
       computed_recovery IS NULL AND stated_recovery IS NOT NULL AS stated,
       CASE WHEN reported IS NOT NULL THEN reported > 0
            WHEN over_range THEN true
            WHEN reported_nd OR no_peak THEN false
            ELSE coalesce(recomputed >= mdl, computed > 0, area > 0) END AS detected,
       CASE WHEN no_peak OR on_curve THEN 'area'::basis
            WHEN computed IS NOT NULL THEN 'measured'::basis
            WHEN as_reported IS NOT NULL THEN 'result'::basis
            ELSE 'recovery'::basis END AS basis,
       -- This is what is missing, if the amount is.
       CASE WHEN istd_lost THEN 'istd'::gap
            WHEN computed IS NOT NULL THEN CASE
                WHEN setting().medium <> 'soil' THEN 'gas_factor'::gap
                WHEN setting().vial_volume IS NULL OR setting().basis IS NULL THEN 'unknown_limit'::gap
                ELSE 'mass'::gap END
            WHEN on_curve THEN 'off_curve'::gap
            WHEN area > 0 THEN 'curve_or_measured'::gap
            ELSE 'area_or_measured'::gap END AS gap
FROM recoveries;

-- One row of `at_other_volume` is one batch most of whose results follow from the standard's other molar
-- volume. Only a result with enough digits to tell the two apart counts. Its peaks are then recomputed so.
CREATE TABLE at_other_volume AS
SELECT batch_id FROM peaks JOIN runs USING (run_id)
WHERE setting().other_molar_volume IS NOT NULL AND peaks.is_sample AND is_target AND reported > 0 AND NOT over_range
  AND abs(by_other_volume(recomputed) - recomputed) > coalesce(last_digit, 0)
GROUP BY batch_id
HAVING avg((abs(reported - by_other_volume(recomputed)) < abs(reported - recomputed))::INTEGER) > 0.5;

UPDATE peaks SET recomputed = by_other_volume(recomputed), by_measured = by_other_volume(by_measured),
                 amount = coalesce(by_other_volume(recomputed), amount), added = by_other_volume(added)
WHERE setting().other_molar_volume IS NOT NULL
  AND run_id IN (SELECT run_id FROM runs JOIN at_other_volume USING (batch_id));
