output_is_input:
  en: this file is an input, and inputs are never changed. Choose another output name.
  zh: 该文件是输入文件，输入文件不会被改动。请换一个输出文件名。
output_locked:
  en: cannot be written ({cause}). If it is open in Excel or WPS, close it and run again.
  zh: 无法写入（{cause}）。如果文件已在 Excel 或 WPS 中打开，请关闭后重试。
unwritable: {en: "cannot be written ({cause}).", zh: "无法写入（{cause}）。"}
unknown_extension:
  en: "its extension names no format. Use one of {choices}, or give --format."
  zh: "无法由扩展名确定格式。请使用 {choices} 之一，或指定 --format。"
nothing: {en: (none), zh: （无）}

verdict_pass: {en: PASS, zh: 合格}
verdict_fail: {en: FAIL, zh: 不合格}
verdict_incomplete: {en: INCOMPLETE, zh: 数据不全}
verdict_unreadable: {en: UNREADABLE, zh: 无法读取}
means_pass: {en: Every core rule was evaluated., zh: 核心核查项均已判定。}
means_fail: {en: The data do not meet the standard., zh: 数据不符合标准要求。}
means_fail_and_unread:
  en: The data do not meet the standard. The check is incomplete too, since part of the input was not read.
  zh: 数据不符合标准要求。另有内容未读取，本次核查不完整。
means_incomplete:
  en: Data that a core rule needs is missing. This is not a pass.
  zh: 核心核查项所需的数据不全，不能视为合格。
means_unread:
  en: Part of the input was not read. This is not a pass.
  zh: 输入中有内容未读取，不能视为合格。
means_incomplete_and_unread:
  en: Part of the input was not read, and data that a core rule needs is missing. This is not a pass.
  zh: 输入中有内容未读取，核心核查项所需的数据也不全，不能视为合格。
unread:
  en: "Not read, and so not checked: {cells} in {places}."
  zh: "有 {places}内容未读取（共 {cells}），因此未予核查。"
not_read: {en: not read, zh: 未读取}
may_be: {en: "It may be: {choices}", zh: "可能是：{choices}"}
status_pass: {en: pass, zh: 合格}
status_fail: {en: fail, zh: 不合格}
status_warn: {en: warning, zh: 警告}
status_not_evaluated: &not_evaluated {en: not evaluated, zh: 未判定}
status_observed: {en: not judged, zh: 不作评价}
not_evaluated: *not_evaluated
not_applicable: {en: "not applicable: nothing to judge", zh: 不适用：没有可判定的数据}
unknown_clause: {en: clause unknown, zh: 条款号未知}
no_clause: {en: "no clause", zh: 附加核查项}
error: {en: error, zh: 不符合项}
warning: {en: warning, zh: 警告}
waived: {en: waived, zh: 审核认可}
waiver_place: {en: "{file} waivers.{number}", zh: "{file} 第 {number} 条"}
waived_by: {en: "Waived by {name}: {reason}", zh: "经 {name} 审核认可：{reason}"}

errors: {en: "{count} error", zh: "不符合项 {count} 个"}
errors_many: {en: "{count} errors", zh: "不符合项 {count} 个"}
warnings: {en: "{count} warning", zh: "警告 {count} 个"}
warnings_many: {en: "{count} warnings", zh: "警告 {count} 个"}
waivers: {en: "{count} waived", zh: "审核认可 {count} 个"}
waivers_many: {en: "{count} waived", zh: "审核认可 {count} 个"}
samples: {en: "{count} sample", zh: "{count} 个样品"}
samples_many: {en: "{count} samples", zh: "{count} 个样品"}
items: {en: "{count} item", zh: "{count} 个项目"}
items_many: {en: "{count} items", zh: "{count} 个项目"}
results: {en: "{count} result", zh: "{count} 项结果"}
results_many: {en: "{count} results", zh: "{count} 项结果"}
batches: {en: "{count} batch", zh: "{count} 个批次"}
batches_many: {en: "{count} batches", zh: "{count} 个批次"}
submissions: {en: "{count} submission", zh: "{count} 份数据"}
submissions_many: {en: "{count} submissions", zh: "{count} 份数据"}
cells: {en: "{count} cell", zh: "{count} 个单元格"}
cells_many: {en: "{count} cells", zh: "{count} 个单元格"}
places: {en: "{count} place", zh: "{count} 处"}
places_many: {en: "{count} places", zh: "{count} 处"}
unnamed: {en: (unnamed), zh: （未命名）}

usable: {en: usable, zh: 可用}
caution: {en: usable with a caution, zh: 可用但需注明}
correct: {en: correct the report, zh: 需更正报告}
reanalyse: {en: reanalyse, zh: 需重新分析}
resample: {en: sample again, zh: 需重新采样}
bias_high: {en: may be high, zh: 可能偏高}
bias_low: {en: may be low, zh: 可能偏低}
bias_missed: {en: may have been missed, zh: 可能漏检}
bias_unknown: {en: bias unknown, zh: 偏倚方向不明}
loosens: {en: LOOSENS the standard, zh: 【放宽了标准】}
differences: {en: "Differences from {base}", zh: "与 {base} 的差异"}
limits_used: {en: "Limits: {name}", zh: "评价限值：{name}"}
annotations_cut:
  en: "{count} more are not shown as annotations. The step's log lists them."
  zh: "另有 {count} 项未显示为批注，见该步骤的日志。"
