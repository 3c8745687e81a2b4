-- One row is one target of the input, with whether it is in the standard's list.
SELECT first_run_id AS run_id, compound_id, suggestion,
       if(listed OR (setting().compound_list = 'open' AND cas IS NOT NULL), 1, 0) AS listed,
       CASE WHEN suggestion IS NOT NULL THEN 'near_miss' WHEN cas IS NULL THEN 'unknown' END AS variant
FROM compounds WHERE present AND role = 'target'
