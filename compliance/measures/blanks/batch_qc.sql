-- One row is one batch, with how many QC runs of each kind it has. A batch that has only reruns is left out, since its
-- QC is counted with the originals.
WITH counts AS (
    SELECT batch_id,
           max(count) FILTER (kind = 'field_blank') AS field_blanks,
           max(least_count) FILTER (kind = 'field_blank') AS field_blanks_from,
           max(count) FILTER (kind = 'trip_blank') AS trip_blanks,
           max(least_count) FILTER (kind = 'trip_blank') AS trip_blanks_from,
           max(count) FILTER (kind = 'field_or_trip_blank') AS field_or_trip_blanks,
           max(least_count) FILTER (kind = 'field_or_trip_blank') AS field_or_trip_blanks_from,
           max(count) FILTER (kind = 'blank_spike') AS blank_spikes,
           max(least_count) FILTER (kind = 'blank_spike') AS blank_spikes_from,
           sum(count) FILTER (kind IN ('blank_spike', 'ccv'))::INTEGER AS spikes_or_checks
    FROM qc_counts GROUP BY batch_id
), unserved AS (
    -- Where a batch's blank or spike serves only some of its samples, the others are those in doubt.
    SELECT lacking.batch_id, list(run_id) FILTER (kind = 'field_blank') AS field_blanks_affected,
           list(run_id) FILTER (kind = 'trip_blank') AS trip_blanks_affected,
           list(run_id) FILTER (kind = 'field_or_trip_blank') AS field_or_trip_blanks_affected,
           list(run_id) FILTER (kind = 'blank_spike') AS blank_spikes_affected
    FROM (SELECT batch_id, kind, unnest(unserved) AS family FROM qc_counts) lacking JOIN runs USING (family)
    GROUP BY lacking.batch_id
), canisters AS (
    SELECT batch_id, count(*) FILTER (type = 'canister_blank' AND NOT is_weakened) AS cleaned,
           count(*) FILTER (type = 'canister_check') AS checked
    FROM batch_qc GROUP BY batch_id
), counted AS (
    SELECT run_id FROM batch_qc WHERE NOT is_weakened
), by_given_type AS (
    -- An equipment blank counts as a field blank elsewhere, and a field duplicate as a duplicate.
    SELECT batch_id, count(*) FILTER (given_type = 'equipment_blank' AND run_id IN (FROM counted)) AS equipment,
           count(*) FILTER (type = 'field_blank' AND given_type <> 'equipment_blank') AS plain_blanks,
           count(*) FILTER (given_type = 'field_duplicate') AS in_field,
           count(*) FILTER (type IN ('external_qc', 'blank_spike', 'matrix_spike') AND given_type = type) AS known
    FROM runs GROUP BY batch_id
), shown AS (
    -- A report that has none at all of a kind may have it filed elsewhere, so that kind is not counted.
    SELECT submission_id,
           bool_or(NOT in_report OR given_type = 'equipment_blank') AS has_equipment,
           bool_or(NOT in_report OR given_type = 'field_blank') AS has_plain_blanks,
           bool_or(NOT in_report OR given_type = 'field_duplicate') AS has_in_field,
           bool_or(NOT in_report OR given_type = 'duplicate') AS has_in_lab,
           bool_or(NOT in_report OR type IN ('external_qc', 'blank_spike', 'matrix_spike')) AS has_known
    FROM runs GROUP BY submission_id
), batches_shown AS (
    SELECT *, (submission_id, 'duplicate') IN (FROM unshown) AS no_duplicates,
           (submission_id, 'matrix_spike') IN (FROM unshown) AS no_spikes
    FROM batches
)
SELECT run_id, samples, unserved.* EXCLUDE (batch_id), counts.* EXCLUDE (batch_id, field_blanks),
       CASE WHEN has_plain_blanks THEN least(counts.field_blanks, plain_blanks) END AS field_blanks,
       CASE WHEN has_equipment THEN equipment END AS equipment_blanks,
       CASE WHEN has_in_field THEN in_field END AS field_duplicates,
       CASE WHEN has_in_lab THEN greatest(batches.duplicates - in_field, 0) END AS lab_duplicates,
       CASE WHEN has_known THEN known END AS known_samples,
       CASE WHEN NOT no_duplicates THEN batches.duplicates END AS duplicates,
       CASE WHEN NOT no_spikes THEN batches.matrix_spikes END AS matrix_spikes,
       CASE WHEN NOT (no_duplicates AND no_spikes) THEN batches.duplicates + batches.matrix_spikes END
           AS duplicates_or_spikes,
       CASE WHEN NOT no_spikes THEN least(batches.matrix_spikes - spike_duplicates, batches.duplicates + spike_duplicates) END
           AS spiked_pairs,
       -- Canister tests are often filed elsewhere, so an input with none at all is not judged on them.
       CASE WHEN submission_id IN (SELECT submission_id FROM runs WHERE type = 'canister_blank')
            THEN coalesce(cleaned, 0) END AS canister_blanks,
       CASE WHEN submission_id IN (SELECT submission_id FROM runs WHERE type = 'canister_check')
            THEN coalesce(checked, 0) END AS canister_checks,
       'not_shown' AS reason, 'collected_at' AS doubt
FROM batches_shown batches
JOIN counts USING (batch_id)
JOIN by_given_type USING (batch_id)
JOIN shown USING (submission_id)
LEFT JOIN canisters USING (batch_id)
LEFT JOIN unserved USING (batch_id)
