# Reported results. The SQL is in compliance/measures/results/, and README.md has the keys.
rules:
  result.value:
    title: {en: Results recomputed, zh: 结果复算}
    measure: result_value
    effect: correct
    excuses: [unidentified, rerun]
    limit: {le: [2 %, one_digit]}
    cases:
      no peak: {where: {reported_as: no peak}, value: unreported, limit: any}
      non-detect:
        where: {reported_as: non-detect}
        value: unreported
        limit: {lt: [2 x claim, mdl]}
    message:
      default:
        en: >-
          {run}: {compound} is reported as {reported} {reporting_unit} but recomputes to
          {recomputed} {reporting_unit}.
        zh: "{run}：{compound} 报告值为 {reported} {reporting_unit}，复算值为 {recomputed} {reporting_unit}。"
      non-detect:
        en: >-
          {run}: {compound} is reported as not detected, below {claim}, but recomputes to {value}.
        zh: "{run}：{compound} 报告为未检出（低于 {claim}），但复算值为 {value}。"
      measured:
        en: >-
          {run}: the instrument's reading of {compound} gives {reported} {reporting_unit}, but its
          area gives {recomputed} {reporting_unit}.
        zh: "{run}：{compound} 按测定浓度计算为 {reported} {reporting_unit}，按峰面积复算为 {recomputed} {reporting_unit}。"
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
    excuses: [rerun]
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
    case_names:
      decimals: {en: low results, zh: 较低的结果}
      MDL with a decimal: {en: MDL with a decimal, zh: 检出限为一位小数}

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
    says: {≥1: {en: every target is reported, zh: 每种目标物均应报告}}
    measure: result_complete
    effect: correct
    limit: {ge: "1"}
    message: {en: "{run} has no result for {compound}.", zh: "{run} 没有 {compound} 的结果。"}
    action:
      en: "Report every target, as a non-detect where it was not found."
      zh: 列出所有目标化合物的结果，未检出的也应注明。

  result.missing:
    title: {en: A result for every target of the panel, zh: 样品结果齐全}
    says:
      ≤0:
        en: each sample has the results that the others of its panel have
        zh: 同组样品报告的化合物应齐全
    measure: result_coverage
    effect: correct
    always: true
    core: true
    limit: {le: "0"}
    message:
      en: "{run} lacks results that the other samples have."
      zh: "{run} 缺少其他样品已报告的结果。"
    action:
      en: "Add the missing results, or name the sample's panel."
      zh: 请补入缺少的结果，或注明该样品的检测项目组。

  result.high-level:
    title: {en: High samples by extract, zh: 高含量样品的测定方法}
    measure: result_low_level
    effect: reanalyse
    excuses: [extract_rerun, rerun]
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
    excuses: [rerun]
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
    excuses: [rerun]
    always: true
    limit: {ge: mdl}
    message:
      en: "{run}: {compound} is reported as {value}, below its MDL of {mdl}."
      zh: "{run}：{compound} 报告为 {value}，低于检出限 {mdl}。"
    action:
      en: "Report it as a non-detect, or give the laboratory's own MDL in the compounds table."
      zh: 应报告为未检出，或在记录中填写本实验室的检出限。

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

  limit.loq:
    title: {en: LOQ against the limit, zh: 测定下限与标准限值}
    measure: loq_limit
    effect: none
    severity: warning
    core: false
    limit: {lt: limit}
    message:
      en: "The LOQ of {compound} is {value}; it must be below the limit for the samples ({limit})."
      zh: "{compound} 的测定下限为 {value}，应低于标准限值（{limit}）。"
    action:
      en: "Use a more sensitive method, or give the laboratory's own LOQ if that is lower."
      zh: 请改用更灵敏的方法；实验室自己的测定下限更低的，请予以注明。

  limit.differs:
    title: {en: The input's limit against the chosen one, zh: 所列限值与所选限值}
    measure: limit_in_input
    effect: none
    always: true
    limit: {eq: chosen_limit}
    message:
      en: "The input gives {compound} a limit of {value}, but the chosen {chosen_limit} was used."
      zh: "输入文件所列 {compound} 的限值为 {value}，实际采用的是所选限值 {chosen_limit}。"
    action:
      en: Check which table and class the project calls for, and the unit of the input's limits.
      zh: 请核对项目应执行的标准和类别，以及所列限值的单位。

  limit.raised-mdl:
    title: {en: MDL against the standard's, zh: 检出限与方法检出限}
    measure: own_mdl
    effect: none
    always: true
    limit: {le: standard_mdl}
    message:
      en: "The MDL given for {compound} is {value}, above the standard's {standard_mdl}."
      zh: "{compound} 所填的检出限为 {value}，高于标准给出的 {standard_mdl}。"
    action:
      en: Check the figure and its unit. An approved MDL belongs in the laboratory's rule set.
      zh: 请核对数值和单位。经认可的检出限应写入实验室的规则表。

measures:
  result_value:
    formula:
      en: >-
        100 × |reported − recomputed| / recomputed, with ρ = A × ρ_is / (A_is × mean RRF) or from
        the fitted curve.
      zh: 100 × |报告值 − 复算值| / 复算值；ρ = A × ρ_is / (A_is × 平均 RRF)，或由拟合曲线求得。
    reading:
      en: >-
        The tolerances are vocqc's, not the standard's. Area, reading and result are held against
        each other in samples and blanks. A figure is wrong where it is off by more than both the
        percentage and one unit of its last digit, to which half the last digit of a rounded reading
        is added. An empty area is a non-detect only in a run that shows it was integrated for
        targets, and is never put through an intercept. <x, xL and x U claim the limit x, and a bare
        ND claims the sample's MDL. Against a recomputed value at or above that MDL, the claim is a
        warning from 1 × itself and an error from 2 ×. A sample's MDL rises with its dilution and
        with a smaller amount than the table's, and never falls. A result written as >x is not
        evaluated unless it recomputes to less than x.
      zh: 允许差由 vocqc 设定，并非标准的规定。样品和空白的峰面积、测定浓度、报告结果三者相互核对。差值同时超过该百分数和末位数字的一个单位时判为有误；测定浓度经过修约的，另加其末位的半个单位。只有表明已对目标物积分的进样，峰面积为空才视为未检出，且不代入截距计算。<x、xL 和 x U 表示低于 x，单独的 ND 表示低于该样品的检出限；复算值不低于该检出限时，达到所注限值的 1 倍给出警告，达到 2 倍为不符合。样品的检出限随稀释和取样量减少而升高，但不会低于表中的值。写作 >x 的结果，除复算值小于 x 外不判定。
    needs: [results.result, results.area, results.measured]
    per_sample: true
    quantities:
      difference: {unit: "%", name: {en: difference, zh: 差值}}
      one_digit: {unit: "%", name: {en: one in the last digit, zh: 末位的一个单位}}
      unreported: {unit: reporting, name: {en: recomputed result, zh: 复算值}}
      mdl: {unit: reporting, name: {en: MDL, zh: 检出限}}
      reported: {unit: reporting, name: {en: reported result, zh: 报告值}}
      recomputed: {unit: reporting, name: {en: recomputed result, zh: 复算值}}
      claim: {unit: reporting, name: {en: the limit claimed, zh: 所注的限值}}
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
        drop them. The matrix spikes of a report are quality control, not results, and are left out.
      zh: 1230 和 1.23×10³ 均为 3 位有效数字。其他单位在移动小数点后判定。常规格式的数字缺少末尾的 0 时只给出警告，因为电子表格会省略它们。报告中的基体加标属于质控数据，不判定位数。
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
    needs_every_target: true

  result_complete:
    formula:
      en: "Whether the sample has a result, a number or a non-detect, for each listed target."
      zh: 样品对每种目标物是否都有结果（数值或未检出）。
    reading:
      en: >-
        One result for m,p-xylene answers for both isomers. A dilution may report only the compounds
        that were over range.
      zh: "间,对-二甲苯的一个结果可代表两种异构体。稀释复测可以只报告超出曲线范围的化合物。"
    needs: [results.result]
    quantities: {listed: {name: {en: entries, zh: 列出次数}}}
    cell: results.result
    needs_every_target: true

  result_low_level:
    formula:
      en: The recomputed result of a sample that has no aliquot.
      zh: 未填提取液进样体积的样品的复算结果。
    reading:
      en: >-
        A report that gives no mass does not say how a high sample was prepared, and is not
        evaluated on it.
      zh: 未给出取样量的报告无法体现高含量样品的制备方法，不予判定。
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
      loq: {unit: reporting, name: {en: LOQ, zh: 测定下限}}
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

  loq_limit:
    formula:
      en: The LOQ beside the limit from compounds.limit or --limits.
      zh: 测定下限与化合物表或 --limits 给出的标准限值比较。
    needs: [compounds.mdl, compounds.loq, compounds.limit]
    quantities:
      loq: {unit: reporting, name: {en: LOQ, zh: 测定下限}}
      limit: {unit: reporting, name: {en: the limit, zh: 标准限值}}
    about: compound
    cell: results.compound

  result_coverage:
    formula:
      en: >-
        Whether a sample has a final result for each target that the others of its batch and panel
        report.
      zh: 同批、同一检测项目组的其他样品所报告的目标物，该样品是否都有最终结果。
    reading:
      en: >-
        A missing row, or one with only empty cells, is not evaluated, unless the file is said to
        list detects only. So is a run of type other that carries results. A superseded result may
        be empty, and a matrix spike need report only what was added.
      zh: 缺少数据行或整行为空时不判定，已声明只列出检出项的文件除外。类型为“其他”却带有报告结果的进样也不判定。已被复测取代的结果可以为空；基体加标样只需报告加标的化合物。
    needs: [results.result, runs.panel]
    quantities: {missing: {name: {en: results missing, zh: 缺少的结果数}}}
    cell: results.result

  limit_in_input:
    formula:
      en: The limit in the input, beside the lowest that the tables of --limits give.
      zh: 输入文件所列的限值与 --limits 所选限值中最严的一个比较。
    needs: [compounds.limit]
    quantities:
      stated_limit: {unit: reporting, name: {en: the input's limit, zh: 所列限值}}
      chosen_limit: {unit: reporting, name: {en: the chosen limit, zh: 所选限值}}
    about: compound
    cell: compounds.limit

  own_mdl:
    formula:
      en: "The MDL in the input, beside the standard's."
      zh: 输入数据中的检出限与标准给出的检出限比较。
    reading:
      en: "Of MDLs that differ from row to row, the highest counts, less its dilution and moisture."
      zh: 各行检出限不同时，取扣除稀释和含水率影响后的最高值。
    needs: [compounds.mdl]
    quantities:
      mdl: {unit: reporting, name: {en: MDL, zh: 检出限}}
      standard_mdl: {unit: reporting, name: {en: the standard's MDL, zh: 标准给出的检出限}}
    about: compound
    cell: compounds.mdl

gaps:
  decimal_unit:
    en: "digits cannot be counted in this results.result_unit: report in the standard's unit"
    zh: 该结果单位下无法判定位数：请按标准规定的单位报告
  total: {en: "no total: add a results row for TVOC", zh: 缺少总量：请补充 TVOC 的结果}
  total_parts:
    en: "a part of the total cannot be computed: fill its results.area and rt, or its result"
    zh: 总量中有组分无法计算：请填写其“峰面积”和“保留时间”，或“报告结果”
  result_missing:
    en: >-
      a sample has no result for a compound that the others report: fill it in, name the sample's
      panel, or give --detects-only
    zh: 样品缺少其他样品已报告的化合物的结果：请补填，或注明“检测项目组”；只列出检出项的文件请在选项中注明（--detects-only）
  results_of_other:
    en: "a run of type other carries reported results: give it its real type, or remove them"
    zh: 类型为“其他”的进样带有报告结果：请填写其实际类型，或删除这些结果
  aliquot:
    en: "a high result may be from an extract: fill runs.mass, and runs.aliquot if it is"
    zh: 高含量结果可能来自提取液：请填写“取样量”，如是请同时填写“提取液进样体积”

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
    en: >-
      Likely slip: a molar volume of 24.5 L/mol. If results are meant to be at 25 °C, say so in the rule
      set's settings.
    zh: 可能原因：摩尔体积用了 24.5 L/mol。如果本应按参比状态报告，请在规则工作簿的“设置”中修改摩尔体积。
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
  dry_weight:
    en: "Likely slip: dry weight, where this standard reports on wet weight."
    zh: 可能原因：按干重计算，而本标准按湿重报告。

asks:
  result:
    en: >-
      the raw records behind the results: peak areas or measured concentrations, sample amounts,
      moisture and dilutions
    zh: 结果计算的原始记录，含峰面积或测定浓度、取样量、含水率（如适用）和稀释倍数
  result_missing:
    en: "the results that some samples lack, or which compounds each was to be tested for"
    zh: 部分样品缺少的化合物的结果，或各样品的检测项目清单
