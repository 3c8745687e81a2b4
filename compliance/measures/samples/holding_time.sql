-- One row is one stage of one sample's storage, in days. An extracted sample has two stages: until
-- extraction, and as an extract.
WITH samples AS (
    SELECT *, aliquot IS NOT NULL AND extracted_at IS NULL AS unsplit FROM runs WHERE is_sample
), stages AS (
    SELECT run_id, container, ph, unsplit, 'sample' AS stage, collected_at AS since,
           if(aliquot IS NULL, analyzed_at, coalesce(extracted_at, analyzed_at)) AS finish, clock, extracted_at
    FROM samples
    UNION ALL
    SELECT run_id, container, ph, unsplit, 'extract', coalesce(extracted_at, collected_at), analyzed_at, clock, NULL
    FROM samples WHERE aliquot IS NOT NULL
)
SELECT run_id, container, ph, stage,
       CASE WHEN finish >= since OR finish = date_trunc('day', since)
            THEN not_negative(hours(since, finish)) / 24 END AS days,
       -- With no time of extraction, all that is sure is that one stage took half of the whole.
       -- A bare date may have been any time that day, up to its last second.
       CASE WHEN unsplit THEN if(stage = 'extract', days / 2, 0)
            WHEN since = date_trunc('day', since) THEN not_negative(days - 86399 / 86400) END AS days_from,
       -- Days are counted by the calendar, but one date for both says nothing of the hours.
       CASE WHEN days = 0 AND clock IS NULL THEN 86399 / 86400 END AS days_to,
       -- A sample that is leached is held only until then, and its leachate is not timed.
       CASE WHEN extracted_at BETWEEN since AND finish THEN hours(extracted_at, finish) / 24 ELSE 0 END AS after_leaching,
       days - after_leaching AS days_to_leaching, days_from - after_leaching AS days_to_leaching_from,
       if(unsplit, 'extracted_at', 'time_of_day') AS doubt,
       stage = 'extract' AND unsplit AS whole,
       if(whole, NULL, since) AS start,
       if(whole, 'default', NULL) AS variant,
       if(stage = 'extract' AND NOT unsplit, 'runs.extracted_at', NULL) AS cell,
       CASE WHEN since IS NULL THEN 'collected_at' WHEN finish IS NULL THEN 'analyzed_at' ELSE 'chronology' END AS reason
FROM stages
