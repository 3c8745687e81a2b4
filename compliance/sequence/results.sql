-- One row of `supersedes` is one compound of a sample that was run more than once, with one of those
-- runs and the run whose result is `final`: the latest to report it, else the latest to measure it.
CREATE TABLE supersedes AS
WITH repeated AS (
    SELECT run_id, family, has_target_areas, factor, mdl_scale,
           row_number() OVER (PARTITION BY family ORDER BY run_id <> family, analyzed_at, ordinal) AS turn
    FROM runs WHERE is_sample
    QUALIFY count(*) OVER (PARTITION BY family) > 1
), results AS (
    SELECT run_id, family, compound_id, turn,
           CASE WHEN reported IS NOT NULL OR reported_nd OR over_range THEN 2
                WHEN measured IS NOT NULL OR measured_nd OR has_target_areas THEN 1
                ELSE 0 END AS standing,
           CASE WHEN NOT reported_nd THEN coalesce(reported, measured * factor * to_reporting) END AS amount,
           NOT over_range AND coalesce(amount <= 0, reported_nd OR measured_nd OR NOT coalesce(area > 0, false)) AS is_non_detect,
           coalesce(claim, statement.mdl, coalesce(compounds.mdl, compounds.loq) * mdl_scale) AS own_limit
    FROM input_results
    JOIN repeated USING (run_id)
    JOIN compounds USING (compound_id)
    LEFT JOIN input_statements statement USING (run_id, compound_id)
    WHERE role IN ('target', 'total')
), finals AS (
    -- A diluted rerun's non-detect does not replace an earlier result that is below the rerun's limit, such as 3 µg/L
    -- under a limit of 10.
    SELECT family, compound_id, arg_max(run_id, [if(is_blind, 0, standing), if(is_blind, 0, turn)]) AS final
    FROM (SELECT *, is_non_detect AND min(amount) FILTER (amount > 0) OVER earlier < own_limit
                    AND coalesce(own_limit > same_limit() * min(own_limit) OVER earlier, true) AS is_blind
          FROM results
          WINDOW earlier AS (PARTITION BY family, compound_id ORDER BY turn ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING))
    GROUP BY family, compound_id
)
SELECT family, run_id, compound_id, final FROM repeated JOIN finals USING (family);

-- One row of `answers` is one target for which a sample has a final result. In a batch that reports results, only a
-- reported one counts. In any other, an area or a reading counts too.
CREATE TABLE answers AS
WITH samples AS (
    SELECT runs.run_id, runs.family, runs.has_target_areas,
           bool_or(runs.has_reported) OVER (PARTITION BY first.batch_id) AS batch_reports
    FROM runs JOIN runs first ON first.run_id = runs.family
    WHERE runs.is_sample
)
SELECT family, compound_id
FROM input_results
JOIN samples USING (run_id)
ANTI JOIN (SELECT run_id, compound_id FROM supersedes WHERE run_id <> final) USING (run_id, compound_id)
WHERE compound_id IN (SELECT compound_id FROM compounds WHERE role = 'target')
  AND (reported IS NOT NULL OR reported_nd OR over_range
       OR (NOT batch_reports AND (measured IS NOT NULL OR measured_nd OR has_target_areas)));

-- One row of `panels` is one target that the samples of one batch and panel report. It is expected of all of them
-- (`of_all`) only if the standard lists it or a QC run has it.
CREATE TABLE panels AS
SELECT batch_id, panel, compound_id, listed OR in_qc AS of_all
FROM (SELECT DISTINCT batch_id, panel, compound_id
      FROM answers JOIN runs ON run_id = answers.family WHERE type <> 'matrix_spike')
JOIN compounds USING (compound_id);

-- One row of `expected` is one target that a sample must report. A matrix spike need not report every target.
CREATE VIEW expected AS
SELECT run_id, compound_id
FROM runs JOIN panels USING (batch_id, panel)
WHERE is_sample AND run_id = family AND type <> 'matrix_spike' AND of_all;
