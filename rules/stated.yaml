format: 1
id: stated
aliases: [按报告自述控制限]
title:
  en: The laboratory's own control limits, for any analyte and method
  zh: 按报告自述控制限（适用于任何项目和方法）
notice:
  en: >-
    This is no check against the method. The QC figures were recomputed and judged only by the control
    ranges that the laboratory itself states.
  zh: 本核查不是对照方法标准的核查：只复算质控数据，并按实验室自述的控制范围判定。
medium: any
units: {working: "", reporting: ""}   # Each amount keeps its own.

settings:
  compound_list: open

rules:
  control.recovery: {}
  control.deviation: {}
  control.blank: {}
  control.reference: {}
  control.curve: {}
  control.arithmetic: {}
  control.coverage: {}

  # These are done by the rules above, in each amount's own unit.
  stated.figure: &off {enabled: false}
  stated.verdict: *off
  stated.range: *off
  stated.control: *off
  external.recovery: *off
  blank.canister-level: *off
  # These need a method's curve or its list of compounds.
  calibration.excluded: *off
  ccv.level: *off
  result.missing: *off
  result.range: *off
  compound.unlisted: *off
  compound.role: *off
  # Two methods may be run on one injection.
  integrity.overlap: *off

errata:
  - en: This is no published standard. It has no limits of its own, and so no clauses.
    zh: 本规则集不是已发布的标准，自身不含任何限值，也没有条款号。

unprovable:
  - {clause: "–", en: "That the stated ranges are the method's, and that there is as much QC as the method asks for.", zh: 自述的控制范围是否符合方法标准，质控样的种类和数量是否满足方法要求。}
  - {clause: "–", en: "Tuning, calibration levels, identification, holding times, the calculation of results, and every other demand of the method.", zh: 仪器性能检查、曲线浓度点、定性、保存时间、结果计算以及方法标准的其他要求。}
