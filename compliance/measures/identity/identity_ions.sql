-- One row is one ion of a peak in a sample against the same ion in the latest standard, both as % of
-- the ion that is tallest in the standard.
WITH spectra AS (
    SELECT run_id, compound_id, arg_max(mz, [abundance, mz]) AS base_mz, max(abundance) AS tallest
    FROM input_ions GROUP BY run_id, compound_id
), in_standards AS (
    SELECT instrument_id, ordinal, spectra.*
    FROM spectra JOIN runs USING (run_id)
    WHERE type IN ('ccv', 'calibration') AND tallest > 0
), in_samples AS (
    SELECT run_id, compound_id, instrument_id, ordinal, excuse, tallest
    FROM identifications LEFT JOIN spectra USING (run_id, compound_id)
), matched AS (
    SELECT sample.run_id, sample.compound_id, excuse, sample.tallest,
           standard.run_id AS standard_id, standard.base_mz, standard.tallest AS standard_base
    FROM (FROM in_samples WHERE tallest IS NOT NULL) sample
    ASOF LEFT JOIN in_standards standard
      ON standard.instrument_id = sample.instrument_id AND standard.compound_id = sample.compound_id
     AND standard.ordinal < sample.ordinal
)
SELECT matched.run_id, matched.compound_id, wanted.mz, excuse,
       100 * wanted.abundance / standard_base AS expected,
       rank() OVER (one_peak ORDER BY wanted.abundance DESC) AS rank,
       100 * seen.abundance / coalesce(nullif(base.abundance, 0), tallest) AS observed,
       CASE WHEN wanted.mz IS NULL THEN NULL WHEN seen.abundance > 0 THEN 'yes' ELSE 'no' END AS present,
       CASE present WHEN 'yes' THEN abs(observed - expected) WHEN 'no' THEN infinity() END AS difference,
       100 * difference / expected AS relative_difference,
       -- `closest` marks the qualifier ion that agrees best. It is null if the standard has only its base ion.
       CASE WHEN count(wanted.mz) OVER one_peak > 1 THEN if(wanted.mz = first(wanted.mz ORDER BY
                wanted.mz = base_mz, relative_difference, wanted.mz) OVER one_peak, 'yes', 'no') END AS closest,
       if(present = 'no', 'none', NULL) AS variant,
       'ions_standard' AS reason
FROM matched
LEFT JOIN input_ions wanted
       ON wanted.run_id = standard_id AND wanted.compound_id = matched.compound_id AND wanted.abundance > 0
LEFT JOIN input_ions seen
       ON seen.run_id = matched.run_id AND seen.compound_id = matched.compound_id AND seen.mz = wanted.mz
LEFT JOIN input_ions base
       ON base.run_id = matched.run_id AND base.compound_id = matched.compound_id AND base.mz = base_mz
WHERE excuse IS NULL OR wanted.mz IS NOT NULL
WINDOW one_peak AS (PARTITION BY matched.run_id, matched.compound_id)
UNION ALL BY NAME
SELECT run_id, compound_id, 'ions' AS reason FROM in_samples WHERE tallest IS NULL AND excuse IS NULL
