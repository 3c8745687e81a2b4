-- One row is one wrong result, with the likely mistake (`slip`) that explains it, such as a forgotten
-- dilution.
WITH factors AS (
    SELECT run_id, unnest([
        {slip: 'wet_weight', ratio: solid_share},
        {slip: 'dry_weight', ratio: if(setting().basis = 'wet', 1 / (1 - water / 100), NULL)},
        {slip: 'moisture_fraction',
         ratio: if(setting().basis = 'dry' AND water < 1, (1 - water / 100) / (1 - water), NULL)},
        {slip: 'dilution', ratio: 1 / diluted},
        {slip: 'dilution_twice', ratio: diluted},
        {slip: 'thousand', ratio: 1000},
        {slip: 'thousand', ratio: 0.001},
        {slip: 'molar_volume', ratio: setting().molar_volume / 24.5},
        {slip: 'molar_volume_0c', ratio: setting().molar_volume / 22.4},
        {slip: 'pressure', ratio: if(setting().medium = 'gas', 1 / pressure_ratio, NULL)},
        {slip: 'volume', ratio: drawn / setting().reference_volume},
        {slip: 'ambient', ratio: 1 / ambient_ratio},
        {slip: 'extract', ratio: if(setting().medium = 'soil', 1 / extract_ratio, NULL)},
        {slip: 'extract_water', ratio: setting().extract_volume / (aliquot / 1000) / extract_ratio},
        {slip: 'mass', ratio: wet_mass / setting().sample_mass},
        {slip: 'no_factor', ratio: if(setting().medium = 'soil', 1 / factor, NULL)}
    ], recursive := true)
    FROM runs WHERE run_id IN (SELECT run_id FROM wrong_results)
)
SELECT position, arg_min(slip, {miss: round(abs(reported - recomputed * ratio), 9), slip: slip}) AS slip
FROM wrong_results
JOIN factors USING (run_id)
WHERE abs(ratio - 1) > 0.01 AND recomputed > 0
  AND abs(reported - recomputed * ratio) <= greatest(0.005 * reported, 0.6 * last_digit)
GROUP BY position
