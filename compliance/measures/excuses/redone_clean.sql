-- One row is one compound in a blank or an opening blank spike that reached no sample, was done again,
-- and passed that time. A spike at another level is no repeat.
SELECT first.run_id, first.compound_id
FROM qc_peaks first
JOIN replacements USING (run_id)
JOIN qc_peaks second ON second.run_id = replacement AND second.compound_id = first.compound_id
JOIN own ON own.run_id = replacement AND own.compound_id = first.compound_id
LEFT JOIN carried_over ON carried_over.run_id = first.run_id AND carried_over.compound_id = first.compound_id
WHERE CASE first.type
    WHEN 'blank_spike' THEN first.nominal IS NOT DISTINCT FROM second.nominal
    WHEN 'lab_blank' THEN if(carried_over.run_id IS NULL, first.run_id IN (FROM redone), in_between IS NULL) END
GROUP BY first.run_id, first.compound_id
HAVING bool_and(passed)
