gap: {en: " ", zh: ""}
months: {en: months, zh: 个月}
named_batch: {en: "Batch {batch}", zh: "批次 {batch} "}
the_batch: {en: The batch, zh: 本批次}
submission_unread:
  en: this submission could not be read, and was not checked.
  zh: 该份数据无法读取，未经核查。

waivers_title: {en: Waivers that match nothing, zh: 未匹配的审核认可}
waiver_unused: {en: "The waiver for “{what}” matches no finding.", zh: "审核认可“{what}”没有匹配到任何问题。"}
waiver_unused_action: {en: "Correct its rule, run or compound, or remove it.", zh: 请核对其核查项、进样编号和化合物，或将其删除。}
waiver_outdated:
  en: "The waiver for “{what}” was given for another value or time of analysis, and does not apply."
  zh: "审核认可“{what}”所针对的数值或分析时间与本次数据不同，未予采用。"
waiver_outdated_action:
  en: Review the finding as it is now, and remove the old waiver.
  zh: 请按本次数据重新审核，并撤销原认可。
waiver_settled:
  en: "The waiver for “{what}” is settled: the data no longer have that finding."
  zh: "审核认可“{what}”所针对的问题已消除，该认可不再需要。"
waiver_bad_time:
  en: "“{text}” is not a date. Write it as 2025-06-12, or as 2025-06-12 09:30."
  zh: "“{text}”不是日期。请写成 2025-06-12 或 2025-06-12 09:30。"

note_istd_by_rt:
  en: "No internal standard is named for {names}. The nearest in retention time, {istd}, was used."
  zh: "{names} 未指定内标，已采用保留时间最接近的 {istd}。"
note_tuned_elsewhere:
  en: "{names} ran before the first tune here. Their tune is filed elsewhere, and was not checked."
  zh: "{names} 早于本次数据中的第一次仪器性能检查，其仪器性能检查另行存档，未予核查。"
note_assumed_level:
  en: "The input does not say how much {names} was added. The standard's own level, {level}, was used."
  zh: "输入数据未给出 {names} 的加入量，已采用标准规定的 {level}。"
note_other_volume:
  en: "The results of {names} follow from a molar volume of {volume} L/mol, which the standard allows, and were checked so."
  zh: "{names} 的结果按摩尔体积 {volume} L/mol 计算，标准允许该状态，已按此核查。"
note_laboratory_mdl: {en: "The laboratory's own MDL was used for {names}.", zh: "{names} 采用了实验室自己的检出限。"}
note_undecided:
  en: "Not judged: “{rule}” of {names}. What is recorded is a range or a word that may lie on either side of the limit. Give the measured value."
  zh: "{names} 的“{rule}”未判定：记录的是范围或文字，不能确定是否符合要求。请填写实测值。"
note_other_runs: {en: "Runs of type other were not judged: {names}.", zh: "类型为“其他”的进样未参与判定：{names}。"}
note_dates_only:
  en: "{names} have a date but no time of day. Row order gives their sequence within a day."
  zh: "{names} 只有日期没有时刻，同一天内按行的顺序确定先后。"
note_no_samples: {en: The input has no samples. Only its standards and QC runs were judged., zh: 输入中没有样品，仅判定了标准系列和质控样。}

header_form_number: {en: Form number, zh: 表格编号}
header_form_revision: {en: Form revision, zh: 版本/修订}
header_laboratory: {en: Laboratory, zh: 检测单位}
header_project: {en: Project, zh: 项目名称}
header_record_number: {en: Record number, zh: 记录编号}
header_opinion: {en: Reviewer's opinion, zh: 审核意见}
header_analyst: {en: Analysed by, zh: 分析人}
header_analyst_date: {en: Analysed on, zh: 分析日期}
header_checker: {en: Checked by, zh: 校核人}
header_checker_date: {en: Checked on, zh: 校核日期}
header_reviewer: {en: Reviewed by, zh: 审核人}
header_reviewer_date: {en: Reviewed on, zh: 审核日期}
header_approver: {en: Approved by, zh: 批准人}
header_approver_date: {en: Approved on, zh: 批准日期}
note_pooled:
  en: "The standards that bracket the samples were pooled into one curve, from {names}, since that reproduces the laboratory's concentrations."
  zh: "样品前后的标准系列已合并为一条曲线（自 {names} 起），因为这样才能复现实验室给出的浓度。"
note_model:
  en: "{names}: a {fit} fit, {weight}, {origin}, reproduces the laboratory's concentrations, and was used."
  zh: "{names}：{fit}拟合（{weight}，{origin}）能复现实验室给出的浓度，已按此核查。"
fit_linear: {en: linear, zh: 线性}
fit_quadratic: {en: quadratic, zh: 二次}
weighted: {en: "weighted by {by}", zh: "权重 {by}"}
unweighted: {en: unweighted, zh: 不加权}
through_origin: {en: through the origin, zh: 过原点}
with_intercept: {en: with an intercept, zh: 带截距}
as_stated:
  en: This is the figure as the laboratory stated it, which nothing here can recompute.
  zh: 此为实验室填报的数值，现有数据无法复算。
