-- One row is one target found in a sample that was analysed without an extract. A report that gives no
-- mass does not say how its samples were prepared either, so a high result there may be an extract's.
SELECT run_id, compound_id, amount, if(only_floor, infinity(), NULL) AS amount_to,
       if(in_report AND mass IS NULL, 0, NULL) AS amount_from,
       if(only_floor, 'over_range', 'aliquot') AS doubt, gap::VARCHAR AS reason
FROM peaks JOIN runs USING (run_id)
WHERE peaks.is_sample AND is_target AND aliquot IS NULL AND amount IS DISTINCT FROM 0 AND NOT reported_nd
