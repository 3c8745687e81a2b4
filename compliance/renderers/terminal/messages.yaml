istd_cause: {en: "Internal standard {compound} in {run}", zh: "{run} 的内标 {compound}"}
follows: {en: "With it, {title}: {names}", zh: "同时影响{title}：{names}"}
shared_istd:
  en: "All of those in {run} use the internal standard {compound}, whose area there is {share} % of the curve's mean."
  zh: "{run} 中的这些化合物均使用内标 {compound}，其峰面积为曲线平均值的 {share}%。"
more_like: {en: "and {count} more: {names}", zh: "另有 {count} 项：{names}"}
more: {en: "… and {count} more (--verbose lists them)", zh: "……另有 {count} 项（--verbose 可全部列出）"}
action: {en: "To do: {action}", zh: "处理：{action}"}
exceeds:
  en: "{compound} is {value} {unit}, over its limit of {limit} by {times} times."
  zh: "{compound} {value} {unit}，限值 {limit}，超标 {times} 倍。"
passed:
  en: "Rules passed: {count}. --verbose lists them."
  zh: "合格的核查项共 {count} 个，--verbose 可全部列出。"
passed_and_skipped:
  en: "Rules passed: {count}. Optional rules not evaluated: {skipped}. --verbose lists them."
  zh: "合格的核查项共 {count} 个；另有 {skipped} 个未判定，不影响结论。--verbose 可全部列出。"

# `vocqc standards`, `rules` and `explain`.
rules: {en: Rules, zh: 核查项}
rule_summary:
  en: "{targets} targets, {rules} rules; {working} in the instrument, {reporting} in reports"
  zh: "{targets} 种目标物，{rules} 个核查项；测定浓度单位 {working}，报告单位 {reporting}"
rule_unprovable: {en: What no results table can prove, zh: 结果表无法证明的条款}
rule_limit: {en: Limit, zh: 控制要求}
rule_changed: {en: Changed by the laboratory, zh: 实验室所作的修改}
rule_applies_to: {en: Applies to, zh: 适用范围}
rule_formula: {en: Formula, zh: 公式}
rule_keys: {en: In a rule set, zh: 在规则集中的名称}
rule_measure: {en: "measure: {name}", zh: "measure: {name}"}
rule_columns: {en: Columns needed, zh: 所需的列}
rule_column: {en: "{table}.{column}", zh: "{table}表“{column}”"}
rule_reading: {en: How the text is read, zh: 对条文的理解}
rule_action: {en: If it fails, zh: 不合格时的处理}
rule_units: {en: "Medium: {medium}. The curve is in {working}, and results are in {reporting}.", zh: "介质：{medium}。校准曲线的单位为 {working}，结果的单位为 {reporting}。"}
rule_only: {en: "only where {where}", zh: "仅适用于 {where}"}
rule_case: {en: "{case} means {where}", zh: "“{case}”指 {where}"}
rule_settings: {en: Settings, zh: 设置}
rule_compounds: {en: "Compounds (MDLs and LOQs in {unit})", zh: "化合物（检出限、测定下限的单位为 {unit}）"}
