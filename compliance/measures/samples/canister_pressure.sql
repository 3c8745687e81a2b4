-- One row is one canister with its pressure on arrival, and when it was analysed.
SELECT run_id, pressure_before AS arrival, coalesce(pressure_after, pressure_before) AS pressure,
       if(pressure_after IS NULL, 0, pressure_after - pressure_before) AS rise,
       if(pressure_after IS NULL, NULL, 'runs.pressure_after') AS cell,
       'pressure_before' AS reason
FROM runs WHERE is_sample AND container = 'canister'
