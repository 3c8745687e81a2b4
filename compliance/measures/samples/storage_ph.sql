-- One row is one sample with the pH to which it was preserved. A span such as <2 is shown by its stated
-- end.
SELECT run_id, if(isfinite(runs.ph_from), runs.ph_from, runs.ph_to) AS ph,
       -- An infinite end could never pass, so an open one stops where the scale does.
       greatest(runs.ph_from, 0) AS ph_from, least(runs.ph_to, 14) AS ph_to,
       if(runs.ph_from < runs.ph_to, 'span', NULL) AS variant, 'ph' AS reason, 'span_across_limit' AS doubt
FROM runs WHERE is_sample
