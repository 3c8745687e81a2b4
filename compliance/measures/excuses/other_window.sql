-- The same compound in the same run is inside another of this rule's windows. A check that failed
-- the rule's own limit and was redone is no yardstick: it would excuse the run that excuses it.
SELECT DISTINCT o.run_id, o.compound_id
FROM outcomes o
JOIN runs r USING (run_id)
LEFT JOIN outcomes last
       ON last.run_id = r.last_ccv AND last.compound_id = o.compound_id AND last.own_limit AND last.failed
      AND last.run_id IN (FROM redone)
WHERE o.passed AND (o.own_limit OR last.run_id IS NULL)
