-- One row is one compound in a run of known content, with what was found as a share of what was put in.
SELECT run_id, compound_id, recovery, stated, if(only_floor, infinity(), NULL) AS recovery_to,
       CASE WHEN listed IS NULL THEN 'qc_row' WHEN only_floor THEN 'over_range'
            WHEN concentration IS NULL THEN gap::VARCHAR ELSE 'nominal' END AS reason
FROM qc_peaks
WHERE type IN ('ccv', 'icv', 'blank_spike', 'canister_check')
   -- An external sample holds only some of the targets.
   OR (type = 'external_qc' AND coalesce(nominal, recovery) IS NOT NULL)
