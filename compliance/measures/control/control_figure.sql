-- One row is one QC figure with the laboratory's own range for it. Percentages and amounts have columns
-- of their own, since a limit is in the unit of what it bounds.
WITH judged AS (
    SELECT * REPLACE (if(has_range, value, NULL) AS value),
           coalesce(given BETWEEN coalesce(least, -infinity()) AND coalesce(most, infinity())
                    AND abs(given - computed) <= coarseness, false) AS passes_as_stated
    FROM own_ranges
), doubtful AS (
    -- A duplicate, a spike or a reference material speaks for more samples than the one that it repeats. So does
    -- any QC run that the sequence ties to no sample. A surrogate speaks only for its own run.
    SELECT DISTINCT run_id, compound_id, submission_id, batch
    FROM judged JOIN runs USING (run_id) JOIN (SELECT compound_id, role FROM compounds) USING (compound_id)
    WHERE role = 'target' AND type NOT IN ('sample', 'rerun') AND has_range
      AND NOT (value > coalesce(least, -infinity()) AND value < coalesce(most, infinity()))
      AND (type IN ('duplicate', 'matrix_spike', 'external_qc') OR run_id NOT IN (SELECT run_id FROM serves))
), reached AS (
    -- Such a run puts in doubt every sample of its part, unless the two name different batches.
    SELECT doubtful.run_id, compound_id, list(sample.run_id) AS samples
    FROM doubtful JOIN runs sample USING (submission_id)
    WHERE sample.is_sample AND sample.type <> 'matrix_spike' AND coalesce(sample.batch = doubtful.batch, true)
    GROUP BY ALL
)
SELECT run_id, compound_id, figure, bounds, cell, stated, first, second,
       if(samples IS NULL, affected, list_distinct(list_concat(samples, affected))) AS affected,
       if(figure = 'curve', NULL, unit) AS amount_unit, coalesce(' ' || unit, '') AS own_unit,
       value AS recovery, value AS deviation, value AS found, value AS statistic,
       if(is_floor, infinity(), NULL) AS recovery_to, recovery_to AS deviation_to, recovery_to AS found_to,
       least, most, least AS least_found, most AS most_found,
       if(passes_as_stated, 'rounded_amounts', NULL) AS excuse,
       CASE WHEN figure = 'curve' THEN judged.statistic WHEN stated AND figure = 'deviation' THEN 'stated' END AS variant,
       if(figure = 'curve', 'curve', 'run') AS about,
       CASE WHEN NOT has_range THEN if(figure = 'blank', 'blank_limit', 'own_range')
            WHEN figure = 'blank' AND computed IS NULL THEN 'raised_limit'
            WHEN is_floor THEN 'over_range' ELSE 'own_figure' END AS reason
FROM judged LEFT JOIN reached USING (run_id, compound_id)
