-- One row of `sittings` is one run with its sitting, and the `part` that it has in it.
-- A sitting starts at an instrument's first run, at each tune, and after a pause of more than a day.
-- Sittings are numbered in the order of time, across instruments.
CREATE TABLE sittings AS
WITH marked AS (
    SELECT run_id, ordinal, type, is_sample, row_number() OVER so_far = 1 AS is_first,
           max(analyzed_at) OVER so_far AS clock,
           is_first OR type = 'tune'
               OR NOT within_a_day(lag(analyzed_by IGNORE NULLS) OVER so_far, analyzed_at) AS starts
    FROM injections
    WINDOW so_far AS (PARTITION BY instrument_id ORDER BY ordinal)
), begun AS (
    SELECT *, max(ordinal) FILTER (starts) OVER so_far AS start,
           -- The runs between two samples are one interlude, which may span several sittings.
           max(ordinal) FILTER (is_sample OR is_first) OVER so_far AS interlude
    FROM marked
    WINDOW so_far AS (ORDER BY ordinal)
), parts AS (
    SELECT *, min(clock) OVER sitting AS began_at,
           -- A blank that only reruns follow still closes the sitting for the other samples.
           CASE WHEN is_sample THEN 'sample'
                WHEN coalesce(ordinal < min(ordinal) FILTER (is_sample) OVER sitting, true) THEN 'opening'
                WHEN ordinal < max(ordinal) FILTER (is_sample AND type <> 'rerun') OVER sitting THEN 'middle'
                ELSE 'closing' END AS part
    FROM begun
    WINDOW sitting AS (PARTITION BY start)
)
SELECT run_id, dense_rank() OVER (ORDER BY began_at NULLS FIRST, start) AS sitting, part, interlude FROM parts;

-- One row of `qc_kinds` is one tune, check or laboratory blank with its `kind`, the id of the first run of that
-- kind. Blanks that were prepared differently, such as a plain one and a diluted one, are different kinds.
CREATE TABLE qc_kinds AS
SELECT run_id, instrument_id, ordinal, type, interlude, type = 'lab_blank' AND aliquot IS NOT NULL AS is_extract,
       if(type = 'lab_blank', round(weakening, 1), 1) AS blank_weakening,
       min(run_id) OVER (PARTITION BY instrument_id, type, is_extract, blank_weakening) AS kind
FROM injections JOIN sittings USING (run_id)
WHERE type IN ('tune', 'ccv', 'lab_blank');

-- One row of `nearest_qc` is one sample and one kind of QC on its instrument, with the last such run
-- before it and the interlude of the first one after it.
CREATE TABLE nearest_qc AS
WITH wanted AS (
    SELECT sample.run_id AS sample, sample.ordinal, kind, qc.type,
           too_weak(blank_weakening, is_extract, sample.weakening, sample.aliquot IS NOT NULL) AS too_weak,
           is_extract AND NOT too_weak AS for_extract
    FROM injections sample
    JOIN qc_kinds qc ON qc.instrument_id = sample.instrument_id AND qc.run_id = qc.kind
    WHERE sample.is_sample
)
-- Only the nearest blank that is not too weak counts, with any weak ones nearer still. An extract keeps both its
-- extract blank and its plain one.
SELECT sample, wanted.kind, wanted.type, too_weak, earlier.ordinal AS before_ordinal,
       CASE WHEN earlier.ordinal >= coalesce(max(earlier.ordinal) FILTER (NOT too_weak) OVER alike, 0)
            THEN earlier.run_id END AS before,
       CASE WHEN later.interlude <= coalesce(min(later.interlude) FILTER (NOT too_weak) OVER alike, later.interlude)
            THEN later.interlude END AS next_interlude
FROM wanted
ASOF LEFT JOIN qc_kinds earlier ON earlier.kind = wanted.kind AND earlier.ordinal < wanted.ordinal
ASOF LEFT JOIN qc_kinds later ON later.kind = wanted.kind AND later.ordinal > wanted.ordinal
WINDOW alike AS (PARTITION BY sample, wanted.type, for_extract);
