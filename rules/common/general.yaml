# The subjects, in the order that reports show them.
subjects: [tune, calibration, checks, internal_standards, surrogates, blanks, duplicates, spikes, samples, identity, results, validation, records, control, stated]

# The excuses and the wording of a laboratory's own rule, where it gives none.
default:
  excuses: [unreported, rerun]
  title: {en: Laboratory rule, zh: 实验室自定规则}
  message:
    en: "{subject}: {value}, where the limit is {limit}."
    zh: "{subject}：{value}，要求 {limit}。"
  action: {en: Follow the laboratory's procedure for this rule., zh: 按实验室对该规则的规定处理。}

# How every rule compares a value with its limit.
comparing:
  en: >-
    The full value is compared, never one rounded to the limit's digits, so 20.04 fails ≤20. A value
    that is exactly on a limit in decimal arithmetic is on it. Ranges include their ends; < and > do
    not. Standard deviations divide by n − 1. A sample is a run of type sample, duplicate,
    matrix_spike or rerun.
  zh: 按全数值比较，不先修约到限值的位数，故 20.04 不满足 ≤20。按十进制运算恰好等于限值的数值视为等于限值。范围包含端点，< 和 > 不包含。标准偏差以 n−1 为分母。“样品”指类型为样品、平行样、基体加标或复测的进样。

# Further columns for the measures that work in the reporting unit, by medium.
sample_columns:
  soil: [runs.mass, runs.moisture, runs.aliquot, runs.dilution]
  wet: [runs.mass, runs.aliquot, runs.dilution]
  water: [runs.dilution]
  gas: [runs.volume, runs.dilution, runs.pressure_before, runs.pressure_after]
  ambient: [runs.ambient_temperature, runs.ambient_pressure]

# From the concentration in the instrument, ρ, to the result. Names in braces are settings.
sample_formulas:
  soil:
    en: >-
      result = ρ × {vial_volume} × dilution / (mass × (1 − moisture/100)). For an extract, also × Vc
      / aliquot, where Vc is {extract_volume}, plus the sample's water if moisture is above
      {extract_water_above}.
    zh: "结果 = ρ × {vial_volume} × 稀释倍数 / (取样量 × (1 − 含水率/100))。高含量试样再乘以 Vc / 提取液进样体积，Vc 为 {extract_volume}，含水率大于 {extract_water_above} 时加上样品中水的体积。"
  wet:
    en: >-
      result = ρ × {vial_volume} × dilution / wet mass. For an extract, also × Vc / aliquot, where Vc
      is {extract_volume}.
    zh: "结果 = ρ × {vial_volume} × 稀释倍数 / 取样量（湿重）。高含量试样再乘以 Vc / 提取液进样体积，Vc 为 {extract_volume}。"
  unknown:
    en: The formula for results is unknown until its settings are entered.
    zh: 结果的计算公式未知，填写相应的设置后方可复算。
  water: {en: result = ρ × dilution., zh: 结果 = ρ × 稀释倍数。}
  gas:
    en: >-
      result = ρ × ({reference_volume} / volume) × dilution × (pressure_after / pressure_before). A
      mole fraction becomes a mass concentration by × M / {molar_volume}.
    zh: "结果 = ρ × ({reference_volume} / 进样体积) × 稀释倍数 × (稀释后罐压 / 稀释前罐压)。摩尔分数乘以 M / {molar_volume} 得到质量浓度。"

# Reasons, shared by several subjects, why a row could not be judged, and what the user can do about each.
gaps:
  missing: {en: the data that it needs is missing, zh: 缺少所需数据}
  unknown_limit:
    en: >-
      limit unknown: enter it from your own copy of the standard, in the workbook that “vocqc rules
      --output” writes
    zh: 限值未知：请对照标准文本，在该标准的规则表（vocqc rules --output）中填写
  quantity: {en: "{name} is not known for these rows", zh: "这些行缺少 {name}"}
  analyzed_at:
    en: "no time of analysis: fill runs.analyzed_at, with the time of day"
    zh: 缺少分析时间：请在记录中注明分析的日期和时刻
  tune:
    en: "no tune: add a run of type tune, and its ions in the tune table"
    zh: 没有仪器性能检查：请补充该类型的进样，并填写其各离子的丰度
  curve:
    en: "no calibration before the run: add the runs of type calibration, or correct runs.curve"
    zh: 之前没有校准曲线：请添加类型为“校准曲线”的进样，或核对记录中的“曲线编号”
  area:
    en: "the standards have no peak areas: fill results.area"
    zh: 标准系列没有峰面积：请填写记录中的“峰面积”
  nominal:
    en: "no known concentration: fill results.nominal, or runs.level"
    zh: 缺少已知浓度：请在记录中注明“配制浓度”或“浓度点”
  qc_row:
    en: "a QC run has no row for a compound that its samples report: add it to results"
    zh: 质控样缺少样品所报告化合物的数据行：请补入相应数据
  istd:
    en: >-
      the internal standard is missing or has no area: fill its results.area, or name the one used
      in compounds.istd
    zh: 内标缺失或没有峰面积：请填写内标的“峰面积”，或在记录中注明实际使用的内标
  istd_reference:
    en: "nothing to compare with: add the calibration's or the check's results.area"
    zh: 没有参照值：请补充校准曲线或连续校准的“峰面积”
  surrogate:
    en: >-
      a surrogate is missing: add its row to results, and its role to compounds if it is your own
    zh: 缺少替代物：请补入相应数据；自选的替代物还需注明其类别
  rt:
    en: "no retention time: fill results.rt for samples, standards and internal standards"
    zh: 缺少保留时间：请在记录中补充样品、标准和内标的“保留时间”
  mass:
    en: "no sample amount: fill runs.mass and runs.moisture"
    zh: 缺少取样量或含水率：请填写记录中的“取样量”和“含水率”
  gas_factor:
    en: "the compound's molar mass is unknown, or runs.pressure_after has no pressure_before"
    zh: 化合物的摩尔质量未知，或只有“稀释后罐压”而没有“稀释前罐压”
  off_curve:
    en: "the response is beyond what the curve can reach: dilute and reanalyse"
    zh: 响应值超出曲线所能达到的范围：请稀释后重新分析
  curve_or_measured:
    en: "an area but no usable curve: add the calibration, or fill results.measured"
    zh: 有峰面积但没有可用的校准曲线：请补充校准曲线，或填写记录中的“测定浓度”
  area_or_measured:
    en: "nothing to compute from: fill results.area or results.measured"
    zh: 没有可供计算的数据：请填写记录中的“峰面积”或“测定浓度”
  reported:
    en: "no reported result: fill results.result"
    zh: 缺少报告结果：请填写记录中的“报告结果”
  unclear_scan:
    en: "the result may stand in an unclear cell of a scan: answer the questions about it"
    zh: 该结果可能位于扫描件中看不清的单元格：请先处理相关的未读取内容
  sample_rows:
    en: "a sample has no results: add its rows to results"
    zh: 样品没有结果：请补入相应数据
  sample:
    en: "a sample's result is unknown: fill its results.result"
    zh: 样品结果未知：请填写其“报告结果”
  parent:
    en: "the sample that it repeats is not named: fill runs.parent"
    zh: 未注明原样：请填写记录中的“原样编号”
  pair_row:
    en: "only one of the pair has a row for the compound: add the other to results"
    zh: 一对样品中只有一个有该化合物的数据行：请补入另一个
  mdl:
    en: "the compound has no MDL: fill compounds.mdl"
    zh: 化合物没有检出限：请填写记录中的“检出限”
  loq:
    en: "the compound has no LOQ, and nothing that gives one: fill compounds.loq"
    zh: 化合物没有测定下限，也无法推算：请填写记录中的“测定下限”
  limit:
    en: "the compound has no limit: fill compounds.limit, or give --limits"
    zh: 化合物没有标准限值：请选择评价限值（--limits），或在文件中注明“标准限值”
  external_qc:
    en: "no earlier external QC sample: add the latest, as a run of type external_qc"
    zh: 没有此前的外部质控样：请添加最近一次类型为“外部质控样”的进样
  replicates:
    en: "one run has no spread: add the other replicates"
    zh: 只有一次测定，无法计算偏差：请补入其余平行测定
  not_shown:
    en: "the input does not show this QC at all: add it, or ask the laboratory for it"
    zh: 数据中完全没有此类质控：请补入，或向实验室索取
  over_range:
    en: "a figure is given only as over range: dilute, reanalyse and give the number"
    zh: 数值仅注明超出范围：请稀释后重新分析并给出数值
  curve_figure:
    en: "the curve's summary lacks this figure: give it, or the area or RRF at each level"
    zh: 曲线汇总中没有该项数值：请补充，或提供各浓度点的峰面积或 RRF

asks:
  unknown_limit:
    en: "nothing from the laboratory: the limit is missing from this rule set. Enter it from the standard in the workbook of `vocqc rules --output`"
    zh: （无需向实验室索取）判定规则中缺少该限值：请对照标准文本，在该标准的规则表（vocqc rules --output）中填写
  analyzed_at:
    en: the injection log, with the date and time of each sample and QC run
    zh: 进样序列表，注明每个样品和质控样的分析日期和时刻
  qc_row:
    en: the QC results of every compound that the samples report
    zh: 样品所报告的全部化合物的质控结果
  parent:
    en: which sample each duplicate or spike repeats
    zh: 各平行样、加标样所对应的原样编号
  over_range:
    en: the results of the dilutions of what was over range
    zh: 超出范围的样品稀释后的测定结果
