-- One row is one compound in one run that is inside another of this rule's windows. The window around
-- the previous check does not count if that check failed the rule's own limit and was redone. Otherwise
-- each of the two runs would excuse the other.
SELECT DISTINCT own.run_id, own.compound_id
FROM own
JOIN runs USING (run_id)
LEFT JOIN own previous
       ON previous.run_id = last_ccv AND previous.compound_id = own.compound_id AND previous.own_limit
      AND previous.failed AND previous.run_id IN (SELECT run_id FROM redone)
WHERE own.passed AND (own.own_limit OR previous.run_id IS NULL)
