-- The extract or the gas that was taken for each sample, where stated.
SELECT run_id, if(setting().medium = 'soil', aliquot / 1000, volume) AS amount,
       if(setting().medium = 'soil', 'aliquot', 'volume') AS field
FROM runs WHERE is_sample AND amount IS NOT NULL
