-- One row is one of the standard's compounds that the input takes out of judgement by giving it another role.
SELECT first_run_id AS run_id, compound_id, 1 AS compounds
FROM compounds
WHERE present AND role <> standard_role
  AND if(standard_role = 'target', is_reported, role = 'other' AND in_samples)
