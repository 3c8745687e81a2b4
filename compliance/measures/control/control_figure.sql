-- One row is one QC figure with the laboratory's own range for it. Percentages and amounts have columns
-- of their own, since a limit is in the unit of what it bounds.
WITH judged AS (
    SELECT * REPLACE (if(has_range, value, NULL) AS value),
           coalesce(given BETWEEN coalesce(least, -infinity()) AND coalesce(most, infinity())
                    AND abs(given - computed) <= coarseness, false) AS passes_as_stated
    FROM own_ranges
)
SELECT run_id, compound_id, figure, bounds, cell, affected, stated, first, second,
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
FROM judged
