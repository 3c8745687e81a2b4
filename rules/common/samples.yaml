# How samples were kept and prepared. The SQL is in compliance/measures/samples/, and README.md has the keys.
rules:
  holding.time:
    title: {en: Holding time, zh: 样品保存期限}
    measure: holding_time
    effect: loss
    excuses: [rerun]
    message:
      default:
        en: "{run} was held for {value}; the limit is {limit}."
        zh: "{run} 保存了 {value}，要求 {limit}。"
      at_least:
        en: "{run} was held for at least {value}; the limit is {limit}."
        zh: "{run} 至少保存了 {value}，要求 {limit}。"
      extract:
        en: "The extract of {run} was held for {value}; the limit is {limit}."
        zh: "{run} 的提取液保存了 {value}，要求 {limit}。"
    action:
      en: "Sample again, or report the results as possibly low."
      zh: 重新采样，或在报告中注明结果可能偏低。
    case_names:
      bag: {en: bag, zh: 气袋}
      extract: {en: extract, zh: 提取液}
      not acidified: {en: pH 2 or above, zh: pH 不低于 2}

  storage.temperature:
    title: {en: Storage temperature, zh: 保存温度}
    measure: storage_temperature
    effect: loss
    core: false
    message:
      default:
        en: "{run} was kept at {value}; it must be {limit}."
        zh: "{run} 的保存温度为 {value}，要求 {limit}。"
      span:
        en: "The range of temperatures recorded for {run} lies outside the limit of {limit}."
        zh: "{run} 所记录的保存温度范围不符合 {limit} 的要求。"
    action:
      en: "Sample again, or report the results as possibly low."
      zh: 重新采样，或在报告中注明结果可能偏低。

  storage.ph:
    title: {en: Preservation pH, zh: 水样 pH}
    measure: storage_ph
    effect: loss
    core: false
    message:
      default:
        en: "{run} had pH {value}; it must be {limit}."
        zh: "{run} 的 pH 为 {value}，要求 {limit}。"
      span:
        en: "The range of pH recorded for {run} lies outside the limit of {limit}."
        zh: "{run} 所记录的 pH 范围不符合 {limit} 的要求。"
    action:
      en: "Sample again, or report the results as possibly low."
      zh: 重新采样，或在报告中注明结果可能偏低。

  canister.pressure:
    title: {en: Canister pressure, zh: 罐压力}
    measure: canister_pressure
    effect: reanalyse
    excuses: [rerun]
    core: false
    message:
      default:
        en: "{run} arrived at {arrival} kPa and was analysed at {value}; it must be {limit}."
        zh: "{run} 的初始罐压为 {arrival} kPa，分析时为 {value}，要求 {limit}。"
      fell:
        en: "{run} is recorded as pressurised from {arrival} kPa down to {pressure} kPa."
        zh: "{run} 加压后的罐压 {pressure} kPa 低于加压前的 {arrival} kPa。"
    action:
      default:
        en: "Pressurise the canister, record both pressures, and reanalyse."
        zh: 对采样罐加压，记录加压前后的压力，并重新分析。
      fell:
        en: "Check whether the two pressures are swapped, or the canister leaks."
        zh: 请核对两个罐压是否填反，或采样罐是否漏气。
    case_names: {raised: {en: raised, zh: 加压后}, fell: {en: change on pressurising, zh: 加压前后}}
    cases: {fell: {where: {rise: {lt: 0 kPa}}, value: rise, limit: {ge: 0 kPa}, severity: error}}

  canister.inertness:
    title: {en: Canister inertness, zh: 采样罐惰性检查}
    measure: qc_recovery
    effect: recovery
    excuses: [cleaned_again, unreported]
    core: false
    where: {type: canister_check, role: target}
    message:
      en: "{run}: {value} of the {compound} was found after standing in the canister; it must be {limit}."
      zh: "{run}：{compound} 在采样罐中静置后的测定值为配制浓度的 {value}，要求 {limit}。"
    action:
      en: Take the canisters of that lot out of use until they pass, and sample again for this compound.
      zh: 该批采样罐检查合格前应停止使用，并就该化合物重新采样。

  canister.checks:
    title: {en: Inertness check frequency, zh: 采样罐惰性检查频次}
    measure: batch_qc
    value: canister_checks
    effect: caution
    severity: warning
    core: false
    message:
      en: "{batch} has {value} inertness checks for {samples} samples; it needs {limit}."
      zh: "{batch}有 {samples} 个样品、{value} 个采样罐惰性检查，要求 {limit}。"
    action:
      en: Add the checks from the canisters' records to the input.
      zh: 请将采样罐记录中的惰性检查数据补入。
    reading:
      en: >-
        Inertness checks are often filed elsewhere, so an input with none is not evaluated on them,
        and too few is a warning.
      zh: 惰性检查常另行存档，输入中完全没有时不判定，数量不足时给出警告。

  sample.amount:
    title: {en: Amount taken, zh: 进样体积}
    measure: sample_amount
    effect: caution
    excuses: [rerun]
    severity: warning
    core: false
    message:
      en: "{run} took {value}; the method's range is {limit}."
      zh: "{run} 的进样体积为 {value}，方法规定 {limit}。"
    action:
      en: "Check the entry, or dilute so that the amount is within range."
      zh: 核对记录，或通过稀释使进样体积处于规定范围内。

  extract.procedure:
    title: {en: High-level procedure, zh: 高含量样品分析步骤}
    says:
      "≥1": {en: each step that the standard sets for extracts is taken, zh: 高含量样品应按规定步骤分析}
    measure: extract_procedure
    effect: caution
    severity: warning
    core: false
    limit: {ge: "1"}
    message:
      default:
        en: "{batch} has extracts but no laboratory blank made as an extract."
        zh: "{batch}有高含量试样，但没有高含量空白试样。"
      low-level rerun:
        en: "{run} shows nothing as an extract, and has no low-level run."
        zh: "{run} 按高含量方法未检出，且没有按低含量方法重新分析。"
    action:
      default:
        en: "Run an extract blank, and give its aliquot in the runs table."
        zh: 补做高含量空白试样，并在记录中注明其提取液进样体积。
      low-level rerun:
        en: Reanalyse the sample by the low-level method.
        zh: 采用低含量方法重新分析该样品。
    case_names: {low-level rerun: {en: low-level rerun, zh: 低含量方法复测}}

measures:
  holding_time:
    formula:
      en: >-
        analyzed_at − collected_at. For an extract: extracted_at − collected_at, then analyzed_at −
        extracted_at.
      zh: 分析时间 − 采样时间。高含量试样分两段：提取时间 − 采样时间，分析时间 − 提取时间。
    reading:
      en: >-
        A date with no time is its first moment; where a later one would pass, the sample is not
        evaluated. A span of days is judged only where all its days agree. A duplicate or rerun with
        no collected_at takes its parent's.
      zh: 只有日期时按当天 0 时计；若按当天较晚时刻计可满足要求，则不判定。只给出日期范围时，仅当范围内各天的结论相同才判定。平行样或复测未填采样时间时取原样的。
    needs: [runs.collected_at, runs.analyzed_at]
    quantities:
      days: {unit: d, name: {en: time held, zh: 保存时间}}
      days_to_leaching: {unit: d, name: {en: time held until leaching, zh: 浸出前的保存时间}}
      ph: {name: {en: pH, zh: pH}}
    keys: {stage: [sample, extract], container: [canister, bag]}
    cell: runs.collected_at
    deadline: true

  storage_temperature:
    formula: {en: The value as stated., zh: 取所填数值。}
    needs: [runs.storage_temperature]
    quantities: {temperature: {unit: °C, name: {en: temperature, zh: 温度}}}
    cell: runs.storage_temperature

  storage_ph:
    formula: {en: The value as stated., zh: 取所填数值。}
    needs: [runs.ph]
    quantities: {ph: {name: {en: pH, zh: pH}}}
    cell: runs.ph

  canister_pressure:
    formula:
      en: "pressure_after where given, else pressure_before; arrival is pressure_before."
      zh: 有稀释后罐压时取之，否则取稀释前罐压；初始罐压即稀释前罐压。
    reading:
      en: >-
        Pressures are absolute. A low canister must be raised above the threshold; falling short of
        the pressure that the text names is a warning. A pressure that falls on pressurising is an
        error.
      zh: 压力均为绝对压力。罐压过低时必须加压至阈值以上；未达到标准所述的加压目标时给出警告。加压后罐压反而下降的为不符合。
    needs: [runs.pressure_before, runs.pressure_after, runs.container]
    quantities:
      pressure: {unit: kPa, name: {en: pressure, zh: 罐压}}
      arrival: {unit: kPa, name: {en: pressure on arrival, zh: 初始罐压}}
      rise: {unit: kPa, name: {en: rise in pressure, zh: 罐压增量}}
    cell: runs.pressure_before

  sample_amount:
    formula:
      en: "The aliquot of a soil extract, or the volume of a gas, where stated."
      zh: 土壤取提取液进样体积，气体取进样体积；未填写时不判定。
    needs: []
    per_sample: true
    quantities: {amount: {unit: mL, name: {en: amount, zh: 数值}}}
    cell: runs.volume

  extract_procedure:
    formula:
      en: >-
        The batch's laboratory blanks that have an aliquot; the low-level runs of an extract that
        showed nothing.
      zh: 该批中填有提取液进样体积的实验室空白个数；高含量方法未检出的样品是否有低含量测定。
    needs: [runs.aliquot, runs.parent]
    quantities: {count: {name: {en: number, zh: 个数}}}
    keys: {step: [blank, low-level rerun]}
    cell: runs.aliquot

gaps:
  collected_at:
    en: "no time of collection: fill runs.collected_at"
    zh: 缺少采样时间：请填写记录中的“采样时间”
  extracted_at:
    en: "past the sample's limit unless it was extracted in time: fill runs.extracted_at"
    zh: 若未按期提取则已超过保存期限：请填写记录中的“提取时间”
  day_in_span:
    en: "only a span of days is given, and some of them are too late: give each sample's own dates"
    zh: 只给出了日期范围，其中有的日期已超出保存期限：请注明每个样品的采样和分析日期
  time_of_day:
    en: >-
      the time of day decides, and there is only a date: add it to runs.collected_at, extracted_at
      or analyzed_at
    zh: 只有日期，而是否超期取决于具体时刻：请在“采样时间”“提取时间”或“分析时间”中补充时刻
  chronology:
    en: "the times are out of order: correct runs.collected_at, extracted_at or analyzed_at"
    zh: 时间先后颠倒：请核对采样时间、提取时间和分析时间
  storage_temperature: {en: fill runs.storage_temperature, zh: 请填写记录中的“保存温度”}
  span_across_limit:
    en: "the range that is recorded lies partly outside the limit: give the value that was measured"
    zh: 所记录的范围有一部分超出要求：请填写实测值
  ph: {en: fill runs.ph, zh: 请填写记录中的“pH”}
  pressure_before: {en: fill runs.pressure_before, zh: 请填写记录中的“稀释前罐压”}

asks:
  day_in_span:
    en: the dates on which each sample was taken and analysed, in place of a span of days
    zh: 每个样品各自的采样日期和分析日期（报告中只给出了日期范围）
  holding:
    en: the sampling and custody records, with when each sample was taken and analysed
    zh: 采样和样品交接记录，注明各样品的采样时间和分析时间
  collected_at:
    en: the sampling and custody records, with when each sample was taken and analysed
    zh: 采样和样品交接记录，注明各样品的采样时间和分析时间
