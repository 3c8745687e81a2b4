-- One row is one sample that another sample follows on its instrument. It has the sample's highest
-- result, and the number of clean blanks between the two. A blank is clean if no target reaches its MDL.
WITH findings AS (
    SELECT run_id, arg_max(compound_id, [amount, -compound_id]) FILTER (amount IS NOT NULL) AS compound_id,
           max(amount) AS content, max(gap::VARCHAR) FILTER (amount IS NULL) AS gap,
           NOT bool_or(coalesce(greatest(amount, by_measured, reported) >= mdl * (1 - 1e-10), detected)) AS is_clean
    FROM peaks WHERE is_target GROUP BY run_id
), stretches AS (
    -- Each clean blank starts a new stretch. A blank with no results may have been clean.
    SELECT *, count(*) FILTER (is_blank AND is_clean) OVER so_far AS clean_so_far,
           count(*) FILTER (is_blank AND is_clean IS NOT false) OVER so_far AS maybe_clean_so_far
    FROM (SELECT *, ends_with(type, '_blank') AS is_blank FROM runs LEFT JOIN findings USING (run_id))
    WINDOW so_far AS (PARTITION BY instrument_id ORDER BY ordinal)
)
SELECT run_id, compound_id, content, lead(run_id) OVER in_order AS other,
       list(run_id) OVER (PARTITION BY instrument_id, clean_so_far ORDER BY ordinal
                          ROWS BETWEEN 1 FOLLOWING AND UNBOUNDED FOLLOWING) AS affected,
       CASE WHEN NOT unordered AND content IS NOT NULL
            THEN lead(clean_so_far) OVER in_order - clean_so_far END AS clean_blanks,
       lead(maybe_clean_so_far) OVER in_order - maybe_clean_so_far AS clean_blanks_to,
       if(content IS NULL, gap, 'analyzed_at') AS reason, 'qc_row' AS doubt
FROM stretches
WHERE is_sample
WINDOW in_order AS (PARTITION BY instrument_id ORDER BY ordinal)
-- Where the input gives no order, any sample may have been followed by another.
QUALIFY other IS NOT NULL OR (unordered AND count(*) OVER (PARTITION BY instrument_id) > 1)
