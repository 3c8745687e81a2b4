-- One row of `points` is one compound in one calibration run, with x and y as ratios to its
-- internal standard. Without areas, y is rebuilt from a stated response factor. Failing that it is the
-- amount read back, which a mean or a line only rescales, so that their RSD and r stay the same.
CREATE TABLE points AS
WITH given AS (
    SELECT series, result.run_id, result.compound_id, result.nominal, result.area, result.exclude,
           if(result.measured_nd, 0, result.measured) AS measured, result.measured_digit,
           statement.rrf, statement.rrf_digit, contents.has_analyte_areas,
           nullif(result.rt, 0) AS rt, nullif(result.rt, 0) / standard.rt AS rrt,
           if(external, 1, nullif(standard.area, 0)) AS istd_area,
           if(external, 1, standard.nominal) AS own_istd_nominal
    FROM input_results result
    JOIN standards USING (run_id)
    JOIN contents USING (run_id)
    JOIN compounds ON compounds.compound_id = result.compound_id AND role IN ('target', 'surrogate')
    LEFT JOIN istd_peaks standard ON standard.run_id = result.run_id AND standard.compound_id = compounds.istd
    LEFT JOIN input_statements statement
           ON statement.run_id = result.run_id AND statement.compound_id = result.compound_id
), bases AS (
    SELECT series, compound_id, avg(own_istd_nominal) AS usual_istd_nominal,
           CASE WHEN count(area) > 0 THEN 'area'
                WHEN count(rrf) > 0 THEN 'rrf'
                -- Amounts that all equal their levels were copied from them, or come from a line drawn
                -- from point to point. Neither shows a fit.
                WHEN bool_or(measured > 0 AND abs(measured - nominal) > 1e-4 * nominal) THEN 'measured'
                ELSE 'area' END AS basis
    FROM given GROUP BY series, compound_id
), responses AS (
    SELECT *, coalesce(own_istd_nominal, usual_istd_nominal) AS istd_nominal,
           CASE basis WHEN 'area' THEN area WHEN 'rrf' THEN rrf ELSE measured END AS response,
           basis = 'area' AND NOT has_analyte_areas AS unknown,
           -- A constant internal standard cancels out, so an unstated one can be taken as 1.
           nominal / if(basis = 'area', coalesce(istd_nominal, 1), 1) AS x,
           CASE basis WHEN 'area' THEN area / istd_area WHEN 'rrf' THEN rrf * nominal ELSE measured END AS y
    FROM given JOIN bases USING (series, compound_id)
)
SELECT series, run_id, compound_id, basis, nominal, area, measured, measured_digit, rt, rrt, istd_nominal, x, y, exclude,
       CASE basis WHEN 'rrf' THEN rrf_digit / rrf WHEN 'measured' THEN measured_digit / measured END AS coarseness,
       coalesce(nominal > 0 AND NOT exclude AND (response > 0 OR unknown), false) AS counts,
       counts AND y IS NOT NULL AS used,
       CASE WHEN exclude OR nominal = 0 THEN NULL
            WHEN nominal IS NULL AND (response > 0 OR unknown) THEN 'nominal'
            WHEN unknown THEN if(measured IS NULL, 'area', 'copied_levels')
            WHEN response > 0 AND y IS NULL THEN 'istd' END AS gap
FROM responses;
