-- One row is one batch, or one submission with no samples. It has no value, since a person must
-- check the rule.
SELECT run_id, NULL::DOUBLE AS checked, 'by_hand' AS reason
FROM (SELECT run_id FROM batches
      UNION ALL
      SELECT min(run_id) FROM runs GROUP BY submission_id HAVING NOT bool_or(is_sample))
