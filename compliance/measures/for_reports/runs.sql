-- One row is one run, in the order of their ids.
SELECT run_id, submission_id, batch_id, instrument_id, ordinal, run, type, batch, panel, instrument, site, depth,
       is_sample, parent, family, analyzed_at, clock, curve, tune, ccv, lab_blank, in_report, has_targets,
       -- The QC statistics count these two apart from the types that they count as.
       if(given_type IN ('equipment_blank', 'field_duplicate'), given_type, type) AS kind,
       run_id IN (SELECT run_id FROM redone) AS redone, run_id IN (FROM tuned_elsewhere) AS tuned_elsewhere,
       batch_id IN (FROM at_other_volume) AS at_other_volume, sitting, part
FROM runs ORDER BY run_id
