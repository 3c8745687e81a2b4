plain: {en: "{text}", zh: "{text}"}
unreadable: {en: "cannot be read ({cause}).", zh: "无法读取（{cause}）。"}
did_you_mean:
  en: "“{name}” is not known. Did you mean “{suggestion}”?"
  zh: "无法识别“{name}”。是否应为“{suggestion}”？"
not_one_of: {en: "“{name}” is not one of: {choices}.", zh: "“{name}”不在可选值之内：{choices}。"}
bad_value: {en: "“{value}” is not allowed here.", zh: "此处不能使用“{value}”。"}
internal:
  en: "vocqc has a fault of its own and gives no verdict ({cause}). Please report it, with the input if you can."
  zh: "vocqc 内部出错，未给出结论（{cause}）。请反馈此问题，并尽可能附上输入文件。"
# Wording that several output formats share.
comma: {en: ", ", zh: ，}
semicolon: {en: "; ", zh: ；}
bracketed: {en: "{text} ({detail})", zh: "{text}（{detail}）"}
clause: {en: "clause {clause}", zh: "条款 {clause}"}
# Places in a file that has no cell addresses.
place_page: {en: "page {number}", zh: "第 {number} 页"}
place_picture: {en: "picture {number}", zh: "第 {number} 张图片"}
place_scan: {en: scan, zh: 扫描识别}
place_table: {en: "table {number}", zh: "第 {number} 个表格"}
place_row: {en: "row {number}", zh: "第 {number} 行"}
place_column: {en: "column {number}", zh: "第 {number} 列"}
place_line: {en: "line {number}", zh: "第 {number} 行"}
place_paragraph: {en: "paragraph {number}", zh: "第 {number} 段"}
place_header: {en: "page header {number}", zh: "页眉 {number}"}
place_footer: {en: "page footer {number}", zh: "页脚 {number}"}
run_not_judged: {en: "The run {run}, which was given the type other", zh: "进样 {run}（类型被指定为“其他”）"}
