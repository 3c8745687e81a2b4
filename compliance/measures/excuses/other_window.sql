-- The same compound in the same run is inside another of this rule's windows. A check that failed
-- the rule's own limit and was redone is no yardstick: it would excuse the run that excuses it.
SELECT DISTINCT o.rid, o.cid
FROM outcomes o
JOIN runs r USING (rid)
LEFT JOIN outcomes last
       ON last.rid = r.last_ccv AND last.cid = o.cid AND last.own_limit AND last.failed
      AND last.rid IN (FROM redone)
WHERE o.passed AND (o.own_limit OR last.rid IS NULL)
