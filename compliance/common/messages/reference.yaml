summary:
  en: "{targets} targets, {rules} rules; {working} in the instrument, {reporting} in reports"
  zh: "{targets} 种目标物，{rules} 条规则；测定浓度单位 {working}，报告单位 {reporting}"
unprovable: {en: What no results table can prove, zh: 结果表无法证明的条款}
limit: {en: Limit, zh: 限值}
changed: {en: Changed by the laboratory, zh: 实验室所作的修改}
applies_to: {en: Applies to, zh: 适用范围}
formula: {en: Formula, zh: 公式}
keys: {en: In a rule set, zh: 在规则集中的名称}
measure: {en: "measure: {name}", zh: "measure: {name}"}
columns: {en: Columns needed, zh: 所需的列}
reading: {en: How the text is read, zh: 对条文的理解}
action: {en: If it fails, zh: 不合格时的处理}
never: {en: not allowed, zh: 不允许}
any: {en: no limit, zh: 无限值}
otherwise: {en: otherwise, zh: 其余}
core: {en: core, zh: 核心规则}
optional: {en: optional, zh: 非核心规则}
stand_in_before: {en: "{compound} before {boundary}", zh: "{boundary}之前用{compound}"}
stand_in_up_to: {en: "{compound} up to {boundary}", zh: "至{boundary}为止用{compound}"}
