-- Days in storage. An extracted sample has two stages: until extraction, and as an extract.
WITH samples AS (
    SELECT *, aliquot IS NOT NULL AND extracted_at IS NULL AS unsplit FROM runs WHERE is_sample
), stages AS (
    SELECT run_id, container, unsplit, 'sample' AS stage, collected_at AS since,
           if(aliquot IS NULL, analyzed_at, coalesce(extracted_at, analyzed_at)) AS finish
    FROM samples
    UNION ALL
    SELECT run_id, container, unsplit, 'extract', coalesce(extracted_at, collected_at), analyzed_at
    FROM samples WHERE aliquot IS NOT NULL
)
SELECT run_id, container, stage,
       CASE WHEN finish >= since OR finish = date_trunc('day', since)
            THEN not_negative(hours(since, finish)) / 24 END AS days,
       -- With no time of extraction, all that is sure is that one stage took half of the whole.
       -- A bare date may have been any time that day.
       CASE WHEN unsplit THEN 'extracted_at'
            WHEN since = date_trunc('day', since) THEN 'time_of_day' END AS doubt,
       CASE WHEN NOT unsplit THEN not_negative(days - 1) WHEN stage = 'extract' THEN days / 2 ELSE 0 END
           AS least_possible,
       stage = 'extract' AND unsplit AS whole,
       if(whole, NULL, since) AS start,
       if(whole, 'default', NULL) AS variant,
       if(stage = 'extract' AND NOT unsplit, 'extracted_at', 'collected_at') AS field,
       CASE WHEN since IS NULL THEN 'collected_at' WHEN finish IS NULL THEN 'analyzed_at'
            ELSE 'chronology' END AS reason
FROM stages
