# Calibration checks. The SQL is in compliance/measures/checks/, and README.md has the keys.
rules:
  ccv.frequency:
    title: {en: Calibration check frequency, zh: 连续校准频次}
    measure: ccv_frequency
    effect: reanalyse
    excuses: [rerun]
    where: {per: sample}
    message:
      default:
        en: "{run} ran {value} after the last calibration check, {other_run}; the limit is {limit}."
        zh: "{run} 距上一次连续校准 {other_run} 已 {value}，要求 {limit}。"
      none:
        en: "{run} has no calibration check between its curve and itself."
        zh: "{run} 与其校准曲线之间没有连续校准。"
      curve:
        en: "{run} has no calibration check between its curve and itself. The curve ended {curve_age} h before it."
        zh: "{run} 与其校准曲线之间没有连续校准，距曲线最后一个浓度点已 {curve_age} h。"
      batch:
        en: >-
          {batch} has {value} calibration checks on its samples' instrument since their curve; it
          needs {limit}.
        zh: "{batch}在样品所用仪器上、所用曲线之后有 {value} 个连续校准，要求 {limit}。"
      other_curve:
        en: "{subject}: the calibration check was quantified with another curve than the samples."
        zh: "{subject}：连续校准所用的曲线与样品所用的曲线不同。"
    action:
      default:
        en: >-
          Add the check to the input if one was run. Otherwise run one and reanalyse these samples.
        zh: 如已做过连续校准，请补入数据；否则应先做连续校准，再重新分析这些样品。
      other_curve:
        en: "Name the check's curve in runs.curve, or check the samples' curve too."
        zh: 请在“曲线编号”列注明连续校准所用的曲线，或对样品所用的曲线也做连续校准。
    case_names: {fresh curve: {en: fresh curve, zh: 新绘制曲线之后}}

  ccv.spacing:
    title: {en: Samples between checks, zh: 连续校准之间的样品数}
    measure: ccv_spacing
    effect: reanalyse
    excuses: [rerun]
    message:
      en: "{run} is sample number {value} since the last calibration check or curve; the limit is {limit}."
      zh: "{run} 是上一次连续校准或校准曲线之后的第 {value} 个样品，要求 {limit}。"
    action:
      en: Add the check to the input if one was run. Otherwise run one and reanalyse these samples.
      zh: 如已做过连续校准，请补入数据；否则应先做连续校准，再重新分析这些样品。

  ccv.recovery:
    title: {en: Calibration check recovery, zh: 连续校准测定值}
    measure: qc_recovery
    effect: recovery
    excuses: [redone, unreported, rerun]
    where: {type: ccv}
    message:
      default:
        en: "{run}: {compound} is {value} of its concentration; it must be {limit}."
        zh: "{run}：{compound} 测定值为加入浓度的 {value}，要求 {limit}。"
      second failure:
        en: "{run}: {compound} is {value} of its concentration; it must be {limit}. The check before it failed too."
        zh: "{run}：{compound} 测定值为加入浓度的 {value}，要求 {limit}。其前一次连续校准也不合格。"
    action:
      default:
        en: >-
          Correct the cause and repeat the check once, or calibrate again. Then reanalyse the samples,
          field blanks and trip blanks that it served.
        zh: 采取校正措施后重做一次连续校准，仍不合格则重新绘制校准曲线，然后重新分析相关的样品、全程序空白和运输空白。
      second failure:
        en: "Calibrate again, then reanalyse the samples, field blanks and trip blanks that it served."
        zh: 应重新绘制校准曲线，然后重新分析相关的样品、全程序空白和运输空白。
    case_names: {lost: {en: more than half lost, zh: 损失超过一半}}

  ccv.surrogates:
    title: {en: Check's surrogates, zh: 连续校准替代物}
    measure: qc_recovery
    effect: none
    excuses: [redone]
    core: false
    where: {type: ccv, role: surrogate}
    message:
      en: "{run}: the surrogate {compound} is {value} of its concentration; it must be {limit}."
      zh: "{run}：替代物 {compound} 测定值为加入浓度的 {value}，要求 {limit}。"
    action:
      en: Check the surrogate's solution, and read its recoveries in the samples with this in mind.
      zh: 检查替代物溶液，并在评价样品的替代物回收率时予以考虑。

  ccv.istd-area:
    title: {en: Check's internal std. area, zh: 连续校准内标峰面积}
    measure: ccv_istd
    effect: reanalyse
    excuses: [redone, rerun]
    message:
      middle level:
        en: >-
          {run}: the area of {compound} is {value} of the curve's middle level; it must be {limit}.
        zh: "{run}：内标 {compound} 峰面积为曲线中间点的 {value}，要求 {limit}。"
      curve mean:
        en: "{run}: the area of {compound} is {value} of the curve's mean; it must be {limit}."
        zh: "{run}：内标 {compound} 峰面积为曲线平均值的 {value}，要求 {limit}。"
      previous check:
        en: "{run}: the area of {compound} is {value} of the previous check's; it must be {limit}."
        zh: "{run}：内标 {compound} 峰面积为上一次连续校准的 {value}，要求 {limit}。"
    action:
      en: >-
        Look for a leak, a change of flow or a bad addition of internal standard; repeat the check
        and reanalyse.
      zh: 检查是否漏气、流量变化或内标加入有误，重做连续校准并重新分析样品。
    case_names: {previous check: {en: previous check, zh: 与上一次连续校准比较}}

  ccv.istd-rt:
    title: {en: Check's internal std. time, zh: 连续校准内标保留时间}
    measure: ccv_istd
    value: rt_shift
    effect: reanalyse
    excuses: [redone, rerun]
    message:
      en: "{run}: {compound} is {value} from its time in the curve; the limit is {limit}."
      zh: "{run}：内标 {compound} 保留时间与校准曲线相差 {value}，要求 {limit}。"
    action:
      en: >-
        Look for a leak, a change of flow or a bad addition of internal standard; repeat the check
        and reanalyse.
      zh: 检查是否漏气、流量变化或内标加入有误，重做连续校准并重新分析样品。

  ccv.level:
    title: {en: Calibration check level, zh: 连续校准浓度点}
    measure: ccv_level
    effect: none
    always: true
    limit: {ge: lowest, le: highest}
    message:
      en: "{run}: {compound} is at {value}; on this curve a check must be at {limit}."
      zh: "{run}：{compound} 浓度为 {value}，按该曲线的浓度点，连续校准的浓度要求 {limit}。"
    action:
      en: Check the calibration near the middle of the curve.
      zh: 应使用曲线中间浓度附近的标准样品进行连续校准。

  icv.frequency:
    title: {en: Second-source check of the curve, zh: 第二来源核查频次}
    measure: icv_frequency
    effect: none
    core: false
    limit: {ge: "1"}
    says:
      "≥1": {en: each curve is checked before its samples, zh: 每条曲线在分析样品之前均应核查}
    message:
      en: "The curve from {first_run} was not checked against a second source before its samples."
      zh: "自 {first_run} 起的校准曲线在分析样品之前未做第二来源核查。"
    action:
      en: Add the check to the input if one was run. Otherwise run one from another supplier or lot.
      zh: 如已做过，请补入数据；否则应使用其他厂家或批号的标准物质核查。

  icv.recovery:
    title: {en: Second-source check recovery, zh: 第二来源核查测定值}
    measure: qc_recovery
    effect: recovery
    excuses: [redone, unreported, rerun]
    core: false
    where: {type: icv, role: target}
    message:
      en: "{run}: {compound} is {value} of its concentration; it must be {limit}."
      zh: "{run}：{compound} 测定值为加入浓度的 {value}，要求 {limit}。"
    action:
      en: Check both standards and calibrate again, or report this compound's results as estimates.
      zh: 核对两种来源的标准物质并重新绘制校准曲线，或注明该化合物的结果为估计值。

measures:
  icv_frequency:
    formula:
      en: The number of runs of type icv between a curve and its first sample.
      zh: 校准曲线与其第一个样品之间第二来源核查的个数。
    needs: [runs.type]
    quantities: {count: {name: {en: number, zh: 个数}}}
    about: curve
    cell: runs.run

  ccv_frequency:
    formula:
      en: >-
        Hours since the latest check on the sample's instrument, or the number of checks in the
        batch.
      zh: 距同一仪器上最近一次连续校准的小时数，或该批连续校准的个数。
    reading:
      en: >-
        A check serves only on its own instrument, and not if it was made before the sample's curve;
        one quantified with another curve is a warning. A check that failed still counts, since it
        has a finding of its own. One that was injected before the sample was collected, and more
        than {working_day} before it was analysed, does not serve it. Nor does one that ran more than
        {late_qc} after its batch's last sample. With dates and no times, the
        limit is judged wherever the dates settle it. An input with no areas is a report: a kind of
        QC that it does not show at all is not evaluated.
      zh: "连续校准只对同一仪器有效，早于样品所用曲线的无效；用其他曲线定量的给出警告。不合格的连续校准仍计入频次，其不合格另行报告。在采样之前、且早于样品分析 {working_day} 以上进样的，不用于该样品；晚于该批最后一个样品 {late_qc} 以上的同样如此。只有日期没有时刻时，凭日期即可确定的予以判定。没有峰面积的数据视为报告：其中完全没有出现的质控类型不判定。"
    needs: [runs.type, runs.analyzed_at, runs.batch]
    quantities:
      hours: {unit: h, name: {en: interval, zh: 间隔}}
      count: {name: {en: number, zh: 个数}}
      samples: {name: {en: samples, zh: 个样品}}
      since_standard:
        unit: h
        name: {en: time since a check or the curve, zh: 距连续校准或曲线末点的时间}
      curve_age: {unit: h, name: {en: age of the curve, zh: 距曲线的时间}}
    keys: {per: [sample, batch]}
    cell: runs.analyzed_at

  ccv_spacing:
    formula:
      en: The sample's place among those since the latest check or curve on its instrument.
      zh: 该样品是同一仪器上最近一次连续校准或校准曲线之后的第几个样品。
    reading:
      en: >-
        Only runs of type sample are counted. Where the input gives no order, a batch's samples are
        taken to be spread evenly over its checks.
      zh: 只计类型为“样品”的进样。输入数据没有进样顺序时，按该批样品平均分配于各次连续校准计。
    needs: [runs.type, runs.analyzed_at]
    quantities: {place: {name: {en: samples since a check or the curve, zh: 连续校准或曲线之后的样品数}}}
    cell: runs.run

  qc_recovery:
    formula: {en: 100 × concentration found / nominal., zh: 100 × 测定浓度 / 加入浓度。}
    reading:
      en: >-
        The concentration comes from the area where there is a curve, else from measured, else from
        result; with none of them, the recovery or relative error is judged as stated. No peak is 0
        %. A compound that the samples report and the run lacks is not evaluated, as is one whose
        internal standard is missing. A sitting is one instrument's runs from a tune, or a pause of
        more than {working_day}, to the next. A check serves the samples after it, and one that closes
        a sitting also those since the last check. A check or spike that opens a sitting says nothing
        about earlier samples, unless their batch has no other and the standard asks for only one in
        each batch.
      zh: 有曲线时由峰面积计算浓度，否则取测定浓度，再否则取报告结果；均没有时按填报的回收率或相对误差判定。没有色谱峰为 0%。样品报告而该质控样缺少的化合物，以及内标缺失的化合物，不判定。同一仪器从一次仪器性能检查或 {working_day} 以上的停机起、到下一次为止的进样，为一个分析时段。连续校准对应其后的样品，时段末尾的还对应上一次连续校准以来的样品。时段开头的连续校准或加标样不涉及此前的样品，但该批没有别的、且标准只要求每批一个的除外。
    needs: [results.area, results.measured, results.nominal, runs.level, results.recovery]
    quantities: {recovery: {unit: "%", name: {en: recovery, zh: 回收率}}}
    cell: results.basis
    summary: {table: spikes}
    chart: run_type
    claims: results

  ccv_level:
    formula:
      en: "The check's nominal, beside the curve's lowest, middle and highest levels."
      zh: 连续校准的配制浓度与曲线最低点、中间点、最高点比较。
    reading:
      en: >-
        A check outside its curve's range is always a warning. Where the text asks for a level near
        the middle, any level strictly between the ends is accepted. Where it asks for the middle
        level itself and the curve has an even number, either of the two is accepted.
      zh: 连续校准的浓度超出曲线范围时一律给出警告。标准要求使用中间附近浓度点的，凡在两端点之间（不含端点）均予接受；要求使用中间浓度点而点数为偶数的，居中两点均可。
    needs: [results.nominal, runs.level]
    quantities:
      level: {unit: working, name: {en: level, zh: 浓度}}
      lowest: {unit: working, name: {en: the lowest level, zh: 最低点}}
      middle: {unit: working, name: {en: the middle level, zh: 中间点}}
      highest: {unit: working, name: {en: the top level, zh: 最高点}}
    cell: results.nominal

  ccv_istd:
    formula:
      en: 100 × area / reference area; |time − reference time|.
      zh: 100 × 峰面积 / 参照峰面积；|保留时间 − 参照保留时间|。
    reading:
      en: "Of an even number of levels, the middle one is the lower of the two."
      zh: 浓度点数为偶数时，中间点取居中两点中较低的一个。
    needs: [results.area, results.rt]
    quantities:
      area_ratio: {unit: "%", name: {en: area ratio, zh: 峰面积比}}
      rt_shift: {unit: s, name: {en: shift in retention time, zh: 保留时间偏差}}
    keys: {reference: [middle level, curve mean, previous check]}
    cell: {area_ratio: results.area, rt_shift: results.rt}
    merge: true
    summary: {table: istds}

asks:
  ccv:
    en: the calibration checks, with their times, recoveries and internal standards' areas and retention times
    zh: 连续校准记录，含分析时间、各化合物的测定结果及内标的峰面积和保留时间
