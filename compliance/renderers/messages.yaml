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
means_pass: {en: "No error, and every core rule was evaluated.", zh: 没有错误，核心规则均已判定。}
means_fail: {en: The data do not meet the standard., zh: 数据不符合标准要求。}
means_incomplete:
  en: No error was found, but data that a core rule needs is missing. This is not a pass.
  zh: 未发现错误，但核心规则所需的数据不全，不能视为合格。
status_pass: {en: ok, zh: 合格}
status_fail: {en: FAIL, zh: 不合格}
status_warn: {en: warn, zh: 警告}
status_not_evaluated: {en: n/e, zh: 未判定}
status_not_applicable: {en: n/a, zh: 不适用}
not_evaluated: {en: not evaluated, zh: 未判定}
no_clause: {en: "no clause", zh: 非标准条款}

errors: {en: "{count} error", zh: "{count} 项错误"}
errors_many: {en: "{count} errors", zh: "{count} 项错误"}
warnings: {en: "{count} warning", zh: "{count} 项警告"}
warnings_many: {en: "{count} warnings", zh: "{count} 项警告"}
waivers: {en: "{count} waived", zh: "{count} 项已豁免"}
waivers_many: {en: "{count} waived", zh: "{count} 项已豁免"}
waived: {en: waived, zh: 已豁免}
samples: {en: "{count} sample", zh: "{count} 个样品"}
samples_many: {en: "{count} samples", zh: "{count} 个样品"}
batches: {en: "{count} batch", zh: "{count} 个批次"}
batches_many: {en: "{count} batches", zh: "{count} 个批次"}
rows: {en: "{count} row", zh: "{count} 项"}
rows_many: {en: "{count} rows", zh: "{count} 项"}
compounds: {en: "{count} compound", zh: "{count} 种化合物"}
compounds_many: {en: "{count} compounds", zh: "{count} 种化合物"}
submissions: {en: "{count} submission", zh: "{count} 份数据"}
submissions_many: {en: "{count} submissions", zh: "{count} 份数据"}
unnamed: {en: (unnamed), zh: （未命名）}

usable: {en: usable, zh: 可用}
caution: {en: usable with a caution, zh: 可用但需注明}
correct: {en: correct the report, zh: 需更正报告}
reanalyse: {en: reanalyse, zh: 需重新分析}
with_bias: {en: "{text}, {bias}", zh: "{text}，{bias}"}
bias_high: {en: may be high, zh: 可能偏高}
bias_low: {en: may be low, zh: 可能偏低}
bias_missed: {en: may have been missed, zh: 可能漏检}
bias_unknown: {en: bias unknown, zh: 偏倚方向不明}
detects: {en: detected, zh: 检出}
non_detects: {en: not detected, zh: 未检出}
all_compounds: {en: all compounds, zh: 全部化合物}
replaced_by: {en: "run again as {run}", zh: "已复测为 {run}"}
left: {en: "{amount} left, until {deadline}", zh: "剩余 {amount}，至 {deadline}"}
expired: {en: "expired {amount} ago: sample again", zh: "已超期 {amount}，需重新采样"}
left_unknown: {en: holding time left unknown, zh: 剩余保存时间不明}
left_unlimited: {en: no holding time is set, zh: 标准未规定保存期限}
counted_from: {en: "Holding time is counted from {time}.", zh: "剩余保存时间自 {time} 起算。"}
counted_from_batch:
  en: Holding time is counted from the batch's last injection.
  zh: 剩余保存时间自该批最后一次进样起算。
waived_by: {en: "Waived by {name}: {reason}", zh: "已由 {name} 豁免：{reason}"}
loosens: {en: LOOSENS the standard, zh: 【放宽了标准】}
differences: {en: "Differences from {base}", zh: "与 {base} 的差异"}
limits_used: {en: "Limits: {name}", zh: "标准限值：{name}"}
scope:
  en: A pass covers only what a results table can show. `vocqc rules --standard {standard}` lists the rest.
  zh: 合格仅指结果表能够证明的内容，其余条款见 vocqc rules --standard {standard}。
not_applicable: {en: "not applicable: nothing to judge", zh: 不适用：没有可判定的数据}
error: {en: error, zh: 错误}
warning: {en: warning, zh: 警告}
