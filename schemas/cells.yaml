# What a cell of a number column may hold besides a number. These are regular expressions, matched
# against the cell in lower case, without spaces and with full-width forms made plain.

# Nothing was entered.
nothing: "na|nc|null|none|无|未测|未测定|未检测|未分析|不涉及|不适用"

# Looked for and not found. Chromeleon writes n.a. and n.r., Xcalibur N/F, and Shimadzu -----.
not_detected: "n[./]?d\\.?d?|bdl|bql|bl[dq]|blo[dq]|u|uj|未检出|未检到|未测出|未检测到|未检测出|未发现|无峰|未檢出\
  |not(?:detected|found|identified|present)|non-?detect(?:ed)?|undetected|nopeaks?(?:found)?\
  |belowdetection(?:limit)?|n\\.a\\.?(?:/n\\.r\\.?)?|n\\.r\\.?|n[./]?f\\.?|-{4,}"

# What stands before a limit, and what stands after one: <1.6, 1.6L.
below: "<=?|≤|低于|小于|below|lessthan"
after_limit: "l|nd"
# A limit that is named and not given: <MDL.
detection_limit: "m?dl|l?lod|(?:方法|最低)?(?:检出|检测)限"
quantitation_limit: "l?lo[qr]|m?rl|p?ql|(?:方法|最低)?(?:定量|报告)限|测定下限"

# What stands before an upper limit, as in >200, and words that say only that a value is over range.
above: ">=?|≥|高于|大于|超过|above|over|greaterthan"
over_range: "abovecal\\.?|over(?:range)?|>u?lo[lq]|>ul|超量程|超出?(?:线性|曲线|校准)?范围|超曲线(?:上限)?"
# A peak that the software gave no amount.
unquantified: "belowcal\\.?|nocalib\\.?"

# Qualifiers, alone in the flag column or after a number: 0.31 J, 12 (B,J), 135*.
qualifiers:
  letters: jbdeuhq
  not_detected: u
  over_range: e
  # These are kept too, but are not looked into: RE is a re-extraction, not an E.
  others: "nj|re|[mnrx]"
  marks: "*#↑↓△▲"

# For a temperature or a pH: `parts` is all that a span may consist of, so that <40 °F or <24 h is not taken for one.
# `after` may follow a span, and `open` starts a bound that excludes its figure, as in <2.
span:
  parts: "[-+\\d.~〜∼–—―<>=≤≥≦≧±至到不小大低高于等超过]|to"
  after: "以[上下]"
  open: "[<>](?!=)|[小大低高]于(?!等)"

# For each `vague` column of tables.yaml: its unit, words to ignore beside its figure, and spans that have a name, such
# as 室温.
vague:
  storage_temperature:
    unit: "°c|摄氏度|度|(?<=\\d)c$|^c$"
    beside: "冷藏箱?|冷冻|冰箱|低温|避光|密封|保存|储存|贮存|运输|refrigerated|frozen|onice"
    # What 保存条件 says of preservatives and bottles has no bearing on the temperature.
    other_clause: "[已未]?加入?(?:少量|适量)?(?:[盐硫硝]酸|酸|hcl|抗坏血酸|甲醇|[保固][存定]剂)|[至使]?ph值?[<≤]2|棕色(?:玻璃)?瓶?"
    # As the Chinese Pharmacopoeia defines 常温.
    named: {"常温|室温|roomtemp(?:erature)?|ambient": [10, 30]}
    # A word that gives a span only where no figure stands beside it. 冷藏 is the Pharmacopoeia's 冷处.
    alone: {"冷藏|冰箱|低温|refrigerated|onice": [2, 10], "冷冻|frozen": [null, 0]}
  ph:
    unit: "ph值?=?|^无量纲$"
    beside: "[已未]?(?:加?[盐硫]?酸化?|加hcl)"

# A result or a verdict in words. A row of these is data, though it has no number.
in_words: "[不未]?(?:合格|符合|通过|达标|超标|满足|[在受]控)(?:要求)?|[是否无有√✓✔×✗]|无异?[臭味色].{0,3}|[阴阳]性|不[应得]检出|未测定?|pass(?:ed)?|fail(?:ed)?|ok|yes|n"
