-- Each canister's pressure on arrival, and when it was analysed.
SELECT run_id, pressure_before AS arrival, coalesce(pressure_after, pressure_before) AS pressure,
       if(pressure_after IS NULL, 'pressure_before', 'pressure_after') AS field,
       'pressure_before' AS reason
FROM runs WHERE is_sample AND container = 'canister'
