-- One row is one stage of one sample's storage, in days. An extracted sample has two stages: until
-- extraction, and as an extract.
WITH samples AS (
    -- Of spans of days, the nearest ends are taken, and `slack` is how much longer it may have been.
    SELECT run_id, container, if(isfinite(ph_from), ph_from, NULL) AS ph, aliquot, extracted_at, clock,
           aliquot IS NOT NULL AND extracted_at IS NULL AS unsplit,
           coalesce(analyzed_at, analyzed_from) AS analyzed, coalesce(collected_at, collected_from) AS first_collected,
           coalesce(collected_at, collected_until) AS collected,
           coalesce(hours(first_collected, collected), 0) / 24
               + coalesce(hours(analyzed, coalesce(analyzed_at, analyzed_until)), 0) / 24 AS slack
    FROM runs WHERE is_sample
), stages AS (
    SELECT * EXCLUDE (aliquot), 'sample' AS stage, collected AS since,
           if(aliquot IS NULL, analyzed, coalesce(extracted_at, analyzed)) AS finish
    FROM samples
    UNION ALL
    SELECT * EXCLUDE (aliquot) REPLACE (NULL AS extracted_at), 'extract', coalesce(extracted_at, collected), analyzed
    FROM samples WHERE aliquot IS NOT NULL
)
SELECT run_id, container, ph, stage,
       CASE WHEN finish + to_hours(24) * slack >= since OR finish = date_trunc('day', since)
            THEN not_negative(hours(since, finish)) / 24 END AS days,
       -- With no time of extraction, it is only known that one of the two stages took at least half of the whole.
       -- A date with no time may mean any time that day, up to its last second.
       CASE WHEN unsplit THEN if(stage = 'extract', days / 2, 0)
            WHEN since = date_trunc('day', since) THEN not_negative(days - 86399 / 86400) END AS days_from,
       -- Days are counted by the calendar. The same date at both ends may still be up to a day apart.
       CASE WHEN slack > 0 THEN hours(since, finish) / 24 + slack
            WHEN days = 0 AND clock IS NULL THEN 86399 / 86400 END AS days_to,
       -- A sample that is leached is held only until then, and its leachate is not timed.
       CASE WHEN extracted_at BETWEEN since AND finish THEN hours(extracted_at, finish) / 24 ELSE 0 END AS after_leaching,
       days - after_leaching AS days_to_leaching, days_from - after_leaching AS days_to_leaching_from,
       days_to - after_leaching AS days_to_leaching_to,
       CASE WHEN unsplit THEN 'extracted_at' WHEN slack > 0 THEN 'day_in_span' ELSE 'time_of_day' END AS doubt,
       stage = 'extract' AND unsplit AS whole,
       CASE WHEN stage = 'sample' THEN first_collected WHEN NOT whole THEN since END AS start,
       CASE WHEN slack > 0 THEN 'at_least' WHEN whole THEN 'default' END AS variant,
       if(stage = 'extract' AND NOT unsplit, 'runs.extracted_at', NULL) AS cell,
       CASE WHEN since IS NULL THEN 'collected_at' WHEN finish IS NULL THEN 'analyzed_at' ELSE 'chronology' END AS reason
FROM stages
