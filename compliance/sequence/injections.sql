-- One row of `contents` says what one run's rows hold, which decides what an empty cell means.
CREATE TABLE contents AS
SELECT run_id,
       bool_or(area IS NOT NULL) AS has_areas,
       bool_or(coalesce(area > 0, false) AND role <> 'istd') AS has_analyte_areas,
       bool_or(area IS NOT NULL AND role IN ('target', 'unidentified')) AS has_target_areas,
       bool_or((measured IS NOT NULL OR measured_nd) AND role = 'target') AS has_measured,
       bool_or((reported IS NOT NULL OR reported_nd) AND role = 'target') AS has_reported,
       bool_or(role = 'target') AS has_targets
FROM input_results
JOIN input_compounds USING (compound_id)
GROUP BY run_id;

-- One row of `injections` is one run, with its empty cells filled in from its parent or the standard's defaults, its
-- place (`ordinal`) in the order of injection, and its factor from the vial to the sample.
CREATE TABLE injections AS
WITH inherited AS (
    SELECT own.* REPLACE (
               if(own.type IN ('duplicate', 'matrix_spike'),
                  coalesce(original.batch, oldest.batch, own.batch),
                  coalesce(own.batch, original.batch, oldest.batch)) AS batch,
               coalesce(own.panel, original.panel, oldest.panel, '') AS panel,
               sampled.collected_at AS collected_at, sampled.collected_from AS collected_from,
               sampled.collected_until AS collected_until,
               coalesce(own.moisture, original.moisture, oldest.moisture) AS moisture,
               coalesce(own.storage_temperature_from, original.storage_temperature_from, oldest.storage_temperature_from)
                   AS storage_temperature_from,
               coalesce(own.storage_temperature_to, original.storage_temperature_to, oldest.storage_temperature_to)
                   AS storage_temperature_to,
               coalesce(own.ph_from, original.ph_from, oldest.ph_from) AS ph_from,
               coalesce(own.ph_to, original.ph_to, oldest.ph_to) AS ph_to,
               coalesce(own.container, original.container, oldest.container, 'canister') AS container),
           own.type IN ('sample', 'duplicate', 'matrix_spike', 'rerun') AS is_sample,
           coalesce(COLUMNS('^has_'), false)
    FROM input_runs own
    LEFT JOIN input_runs original ON original.run_id = own.parent
    LEFT JOIN input_runs oldest ON oldest.run_id = own.origin
    JOIN input_runs sampled ON sampled.run_id = own.sampled_as
    LEFT JOIN contents ON contents.run_id = own.run_id
), named AS (
    -- Where only one batch or instrument is named, empty cells mean that one.
    SELECT * REPLACE (
               if(min(batch) OVER submission = max(batch) OVER submission,
                  max(batch) OVER submission, batch) AS batch,
               if(min(instrument) OVER submission = max(instrument) OVER submission,
                  max(instrument) OVER submission, instrument) AS instrument),
           NOT bool_or(has_areas) OVER submission AS in_report,
           -- An input is `compiled`, and so in no order of injection, if it is a report, if its QC and samples are in
           -- separate tables, or if it has no times and gives areas only for QC.
           in_report OR apart OR (count(analyzed_at) OVER submission = 0
                         AND coalesce(NOT bool_or(has_areas) FILTER (is_sample) OVER submission, false)) AS compiled
    FROM inherited
    WINDOW submission AS (PARTITION BY submission_id)
), timed AS (
    SELECT *,
           min(run_id) OVER one_instrument AS instrument_id,
           -- A time of 00:00 usually means that only the date was given. It is a real time only if one run alone has it
           -- and the instrument's other runs have times.
           CASE WHEN analyzed_at > date_trunc('day', analyzed_at)
                  OR (NOT in_report AND bool_or(analyzed_at > date_trunc('day', analyzed_at)) OVER one_instrument
                      AND count(*) OVER (PARTITION BY submission_id, instrument, analyzed_at) = 1)
                THEN analyzed_at END AS clock,
           coalesce(clock, analyzed_at + INTERVAL 86399 SECONDS) AS analyzed_by,
           -- The order of a report's rows says nothing about the order of injection.
           compiled AND clock IS NULL AS unordered,
           list_position(['tune', 'calibration', 'ccv', 'lab_blank'], type) AS precedence
    FROM named
    WINDOW one_instrument AS (PARTITION BY submission_id, instrument)
), placed AS (
    -- On a day that has times, a standard with only the date follows the first tune, and a sample comes last.
    SELECT *, CASE WHEN clock IS NOT NULL OR type = 'tune' OR count(clock) OVER one_day = 0 THEN analyzed_at
                   WHEN type IN ('calibration', 'icv', 'ccv')
                   THEN coalesce(min(clock) FILTER (type = 'tune') OVER one_day, analyzed_at)
                   ELSE analyzed_by END AS placed_at
    FROM timed
    WINDOW one_day AS (PARTITION BY instrument_id, analyzed_at::DATE)
), prepared AS (
    SELECT *,
           last_value(placed_at IGNORE NULLS) OVER (PARTITION BY instrument_id ORDER BY run_id) AS last_stated_time,
           -- QC runs are made on sand, so only a sample must state its mass and moisture.
           coalesce(mass, if(is_sample, NULL, setting().sample_mass)) AS wet_mass,
           coalesce(moisture, if(is_sample, NULL, 0)) AS water,
           CASE setting().basis WHEN 'wet' THEN 1 WHEN 'dry' THEN 1 - water / 100 END AS solid_share,
           coalesce(volume, setting().reference_volume) AS drawn,
           if(pressure_after IS NULL, 1, pressure_after / pressure_before) AS pressure_ratio,
           coalesce(ambient_pressure / setting().standard_pressure
                    * setting().zero_celsius / (setting().zero_celsius + ambient_temperature), 1) AS ambient_ratio,
           coalesce(dilution, 1) AS diluted,
           -- The sample's own water joins the methanol once there is enough of it. The aliquot is in µL.
           CASE WHEN aliquot IS NULL THEN 1
                ELSE (setting().extract_volume + if(water > setting().extract_water_above, wet_mass * water / 100, 0))
                     / (aliquot / 1000) END AS extract_ratio
    FROM placed
)
SELECT * EXCLUDE (placed_at, last_stated_time, precedence, compiled, apart),
       row_number() OVER (ORDER BY
           instrument_id,
           -- One injection may be filed under two roles, and a report gives no order. QC then counts as first.
           if(unordered, coalesce(placed_at, if(precedence IS NULL, 'infinity', '-infinity')::TIMESTAMP),
              last_stated_time) NULLS FIRST,
           clock IS NULL AND NOT unordered,
           CASE WHEN clock IS NOT NULL OR unordered THEN precedence END,
           CASE WHEN clock IS NOT NULL THEN run END,
           run_id) AS ordinal,
       diluted * CASE setting().medium
           WHEN 'soil' THEN setting().vial_volume * extract_ratio / (wet_mass * solid_share)
           WHEN 'gas' THEN setting().reference_volume / drawn * pressure_ratio * ambient_ratio
           ELSE 1 END AS factor,
       greatest(1, diluted * CASE setting().medium
           WHEN 'soil' THEN coalesce(setting().sample_mass / wet_mass, 1) * coalesce(extract_ratio, 1)
           WHEN 'gas' THEN setting().mdl_volume / drawn * coalesce(pressure_ratio, 1)
           ELSE 1 END) AS mdl_scale,
       -- How many times dilution, a small volume or extraction raise the run's limit. The mass does not
       -- count, since a blank's sand brings no contamination. An aliquot is of 10 mL, in µL.
       greatest(1, diluted * CASE setting().medium
           WHEN 'soil' THEN coalesce(10000 / nullif(aliquot, 0), 1)
           WHEN 'gas' THEN coalesce(setting().mdl_volume / nullif(drawn, 0), 1) * coalesce(pressure_ratio, 1)
           ELSE coalesce(max(volume) FILTER (is_sample) OVER (PARTITION BY submission_id, batch) / nullif(volume, 0), 1)
           END) AS weakening
FROM prepared;
