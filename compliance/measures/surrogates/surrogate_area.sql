-- A surrogate's area per unit of concentration against the day's check, else the curve's mean.
SELECT s.run_id, s.compound_id,
       if(s.area_per_unit = 0, 0,
          100 * s.area_per_unit / coalesce(nullif(v.area_per_unit, 0), f.area_per_unit)) AS area_ratio,
       CASE WHEN s.gap = 'surrogate' THEN s.gap WHEN s.area_per_unit IS NULL THEN 'area_and_nominal'
            ELSE 'istd_reference' END AS reason
FROM surrogates s
JOIN runs r ON r.run_id = s.run_id AND r.is_sample
LEFT JOIN surrogates v ON v.run_id = r.reference_ccv AND v.compound_id = s.compound_id
LEFT JOIN fits f ON f.curve = r.curve AND f.compound_id = s.compound_id
