# Why a row could not be judged, and what would mend that.
missing: {en: the data that it needs is missing, zh: 缺少所需数据}
quantity: {en: "{name} is not known for these rows", zh: "这些行缺少 {name}"}
analyzed_at:
  en: "no time of analysis: fill runs.analyzed_at, with the time of day"
  zh: 缺少分析时间：请在序列表“分析时间”列填写日期和时刻
collected_at: {en: "no time of collection: fill runs.collected_at", zh: 缺少采样时间：请填写序列表“采样时间”列}
extracted_at:
  en: "past the sample's limit unless it was extracted in time: fill runs.extracted_at"
  zh: 若未按期提取则已超过保存期限：请填写序列表“提取时间”列
time_of_day:
  en: "the time of day decides, and there is only a date: add it to runs.collected_at or extracted_at"
  zh: 只有日期，而是否超期取决于具体时刻：请在“采样时间”或“提取时间”中补充时刻
chronology:
  en: "the times are out of order: correct runs.collected_at, extracted_at or analyzed_at"
  zh: 时间先后颠倒：请核对序列表的采样时间、提取时间和分析时间
tune: {en: "no tune: add a run of type tune, and its ions in the tune table", zh: 没有仪器性能检查：请在序列表添加类型为“调谐”的进样，并在调谐表填写离子丰度}
tune_spectrum: {en: "a tune has no spectrum: add its mz and abundance to the tune table", zh: 调谐进样没有质谱数据：请在调谐表填写质荷比和丰度}
tune_ion: {en: "a key ion is missing: add its mz and abundance to the tune table", zh: 缺少关键离子：请在调谐表补充其质荷比和丰度}
curve:
  en: "no calibration before the run: add the runs of type calibration, or correct runs.curve"
  zh: 之前没有校准曲线：请添加类型为“校准曲线”的进样，或核对序列表“曲线编号”列
points: {en: "too few calibration points to fit: fill results.area and nominal", zh: 校准点太少，无法拟合：请填写结果表“峰面积”和“配制浓度”列}
area: {en: "the standards have no peak areas: fill results.area", zh: 标准系列没有峰面积：请填写结果表“峰面积”列}
nominal: {en: "no known concentration: fill results.nominal, or runs.level", zh: 缺少已知浓度：请填写结果表“配制浓度”列或序列表“浓度点”列}
area_and_nominal: {en: "fill the surrogate's results.area and nominal", zh: 请填写替代物（回收率指示物）的“峰面积”和“配制浓度”}
qc_row: {en: "a QC run has no row for a compound that its samples report: add it to results", zh: 质控样缺少样品所报告化合物的数据行：请补入结果表}
istd:
  en: "the internal standard is missing or has no area: fill its results.area, or name the one used in compounds.istd"
  zh: 内标缺失或没有峰面积：请填写内标的“峰面积”，或在化合物表“内标”列注明实际使用的内标
istd_nominal: {en: "the internal standard has no concentration: fill its results.nominal", zh: 内标没有浓度：请填写内标的“配制浓度”}
istd_reference: {en: "nothing to compare with: add the calibration's or the check's results.area", zh: 没有参照值：请补充校准曲线或连续校准的“峰面积”}
surrogate: {en: "a surrogate is missing: add its row to results, and its role to compounds if it is your own", zh: 缺少替代物：请补入结果表；自选的替代物还需在化合物表注明角色}
rt: {en: "no retention time: fill results.rt for samples, standards and internal standards", zh: 缺少保留时间：请为样品、标准和内标填写结果表“保留时间”列}
ions: {en: "no ion abundances for a detected compound: add the ions table", zh: 检出的化合物没有离子丰度：请添加离子表}
ions_standard: {en: "no standard before the sample has these ions: add them to the ions table", zh: 样品之前的标准没有离子丰度：请补入离子表}
mass: {en: "no sample amount: fill runs.mass and runs.moisture", zh: 缺少取样量或含水率：请填写序列表“取样量”和“含水率”列}
gas_factor:
  en: "the compound's molar mass is unknown, or runs.pressure_after has no pressure_before"
  zh: 化合物的摩尔质量未知，或只有“稀释后罐压”而没有“稀释前罐压”
off_curve: {en: "the response is beyond what the curve can reach: dilute and reanalyse", zh: 响应值超出曲线所能达到的范围：请稀释后重新分析}
curve_or_measured: {en: "an area but no usable curve: add the calibration, or fill results.measured", zh: 有峰面积但没有可用的校准曲线：请补充校准曲线，或填写结果表“测定浓度”列}
area_or_measured: {en: "nothing to compute from: fill results.area or results.measured", zh: 没有可供计算的数据：请填写结果表“峰面积”或“测定浓度”列}
reported: {en: "no reported result: fill results.result", zh: 缺少报告结果：请填写结果表“报告结果”列}
decimal_unit: {en: "digits cannot be counted in this results.result_unit: report in the standard's unit", zh: 该结果单位下无法判定位数：请按标准规定的单位报告}
sample_rows: {en: "a sample has no results: add its rows to results", zh: 样品没有结果：请补入结果表}
sample: {en: "a sample's result is unknown: fill its results.result", zh: 样品结果未知：请填写其“报告结果”}
parent: {en: "the sample that it repeats is not named: fill runs.parent", zh: 未注明原样：请填写序列表“原样编号”列}
pair_row: {en: "only one of the pair has a row for the compound: add the other to results", zh: 一对样品中只有一个有该化合物的数据行：请补入另一个}
mdl: &mdl {en: "the compound has no MDL: fill compounds.mdl", zh: 化合物没有检出限：请填写化合物表“检出限”列}
loq: *mdl
limit: {en: "the compound has no limit: fill compounds.limit, or give --limits", zh: 化合物没有标准限值：请填写化合物表“标准限值”列，或指定 --limits}
total: {en: "no total: add a results row for TVOC", zh: 缺少总量：请在结果表添加 TVOC 行}
total_parts: {en: "a part of the total cannot be computed: fill its results.area and rt, or its result", zh: 总量中有组分无法计算：请填写其“峰面积”和“保留时间”，或“报告结果”}
canister_blank: {en: "no canister blank at all: add the runs of type canister_blank", zh: 没有任何罐清洗空白：请添加类型为“罐清洗空白”的进样}
storage_temperature: {en: fill runs.storage_temperature, zh: 请填写序列表“保存温度”列}
ph: {en: fill runs.ph, zh: 请填写序列表“pH”列}
pressure_before: {en: fill runs.pressure_before, zh: 请填写序列表“稀释前罐压”列}
external_qc: {en: "no earlier external QC sample: add the latest, as a run of type external_qc", zh: 没有此前的外部质控样：请添加最近一次类型为“外部质控样”的进样}
replicates: {en: "one run has no spread: add the other replicates", zh: 只有一次测定，无法计算偏差：请补入其余平行测定}
