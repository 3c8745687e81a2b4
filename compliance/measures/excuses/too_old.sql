-- One row is one blank or spike that serves no sample, since it came too early or too late for its batch.
SELECT run_id FROM runs
WHERE type IN ('lab_blank', 'field_blank', 'trip_blank', 'blank_spike')
  AND batch_id IN (SELECT batch_id FROM batches)
  AND run_id NOT IN (SELECT run_id FROM batch_qc UNION ALL SELECT run_id FROM serves)
