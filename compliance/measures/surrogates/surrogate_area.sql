-- One row is one surrogate of a sample, with its area per unit of concentration against the day's
-- check, else the curve's mean.
SELECT own.run_id, own.compound_id,
       if(own.area_per_unit = 0, 0,
          100 * own.area_per_unit / coalesce(nullif(checked.area_per_unit, 0), fits.area_per_unit)) AS area_ratio,
       CASE WHEN own.gap = 'surrogate' THEN own.gap WHEN own.area_per_unit IS NULL THEN 'area_and_nominal'
            ELSE 'istd_reference' END AS reason
FROM surrogates own
JOIN runs ON runs.run_id = own.run_id AND is_sample
LEFT JOIN surrogates checked ON checked.run_id = reference_ccv AND checked.compound_id = own.compound_id
LEFT JOIN fits ON fits.curve = runs.curve AND fits.compound_id = own.compound_id
