-- One row is one result of a sample or a blank against what its area or the instrument's reading
-- gives. A non-detect is held against the limit that it claims. This is the largest of all measures, so
-- its words are enums and its types narrow.
WITH weighed AS (
    -- Where the standard takes either of two molar masses, the one that fits the result is used.
    SELECT * REPLACE (coalesce(mean, recomputed * by_mass) AS recomputed, coalesce(mean, by_measured * by_mass) AS by_measured)
    FROM (SELECT peaks.*,
                 if(abs(reported - recomputed * by_true_mass) < abs(reported - recomputed), by_true_mass, 1) AS by_mass
          FROM peaks JOIN (SELECT compound_id, by_true_mass FROM input_compounds) USING (compound_id))
    LEFT JOIN pair_means USING (run_id, compound_id)
    WHERE is_target AND (is_sample OR (recomputed IS NOT NULL AND greatest(recomputed, by_measured, reported) >= coalesce(mdl, 0)
                                       AND run_id IN (SELECT run_id FROM runs WHERE ends_with(type, '_blank'))))
), readings_checked AS (
    -- If the instrument's reading disagrees while the area and the result agree, the reading is what is judged.
    SELECT *, coalesce(
               basis = 'area' AND NOT over_range AND greatest(recomputed, by_measured) >= coalesce(mdl, 0)
               AND abs(by_measured - recomputed) - coalesce(measured_digit, 0) / 2 > coalesce(abs(reported - recomputed), -infinity())
               AND coalesce(abs(reported - recomputed) < abs(reported - by_measured), NOT reported_nd),
               false) AS reading_differs
    FROM weighed
), compared AS (
    SELECT *, if(reading_differs, by_measured, reported) AS figure,
           coalesce(if(reading_differs, measured_digit, last_digit), 0)
               + if(basis = 'measured', coalesce(measured_digit, 0) / 2, 0) AS rounding,
           CASE WHEN reported_nd AND recomputed IS NOT NULL THEN greatest(recomputed, by_measured) END AS unreported
    FROM readings_checked
    WHERE reported IS NOT NULL OR reported_nd OR reading_differs
)
SELECT run_id, compound_id, figure AS reported, coalesce(unreported, recomputed) AS recomputed, last_digit, unreported,
       coalesce(mdl, claim) AS mdl, coalesce(claim, mdl) AS claim,
       CASE WHEN NOT reported_nd THEN 'number' WHEN unreported = 0 THEN 'no peak' ELSE 'non-detect' END::reported_as AS reported_as,
       share_of_result(abs(figure - compared.recomputed), figure, compared.recomputed) AS difference,
       CASE WHEN over_range AND compared.recomputed >= figure THEN 0::TINYINT END AS difference_from,
       CASE WHEN over_range THEN 'inf'::FLOAT END AS difference_to,
       share_of_result(rounding, figure, compared.recomputed) AS one_digit,
       if(unreported >= greatest(claim, mdl) * (1 - 1e-10), 'near_limit', NULL)::ENUM ('near_limit') AS caution,
       if(reading_differs, 'measured', NULL)::ENUM ('measured') AS variant,
       if(reading_differs, 'results.measured', NULL)::ENUM ('results.measured') AS cell,
       -- A blank's own arithmetic casts no doubt on the samples that it serves.
       if(is_sample, NULL, []::INTEGER[]) AS affected,
       CASE WHEN compared.recomputed IS NULL THEN gap WHEN over_range THEN 'over_range'::gap END AS reason
FROM compared
UNION ALL BY NAME
-- A compound that was neither found nor reported needs no result, and nor does a matrix spike.
SELECT run_id, compound_id, 'number'::reported_as AS reported_as, if(over_range, 'over_range', 'reported')::gap AS reason
FROM peaks JOIN (SELECT run_id, has_reported FROM runs WHERE for_client) USING (run_id)
WHERE is_sample AND is_target AND reported IS NULL AND NOT reported_nd AND (detected IS NOT false OR NOT has_reported)
UNION ALL BY NAME
SELECT run_id, 'sample_rows'::gap AS reason FROM runs WHERE is_sample AND NOT has_targets
