-- One row of `curve_runs` is one calibration run in one curve. A curve's id is that of its first run.
-- Standards are pooled only where that reproduces more of the laboratory's own concentrations.
CREATE TABLE curve_runs AS
WITH best_models AS (
    SELECT pooling, curve, max(hits) AS hits, max(all_hits) AS all_hits, min(miss) FILTER (found) AS miss
    FROM models GROUP BY pooling, curve, compound_id
), chosen AS (
    SELECT sitting, pooling
    FROM (SELECT DISTINCT pooling, sitting, curve FROM groupings)
    LEFT JOIN best_models USING (pooling, curve)
    GROUP BY sitting, pooling
    QUALIFY row_number() OVER (
        PARTITION BY sitting
        ORDER BY coalesce(sum(hits), 0) DESC, coalesce(sum(all_hits), 0) DESC, round(avg(miss), 3),
                 list_position(['apart', 'sitting', 'brackets'], pooling)) = 1
)
SELECT standards.run_id, series, level, curve, quantifies, groupings.pooling
FROM standards
JOIN groupings USING (series)
JOIN chosen ON chosen.sitting = standards.sitting
WHERE groupings.pooling = if(curve_name IS NULL, chosen.pooling, 'apart');
