-- One row is one target in a duplicate against its sample, on reported results where given. A lone
-- non-detect counts as the most favourable value that it may hide, and two are not compared.
WITH sides AS (
    SELECT run_id, compound_id, other, affected, own, original, statement.deviation AS stated_deviation,
           CASE WHEN own.detected IS NOT false
                THEN coalesce(if(own_is_mean, NULL, own.reported), own.amount) END AS own_result,
           -- The QC table's own figure for the sample is preferred, since the report may give the pair's mean.
           CASE WHEN original.detected IS NOT false AND own.reported IS NOT NULL AND parent_result > 0 THEN parent_result
                WHEN original.detected IS NOT false
                THEN coalesce(if(other_is_mean, NULL, original.reported), original.amount) END AS original_result,
           coalesce(NOT own.detected OR NOT original.detected, false) AS has_non_detect,
           CASE WHEN NOT own.detected THEN coalesce(own.claim, own.mdl)
                WHEN NOT original.detected THEN coalesce(original.claim, original.mdl) END AS ceiling,
           CASE WHEN ceiling IS NOT NULL AND coalesce(own_result, original_result) IS NOT NULL
                THEN least(ceiling, own_result, original_result) END AS most_favourable
    FROM pairs
    -- A reported mean of the pair would hide half of its deviation.
    LEFT JOIN (SELECT run_id, compound_id, true AS own_is_mean FROM pair_means) USING (run_id, compound_id)
    LEFT JOIN (SELECT run_id AS other, compound_id, true AS other_is_mean FROM pair_means) USING (other, compound_id)
    LEFT JOIN input_statements statement USING (run_id, compound_id)
    WHERE type = 'duplicate' AND (own.detected IS NOT false OR original.detected IS NOT false)
), compared AS (
    SELECT *, if(NOT own.detected, most_favourable, own_result) AS first,
           if(NOT original.detected, most_favourable, original_result) AS second,
           pair_deviation(first, second) AS computed,
           coalesce(own.over_range OR original.over_range, false) AS open_ended
    FROM sides
)
SELECT run_id, compound_id, other, affected, first, second,
       coalesce(computed, abs(stated_deviation)) AS deviation, computed IS NULL AS stated,
       -- A result above some figure may equal any larger one, and may be far from it.
       CASE WHEN (own.over_range AND first <= second) OR (original.over_range AND second <= first) THEN 0 END AS deviation_from,
       if(open_ended, infinity(), NULL) AS deviation_to,
       deviation / if(setting().duplicate_formula = 'rpd', 2, 1) AS relative_deviation,
       deviation_from AS relative_deviation_from, deviation_to AS relative_deviation_to,
       (first + second) / 2 AS mean, if(mean IS NULL, NULL, greatest(first, second)) AS higher,
       greatest(own.mdl, original.mdl) AS mdl, greatest(own.loq, original.loq) AS loq,
       400 * coalesce(greatest(own.last_digit, original.last_digit), 0) / nullif(first + second, 0)
           + if(has_non_detect, 400, 0) AS coarseness,
       CASE WHEN stated THEN 'stated' WHEN has_non_detect THEN 'non-detect' ELSE setting().duplicate_formula END AS variant,
       if(stated, 'results.deviation', NULL) AS cell,
       CASE WHEN has_non_detect
             AND greatest(first, second) < (1 - 1e-10) * coalesce(if(own.detected, own.loq, original.loq), ceiling * setting().loq_factor)
            THEN 'one_non_detect' END AS excuse,
       CASE WHEN other IS NULL THEN 'parent'
            WHEN own.run_id IS NULL OR original.run_id IS NULL THEN 'pair_row'
            WHEN open_ended THEN 'over_range'
            WHEN has_non_detect AND ceiling IS NULL THEN 'mdl'
            ELSE 'reported' END AS reason
FROM compared
