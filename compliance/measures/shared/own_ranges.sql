-- An amount in the unit of another, or null if the two cannot be compared. An amount with no unit is
-- taken to have the other's.
CREATE MACRO in_unit_of(number, amount, other) AS
    number * CASE WHEN amount.unit IS NULL OR other.unit IS NULL THEN 1
                  WHEN amount.kind = other.kind THEN amount.scale / other.scale END;

CREATE MACRO is_comparable(amount, other) AS in_unit_of(amount.value, amount, other) IS NOT NULL;

-- One row of `written_qc` is one compound in a run that is QC, or in a sample that it was added to.
-- `found` is the amount that can be compared with what was added, and `base` is that of its sample.
CREATE TABLE written_qc AS
WITH claims AS (
    -- Where no MDL is given, the samples' "<0.5" shows it.
    SELECT compound_id, arg_min({value: result.below, unit: result.unit, kind: result.kind, scale: result.scale},
                                result.below * coalesce(result.scale, 1)) AS claimed
    FROM written_results GROUP BY compound_id
), own AS (
    SELECT *,
           CASE WHEN nominal.value IS NOT NULL THEN is_comparable(measured, nominal) OR result.value IS NULL
                ELSE result.value IS NULL END AS is_reading,
           if(is_reading, measured, result) AS found
    FROM written_results
    JOIN (SELECT run_id, type, given_type, parent, batch_id, is_sample FROM runs) USING (run_id)
    LEFT JOIN claims USING (compound_id)
    WHERE type NOT IN ('tune', 'other', 'mdl', 'precision')
      AND (control IS NOT NULL OR compound_id NOT IN (SELECT compound_id FROM compounds WHERE role IN ('istd', 'other')))
      AND (type NOT IN ('sample', 'rerun') OR coalesce(recovery, deviation, nominal.value) IS NOT NULL)
      AND (type <> 'calibration' OR control IS NOT NULL)
), originals AS (
    -- A matrix spike's duplicate may name the spike as its parent, and not the sample.
    SELECT repeat.run_id, if(first.type = 'matrix_spike' AND repeat.type = 'matrix_spike', first.parent, first.run_id) AS original
    FROM runs repeat JOIN runs first ON first.run_id = repeat.parent
)
SELECT own.*, original,
       CASE WHEN is_comparable(own.parent_result, found) THEN own.parent_result
            WHEN is_reading AND is_comparable(sample.measured, found) THEN sample.measured
            WHEN is_comparable(sample.result, found) THEN sample.result
            WHEN is_comparable(sample.measured, found) THEN sample.measured END AS base,
       coalesce(in_unit_of(nullif(own.mdl.value, 0), own.mdl, found), in_unit_of(claimed.value, claimed, found)) AS lowest,
       in_unit_of(own.loq.value, own.loq, found) AS quantitation,
       -- A range with a % sign is not in the unit of an amount.
       coalesce(regexp_matches(own.control, '[%％]'), false) AS in_percent
FROM own
LEFT JOIN originals USING (run_id)
LEFT JOIN written_results sample ON sample.run_id = original AND sample.compound_id = own.compound_id;

-- One row of `own_ranges` is one QC figure, recomputed where its amounts are given, with the range that
-- the laboratory states for it. `coarseness` is how far the rounding of those amounts could move it.
CREATE TABLE own_ranges AS
WITH known AS (
    SELECT *, in_unit_of(nominal.value, nominal, found) AS added,
           -- A certificate's range lies around the certified value, and a range of recoveries around 100.
           coalesce(NOT in_percent AND control_low >= 0 AND control_high IS NOT NULL AND type IN ('external_qc', 'ccv', 'icv', 'blank_spike')
               AND CASE WHEN nominal.value IS NULL
                        THEN type = 'external_qc' AND found.value IS NOT NULL
                             AND (recovery IS NULL OR NOT 100 BETWEEN control_low AND control_high)
                        WHEN 100 BETWEEN control_low AND control_high
                        THEN abs(control_low + control_high - 2 * nominal.value) <= 0.01 * nominal.value
                             AND (type = 'external_qc' OR contains(control, '±'))
                        ELSE nominal.value BETWEEN control_low AND control_high AND type = 'external_qc' END,
               false) AS is_certified,
           -- On a spike's duplicate, ≤30 is for the deviation of the pair. So is a summary's deviation.
           deviation IS NOT NULL AND if(type = 'summary', recovery IS NULL,
               given_type <> type AND type LIKE '%_spike' AND control_low IS NULL AND control_high IS NOT NULL)
               AS bounds_the_pair
    FROM written_qc
    WHERE (type <> 'duplicate' AND NOT ends_with(type, '_blank')) OR coalesce(recovery, nominal.value) IS NOT NULL
), recoveries AS (
    SELECT *, if(type = 'matrix_spike' AND (base IS NOT NULL OR NOT is_added), in_unit_of(base.value, base, found), 0) AS before,
           100 * (found.value - before) / nullif(added, 0) AS computed,
           -- A range may be given for the error, as ±20 or ≤20, in place of the recovery.
           coalesce(control_low < 0, control_high < 100, false) AS as_error,
           coalesce(recovery, if(given_type <> type AND type LIKE '%_spike', NULL, 100 + deviation)) AS given
    FROM (SELECT known.*, role <> 'target' AS is_added FROM known JOIN compounds USING (compound_id))
    WHERE NOT is_certified AND NOT bounds_the_pair
), halves AS (
    -- A lone non-detect counts as the most favourable value that it may hide. Two are not compared.
    SELECT *, in_unit_of(base.value, base, found) AS other_half,
           if(found.value = 0, least(coalesce(found.below, lowest), other_half), found.value) AS first,
           if(other_half = 0, least(coalesce(in_unit_of(base.below, base, found), lowest), found.value), other_half) AS second,
           abs(first - second) AS gap,
           CASE WHEN (found.value > 0 OR coalesce(found.below, lowest) IS NOT NULL)
                 AND (other_half > 0 OR coalesce(base.below, lowest) IS NOT NULL)
                THEN 100 * gap / nullif(first + second, 0) END AS share,
           found.digit + coalesce(in_unit_of(base.digit, base, found), 0) AS digits
    FROM written_qc
    WHERE type = 'duplicate' AND coalesce(recovery, nominal.value) IS NULL
      AND NOT coalesce(found.value = 0 AND coalesce(base.value, 0) = 0 AND coalesce(deviation, 0) = 0, false)
), deviations AS (
    -- Use the formula that reproduces the stated figure, or else |A−B|/(A+B). `times` is 2 for an RPD. It is 0 for a
    -- plain difference, as when the limit is below 1, such as ≤0.3 for pH.
    SELECT *, 100 * digits / nullif(first + second, 0) AS slack, abs(deviation) AS given,
           CASE WHEN NOT in_percent AND control_high < 1 THEN 0
                WHEN deviation IS NULL OR abs(given - share) <= least(deviation_digit / 2 + slack, abs(given - 2 * share)) THEN 1
                WHEN abs(given - 2 * share) <= deviation_digit / 2 + 2 * slack THEN 2
                WHEN NOT in_percent AND abs(given - gap) <= deviation_digit / 2 THEN 0
                ELSE 1 END AS times
    FROM halves
), blanks AS (
    SELECT *, regexp_matches(control, '(?i)测定下限|定量[下]?限|报告限|LOQ|LOR|\bRL\b') AS by_loq,
           coalesce(try_cast(regexp_extract(control, '(\d+(?:\.\d+)?)\s*[倍×x*]', 1) AS DOUBLE), 1) AS times,
           coalesce(control_high, times * if(by_loq, coalesce(quantitation, lowest * setting().loq_factor), lowest)) AS ceiling
    FROM written_qc
    WHERE ends_with(type, '_blank') AND coalesce(recovery, nominal.value) IS NULL AND found.value IS NOT NULL
      AND compound_id IN (SELECT compound_id FROM compounds WHERE role = 'target')
), figures AS (
    SELECT run_id, compound_id, control, stated_pass, 'recovery' AS figure, computed, given,
           coalesce(recovery_digit, deviation_digit) AS given_digit, found.is_floor AS is_floor,
           50 * (found.digit + coalesce(in_unit_of(base.digit, base, found), 0)) / nullif(added, 0)
               + if(before = 0 AND type = 'matrix_spike', 100 * coalesce(lowest, 0) / nullif(added, 0), 0) AS coarseness,
           if(as_error, 100 + coalesce(control_low, -control_high), control_low) AS least,
           if(as_error, 100 + control_high, control_high) AS most,
           if(computed IS NOT NULL, if(is_reading, 'results.measured', 'results.result'),
              if(recovery IS NULL, 'results.deviation', 'results.recovery')) AS cell,
           CASE WHEN type = 'matrix_spike' THEN [coalesce(original, run_id)] END AS affected
    FROM recoveries
    WHERE coalesce(computed, given) IS NOT NULL OR (found.value IS NOT NULL AND (NOT is_added OR control IS NOT NULL)
                                                    AND (type <> 'matrix_spike' OR nominal.value IS NOT NULL))
    UNION ALL BY NAME
    SELECT run_id, compound_id, control, stated_pass, if(times = 0, 'difference', 'deviation') AS figure,
           if(times = 0, gap, times * share) AS computed,
           given, deviation_digit AS given_digit, found.is_floor OR base.is_floor AS is_floor,
           if(times = 0, digits / 2, times * slack) + if(found.value = 0 OR other_half = 0, 200, 0) AS coarseness,
           control_high AS most, first, second, found.unit AS unit,
           if(computed IS NULL, 'results.deviation', if(is_reading, 'results.measured', 'results.result')) AS cell,
           list_filter([run_id, original], lambda id: id IS NOT NULL) AS affected
    FROM deviations
    UNION ALL BY NAME
    SELECT run_id, compound_id, control, stated_pass, 'deviation' AS figure, abs(deviation) AS given, control_high AS most,
           'results.deviation' AS cell
    FROM known WHERE bounds_the_pair
    UNION ALL BY NAME
    SELECT run_id, compound_id, control, stated_pass, 'reference' AS figure, found.value AS computed, found.unit AS unit,
           in_unit_of(control_low, nominal, found) AS least, in_unit_of(control_high, nominal, found) AS most,
           found.is_floor AS is_floor, if(is_reading, 'results.measured', 'results.result') AS cell
    FROM known WHERE is_certified
    UNION ALL BY NAME
    SELECT run_id, compound_id, control, stated_pass, 'blank' AS figure, found.unit AS unit, ceiling AS most,
           -- A non-detect is below the MDL, but may hide more than a lower limit that is stated.
           if(found.value = 0 AND found.below > control_high * (1 + 1e-9), NULL, found.value) AS computed,
           found.is_floor AS is_floor, if(is_reading, 'results.measured', 'results.result') AS cell
    FROM blanks
    UNION ALL BY NAME
    -- One range beside several figures is for the one that it can bound: ≥0.995 is for r, and ≤20 for an RSD.
    SELECT run_id, compound_id, control, stated_pass, 'curve' AS figure, control_low AS least, control_high AS most,
           CASE WHEN control_low IS NULL AND control_high IS NOT NULL THEN if(rsd IS NULL, 'rse', 'rsd')
                WHEN r2 IS NOT NULL AND (r IS NULL OR regexp_matches(control, '(?i)r\^?[2²]')) THEN 'r2'
                WHEN r IS NOT NULL OR control_low IS NOT NULL THEN 'r'
                ELSE if(rsd IS NULL, 'rse', 'rsd') END AS statistic,
           CASE statistic WHEN 'r' THEN r WHEN 'r2' THEN if(regexp_matches(control, '(?i)[rγ]\s*[≥>＞]'), sqrt(greatest(r2, 0)), r2)
                          WHEN 'rsd' THEN rsd ELSE rse END AS given,
           'curves.' || statistic AS cell
    FROM written_curves WHERE coalesce(r, r2, rsd, rse) IS NOT NULL
), members AS (
    SELECT batch_id, list(run_id) AS samples FROM runs WHERE is_sample GROUP BY batch_id
)
SELECT figures.* REPLACE (if(type = 'external_qc', samples, affected) AS affected),
       coalesce(computed, if(figure = 'blank', NULL, given)) AS value, computed IS NULL AS stated,
       CASE WHEN figure = 'blank' AND computed = 0 THEN 'non-detect'
            WHEN least IS NOT NULL AND most IS NOT NULL THEN 'between'
            WHEN least IS NOT NULL THEN if(regexp_matches(control, '(?:^|[^不])(?:[>＞][^=＝]|大于[^等]|高于)'), 'above', 'at least')
            -- A blank at its MDL is a detect.
            WHEN regexp_matches(control, '(?:^|[^不])(?:[<＜][^=＝]|小于[^等]|低于)')
              OR (figure = 'blank' AND NOT coalesce(regexp_matches(control, '[≤≦=]|不[大高超]|等于'), false)) THEN 'below'
            ELSE 'at most' END AS bounds,
       figure = 'blank' AND computed = 0 OR coalesce(least, most) IS NOT NULL AS has_range
FROM figures
JOIN (SELECT run_id, type, batch_id FROM runs) USING (run_id)
LEFT JOIN members USING (batch_id);
