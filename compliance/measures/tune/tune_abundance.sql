-- Each key ion of BFB as a share of the ions that standards compare it with.
WITH spectra AS (
    SELECT run_id,
           max(abundance) FILTER (mz = 95) AS a95,
           max(abundance) FILTER (mz = 174) AS a174,
           max(abundance) FILTER (mz = 176) AS a176,
           max(abundance) AS tallest,
           arg_max(mz, abundance) AS tallest_mz,
           max(abundance) FILTER (mz NOT IN (174, 176)) AS tallest_otherwise
    FROM input_tune GROUP BY run_id
), key_ions AS (
    SELECT run_id, unnest([50, 75, 95, 96, 173, 174, 175, 176, 177]) AS mz
    FROM runs WHERE type = 'tune' OR run_id IN (SELECT run_id FROM spectra)
)
SELECT run_id, mz, tallest_mz, if(mz = 95, 'base peak', NULL) AS variant,
       -- Instruments leave m/z 173 out when there is none of it.
       100 * coalesce(abundance, if(mz = 173, 0, NULL)) AS hundredfold,
       hundredfold / nullif(a95, 0) AS of_95,
       hundredfold / nullif(a174, 0) AS of_174,
       hundredfold / nullif(a176, 0) AS of_176,
       hundredfold / tallest AS of_tallest,
       CASE WHEN tallest = a95 THEN 'none' WHEN tallest_otherwise = a95 THEN '174 or 176'
            ELSE 'other' END AS taller,
       if(tallest IS NULL, 'tune_spectrum', 'tune_ion') AS reason
FROM key_ions
LEFT JOIN spectra USING (run_id)
LEFT JOIN input_tune USING (run_id, mz)
UNION ALL BY NAME
SELECT min(run_id) AS run_id, 'tune' AS reason, 'batch' AS about
FROM runs GROUP BY submission_id
HAVING NOT bool_or(type = 'tune' OR run_id IN (SELECT run_id FROM spectra))
