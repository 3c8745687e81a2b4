-- This step runs once the checks are judged, and `failed_checks` has the compounds that failed in each.
-- One row of `second_failures` is one check that failed straight after a failed check of the same curve.
CREATE TABLE second_failures AS
WITH failed AS (
    -- A failure on a target that no sample reports does not count.
    SELECT run_id FROM failed_checks LEFT JOIN compounds USING (compound_id)
    WHERE role IS DISTINCT FROM 'target' OR setting().every_target OR compound_id IN (SELECT compound_id FROM panels)
       OR submission_id NOT IN (SELECT submission_id FROM batches)
)
SELECT own.run_id, own.instrument_id, own.ordinal, own.interlude, own.part, coalesce(own.curve, -1) AS curve
FROM runs own
JOIN runs previous ON previous.run_id = own.ccv AND previous.interlude = own.interlude
WHERE own.type = 'ccv' AND NOT own.unordered AND own.curve IS NOT DISTINCT FROM previous.curve
  AND own.run_id IN (FROM failed) AND previous.run_id IN (FROM failed);

-- After a second failure only a new curve helps. The failure therefore affects the samples that it closes and all
-- later ones on its curve, even if other checks passed in between.
INSERT INTO serves
SELECT run_id, sample FROM qc_after JOIN second_failures USING (run_id) WHERE part = 'closing'
UNION
SELECT failure.run_id, sample.run_id
FROM (SELECT run_id, instrument_id, ordinal, ccv, coalesce(curve, -1) AS curve FROM runs WHERE is_sample) sample
ASOF JOIN second_failures latest
  ON latest.instrument_id = sample.instrument_id AND latest.curve = sample.curve AND latest.ordinal < sample.ordinal
JOIN second_failures failure ON failure.interlude = latest.interlude AND failure.curve = latest.curve
LEFT JOIN sittings checked ON checked.run_id = sample.ccv
-- An input without curves cannot show a new one, so there the doubt ends at the next check after samples.
WHERE sample.curve >= 0 OR checked.interlude = latest.interlude
EXCEPT
FROM serves WHERE run_id IN (SELECT run_id FROM second_failures);

DELETE FROM redone WHERE run_id IN (
    SELECT run_id FROM second_failures
    LEFT JOIN (SELECT instrument_id, max(ordinal) AS last_standard FROM standards GROUP BY ALL) USING (instrument_id)
    WHERE run_id IN (SELECT run_id FROM serves) OR ordinal > coalesce(last_standard, 0));
