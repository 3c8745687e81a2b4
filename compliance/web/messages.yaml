title: {en: Quality check of VOC results, zh: 挥发性有机物数据质量核查}
other_language: {en: 中文, zh: English}
close: {en: Close, zh: 关闭}
choose: {en: Choose…, zh: 请选择…}
automatic: {en: Automatic, zh: 自动判断}
and_more: {en: "and {count} more", zh: "及其余 {count} 项"}

# The first page.
drop_here: {en: Drop a batch's files here, zh: 把一批数据的文件拖到这里}
drop_about:
  en: Excel or WPS workbooks, CSV, reports in Word or PDF, instrument exports, or a whole sequence folder.
  zh: Excel 或 WPS 工作簿、CSV、Word 或 PDF 报告、仪器导出文件，或整个序列文件夹。
pick_files: {en: Choose files, zh: 选择文件}
pick_folder: {en: Choose a folder, zh: 选择文件夹}
release: {en: Let go to check, zh: 松开鼠标即开始核查}
more_limits: {en: "Compare with limits, or add a project's QC requirements", zh: 对照评价限值，或叠加项目质控要求}
blanks: {en: Download a template or a rule-set workbook, zh: 下载填写模板或规则表}
get_template: {en: Template, zh: 填写模板}
get_rules: {en: Rule-set workbook, zh: 规则表}
get_limits: {en: Template for a table of limits, zh: 评价限值表模板}
limits_file: {en: limits-template, zh: 评价限值表模板}
blanks_about:
  en: A rule-set workbook lists a standard's limits. Change it and drop it here to make it a standard of your own.
  zh: 规则表列出标准的各项限值。修改后拖回本页，即可作为本实验室的标准使用。
kept: {en: "Kept on this computer ({count})", zh: "保存在本机的版式和文件（{count}）"}
forget: {en: Remove, zh: 删除}
forget_confirm: {en: "Remove “{name}” from this computer's list?", zh: "从本机删除“{name}”？删除后不能恢复。"}
first_time: {en: "First time here?", zh: 第一次使用？}
demo: {en: Check the demo batch, zh: 核查示例数据}
site_demo: {en: Check a whole site's demo report, zh: 核查示例地块报告}
demo_notice: {en: The demo batch is simulated and has faults planted in it., zh: 示例数据是模拟的，其中有意设置了若干问题。}
private: {en: Nothing leaves this computer and your files are never changed., zh: 数据不会离开本机，原文件不会被改动。}

# Options. `label_<name>` names a field of `Choices`.
label_standard: {en: Standard, zh: 方法标准}
no_standard: {en: The method that each part of the files names, zh: 按文件各部分写明的方法自动识别}
label_limits: {en: Limits for results, zh: 评价限值}
no_limits: {en: "None, or those in the files", zh: 不对照，或使用文件中的限值}
label_programme: {en: Project's QC, zh: 项目质控要求}
no_programme: {en: None, zh: 不叠加}
label_date_order: {en: Order in dates, zh: 日期顺序}
label_decimal: {en: Decimal mark, zh: 小数点}
label_encoding: {en: Text encoding, zh: 文本编码}
label_as_of: {en: Holding time from, zh: 剩余保存时间起算}
label_map: {en: Corrections to the reading, zh: 对读取内容的更正}
label_layout: {en: Layout, zh: 表格版式}
label_strict: {en: Fail on warnings too, zh: 有警告也判为不合格}
label_detects_only: {en: The files list only what was detected, zh: 文件只列出检出的化合物，其余视为未检出}
own: {en: "Own: {name}", zh: "自定义：{name}"}
own_file: {en: Use my own file, zh: 使用自己的文件}
own_version: {en: "Own: {name} (saved {time})", zh: "自定义：{name}（{time} 保存）"}
one_more: {en: Add another…, zh: 再加一项…}
colon: {en: ": ", zh: ：}
change: {en: Change, zh: 更改}
found_standard: {en: "{title} (automatic)", zh: "{title}（自动识别）"}
file_gone: {en: (a file that has been removed), zh: （文件已删除）}
choice_gone: {en: "{what}: what was chosen is no longer there. Choose again.", zh: "所选的{what}已不存在，请重新选择。"}
options_last:
  en: The standard, the limits, the project's QC and failing on warnings also hold for later batches, until you change them.
  zh: 方法标准、评价限值、项目质控要求和是否从严判定，对以后的批次同样有效，直到再次更改。
files: {en: Files of this batch, zh: 本批次的文件}
remove: {en: Remove from the batch, zh: 移出本批次}
file_kept_beside:
  en: "{name} is in use. Another file of that name stays in the list, and earlier reports keep theirs."
  zh: "已使用 {name}。内容不同的同名文件仍保留在列表中，此前的报告不受影响。"
both_kept:
  en: The new file is in use. Another file of that name stays in the list, and earlier reports keep theirs.
  zh: 已改用新文件。内容不同的同名文件仍保留在列表中，此前的报告不受影响。
file_kept: {en: "{name} is in use and is kept in the list.", zh: "已使用 {name}，并保存在列表中。"}
options_judging: {en: What to judge by, zh: 判定依据}
options_reading: {en: How to read the files, zh: 读取方式}
check: {en: Check, zh: 开始核查}
check_again: {en: Check again, zh: 重新核查}
add_files: {en: Add files to this batch, zh: 为这批数据补充文件}
choose_standard: {en: Choose a standard first., zh: 请先选择方法标准。}

# The report.
tab_report: {en: Report, zh: 核查报告}
tab_reading: {en: What was read, zh: 读取内容}
tab_options: {en: Options, zh: 选项}
tab_sign: {en: Sign off and download, zh: 签发与下载}
next_batch: {en: Next batch, zh: 核查下一批}
which_standard: {en: "Which standard does this batch follow?", zh: 这批数据执行哪个方法标准？}
judged_as_stated:
  en: "The files name no method that vocqc has, so only their own control limits were applied. To check against a standard, choose it:"
  zh: 文件未注明已收录的方法，目前只按报告自述的控制限核查。如需按方法标准核查，请选择：
several_methods: {en: "The files name several methods (“{named}”).", zh: "文件注明了多个方法（“{named}”）。"}
refused: {en: "This batch cannot be checked yet (problems: {count})", zh: "暂时无法核查，共 {count} 个问题"}
refused_about:
  en: If vocqc has not understood the layout, tell it what the columns mean. If the data are wrong, mend the file and drop it again.
  zh: 如果是 vocqc 没有读懂表格，请指明各列的含义；如果是数据有误，请修改文件后重新拖入。
see_reading: {en: See what was read and correct it, zh: 查看并更正读取内容}
recalled:
  en: "This is laid out like {name}, so these were used again: {what}."
  zh: "版式与 {name} 相近，已沿用当时的设置：{what}。"
gone_labels: {en: "Labels that are gone: {what}.", zh: "与当时相比少了这些表头：{what}。"}
left_out: {en: "Marked “not used”, and so not checked: {what}.", zh: "以下内容被指定为不使用，未予核查：{what}。"}
typed_by_id: {en: "Typed by their ids alone: {what}.", zh: "以下进样的类型沿用了以往的编号规律：{what}。"}
replace_question:
  en: Other settings are kept for this layout. This report uses the new ones. Should later batches too?
  zh: 该版式已保存有不同的设置。本报告已按新设置核查，以后的批次是否也改用新设置？
replace: {en: Replace what is kept, zh: 改用新设置}
keep_old: {en: Leave it as it is, zh: 保留原设置}
wrong_medium:
  en: "The results are in {unit}, which does not fit “{standard}”."
  zh: "文件中结果的单位为 {unit}，与“{standard}”的适用介质不符。"
other_method:
  en: "The files name “{named}”, but the standard chosen earlier is “{standard}”."
  zh: "文件注明的方法是“{named}”，与此前选定的“{standard}”不一致。"
decline: {en: Do without them, zh: 不沿用}
click_hint: {en: Click a finding to see its cell or to accept it., zh: 点击任一问题，可查看所在单元格或填写审核认可。}
reading_hint: {en: "A new layout? See that it was read rightly.", zh: 第一次用这种表格？请核对读取内容。}
open_finding: {en: Show, zh: 查看}
show_cell: {en: Show the cell, zh: 查看单元格}
no_cell: {en: There is no one cell to show., zh: 没有可显示的单元格。}
accept_about:
  en: An accepted finding stays in the report with your reason and name. It no longer fails the batch, as long as its value and time stay the same.
  zh: 认可后，该项连同理由和姓名仍列在报告中，但不再导致不合格。认可只对当前的数值和分析时间有效。
accept_several: {en: Accept several at once, zh: 批量审核认可}
none_ticked: {en: Tick the findings to accept., zh: 请勾选要认可的问题。}
taken_over:
  en: "This batch was checked before, so its acceptances ({count}) go on. Each holds only for the same value and time."
  zh: "这批数据此前核查过，已沿用当时的审核认可 {count} 项；数值或分析时间有变的不再有效。"
reason: {en: Reason, zh: 认可理由}
name: {en: Name, zh: 姓名}
accept: {en: Accept, zh: 审核认可}
needs_reason_and_name: {en: Accepting a finding needs a reason and a name., zh: 审核认可必须填写理由和姓名。}
withdraw: {en: Withdraw, zh: 撤销认可}

# What was read.
reading_about:
  en: Under each label is what vocqc took it to mean. Correct any that is wrong, and answer the questions in yellow.
  zh: 表头下方是 vocqc 理解的含义，如有不对请改选。黄色的内容尚未读取，请就地回答相应的问题。
cell_value: {en: Read as a value, zh: 已读取的数据}
cell_label: {en: Label, zh: 表头}
cell_ignored: {en: Not needed, zh: 核查不需要}
cell_not-used: {en: Marked not used, zh: 指定不使用}
cell_unread: {en: Not read, zh: 未读取}
open_questions: {en: "Open questions ({count}):", zh: "待回答的问题（{count}）："}
or_mend: {en: "(If it is data, explain its labels or mend the file.)", zh: （如是数据，请指明其表头的含义，或修改文件。）}
not_needed: {en: (not needed), zh: （核查不需要）}
unanswered: {en: (not answered), zh: （未回答）}
undo: {en: (ask again), zh: （撤销）}
likely: {en: Likely, zh: 可能是}
as_above: {en: (as above), zh: （同上）}
no_header: {en: This column has no header, zh: 此列没有表头}
all_rows: {en: "Show all {count} rows", zh: "显示全部 {count} 行"}
all_sheets: {en: Back to all sheets, zh: 返回全部表格}
unsent: {en: "Your answers have not been applied. Leave without them?", zh: 所作的选择尚未生效。不保存就离开？}
type_stated: {en: in the file, zh: 文件注明}
type_guessed: {en: guessed, zh: 推断}
type_kept: {en: as before, zh: 沿用以往}
type_chosen: {en: your choice, zh: 人工指定}
holds: {en: "This sheet holds:", zh: 本表内容：}
table_holds: {en: "This table holds:", zh: 此表格内容：}
unread: {en: (not read), zh: （未读取）}
unknown_type: {en: (not known), zh: （未确定）}
name_of_run: {en: (a run's id), zh: （进样编号）}
name_of_compound: {en: (a compound), zh: （化合物名称）}
unknown_figures:
  en: >-
    Nothing says what this table's figures are (it has “{seen}”). Under “What was read”, choose what
    its labels mean. For a matrix of runs and compounds, choose what this sheet holds, such as results.
  zh: 无法判断该表格中数值的含义（表头为“{seen}”）。请在“读取内容”中指明各表头的含义；若是样品 × 化合物的矩阵，请在“本表内容”中选择，如“报告结果”。
no_sheets: {en: These files have no sheets to show., zh: 这些文件中没有可显示的表格。}
type_words: {en: Your words for types, zh: 文件中的类型名称}
compound_words: {en: Your names for compounds, zh: 文件中的化合物名称}
runs: {en: "Type of each run ({count})", zh: "各次进样的类型（{count}）"}
page: {en: "Page:", zh: 页码：}
correct: {en: Check again with these, zh: 按此重新核查}
keep: {en: Remember for files of this layout, zh: 记住，下次同样版式的文件自动沿用}
get_map: {en: Download these corrections, zh: 下载这些更正}
map_name: {en: corrections, zh: 读取更正}
map_file: {en: "{name}-map", zh: "{name}-读取更正"}
not_kept: {en: "The layout could not be remembered: {problem}", zh: "未能记住该版式：{problem}"}

# Downloads.
header_about:
  en: These go into the report, and any may be left empty. The laboratory, project, form and names are remembered.
  zh: 以下内容将写入报告，可以留空。检测单位、项目名称、表格编号和各人姓名会记住，下次不必再填。
get_docx: {en: Download the Word report, zh: 下载 Word 报告}
get_xlsx: {en: Marked workbook, zh: 带标注的工作簿}
get_html: {en: Web page, zh: 网页报告}
get_text: {en: Text, zh: 纯文本}
get_json: {en: JSON, zh: JSON}
get_junit: {en: JUnit, zh: JUnit}
sign_unread:
  en: Part of the input was not read. The report will say that it is incomplete, and list the open questions.
  zh: 尚有内容未读取。此时签发，报告将注明核查不完整，并列出这些内容。
waiver_settled: {en: "Settled: the finding is gone.", zh: 问题已消除}
waiver_idle: {en: Does not apply., zh: 与本次数据不符，未采用}
other_formats: {en: "For programs:", zh: 供程序读取的格式：}
no_report: {en: There is no report until the batch has been checked., zh: 核查完成后才能下载报告。}
accepted: {en: Accepted findings, zh: 审核认可记录}
get_waivers: {en: Download the waivers file, zh: 下载审核认可文件}
waivers_about: {en: Drop it with the batch to use these again., zh: 再次核查这批数据时，把它一并拖入即可沿用。}
report_file: {en: "{name}-report", zh: "{name}-核查报告"}
waivers_name: {en: waivers, zh: 审核认可}
waivers_file: {en: "{name}-waivers", zh: "{name}-审核认可"}
template_file: {en: "{name}-template", zh: "{name}-填写模板"}
rules_file: {en: "{name}-rules", zh: "{name}-规则表"}

# The server.
sending: {en: Reading the files…, zh: 正在载入文件…}
checking: {en: Working…, zh: 正在处理…}
seconds: {en: s, zh: 秒}
no_data: {en: "What you dropped holds no data, so nothing was checked.", zh: 拖入的内容中没有数据文件，未作核查。}
too_much: {en: "One drop may hold {limit} MiB at most.", zh: "一次最多可拖入 {limit} MiB。"}
not_stored: {en: "cannot be copied for checking ({cause}).", zh: "无法复制该文件以供核查（{cause}）。"}
gone: {en: This page is no longer there. Drop the files again., zh: 该页面已不存在，请重新拖入文件。}
out_of_date:
  en: This report has changed in another tab, so nothing was done. Reload this page to see it as it is now.
  zh: 该报告已在其他标签页中改动，本次操作未执行。请刷新本页，按最新内容重新确认。
lost:
  en: vocqc has been closed, or a file could not be opened. If Excel or WPS is saving it, wait and try again.
  zh: vocqc 已关闭，或文件无法打开。如果 Excel 或 WPS 正在保存该文件，请稍后重试。
to_start: {en: Back to the start, zh: 返回首页}
forbidden:
  en: Open the whole address that vocqc showed when it started.
  zh: 请使用 vocqc 启动时显示的完整网址。
quit: {en: Quit, zh: 退出}
quit_confirm: {en: "Quit vocqc? Reports that you have not downloaded are lost.", zh: 退出 vocqc？尚未下载的报告不会保留。}
stopped: {en: vocqc has stopped. You can close this page., zh: vocqc 已退出，可以关闭本页。}
