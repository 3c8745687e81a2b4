-- Days in storage. An extracted sample has two stages: until extraction, and as an extract.
WITH stages AS (
    SELECT rid, container, 'sample' AS stage, collected_at AS start,
           if(aliquot IS NULL, analyzed_at, coalesce(extracted_at, analyzed_at)) AS finish,
           -- The extraction may have come in time; nothing here says.
           if(aliquot IS NOT NULL AND extracted_at IS NULL, 'extracted_at', NULL) AS doubt
    FROM runs WHERE is_sample
    UNION ALL
    SELECT rid, container, 'extract', extracted_at, analyzed_at, NULL
    FROM runs WHERE is_sample AND aliquot IS NOT NULL AND extracted_at IS NOT NULL
)
SELECT rid, container, stage, start, doubt,
       CASE WHEN finish >= start OR finish = date_trunc('day', start)
            THEN not_negative(hours(start, finish)) / 24 END AS days,
       -- A bare date may have been any time that day.
       if(start = date_trunc('day', start), not_negative(days - 1), NULL) AS least_possible,
       if(stage = 'extract', 'extracted_at', 'collected_at') AS field,
       CASE WHEN start IS NULL THEN 'collected_at' WHEN finish IS NULL THEN 'analyzed_at'
            ELSE 'chronology' END AS reason
FROM stages
