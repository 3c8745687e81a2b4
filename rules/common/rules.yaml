# What every standard's rules start from, in the order that reports show them. A standard names a
# rule to include it, and adds the clause and the limit. Limits here are vocqc's own readings or
# good practice, which no standard states.
#
# effect   what an error means for a sample: see docs/reports.md
# always   good practice: a warning in every rule set, with no clause

tune.abundance: {measure: tune_abundance, effect: reanalyse, excuses: [redone]}
tune.frequency: {measure: tune_frequency, effect: reanalyse}

calibration.levels: {measure: calibration_levels, effect: reanalyse, excuses: [redone]}
calibration.fit: {measure: calibration_fit, effect: reanalyse, excuses: [redone]}
calibration.min-rrf: {measure: calibration_response, effect: loss, excuses: [redone]}
calibration.low-point: {measure: calibration_low_point, effect: recovery, excuses: [redone]}
calibration.spread: {measure: calibration_fit, effect: caution, severity: warning, core: false}
calibration.excluded: {measure: calibration_gaps, effect: caution, always: true, limit: {le: "0"}}

ccv.frequency: {measure: ccv_frequency, effect: reanalyse, where: {per: sample}}
ccv.recovery: {measure: qc_recovery, effect: recovery, where: {type: ccv}, excuses: [redone]}
ccv.istd-area: {measure: ccv_istd, effect: reanalyse, excuses: [redone]}
ccv.istd-rt: {measure: ccv_istd, value: rt_shift, effect: reanalyse, excuses: [redone]}
ccv.level:
  {measure: ccv_level, effect: none, severity: warning, core: false, limit: {gt: lowest, lt: highest}}

istd.area: {measure: sample_istd, effect: reanalyse, excuses: [rerun]}
istd.rt: {measure: sample_istd, value: rt_shift, effect: reanalyse, excuses: [rerun]}
surrogate.recovery: {measure: surrogate_recovery, effect: rerun_recovery}
surrogate.area: {measure: surrogate_area, effect: recovery}
surrogate.precision: {measure: surrogate_precision, effect: reanalyse}

blank.level: {measure: blank_level, effect: contamination}
blank.frequency: {measure: blank_frequency, effect: contamination, where: {per: sample}}
blank.order: {measure: blank_order, effect: contamination}
blank.field: {measure: batch_qc, value: field_blanks, effect: unproven_clean}
blank.trip: {measure: batch_qc, value: trip_blanks, effect: unproven_clean}
blank.canister: {measure: batch_qc, value: canister_blanks, effect: unproven_clean, core: false}
blank.carryover:
  {measure: carryover, effect: contamination, severity: warning, core: false, limit: {ge: "1"}}

duplicate.frequency: {measure: batch_qc, value: duplicates, effect: caution}
duplicate.precision: {measure: duplicate_precision, effect: reanalyse}
spike.frequency: {measure: batch_qc, value: blank_spikes, effect: caution}
spike.recovery: {measure: qc_recovery, effect: recovery, where: {type: blank_spike, role: target}}

holding.time: {measure: holding_time, effect: loss}
storage.temperature: {measure: storage_temperature, effect: loss, core: false}
storage.ph: {measure: storage_ph, effect: loss, core: false}
canister.pressure: {measure: canister_pressure, effect: reanalyse, core: false}
sample.amount: {measure: sample_amount, effect: caution, severity: warning, core: false}
extract.procedure:
  {measure: extract_procedure, effect: caution, severity: warning, core: false, limit: {ge: "1"}}

identity.rt: {measure: identity_rrt, effect: reanalyse}
identity.ions: {measure: identity_ions, effect: reanalyse, core: false}

result.value:
  measure: result_value
  effect: correct
  limit: &agrees {le: [2 %, one_digit]}
  cases:
    no peak: {where: {reported_as: no peak}, value: unreported, limit: any}
    non-detect: {where: {reported_as: non-detect}, value: unreported, limit: {lt: 2 x mdl}}
result.digits: {measure: result_digits, effect: correct}
result.tvoc: {measure: result_total, effect: correct, limit: *agrees}
result.complete: {measure: result_complete, effect: correct, limit: {ge: "1"}}
result.high-level: {measure: result_low_level, effect: reanalyse, excuses: [extract_rerun]}
result.range: {measure: result_range, effect: caution, always: true, limit: {le: highest}}
result.below-mdl: {measure: result_reported, effect: caution, always: true, limit: {ge: mdl}}
limit.mdl: {measure: mdl_limit, effect: undecided, always: true, limit: {le: limit}}

validation.recovery: {measure: validation_precision, effect: none, core: false}
validation.rsd:
  {measure: validation_precision, value: rsd, where: {aspect: figures}, effect: none, core: false}
validation.mdl: {measure: validation_mdl, effect: none, core: false}
external.frequency: {measure: external_frequency, effect: caution, core: false}

compound.unlisted: {measure: compound_listing, effect: none, always: true, limit: {ge: "1"}}
compound.repeated: {measure: repeated_names, effect: none, always: true, limit: {le: "0"}}
integration.manual: {measure: manual_integration, effect: none, always: true, limit: {le: "0"}}
integrity.chronology: {measure: chronology, effect: caution, always: true, limit: {le: 0 h}}
integrity.overlap: {measure: overlap, effect: none, always: true, limit: {le: "1"}}
integrity.repeated-areas:
  {measure: repeated_areas, effect: none, always: true, limit: {lt: ["5", 50 % of peaks]}}
