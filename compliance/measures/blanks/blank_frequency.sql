-- One row is one sample with the laboratory blank before it, or one batch with the fewest blanks that
-- any of its instruments ran.
WITH sittings_with_blanks AS (
    SELECT sitting, min(weakening) AS least_weakening FROM runs WHERE type = 'lab_blank' GROUP BY sitting
), orders AS (
    SELECT own.run_id, blank.ordinal > greatest(checked.ordinal, if(own.curve_end < own.ordinal, own.curve_end, 0)) AS follows,
           blank.unordered OR checked.unordered AS unordered,
           NOT (blank.unordered OR own.unordered) AND blank.sitting <> own.sitting
               AND coalesce(least_weakening > same_limit() * own.weakening, true) AS only_earlier
    FROM runs own
    JOIN runs blank ON blank.run_id = own.lab_blank
    LEFT JOIN runs checked ON checked.run_id = own.last_ccv
    LEFT JOIN sittings_with_blanks ON sittings_with_blanks.sitting = own.sitting
)
SELECT since.* REPLACE (if(variant = 'none' AND run_id IN (SELECT sample FROM weak_blanks WHERE alone AND run_id IN (
                               SELECT run_id FROM qc_kinds)), 'weakened', variant) AS variant),
       'sample' AS per, if(only_earlier, 'earlier sitting', 'own sitting') AS blank_of,
       CASE WHEN count = 0 THEN 0 WHEN unordered IS NOT true THEN count * follows::INTEGER END AS since_standards,
       count_to AS since_standards_to
FROM since_qc(lab_blank, 'lab_blank') since LEFT JOIN orders USING (run_id) WHERE is_sample
UNION ALL BY NAME
SELECT run_id, 'batch' AS per, 'batch' AS about, 'batch' AS variant, samples, unserved AS affected,
       count, least_count AS count_from, if(count IS NULL, 'not_shown', 'collected_at') AS reason
FROM batches JOIN qc_counts USING (batch_id)
WHERE kind = 'lab_blank'
