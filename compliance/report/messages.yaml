gap: {en: " ", zh: ""}
months: {en: months, zh: 个月}
named_batch: {en: "Batch {batch}", zh: "批次 {batch} "}
the_batch: {en: The batch, zh: 本批次}

waivers_title: {en: Waivers that match nothing, zh: 未匹配的豁免}
waiver_unused: {en: "The waiver for “{what}” matches no finding.", zh: "豁免“{what}”没有匹配到任何问题。"}
waiver_unused_action: {en: "Correct its rule, run or compound, or remove it.", zh: 请核对其规则、进样编号和化合物，或将其删除。}

note_istd_by_rt:
  en: "No internal standard is named for {names}. The nearest in retention time, {istd}, was used."
  zh: "{names} 未指定内标，已采用保留时间最接近的 {istd}。"
note_tuned_elsewhere:
  en: "{names} ran before the first tune here. Their tune is filed elsewhere, and was not checked."
  zh: "{names} 早于本次数据中的第一次仪器性能检查，其仪器性能检查另行存档，未予核查。"
note_own_mdl: {en: "The laboratory's own MDL was used for {names}.", zh: "{names} 采用了实验室自己的检出限。"}
note_raised_mdl:
  en: "The laboratory's own MDL, higher than the standard's, was used for {names}. That loosens the limit on blanks."
  zh: "{names} 采用了实验室自己的检出限，且高于标准给出的值，空白的限值因此放宽。"
note_recast:
  en: "The standard lists {names} among its targets, but the input gives another role. Reported results for them were not judged."
  zh: "{names} 是标准的目标物，但输入数据为其指定了其他角色，其报告结果未予判定。"
note_other_runs: {en: "Runs of type other were not judged: {names}.", zh: "类型为“其他”的进样未参与判定：{names}。"}
note_dates_only:
  en: "{names} have a date but no time of day. Row order gives their sequence within a day."
  zh: "{names} 只有日期没有时刻，同一天内按行的顺序确定先后。"
note_no_samples: {en: The input has no samples. Only its standards and QC runs were judged., zh: 输入中没有样品，仅判定了标准系列和质控样。}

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
