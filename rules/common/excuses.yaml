# Reasons why a failure is only a warning. A rule names those that it allows, and each is a query in
# compliance/measures/excuses/.
# A query is given the `outcomes` of the rule itself or of another rule. With `of_doubts` it is given the failures and
# gaps of all rules instead, and can also clear gaps.
# A finding that is excused by one with `reaches_none` puts no sample in doubt.
# An excuse with no `reading` has no query: a measure's own rows name it.
excuses:
  redone:
    reading:
      en: >-
        A tune, curve or check that failed and was done again before it served a sample, a field
        blank or a trip blank is a warning, also where that took days. A closing check can be redone
        only in its own sitting, and a check that is the only one of its samples not at all. A check
        may be redone once: a second failure in a row is an error for the samples that it closes,
        and for all later ones until there is a new curve.
      zh: 不合格的仪器性能检查、校准曲线或连续校准，如在用于样品、全程序空白或运输空白之前已重做（即使历时数日），只给出警告。分析时段末尾的连续校准只能在本时段内重做；它是相应样品唯一的连续校准时不适用。连续校准只可重做一次：连续第二次不合格即为不符合项，涉及由它收尾的样品，以及重新绘制校准曲线之前的所有后续样品。
    because: {en: It was done again before it served any sample., zh: 在用于样品之前已重做。}
    action:
      en: Keep it on record with the reason for redoing it.
      zh: 保留该记录，并注明重做的原因。
  redone_without_curve:
    reading:
      en: >-
        The standard asks for a new curve as soon as a check fails. Where the check was only redone,
        before any sample, the warning says so.
      zh: 标准要求连续校准不合格时即重新绘制校准曲线。仅在分析样品之前重做了连续校准的，在警告中予以说明。
    because:
      en: "It was done again, but the standard asks for a new curve as soon as a check fails."
      zh: 虽已重做，但标准要求连续校准不合格时即应重新绘制校准曲线。
    action:
      en: "Calibrate again, or record why the repeated check was accepted."
      zh: 请重新绘制校准曲线，或记录接受重做结果的理由。
  cleaned_again:
    outcomes: {own: own}
    reaches_none: true
    reading:
      en: >-
        A canister that fails, is cleaned again and passes before its batch is collected is a
        warning. The second test must be of a later sitting or date, or name the first as its parent.
      zh: 不合格的采样罐，如在该批采样之前已重新清洗且检验合格，只给出警告。第二次检验须在其后的分析时段或日期进行，或注明第一次为其原样。
    because:
      en: The canisters were cleaned again and passed before the sampling.
      zh: 采样之前已重新清洗且检验合格。
    action: {en: Keep both tests in the cleaning records., zh: 请在清洗记录中保留两次检验的结果。}
  rerun:
    of_doubts: true
    reading:
      en: >-
        A finding whose every result was superseded by a later rerun that passes this rule is a
        warning. A rerun supersedes only the compounds that it reports, and its non-detect does not
        supersede a detect below its own raised limit. A field or trip blank that ran under a failed
        check or tune must be analysed again too.
      zh: 所涉及的结果全部已被其后满足本规则的复测取代时，只给出警告。复测只取代它所报告的化合物；复测的检出限升高时，其未检出不取代低于该限值的检出结果。在不合格的连续校准或仪器性能检查之后分析的全程序空白或运输空白，也应重新分析。
    because: {en: The final results come from a run that passes., zh: 最终结果取自合格的进样。}
    action:
      en: "Report the final results, and keep this run on record."
      zh: 报告最终结果，并保留本次进样的记录。
  spike_repeated:
    outcomes: {own: own}
    reaches_none: true
    reading:
      en: >-
        A matrix spike that fails is a warning if its last repeat passes. A repeat is a rerun of the
        spike, or a later matrix spike of the same sample with the same amount added.
      zh: 不合格的基体加标，如最后一次重做合格，只给出警告。重做指该加标样的复测，或其后对同一样品以相同加标量所做的基体加标。
    because: {en: "The spike was repeated, and passed.", zh: 已重做加标且合格。}
    action:
      en: Keep it on record with the reason for redoing it.
      zh: 保留该记录，并注明重做的原因。
  matrix_effect:
    outcomes: {own: own, spikes: spike.recovery}
    reading:
      en: >-
        If the rerun fails too, it is a matrix effect: warnings where the batch has a passing blank
        spike, else errors.
      zh: 复测仍不合格时视为基体效应：该批有合格的空白加标则给出警告，否则为不符合项。
    because:
      en: "The sample fails on both runs while the blank spike passes: a matrix effect."
      zh: 原样与复测均不合格，而空白加标合格，说明存在基体效应。
    action: {en: State the matrix effect in the report., zh: 在报告中注明存在基体效应。}
  extract_rerun:
    reading:
      en: A result that was superseded by that of an extract is a warning.
      zh: 已被高含量方法的结果取代时，只给出警告。
    because: {en: It was analysed again from an extract., zh: 已按高含量方法重新分析。}
    action:
      en: Report the extract's result for this compound.
      zh: 该化合物应报告高含量方法的结果。
  other_window:
    outcomes: {own: own}
    reading:
      en: Failing one case while passing another is a warning.
      zh: 不满足一种情形而满足另一种情形时，只给出警告。
    because: {en: It is inside the standard's other window., zh: 但满足标准规定的另一范围。}
    action: {en: Watch the instrument's sensitivity., zh: 注意仪器灵敏度的变化。}
  one_non_detect:
    because: {en: The detect is below the LOQ., zh: 检出值低于测定下限。}
    action: {en: Review the peak in both runs., zh: 复核两次测定的色谱峰。}
  rounded_amounts:
    because:
      en: The stated figure is within the range, and the rounding of the amounts may explain the difference.
      zh: 填报值在范围之内，差异可能来自原始数值的修约。
    action: {en: Ask for the amounts before rounding., zh: 请向实验室索取修约前的数值。}
  general_format:
    because: {en: A spreadsheet may have dropped trailing zeros., zh: 末尾的 0 可能被电子表格省略。}
    action:
      en: >-
        Give the cell a number format, or enter it as text, so that it shows the digits reported.
      zh: 请为单元格设置小数位数或改为文本，使其显示与报告一致的位数。
  redone_clean:
    outcomes: {own: own}
    reaches_none: true
    reading:
      en: >-
        A laboratory blank or an opening blank spike that failed, and passed when it was redone
        before any sample, is a warning. A weaker blank is no repeat, nor is a spike at another
        level. A closing blank is excused so only where it follows straight on a sample above the
        curve, and is redone in the same sitting.
      zh: 不合格的实验室空白或分析时段开头的空白加标，如在分析样品之前已重做且合格，只给出警告。检出限更高的空白和其他浓度的加标样不算重做。时段末尾的空白，只有紧接在超出曲线范围的样品之后、且在本时段内重做的才适用。
    because: {en: "It was done again, and passed, before any sample.", zh: 在分析样品之前已重做且合格。}
    action:
      en: Keep it on record with the reason for redoing it.
      zh: 保留该记录，并注明重做的原因。
  unreported:
    of_doubts: true
    reaches_none: true
    reading:
      en: >-
        A failure on a target that no sample of the batch reports is a warning, unless the standard
        demands every target or sums them, or the input has no samples.
      zh: 该批样品均未报告的目标物不合格时只给出警告；标准要求报告全部目标物或计算总量，或数据中没有样品时除外。
    because: {en: No sample reports this compound., zh: 样品均未报告该化合物。}
    action: {en: Correct it before this compound is reported., zh: 报告该化合物之前应先予以纠正。}
  unidentified:
    outcomes: {by_time: identity.rt, by_ions: identity.ions}
    reading:
      en: >-
        A peak that fails identification and is reported as not detected is right, with a warning.
      zh: 定性不合格而报告为未检出的色谱峰，报告无误，只给出警告。
    because:
      en: "The peak fails identification, so that is right."
      zh: 该色谱峰定性不合格，故报告无误。
    action: {en: Keep the reason for rejecting the peak on record., zh: 请记录否定该色谱峰的依据。}
  reported_nd:
    because: {en: It is rightly reported as not detected., zh: 已报告为未检出，报告无误。}
    action: {en: Keep the reason for rejecting the peak on record., zh: 请记录否定该色谱峰的依据。}
  near_limit:
    because: {en: That is close to the limit., zh: 该值接近所注限值。}
    action:
      en: "Review the peak, and report the number if it is the compound."
      zh: 请复核该色谱峰；确为目标物的应报出数值。
  after_curve:
    of_doubts: true
    reading:
      en: "A tune that follows the curve is not required, so one that fails is a warning."
      zh: 校准曲线之后的仪器性能检查并非必需，不合格时只给出警告。
    because:
      en: Only the tune before the curve is required.
      zh: 标准只要求校准曲线之前的检查合格。
    action:
      en: "Look at the instrument. If it is retuned, calibrate again."
      zh: 请检查仪器状态；如重新调整了质谱参数，应重新绘制校准曲线。
  within_share:
    reading:
      en: >-
        A compound that fails is a warning, and its results are estimates. Once more than the share
        that may fail do so in one curve or run, all of them are errors. The share is of the targets
        that the samples report, or of all targets where there are no samples.
      zh: 个别化合物不合格时给出警告，其结果为估计值；同一曲线或同一进样中不合格的化合物超过允许比例时，均为不符合项。该比例按样品所报告的目标物计，没有样品时按全部目标物计。
    because:
      en: "Failing: {failing} of {counted} targets, within the {may_fail} % that may."
      zh: "{counted} 种目标物中有 {failing} 种不合格，未超过允许的 {may_fail}%。"
    otherwise:
      en: "Failing: {failing} of {counted} targets, more than the {may_fail} % that may."
      zh: "{counted} 种目标物中有 {failing} 种不合格，超过允许的 {may_fail}%。"
    action:
      en: "Report this compound's results as estimates, or correct the cause and reanalyse."
      zh: 该化合物的结果应注明为估计值，或采取校正措施后重新分析。
  absent:
    reading:
      en: A batch that lacks the data gets one warning.
      zh: 缺少所需数据时，每批给出一条警告。
    message:
      en: "{batch} is not judged on “{title}”: {gap}."
      zh: "{batch}的“{title}”未判定。{gap}。"
    action:
      en: "Add it to the input, or say in the report that it is missing."
      zh: 请补入数据，或在报告中说明缺少该项。
  too_old:
    reading:
      en: A failure in a run that came too early or too late to serve any sample of its batch is a warning.
      zh: 因进样过早或过晚而不用于该批任何样品的质控样不合格时，只给出警告。
    because:
      en: It came too early or too late to serve any of these samples.
      zh: 该质控样进样过早或过晚，不用于这些样品。
    action: {en: File it with the batch that it was made for., zh: 请将其归入所对应的批次。}
