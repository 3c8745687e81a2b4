# The BFB tune. The SQL is in compliance/measures/tune/, and README.md has the keys.
rules:
  tune.abundance:
    title: {en: BFB ion abundances, zh: BFB 离子丰度}
    says:
      "≥100 %": {en: "base peak, 100 %", zh: 基峰，100 %}
    measure: tune_abundance
    effect: reanalyse
    excuses: [redone, rerun]
    message:
      default:
        en: "{run}: m/z {mz} is {value} of {quantity}; it must be {limit}."
        zh: "{run}：m/z {mz} 为 {quantity} 的 {value}，要求 {limit}。"
      base peak:
        en: "{run}: m/z 95 is not the base peak; it is {value} of m/z {tallest_mz}."
        zh: "{run}：m/z 95 不是基峰，仅为 m/z {tallest_mz} 的 {value}。"
    action:
      en: "Retune or clean the ion source, repeat the BFB check, then reanalyse what ran after it."
      zh: 调整质谱参数或清洗离子源，重新进行 BFB 检查，合格后重新分析其后的样品。
    case_names: {m/z 95 under 174 or 176: {en: m/z 95 under 174 or 176, zh: m/z 95 低于 174 或 176}}

  tune.frequency:
    title: {en: Tune before each run, zh: 仪器性能检查频次}
    says:
      "≥1": {en: each run follows a tune, zh: 每次进样之前均有仪器性能检查}
    measure: tune_frequency
    also_fits: [curve_tune]
    effect: reanalyse
    excuses: [rerun]
    message:
      default:
        en: "{run} ran {value} after the last tune, {other_run}; the limit is {limit}."
        zh: "{run} 距上一次仪器性能检查 {other_run} 已 {value}，要求 {limit}。"
      none:
        en: "{run} has no tune before it on its instrument."
        zh: "{run} 之前该仪器没有仪器性能检查。"
    action:
      en: Add the tune to the input if one was run. Otherwise check BFB and reanalyse.
      zh: 如已做过仪器性能检查，请补入数据；否则应先进行 BFB 检查，再重新分析。

measures:
  tune_abundance:
    formula:
      en: 100 × the ion's abundance / that of its reference ion.
      zh: 100 × 该离子丰度 / 参照离子丰度。
    reading:
      en: >-
        An absent m/z 173 is zero; any other absent ion is not evaluated. Real tunes often have m/z
        174 or 176 taller than 95. A window on 174 that reaches past 100 % allows that; under a bare
        lower limit it is a warning. Any other ion taller than m/z 95 is an error. The shares in an
        evaluation report are judged as stated.
      zh: 缺少 m/z 173 按零处理，缺少其他离子则不判定。实际检查中 m/z 174 或 176 常高于 95：174 的上限超过 100% 的标准允许这种情况，只规定下限的标准给出警告。其他离子高于 m/z 95 为不符合项。仪器性能检查报告给出的相对丰度按填报值判定。
    needs: [tune.mz, tune.abundance]
    quantities:
      of_95: {unit: "%", name: {en: of m/z 95, zh: 占 m/z 95 的}, phrase: {en: m/z 95, zh: m/z 95}}
      of_174:
        unit: "%"
        name: {en: of m/z 174, zh: 占 m/z 174 的}
        phrase: {en: m/z 174, zh: m/z 174}
      of_176:
        unit: "%"
        name: {en: of m/z 176, zh: 占 m/z 176 的}
        phrase: {en: m/z 176, zh: m/z 176}
      of_tallest:
        unit: "%"
        name: {en: of the tallest, zh: 占最高峰的}
        phrase: {en: the tallest ion, zh: 最高峰}
    keys:
      mz: ["50", "75", "95", "96", "173", "174", "175", "176", "177"]
      taller: [none, 174 or 176, other]
    cell: tune.abundance
    figure: tune
    claims: tune
    summary: {table: tune}

  tune_frequency:
    formula:
      en: "Hours since the latest tune on the run's instrument, or whether there is one."
      zh: 距同一仪器上最近一次仪器性能检查的小时数，或此前是否做过。
    reading:
      en: >-
        A curve, canister blank, validation run or external QC sample that is older than the first
        tune has its tune filed elsewhere, and is noted. An input with no tune is not evaluated. A
        tune that failed still counts, since it has a finding of its own. With dates and no times,
        the limit is judged wherever the dates settle it.
      zh: 早于第一次仪器性能检查的校准曲线、罐清洗空白、方法验证和外部质控样，视为其检查另行存档，并在说明中列出。输入中没有任何仪器性能检查时不判定。不合格的检查仍计入频次，其不合格另行报告。只有日期没有时刻时，凭日期即可确定的予以判定。
    needs: [runs.type, runs.analyzed_at]
    quantities:
      hours: {unit: h, name: {en: interval, zh: 间隔}}
      count: {name: {en: number, zh: 个数}}
    cell: runs.analyzed_at
    note: tuned_elsewhere

  curve_tune:
    formula:
      en: Whether a tune came before the curve's first standard on its instrument.
      zh: 校准曲线第一个浓度点之前，同一仪器上是否做过仪器性能检查。
    reading:
      en: >-
        A curve whose first tune came after it, within {working_day}, fails. An older curve has its
        tune filed elsewhere, and is not evaluated.
      zh: "第一次仪器性能检查在曲线之后 {working_day} 内才进行的，为不合格；更早的曲线视为其检查另行存档，不判定。"
    needs: [runs.type, runs.analyzed_at]
    quantities: {count: {name: {en: tunes before the curve, zh: 曲线之前的检查次数}}}
    cell: runs.analyzed_at

gaps:
  curve_tune:
    en: "no tune before the curve: add that one as a run of type tune, with its ions"
    zh: 校准曲线之前没有仪器性能检查：请补入当时的检查及其各离子的丰度
  tune_spectrum:
    en: "a tune has no spectrum: add its mz and abundance to the tune table"
    zh: 仪器性能检查没有质谱数据：请填写质荷比和丰度
  tune_ion:
    en: "a key ion is missing: add its mz and abundance to the tune table"
    zh: 缺少关键离子：请补充其质荷比和丰度

asks:
  tune:
    en: the tune report, with its ion abundances and time
    zh: 仪器性能检查（BFB）报告，含关键离子丰度和检查时间
