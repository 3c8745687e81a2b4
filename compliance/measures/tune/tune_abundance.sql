-- One row is one key ion of BFB in one tune, as a share of each ion that standards compare it with.
-- An evaluation report states such shares, and the spectrum is then rebuilt from them.
WITH references_found AS (
    SELECT run_id,
           coalesce(max(abundance) FILTER (mz = 95 AND relative_to IS NULL),
                    if(bool_or(relative_to IS NOT NULL), 100, NULL)) AS at_95,
           coalesce(max(abundance) FILTER (mz = 174 AND relative_to IS NULL),
                    at_95 * max(abundance) FILTER (mz = 174 AND relative_to = 95) / 100,
                    at_95 * 100 / nullif(max(abundance) FILTER (mz = 95 AND relative_to = 174), 0)) AS at_174,
           coalesce(max(abundance) FILTER (mz = 176 AND relative_to IS NULL),
                    at_174 * max(abundance) FILTER (mz = 176 AND relative_to = 174) / 100,
                    at_95 * max(abundance) FILTER (mz = 176 AND relative_to = 95) / 100) AS at_176
    FROM input_tune GROUP BY run_id
), ions AS (
    SELECT run_id, mz, bool_and(relative_to IS NOT NULL) AS stated,
           max(abundance) FILTER (relative_to = 174) AS stated_of_174,
           max(abundance) FILTER (relative_to = 176) AS stated_of_176,
           coalesce(max(abundance) FILTER (relative_to IS NULL),
                    max(abundance * CASE relative_to WHEN 95 THEN at_95 WHEN 174 THEN at_174 WHEN 176 THEN at_176 END / 100))
               AS height
    FROM input_tune JOIN references_found USING (run_id)
    GROUP BY run_id, mz
), spectra AS (
    SELECT run_id, max(height) AS tallest, arg_max(mz, height) AS tallest_mz,
           max(height) FILTER (mz NOT IN (174, 176)) AS tallest_otherwise
    FROM ions GROUP BY run_id
), key_ions AS (
    SELECT run_id, unnest([50, 75, 95, 96, 173, 174, 175, 176, 177]) AS mz
    FROM runs WHERE type = 'tune' OR run_id IN (SELECT run_id FROM spectra)
)
SELECT run_id, mz, tallest_mz, stated, if(mz = 95, 'base peak', NULL) AS variant,
       -- Instruments leave m/z 173 out when there is none of it.
       100 * CASE mz WHEN 95 THEN at_95 WHEN 174 THEN at_174 WHEN 173 THEN coalesce(height, 0) ELSE height END AS hundredfold,
       hundredfold / nullif(at_95, 0) AS of_95,
       coalesce(if(stated, stated_of_174, NULL), hundredfold / nullif(at_174, 0)) AS of_174,
       coalesce(if(stated, stated_of_176, NULL), hundredfold / nullif(at_176, 0)) AS of_176,
       hundredfold / greatest(tallest, at_95) AS of_tallest,
       CASE WHEN tallest <= at_95 * (1 + 1e-10) THEN 'none'
            WHEN tallest_otherwise <= at_95 * (1 + 1e-10) THEN '174 or 176' ELSE 'other' END AS taller,
       if(tallest IS NULL, 'tune_spectrum', 'tune_ion') AS reason
FROM key_ions
LEFT JOIN references_found USING (run_id)
LEFT JOIN spectra USING (run_id)
LEFT JOIN ions USING (run_id, mz)
UNION ALL BY NAME
SELECT min(run_id) AS run_id, 'tune' AS reason, 'batch' AS about
FROM runs GROUP BY submission_id
HAVING NOT bool_or(type = 'tune' OR run_id IN (SELECT run_id FROM spectra))
