-- One row is one compound in a blank that was done again before any sample, and passed that time.
SELECT redone.run_id, compound_id
FROM redone JOIN own ON own.run_id = replacement
GROUP BY redone.run_id, compound_id
HAVING bool_and(passed)
