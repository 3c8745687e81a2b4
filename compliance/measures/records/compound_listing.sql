-- One row is one target of the input, with whether it is in the standard's list.
SELECT first_run_id AS run_id, compound_id, if(listed, 1, 0) AS listed, suggestion,
       CASE WHEN suggestion IS NOT NULL THEN 'near_miss' WHEN cas IS NULL THEN 'unknown' END AS variant
FROM compounds WHERE present AND role = 'target'
