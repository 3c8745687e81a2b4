-- One row is one compound in one run that is inside another of this rule's windows. A check that failed
-- the rule's own limit and was redone is no yardstick, since it would excuse the run that excuses it.
SELECT DISTINCT own.run_id, own.compound_id
FROM own
JOIN runs USING (run_id)
LEFT JOIN own previous
       ON previous.run_id = last_ccv AND previous.compound_id = own.compound_id AND previous.own_limit
      AND previous.failed AND previous.run_id IN (SELECT run_id FROM redone)
WHERE own.passed AND (own.own_limit OR previous.run_id IS NULL)
