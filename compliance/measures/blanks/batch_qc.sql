-- One row is one batch, with how many QC runs of each kind it has. A batch of nothing but reruns has
-- had its QC counted with the originals.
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
), canisters AS (
    SELECT batch_id, count(*) FILTER (type = 'canister_blank') AS cleaned,
           count(*) FILTER (type = 'canister_check') AS checked
    FROM batch_qc GROUP BY batch_id
), batches_shown AS (
    SELECT *, (submission_id, 'duplicate') IN (FROM unshown) AS no_duplicates,
           (submission_id, 'matrix_spike') IN (FROM unshown) AS no_spikes
    FROM batches
)
SELECT run_id, samples, counts.* EXCLUDE (batch_id),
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
LEFT JOIN canisters USING (batch_id)
