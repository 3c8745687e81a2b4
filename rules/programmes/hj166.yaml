format: 1
id: hj166
aliases: [HJ 166-2026]
title:
  en: HJ 166-2026 Technical specification for soil environmental monitoring
  zh: HJ 166-2026 土壤环境监测技术规范
notice:
  en: Its Table C.3 is informative and yields to the method, so it gives warnings, and only where the method sets no limit. Metals are not judged by it.
  zh: 其表 C.3 为资料性附录，且分析方法有规定的从其规定，故只在方法未规定限值时给出警告。金属不按该表判定。
media: [soil]
yields: true

rules:
  duplicate.frequency:
    clause: "11.3.2"
    severity: warning
    core: false
    limit: {ge: 1 per 20 samples}
    reading: &share
      en: >-
        The share is “generally” 5 %, with at least one, and a project may adjust it, so a shortfall is a warning.
        The clause does demand (应) that there be such QC. A batch with none is a warning too, which is vocqc's
        reading: comparison tests and reference materials also count, and are often filed apart from a batch.
      zh: 该比例“一般”为 5% 且至少 1 个，并可按数据质量要求调整，故不足时给出警告。该条规定“应”进行此项质量控制；一批样品完全没有时同样只给出警告，这是 vocqc 的理解：比对测试和标准样品分析也属于质量控制，而其记录常另行存档。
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
  metal: &shares_only
    duplicate.precision: &none {enabled: false}
    spike.recovery: *none
    spike.matrix-recovery: *none
  general: *shares_only

errata:
  - en: >-
      The limits on this page are those for VOCs. SVOCs take 30 % for a pair (50 % near the MDL) and 60–140 % for a spike.
      Metals and general items have only the shares judged.
    zh: 所列限值适用于挥发性有机物。半挥发性有机物的相对偏差为 30%（接近检出限时 50%）、加标回收率为 60%～140%。金属和常规项目只判定质控比例。
  - en: The rule set was made from an excerpt (11.3.2, 11.3.3 and Table C.3) retyped out of the PDF. No page was seen, so the formulas are readings.
    zh: 本规则集依据从 PDF 转录的节选（11.3.2、11.3.3 和表 C.3）。未见到原版页面，故公式为推断所得。

unprovable:
  - {clause: "11.3.3", en: "The size of a spike, and the use of a reference material wherever one exists. Neither is judged.", zh: 加标量，以及有标准样品的项目应采用标准样品；这两项不作判定。}
  - {clause: "C.1–C.3", en: "The precision and recovery of metals and general items are not judged by this document. Table C.3 is for “other items”, and vocqc lacks Tables C.1 and C.2, which say what those are. So its row for inorganic elements (30 % and 80–120 % up to ten times the MDL, 20 % and 90–110 % above) is not used. VOCs and SVOCs are taken to fall under Table C.3.", zh: 金属和常规项目的精密度和回收率不按本文件判定。表 C.3 适用于“其他项目”，而 vocqc 没有表 C.1 和表 C.2，无法确定其范围，故不采用其中无机元素一行（≤10 倍检出限时为 30% 和 80%～120%，＞10 倍时为 20% 和 90%～110%）。挥发性和半挥发性有机物视为适用表 C.3。}
