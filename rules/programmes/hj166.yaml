format: 1
id: hj166
aliases: [HJ 166-2026]
title:
  en: HJ 166-2026 Technical specification for soil environmental monitoring
  zh: HJ 166-2026 土壤环境监测技术规范
notice:
  en: Its Table C.3 is informative and yields to the method, so it gives warnings, and only where the method sets no limit.
  zh: 其表 C.3 为资料性附录，且分析方法有规定的从其规定，故只在方法未规定限值时给出警告。
media: [soil]
yields: true

rules:
  duplicate.frequency:
    clause: "11.3.2"
    severity: warning
    core: false
    limit: {ge: 1 per 20 samples}
    reading: &share
      en: The share is “generally” 5 %, with at least one, and a project may adjust it, so a shortfall is a warning.
      zh: 该比例“一般”为 5% 且至少 1 个，并可按数据质量要求调整，故不足时给出警告。
  spike.known-sample:
    clause: "11.3.3"
    severity: warning
    core: false
    unless: [spike.frequency, spike.matrix-frequency]
    limit: {ge: 1 per 20 samples}
    reading: *share
  duplicate.precision:
    clause: C.3
    severity: warning
    core: false
    value: relative_deviation
    limit: {le: 25 %}
    cases:
      near the MDL: {where: {mean: {le: 10 x mdl}}, limit: {le: 50 %}}
    message:
      en: "{run} and its sample differ by {value} in {compound} ({first} and {second}), as |A−B|/(A+B); the limit is {limit}."
      zh: "{run} 与原样中 {compound}（{first}、{second}）的相对偏差 |A−B|/(A+B) 为 {value}，要求 {limit}。"
    reading:
      en: The content that chooses the limit is the mean of the pair. The deviation is always that of formula 8, whatever the rule set's own formula. Under HJ 166 every finding is a warning.
      zh: 以两次结果的平均值确定含量范围。无论规则集采用何种算法，此处的相对偏差均按公式（8）计算。按 HJ 166 判定时一律只给出警告。
  spike.recovery: &recovery
    clause: C.3
    severity: warning
    core: false
    limit: {ge: 70 %, le: 130 %}
  spike.matrix-recovery: *recovery

# Table C.3's other rows, for the parts that are judged by the laboratory's own ranges.
groups:
  voc: {}
  svoc:
    duplicate.precision: {limit: {le: 30 %}}
    spike.recovery: &semivolatile {limit: {ge: 60 %, le: 140 %}}
    spike.matrix-recovery: *semivolatile
  metal:
    duplicate.precision: {limit: {le: 20 %}, cases: {near the MDL: {limit: {le: 30 %}}}}
    spike.recovery: &element {limit: {ge: 80 %, le: 120 %}}
    spike.matrix-recovery: *element
  general:
    duplicate.precision: &none {enabled: false}
    spike.recovery: *none
    spike.matrix-recovery: *none

errata:
  - en: >-
      The limits on this page are those for VOCs. SVOCs take 30 % for a pair (50 % near the MDL) and 60–140 % for a spike, and
      metals 20 % (30 % near the MDL) and 80–120 %. Table C.3 narrows a metal's recovery to 90–110 % above ten times the MDL, which
      is not judged. Tables C.1 and C.2 are not in the excerpt. Other items have only the shares judged.
    zh: 所列限值适用于挥发性有机物。半挥发性有机物的相对偏差为 30%（接近检出限时 50%）、加标回收率为 60%～140%；金属为 20%（接近检出限时 30%）和 80%～120%。表 C.3 对高于 10 倍检出限的金属要求回收率 90%～110%，此项不作判定。节选中没有表 C.1 和表 C.2。其他项目只判定质控比例。
  - en: The rule set was made from an excerpt (11.3.2, 11.3.3 and Table C.3) retyped out of the PDF. No page was seen, so the formulas are readings.
    zh: 本规则集依据从 PDF 转录的节选（11.3.2、11.3.3 和表 C.3）。未见到原版页面，故公式为推断所得。

unprovable:
  - {clause: "11.3.3", en: "The size of a spike, and the use of a reference material wherever one exists. Neither is judged.", zh: 加标量，以及有标准样品的项目应采用标准样品；这两项不作判定。}
