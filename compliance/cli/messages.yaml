problems: {en: "cannot check: {count} problems.", zh: "无法核查，共 {count} 个问题。"}
wrote: {en: "Wrote {path}", zh: "已写入 {path}"}
converted: {en: "Wrote {path} (runs: {runs}, results: {results})", zh: "已将 {runs} 个进样、{results} 条结果写入 {path}"}
not_converted:
  en: The tables that were written lack these cells, so a check of them will not ask about them.
  zh: 转换后的表格不含这些内容，核查转换结果时也不会再提示。
not_excused:
  en: --allow-incomplete does not excuse input that is damaged, contradictory or wholly unreadable.
  zh: 输入损坏、自相矛盾或整份无法读取时，--allow-incomplete 不适用。
port_taken: {en: "Port {wanted} cannot be used, so the page is on port {used}.", zh: "端口 {wanted} 不可用，已改用 {used}。"}
serving:
  en: vocqc is running at the address above. Keep this window open; close it or press Ctrl+C to stop.
  zh: vocqc 已启动。如浏览器没有自动打开，请把上面的网址复制到浏览器。使用期间请保留本窗口，关闭即退出。
reading: {en: "Reading {count} submissions", zh: "正在读取 {count} 份数据"}
one_place_each:
  en: each format needs a place of its own. Give every one but the printed one its own --output.
  zh: 每种格式需要各自的输出位置。除在屏幕上显示的一种外，请分别指定 --output。
needs_file:
  en: "this format cannot be printed. Add --output report.{format}."
  zh: "该格式不能输出到屏幕，请加上 --output 报告.{format}。"

# Usage errors.
usage: {en: "Usage: {usage} [OPTIONS]", zh: "用法：{usage} [选项]"}
see_help: {en: "See `{command} --help`.", zh: "用法见 {command} --help。"}
unknown: {en: "“{name}” is not known.", zh: "无法识别“{name}”。"}
missing: {en: "{name} is missing.", zh: "缺少 {name}。"}
misused: {en: "{name} lacks its value, or takes none.", zh: "{name} 缺少取值，或不应带取值。"}
bad_value: {en: "the value does not fit {name}.", zh: "{name} 的取值不正确。"}
swallowed_quote:
  en: 'Windows takes a backslash before a closing quote as part of the name, and the options after it too. Write "{folder}" without the last backslash.'
  zh: '结束引号前的反斜杠会使 Windows 把引号及其后的选项都当作名称的一部分。请去掉末尾的反斜杠，写成 "{folder}"。'
wrong_arguments: {en: there are too many arguments or too few., zh: 参数过多或过少。}

# Help. `command_<name>` describes a command and `option_<name>` an option or argument, unless
# `<command>_<name>` words it for one command.
command_vocqc:
  en: |-
    Check GC-MS results for volatile organic compounds against their method standard.
    Exit codes: 0 pass, 1 fail, 2 could not run, 3 incomplete.
    中文帮助：vocqc --lang zh --help
  zh: |-
    核查挥发性有机物 GC-MS 数据是否符合方法标准。
    退出码：0 合格，1 不合格，2 无法核查，3 数据不全。
command_serve: {en: "Open a page on this computer, on which to drop files.", zh: 在本机打开核查页面，拖入文件即可核查。}
option_port: {en: "The port; by default, a free one.", zh: 端口，默认自动选择。}
option_no_browser: {en: Only print the address., zh: 只显示网址，不打开浏览器。}
command_check: {en: "Check one submission, in one file or many.", zh: 核查一份数据，可由多个文件组成。}
command_audit:
  en: Check every workbook and sequence folder in a tree, each on its own.
  zh: 批量审核：逐一核查文件夹中的每个工作簿和序列。
command_convert:
  en: Write what was read as vocqc's own tables, to see it and complete it.
  zh: 把读到的内容写成标准表格，以便查看和补填。
command_template: {en: Write a workbook to fill in., zh: 生成填写模板。}
command_standards: {en: List the standards., zh: 列出标准。}
command_rules:
  en: List a standard's rules, and what no results table can prove.
  zh: 列出标准的核查项，以及须人工确认的要求。
command_explain:
  en: "Explain a rule: limit, clause, formula, columns and reading."
  zh: 解释一个核查项：控制要求、条款、公式、所需的列和对条文的理解。
command_units:
  en: "Convert a concentration: vocqc units 10 ppbv µg/m³ --compound benzene"
  zh: 换算浓度单位，如 vocqc units 10 ppbv µg/m³ --compound 苯

option_help: {en: Show this help., zh: 显示本帮助。}
option_version: {en: Show the version., zh: 显示版本号。}
option_lang: {en: "The language; by default, the system's.", zh: 语言，默认与系统一致。}
option_paths:
  en: Workbooks, Word or PDF reports, CSV files, instrument reports or folders.
  zh: 工作簿、Word 或 PDF 报告、CSV 文件、仪器报告或文件夹。
option_standard:
  en: A standard (see `vocqc standards`) or a rule set's workbook or YAML file.
  zh: 方法标准（见 vocqc standards），或规则工作簿、规则集的 YAML 文件。
check_standard: &detected
  en: A standard (see `vocqc standards`) or a rule set's file. By default, each part's own method, or else `stated`.
  zh: 方法标准（见 vocqc standards）或规则文件。默认各部分按其注明的方法核查，其余按自述控制限（stated）核查。
audit_standard: *detected
rules_output:
  en: Write the rules as a workbook, to change and then give as --standard.
  zh: 将规则写成工作簿，修改后可用 --standard 指定。
option_with:
  en: "A project's or a programme's limits, laid over the standard: hj164, hj166, hj1019, or a file. May be repeated."
  zh: 叠加在方法标准之上的项目或技术规范限值：hj164、hj166、hj1019 或文件。可重复使用。
option_limits:
  en: >-
    Limits to compare results with: gb36600-1 or -2, gbt14848-1 to -4, gb3838, gb5085.3, or a
    workbook or CSV file. May be repeated; each applies to its own medium.
  zh: 评价限值：gb36600-1 或 -2、gbt14848-1 至 -4、gb3838、gb5085.3，或自编的工作簿、CSV 文件。可多次使用，各自用于相应的介质。
template_limits: {en: "Write an empty table of limits instead, to give as --limits.", zh: 改为生成空白限值表，填写后可用 --limits 指定。}
template_standard: {en: "The standard whose template is written.", zh: 生成该标准的模板。}
template_of_what:
  en: "Give either --standard, or --limits for a table of limits."
  zh: 请指定 --standard，或用 --limits 生成限值表，二者选一。
option_waivers: {en: Findings that a reviewer has accepted., zh: 记录审核认可事项的文件。}
option_strict: {en: Fail on warnings too., zh: 有警告也判为不合格。}
option_allow_incomplete:
  en: Exit 0, not 3, where a core rule lacks data or part of the input was not read. Damaged or contradictory input still exits 3.
  zh: 核心核查项缺少数据或有内容未读取时，退出码为 0 而不是 3。输入损坏或自相矛盾时仍为 3。
option_as_of:
  en: "Count holding time left from here: 2025-03-12 09:00, or now."
  zh: 从此时起计算剩余保存时间，如 2025-03-12 09:00 或 now。
option_jobs: {en: Read this many at once; one per core by default., zh: 同时读取的份数，默认与处理器核数相同。}
option_format: {en: "text, json, html, xlsx, docx, junit or github.", zh: 报告格式：text、json、html、xlsx、docx、junit 或 github。}
audit_format: {en: "text, json, html, xlsx or docx.", zh: 报告格式：text、json、html、xlsx 或 docx。}
option_output:
  en: Write a report here, in the format that its extension names. May be repeated.
  zh: 把报告写入此文件，格式由扩展名决定。可多次使用。
convert_output: {en: Where to write the tables., zh: 表格写入的文件夹或工作簿。}
template_output: {en: "By default, <standard>-template.xlsx.", zh: 默认为“<标准>-template.xlsx”。}
option_export: {en: "Also save tables, measures and findings for SQL.", zh: 另存数据表、计算值和核查结果，供 SQL 查询。}
option_verbose: {en: "Show everything in the terminal, and shorten no list.", zh: 在终端显示全部内容，不作省略。}
option_map: {en: "How to read another layout, such as a LIMS export.", zh: 说明如何读取其他版式（如 LIMS 导出表）的映射文件。}
option_detects_only:
  en: The files list only what was detected, so a compound with no row is a non-detect.
  zh: 文件只列出检出的化合物，未列出的按未检出处理。
option_save_map: {en: "Write the layout that was recognised as a map.", zh: 将识别出的版式保存为映射文件。}
nothing_to_write: {en: "give --output, --save-map or both.", zh: 请指定 --output 或 --save-map。}
option_date_order: {en: How to read 03/04/25., zh: 03/04/25 是日在前（dmy）、月在前（mdy）还是年在前（ymd）。}
option_decimal: {en: "How to read 1,234.", zh: "小数点是逗号（comma）还是圆点（point）。"}
option_encoding: {en: "The encoding of text files, where it cannot be told.", zh: 文本文件的编码，无法自动识别时使用。}
option_force: {en: Replace the file if it exists., zh: 文件已存在时将其覆盖。}
option_rule: {en: "A rule's id or title, such as ccv.recovery.", zh: 核查项的名称或代码，如“替代物回收率”。}
option_value: {en: The number to convert., zh: 要换算的数值。}
option_unit: {en: Its unit., zh: 原单位。}
option_target: {en: The unit wanted., zh: 目标单位。}
option_compound: {en: "A name or CAS number, for its molar mass.", zh: 化合物名称或 CAS 号，用于确定摩尔质量。}
option_molar_volume:
  en: By default the standard's, or 22.4 (0 °C, 101.325 kPa).
  zh: 摩尔体积，默认取标准的规定，否则为 22.4（0 °C，101.325 kPa）。
option_header:
  en: A YAML file with the report's header, signers and dates. The options below override it.
  zh: 写有报告表头、签字人和日期的 YAML 文件。下列选项优先于该文件。
option_laboratory: {en: "The laboratory, for the header.", zh: 表头中的检测单位。}
option_project: {en: "The project, for the header.", zh: 表头中的项目名称。}
option_record_number: {en: "The record's number, for the header.", zh: 表头中的记录编号。}
option_opinion: {en: The reviewer's opinion., zh: 审核意见。}
option_analyst: {en: Who signs for the analysis., zh: 分析人。}
option_checker: {en: Who signs for checking it., zh: 校核人。}
option_reviewer: {en: Who signs for the review., zh: 审核人。}
option_approver: {en: Who signs for the approval., zh: 批准人。}
