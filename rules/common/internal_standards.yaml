# Internal standards in samples. The SQL is in compliance/measures/internal_standards/, and README.md has the keys.
rules:
  istd.area:
    title: {en: Internal standard area, zh: 样品内标峰面积}
    measure: sample_istd
    effect: reanalyse
    excuses: [rerun]
    message:
      default:
        en: >-
          {run}: the area of {compound} is {value} of the calibration check's; it must be {limit}.
        zh: "{run}：内标 {compound} 峰面积为连续校准的 {value}，要求 {limit}。"
      curve:
        en: "{run}: the area of {compound} is {value} of the curve's mean; it must be {limit}."
        zh: "{run}：内标 {compound} 峰面积为曲线平均值的 {value}，要求 {limit}。"
    action: {en: Find the cause and reanalyse the sample., zh: 查找原因并重新分析该样品。}
    case_names: {against the curve: {en: also accepted, zh: 亦可接受}}

  istd.rt:
    title: {en: Internal standard time, zh: 样品内标保留时间}
    measure: sample_istd
    value: rt_shift
    effect: reanalyse
    excuses: [rerun]
    message:
      en: "{run}: {compound} is {value} from its reference time; the limit is {limit}."
      zh: "{run}：内标 {compound} 保留时间偏差 {value}，要求 {limit}。"
    action: {en: Find the cause and reanalyse the sample., zh: 查找原因并重新分析该样品。}

  istd.lost:
    title: {en: Internal standard nearly lost, zh: 内标响应过低}
    measure: istd_response
    effect: caution
    excuses: [redone, rerun]
    always: true
    yields_to: [ccv.istd-area, istd.area]
    limit: {ge: 10 %}
    message:
      en: "{run}: the area of {compound} is only {value} of its reference."
      zh: "{run}：内标 {compound} 峰面积仅为参照值的 {value}。"
    action:
      en: "Look for a leak or a missed addition, and run it again."
      zh: 检查是否漏气或漏加内标，并重新分析。

measures:
  sample_istd:
    formula:
      en: 100 × area / reference area; |time − reference time|.
      zh: 100 × 峰面积 / 参照峰面积；|保留时间 − 参照保留时间|。
    reading:
      en: >-
        The reference is the check within {reference_window} before the sample if it is newer than
        the curve, else the curve's mean.
      zh: "参照值取样品之前 {reference_window} 内且晚于曲线的连续校准，否则取曲线的平均值。"
    needs: [results.area, results.rt]
    quantities:
      area_ratio: {unit: "%", name: {en: area ratio, zh: 峰面积比}}
      curve_ratio: {unit: "%", name: {en: area ratio to the curve's middle level, zh: 与曲线中间点的峰面积比}}
      rt_shift: {unit: s, name: {en: shift in retention time, zh: 保留时间偏差}}
    cell: {area_ratio: results.area, curve_ratio: results.area, rt_shift: results.rt}
    summary: {table: istds}
    figure: sequence

  istd_response:
    formula:
      en: "100 × area / the area in the day's check, else the curve's mean."
      zh: 100 × 峰面积 / 当日连续校准中的峰面积（没有时取曲线的平均值）。
    reading:
      en: It covers every run whose internal standards have no limit in the standard.
      zh: 适用于标准未规定内标限值的所有进样。
    needs: [results.area]
    quantities: {area_ratio: {unit: "%", name: {en: area ratio, zh: 峰面积比}}}
    cell: results.area

asks:
  istd:
    en: each run's internal standards, with their areas and retention times
    zh: 各次进样的内标峰面积和保留时间
