rules: {en: Rules, zh: 规则}
rules_columns: {en: "clause, and rows that pass of those judged", zh: 条款，合格数/判定数}
not_applicable: {en: "Nothing to judge: {rules}", zh: "不适用：{rules}"}
batches: {en: Batches, zh: 批次}
findings: {en: Findings, zh: 发现的问题}
istd_cause: {en: "Internal standard {compound} in {run}", zh: "{run} 的内标 {compound}"}
follows: {en: "With it, {title}: {names}", zh: "同时影响{title}：{names}"}
shared_istd:
  en: "All of those in {run} use the internal standard {compound}, whose area there is {share} % of the curve's mean."
  zh: "{run} 中的这些化合物均使用内标 {compound}，其峰面积为曲线平均值的 {share}%。"
more_like: {en: "and {count} more: {names}", zh: "另有 {count} 项：{names}"}
more: {en: "… and {count} more (--verbose lists them)", zh: "……另有 {count} 项（--verbose 可全部列出）"}
affects: {en: "In doubt: {names}", zh: "涉及样品：{names}"}
action: {en: "To do: {action}", zh: "处理：{action}"}
not_evaluated: {en: Not evaluated, zh: 未判定的规则}
gap_core: {en: needed for a pass, zh: 影响结论}
gap_optional: {en: optional, zh: 不影响结论}
such_as: {en: "such as {names}", zh: "如 {names}"}
observed: {en: "Shown, not judged", zh: 仅列出，不判定}
notes: {en: Notes, zh: 说明}
dispositions: {en: Samples, zh: 样品处置}
reruns: {en: Rerun list, zh: 复测清单}
submissions: {en: Submissions, zh: 各份数据}
passed_hidden: {en: "{count} more pass (--verbose lists them).", zh: "另有 {count} 份合格（--verbose 可全部列出）。"}
commonest_rule: {en: Commonest errors by rule, zh: 常见错误（按规则）}
commonest_compound: {en: Commonest errors by compound, zh: 常见错误（按化合物）}
commonest_instrument: {en: Commonest errors by instrument, zh: 常见错误（按仪器）}
in_submissions: {en: "{errors} in {submissions}", zh: "{errors}，涉及 {submissions}"}
integrity: {en: Consistency, zh: 数据一致性}
rule_summary:
  en: "{targets} targets, {rules} rules; {working} in the instrument, {reporting} in reports"
  zh: "{targets} 种目标物，{rules} 条规则；测定浓度单位 {working}，报告单位 {reporting}"
rule_unprovable: {en: What no results table can prove, zh: 结果表无法证明的条款}
rule_limit: {en: Limit, zh: 限值}
rule_changed: {en: Changed by the laboratory, zh: 实验室所作的修改}
rule_applies_to: {en: Applies to, zh: 适用范围}
rule_formula: {en: Formula, zh: 公式}
rule_keys: {en: In a rule set, zh: 在规则集中的名称}
rule_measure: {en: "measure: {name}", zh: "measure: {name}"}
rule_columns: {en: Columns needed, zh: 所需的列}
rule_reading: {en: How the text is read, zh: 对条文的理解}
rule_action: {en: If it fails, zh: 不合格时的处理}
