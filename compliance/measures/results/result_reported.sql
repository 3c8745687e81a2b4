-- One row is one reported number beside its sample's MDL and LOQ.
SELECT run_id, compound_id, reported, mdl, loq FROM peaks WHERE is_sample AND is_target AND reported IS NOT NULL
