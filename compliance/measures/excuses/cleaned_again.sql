-- One row is one compound in a canister's test that passed when the canisters were last tested before
-- the sampling. Two tests in one sitting and on one date are of two canisters, unless one names the other.
WITH tests AS (
    SELECT run_id, runs.batch_id, runs.type, origin, runs.ordinal, (analyzed_at::DATE, sitting) AS round
    FROM batch_qc JOIN runs USING (run_id)
    WHERE runs.type IN ('canister_blank', 'canister_check') AND analyzed_at <= first_collection
), outcomes AS (
    SELECT tests.*, compound_id, bool_and(passed) AS passed FROM tests JOIN own USING (run_id) GROUP BY ALL
), rounds AS (
    SELECT *, bool_and(passed) OVER (PARTITION BY batch_id, type, compound_id, round) AS round_passed FROM outcomes
)
SELECT run_id, compound_id FROM rounds
WINDOW alike AS (PARTITION BY batch_id, type, compound_id)
QUALIFY arg_max(round_passed, round) OVER alike
     OR arg_max(passed, ordinal) OVER (PARTITION BY origin, compound_id)
