-- One row is one compound for which the input gives a limit, beside that of the tables that were chosen.
SELECT first_run_id AS run_id, compound_id, stated_limit, chosen_limit
FROM compounds
WHERE present AND stated_limit IS NOT NULL AND chosen_limit IS NOT NULL
