-- One row is one curve and compound whose model was found from the laboratory's own concentrations.
SELECT curve, compound_id, fit, weight, fits.origin, pooling <> 'apart' AS pooled,
       fit <> 'average' AND (NOT fit_stated OR weight <> coalesce(stated_weight, 'none')
                             OR fits.origin <> coalesce(stated_origin, false)) AS inferred
FROM fits
JOIN (SELECT compound_id, weight AS stated_weight, origin AS stated_origin FROM compounds) USING (compound_id)
WHERE found AND (pooled OR inferred)
ORDER BY curve, compound_id
