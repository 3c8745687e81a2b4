-- One row is one sample with the temperature at which it was kept.
SELECT run_id, storage_temperature AS temperature, 'storage_temperature' AS reason FROM runs WHERE is_sample
