problems: {en: "cannot check: {count} problems.", zh: "无法核查，共 {count} 个问题。"}
wrote: {en: "Wrote {path}", zh: "已写入 {path}"}
converted: {en: "Wrote {path} (runs: {runs}, results: {results})", zh: "已将 {runs} 个进样、{results} 条结果写入 {path}"}
reading: {en: "Reading {count} submissions", zh: "正在读取 {count} 份数据"}
unknown_extension:
  en: "its extension names no format. Use one of {choices}, or give --format."
  zh: "无法由扩展名确定格式。请使用 {choices} 之一，或指定 --format。"
one_place_each:
  en: each format needs a place of its own. Give every one but the printed one its own --output.
  zh: 每种格式需要各自的输出位置。除在屏幕上显示的一种外，请分别指定 --output。
xlsx_needs_file: {en: "a workbook cannot be printed. Add --output report.xlsx.", zh: "工作簿不能输出到屏幕，请加上 --output 报告.xlsx。"}
bad_as_of:
  en: "“{value}” is not a time. Write 2025-03-12, “2025-03-12 09:00”, or now."
  zh: "“{value}”不是有效的时间。请写成 2025-03-12、“2025-03-12 09:00”或 now。"
template_kind: {en: a template's name must end in .xlsx., zh: 模板文件名必须以 .xlsx 结尾。}
exists: {en: "exists already. Choose another name with --output, or add --force.", zh: 文件已存在。请用 --output 另选文件名，或加上 --force 覆盖。}
needs_compound:
  en: "converting {unit} to {target} needs a molar mass. Add --compound."
  zh: "由 {unit} 换算为 {target} 需要摩尔质量，请加上 --compound。"
unknown_compound: {en: "“{name}” is not a compound that vocqc knows.", zh: "无法识别化合物“{name}”。"}
assumed:
  en: "For {compound} ({cas}), {mass} g/mol, at a molar volume of {volume} L/mol."
  zh: "{compound}（{cas}）摩尔质量 {mass} g/mol，摩尔体积 {volume} L/mol。"
