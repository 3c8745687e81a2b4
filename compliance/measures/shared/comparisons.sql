-- One row of `added` is one internal standard or surrogate that a sample or a check must show. The
-- compound is null where there should be some and none is known.
CREATE TABLE added AS
WITH wanted AS (
    SELECT submission_id, compound_id, role FROM compounds
    WHERE (role = 'istd' AND (present OR compound_id IN (SELECT istd FROM compounds WHERE present)))
       OR (role = 'surrogate' AND (present OR (required AND setting().compound_list <> 'open')))
), roles AS (
    SELECT submission_id,
           unnest([if(bool_and(external) FILTER (present AND role = 'target'), NULL, 'istd'), 'surrogate']) AS role
    FROM compounds GROUP BY submission_id
)
SELECT run_id, role, compound_id
FROM runs JOIN roles USING (submission_id) LEFT JOIN wanted USING (submission_id, role)
WHERE (is_sample OR type = 'ccv') AND role IS NOT NULL;

-- One row of `surrogates` is one surrogate that a sample or a check must show.
CREATE TABLE surrogates AS
SELECT run_id, compound_id, recovery, stated, concentration,
       if(no_peak, 0, area) / nullif(nominal, 0) AS area_per_unit,
       CASE WHEN basis IS NULL THEN 'surrogate' WHEN concentration IS NULL THEN gap::VARCHAR ELSE 'nominal' END AS gap
FROM added
LEFT JOIN (FROM peaks WHERE NOT is_target) USING (run_id, compound_id)
WHERE role = 'surrogate';

-- One row of `ranges` is one peak in a sample beside the top of its curve. A peak beyond a quadratic's
-- summit has no concentration, and is above any top, as is one that the laboratory calls over range.
CREATE VIEW ranges AS
SELECT peaks.run_id, peaks.compound_id, highest,
       CASE WHEN highest IS NOT NULL THEN
           if(peaks.gap = 'off_curve' OR (only_floor AND coalesce(peaks.concentration <= highest, true)),
              infinity(), peaks.concentration) END AS concentration,
       CASE WHEN runs.curve IS NULL THEN 'curve' WHEN fit IS NULL THEN 'qc_row'
            WHEN highest IS NULL THEN 'nominal' ELSE peaks.gap::VARCHAR END AS reason
FROM peaks
JOIN runs USING (run_id)
LEFT JOIN fits ON fits.curve = runs.curve AND fits.compound_id = peaks.compound_id
WHERE peaks.is_sample AND is_target AND peaks.concentration IS DISTINCT FROM 0;

-- One row of `pairs` is one target of a duplicate or matrix spike beside the same target in its
-- sample, each as its final result. A matrix spike's duplicate is also the duplicate of that spike.
CREATE VIEW pairs AS
WITH copies AS (
    SELECT repeat.run_id AS repeat, repeat.type, repeat.given_type,
           if(repeat.given_type = 'matrix_spike_duplicate' AND sample.type = 'matrix_spike',
              sample.parent, sample.family) AS parent
    FROM runs repeat LEFT JOIN runs sample ON sample.run_id = repeat.parent
    WHERE repeat.type IN ('duplicate', 'matrix_spike')
), repeats AS (
    SELECT repeat, type, parent FROM copies
    UNION ALL
    SELECT second.repeat, 'duplicate', min(first.repeat)
    FROM copies second JOIN copies first USING (parent)
    WHERE second.given_type = 'matrix_spike_duplicate' AND first.given_type = 'matrix_spike'
    GROUP BY second.repeat
), finals AS (
    SELECT family, compound_id, peaks AS peak
    FROM peaks JOIN (SELECT run_id, family FROM runs
                     WHERE family IN (SELECT unnest([repeat, parent]) FROM repeats)) USING (run_id)
    WHERE is_target AND is_final
), sides AS (
    SELECT repeat, type, compound_id, own, original
    FROM (SELECT repeat, type, compound_id, peak AS own FROM finals JOIN repeats ON family = repeat)
    FULL JOIN (SELECT repeat, type, compound_id, peak AS original FROM finals JOIN repeats ON family = parent)
        USING (repeat, type, compound_id)
)
SELECT coalesce(own.run_id, repeat) AS run_id, coalesce(original.run_id, parent) AS other,
       list_filter([coalesce(own.run_id, repeat), other], lambda id: id IS NOT NULL) AS affected,
       type, compound_id, own, original
FROM repeats LEFT JOIN sides USING (repeat, type);

-- One row of `pair_means` is one result that is reported as the mean of itself and its duplicate,
-- under a standard that allows this.
CREATE TABLE pair_means AS
WITH halves AS (
    SELECT compound_id, unnest([own, original]) AS half, (own.recomputed + original.recomputed) / 2 AS mean
    FROM pairs WHERE type = 'duplicate' AND setting().pair_result = 'mean'
)
SELECT half.run_id, compound_id, arg_min(mean, abs(half.reported - mean)) AS mean
FROM halves
WHERE abs(half.reported - mean) < abs(half.reported - half.recomputed)
GROUP BY ALL;

-- One row of `replicates` is one set of a method validation: one batch, panel, instrument, compound and
-- level. Replicates that name a parent were spiked into it, and the mean of the parent's set is taken off.
CREATE VIEW replicates AS
WITH sets AS (
    SELECT type, compound_id, min(run_id) AS run_id, list(run_id) AS run_ids, min(parent) AS parent,
           panel, count(*) AS replicates, avg(added) AS added,
           if(count(amount) = count(*), avg(amount), NULL) AS mean,
           if(count(recovery) = count(*), avg(recovery), NULL) AS mean_recovery,
           CASE WHEN count(concentration) = count(*) THEN 100 * stddev_samp(concentration) / nullif(avg(concentration), 0)
                WHEN count(recovery) = count(*) THEN 100 * stddev_samp(recovery) / nullif(avg(recovery), 0) END AS rsd,
           if(count(amount) = count(*), stddev_samp(amount), NULL) AS deviation,
           min(if(basis = 'result', last_digit, measured_digit)) AS finest_digit,
           -- A non-detect or a figure such as >50 hides how far it lies from the others.
           bool_and(amount > 0 AND NOT only_floor) AS all_measured,
           CASE WHEN compound_id IS NULL THEN 'qc_row' WHEN count(*) < 2 THEN 'replicates'
                ELSE coalesce(max(gap::VARCHAR) FILTER (concentration IS NULL), 'nominal') END AS reason
    FROM runs
    LEFT JOIN peaks USING (run_id)
    WHERE type IN ('precision', 'mdl')
    GROUP BY type, batch_id, panel, instrument_id, compound_id, round(nominal, 9)
), backgrounds AS (
    SELECT unnest(run_ids) AS parent, compound_id, mean AS background FROM sets
)
SELECT sets.* EXCLUDE (mean_recovery, run_ids, parent), background, t,
       if(background IS NULL, mean_recovery, 100 * (mean - background) / nullif(added, 0)) AS recovery,
       -- Fewer than seven give no MDL, and nor do replicates that are all alike.
       CASE WHEN replicates >= 7 AND all_measured AND deviation > 1e-9 * mean THEN t * deviation END AS found_mdl
FROM sets
LEFT JOIN backgrounds USING (parent, compound_id)
LEFT JOIN input_student_t ON freedom = replicates - 1
WHERE run_id NOT IN (SELECT parent FROM sets WHERE parent IS NOT NULL);

-- One row of `identifications` is one peak in a sample that must be shown to be its target. A peak
-- that was reported as not detected is looked at too, since failing here is what justifies that.
CREATE VIEW identifications AS
SELECT run_id, compound_id, instrument_id, ordinal, curve, rt, rrt, if(reported_nd, 'reported_nd', NULL) AS excuse
FROM peaks JOIN runs USING (run_id)
WHERE peaks.is_sample AND is_target AND (detected OR (reported_nd AND recomputed >= coalesce(mdl, claim)));
