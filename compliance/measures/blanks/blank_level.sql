-- One row is one target in one blank, in the reporting unit, beside the samples that the blank serves
-- and that have one result for that target. A clean blank needs only one row for each target.
WITH highest AS (
    SELECT qc_peaks.*, compounds."limit",
           -- The blank may have to meet the standard's MDL and LOQ, where they are below the laboratory's own.
           least(qc_peaks.mdl, standard_mdl * mdl_scale) AS mdl_from,
           least(qc_peaks.loq, standard_loq * mdl_scale) AS loq_from,
           -- Where the area, the instrument's reading and the report disagree beyond rounding, the highest counts.
           CASE WHEN amount IS NOT NULL THEN greatest(
               amount,
               if(by_measured - coalesce(measured_digit, 0) / 2 > amount, by_measured, NULL),
               if(reported - coalesce(last_digit, 0) / 2 > amount, reported, NULL)) END AS found
    FROM qc_peaks
    JOIN (SELECT run_id, mdl_scale FROM runs) USING (run_id)
    LEFT JOIN compounds USING (compound_id)
    WHERE ends_with(type, '_blank') AND coalesce(role = 'target', true)
), non_detects AS (
    -- A non-detect with no figure behind it may hold anything below the limit that it claims.
    SELECT *, if(setting().lowest_limit = 'loq', greatest(mdl_from, loq_from), mdl_from) AS may_hide,
           CASE WHEN found = 0 AND NOT coalesce(area > 0, false)
                THEN coalesce(claim, if(recomputed IS NULL, mdl, NULL)) END AS hidden_below
    FROM highest
), blanks AS (
    SELECT run_id, compound_id, found, mdl, mdl_from, loq, loq_from, "limit", coalesce(found >= mdl, detected) AS detected,
           CASE WHEN only_floor THEN infinity()
                -- A limit that is only the MDL rounded up to the digits shown does not count as raised.
                WHEN hidden_below - coalesce(last_digit, 0) * (1 - 1e-8) > coalesce(may_hide, 0) * (1 + 1e-8)
                  OR (claim > 0 AND may_hide IS NULL)
                THEN hidden_below * (1 - 1e-8) END AS found_to,
           CASE WHEN found > amount * (1 + 1e-8) THEN if(found = reported, 'results.result', 'results.measured') END AS cell,
           if(only_floor, 'over range', NULL) AS variant,
           CASE WHEN only_floor THEN 'over_range' WHEN found = 0 THEN 'raised_limit' ELSE 'raised_mdl' END AS doubt,
           CASE WHEN listed IS NULL THEN 'qc_row' WHEN only_floor THEN 'over_range' ELSE gap::VARCHAR END AS reason
    FROM non_detects
), doubtful AS (
    SELECT run_id, compound_id FROM blanks WHERE found > 0 OR found_to > 0
), reached AS (
    -- What a sample above the curve left in a blank cannot have reached the samples before it.
    SELECT run_id, compound_id, serves.sample, false AS is_weak
    FROM doubtful
    JOIN serves USING (run_id)
    JOIN runs blank USING (run_id)
    JOIN runs sample ON sample.run_id = serves.sample
    WHERE sample.ordinal > blank.ordinal OR (run_id, compound_id) NOT IN (SELECT run_id, compound_id FROM carried_over)
    UNION ALL
    SELECT run_id, compound_id, unnest(in_between), false FROM doubtful JOIN carried_over USING (run_id, compound_id)
    UNION ALL
    -- A weakened blank counts against samples with a lower limit if it shows a detect, or is their only one.
    SELECT run_id, compound_id, sample, true
    FROM blanks JOIN weak_blanks USING (run_id)
    WHERE alone OR (found > 0 AND detected)
), served AS (
    SELECT reached.run_id, reached.compound_id, list(reached.sample) AS affected,
           if(reported_nd, 0, amount) AS sample,
           -- A matrix spike gives no result for the client, so a blank cannot affect it.
           if(detected IS false OR sample.type = 'matrix_spike', 'no', 'yes') AS in_sample,
           -- A weakened blank is held to the sample's own limit.
           CASE WHEN is_weak THEN least(1, sample.mdl_scale / blank.mdl_scale) END AS lowered
    FROM reached
    JOIN runs blank USING (run_id)
    JOIN runs sample ON sample.run_id = reached.sample
    JOIN peaks ON peaks.run_id = reached.sample AND peaks.compound_id = reached.compound_id
    GROUP BY reached.run_id, reached.compound_id, if(reported_nd, 0, amount), in_sample, lowered
)
SELECT blanks.* EXCLUDE (detected) REPLACE (
           mdl * coalesce(lowered, 1) AS mdl, mdl_from * coalesce(lowered, 1) AS mdl_from,
           loq * coalesce(lowered, 1) AS loq, loq_from * coalesce(lowered, 1) AS loq_from,
           -- A weakened blank may hold anything below its own, higher limit.
           if(lowered < 1 AND found < mdl, greatest(found_to, mdl * (1 - 1e-8)), found_to) AS found_to,
           if(lowered < 1 AND found < mdl, 'raised_limit', doubt) AS doubt),
       affected, in_sample, if(affected IS NULL, 0, sample) AS sample
FROM blanks
LEFT JOIN served USING (run_id, compound_id)
