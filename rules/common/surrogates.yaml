# Surrogates. The SQL is in compliance/measures/surrogates/, and README.md has the keys.
rules:
  surrogate.recovery:
    title: {en: Surrogate recovery, zh: 替代物回收率}
    measure: surrogate_recovery
    effect: rerun_recovery
    excuses: [rerun]
    message:
      en: "{run}: {compound} recovered {value}; it must be {limit}."
      zh: "{run}：替代物 {compound} 回收率 {value}，要求 {limit}。"
    action:
      en: >-
        Reanalyse the sample. If it fails again, run a blank spike to show that the matrix is the
        cause.
      zh: 重复分析该样品；若仍不合格，应分析空白加标样品以确认基体效应。

  surrogate.area:
    title: {en: Surrogate area, zh: 回收率指示物峰面积}
    measure: surrogate_area
    effect: recovery
    excuses: [rerun]
    message:
      en: "{run}: the area of {compound} is {value} of its reference; it must be {limit}."
      zh: "{run}：回收率指示物 {compound} 峰面积为参照值的 {value}，要求 {limit}。"
    action: {en: Find the cause and reanalyse the sample., zh: 查找原因并重新分析该样品。}

  surrogate.precision:
    title: {en: Surrogates in pairs, zh: 替代物相对偏差}
    measure: surrogate_precision
    effect: reanalyse
    message:
      relative_deviation:
        en: >-
          {run} and {other_run} differ by {value} in {compound}, as |A−B|/(A+B); the limit is
          {limit}.
        zh: "{run} 与 {other_run} 中 {compound} 的相对偏差 |A−B|/(A+B) 为 {value}，要求 {limit}。"
      rpd:
        en: >-
          {run} and {other_run} differ by {value} in {compound}, as the RPD 2|A−B|/(A+B); the limit
          is {limit}.
        zh: "{run} 与 {other_run} 中 {compound} 的相对偏差（RPD）2|A−B|/(A+B) 为 {value}，要求 {limit}。"
    action: {en: Find the cause and reanalyse the pair., zh: 查找原因并重新分析这对样品。}

measures:
  surrogate_recovery:
    formula: {en: 100 × concentration found / nominal., zh: 100 × 测定浓度 / 加入浓度。}
    reading:
      en: >-
        A figure that nothing can recompute is judged as stated. The lowest and highest recovery in
        a report answer for the samples that have no figure of their own. Where the input gives
        neither the amount added nor a recovery, the level that the standard fixes is used, with a note.
      zh: 无法复算的数值按填报值判定。报告只给出最低和最高回收率时，以此代表没有单独数值的样品。输入数据既无加入量也无回收率时，采用标准规定的加入量，并在说明中注明。
    needs: [results.area, results.measured, results.nominal, results.recovery]
    quantities: {recovery: {unit: "%", name: {en: recovery, zh: 回收率}}}
    cell: results.basis
    summary: {table: surrogates}
    chart: surrogate
    figure: sequence
    claims: results

  surrogate_area:
    formula:
      en: 100 × (area / nominal) / the reference's (area / nominal).
      zh: 100 × (峰面积 / 加入浓度) / 参照的 (峰面积 / 加入浓度)。
    reading:
      en: >-
        The reference is the check within {reference_window} before the sample if it is newer than
        the curve, else the curve's mean.
      zh: "参照值取样品之前 {reference_window} 内且晚于曲线的连续校准，否则取曲线的平均值。"
    needs: [results.area, results.nominal]
    quantities: {area_ratio: {unit: "%", name: {en: area ratio, zh: 峰面积比}}}
    cell: results.area
    summary: {table: surrogates}
    chart: surrogate_area
    figure: sequence

  surrogate_precision:
    formula:
      en: 100 × |A − B| / (A + B); twice that where the formula is set to RPD.
      zh: 100 × |A − B| / (A + B)；相对偏差的算法设为 RPD 时加倍。
    reading:
      en: >-
        No text defines 相对偏差 and both forms are in use, so it is a setting, here
        {duplicate_formula}. A and B are the two recoveries. After reruns, each side is the run that
        gave most of its final results.
      zh: "各标准均未定义相对偏差，两种算法都在使用，故作为设置项，此处为 {duplicate_formula}。A、B 为两次的回收率。有复测时，各取给出大部分最终结果的那次进样。"
    needs: [runs.parent, results.area, results.measured, results.nominal]
    quantities: {deviation: {unit: "%", name: {en: relative deviation, zh: 相对偏差}}}
    cell: results.basis
    affects: listed
    summary: {table: duplicates}

gaps:
  area_and_nominal:
    en: fill the surrogate's results.area and nominal
    zh: 请填写替代物（回收率指示物）的“峰面积”和“配制浓度”

asks:
  surrogate:
    en: each sample's surrogate recoveries, duplicates and spikes included
    zh: 每个样品（含平行样和加标样）的替代物回收率
