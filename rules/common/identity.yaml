# Identification of peaks. The SQL is in compliance/measures/identity/, and README.md has the keys.
rules:
  identity.rt:
    title: {en: Identification by time, zh: 保留时间定性}
    measure: identity_rrt
    effect: reanalyse
    excuses: [rerun]
    also_fits: [identity_rt, identity_window]
    message:
      en: "{run}: {compound} is off by {value} in {quantity}; the limit is {limit}."
      zh: "{run}：{compound} 的{quantity}偏差为 {value}，要求 {limit}。"
    action:
      en: >-
        Review the peak and its spectrum. If it is another compound, correct the result; if in
        doubt, reanalyse.
      zh: 复核该色谱峰及其质谱图。若不是目标物应更正结果，无法确认时重新分析。
    case_names: {with its internal standard: {en: also accepted, zh: 亦可接受}}

  identity.ions:
    title: {en: Identification by ions, zh: 离子丰度定性}
    measure: identity_ions
    effect: reanalyse
    excuses: [rerun]
    core: false
    message:
      default:
        en: >-
          {run}: m/z {mz} of {compound} is {observed} % against {expected} % in the standard; the
          difference must be {limit}.
        zh: "{run}：{compound} 的 m/z {mz} 相对丰度为 {observed}%，标准样品中为 {expected}%，偏差要求 {limit}。"
      closest:
        en: >-
          {run}: no qualifier ion of {compound} agrees with the standard. The closest, m/z {mz}, is
          {observed} % against {expected} %, which is {value} off; it must be {limit}.
        zh: "{run}：{compound} 没有一个辅助离子与标准样品相符。最接近的 m/z {mz} 相对丰度为 {observed}%，标准样品中为 {expected}%，相对偏差 {value}，要求 {limit}。"
      none:
        en: "{run}: {compound} lacks m/z {mz}, which is {expected} % in the standard."
        zh: "{run}：{compound} 缺少 m/z {mz}，该离子在标准样品中的相对丰度为 {expected}%。"
    action:
      en: >-
        Review the peak and its spectrum. If it is another compound, correct the result; if in
        doubt, reanalyse.
      zh: 复核该色谱峰及其质谱图。若不是目标物应更正结果，无法确认时重新分析。
    case_names:
      strong: {en: strong ion, zh: 强离子}
      weak: {en: weak ion, zh: 弱离子}
      absent: {en: absent ion, zh: 离子缺失}
      closest: {en: closest qualifier, zh: 最接近的辅助离子}

  identity.ratio:
    title: {en: Qualifier to quantifier ratio, zh: 辅助离子与定量离子之比}
    measure: identity_ratio
    effect: reanalyse
    excuses: [rerun]
    core: false
    message:
      default:
        en: >-
          {run}: m/z {mz} of {compound} is {observed} % of m/z {base_mz}, against {expected} % in the
          standards. That is {value} off; it must be {limit}.
        zh: "{run}：{compound} 的 m/z {mz} 为 m/z {base_mz} 的 {observed}%，标准系列中为 {expected}%，相对偏差 {value}，要求 {limit}。"
      none:
        en: "{run}: {compound} lacks m/z {base_mz}, to which its qualifiers are compared."
        zh: "{run}：{compound} 缺少定量离子 m/z {base_mz}。"
    action:
      en: >-
        Review the peak and its spectrum. If it is another compound, correct the result; if in
        doubt, reanalyse.
      zh: 复核该色谱峰及其质谱图。若不是目标物应更正结果，无法确认时重新分析。

measures:
  identity_rrt:
    formula:
      en: >-
        RRT = time / the internal standard's time. |RRT − the curve's RRT|, or that as % of the
        curve's. Of the curve, {identity_reference} is taken.
      zh: RRT = 保留时间 / 内标保留时间。|RRT − 曲线的 RRT|，或其占后者的百分数。曲线的 RRT 取{identity_reference}。
    reading:
      en: >-
        Only detected targets in samples are judged. A peak that fails here and is reported as not
        detected is right, with a warning.
      zh: 只判定样品中检出的目标物。定性不合格而报告为未检出的色谱峰，报告无误，只给出警告。
    needs: [results.rt]
    quantities:
      rrt_shift:
        name: {en: shift in RRT, zh: 相对保留时间偏差}
        phrase: {en: relative retention time, zh: 相对保留时间}
      relative_shift:
        unit: "%"
        name: {en: shift in RRT, zh: 相对保留时间偏差}
        phrase: {en: relative retention time, zh: 相对保留时间}
    cell: results.rt

  identity_rt:
    formula:
      en: "|time − time in the latest calibration standard or check|, or that less the internal standard's shift."
      zh: "|保留时间 − 最近一次标准系列或连续校准中的保留时间|，或再扣除内标的漂移。"
    reading:
      en: >-
        Only detected targets in samples are judged. A peak that fails here and is reported as not
        detected is right, with a warning.
      zh: 只判定样品中检出的目标物。定性不合格而报告为未检出的色谱峰，报告无误，只给出警告。
    needs: [results.rt]
    quantities:
      rt_shift:
        unit: s
        name: {en: shift in retention time, zh: 保留时间偏差}
        phrase: {en: retention time, zh: 保留时间}
      net_shift:
        unit: s
        name: {en: shift beyond the internal standard's, zh: 扣除内标漂移后的偏差}
        phrase: {en: retention time beyond its internal standard's shift, zh: 保留时间（扣除内标漂移）}
    cell: results.rt

  identity_window:
    formula:
      en: "|time − the mean time in the curve's standards|, beside the SD of those times."
      zh: "|保留时间 − 校准曲线各点保留时间的平均值|，与各点保留时间的标准偏差比较。"
    reading:
      en: >-
        Only detected targets in samples are judged. A peak that fails here and is reported as not
        detected is right, with a warning.
      zh: 只判定样品中检出的目标物。定性不合格而报告为未检出的色谱峰，报告无误，只给出警告。
    needs: [results.rt]
    quantities:
      window_shift:
        unit: s
        name: {en: shift from the curve's mean time, zh: 与曲线平均保留时间之差}
        phrase: {en: retention time, zh: 保留时间}
      spread: {unit: s, name: {en: SD of the curve's times, zh: 保留时间的标准偏差}}
    cell: results.rt

  identity_ions:
    formula:
      en: >-
        |sample − latest standard|, in percentage points or as % of the standard's, each ion as % of
        the ion that is tallest in the standard.
      zh: "|样品 − 最近一次标准| 的百分点差值，或其占标准丰度的百分数；各离子以标准中最高的离子为 100%。"
    reading:
      en: >-
        Only detected targets in samples are judged. A required ion that is absent fails. A peak
        that fails here and is reported as not detected is right, with a warning.
      zh: 只判定样品中检出的目标物。应存在的离子缺失为不合格。定性不合格而报告为未检出的色谱峰，报告无误，只给出警告。
    needs: [ions.mz, ions.abundance]
    quantities:
      difference: {unit: "%", name: {en: difference, zh: 差值}}
      relative_difference: {unit: "%", name: {en: relative difference, zh: 相对偏差}}
      expected: {unit: "%", name: {en: abundance in the standard, zh: 标准样品中的丰度}}
      observed: {unit: "%", name: {en: abundance in the sample, zh: 样品中的丰度}}
      rank: {name: {en: rank, zh: 丰度排序}}
    keys: {present: ["yes", "no"], closest: ["yes", "no"]}
    cell: ions.abundance

  identity_ratio:
    formula:
      en: >-
        Q = qualifier / quantifier. 100 × |Q − the curve's Q| / the curve's Q, for each qualifier. Of
        the curve, {identity_reference} is taken.
      zh: Q = 辅助离子 / 定量离子。对每个辅助离子计算 100 × |Q − 曲线的 Q| / 曲线的 Q。曲线的 Q 取{identity_reference}。
    reading:
      en: >-
        Only detected targets in samples are judged, on the ions that the rule set names for them.
        Where the input lacks that quantifier, the tallest ion is taken; where it has none of those
        qualifiers, every other ion is. Where the curve's standards give no ions, the latest check
        stands in. A peak that fails here and is reported as not detected is right, with a warning.
      zh: 只判定样品中检出的目标物，采用规则集所列的离子。输入数据中没有该定量离子时取最高的离子，所列辅助离子均没有时其余离子都作为辅助离子。标准系列没有离子数据时，以最近一次连续校准代替。定性不合格而报告为未检出的色谱峰，报告无误，只给出警告。
    needs: [ions.mz, ions.abundance]
    quantities:
      ratio_difference: {unit: "%", name: {en: relative difference, zh: 相对偏差}}
      expected: {unit: "%", name: {en: ratio in the standards, zh: 标准系列中的比值}}
      observed: {unit: "%", name: {en: ratio in the sample, zh: 样品中的比值}}
    cell: ions.abundance

gaps:
  ions:
    en: "no ion abundances for a detected compound: add the ions table"
    zh: 检出的化合物没有离子丰度：请补充其离子丰度
  ions_standard:
    en: "no standard before the sample has these ions, qualifiers included: add them to the ions table"
    zh: 样品之前的标准没有离子丰度，或缺少辅助离子：请补入相应数据

asks:
  identity:
    en: the quantitation reports, with retention times and ion abundances
    zh: 样品和标准的定量报告，含保留时间和离子丰度
