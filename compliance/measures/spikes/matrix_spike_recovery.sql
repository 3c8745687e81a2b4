-- One row is one target of a matrix spike, with what it holds beyond its sample as a share of what was added.
WITH finals AS (
    SELECT run_id, compound_id, other, affected, own, original, true AS is_final FROM pairs WHERE type = 'matrix_spike'
), spikes AS (
    FROM finals
    UNION ALL
    -- A run that a rerun replaced is judged too, so that its failure stays on record.
    SELECT peaks.run_id, peaks.compound_id, other, [peaks.run_id, other], peaks, original, false
    FROM finals
    JOIN supersedes ON supersedes.final = finals.run_id AND supersedes.compound_id = finals.compound_id
    JOIN peaks ON peaks.run_id = supersedes.run_id AND peaks.compound_id = finals.compound_id
    WHERE NOT (peaks.is_final OR peaks.only_floor OR original.only_floor)
), compared AS (
    SELECT *, 100 * (own.amount - original.amount) / nullif(own.added, 0) AS computed
    FROM spikes
    LEFT JOIN (SELECT run_id, compound_id, recovery AS stated_recovery FROM input_results WHERE recovery IS NOT NULL)
        USING (run_id, compound_id)
    WHERE coalesce(if(is_final, coalesce(own.nominal, own.added), computed), stated_recovery) IS NOT NULL
)
SELECT run_id, compound_id, affected, coalesce(computed, stated_recovery) AS recovery, computed IS NULL AS stated,
       if(own.only_floor, infinity(), NULL) AS recovery_to, if(original.only_floor, -infinity(), NULL) AS recovery_from,
       if(stated, 'results.recovery', NULL) AS cell,
       -- A non-detect in the sample may have been counted as anything up to its limit.
       100 * (coalesce(own.last_digit, 0) + coalesce(original.last_digit, 0)
              + if(original.detected, 0, 2 * coalesce(original.claim, original.mdl, 0))) / own.added AS coarseness,
       CASE WHEN other IS NULL THEN 'parent' WHEN original.run_id IS NULL THEN 'pair_row'
            WHEN own.only_floor OR original.only_floor THEN 'over_range' ELSE own.gap::VARCHAR END AS reason
FROM compared
