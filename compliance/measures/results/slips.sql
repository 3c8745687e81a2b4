-- The one slip, if any, whose factor turns each recomputed result into the wrong one reported.
WITH factors AS (
    SELECT run_id, unnest([
        {slip: 'wet_weight', ratio: if(setting().medium = 'soil', 1 - water / 100, NULL)},
        {slip: 'moisture_fraction',
         ratio: if(setting().medium = 'soil' AND water < 1, (1 - water / 100) / (1 - water), NULL)},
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
SELECT w.position, arg_min(slip, {miss: round(abs(w.reported - w.recomputed * ratio), 9), slip: slip}) AS slip
FROM wrong_results w
JOIN factors USING (run_id)
WHERE abs(ratio - 1) > 0.01 AND w.recomputed > 0
  AND abs(w.reported - w.recomputed * ratio) <= greatest(0.005 * w.reported, 0.6 * w.last_digit)
GROUP BY w.position
