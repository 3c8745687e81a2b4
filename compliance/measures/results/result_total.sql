-- One row is one sample's reported TVOC against the sum of its final results and unidentified peaks. A
-- peak with no calibration of its own is quantified as its stand-in, which its retention time chooses.
WITH totals AS (
    SELECT family, submission_id, result.*
    FROM input_results result
    JOIN (SELECT run_id, family, submission_id FROM runs WHERE is_sample) USING (run_id)
    ANTI JOIN (FROM supersedes WHERE run_id <> final) USING (run_id, compound_id)
    WHERE compound_id IN (SELECT compound_id FROM compounds WHERE role = 'total')
), strangers AS (
    SELECT result.*, family, runs.submission_id, runs.curve, factor, has_areas, role
    FROM input_results result
    JOIN runs ON runs.run_id = result.run_id AND is_sample
    JOIN compounds USING (compound_id)
    LEFT JOIN fits ON fits.curve = runs.curve AND fits.compound_id = result.compound_id
    WHERE role = 'unidentified' OR (role = 'target' AND NOT listed AND c1 IS NULL AND area > 0)
), uncalibrated AS (
    -- Of a sample that was run again, these peaks are those of the run that gives the total.
    FROM strangers
    WHERE run_id IN (SELECT coalesce(totals.run_id, family) FROM runs LEFT JOIN totals USING (family))
), chosen AS (
    SELECT run_id, peak.compound_id,
           arg_min(if(boundary IS NULL OR rt + mean_rt IS NOT NULL, stand_in.compound_id, -1), stand_in.place) AS stand_in_id
    FROM uncalibrated peak
    JOIN input_stand_ins stand_in USING (submission_id)
    LEFT JOIN fits ON fits.curve = peak.curve AND fits.compound_id = boundary
    WHERE coalesce(rt < mean_rt OR (inclusive AND rt <= mean_rt + 1e-9), true)
    GROUP BY run_id, peak.compound_id
), parts AS (
    SELECT family, false AS is_floor,
           CASE WHEN peak.area > 0 AND c1 IS NOT NULL AND basis = 'area'
                THEN not_negative(curve_x(peak.area / if(stand_in.external, 1, nullif(standard.area, 0)), c0, c1, c2))
                     * if(istd_nominal IS NULL, 1, coalesce(standard.nominal, istd_nominal)) * factor * to_reporting
                WHEN reported IS NOT NULL THEN reported
                WHEN measured IS NOT NULL THEN measured * factor * to_reporting
                WHEN reported_nd OR (has_areas AND coalesce(peak.area, 0) <= 0) THEN 0 END AS amount
    FROM uncalibrated peak
    LEFT JOIN chosen USING (run_id, compound_id)
    LEFT JOIN compounds stand_in ON stand_in.compound_id = stand_in_id
    LEFT JOIN fits ON fits.curve = peak.curve AND fits.compound_id = stand_in_id
    LEFT JOIN istd_peaks standard ON standard.run_id = peak.run_id AND standard.compound_id = stand_in.istd
    UNION ALL
    SELECT family, only_floor,
           CASE WHEN NOT has_analyte_areas AND (reported IS NOT NULL OR reported_nd) THEN coalesce(reported, 0)
                WHEN reported IS NULL AND amount < mdl THEN 0
                ELSE amount END
    FROM peaks
    JOIN runs USING (run_id)
    ANTI JOIN strangers USING (run_id, compound_id)
    WHERE peaks.is_sample AND is_target AND is_final
), sums AS (
    SELECT family, CASE WHEN count(amount) = count(*) AND NOT bool_or(is_floor) THEN sum(amount) END AS recomputed
    FROM parts GROUP BY family
), compared AS (
    SELECT coalesce(totals.run_id, family) AS run_id, runs.submission_id, compound_id, recomputed, last_digit, reported_nd,
           CASE WHEN NOT over_range THEN if(reported_nd, 0, reported) END AS total
    FROM runs
    LEFT JOIN totals USING (family)
    LEFT JOIN sums USING (family)
    WHERE is_sample AND runs.run_id = family AND (for_client OR totals.reported IS NOT NULL)
)
SELECT run_id, compound_id, total AS reported, recomputed, if(reported_nd, 'non-detect', NULL) AS variant,
       CASE WHEN total IS NOT NULL THEN share_of_result(abs(total - recomputed), total, recomputed) END AS difference,
       share_of_result(if(reported_nd, 0, coalesce(last_digit, 0)), total, recomputed) AS one_digit,
       if(submission_id IN (SELECT submission_id FROM totals), 'yes', 'no') AS input_has_totals,
       if(total IS NULL, 'total', 'total_parts') AS reason
FROM compared
