-- One row is one result that was superseded by that of an extract.
SELECT supersedes.run_id, compound_id
FROM supersedes JOIN runs ON runs.run_id = final
WHERE supersedes.run_id <> final AND aliquot IS NOT NULL
