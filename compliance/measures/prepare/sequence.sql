-- Runs in the order of injection on each instrument (instrument_id), with what a row leaves unsaid filled in.
CREATE TABLE sequence AS
WITH inherited AS (
    SELECT r.* REPLACE (
               coalesce(r.batch, p.batch, g.batch) AS batch,
               coalesce(r.collected_at, p.collected_at, g.collected_at) AS collected_at,
               coalesce(r.moisture, p.moisture, g.moisture) AS moisture,
               coalesce(r.storage_temperature, p.storage_temperature, g.storage_temperature)
                   AS storage_temperature,
               coalesce(r.ph, p.ph, g.ph) AS ph,
               coalesce(r.container, p.container, g.container, 'canister') AS container),
           r.type IN ('sample', 'duplicate', 'matrix_spike', 'rerun') AS is_sample
    FROM input_runs r
    LEFT JOIN input_runs p ON p.run_id = r.parent
    LEFT JOIN input_runs g ON g.run_id = r.origin
), named AS (
    -- Where only one batch or instrument is named, empty cells mean that one.
    SELECT * REPLACE (
        if(min(batch) OVER s = max(batch) OVER s, max(batch) OVER s, batch) AS batch,
        if(min(instrument) OVER s = max(instrument) OVER s, max(instrument) OVER s, instrument)
            AS instrument)
    FROM inherited
    WINDOW s AS (PARTITION BY submission_id)
), timed AS (
    SELECT *,
           min(run_id) OVER i AS instrument_id,
           -- Dates with no time of day order the days but cannot prove a limit in hours.
           CASE WHEN bool_or(analyzed_at > date_trunc('day', analyzed_at)) OVER i
                THEN analyzed_at END AS clock,
           last_value(analyzed_at IGNORE NULLS) OVER (i ORDER BY run_id) AS latest_stated_time
    FROM named
    WINDOW i AS (PARTITION BY submission_id, instrument)
)
SELECT * EXCLUDE (latest_stated_time),
       row_number() OVER (ORDER BY
           instrument_id, latest_stated_time NULLS FIRST, clock IS NULL,
           -- One injection may be filed under two roles: QC then counts as first.
           CASE WHEN clock IS NOT NULL
                THEN list_position(['tune', 'calibration', 'ccv', 'lab_blank'], type) END,
           CASE WHEN clock IS NOT NULL THEN run END,
           run_id) AS seq
FROM timed;
