-- Each run with its batch (batch_id), the QC that serves it, and its factor from vial to sample.
CREATE TABLE runs AS
WITH placed AS (
    SELECT * REPLACE (
               -- A check or blank with no batch belongs with the samples beside it.
               CASE WHEN type IN ('ccv', 'lab_blank', 'canister_blank') THEN coalesce(batch,
                        first_value(if(is_sample, batch, NULL) IGNORE NULLS) OVER later,
                        last_value(if(is_sample, batch, NULL) IGNORE NULLS) OVER earlier)
                    ELSE batch END AS batch),
           last_value(if(type = 'tune', run_id, NULL) IGNORE NULLS) OVER earlier AS tune,
           last_value(if(type = 'ccv', run_id, NULL) IGNORE NULLS) OVER earlier AS last_ccv,
           last_value(if(type = 'lab_blank', run_id, NULL) IGNORE NULLS) OVER earlier AS lab_blank,
           last_value(if(type = 'calibration', run_id, NULL) IGNORE NULLS) OVER earlier AS last_standard,
           first_value(if(type = 'other', NULL, run_id) IGNORE NULLS) OVER later AS next_run,
           first_value(if(is_sample, run_id, NULL) IGNORE NULLS) OVER later AS next_sample,
           -- QC runs are made on sand: only a sample must state its mass and moisture.
           coalesce(mass, if(is_sample, NULL, setting().sample_mass)) AS wet_mass,
           coalesce(moisture, if(is_sample, NULL, 0)) AS water,
           coalesce(volume, setting().reference_volume) AS drawn,
           if(pressure_after IS NULL, 1, pressure_after / pressure_before) AS pressure_ratio,
           CASE WHEN setting().standard_pressure IS NULL THEN 1
                ELSE coalesce(ambient_pressure / setting().standard_pressure
                     * setting().zero_celsius / (setting().zero_celsius + ambient_temperature), 1)
           END AS ambient_ratio,
           coalesce(dilution, 1) AS diluted
    FROM sequence
    WINDOW earlier AS (PARTITION BY instrument_id ORDER BY seq ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
           later AS (PARTITION BY instrument_id ORDER BY seq ROWS BETWEEN 1 FOLLOWING AND UNBOUNDED FOLLOWING)
), scaled AS (
    SELECT *,
           -- The sample's own water joins the methanol once there is enough of it. aliquot is in µL.
           CASE WHEN aliquot IS NULL THEN 1
                ELSE (setting().extract_volume
                      + if(water > setting().extract_water_above, wet_mass * water / 100, 0))
                     / (aliquot / 1000) END AS extract_ratio
    FROM placed
)
SELECT r.*,
       min(r.run_id) OVER (PARTITION BY r.submission_id, r.batch) AS batch_id,
       c.curve, c.curve_end, c.curve_clock,
       -- A check made before the curve was drawn says nothing about that curve.
       CASE WHEN NOT coalesce(c.curve_end BETWEEN v.seq AND r.seq, false) THEN r.last_ccv END AS ccv,
       CASE WHEN ccv IS NOT NULL
             AND coalesce(hours(v.clock, r.clock) <= setting().reference_window, true)
            THEN r.last_ccv END AS reference_ccv,
       CASE setting().medium
           WHEN 'soil' THEN setting().vial_volume * r.extract_ratio / (r.wet_mass * (1 - r.water / 100))
           WHEN 'gas' THEN setting().reference_volume / r.drawn * r.pressure_ratio * r.ambient_ratio
           ELSE 1 END * r.diluted AS factor,
       greatest(1, r.diluted * CASE setting().medium
           WHEN 'soil' THEN coalesce(setting().sample_mass / r.wet_mass, 1) * coalesce(r.extract_ratio, 1)
           WHEN 'gas' THEN setting().mdl_volume / r.drawn * coalesce(r.pressure_ratio, 1)
           ELSE 1 END) AS mdl_scale,
       coalesce(x.has_areas, false) AS has_areas,
       coalesce(x.has_analyte_areas, false) AS has_analyte_areas,
       coalesce(x.has_measured, false) AS has_measured,
       coalesce(x.has_reported, false) AS has_reported,
       coalesce(x.has_targets, false) AS has_targets
FROM scaled r
LEFT JOIN (SELECT instrument_id, curve_name, min(curve) AS run_id FROM curve_runs GROUP BY ALL) named
       ON named.instrument_id = r.instrument_id AND named.curve_name = r.curve_name
LEFT JOIN curve_runs c ON c.run_id = CASE WHEN r.type = 'calibration' THEN r.run_id
                                       WHEN r.curve_name IS NOT NULL THEN named.run_id
                                       ELSE r.last_standard END
LEFT JOIN sequence v ON v.run_id = r.last_ccv
LEFT JOIN contents x ON x.run_id = r.run_id;
