-- One row of `carried_over` is one laboratory blank and one compound that was above the curve in a sample
-- since the blank before it. `in_between` lists the samples after the first such one, up to this blank.
CREATE TABLE carried_over AS
WITH followed AS (
    SELECT qc_after.run_id, qc_after.sample, sample.ordinal
    FROM qc_after JOIN runs blank USING (run_id) JOIN runs sample ON sample.run_id = qc_after.sample
    WHERE blank.type = 'lab_blank' AND NOT blank.unordered AND NOT sample.unordered
), sources AS (
    SELECT followed.run_id, compound_id, min(ordinal) AS source
    FROM ranges JOIN followed ON followed.sample = ranges.run_id
    WHERE concentration > highest * (1 + 1e-10)
    GROUP BY ALL
)
SELECT run_id, compound_id, list(sample) FILTER (ordinal > source) AS in_between
FROM sources JOIN followed USING (run_id)
GROUP BY run_id, compound_id;
