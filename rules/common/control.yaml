# QC judged by the laboratory's own ranges. The SQL is in compliance/measures/control/, on the tables of
# compliance/measures/shared/own_ranges.sql, and README.md has the keys.
rules:
  control.recovery:
    title: {en: Recovery by the stated range, zh: 回收率（自述控制范围）}
    says: {every case: {en: "each recovery is within the range stated beside it", zh: 回收率应在其旁注明的控制范围之内}}
    measure: control_figure
    effect: recovery
    where: {figure: recovery}
    value: recovery
    limit: {ge: least, le: most}
    cases: &in_percent
      at most: {where: {bounds: at most}, limit: {le: most}}
      below: {where: {bounds: below}, limit: {lt: most}}
      at least: {where: {bounds: at least}, limit: {ge: least}}
      above: {where: {bounds: above}, limit: {gt: least}}
    case_names: &one_sided
      at most: {en: "a range such as ≤20", zh: 形如 ≤20 的范围}
      below: {en: "a range such as <20", zh: 形如 <20 的范围}
      at least: {en: "a range such as ≥70", zh: 形如 ≥70 的范围}
      above: {en: "a range such as >70", zh: 形如 >70 的范围}
      non-detect: {en: not detected, zh: 未检出}
      difference: {en: a limit on the difference, zh: 绝对差的限值}
    message:
      en: "{run}: {compound} recovered {value}; the laboratory's own range is {limit}."
      zh: "{run}：{compound} 回收率 {value}，实验室自述的控制范围为 {limit}。"
    action: &explain
      en: Ask the laboratory for the cause, and for a reanalysis of the results in doubt.
      zh: 请实验室查明原因，并重新分析受影响的样品。

  control.deviation:
    title: {en: Duplicates by the stated range, zh: 平行样偏差（自述控制范围）}
    says: {every case: {en: "each pair's deviation is within the limit stated beside it", zh: 平行样偏差应在其旁注明的限值之内}}
    measure: control_figure
    effect: reanalyse
    where: {figure: [deviation, difference]}
    value: deviation
    limit: {le: most}
    cases:
      difference: {where: {figure: difference}, value: found, limit: {le: most_found}}
      below: {where: {bounds: below}, limit: {lt: most}}
    case_names: *one_sided
    message:
      default:
        en: "{run} and its sample differ by {value} in {compound} ({first} and {second}); the laboratory's own limit is {limit}."
        zh: "{run} 与原样中 {compound}（{first}、{second}）的相对偏差为 {value}，实验室自述的控制范围为 {limit}。"
      difference:
        en: "{run} and its sample differ by {value} in {compound} ({first} and {second}); the laboratory's own limit is {limit}."
        zh: "{run} 与原样中 {compound}（{first}、{second}）相差 {value}，实验室自述的允许差为 {limit}。"
      stated:
        en: "{run}: the deviation of {compound} is {value}; the laboratory's own limit is {limit}."
        zh: "{run}：{compound} 的相对偏差为 {value}，实验室自述的控制范围为 {limit}。"
    action: *explain

  control.blank:
    title: {en: Blanks by the stated limit, zh: 空白（自述限值或检出限）}
    says: {every case: {en: "each blank is within its stated limit, or else below its MDL", zh: 空白应满足所注限值；未注限值的应低于检出限}}
    measure: control_figure
    effect: contamination
    where: {figure: blank}
    value: found
    limit: {lt: most_found}
    cases:
      non-detect: {where: {bounds: non-detect}, limit: any}
      at most: {where: {bounds: at most}, limit: {le: most_found}}
    case_names: *one_sided
    message:
      en: "{run} holds {value}{own_unit} of {compound}; by the laboratory's own limit or MDL it must be {limit}{own_unit}."
      zh: "{run} 中 {compound} 为 {value}{own_unit}，按实验室自述的限值或检出限应 {limit}{own_unit}。"
    action: *explain

  control.reference:
    title: {en: Reference materials, zh: 有证标准物质}
    says: {every case: {en: "each result is within its certified range", zh: 测定值应在标准值范围之内}}
    measure: control_figure
    effect: recovery
    where: {figure: reference}
    value: found
    limit: {ge: least_found, le: most_found}
    message:
      en: "{run}: {compound} was found at {value}{own_unit}; its certified range is {limit}{own_unit}."
      zh: "{run}：{compound} 测定值为 {value}{own_unit}，标准值范围为 {limit}{own_unit}。"
    action: *explain

  control.curve:
    title: {en: Curves by the stated limit, zh: 校准曲线（自述限值）}
    says: {every case: {en: "each r or RSD meets the limit stated beside it", zh: r 或 RSD 应满足其旁注明的限值}}
    measure: control_figure
    effect: reanalyse
    where: {figure: curve}
    value: statistic
    limit: {ge: least_found, le: most_found}
    cases:
      at most: {where: {bounds: at most}, limit: {le: most_found}}
      below: {where: {bounds: below}, limit: {lt: most_found}}
      at least: {where: {bounds: at least}, limit: {ge: least_found}}
      above: {where: {bounds: above}, limit: {gt: least_found}}
    case_names: *one_sided
    message:
      default:
        en: "The curve of {compound} has a correlation of {value}; the laboratory's own limit is {limit}."
        zh: "{compound} 校准曲线的相关系数为 {value}，实验室自述的限值为 {limit}。"
      rsd: &spread
        en: "The curve of {compound} has an RSD or RSE of {value} %; the laboratory's own limit is {limit} %."
        zh: "{compound} 校准曲线的 RSD 或 RSE 为 {value}%，实验室自述的限值为 {limit}%。"
      rse: *spread
    action: *explain

  control.arithmetic:
    title: {en: Stated figures recomputed, zh: 填报数值复算}
    measure: control_arithmetic
    effect: none
    severity: warning
    core: false
    limit: {le: [rounding, 0.5 % of recomputed]}
    message:
      recovery:
        en: "{subject}: the stated figure means a recovery of {given} %, but it recomputes to {recomputed} %."
        zh: "{subject}：按填报值回收率为 {given}%，复算为 {recomputed}%。"
      deviation:
        en: "{subject}: the relative deviation is stated as {given} % but recomputes to {recomputed} %."
        zh: "{subject}：相对偏差填报为 {given}%，复算为 {recomputed}%。"
    action:
      en: Check the calculation and correct the record. The recomputed figure is the one judged.
      zh: 请核对计算并更正记录。判定以复算值为准。

  control.coverage:
    title: {en: QC that can be judged, zh: 可判定的质控数据}
    says: {≥1: {en: each batch has a QC figure with its range, zh: 每批至少有一项附控制范围的质控数据}}
    measure: control_coverage
    effect: none
    limit: {ge: "1"}
    message:
      en: "{batch} has {value} QC figures that can be judged; it needs {limit}."
      zh: "{batch}有 {value} 项可判定的质控数据，要求 {limit}。"
    action: {en: Ask the laboratory for its QC report., zh: 请向实验室索取质控报告。}

measures:
  control_figure:
    formula:
      en: >-
        A recovery is 100 × (found − sample) / added. A pair's deviation is 100 × |A − B| / (A + B), or
        twice that where this reproduces the stated figure. A blank, a reference material and a curve's
        r or RSD are taken as given.
      zh: 回收率 = 100 × (测定值 − 原样值) / 加标量。平行样相对偏差 = 100 × |A − B| / (A + B)；其两倍与填报值相符时取两倍。空白、有证标准物质以及曲线的 r、RSD 按填报值判定。
    reading:
      en: >-
        Each amount keeps its own unit, and a figure whose amounts are missing or cannot be compared is
        judged as stated. A range such as ±20 or ≤20 beside a recovery is for its error. A pair's limit below 1, as
        for pH, is for the plain difference. A blank with no stated limit must be below its MDL. Two non-detects are not compared, and one counts as the most
        favourable value below its limit. A failure that the rounding of the amounts could explain, where
        the stated figure passes, is a warning.
      zh: 各数值保留其原单位；缺少原始数值或单位无法换算时，按填报值判定。回收率旁形如 ±20、≤20 的范围视为对相对误差的要求。平行样的限值小于 1（如 pH）时视为绝对差的限值。未注明限值的空白应低于检出限。两个均未检出的平行样不判定；一个未检出时取其检出限以下最有利的值。填报值合格、且超限可由原始数值的修约解释的，只给出警告。
    needs: [results.control, results.result, results.nominal, results.recovery, results.deviation, compounds.mdl]
    quantities:
      recovery: {unit: "%", name: {en: recovery, zh: 回收率}}
      deviation: {unit: "%", name: {en: relative deviation, zh: 相对偏差}}
      found: {name: {en: amount found, zh: 测定值}}
      statistic: {name: {en: r or RSD, zh: r 或 RSD}}
      least: {unit: "%", name: {en: the stated lower limit, zh: 自述的下限}}
      most: {unit: "%", name: {en: the stated upper limit, zh: 自述的上限}}
      least_found: {name: {en: the stated lower limit, zh: 自述的下限}}
      most_found: {name: {en: the stated upper limit, zh: 自述的上限}}
      first: {name: {en: the duplicate, zh: 平行样结果}}
      second: {name: {en: its sample, zh: 原样结果}}
    keys:
      figure: [recovery, deviation, difference, blank, reference, curve]
      bounds: [between, at most, below, at least, above, non-detect]
    cell: results.result
    summary: {table: own_ranges, row_limits: true}

  control_arithmetic:
    formula:
      en: "|stated − recomputed|, for a recovery or a deviation, from the amounts in their own units."
      zh: "|填报值 − 复算值|，适用于回收率和相对偏差，按各数值的原单位复算。"
    reading:
      en: The tolerance is vocqc's, and allows for the rounding of the figure and of what it came from.
      zh: 允许差由 vocqc 设定，已计入该数值及其原始数据的修约。
    needs: [results.recovery, results.deviation]
    quantities:
      difference: {name: {en: difference, zh: 差值}}
      rounding: {name: {en: what rounding explains, zh: 修约可解释的差值}}
      given: {name: {en: stated figure, zh: 填报值}}
      recomputed: {name: {en: recomputed figure, zh: 复算值}}
    cell: results.recovery

  control_coverage:
    formula:
      en: The number of a batch's QC figures that have a range to be judged by.
      zh: 该批质控数据中附有控制范围、可以判定的项数。
    reading:
      en: A batch with none is not evaluated, and a blank's non-detect counts only with a limit stated beside it. QC that belongs to no batch of samples counts for each.
      zh: 一项也没有的批次不判定；未检出的空白须在其旁注明控制要求才计数。不属于任何一批样品的质控数据，对每批均计数。
    needs: [results.control]
    quantities: {figures: {name: {en: figures, zh: 项数}}}
    about: batch
    cell: runs.batch

gaps:
  own_range:
    en: "a QC figure has no control range beside it: fill results.control"
    zh: 质控数值旁没有控制范围：请填写“控制范围”列
  own_figure:
    en: "a QC figure is not stated, and cannot be computed from the amounts given: fill results.recovery or results.deviation"
    zh: 质控数值未填报，也无法由所给数据算出：请填写“回收率”或“相对偏差”列
  blank_limit:
    en: "a blank has a result, and no limit or MDL in a unit that fits it: fill results.control or compounds.mdl"
    zh: 空白有测定值，但没有单位相符的限值或检出限：请填写“控制范围”或“检出限”列
  no_figures:
    en: "no QC figure could be judged: add the QC results with their control ranges, or give --standard"
    zh: 没有可判定的质控数据：请补入质控结果及其控制范围，或指定方法标准（--standard）

asks:
  own_range: {en: the control range of each QC figure, zh: 各项质控数据的控制范围}
  own_figure: {en: "each recovery and deviation, with the amounts that it came from", zh: 各项回收率、相对偏差及其原始数值}
  blank_limit: {en: the limit or the MDL of each blank, zh: 各空白的限值或检出限}
  no_figures: {en: "the QC report, with the control range beside each figure", zh: 质控报告，各项数据应附控制范围}
