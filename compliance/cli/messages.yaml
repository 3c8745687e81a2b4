problems: {en: "cannot check: {count} problems.", zh: "无法核查，共 {count} 个问题。"}
wrote: {en: "Wrote {path}", zh: "已写入 {path}"}
converted: {en: "Wrote {path} (runs: {runs}, results: {results})", zh: "已将 {runs} 个进样、{results} 条结果写入 {path}"}
reading: {en: "Reading {count} submissions", zh: "正在读取 {count} 份数据"}
one_place_each:
  en: each format needs a place of its own. Give every one but the printed one its own --output.
  zh: 每种格式需要各自的输出位置。除在屏幕上显示的一种外，请分别指定 --output。
xlsx_needs_file: {en: "a workbook cannot be printed. Add --output report.xlsx.", zh: "工作簿不能输出到屏幕，请加上 --output 报告.xlsx。"}
