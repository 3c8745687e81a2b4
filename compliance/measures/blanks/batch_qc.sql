-- How many QC runs of each kind a batch has. Canister blanks are often filed elsewhere, so an
-- input with none at all is not judged on them.
SELECT run_id, samples, field_blanks, trip_blanks, blank_spikes, duplicates,
       field_blanks + trip_blanks AS field_or_trip_blanks,
       duplicates + matrix_spikes AS duplicates_or_spikes,
       if(submission_id IN (SELECT submission_id FROM runs WHERE type = 'canister_blank'), canister_blanks, NULL)
           AS canister_blanks,
       'canister_blank' AS reason
FROM batches
