# How reports arrange what the rules found.

# Findings that are listed apart from the others, by the first word of their rule's id.
apart:
  disagreements: [stated]
  consistency: [integrity]

# The QC tables, in their order. A measure names its table under `summary`.
#   counts       run types that the statistics count, each with its share of the samples
#   kind         its name in the statistics, if it counts no type. With neither, it is not in them
#   takes        from another table, the run types whose rows belong here instead
#   down         what one row is about
#   across       what the column `value` is spread by; without it, there is one such column
#   columns      `value`, `limit`, `outcome`, and any of FACTS in compliance/report/qc_figures.py
#   note         said under the table
#   non_detects  a value below the MDL is shown as ND
tables:
  blanks:
    title: {en: Blanks, zh: 空白样质控结果}
    counts: [lab_blank, field_blank, equipment_blank, trip_blank, canister_blank]
    down: [compound]
    across: [run]
    columns: [compound, mdl, value, outcome]
    takes: {own_ranges: [lab_blank, field_blank, trip_blank, canister_blank]}
    non_detects: true
  duplicates:
    title: {en: Duplicates, zh: 平行样质控结果}
    note: {en: A compound found in neither run is left out., zh: 两次均未检出的化合物未列出。}
    counts: [duplicate, field_duplicate]
    takes: {own_ranges: [duplicate]}
    down: [run, compound]
    columns: [parent, run, compound, original, result, value, limit, outcome]
  spikes:
    title: {en: Spikes, zh: 加标样质控结果}
    counts: [blank_spike, blank_spike_duplicate, matrix_spike, matrix_spike_duplicate, external_qc]
    takes: {own_ranges: [blank_spike, matrix_spike, external_qc]}
    down: [run, compound]
    columns: [run, compound, original, added, result, value, limit, outcome]
  surrogates:
    title: {en: Surrogates, zh: 替代物质控结果}
    kind: {en: surrogates, zh: 替代物}
    takes: {own_ranges: [sample, rerun]}
    down: [run]
    across: [compound]
    columns: [run, value, outcome]
  summaries:
    title: {en: Ranges and pairs as the laboratory summed them up, zh: 实验室汇总的质控数据}
    kind: {en: summaries, zh: 汇总数据}
    takes: {own_ranges: [summary]}
    down: [run, compound]
    columns: [run, compound, value, limit, outcome]
  istds:
    title: {en: Internal standards, zh: 内标质控结果}
    kind: {en: internal standards, zh: 内标}
    down: [run]
    across: [compound]
    columns: [run, value, outcome]
  calibration:
    title: {en: Calibration curves, zh: 校准曲线}
    kind: {en: calibration, zh: 校准曲线}
    takes: {own_ranges: [calibration]}
    down: [curve, compound]
    columns: [curve, compound, span, equation, value, outcome]
  checks:
    title: {en: Calibration checks, zh: 连续校准结果}
    counts: [ccv, icv, canister_check]
    takes: {spikes: [ccv, icv, canister_check], own_ranges: [ccv, icv, canister_check]}
    down: [run, compound]
    columns: [run, compound, nominal, concentration, value, limit, outcome]
  tune:
    title: {en: Tunes, zh: 仪器性能检查结果}
    kind: {en: tune, zh: 仪器性能检查}
    down: [run, mz]
    columns: [run, mz, value, limit, outcome]
  validation:
    title: {en: Method validation, zh: 方法验证结果}
    down: [run, compound]
    columns: [run, compound, value, outcome]

# What reports call each type of run.
types:
  sample: {en: sample, zh: 样品}
  duplicate: {en: duplicate, zh: 平行样}
  field_duplicate: {en: field duplicate, zh: 现场平行样}
  rerun: {en: rerun, zh: 复测样}
  summary: {en: summary row, zh: 汇总行}
  tune: {en: tune, zh: 仪器性能检查}
  calibration: {en: calibration, zh: 校准曲线}
  ccv: {en: calibration check, zh: 连续校准}
  icv: {en: second-source check, zh: 第二来源核查}
  canister_check: {en: canister check, zh: 罐惰性检查}
  lab_blank: {en: laboratory blank, zh: 实验室空白}
  field_blank: {en: field blank, zh: 全程序空白}
  equipment_blank: {en: equipment blank, zh: 设备空白}
  trip_blank: {en: trip blank, zh: 运输空白}
  canister_blank: {en: canister blank, zh: 罐清洗空白}
  blank_spike: {en: blank spike, zh: 空白加标}
  blank_spike_duplicate: {en: blank spike duplicate, zh: 空白加标平行样}
  matrix_spike: {en: matrix spike, zh: 基体加标样}
  matrix_spike_duplicate: {en: matrix spike duplicate, zh: 基体加标平行样}
  external_qc: {en: external QC sample, zh: 外部质控样}
  precision: {en: precision replicate, zh: 精密度测定}
  mdl: {en: MDL replicate, zh: 检出限测定}
  other: {en: other run, zh: 其他进样}
