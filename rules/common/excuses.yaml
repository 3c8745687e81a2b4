# Why a failure is only a warning. A rule names those that it allows, and each of them is a query in
# compliance/measures/excuses/, which is given the `outcomes` of the rule itself or of another.
# The rest are given by a measure's own rows.
excuses:
  redone:
    reading:
      en: >-
        A tune, curve or check that failed and was done again before it served anything is a
        warning.
      zh: 不合格的仪器性能检查、校准曲线或连续校准，如在使用之前已重做，只给出警告。
    because: {en: It was done again before it served any sample., zh: 在用于样品之前已重做。}
    action:
      en: Keep it on record with the reason for redoing it.
      zh: 保留该记录，并注明重做的原因。
  rerun:
    outcomes: {outcomes: own}
    reading:
      en: "With a rerun that passes this rule, the original is a warning."
      zh: 复测满足本规则时，原样只给出警告。
    because: {en: A rerun passes., zh: 复测合格。}
    action: {en: Report the rerun's results., zh: 报告复测的结果。}
  matrix_effect:
    outcomes: {outcomes: own, spike_outcomes: spike.recovery}
    reading:
      en: >-
        If the rerun fails too, it is a matrix effect: warnings where the batch has a passing blank
        spike, else errors.
      zh: 复测仍不合格时视为基体效应：该批有合格的空白加标则给出警告，否则为错误。
    because:
      en: "The sample fails on both runs while the blank spike passes: a matrix effect."
      zh: 原样与复测均不合格，而空白加标合格，说明存在基体效应。
    action: {en: State the matrix effect in the report., zh: 在报告中注明存在基体效应。}
  extract_rerun:
    reading:
      en: "With a rerun from an extract, the original is a warning."
      zh: 已按高含量方法复测时，原样只给出警告。
    because: {en: It was analysed again from an extract., zh: 已按高含量方法重新分析。}
    action:
      en: Report the extract's result for this compound.
      zh: 该化合物应报告高含量方法的结果。
  other_window:
    outcomes: {outcomes: own}
    reading:
      en: Failing one case while passing another is a warning.
      zh: 不满足一种情形而满足另一种情形时，只给出警告。
    because: {en: It is inside the standard's other window., zh: 但满足标准规定的另一范围。}
    action: {en: Watch the instrument's sensitivity., zh: 注意仪器灵敏度的变化。}
  one_non_detect:
    because:
      en: "One is a non-detect, counted as half its MDL."
      zh: 其中一个未检出，按检出限的一半计。
    action: {en: Review the peak in both runs., zh: 复核两次测定的色谱峰。}
  general_format:
    because: {en: A spreadsheet may have dropped trailing zeros., zh: 末尾的 0 可能被电子表格省略。}
    action:
      en: >-
        Give the cell a number format, or enter it as text, so that it shows the digits reported.
      zh: 请为单元格设置小数位数或改为文本，使其显示与报告一致的位数。
