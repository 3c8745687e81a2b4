-- The internal standards and surrogates that each sample and check must show. compound_id is null where
-- there should be some and none is known.
CREATE TABLE added AS
WITH wanted AS (
    SELECT submission_id, compound_id, role FROM compounds
    WHERE (role = 'istd' AND (present OR compound_id IN (SELECT istd FROM compounds WHERE present)))
       OR (role = 'surrogate' AND (present OR required))
), kinds AS (
    SELECT submission_id, unnest([if(bool_and(external) FILTER (present AND role = 'target'), NULL, 'istd'),
                        'surrogate']) AS role
    FROM compounds GROUP BY submission_id
)
SELECT run_id, role, compound_id
FROM runs JOIN kinds USING (submission_id) LEFT JOIN wanted USING (submission_id, role)
WHERE (is_sample OR type = 'ccv') AND role IS NOT NULL;

-- Each surrogate that a sample or check must show.
CREATE TABLE surrogates AS
SELECT a.run_id, a.compound_id, p.recovery, p.concentration,
       if(p.no_peak, 0, p.area) / nullif(p.nominal, 0) AS area_per_unit,
       CASE WHEN p.run_id IS NULL THEN 'surrogate'
            WHEN p.concentration IS NULL THEN p.gap::VARCHAR ELSE 'nominal' END AS gap
FROM added a
LEFT JOIN (FROM peaks WHERE NOT is_target) p ON p.run_id = a.run_id AND p.compound_id = a.compound_id
WHERE a.role = 'surrogate';

-- Each peak in a sample beside the top of its curve. A peak beyond a quadratic's summit has no
-- concentration, and is above any top.
CREATE VIEW ranges AS
SELECT p.run_id, p.compound_id, f.highest,
       CASE WHEN f.highest IS NOT NULL
            THEN if(p.gap = 'off_curve', 'inf'::DOUBLE, p.concentration) END AS concentration,
       CASE WHEN r.curve IS NULL THEN 'curve' WHEN f.compound_id IS NULL THEN 'qc_row'
            WHEN f.highest IS NULL THEN 'nominal' ELSE p.gap::VARCHAR END AS reason
FROM peaks p
JOIN runs r USING (run_id)
LEFT JOIN fits f ON f.curve = r.curve AND f.compound_id = p.compound_id
WHERE p.is_sample AND p.is_target AND p.concentration IS DISTINCT FROM 0;

-- Each target of a duplicate or matrix spike beside the same target in its sample.
CREATE VIEW pairs AS
WITH repeats AS (SELECT run_id, type, parent FROM runs WHERE type IN ('duplicate', 'matrix_spike')),
own AS (SELECT p.* FROM peaks p JOIN repeats USING (run_id) WHERE is_target),
theirs AS (SELECT r.run_id AS repeat, p.* FROM peaks p JOIN repeats r ON p.run_id = r.parent WHERE is_target)
SELECT r.run_id, r.type, r.parent, x.compound_id, x.own, x.original
FROM repeats r
LEFT JOIN (
    SELECT coalesce(a.run_id, b.repeat) AS run_id, coalesce(a.compound_id, b.compound_id) AS compound_id, a AS own, b AS original
    FROM own a FULL JOIN theirs b ON a.run_id = b.repeat AND a.compound_id = b.compound_id
) x USING (run_id);

-- Replicates of a method validation: one set per batch, instrument, compound and level.
CREATE VIEW replicates AS
WITH sets AS (
    SELECT r.type, r.batch_id, r.instrument_id, p.compound_id, min(r.run_id) AS run_id, count(*) AS replicates,
           if(count(p.recovery) = count(*), avg(p.recovery), NULL) AS recovery,
           CASE WHEN count(p.concentration) = count(*)
                THEN 100 * stddev_samp(p.concentration) / avg(p.concentration)
                WHEN count(p.recovery) = count(*)
                THEN 100 * stddev_samp(p.recovery) / avg(p.recovery) END AS rsd,
           if(count(p.amount) = count(*), stddev_samp(p.amount), NULL) AS deviation,
           CASE WHEN count(*) < 2 THEN 'replicates'
                ELSE coalesce(max(p.gap::VARCHAR) FILTER (p.concentration IS NULL), 'nominal') END AS reason
    FROM runs r
    LEFT JOIN peaks p USING (run_id)
    WHERE r.type IN ('precision', 'mdl')
    GROUP BY r.type, r.batch_id, r.instrument_id, p.compound_id, round(p.nominal, 9)
)
SELECT * REPLACE (if(compound_id IS NULL, 'qc_row', reason) AS reason) FROM sets;
