-- The temperature at which each sample was kept.
SELECT run_id, storage_temperature AS temperature, 'storage_temperature' AS reason
FROM runs WHERE is_sample
