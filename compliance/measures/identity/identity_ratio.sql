-- One row is one qualifier ion of a peak in a sample, as % of the quantifier, against the same ratio in
-- the sample's curve. Where the curve's standards give no ions, the latest check stands in for them.
WITH in_samples AS (
    SELECT run_id, compound_id, excuse, runs.curve, ccv,
           (run_id, compound_id) IN (SELECT run_id, compound_id FROM input_ions) AS has_ions
    FROM identifications JOIN runs USING (run_id)
), in_curves AS (
    SELECT curve, run_id, compound_id, mz, abundance
    FROM input_ions JOIN curve_levels USING (run_id)
    QUALIFY setting().identity_reference = 'curve_mean' OR is_middle
         OR NOT bool_or(is_middle) OVER (PARTITION BY curve, compound_id)
), in_standards AS (
    FROM in_curves
    UNION ALL
    -- The check's own id serves as a curve's id here. The two cannot clash, as a curve has a standard's id.
    SELECT run_id, run_id, compound_id, mz, abundance
    FROM input_ions WHERE run_id IN (SELECT ccv FROM in_samples)
), quantifiers AS (
    -- The tallest ion is taken where the rule set names no quantifier, or the input lacks that ion.
    SELECT curve, compound_id, arg_max(mz, [(mz IS NOT DISTINCT FROM quantifier)::INTEGER, abundance, mz]) AS base_mz
    FROM in_standards JOIN compounds USING (compound_id)
    WHERE abundance > 0 GROUP BY curve, compound_id
), ratios AS (
    SELECT ion.curve, ion.compound_id, ion.mz, base_mz, avg(100 * ion.abundance / base.abundance) AS expected,
           coalesce(list_contains(any_value(qualifiers), ion.mz), false) AS is_listed
    FROM in_standards ion
    JOIN quantifiers USING (curve, compound_id)
    JOIN compounds USING (compound_id)
    JOIN in_standards base
      ON (base.curve, base.run_id, base.compound_id, base.mz) = (ion.curve, ion.run_id, ion.compound_id, base_mz)
    WHERE ion.mz <> base_mz AND ion.abundance > 0 AND base.abundance > 0
    GROUP BY ion.curve, ion.compound_id, ion.mz, base_mz
), qualifier_ratios AS (
    -- Every other ion counts as a qualifier where the input has none of those that the rule set names.
    FROM ratios QUALIFY is_listed OR NOT bool_or(is_listed) OVER (PARTITION BY curve, compound_id)
)
SELECT sample.run_id, sample.compound_id, wanted.mz, base_mz, excuse, expected,
       100 * coalesce(seen.abundance, 0) / nullif(base.abundance, 0) AS observed,
       CASE WHEN expected IS NOT NULL THEN coalesce(100 * abs(observed - expected) / expected, infinity()) END
           AS ratio_difference,
       if(has_ions, 'ions_standard', 'ions') AS reason
FROM (SELECT *, CASE WHEN NOT has_ions THEN NULL
                     WHEN (curve, compound_id) IN (SELECT curve, compound_id FROM qualifier_ratios) THEN curve
                     ELSE ccv END AS reference
      FROM in_samples) sample
LEFT JOIN qualifier_ratios wanted ON (wanted.curve, wanted.compound_id) = (reference, sample.compound_id)
LEFT JOIN input_ions seen ON (seen.run_id, seen.compound_id, seen.mz) = (sample.run_id, sample.compound_id, wanted.mz)
LEFT JOIN input_ions base ON (base.run_id, base.compound_id, base.mz) = (sample.run_id, sample.compound_id, base_mz)
WHERE excuse IS NULL OR wanted.mz IS NOT NULL
