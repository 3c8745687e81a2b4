-- One row is one sample with the temperature at which it was kept. A span such as ≤4 is shown by its stated end.
SELECT run_id, if(isfinite(storage_temperature_from), storage_temperature_from, storage_temperature_to) AS temperature,
       -- An infinite end could never pass, so an open one stops beyond any store's temperature.
       greatest(storage_temperature_from, -273) AS temperature_from, least(storage_temperature_to, 1000) AS temperature_to,
       if(storage_temperature_from < storage_temperature_to, 'span', NULL) AS variant,
       'storage_temperature' AS reason, 'span_across_limit' AS doubt
FROM runs WHERE is_sample
