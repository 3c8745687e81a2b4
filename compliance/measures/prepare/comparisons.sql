-- The internal standards and surrogates that each sample and check must show. cid is null where
-- there should be some and none is known.
CREATE TABLE added AS
WITH wanted AS (
    SELECT sid, cid, role FROM compounds
    WHERE (role = 'istd' AND (present OR cid IN (SELECT istd FROM compounds WHERE present)))
       OR (role = 'surrogate' AND (present OR required))
), kinds AS (
    SELECT sid, unnest([if(bool_and(external) FILTER (present AND role = 'target'), NULL, 'istd'),
                        'surrogate']) AS role
    FROM compounds GROUP BY sid
)
SELECT rid, role, cid
FROM runs JOIN kinds USING (sid) LEFT JOIN wanted USING (sid, role)
WHERE (is_sample OR type = 'ccv') AND role IS NOT NULL;

-- Each surrogate that a sample or check must show.
CREATE TABLE surrogates AS
SELECT a.rid, a.cid, p.recovery, p.concentration,
       if(p.no_peak, 0, p.area) / nullif(p.nominal, 0) AS area_per_unit,
       CASE WHEN p.rid IS NULL THEN 'surrogate'
            WHEN p.concentration IS NULL THEN p.gap::VARCHAR ELSE 'nominal' END AS gap
FROM added a
LEFT JOIN (FROM peaks WHERE NOT is_target) p ON p.rid = a.rid AND p.cid = a.cid
WHERE a.role = 'surrogate';

-- Each peak in a sample beside the top of its curve. A peak beyond a quadratic's summit has no
-- concentration, and is above any top.
CREATE VIEW ranges AS
SELECT p.rid, p.cid, f.highest,
       CASE WHEN f.highest IS NOT NULL
            THEN if(p.gap = 'off_curve', 'inf'::DOUBLE, p.concentration) END AS concentration,
       CASE WHEN r.curve IS NULL THEN 'curve' WHEN f.cid IS NULL THEN 'qc_row'
            WHEN f.highest IS NULL THEN 'nominal' ELSE p.gap::VARCHAR END AS reason
FROM peaks p
JOIN runs r USING (rid)
LEFT JOIN fits f ON f.curve = r.curve AND f.cid = p.cid
WHERE p.is_sample AND p.is_target AND p.concentration IS DISTINCT FROM 0;

-- Each target of a duplicate or matrix spike beside the same target in its sample.
CREATE VIEW pairs AS
WITH repeats AS (SELECT rid, type, parent FROM runs WHERE type IN ('duplicate', 'matrix_spike')),
own AS (SELECT p.* FROM peaks p JOIN repeats USING (rid) WHERE is_target),
theirs AS (SELECT r.rid AS repeat, p.* FROM peaks p JOIN repeats r ON p.rid = r.parent WHERE is_target)
SELECT r.rid, r.type, r.parent, x.cid, x.own, x.original
FROM repeats r
LEFT JOIN (
    SELECT coalesce(a.rid, b.repeat) AS rid, coalesce(a.cid, b.cid) AS cid, a AS own, b AS original
    FROM own a FULL JOIN theirs b ON a.rid = b.repeat AND a.cid = b.cid
) x USING (rid);

-- Replicates of a method validation: one set per batch, instrument, compound and level.
CREATE VIEW replicates AS
WITH sets AS (
    SELECT r.type, r.bid, r.iid, p.cid, min(r.rid) AS rid, count(*) AS replicates,
           if(count(p.recovery) = count(*), avg(p.recovery), NULL) AS recovery,
           CASE WHEN count(p.concentration) = count(*)
                THEN 100 * stddev_samp(p.concentration) / avg(p.concentration)
                WHEN count(p.recovery) = count(*)
                THEN 100 * stddev_samp(p.recovery) / avg(p.recovery) END AS rsd,
           if(count(p.amount) = count(*), stddev_samp(p.amount), NULL) AS deviation,
           CASE WHEN count(*) < 2 THEN 'replicates'
                ELSE coalesce(max(p.gap::VARCHAR) FILTER (p.concentration IS NULL), 'nominal') END AS reason
    FROM runs r
    LEFT JOIN peaks p USING (rid)
    WHERE r.type IN ('precision', 'mdl')
    GROUP BY r.type, r.bid, r.iid, p.cid, round(p.nominal, 9)
)
SELECT * REPLACE (if(cid IS NULL, 'qc_row', reason) AS reason) FROM sets;
