# What `vocqc explain` and the pages under docs/standards say of each measure: its formula, the
# columns that it reads, and how unclear text is read in every standard.

comparing:
  en: >-
    The full value is compared, never one rounded to the limit's digits, so 20.04 fails ≤20. A value
    that is exactly on a limit in decimal arithmetic is on it. Ranges include their ends; < and >
    do not. Standard deviations divide by n − 1. A sample is a run of type sample, duplicate,
    matrix_spike or rerun.
  zh: 按全数值比较，不先修约到限值的位数，故 20.04 不满足 ≤20。按十进制运算恰好等于限值的数值视为等于限值。范围包含端点，< 和 > 不包含。标准偏差以 n−1 为分母。“样品”指类型为样品、平行样、基体加标或复测的进样。

excuses:
  redone:
    en: A tune, curve or check that failed and was done again before it served anything is a warning.
    zh: 不合格的仪器性能检查、校准曲线或连续校准，如在使用之前已重做，只给出警告。
  rerun: {en: "With a rerun that passes this rule, the original is a warning.", zh: 复测满足本规则时，原样只给出警告。}
  matrix_effect:
    en: "If the rerun fails too, it is a matrix effect: warnings where the batch has a passing blank spike, else errors."
    zh: 复测仍不合格时视为基体效应：该批有合格的空白加标则给出警告，否则为错误。
  extract_rerun: {en: "With a rerun from an extract, the original is a warning.", zh: 已按高含量方法复测时，原样只给出警告。}
  other_window: {en: Failing one case while passing another is a warning., zh: 不满足一种情形而满足另一种情形时，只给出警告。}

# Further columns for the measures that work in the reporting unit, by medium.
sample_columns:
  soil: [runs.mass, runs.moisture, runs.aliquot, runs.dilution]
  water: [runs.dilution]
  gas: [runs.volume, runs.dilution, runs.pressure_before, runs.pressure_after]
  ambient: [runs.ambient_temperature, runs.ambient_pressure]

# From the concentration in the instrument, ρ, to the result. Names in braces are settings.
sample_formulas:
  soil:
    en: >-
      result = ρ × {vial_volume} × dilution / (mass × (1 − moisture/100)). For an extract, also
      × Vc / aliquot, where Vc is {extract_volume}, plus the sample's water if moisture is above {extract_water_above}.
    zh: 结果 = ρ × {vial_volume} × 稀释倍数 / (取样量 × (1 − 含水率/100))。高含量试样再乘以 Vc / 提取液进样体积，Vc 为 {extract_volume}，含水率大于 {extract_water_above} 时加上样品中水的体积。
  water: {en: result = ρ × dilution., zh: 结果 = ρ × 稀释倍数。}
  gas:
    en: >-
      result = ρ × ({reference_volume} / volume) × dilution × (pressure_after / pressure_before).
      A mole fraction becomes a mass concentration by × M / {molar_volume}.
    zh: 结果 = ρ × ({reference_volume} / 进样体积) × 稀释倍数 × (稀释后罐压 / 稀释前罐压)。摩尔分数乘以 M / {molar_volume} 得到质量浓度。

measures:
  tune_abundance:
    formula: {en: 100 × the ion's abundance / that of its reference ion., zh: 100 × 该离子丰度 / 参照离子丰度。}
    needs: [tune.mz, tune.abundance]
    reading:
      en: >-
        An absent m/z 173 is zero; any other absent ion is not evaluated. Real tunes often have
        m/z 174 or 176 taller than 95. A window on 174 that reaches past 100 % allows that; under a
        bare lower limit it is a warning. Any other ion taller than m/z 95 is an error.
      zh: 缺少 m/z 173 按零处理，缺少其他离子则不判定。实际调谐中 m/z 174 或 176 常高于 95：174 的上限超过 100% 的标准允许这种情况，只规定下限的标准给出警告。其他离子高于 m/z 95 为错误。
  tune_frequency:
    formula: {en: "Hours since the latest tune on the run's instrument, or whether there is one.", zh: 距同一仪器上最近一次仪器性能检查的小时数，或此前是否做过。}
    needs: [runs.type, runs.analyzed_at]
    reading:
      en: >-
        A curve, canister blank, validation run or external QC sample that is older than the first
        tune has its tune filed elsewhere, and is noted. An input with no tune is not evaluated.
        A tune that failed still counts, since it has a finding of its own.
      zh: 早于第一次仪器性能检查的校准曲线、罐清洗空白、方法验证和外部质控样，视为其检查另行存档，并在说明中列出。输入中没有任何仪器性能检查时不判定。不合格的检查仍计入频次，其不合格另行报告。
  calibration_levels:
    formula: {en: The number of distinct levels above zero that gave a peak and are not excluded., zh: 有色谱峰、未被剔除且大于零的不同浓度点的个数。}
    needs: [results.nominal, runs.level, results.exclude]
    reading:
      en: >-
        Without runs.curve, calibration runs with no check or sample between them are one curve, until
        a level comes again after another. A run uses the latest curve before it on its instrument.
        A sample with no curve is not evaluated.
      zh: 未填写曲线编号时，中间没有连续校准或样品的标准系列为一条曲线，某浓度点在其他浓度点之后再次出现则开始新曲线。每个进样使用同一仪器上此前最近的曲线。没有曲线的样品不判定。
  calibration_fit:
    formula:
      en: "RRF = (A / A_is) × (ρ_is / ρ); RSD = 100 × SD / mean. r is from least squares of A / A_is on ρ / ρ_is, with the stated weights; a quadratic's r is the root of its R²."
      zh: RRF = (A / A_is) × (ρ_is / ρ)；RSD = 100 × SD / 平均值。相关系数由 A / A_is 对 ρ / ρ_is 按所填权重作最小二乘拟合得到；二次曲线的相关系数为 R² 的平方根。
    needs: &curve [results.area, results.nominal, runs.level, compounds.fit, compounds.weight]
    reading:
      en: >-
        compounds.fit says which fit was used. Where it is empty: the mean RRF if that passes; else
        a line if that is allowed and passes, with a warning; else an error. A zero level is in no fit.
      zh: 拟合方式以化合物表为准。未填写时：平均相对响应因子合格则采用；否则在标准允许且合格时采用线性拟合，并给出警告；否则为错误。零浓度点不参与拟合。
  calibration_response:
    formula: {en: The mean of (A / A_is) × (ρ_is / ρ) over the curve., zh: 曲线各点 (A / A_is) × (ρ_is / ρ) 的平均值。}
    needs: [results.area, results.nominal]
    reading: {en: A compound with no minimum has none to meet., zh: 未规定最小值的化合物不判定。}
  calibration_low_point:
    formula: {en: 100 × the lowest standard's concentration read from the curve / its nominal., zh: 100 × 最低点按曲线回算的浓度 / 配制浓度。}
    needs: *curve
  calibration_gaps:
    formula: {en: Levels between a curve's ends that are excluded or gave no peak., zh: 曲线两端点之间被剔除或没有色谱峰的浓度点。}
    needs: [results.nominal, results.exclude]
  ccv_frequency:
    formula: {en: "Hours since the latest check on the sample's instrument, or the number of checks in the batch.", zh: 距同一仪器上最近一次连续校准的小时数，或该批连续校准的个数。}
    needs: [runs.type, runs.analyzed_at, runs.batch]
    reading:
      en: A check serves only on its own instrument, and not if it was made before the sample's curve; one quantified with another curve is a warning. A check that failed still counts, since it has a finding of its own.
      zh: 连续校准只对同一仪器有效，早于样品所用曲线的无效；用其他曲线定量的给出警告。不合格的连续校准仍计入频次，其不合格另行报告。
  qc_recovery:
    formula: {en: 100 × concentration found / nominal., zh: 100 × 测定浓度 / 加入浓度。}
    needs: &found [results.area, results.measured, results.nominal, runs.level, results.recovery]
    reading:
      en: >-
        The concentration comes from the area where there is a curve, else from measured, else from
        result; with none of them, recovery is taken as given. No peak is 0 %. A compound that the
        samples report and the run lacks is not evaluated, as is one whose internal standard is missing.
      zh: 有曲线时由峰面积计算浓度，否则取测定浓度，再否则取报告结果；均没有时采用所填回收率。没有色谱峰为 0%。样品报告而该质控样缺少的化合物，以及内标缺失的化合物，不判定。
  ccv_level:
    formula: {en: "The check's nominal, beside the curve's lowest and highest levels.", zh: 连续校准的配制浓度与曲线最低点、最高点比较。}
    needs: [results.nominal, runs.level]
    reading: {en: The texts ask for a level near the middle. Any level strictly between the ends is accepted., zh: 标准要求使用中间附近的浓度点，凡在两端点之间（不含端点）均予接受。}
  ccv_istd:
    formula: {en: "100 × area / reference area; |time − reference time|.", zh: 100 × 峰面积 / 参照峰面积；|保留时间 − 参照保留时间|。}
    needs: [results.area, results.rt]
    reading: {en: "Of an even number of levels, the middle one is the lower of the two.", zh: 浓度点数为偶数时，中间点取居中两点中较低的一个。}
  sample_istd:
    formula: {en: "100 × area / reference area; |time − reference time|.", zh: 100 × 峰面积 / 参照峰面积；|保留时间 − 参照保留时间|。}
    needs: [results.area, results.rt]
    reading: &reference
      en: The reference is the check within {reference_window} before the sample if it is newer than the curve, else the curve's mean.
      zh: 参照值取样品之前 {reference_window} 内且晚于曲线的连续校准，否则取曲线的平均值。
  surrogate_recovery:
    formula: {en: 100 × concentration found / nominal., zh: 100 × 测定浓度 / 加入浓度。}
    needs: [results.area, results.measured, results.nominal, results.recovery]
  surrogate_area:
    formula: {en: 100 × (area / nominal) / the reference's (area / nominal)., zh: 100 × (峰面积 / 加入浓度) / 参照的 (峰面积 / 加入浓度)。}
    needs: [results.area, results.nominal]
    reading: *reference
  surrogate_precision:
    formula: &pair {en: "100 × |A − B| / (A + B); twice that where duplicate_formula is rpd.", zh: 100 × |A − B| / (A + B)；duplicate_formula 为 rpd 时加倍。}
    needs: [runs.parent, results.area, results.measured, results.nominal]
    reading:
      en: No text defines 相对偏差 and both forms are in use, so it is a setting, here {duplicate_formula}. A and B are the two recoveries.
      zh: 各标准均未定义相对偏差，两种算法都在使用，故作为设置项，此处为 {duplicate_formula}。A、B 为两次的回收率。
  blank_level:
    formula: {en: "The blank in the reporting unit, against the largest term of the limit.", zh: 将空白换算为报告单位，与限值各项中的最大者比较。}
    needs: [results.area, results.measured, results.result, compounds.mdl, compounds.limit]
    per_sample: true
    reading:
      en: >-
        A blank is set against each sample of its batch, a non-detect counting as zero, and affects
        only those that it fails for. An absent limit drops out. A laboratory's own MDL moves the
        LOQ to {loq_factor} × MDL. Nothing is blank-subtracted.
      zh: 空白与同批每个样品逐一比较，未检出的样品按零计，只涉及不满足要求的样品。没有标准限值时该项不参与比较。采用实验室自己的检出限时，测定下限取其 {loq_factor} 倍。不扣除空白。
  blank_frequency:
    formula: {en: "Hours since the latest laboratory blank on the sample's instrument, or the number in the batch.", zh: 距同一仪器上最近一个实验室空白的小时数，或该批实验室空白的个数。}
    needs: [runs.type, runs.analyzed_at, runs.batch]
  blank_order:
    formula: {en: Hours from the latest calibration check to the blank., zh: 最近一次连续校准到该空白的小时数。}
    needs: [runs.type, runs.analyzed_at]
    reading: {en: "A blank that served no sample and was followed by another, such as one before a curve, is not judged.", zh: 未用于任何样品且其后另有空白的（如曲线之前的空白），不判定。}
  carryover:
    formula: {en: Whether the run after a sample above its curve's top level is a blank., zh: 超出曲线最高点的样品之后的进样是否为空白。}
    needs: [results.area, results.measured, results.nominal]
    reading: {en: Runs of type other are passed over. The last run of a sequence has nothing to carry over into., zh: 类型为“其他”的进样不计。序列最后一个进样之后没有样品，不判定。}
  batch_qc:
    formula: {en: The number of runs of the kind in the batch., zh: 该批中此类进样的个数。}
    needs: [runs.type, runs.batch]
    reading:
      en: >-
        1 per N is the number of runs of type sample over N, rounded up. A QC run that failed still
        counts. Canister blanks are often filed elsewhere, so an input with none is not evaluated on them.
      zh: 每 N 个样品 1 个，按类型为“样品”的进样数除以 N 后向上取整。不合格的质控样仍计数。罐清洗空白常另行存档，输入中完全没有时不判定。
  duplicate_precision:
    formula: *pair
    needs: [runs.parent, results.result, compounds.mdl]
    reading:
      en: >-
        No text defines 相对偏差 and both forms are in use, so it is a setting, here {duplicate_formula}.
        Reported results are compared where given. Two non-detects are not judged; one counts as
        half its MDL, and can only give a warning.
      zh: 各标准均未定义相对偏差，两种算法都在使用，故作为设置项，此处为 {duplicate_formula}。有报告结果时比较报告结果。两个均未检出时不判定；一个未检出时按检出限的一半计，且只给出警告。
  matrix_spike_recovery:
    formula: {en: 100 × (spiked sample − sample) / amount added., zh: 100 × (加标样 − 原样) / 加标量。}
    needs: [runs.parent, results.area, results.measured, results.nominal]
    per_sample: true
  holding_time:
    formula: {en: "analyzed_at − collected_at. For an extract: extracted_at − collected_at, then analyzed_at − extracted_at.", zh: 分析时间 − 采样时间。高含量试样分两段：提取时间 − 采样时间，分析时间 − 提取时间。}
    needs: [runs.collected_at, runs.analyzed_at]
    reading:
      en: A date with no time is its first moment; where a later one would pass, the sample is not evaluated. A duplicate or rerun with no collected_at takes its parent's.
      zh: 只有日期时按当天 0 时计；若按当天较晚时刻计可满足要求，则不判定。平行样或复测未填采样时间时取原样的。
  storage_temperature:
    formula: &as_stated {en: The value as stated., zh: 取所填数值。}
    needs: [runs.storage_temperature]
  storage_ph: {formula: *as_stated, needs: [runs.ph]}
  canister_pressure:
    formula: {en: "pressure_after where given, else pressure_before; arrival is pressure_before.", zh: 有稀释后罐压时取之，否则取稀释前罐压；arrival 为稀释前罐压。}
    needs: [runs.pressure_before, runs.pressure_after, runs.container]
    reading:
      en: Pressures are absolute. A low canister must be raised above the threshold; falling short of the pressure that the text names is a warning.
      zh: 压力均为绝对压力。罐压过低时必须加压至阈值以上；未达到标准所述的加压目标时给出警告。
  sample_amount:
    formula: {en: "The aliquot of a soil extract, or the volume of a gas, where stated.", zh: 土壤取提取液进样体积，气体取进样体积；未填写时不判定。}
    needs: []
    per_sample: true
  extract_procedure:
    formula: {en: "The batch's laboratory blanks that have an aliquot; the low-level runs of an extract that showed nothing.", zh: 该批中填有提取液进样体积的实验室空白个数；高含量方法未检出的样品是否有低含量测定。}
    needs: [runs.aliquot, runs.parent]
  identity_rrt:
    formula: {en: "RRT = time / the internal standard's time. |RRT − the curve's mean RRT|, or that as % of the mean.", zh: RRT = 保留时间 / 内标保留时间。|RRT − 曲线的平均 RRT|，或其占平均值的百分数。}
    needs: [results.rt]
    reading: &detected {en: Only detected targets in samples are judged., zh: 只判定样品中检出的目标物。}
  identity_rt:
    formula: {en: "|time − time in the latest calibration standard or check|.", zh: "|保留时间 − 最近一次标准系列或连续校准中的保留时间|。"}
    needs: [results.rt]
    reading: *detected
  identity_ions:
    formula:
      en: "|sample − latest standard| in percentage points, each ion as % of the ion that is tallest in the standard."
      zh: "|样品 − 最近一次标准| 的百分点差值；各离子以标准中最高的离子为 100%。"
    needs: [ions.mz, ions.abundance]
    reading: {en: Only detected targets in samples are judged. A required ion that is absent fails., zh: 只判定样品中检出的目标物。应存在的离子缺失为不合格。}
  result_value:
    formula: {en: "100 × |reported − recomputed| / recomputed, with ρ = A × ρ_is / (A_is × mean RRF) or from the fitted curve.", zh: 100 × |报告值 − 复算值| / 复算值；ρ = A × ρ_is / (A_is × 平均 RRF)，或由拟合曲线求得。}
    needs: [results.result, results.area, results.measured]
    per_sample: true
    reading:
      en: >-
        The tolerances are vocqc's, not the standard's. A result is wrong where it is off by more
        than both the percentage and one unit of its last digit. Among areas, an empty or zero area is
        a non-detect, and is never put through an intercept. A sample's MDL rises with its dilution
        and with a smaller amount than the table's, and never falls.
      zh: 允许差由 vocqc 设定，并非标准的规定。差值同时超过该百分数和末位数字的一个单位时判为有误。有峰面积的进样中，峰面积为空或为零即未检出，不代入截距计算。样品的检出限随稀释和取样量减少而升高，但不会低于表中的值。
  result_digits:
    formula: {en: The decimals or significant figures that the cell shows., zh: 单元格所显示的小数位数或有效数字位数。}
    needs: [results.result]
    reading:
      en: >-
        1230 and 1.23×10³ both have three figures. Other units are judged after moving the decimal
        point. A General-format number that lacks trailing zeros is a warning, since spreadsheets drop them.
      zh: 1230 和 1.23×10³ 均为 3 位有效数字。其他单位在移动小数点后判定。常规格式的数字缺少末尾的 0 时只给出警告，因为电子表格会省略它们。
  result_total:
    formula: {en: "100 × |reported − sum| / sum, over detected targets and unidentified peaks.", zh: 100 × |报告值 − 总和| / 总和；总和包括检出的目标物和未识别的色谱峰。}
    needs: [results.result, results.area, results.rt]
    per_sample: true
    reading:
      en: >-
        An unidentified peak takes the response factor, internal standard and molar mass of its
        stand-in: {stand_ins}. Without areas, the reported results are summed. The tolerances are vocqc's.
      zh: 未识别的色谱峰采用参照化合物的响应因子、内标和摩尔质量：{stand_ins}。没有峰面积时加和报告结果。允许差由 vocqc 设定。
  result_complete:
    formula: {en: "Whether the sample has a result, a number or a non-detect, for each listed target.", zh: 样品对每种目标物是否都有结果（数值或未检出）。}
    needs: [results.result]
    reading: {en: "One result for m,p-xylene answers for both isomers.", zh: "间,对-二甲苯的一个结果可代表两种异构体。"}
  result_low_level:
    formula: {en: The recomputed result of a sample that has no aliquot., zh: 未填提取液进样体积的样品的复算结果。}
    needs: [results.area, results.measured, results.result]
    per_sample: true
  result_range:
    formula: {en: "The concentration in the instrument, beside the curve's top level.", zh: 测定浓度与曲线最高点比较。}
    needs: [results.area, results.measured, results.nominal]
  result_reported:
    formula: {en: "The reported number, beside the sample's MDL.", zh: 报告的数值与该样品的检出限比较。}
    needs: [results.result, compounds.mdl]
  mdl_limit:
    formula: {en: "The MDL, and that of each diluted non-detect, beside the limit from compounds.limit or --limits.", zh: 检出限（及稀释后未检出样品的检出限）与化合物表或 --limits 给出的标准限值比较。}
    needs: [compounds.mdl, compounds.limit]
  validation_precision:
    formula: {en: "Over the runs of type precision at one level in one batch: their number, mean recovery and RSD.", zh: 同一批次、同一浓度的“精密度”进样的次数、平均回收率和相对标准偏差。}
    needs: *found
  validation_mdl:
    formula: {en: "Student's one-sided t (n − 1, mdl_confidence) × S, over the runs of type mdl at one level in one batch.", zh: "同一批次、同一浓度的“检出限”进样的 单侧 t(n−1, mdl_confidence) × S。"}
    needs: [results.area, results.measured, compounds.mdl]
    reading: {en: "The confidence is {mdl_confidence}.", zh: "置信度为 {mdl_confidence}。"}
  external_frequency:
    formula: {en: Calendar months from the latest run of type external_qc to the batch's last injection., zh: 最近一次外部质控样到该批最后一次进样的日历月数。}
    needs: [runs.type, runs.analyzed_at]
  compound_listing:
    formula: {en: Whether the compound is in the standard's table., zh: 化合物是否在标准的目标物表中。}
    needs: [results.compound]
    reading: {en: A compound outside the list is still checked. Limits that it lacks leave its rows not evaluated., zh: 不在表中的化合物仍予核查，缺少限值的项目不判定。}
  repeated_names:
    formula: {en: Peaks that an instrument's export gives a name already used in the run., zh: 仪器导出数据中与同一进样内其他色谱峰重名的峰。}
    needs: [results.compound]
  manual_integration:
    formula: {en: Peaks marked as integrated by hand in runs that are not samples., zh: 样品以外的进样中标记为手动积分的色谱峰。}
    needs: [results.manual]
  chronology:
    formula: {en: Hours by which extraction or analysis comes before collection., zh: 提取或分析时间早于采样时间的小时数。}
    needs: [runs.collected_at, runs.analyzed_at]
  overlap:
    formula: {en: The number of different injections at one time on one instrument., zh: 同一仪器在同一时刻的不同进样的个数。}
    needs: [runs.analyzed_at, runs.instrument]
    reading:
      en: One injection filed under two roles, or in two submissions, has the same values in both and is ordinary.
      zh: 同一次进样以两种用途登记或出现在两份数据中时，其数值相同，属正常情况。
  repeated_areas:
    formula: {en: The number of a run's peak areas that exactly equal those of one earlier run., zh: 某进样与此前某一进样完全相同的峰面积的个数。}
    needs: [results.area]
    reading:
      en: One injection filed under two roles, and one curve filed with several batches under its own times, are ordinary.
      zh: 同一次进样以两种用途登记，或同一条曲线以相同的分析时间随多个批次存档，属正常情况。
