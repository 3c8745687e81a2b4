-- One row of `qc_peaks` is one compound that a QC run has, or should have because a sample that it serves reports it. A
-- run with no such compound has one row with a null compound.
CREATE TABLE qc_peaks AS
WITH qc AS (
    SELECT run_id, type FROM runs
    WHERE type IN ('ccv', 'icv', 'lab_blank', 'field_blank', 'trip_blank', 'canister_blank', 'canister_check',
                   'blank_spike', 'external_qc')
), own AS (
    SELECT *, true AS listed FROM peaks WHERE NOT is_sample AND run_id IN (SELECT run_id FROM qc)
), owed AS (
    FROM expected_of_qc WHERE run_id IN (SELECT run_id FROM qc)
)
SELECT * FROM qc LEFT JOIN (FROM own FULL JOIN owed USING (run_id, compound_id)) USING (run_id);

-- One row of `curve_checks` is the same for a curve. A sample with no curve has a row that says so.
CREATE TABLE curve_checks AS
WITH curves AS (
    SELECT DISTINCT curve FROM curve_runs
), owed AS (
    SELECT DISTINCT curve, compound_id FROM peaks JOIN runs USING (run_id)
    WHERE peaks.is_sample AND NOT is_target AND curve IS NOT NULL AND NOT in_report
    UNION
    SELECT run_id, compound_id FROM expected_of_qc WHERE run_id IN (FROM curves)
)
SELECT * EXCLUDE (gap), curve AS run_id, if(fit IS NULL, 'qc_row', gap) AS gap
FROM curves LEFT JOIN (FROM fits FULL JOIN owed USING (curve, compound_id)) USING (curve)
UNION ALL BY NAME
SELECT run_id, 'curve' AS gap FROM runs WHERE is_sample AND curve IS NULL
UNION ALL BY NAME
SELECT min(run_id) AS run_id, 'curve' AS gap FROM runs
GROUP BY submission_id HAVING NOT bool_or(is_sample OR type = 'calibration');

-- One row of `since_qc` is one run with the hours since the QC run in its column `qc`. A date with no
-- time gives a span of hours, and so does a QC run that has no time among runs that have one.
CREATE MACRO since_qc(qc, qc_type) AS TABLE
WITH partly_timed AS (
    SELECT instrument_id, bool_or(type = qc_type AND analyzed_at IS NULL) AS qc_untimed
    FROM runs GROUP BY instrument_id HAVING count(analyzed_at) BETWEEN 1 AND count(*) - 1
), paired AS (
    SELECT own.*, latest.run AS other_run, latest.run_id IS NULL AS has_none,
           latest.analyzed_at AS qc_at, latest.analyzed_by AS qc_by,
           coalesce(own.analyzed_at IS NULL OR qc_untimed, false) AND qc_untimed IS NOT NULL AS order_unknown,
           (own.submission_id, qc_type) IN (FROM unshown) AS not_shown
    FROM (SELECT *, qc AS serving FROM runs) own
    LEFT JOIN runs latest ON latest.run_id = own.serving
    LEFT JOIN partly_timed ON partly_timed.instrument_id = own.instrument_id
)
SELECT run_id, type, is_sample, submission_id, batch_id, other_run,
       CASE WHEN curve_end < ordinal THEN hours(curve_at, analyzed_at) END AS curve_age,
       CASE WHEN NOT not_shown THEN if(has_none, infinity(), not_negative(hours(qc_at, analyzed_at))) END AS hours,
       if(order_unknown, 0, not_negative(hours(qc_by, analyzed_at))) AS hours_from,
       hours(qc_at, analyzed_by) AS hours_to,
       CASE WHEN NOT not_shown
            THEN if(has_none OR (qc_type <> 'tune' AND qc_by < served_from), 0, 1) END AS count,
       if(order_unknown, 1, NULL) AS count_to,
       if(has_none, 'none', NULL) AS variant,
       if(not_shown, 'not_shown', 'analyzed_at') AS reason
FROM paired;

-- One row of `refits` is one standard of one compound, read back through its own curve.
CREATE MACRO refits() AS TABLE
SELECT coalesce(point.run_id, curves.run_id) AS run_id, curves.compound_id, fit, 'results.' || basis AS cell,
       100 * if(basis = 'measured', y, curve_x(y, c0, c1, c2)) / x AS recovery,
       nominal AS level, lowest, compounds.loq / to_reporting AS loq,
       CASE WHEN nominal < compounds.loq / to_reporting * (1 - 1e-9) THEN 'yes' ELSE 'no' END AS below_loq,
       coalesce(gap, 'points') AS reason, if(model_in_doubt, 'doubtful_fit', NULL) AS excuse
FROM curve_checks curves
LEFT JOIN (SELECT compound_id, loq, to_reporting FROM compounds) compounds USING (compound_id)
LEFT JOIN (SELECT curve, compound_id, run_id, nominal, x, y FROM points JOIN curve_runs USING (run_id) WHERE used) point
       ON point.curve = curves.curve AND point.compound_id = curves.compound_id;
