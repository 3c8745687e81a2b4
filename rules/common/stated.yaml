# What the laboratory says of its own QC. The SQL is in compliance/measures/stated/, and README.md has the keys.
rules:
  stated.figure:
    title: {en: Stated figures recomputed, zh: 填报数值复算}
    measure: stated_figure
    effect: none
    always: true
    limit: {le: [rounding, 0.5 % of recomputed]}
    cases: {correlation: {where: {figure: [r, r2]}, limit: {le: [rounding, 0.05 % of recomputed]}}}
    case_names: {correlation: {en: r and r², zh: r 和 r²}}
    message:
      recovery:
        en: "{subject}: the recovery is stated as {given} % but recomputes to {recomputed} %."
        zh: "{subject}：回收率填报为 {given}%，复算为 {recomputed}%。"
      error:
        en: "{subject}: the relative error is stated as {given} % but recomputes to {recomputed} %."
        zh: "{subject}：相对误差填报为 {given}%，复算为 {recomputed}%。"
      deviation:
        en: >-
          {subject}: the relative deviation is stated as {given} % but recomputes to {recomputed} %.
        zh: "{subject}：相对偏差填报为 {given}%，复算为 {recomputed}%。"
      rsd:
        en: "{subject}: the RSD is stated as {given} % but recomputes to {recomputed} %."
        zh: "{subject}：RSD填报为 {given}%，复算为 {recomputed}%。"
      rse:
        en: "{subject}: the RSE is stated as {given} % but recomputes to {recomputed} %."
        zh: "{subject}：RSE填报为 {given}%，复算为 {recomputed}%。"
      rrf:
        en: "{subject}: the mean RRF is stated as {given} but recomputes to {recomputed}."
        zh: "{subject}：平均 RRF填报为 {given}，复算为 {recomputed}。"
      r:
        en: "{subject}: the r is stated as {given} but recomputes to {recomputed}."
        zh: "{subject}：相关系数填报为 {given}，复算为 {recomputed}。"
      r2:
        en: "{subject}: the r² is stated as {given} but recomputes to {recomputed}."
        zh: "{subject}：r²填报为 {given}，复算为 {recomputed}。"
    action:
      en: Check the calculation and correct the record. The recomputed figure is the one judged.
      zh: 请核对计算并更正记录。判定以复算值为准。

  stated.verdict:
    title: {en: The laboratory's own verdicts, zh: 实验室自评结论}
    says:
      "≤0": {en: what the laboratory marks as passing meets the standard, zh: 实验室评价为合格的数值应符合标准}
    measure: stated_verdict
    effect: none
    always: true
    limit: {le: "0"}
    message:
      default:
        en: "{subject}: the laboratory marks it as passing, but it does not meet the standard."
        zh: "{subject}：实验室评价为合格，但不符合标准的要求。"
      ion:
        en: "{run}: the laboratory marks m/z {mz} as passing, but it does not meet the standard."
        zh: "{run}：实验室将 m/z {mz} 评价为合格，但不符合标准的要求。"
    action:
      en: "Ask on what the verdict was based, and have it corrected."
      zh: 请实验室说明评价依据并予以更正。

  stated.range:
    title: {en: The laboratory's own control ranges, zh: 实验室自定控制范围}
    says:
      "≤0": {en: the laboratory's range is no wider than the standard's, zh: 实验室的控制范围不应宽于标准}
    measure: stated_range
    effect: none
    always: true
    limit: {le: "0"}
    message:
      en: >-
        {first_run}: the laboratory's control range, {control}, is wider than the standard's
        {allowed}.
      zh: "{first_run}：实验室的控制范围 {control} 宽于标准的 {allowed}。"
    action:
      en: "Use the standard's range, or say which document allows the wider one."
      zh: 应采用标准规定的范围，或说明较宽范围的依据。

  stated.control:
    title: {en: QC within the laboratory's own ranges, zh: 质控数据符合自定范围}
    says:
      "≤0": {en: each QC figure is within the range that the laboratory states, zh: 质控数据应在实验室自定的控制范围之内}
    measure: stated_control
    effect: caution
    always: true
    limit: {le: "0"}
    message:
      en: "{subject}: {found}{own_unit} is outside the laboratory's own range, {control}."
      zh: "{subject}：{found}{own_unit} 超出实验室自定的控制范围 {control}。"
    action:
      en: Ask the laboratory how it dealt with this.
      zh: 请实验室说明对此采取的措施。

measures:
  stated_control:
    formula:
      en: >-
        How far a recovery, a deviation, a blank, a reference material or a curve's figure lies outside
        the range that the laboratory states for it.
      zh: 回收率、偏差、空白、有证标准物质或曲线参数超出实验室自定控制范围的幅度。
    reading:
      en: It applies also where the standard sets no limit. A figure that fails the standard is not named twice.
      zh: 标准未规定限值的，同样判定。已不符合标准的数值不重复列出。
    needs: [results.control]
    quantities:
      excess: {name: {en: excess, zh: 超出的幅度}}
      found: {name: {en: the figure, zh: 质控数值}}
    cell: results.control
    of_outcomes: true

  stated_figure:
    formula:
      en: >-
        |stated − recomputed|, for a recovery, a deviation, or a curve's RSD, RSE, mean RRF, r or
        r².
      zh: "|填报值 − 复算值|，适用于回收率、偏差，以及曲线的 RSD、RSE、平均 RRF、r 和 r²。"
    reading:
      en: >-
        The tolerances are vocqc's, and allow for the rounding of the figure and of what it came
        from. A pair's deviation may follow either formula. r is compared only for a fit with an
        intercept that was recomputed from areas.
      zh: 允许差由 vocqc 设定，已计入该数值及其原始数据的修约。相对偏差按两种算法之一相符即可。r 只在带截距、且由峰面积复算的拟合中比较。
    needs: [results.recovery, results.deviation]
    quantities:
      difference: {name: {en: difference, zh: 差值}}
      rounding: {name: {en: what rounding explains, zh: 修约可解释的差值}}
      given: {name: {en: stated figure, zh: 填报值}}
      recomputed: {name: {en: recomputed figure, zh: 复算值}}
    keys: {figure: [recovery, error, deviation, rsd, rse, rrf, r, r2]}
    cell: results.recovery
    of_outcomes: true

  stated_verdict:
    formula:
      en: Whether a QC figure that the laboratory marks as passing fails the standard's limit.
      zh: 实验室评价为合格的质控数值是否超出标准的限值。
    needs: [results.verdict]
    quantities: {failures: {name: {en: wrong verdicts, zh: 有误的评价数}}}
    cell: results.verdict
    of_outcomes: true

  stated_range:
    formula:
      en: >-
        How far the laboratory's control range reaches beyond the standard's limit on the same
        figure.
      zh: 实验室的控制范围超出标准对同一数值所定限值的幅度。
    needs: [results.control]
    quantities: {excess: {name: {en: excess, zh: 超出的幅度}}}
    cell: results.control
    of_outcomes: true
