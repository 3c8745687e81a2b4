# The workbook report, and the tables that it shares with the page.
title: {en: Quality control review of VOC results, zh: 挥发性有机物测定质量控制审核报告}
between_names: {en: "; ", zh: 、}
left_out:
  en: "{count} more are left out here. The JSON report (--format json) lists them."
  zh: "另有 {count} 项未在此列出，完整内容见 JSON 报告（--format json）。"
causes: {en: Causes to deal with first, zh: 应先处理的问题}
corrections: {en: Reports to correct, zh: 需更正的报告结果}
also_rerun: {en: "This sample is also on the rerun list, for another reason.", zh: 该样品因其他原因已列入复测清单。}
additions: {en: Data to add, zh: 需补充的数据}
scope:
  en: A pass covers only what a results table can show. These clauses need other records.
  zh: 合格仅指结果表能够证明的内容。下列条款需查阅其他记录。
record: {en: Record of this check, zh: 核查记录}
made_by: {en: "Made by vocqc {version}.", zh: "由 vocqc {version} 生成。"}
strict: {en: "With --strict: a warning fails the check too.", zh: 已启用 --strict：警告同样判为不合格。}

sheet_summary: {en: vocqc summary, zh: vocqc 汇总}
sheet_findings: {en: vocqc findings, zh: vocqc 问题}
sheet_disposition: {en: vocqc disposition, zh: vocqc 样品处置}
sheet_reruns: {en: vocqc reruns, zh: vocqc 复测清单}
sheet_qc: {en: vocqc QC, zh: vocqc 质控统计}
guide: {en: In this workbook, zh: 本工作簿的内容}
guide_findings: {en: "A row per finding, with a link to its cell.", zh: 每个问题一行，可点击链接跳转到对应单元格。}
guide_disposition: {en: "A row per sample and compound: what may be released, and why not.", zh: 每个样品的每种化合物一行：能否报出及其原因。}
guide_reruns: {en: "The samples to reanalyse, the most urgent first.", zh: 需重新分析的样品，按紧急程度排列。}
guide_qc: {en: "Counts, ranges, limits and pass rates of the QC runs.", zh: 各类质控的数量、范围、限值和合格率。}
guide_error: {en: A cell of this colour has an error. Point at it to read the comment., zh: 此颜色的单元格存在错误，鼠标悬停可查看批注。}
guide_warning: {en: A cell of this colour has a warning., zh: 此颜色的单元格存在警告。}
guide_waived: {en: A reviewer has waived the finding in a cell of this colour., zh: 此颜色单元格的问题已由审核人豁免。}
origin_copy:
  en: The sheets after vocqc's are a copy of the input. Only colours and comments were added.
  zh: vocqc 工作表之后是输入文件的副本，仅添加了颜色和批注。
origin_tables:
  en: The sheets after vocqc's hold the tables as they were read. Each finding also names its place in the input.
  zh: vocqc 工作表之后是读取到的各数据表。每个问题另注明其在原始文件中的位置。
origin_none:
  en: "The input has over {rows} rows, so its tables are not copied here. Each finding names its place in the input."
  zh: "输入数据超过 {rows} 行，未复制到本工作簿。每个问题均注明其在原始文件中的位置。"
origin_unusual:
  en: The input workbook is built in a way that cannot be annotated. Saving it again in Excel or WPS mends that.
  zh: 输入工作簿的内部结构特殊，无法直接标注；用 Excel 或 WPS 另存后即可。
comments_cut: {en: "Only the first {count} findings have comments.", zh: "仅前 {count} 个问题附有批注。"}

status_pass: {en: Pass, zh: 合格}
status_fail: {en: Fail, zh: 不合格}
status_warn: {en: Warning, zh: 警告}
status_not_evaluated: {en: Not evaluated, zh: 未判定}
status_not_applicable: {en: Nothing to judge, zh: 不适用}

no_qc: {en: The input has no QC figures to summarise., zh: 输入中没有可统计的质控数据。}
qc_blanks: {en: Blanks, zh: 空白}
qc_duplicates: {en: Duplicates, zh: 平行样}
qc_spikes: {en: Spikes, zh: 加标回收}
qc_surrogates: {en: Surrogates, zh: 替代物}
qc_istds: {en: Internal standards in samples, zh: 样品内标}
qc_calibration: {en: Calibration, zh: 校准曲线}
qc_checks: {en: Calibration checks, zh: 连续校准}
qc_validation: {en: Method validation, zh: 方法验证}
qc_compounds: {en: By compound, zh: 各化合物质控结果}
qc_key:
  en: "Lowest to highest value. × marks a range with a value outside its limit; a blank of 0 showed nothing."
  zh: 所列为最小值至最大值。× 表示其中有超出限值的数据；空白为 0 表示未检出。
column_calibration_fit: {en: Curve, zh: 曲线}
column_checks: {en: Check recovery, zh: 连续校准}
column_spikes: {en: Blank spike, zh: 空白加标}
column_blank_level: {en: Blanks, zh: 空白}
column_matrix_spike_recovery: {en: Matrix spike, zh: 基体加标}
column_duplicate_precision: {en: Duplicate deviation, zh: 平行样偏差}
type_tune: {en: tune, zh: 仪器性能检查}
type_calibration: {en: calibration, zh: 校准曲线}
type_ccv: {en: calibration check, zh: 连续校准}
type_lab_blank: {en: laboratory blank, zh: 实验室空白}
type_field_blank: {en: field blank, zh: 全程序空白}
type_trip_blank: {en: trip blank, zh: 运输空白}
type_canister_blank: {en: canister blank, zh: 罐清洗空白}
type_blank_spike: {en: blank spike, zh: 空白加标}

head_action: {en: What to do, zh: 处理措施}
head_affects: {en: Samples in doubt, zh: 涉及样品}
head_analysed: {en: Analysed, zh: 分析时间}
head_analyst: {en: Analyst, zh: 分析人}
head_base: {en: In the standard, zh: 标准规定}
head_batch: {en: Batch, zh: 批次}
head_cell: {en: Cell, zh: 单元格}
head_check: {en: Check, zh: 质控项目}
head_clause: {en: Clause, zh: 条款}
head_compound: {en: Compound, zh: 化合物}
head_compounds: {en: Compounds, zh: 化合物}
head_date: {en: Date, zh: 日期}
head_detected: {en: Detected, zh: 是否检出}
head_disposition: {en: Disposition, zh: 处置}
head_effect: {en: Effect, zh: 影响}
head_errors: {en: Errors, zh: 错误数}
head_findings: {en: Findings, zh: 问题}
head_hash: {en: SHA-256, zh: SHA-256}
head_input: {en: Input, zh: 输入文件}
head_instrument: {en: Instrument, zh: 仪器}
head_latest: {en: Latest, zh: 最新值}
head_limit: {en: Limit, zh: 限值}
head_missing: {en: What is missing, zh: 缺少的数据}
head_name: {en: Name, zh: 名称}
head_number: {en: "No.", zh: 序号}
head_own: {en: In this rule set, zh: 本规则集}
head_passed: {en: Passed, zh: 合格数}
head_passed_of: {en: Passed / judged, zh: 合格数/判定数}
head_problem: {en: Problem, zh: 问题}
head_range: {en: Range, zh: 范围}
head_rate: {en: Pass rate, zh: 合格率}
head_reasons: {en: Reasons, zh: 原因}
head_requirement: {en: Requirement, zh: 要求}
head_result: {en: Reported, zh: 报告结果}
head_reviewer: {en: Reviewer, zh: 审核人}
head_role: {en: File, zh: 文件}
head_rows: {en: Rows, zh: 数量}
head_rule: {en: Rule, zh: 规则}
head_rule_set: {en: Rule set, zh: 规则集}
head_rules: {en: Rules waiting for it, zh: 涉及的规则}
head_run: {en: Run, zh: 进样编号}
head_runs: {en: Runs or curves, zh: 进样/曲线数}
head_sample: {en: Sample, zh: 样品}
head_samples: {en: Samples, zh: 样品数}
head_setting: {en: Setting, zh: 项目}
head_severity: {en: Severity, zh: 级别}
head_signal: {en: Signal, zh: 异常信号}
head_source: {en: In the input, zh: 原始位置}
head_standard: {en: Standard, zh: 依据标准}
head_status: {en: Status, zh: 结论}
head_submission: {en: Submission, zh: 数据}
head_submissions: {en: Submissions, zh: 份数}
head_time_left: {en: Holding time, zh: 保存期限}
head_unit: {en: Unit, zh: 单位}
head_value: {en: Value, zh: 数值}
head_values: {en: Values, zh: 数据个数}
head_verdict: {en: Verdict, zh: 结论}
head_waivers: {en: Waivers, zh: 豁免文件}
head_weight: {en: Need, zh: 对结论的影响}
head_batch_verdict: {en: Batch verdict, zh: 批次结论}
