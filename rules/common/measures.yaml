# What a rule can be bound to. Each measure is compliance/measures/sql/<name>.sql.
#
# quantities  what can be judged (the first is the default) or named in a limit, with its unit;
#             `working` and `reporting` stand for the standard's two units
# keys        what `where` can select by, beside compound, role and type
# optional    quantities that drop out of a limit where they are missing
# about       what a finding is about: a run (default), a curve, a batch, a compound or a set of runs
# cell        the cell that a finding points at; `basis` is whichever gave the concentration
# affects     whose results are in doubt: by default, the samples that depend on the run
# merge       rows for one run and compound make one finding
# least       a quantity may be read as low as its partner, as with the zeros of 1200

tune_abundance:
  quantities: {of_95: "%", of_174: "%", of_176: "%", of_tallest: "%"}
  keys: {mz: ["50", "75", "95", "96", "173", "174", "175", "176", "177"], taller: [none, 174 or 176, other]}
  cell: tune.abundance
tune_frequency:
  quantities: {hours: h, count: ""}
  cell: runs.analyzed_at

calibration_levels:
  quantities: {levels: ""}
  keys: &fit {fit: [average, linear, quadratic]}
  about: curve
  cell: results.nominal
calibration_fit:
  quantities: {rsd: "%", r: ""}
  keys: {fit: [average, linear, quadratic], standard: [internal, external]}
  about: curve
  cell: results.area
calibration_response:
  quantities: {mean_rrf: "", min_rrf: ""}
  keys: {standard: [internal, external], has_minimum: ["yes", "no"]}
  about: curve
  cell: results.area
calibration_low_point:
  quantities: {recovery: "%"}
  keys: *fit
  cell: results.area
calibration_gaps:
  quantities: {dropped: "", level: working}
  cell: results.exclude

ccv_frequency:
  quantities: {hours: h, count: "", samples: "", curve_age: h}
  keys: &per {per: [sample, batch]}
  cell: runs.analyzed_at
qc_recovery:
  quantities: {recovery: "%"}
  cell: results.basis
ccv_level:
  quantities: {level: working, lowest: working, highest: working}
  cell: results.nominal
ccv_istd:
  quantities: {area_ratio: "%", rt_shift: s}
  keys: {reference: [middle level, curve mean, previous check]}
  cell: {area_ratio: results.area, rt_shift: results.rt}
  merge: true
sample_istd:
  quantities: {area_ratio: "%", rt_shift: s}
  cell: {area_ratio: results.area, rt_shift: results.rt}

surrogate_recovery:
  quantities: {recovery: "%"}
  cell: results.basis
surrogate_area:
  quantities: {area_ratio: "%"}
  cell: results.area
surrogate_precision:
  quantities: {deviation: "%"}
  cell: results.basis
  affects: pair

blank_level:
  quantities: {found: reporting, mdl: reporting, loq: reporting, limit: reporting, sample: reporting}
  optional: [limit]
  cell: results.basis
  affects: listed
  merge: true
blank_frequency:
  quantities: {hours: h, count: "", samples: ""}
  keys: *per
  cell: runs.analyzed_at
blank_order:
  quantities: {hours: h, count: ""}
  cell: runs.analyzed_at
carryover:
  quantities: {blanks: ""}
  cell: runs.run
  affects: listed
batch_qc:
  quantities:
    {samples: "", field_blanks: "", trip_blanks: "", canister_blanks: "", blank_spikes: "",
     field_or_trip_blanks: "", duplicates: "", duplicates_or_spikes: ""}
  about: batch
  cell: runs.batch
duplicate_precision:
  quantities: {deviation: "%", first: reporting, second: reporting}
  cell: results.result
  affects: pair
matrix_spike_recovery:
  quantities: {recovery: "%"}
  cell: results.basis
  affects: pair

holding_time:
  quantities: {days: d}
  keys: {stage: [sample, extract], container: [canister, bag]}
  cell: runs.collected_at
storage_temperature:
  quantities: {temperature: °C}
  cell: runs.storage_temperature
storage_ph:
  quantities: {ph: ""}
  cell: runs.ph
canister_pressure:
  quantities: {pressure: kPa, arrival: kPa}
  cell: runs.pressure_before
sample_amount:
  quantities: {amount: mL}
  cell: runs.volume
extract_procedure:
  quantities: {count: ""}
  keys: {step: [blank, low-level rerun]}
  cell: runs.aliquot

identity_rrt:
  quantities: {rrt_shift: "", relative_shift: "%"}
  cell: results.rt
identity_rt:
  quantities: {rt_shift: s}
  cell: results.rt
identity_ions:
  quantities: {difference: "%", expected: "%", observed: "%", rank: ""}
  keys: {present: ["yes", "no"]}
  cell: ions.abundance

result_value:
  quantities:
    {difference: "%", one_digit: "%", unreported: reporting, mdl: reporting, reported: reporting,
     recomputed: reporting}
  keys: {reported_as: [number, non-detect, no peak]}
  cell: results.result
result_digits:
  quantities: {figures: "", decimals: "", reported: reporting}
  least: {figures: least_figures}
  cell: results.result
result_total:
  quantities: {difference: "%", one_digit: "%", reported: reporting, recomputed: reporting}
  keys: {input_has_totals: ["yes", "no"]}
  cell: results.result
result_complete:
  quantities: {listed: ""}
  cell: results.result
result_low_level:
  quantities: {amount: reporting}
  cell: results.result
result_range:
  quantities: {concentration: working, highest: working}
  cell: results.basis
result_reported:
  quantities: {reported: reporting, mdl: reporting}
  cell: results.result
mdl_limit:
  quantities: {mdl: reporting, limit: reporting}
  cell: results.compound

validation_precision:
  quantities: {recovery: "%", rsd: "%", replicates: ""}
  keys: &aspect {aspect: [replicates, figures]}
  about: set
  cell: results.basis
validation_mdl:
  quantities: {found: reporting, mdl: reporting, replicates: ""}
  keys: *aspect
  about: set
  cell: results.basis
external_frequency:
  quantities: {months: months}
  about: batch
  cell: runs.analyzed_at

compound_listing:
  quantities: {listed: ""}
  about: compound
  cell: results.compound
repeated_names:
  quantities: {peaks: ""}
  cell: results.compound
manual_integration:
  quantities: {peaks: ""}
  cell: results.area
chronology:
  quantities: {early: h}
  cell: runs.collected_at
overlap:
  quantities: {injections: ""}
  cell: runs.analyzed_at
repeated_areas:
  quantities: {same: "", peaks: ""}
  cell: runs.run
