title: {en: Quality control review of VOC results, zh: 挥发性有机物测定质量控制审核报告}
annex: {en: "Annex {number}  {title}", zh: "附表 {number}　{title}"}
conclusion: {en: "Verdict: {verdict}", zh: "核查结论：{verdict}"}
signed_conclusion: {en: "The check's verdict: {verdict}", zh: "本报告核查结论：{verdict}"}
page_of: {en: "Page {page} of {pages}", zh: "第 {page} 页　共 {pages} 页"}
not_stated: {en: not stated, zh: 未注明}
own_from:
  en: "The laboratory's own rule set “{name}”, made from {base} (differences: {count}, of which looser: {loosened})"
  zh: "实验室自定规则“{name}”，在 {base} 的基础上修改（差异 {count} 处，其中放宽 {loosened} 处）"
own_whole:
  en: "The laboratory's own rule set “{name}”, which vocqc has compared with no standard"
  zh: "实验室自定规则“{name}”（未与标准文本比对）"
differences: {en: Where the rule set differs from the standard, zh: 自定规则与标准的差异}
set_aside: {en: "Marked “not used”, and so not checked", zh: 经指定不使用、未予核查的内容}
summed_up: {en: "{tally}. {meaning}", zh: "{tally}。{meaning}"}
dated: {en: "Date: {date}", zh: "日期：{date}"}
between_names: {en: "; ", zh: 、}
counted: {en: "{count} {what}", zh: "{count} 个{what}"}
counted_many: {en: "{count} {what}s", zh: "{count} 个{what}"}
left_out:
  en: "{count} more are left out here. The JSON report has them."
  zh: "另有 {count} 项未在此列出，完整内容见 JSON 格式的报告。"

# What was read.
questions: {en: What was not read, zh: 未读取的内容}
only_what_was_read:
  en: The findings, the results and their usability cover only what was read.
  zh: 不符合项、检测结果及数据可用性均仅依据已读取的内容得出。
as_far_as_read: {en: "{text}, as far as the input was read", zh: "{text}，仅就已读取的内容而言"}
cells_unread: {en: "{cells} not read", zh: "{cells}未读取"}
reading: {en: What became of the input's cells, zh: 输入单元格的读取情况}
reading_values: {en: Read as values, zh: 读作数据}
reading_labels: {en: Read as labels, zh: 读作表头或项目名称}
reading_ignored: {en: "Ignored: {reason}", zh: "已忽略：{reason}"}
reading_unread: {en: Not read, zh: 未读取}
reading_cells: {en: All cells that are not empty, zh: 非空单元格合计}
reading_key:
  en: A merged range counts as one cell, and so does a file, page or picture that gave none.
  zh: 合并单元格按一个计；未读出单元格的文件、页或图片也各按一个计。

# Findings and requests.
findings: {en: Findings, zh: 不符合项和警告}
disagreements:
  en: Where the laboratory's own figures or verdicts disagree
  zh: 实验室自报数值或自评结论与核查结果不一致之处
consistency: {en: Records that do not fit together, zh: 彼此不一致的记录}
more_of: {en: "{title}, continued", zh: "{title}（续）"}
continued: {en: "{count} more are in the annexes.", zh: "其余 {count} 项见附表。"}
affects: {en: "In doubt: {names}", zh: "涉及样品：{names}"}
all_samples: {en: all samples, zh: 全部样品}
notes_alike: {en: "and {count} more like it", zh: "另有 {count} 条同类说明"}
requests: {en: What to ask the laboratory for, zh: 需向实验室索取的资料}
additions: {en: Data to add before this can pass, zh: 需补充的数据}
such_as: {en: "such as {names}", zh: "如 {names}"}

# Samples.
reruns: {en: Samples to run again, zh: 复测清单}
in_doubt: {en: Samples in doubt, zh: 数据可用性}
usability: {en: Results and their usability, zh: 检测结果及数据可用性}
all_compounds: {en: all compounds, zh: 全部化合物}
qc_unproven: {en: some of its QC was not evaluated, zh: 部分质控项目未判定}
left: {en: "{amount} left, until {deadline}", zh: "剩余 {amount}，至 {deadline}"}
expired: {en: "expired {amount} ago, on {deadline}", zh: "已于 {deadline} 到期，超期 {amount}"}
left_unknown: {en: holding time left unknown, zh: 剩余保存时间不明}
left_unlimited: {en: no holding time is set, zh: 标准未规定保存期限}
counted_from: {en: "Holding time left is counted from {time}.", zh: "剩余保存时间自 {time} 起算。"}
counted_from_batch:
  en: Holding time left is counted from the batch's last injection.
  zh: 剩余保存时间自该批最后一次进样起算。
own_units: {en: the unit beside each name, zh: 各项目名称后所注单位}
grid_key:
  en: "Final results, in {unit}; ND is not detected, and has its own limit under it where that is about twice the MDL or more. One with no letter is usable."
  zh: "所列为最终结果，结果和检出限的单位均为 {unit}。ND 表示未检出；因稀释等使检出限明显升高的，另注于其下。未标字母的结果可用。"
because: {en: "{fate}: {reasons}", zh: "{fate}：{reasons}"}
taken_from: {en: "taken from {run}", zh: "取自 {run}"}
samples_left_out:
  en: "{count} more samples, in no worse a state, are in the JSON report."
  zh: "另有 {count} 个样品未列出，其可用性不差于所列样品，完整内容见 JSON 报告。"
exceedances: {en: Results above their limit, zh: 超标情况}
own_limits: {en: those in the input, zh: 输入文件所列限值}
compared_scope:
  en: "{items} compared in {samples}"
  zh: "已比较 {samples}、{items}"
none_above: {en: "{scope}: no result is above its limit", zh: "{scope}，无超标"}
none_above_so_far:
  en: "{scope}: none of these is above its limit, which says nothing of the rest"
  zh: "{scope}，其中未见超标，但不能据此认定全部达标"
none_compared: {en: No result could be compared with a limit, zh: 没有可与限值比较的结果}
some_above:
  en: "{scope}. Above their limit: {results} in {samples} ({names})"
  zh: "{scope}，{samples}的 {results}超标（{names}）"
some_above_intervention:
  en: ", {count} of them above the intervention value too"
  zh: "，其中 {count} 项同时超过管制值"
statement: {en: "{found}.", zh: "{found}。"}
statement_with_gaps: {en: "{found}. Not covered: {gaps}.", zh: "{found}。未涵盖：{gaps}。"}
for_reference:
  en: " For {medium} the comparison is for reference only, since the table ({table}) was not written for it."
  zh: "{table}并非针对{medium}制定，{medium}的比较结果仅供参考。"
gap_uncompared:
  en: "{items} could not be compared ({names})"
  zh: "{items}未能比较（{names}）"
gap_unread: {en: part of the input was not read, zh: 尚有内容未读取}
gap_cells_left:
  en: "{count} cells about metals or other analytes were not read as results"
  zh: "涉及金属等其他项目的 {count} 个单元格未能读取为结果"
uncompared: {en: Results that were not compared, zh: 未与限值比较的结果}
uncompared_other_medium:
  en: "None of the chosen tables is for {medium}."
  zh: "所选限值不适用于{medium}。"
uncompared_no_limit: {en: The limits in use give none for this item., zh: 所用限值中没有该项目。}
uncompared_other_basis:
  en: It is expressed on another basis than its limit, as nitrate may be as NO3 or as N. Convert it and compare it by hand.
  zh: 结果与限值的计量基准（“以……计”）不同，请换算后人工比较。
uncompared_in_words:
  en: Its limit is a range or in words. Compare it by hand.
  zh: 限值为范围或文字，请人工比较。
uncompared_no_unit: {en: The result has no unit., zh: 结果未注明单位。}
uncompared_other_unit:
  en: "Its unit, {unit}, cannot be converted to that of the limit."
  zh: "结果的单位 {unit} 无法换算为限值的单位。"
uncompared_no_figure:
  en: No final figure was reported, or only a lower bound.
  zh: 未给出最终结果的数值，或只给出了下限。
uncompared_not_apart:
  en: The isomers together are above the limit of one, and were not reported apart.
  zh: 异构体合计值高于其中一种的限值，但未分别报告。
uncompared_isomer_missing:
  en: The limit is for a sum, and not all of its isomers were reported.
  zh: 限值按总量计，但未报告全部异构体。
uncompared_no_mdl:
  en: It was not detected, and no detection limit is given.
  zh: 未检出，但未给出检出限。
uncompared_mdl_too_high:
  en: With non-detects counted at their detection limit, it would be above the limit.
  zh: 未检出按检出限计时高于限值，无法判定是否达标。
uncompared_not_read:
  en: Its results were not read as figures. Compare them by hand.
  zh: 其结果未读取为数值，请人工比较。
uncompared_unread: {en: "Not read: {why}", zh: "未读取：{why}"}
other_limits:
  en: "Warning: the input states other limits than those chosen"
  zh: 警告：输入文件所列限值与所选限值不一致
sum_of_isomers: {en: sum of its isomers, zh: 各异构体之和}
above_intervention: {en: "also above the intervention value, {value}", zh: "同时超过管制值 {value}"}
may_be_background: {en: may be the soil's background, zh: 需对照土壤环境背景值}
background_key:
  en: >-
    A result at or below the soil's background value may be excused. vocqc does not know that value.
  zh: 含量不高于土壤环境背景值的，可不按超标管理；vocqc 不掌握当地背景值，请人工核对。
unknown_in_full: {en: "All that the rule set does not know: {parts}.", zh: "规则集中未知的全部内容：{parts}。"}
relied_unjudged: {en: Its QC was not judged, zh: 其质控未作判定}
relied_other_qc_failed: {en: "Some QC of this item failed, though none that is tied to this sample", zh: 该项目有质控不合格，但未关联到本样品}
relied_no_own_qc: {en: "No QC figure is for this item itself", zh: 没有针对该项目本身的质控数据}
relied_by_own_ranges: {en: "Its QC is within the laboratory's own ranges", zh: 质控符合实验室自述控制限}
head_exceedances: {en: Exceedances, zh: 超标情况}
head_item: {en: Item, zh: 项目}
head_items: {en: Items, zh: 项目}
head_medium: {en: Medium, zh: 介质}
head_stated_limit: {en: In the input, zh: 输入文件所列}
head_limit_used: {en: Used, zh: 实际采用}
exceedances_key:
  en: Times over is (result − limit) / limit. An exceedance does not change the verdict on the QC.
  zh: 超标倍数 =（检测结果 − 限值）/ 限值。是否超标不影响质控结论。
relied_usable: {en: Can be relied on, zh: 质控合格，可以采信}
relied_caution: {en: Only with a caution, zh: 须附说明，谨慎采信}
relied_correct: {en: Not until the report is corrected, zh: 更正报告前不能采信}
relied_reanalyse: {en: Not until it is reanalysed, zh: 重新分析前不能采信}
relied_resample: {en: Not until it is sampled again, zh: 重新采样前不能采信}

# QC tables.
statistics: {en: QC statistics, zh: 质控统计表}
statistics_key:
  en: "Samples: {count}, not counting QC runs. One that several methods analysed counts once. Share is number / samples. A pass rate counts each compound's value, and is rounded down."
  zh: "样品数 {count}（不含质控样；多个方法分析的同一样品只计一次）。占比 = 数量 / 样品数。合格率按各化合物的数据个数计，只舍不入。"
no_limit: {en: none in the standard, zh: 标准未规定}
see_annex: {en: see the annex, zh: 见附表}
judged_by: {en: "Judged by: {rule}.", zh: "判定依据：{rule}。"}
judged_by_limits: {en: "{rule}: {limits}.", zh: "{rule}：{limits}。"}
stated_key:
  en: "* marks a figure as the laboratory stated it, which nothing here can recompute."
  zh: 标 * 的为实验室填报的数值，现有数据无法复算。
observed_key:
  en: Where the standard sets no limit, a figure is shown and not judged.
  zh: 标准未规定控制要求的数据只列出数值，不作评价。

# The record.
batches: {en: Batches, zh: 各批次结论}
rules: {en: Rules, zh: 核查项一览}
unevaluated: {en: "{count} not evaluated", zh: "{count} 项未判定"}
accepted: {en: "{count} waived", zh: "{count} 项经审核认可"}
not_applicable: {en: "Nothing to judge: {rules}.", zh: "不适用：{rules}。"}
notes: {en: Notes, zh: 说明}
unprovable: {en: What no results table can prove, zh: 检测数据无法证明的条款}
scope:
  en: A pass covers only what a results table can show. These clauses need other records.
  zh: 合格仅指检测数据能够证明的内容，上述条款需查阅其他记录。
record: {en: Record of this check, zh: 核查记录}
made_by: {en: "Made by vocqc {version}.", zh: "由 vocqc {version} 生成。"}
strict: {en: "In this check, a warning fails too.", zh: 本次核查从严判定：有警告即判为不合格。}

# Audits.
audit_title: {en: Audit of VOC results, zh: 挥发性有机物测定数据审查报告}
submissions: {en: Submissions, zh: 各份数据}
unreadable: {en: "Submissions that could not be read, and were not checked", zh: 无法读取、未经核查的数据}
commonest_rule: {en: Commonest errors by rule, zh: 常见不符合项（按核查项）}
commonest_compound: {en: Commonest errors by compound, zh: 常见不符合项（按化合物）}
commonest_instrument: {en: Commonest errors by instrument, zh: 常见不符合项（按仪器）}

# Heads of columns, and labels.
head_abundance: {en: Relative abundance, zh: 相对丰度}
head_action: {en: What to do, zh: 处理措施}
head_added: {en: Added, zh: 加标量}
head_affects: {en: Samples in doubt, zh: 涉及样品}
head_analysed: {en: Analysed, zh: 分析日期}
head_base: {en: In the standard, zh: 标准规定}
head_batch: {en: Batch, zh: 批次}
head_cell: {en: Where, zh: 位置}
head_content: {en: What stands there, zh: 内容}
head_cells: {en: Cells, zh: 单元格数}
head_check: {en: Check, zh: 质控项目}
head_clause: {en: Clause, zh: 条款}
head_compound: {en: Compound, zh: 化合物}
head_compounds: {en: Compounds, zh: 化合物}
head_concentration: {en: Found, zh: 测定浓度}
head_count: {en: Number, zh: 数量}
head_curve: {en: Curve, zh: 曲线}
head_date: {en: Date, zh: 日期}
head_effect: {en: Effect, zh: 影响}
head_equation: {en: Equation, zh: 曲线方程}
head_errors: {en: Errors, zh: 不符合项数}
head_figure: {en: Figure, zh: 指标}
head_findings: {en: Findings, zh: 问题}
head_hash: {en: SHA-256, zh: SHA-256}
head_input: {en: Input, zh: 输入文件}
head_instrument: {en: Instrument, zh: 仪器}
head_kind: {en: Kind of QC, zh: 质控类别}
head_latest: {en: Latest, zh: 最新值}
head_limit: {en: Limit, zh: 控制要求}
head_limits: {en: Limits, zh: 评价限值}
head_mdl: {en: MDL, zh: 检出限}
head_missing: {en: What is needed, zh: 内容}
head_mz: {en: m/z, zh: m/z}
head_name: {en: Name, zh: 名称}
head_nominal: {en: Nominal, zh: 配制浓度}
head_number: {en: "No.", zh: 序号}
head_original: {en: Sample's result, zh: 原样结果}
head_outcome: {en: Outcome, zh: 结果评价}
head_own: {en: In this rule set, zh: 自定规则}
head_parent: {en: Sample, zh: 原样编号}
head_passed_of: {en: Passed / judged, zh: 合格数/判定数}
head_problem: {en: Problem, zh: 问题}
head_range: {en: Range, zh: 结果范围}
head_rate: {en: Pass rate, zh: 合格率}
head_reasons: {en: Reasons, zh: 原因}
head_relied: {en: "Does its QC hold?", zh: 能否采信}
head_requirement: {en: Requirement, zh: 要求}
head_result: {en: Result, zh: 检测结果}
head_role: {en: File, zh: 类别}
head_rule: {en: Rule, zh: 核查项}
head_rule_id: {en: Rule's id, zh: 核查项代码}
head_rule_set: {en: Rule set, zh: 判定规则}
head_rules: {en: Rules waiting for it, zh: 用于判定（条款）}
head_run: {en: Run, zh: 进样编号}
head_sampled: {en: Sampled, zh: 采样日期}
head_sample: {en: Sample, zh: 样品}
head_samples: {en: Samples, zh: 样品}
head_scope: {en: Scope, zh: 审查范围}
head_setting: {en: Setting, zh: 项目}
head_severity: {en: Severity, zh: 级别}
head_share: {en: Share, zh: 占比}
head_signal: {en: Signal, zh: 异常信号}
head_site: {en: Site and depth, zh: 点位及深度}
head_site_limit: {en: Limit, zh: 限值}
head_source: {en: In the input, zh: 原始位置}
head_span: {en: Range, zh: 浓度范围}
head_standard: {en: Standard, zh: 依据标准}
head_state: {en: State, zh: 读取情况}
head_status: {en: Status, zh: 结论}
head_submission: {en: Submission, zh: 数据}
head_submissions: {en: Submissions, zh: 份数}
head_time_left: {en: Holding time, zh: 保存期限}
head_times: {en: Times over, zh: 超标倍数}
head_unit: {en: Unit, zh: 单位}
head_usability: {en: Usability, zh: 数据可用性}
head_value: {en: Value, zh: 数值}
head_verdict: {en: Verdict, zh: 结论}
head_waivers: {en: Waivers, zh: 审核认可文件}

# The parts of an input, one for each medium and method.
part_title: {en: Parts, zh: 各部分结论}
part_head_verdict: {en: verdict, zh: 结论}
part_head_medium: {en: medium, zh: 介质}
part_head_items: {en: items, zh: 检测项目}
part_head_method: {en: method, zh: 分析方法}
part_head_batches: {en: batches, zh: 批次}
part_head_samples: {en: samples, zh: 样品}
part_not_judged: {en: QC not judged, zh: 质控未判定}
part_no_method: {en: no method named, zh: 未注明方法}
part_as_stated: {en: by the laboratory's own ranges, zh: 按自述控制限}
part_by_standard: {en: "by {standard}", zh: "按 {standard} 核查"}
part_group_voc: {en: VOCs, zh: 挥发性有机物}
part_group_svoc: {en: SVOCs, zh: 半挥发性有机物}
part_group_metal: {en: metals, zh: 金属}
part_group_general: {en: general items, zh: 常规项目}

replicates: {en: "Replicates: {study}", zh: "重复测定统计：{study}"}
replicates_compound: {en: Compound, zh: 化合物}
replicates_unit: {en: Unit, zh: 单位}
replicates_added: {en: Added, zh: 加标量}
replicates_background: {en: Unspiked, zh: 本底值}
replicates_n: {en: "n", zh: 次数}
replicates_mean: {en: Mean, zh: 平均值}
replicates_s: {en: s, zh: 标准偏差}
replicates_rsd: {en: RSD %, zh: RSD%}
replicates_recovery: {en: Rec. %, zh: 回收率%}
replicates_t: {en: t, zh: t 值}
replicates_mdl: {en: MDL, zh: 检出限}
replicates_loq: {en: LOQ, zh: 测定下限}
replicates_standard_mdl: {en: Std. MDL, zh: 标准检出限}
replicates_key:
  en: "s divides by n − 1; MDL = t(n − 1, {confidence}) × s; LOQ = {factor} × MDL. Each is computed from unrounded figures."
  zh: "标准偏差 s 以 n−1 为分母；检出限 = t(n−1, {confidence}) × s；测定下限 = {factor} × 检出限。均按未修约的数值计算。"
replicates_no_mdl:
  en: An MDL needs at least seven replicates that differ, none of them a non-detect, and is not given for the higher levels of a study.
  zh: 计算检出限至少需要 7 次测定，各次均有检出且不完全相同；同一试验中较高的浓度水平不计算检出限。
replicates_above:
  en: "↑ is above the standard's MDL. That is a finding only for replicates that were made for the MDL, and not for precision."
  zh: "↑ 表示高于标准的检出限。仅为测定检出限而做的重复测定列入核查结果，精密度试验不列入。"
