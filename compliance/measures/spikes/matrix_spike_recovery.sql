-- One row is one target of a matrix spike, with what it holds beyond its sample as a share of what was added.
WITH compared AS (
    SELECT *, 100 * (own.amount - original.amount) / nullif(own.added, 0) AS computed
    FROM pairs
    LEFT JOIN (SELECT run_id, compound_id, recovery AS stated_recovery FROM input_results WHERE recovery IS NOT NULL)
        USING (run_id, compound_id)
    WHERE type = 'matrix_spike' AND coalesce(own.nominal, own.added, stated_recovery) IS NOT NULL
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
