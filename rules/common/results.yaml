# Reported results. The SQL is in compliance/measures/results/, and README.md has the keys.
rules:
  result.value:
    title: {en: Results recomputed, zh: 结果复算}
    measure: result_value
    effect: correct
    limit: {le: [2 %, one_digit]}
    cases:
      no peak: {where: {reported_as: no peak}, value: unreported, limit: any}
      non-detect: {where: {reported_as: non-detect}, value: unreported, limit: {lt: 2 x mdl}}
    message:
      default:
        en: >-
          {run}: {compound} is reported as {reported} {reporting_unit} but recomputes to
          {recomputed} {reporting_unit}.
        zh: "{run}：{compound} 报告值为 {reported} {reporting_unit}，复算值为 {recomputed} {reporting_unit}。"
      non-detect:
        en: >-
          {run}: {compound} is reported as not detected but recomputes to {value}, with an MDL of
          {mdl}.
        zh: "{run}：{compound} 报告为未检出，但复算值为 {value}，检出限为 {mdl}。"
    action:
      en: Check the calculation and correct the report. This alone needs no rerun.
      zh: 核对计算并更正报告。仅此项无需重新分析。
    case_names:
      no peak: {en: no peak, zh: 无色谱峰}
      non-detect: {en: non-detect, zh: 报告为未检出}

  result.digits:
    title: {en: Reporting digits, zh: 结果表示位数}
    measure: result_digits
    effect: correct
    message:
      low:
        en: >-
          {run}: {compound} is reported as {shown}, with {value} {quantity}; it must have {limit}.
        zh: "{run}：{compound} 报告为 {shown}，{quantity}为 {value} 位，应为 {limit} 位。"
      high:
        en: >-
          {run}: {compound} is reported as {shown}, with {value} {quantity}; it must have {limit}:
          {rounded} {reporting_unit}.
        zh: "{run}：{compound} 报告为 {shown}，{quantity}为 {value} 位，应为 {limit} 位，即 {rounded} {reporting_unit}。"
    action:
      en: "Round the full value once, half to even (GB/T 8170), and correct the report."
      zh: 按 GB/T 8170 对原始计算值一次修约，并更正报告。
    case_names: {decimals: {en: low results, zh: 较低的结果}}

  result.tvoc:
    title: {en: TVOC recomputed, zh: TVOC 复算}
    measure: result_total
    effect: correct
    limit: {le: [2 %, one_digit]}
    message:
      non-detect:
        en: "{run}: TVOC is reported as not detected but its parts sum to {recomputed}."
        zh: "{run}：TVOC 报告为未检出，各组分之和为 {recomputed}。"
      default:
        en: >-
          {run}: TVOC is reported as {reported} {reporting_unit} but its parts sum to {recomputed}.
        zh: "{run}：TVOC 报告值为 {reported} {reporting_unit}，各组分之和为 {recomputed}。"
    action:
      en: "Sum the detected targets and the unidentified peaks again, and correct the report."
      zh: 重新加和已检出的目标物和未识别的色谱峰，并更正报告。

  result.complete:
    title: {en: All targets reported, zh: 目标物报告完整性}
    measure: result_complete
    effect: correct
    limit: {ge: "1"}
    message: {en: "{run} has no result for {compound}.", zh: "{run} 没有 {compound} 的结果。"}
    action:
      en: "Report every target, as a non-detect where it was not found."
      zh: 列出所有目标化合物的结果，未检出的也应注明。

  result.high-level:
    title: {en: High samples by extract, zh: 高含量样品的测定方法}
    measure: result_low_level
    effect: reanalyse
    excuses: [extract_rerun]
    message:
      en: "{run}: {compound} is {value}; without an extract it must be {limit}."
      zh: "{run}：{compound} 为 {value}，低含量方法仅适用于 {limit}。"
    action:
      en: Reanalyse the sample from a methanol extract.
      zh: 按高含量试样用甲醇提取后重新分析。

  result.range:
    title: {en: Within the curve, zh: 曲线范围}
    measure: result_range
    effect: caution
    always: true
    limit: {le: highest}
    message:
      default:
        en: "{run}: {compound} is {value} in the instrument, above the top level of {highest}."
        zh: "{run}：{compound} 的测定浓度为 {value}，高于曲线最高点 {highest}。"
      none:
        en: "{run}: the response of {compound} is beyond what its curve can reach."
        zh: "{run}：{compound} 的响应值超出了校准曲线所能达到的范围。"
    action:
      en: Dilute the sample or take less of it and reanalyse.
      zh: 稀释样品或减少取样量后重新分析。

  result.below-mdl:
    title: {en: Numbers below the MDL, zh: 低于检出限的数值}
    measure: result_reported
    effect: caution
    always: true
    limit: {ge: mdl}
    message:
      en: "{run}: {compound} is reported as {value}, below its MDL of {mdl}."
      zh: "{run}：{compound} 报告为 {value}，低于检出限 {mdl}。"
    action:
      en: "Report it as a non-detect, or give the laboratory's own MDL in the compounds table."
      zh: 应报告为未检出，或在化合物表中填写本实验室的检出限。

  limit.mdl:
    title: {en: MDL against the limit, zh: 检出限与标准限值}
    measure: mdl_limit
    effect: undecided
    always: true
    limit: {le: limit}
    message:
      default:
        en: "The MDL of {compound} is {value}, too high to decide its limit ({limit})."
        zh: "{compound} 的检出限为 {value}，不足以判定是否达标（应 {limit}）。"
      sample:
        en: >-
          {run}: dilution raises the MDL of {compound} to {value}, too high to decide its limit
          ({limit}).
        zh: "{run}：稀释后 {compound} 的检出限为 {value}，不足以判定是否达标（应 {limit}）。"
    action:
      en: >-
        A non-detect does not show that the limit is met. Use less dilution or a more sensitive
        method.
      zh: 未检出不能说明达标。应减少稀释或改用更灵敏的方法。

measures:
  result_value:
    formula:
      en: >-
        100 × |reported − recomputed| / recomputed, with ρ = A × ρ_is / (A_is × mean RRF) or from
        the fitted curve.
      zh: 100 × |报告值 − 复算值| / 复算值；ρ = A × ρ_is / (A_is × 平均 RRF)，或由拟合曲线求得。
    reading:
      en: >-
        The tolerances are vocqc's, not the standard's. A result is wrong where it is off by more
        than both the percentage and one unit of its last digit. Among areas, an empty or zero area
        is a non-detect, and is never put through an intercept. A sample's MDL rises with its
        dilution and with a smaller amount than the table's, and never falls.
      zh: 允许差由 vocqc 设定，并非标准的规定。差值同时超过该百分数和末位数字的一个单位时判为有误。有峰面积的进样中，峰面积为空或为零即未检出，不代入截距计算。样品的检出限随稀释和取样量减少而升高，但不会低于表中的值。
    needs: [results.result, results.area, results.measured]
    per_sample: true
    quantities:
      difference: {unit: "%", name: {en: difference, zh: 差值}}
      one_digit: {unit: "%", name: {en: one in the last digit, zh: 末位的一个单位}}
      unreported: {unit: reporting, name: {en: recomputed result, zh: 复算值}}
      mdl: {unit: reporting, name: {en: MDL, zh: 检出限}}
      reported: {unit: reporting, name: {en: reported result, zh: 报告值}}
      recomputed: {unit: reporting, name: {en: recomputed result, zh: 复算值}}
    keys: {reported_as: [number, non-detect, no peak]}
    cell: results.result
    sample_formula: true

  result_digits:
    formula:
      en: The decimals or significant figures that the cell shows.
      zh: 单元格所显示的小数位数或有效数字位数。
    reading:
      en: >-
        1230 and 1.23×10³ both have three figures. Other units are judged after moving the decimal
        point. A General-format number that lacks trailing zeros is a warning, since spreadsheets
        drop them.
      zh: 1230 和 1.23×10³ 均为 3 位有效数字。其他单位在移动小数点后判定。常规格式的数字缺少末尾的 0 时只给出警告，因为电子表格会省略它们。
    needs: [results.result]
    quantities:
      figures:
        name: {en: significant figures, zh: 有效数字位数}
        phrase: {en: significant figures, zh: 有效数字}
      decimals: {name: {en: decimals, zh: 小数位数}, phrase: {en: decimals, zh: 小数}}
      reported: {unit: reporting, name: {en: reported result, zh: 报告值}}
    least: {figures: least_figures}
    cell: results.result

  result_total:
    formula:
      en: "100 × |reported − sum| / sum, over detected targets and unidentified peaks."
      zh: 100 × |报告值 − 总和| / 总和；总和包括检出的目标物和未识别的色谱峰。
    reading:
      en: >-
        An unidentified peak takes the response factor, internal standard and molar mass of its
        stand-in: {stand_ins}. Without areas, the reported results are summed. The tolerances are
        vocqc's.
      zh: "未识别的色谱峰采用参照化合物的响应因子、内标和摩尔质量：{stand_ins}。没有峰面积时加和报告结果。允许差由 vocqc 设定。"
    needs: [results.result, results.area, results.rt]
    per_sample: true
    quantities:
      difference: {unit: "%", name: {en: difference, zh: 差值}}
      one_digit: {unit: "%", name: {en: one in the last digit, zh: 末位的一个单位}}
      reported: {unit: reporting, name: {en: reported result, zh: 报告值}}
      recomputed: {unit: reporting, name: {en: recomputed result, zh: 复算值}}
    keys: {input_has_totals: ["yes", "no"]}
    cell: results.result

  result_complete:
    formula:
      en: "Whether the sample has a result, a number or a non-detect, for each listed target."
      zh: 样品对每种目标物是否都有结果（数值或未检出）。
    reading:
      en: "One result for m,p-xylene answers for both isomers."
      zh: "间,对-二甲苯的一个结果可代表两种异构体。"
    needs: [results.result]
    quantities: {listed: {name: {en: entries, zh: 列出次数}}}
    cell: results.result

  result_low_level:
    formula:
      en: The recomputed result of a sample that has no aliquot.
      zh: 未填提取液进样体积的样品的复算结果。
    needs: [results.area, results.measured, results.result]
    per_sample: true
    quantities: {amount: {unit: reporting, name: {en: amount, zh: 数值}}}
    cell: results.result

  result_range:
    formula:
      en: "The concentration in the instrument, beside the curve's top level."
      zh: 测定浓度与曲线最高点比较。
    needs: [results.area, results.measured, results.nominal]
    quantities:
      concentration: {unit: working, name: {en: concentration, zh: 测定浓度}}
      highest: {unit: working, name: {en: the top level, zh: 最高点}}
    cell: results.basis

  result_reported:
    formula:
      en: "The reported number, beside the sample's MDL."
      zh: 报告的数值与该样品的检出限比较。
    needs: [results.result, compounds.mdl]
    quantities:
      reported: {unit: reporting, name: {en: reported result, zh: 报告值}}
      mdl: {unit: reporting, name: {en: MDL, zh: 检出限}}
    cell: results.result

  mdl_limit:
    formula:
      en: >-
        The MDL, and that of each diluted non-detect, beside the limit from compounds.limit or
        --limits.
      zh: 检出限（及稀释后未检出样品的检出限）与化合物表或 --limits 给出的标准限值比较。
    needs: [compounds.mdl, compounds.limit]
    quantities:
      mdl: {unit: reporting, name: {en: MDL, zh: 检出限}}
      limit: {unit: reporting, name: {en: the limit, zh: 标准限值}}
    cell: results.compound

gaps:
  decimal_unit:
    en: "digits cannot be counted in this results.result_unit: report in the standard's unit"
    zh: 该结果单位下无法判定位数：请按标准规定的单位报告
  total: {en: "no total: add a results row for TVOC", zh: 缺少总量：请在结果表添加 TVOC 行}
  total_parts:
    en: "a part of the total cannot be computed: fill its results.area and rt, or its result"
    zh: 总量中有组分无法计算：请填写其“峰面积”和“保留时间”，或“报告结果”

slips:
  wet_weight:
    en: "Likely slip: wet weight, with moisture left out."
    zh: 可能原因：按湿重计算，未按含水率折算为干基。
  moisture_fraction:
    en: "Likely slip: moisture is entered as a fraction, where the table takes a percentage."
    zh: 可能原因：含水率填成了小数，表中应填百分数。
  dilution: {en: "Likely slip: the dilution was left out.", zh: 可能原因：漏乘稀释倍数。}
  dilution_twice:
    en: "Likely slip: the dilution was applied twice."
    zh: 可能原因：稀释倍数乘了两次。
  thousand:
    en: "Likely slip: a factor of 1000, as between mg and µg."
    zh: 可能原因：相差 1000 倍，如 mg 与 µg 混淆。
  molar_volume:
    en: "Likely slip: a molar volume of 24.5 L/mol."
    zh: 可能原因：摩尔体积用了 24.5 L/mol。
  molar_volume_0c:
    en: "Likely slip: a molar volume of 22.4 L/mol."
    zh: 可能原因：摩尔体积用了 22.4 L/mol。
  pressure:
    en: "Likely slip: the dilution by pressurising the canister was left out."
    zh: 可能原因：漏乘罐加压的稀释因子。
  volume: {en: "Likely slip: the sample volume was left out.", zh: 可能原因：未按实际进样体积换算。}
  ambient:
    en: "Likely slip: ambient temperature and pressure were left out."
    zh: 可能原因：未按环境温度和大气压换算。
  extract:
    en: "Likely slip: an extract was computed as a low-level sample."
    zh: 可能原因：高含量试样按低含量公式计算。
  extract_water:
    en: "Likely slip: the sample's water was left out of the extract volume."
    zh: 可能原因：提取液体积未计入样品中的水。
  mass:
    en: "Likely slip: the method's nominal mass in place of the mass weighed."
    zh: 可能原因：使用了方法规定的取样量，而非实际称样量。
  no_factor:
    en: "Likely slip: the instrument's reading was reported as it stood."
    zh: 可能原因：直接报告了仪器读数。
