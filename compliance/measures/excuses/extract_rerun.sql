-- The sample was analysed again from an extract.
SELECT run_id FROM runs
WHERE aliquot IS NULL AND family IN (SELECT family FROM runs WHERE aliquot IS NOT NULL)
