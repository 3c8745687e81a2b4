gap: {en: " ", zh: ""}
months: {en: months, zh: 个月}
named_batch: {en: "Batch {batch}", zh: "批次 {batch} "}
the_batch: {en: The batch, zh: 本批次}

quantity_of_95: {en: m/z 95, zh: m/z 95}
quantity_of_174: {en: m/z 174, zh: m/z 174}
quantity_of_176: {en: m/z 176, zh: m/z 176}
quantity_of_tallest: {en: the tallest ion, zh: 最高峰}
quantity_rsd: {en: the RRFs' RSD, zh: 的 RRF 相对标准偏差}
quantity_r: {en: r, zh: 的相关系数}
quantity_duplicates: {en: duplicates, zh: 平行样}
quantity_duplicates_or_spikes: {en: duplicates or matrix spikes, zh: 平行样或基体加标}
quantity_rrt_shift: &rrt {en: relative retention time, zh: 相对保留时间}
quantity_relative_shift: *rrt
quantity_rt_shift: {en: retention time, zh: 保留时间}
quantity_figures: {en: significant figures, zh: 有效数字}
quantity_decimals: {en: decimals, zh: 小数}

slip_wet_weight: {en: "Likely slip: wet weight, with moisture left out.", zh: 可能原因：按湿重计算，未按含水率折算为干基。}
slip_moisture_fraction:
  en: "Likely slip: moisture is entered as a fraction, where the table takes a percentage."
  zh: 可能原因：含水率填成了小数，表中应填百分数。
slip_dilution: {en: "Likely slip: the dilution was left out.", zh: 可能原因：漏乘稀释倍数。}
slip_dilution_twice: {en: "Likely slip: the dilution was applied twice.", zh: 可能原因：稀释倍数乘了两次。}
slip_thousand: {en: "Likely slip: a factor of 1000, as between mg and µg.", zh: 可能原因：相差 1000 倍，如 mg 与 µg 混淆。}
slip_molar_volume: {en: "Likely slip: a molar volume of 24.5 L/mol.", zh: 可能原因：摩尔体积用了 24.5 L/mol。}
slip_molar_volume_0c: {en: "Likely slip: a molar volume of 22.4 L/mol.", zh: 可能原因：摩尔体积用了 22.4 L/mol。}
slip_pressure: {en: "Likely slip: the dilution by pressurising the canister was left out.", zh: 可能原因：漏乘罐加压的稀释因子。}
slip_volume: {en: "Likely slip: the sample volume was left out.", zh: 可能原因：未按实际进样体积换算。}
slip_ambient: {en: "Likely slip: ambient temperature and pressure were left out.", zh: 可能原因：未按环境温度和大气压换算。}
slip_extract: {en: "Likely slip: an extract was computed as a low-level sample.", zh: 可能原因：高含量试样按低含量公式计算。}
slip_extract_water: {en: "Likely slip: the sample's water was left out of the extract volume.", zh: 可能原因：提取液体积未计入样品中的水。}
slip_mass: {en: "Likely slip: the method's nominal mass in place of the mass weighed.", zh: 可能原因：使用了方法规定的取样量，而非实际称样量。}
slip_no_factor: {en: "Likely slip: the instrument's reading was reported as it stood.", zh: 可能原因：直接报告了仪器读数。}

excuse_redone: {en: It was done again before it served any sample., zh: 在用于样品之前已重做。}
then_redone: {en: Keep it on record with the reason for redoing it., zh: 保留该记录，并注明重做的原因。}
excuse_rerun: {en: A rerun passes., zh: 复测合格。}
then_rerun: {en: Report the rerun's results., zh: 报告复测的结果。}
excuse_matrix_effect:
  en: "The sample fails on both runs while the blank spike passes: a matrix effect."
  zh: 原样与复测均不合格，而空白加标合格，说明存在基体效应。
then_matrix_effect: {en: State the matrix effect in the report., zh: 在报告中注明存在基体效应。}
excuse_extract_rerun: {en: It was analysed again from an extract., zh: 已按高含量方法重新分析。}
then_extract_rerun: {en: Report the extract's result for this compound., zh: 该化合物应报告高含量方法的结果。}
excuse_other_window: {en: It is inside the standard's other window., zh: 但满足标准规定的另一范围。}
then_other_window: {en: Watch the instrument's sensitivity., zh: 注意仪器灵敏度的变化。}
excuse_one_non_detect: {en: "One is a non-detect, counted as half its MDL.", zh: 其中一个未检出，按检出限的一半计。}
then_one_non_detect: {en: Review the peak in both runs., zh: 复核两次测定的色谱峰。}
excuse_general_format: {en: A spreadsheet may have dropped trailing zeros., zh: 末尾的 0 可能被电子表格省略。}
then_general_format:
  en: Give the cell a number format, or enter it as text, so that it shows the digits reported.
  zh: 请为单元格设置小数位数或改为文本，使其显示与报告一致的位数。

waivers_title: {en: Waivers that match nothing, zh: 未匹配的豁免}
waiver_unused: {en: "The waiver for “{what}” matches no finding.", zh: "豁免“{what}”没有匹配到任何问题。"}
waiver_unused_action: {en: "Correct its rule, run or compound, or remove it.", zh: 请核对其规则、进样编号和化合物，或将其删除。}

note_istd_by_rt:
  en: "No internal standard is named for {names}. The nearest in retention time, {istd}, was used."
  zh: "{names} 未指定内标，已采用保留时间最接近的 {istd}。"
note_tuned_elsewhere:
  en: "{names} ran before the first tune here. Their tune is filed elsewhere, and was not checked."
  zh: "{names} 早于本次数据中的第一次仪器性能检查，其仪器性能检查另行存档，未予核查。"
note_own_mdl: {en: "The laboratory's own MDL was used for {names}.", zh: "{names} 采用了实验室自己的检出限。"}
note_raised_mdl:
  en: "The laboratory's own MDL, higher than the standard's, was used for {names}. That loosens the limit on blanks."
  zh: "{names} 采用了实验室自己的检出限，且高于标准给出的值，空白的限值因此放宽。"
note_recast:
  en: "The standard lists {names} among its targets, but the input gives another role. Reported results for them were not judged."
  zh: "{names} 是标准的目标物，但输入数据为其指定了其他角色，其报告结果未予判定。"
note_other_runs: {en: "Runs of type other were not judged: {names}.", zh: "类型为“其他”的进样未参与判定：{names}。"}
note_dates_only:
  en: "{names} have a date but no time of day. Row order gives their sequence within a day."
  zh: "{names} 只有日期没有时刻，同一天内按行的顺序确定先后。"
note_no_samples: {en: The input has no samples. Only its standards and QC runs were judged., zh: 输入中没有样品，仅判定了标准系列和质控样。}
