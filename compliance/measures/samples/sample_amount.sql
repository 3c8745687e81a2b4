-- One row is one sample that states how much extract or gas was taken.
SELECT run_id, if(setting().medium = 'soil', aliquot / 1000, volume) AS amount,
       if(setting().medium = 'soil', 'runs.aliquot', NULL) AS cell
FROM runs WHERE is_sample AND amount IS NOT NULL
