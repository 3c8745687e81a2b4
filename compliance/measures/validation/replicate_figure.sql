-- One row is one mean, s, RSD or MDL that the laboratory states for a set of replicates, beside the
-- recomputed one. Both are in the unit that the replicates were written in.
WITH sets AS (
    SELECT statement.*, type, mean, sets.deviation AS s, sets.rsd, found_mdl, t, as_written / first.amount AS scale,
           -- Rounding the replicates can move their mean by half a digit, and their s by a little more.
           coalesce(finest_digit, 0) * scale AS mean_shift, mean_shift * sqrt(replicates / (replicates - 1)) AS s_shift,
           -- The laboratory may have worked on from its rounded s.
           s_shift + coalesce(replicates_s_digit, 0) AS rounded_s_shift
    FROM replicates sets
    JOIN input_statements statement USING (run_id, compound_id)
    JOIN (SELECT run_id, compound_id, amount FROM peaks) first USING (run_id, compound_id)
    WHERE all_measured AND as_written > 0 AND replicates > 1
), figures AS (
    SELECT run_id, compound_id, unnest(['mean', 's', 'rsd', 'mdl']) AS variant,
           unnest([replicates_mean, replicates_s, replicates_rsd, replicates_mdl]) AS given,
           unnest([mean * scale, s * scale, rsd, if(type = 'mdl', found_mdl * scale, NULL)]) AS recomputed,
           unnest([replicates_mean_digit + mean_shift, replicates_s_digit + s_shift,
                   replicates_rsd_digit + (100 * rounded_s_shift + rsd * mean_shift) / (mean * scale),
                   -- An MDL is rounded up, and so may be a whole digit above.
                   if(replicates_mdl > found_mdl * scale, 2, 1) * replicates_mdl_digit + t * rounded_s_shift]) AS digits
    FROM sets
)
SELECT run_id, compound_id, variant, 'results.replicates_' || variant AS cell, given, recomputed,
       abs(given - recomputed) AS difference, digits / 2 AS rounding
FROM figures
WHERE difference IS NOT NULL
