format: 1
id: sl393
aliases: [SL 393-2007]
title:
  en: "SL 393-2007 Water: volatile organic pollutants by purge and trap GC-MS"
  zh: SL 393-2007 吹扫捕集气相色谱/质谱分析法（GC/MS）测定水中挥发性有机污染物
terms: {全程序空白: 现场空白, 实验室空白: 实验室试剂空白, 空白加标: 加标空白}
medium: water
units: {working: µg/L, reporting: µg/L}
analytes: sl393.csv

rules:
  tune.abundance:
    clause: "8.4.2"
    cases:
      m/z 50: {where: {mz: 50}, value: of_95, limit: {ge: 15 %, le: 40 %}}
      m/z 75: {where: {mz: 75}, value: of_95, limit: {ge: 30 %, le: 80 %}}
      m/z 95 under 174 or 176:
        {where: {mz: 95, taller: 174 or 176}, value: of_tallest, limit: {ge: 100 %}, severity: warning}
      m/z 95: {where: {mz: 95}, value: of_tallest, limit: {ge: 100 %}}
      m/z 96: {where: {mz: 96}, value: of_95, limit: {ge: 5 %, le: 9 %}}
      m/z 173: {where: {mz: 173}, value: of_174, limit: {lt: 2 %}}
      m/z 174: {where: {mz: 174}, value: of_95, limit: {gt: 50 %}}
      m/z 175: {where: {mz: 175}, value: of_174, limit: {ge: 5 %, le: 9 %}}
      m/z 176: {where: {mz: 176}, value: of_174, limit: {gt: 95 %, lt: 101 %}}
      m/z 177: {where: {mz: 177}, value: of_176, limit: {ge: 5 %, le: 9 %}}
  tune.frequency: {clause: "8.4.2", value: count, limit: {ge: 1}}

  calibration.levels: {clause: "6.10.1", limit: {ge: 5}}
  calibration.fit:
    clause: "8.5.5.2"
    limit: {lt: 20 %}
    cases:
      external: {where: {standard: external}, limit: never, clause: "9.2.1"}
      regression: {where: {fit: [linear, quadratic]}, limit: {le: 30 %}, clause: "8.5.6"}
    reading:
      en: 8.5.6 sets no limit on r. A regression is accepted where the response factors' RSD is within the 30 % of 8.5.5.2.
      zh: 8.5.6 未规定相关系数的限值。响应因子的相对标准偏差不超过 8.5.5.2 的 30% 时，可采用回归方程。

  ccv.frequency: {clause: "8.6.1", limit: {le: 8 h}}
  ccv.recovery: {clause: "8.6.3", limit: {ge: 70 %, le: 130 %}}
  ccv.istd-area:
    clause: "8.6.2"
    where: {reference: [curve mean, previous check]}
    limit: {ge: 50 %, le: 150 %}
    cases:
      previous check: {where: {reference: previous check}, limit: {ge: 70 %, le: 130 %}}
    excuses: [redone, other_window, rerun]
    reading:
      en: 8.6.2 joins its two windows with “or”. Outside one is a warning; outside every window at hand is an error. A check that failed and was redone is no reference for the next.
      zh: 8.6.2 的两个范围以“或”相连。超出其中一个为警告，超出所有可用范围为不符合项。不合格后重做的连续校准不作为下一次的参照。
  ccv.level: {clause: "8.6.1", limit: {gt: lowest, lt: highest}}

  istd.area: {clause: "10.4", limit: {ge: 50 %, le: 150 %}}
  surrogate.area: {clause: "10.4", limit: {ge: 50 %, le: 150 %}}

  blank.level:
    clause: "8.7.1"
    where: {type: [lab_blank, field_blank, trip_blank]}
    limit: {lt: mdl}
    cases:
      field: {where: {type: [field_blank, trip_blank]}, severity: warning, clause: "10.7"}
    reading:
      en: 10.7 gives field blanks no number, so one at or above the MDL is a warning. 7.1's field blank travels sealed, so a trip blank is judged the same way.
      zh: 10.7 未规定现场空白的数值，达到或超过方法检出限时给出警告。7.1 的现场空白为密封运输，故运输空白按同样方式判定。
  blank.frequency:
    clause: "8.7.2"
    limit: {le: 24 h}
    cases:
      sitting: {where: {blank_of: earlier sitting}, limit: never, clause: "8.7.2, 10.5"}
    reading:
      en: 8.7.2 and 10.5 ask for a blank on each working day. That is read as one in each sitting that has samples, which starts at a tune or after a pause.
      zh: 8.7.2 和 10.5 要求每个工作日分析空白，按每个有样品的分析时段（自仪器性能检查或停机之后起）均应有空白理解。
  blank.order:
    clause: "8.7.2"
    limit: {le: 24 h}
    reading:
      en: The working day of 8.7.2 is read as 24 h, so that an overnight sequence is one day.
      zh: 8.7.2 的“每个工作日”按 24 h 理解，跨夜的连续序列视为同一个工作日。
  blank.field:
    clause: "7.1, 10.7"
    value: field_or_trip_blanks
    limit: {ge: 1}
    reading:
      en: 7.1's field blank travels sealed, so a run of type trip_blank counts as one.
      zh: 7.1 的现场空白为密封运输，故类型为“运输空白”的进样同样计数。
  blank.carryover: {clause: "4.3"}

  spike.frequency: {clause: "10.6", limit: {ge: 1}}
  spike.recovery: {clause: "10.6", limit: {ge: 70 %, le: 130 %}}

  storage.temperature: {clause: "7.3", limit: {le: 4 °C}}
  storage.ph: {clause: "7.2", limit: {lt: 2}}

  identity.rt: {clause: "9.1.1", measure: identity_rt, limit: {le: 5 s}}
  identity.ions: {clause: "9.1.2", where: {rank: {le: 3}}, limit: {le: 30 %}}

  result.value: {clause: "9.2.1"}

  validation.recovery:
    clause: "10.2"
    limit: {ge: 80 %, le: 120 %}
    cases:
      replicates: {where: {aspect: replicates}, value: replicates, limit: {ge: 5, le: 7}}
  validation.rsd: {clause: "10.2.2", limit: {lt: 20 %}}
  validation.mdl:
    clause: "10.3"
    severity: warning
    limit: {le: mdl}
    cases:
      replicates: {where: {aspect: replicates}, value: replicates, limit: {ge: 7}, severity: error}
  external.frequency: {clause: "10.8", limit: {le: 3 months}}

errata:
  - en: Table 2 measures m/z 50 against m/z 85. It is m/z 95.
    zh: 表 2 中质量数 50 的参照离子 85 应为 95。
  - en: Table 1 repeats chloroform, restarts its numbering, lists more than the 43 compounds of clause 1, and has twelve CAS numbers that fail their check digit. The analyte table has the right numbers.
    zh: 表 1 中氯仿重复、序号重排、化合物多于第 1 章所述的 43 种，且有 12 个 CAS 号校验位不符。化合物表已改为正确的 CAS 号。
  - en: In Tables 4 and 5, 2-二氯甲苯 is 2-chlorotoluene, 四氯苯 is 4-chlorotoluene, and Table 5's 1,1,2,2-四氯乙烯 is 1,1,2,2-tetrachloroethane.
    zh: 表 4、表 5 中的 2-二氯甲苯应为 2-氯甲苯，四氯苯应为 4-氯甲苯；表 5 中的 1,1,2,2-四氯乙烯应为 1,1,2,2-四氯乙烷。
  - en: Table 5's MDLs follow t = 3.707, where eq. 4 gives 3.143 for seven runs. The table's values are the defaults, and MDL runs are computed by eq. 4. Compounds of Table 1 that Table 5 lacks need the laboratory's own MDL.
    zh: 表 5 的检出限按 t = 3.707 算得，而公式（4）在 n = 7 时 t = 3.143。默认检出限取表中数值，检出限测定按公式（4）计算。表 1 中有而表 5 中没有的化合物，需由实验室提供检出限。
  - en: Seven compounds in Table 4 miss the standard's own 10.2.2.
    zh: 表 4 中有 7 种化合物不满足标准自身 10.2.2 的要求。

unprovable:
  - {clause: "4", en: "Freedom from contamination, rinsing between runs, and that no blank was subtracted where there are no areas to recompute from.", zh: 防止沾污、每次分析后的清洗；没有峰面积可供复算时，无法证明未扣除空白。}
  - {clause: "5, 6", en: "The apparatus; purity of reagents; age of standard solutions.", zh: 仪器材料；试剂纯度；标准溶液的保存期限。}
  - {clause: "6.10.1", en: That the lowest level is near the MDL or the bottom of the working range., zh: 标准曲线最低点接近方法检出限或工作范围下限。}
  - {clause: "7.1, 7.2", en: "Sampling in duplicate, ascorbic acid, and no headspace.", zh: 采集平行样、加入抗坏血酸、水样中不留空间。}
  - {clause: "7.4", en: "Prompt analysis, for which no time is set.", zh: 尽快分析（未规定期限）。}
  - {clause: "8.1–8.3, 8.4.1, 8.5.4, 8.8", en: "Instrument conditions, the maker's tune, purging and desorption, and quantitation by SIM.", zh: 仪器条件、按厂商要求调整质谱仪、吹扫与解吸，以及用选择离子法定量。}
  - {clause: "8.4.3, 9.1.3", en: "Peak shape, sensitivity, and separation of isomers.", zh: 峰形、灵敏度和同分异构体的分离度。}
  - {clause: "8.5.1", en: A new curve after maintenance or a column change., zh: 仪器维修或换柱后重新绘制标准曲线。}
  - {clause: "10.6, 10.7", en: "That the blank spike stood in the middle of its batch, and that a contaminated field blank was followed up. Neither is judged.", zh: 加标空白位于每批样品分析的中间、现场空白受沾污后的追查；均不作判定。}
  - {clause: "10.8", en: "The external QC sample's recovery, for which no limit is set.", zh: 外部质量控制样的回收率（未规定限值）。}
