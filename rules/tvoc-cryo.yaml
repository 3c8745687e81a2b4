format: 1
id: tvoc-cryo
title:
  en: "Air and waste gas: total volatile organic compounds (TVOC) by cryogenic concentration and GC-MS"
  zh: 空气和废气 总挥发性有机物（TVOC）的测定 冷冻浓缩/气相色谱-质谱法
terms: {罐清洗空白: 容器空白}
medium: gas
units: {working: nmol/mol, reporting: µg/m³}
analytes: tvoc-cryo.csv

settings:
  reference_volume: 200 mL   # 8.3.1
  mdl_volume: 200 mL         # Annex A
  molar_volume: 22.4 L/mol   # eq. 2
  istd_fraction: 25 nmol/mol # 8.3.1
  stand_ins:                 # 8.3.4
    - {compound: 二氯甲烷, before: 苯}
    - {compound: 甲苯, up_to: 乙苯}
    - {compound: 对二氯苯}

rules:
  tune.abundance:
    clause: "8.2"
    cases:
      m/z 50: {where: {mz: 50}, value: of_95, limit: {ge: 8 %, le: 40 %}}
      m/z 75: {where: {mz: 75}, value: of_95, limit: {ge: 30 %, le: 66 %}}
      m/z 95 under 174 or 176: {where: {mz: 95, taller: 174 or 176}, value: of_tallest, limit: any}
      m/z 95: {where: {mz: 95}, value: of_tallest, limit: {ge: 100 %}}
      m/z 96: {where: {mz: 96}, value: of_95, limit: {ge: 5 %, le: 9 %}}
      m/z 173: {where: {mz: 173}, value: of_174, limit: {lt: 2 %}}
      m/z 174: {where: {mz: 174}, value: of_95, limit: {ge: 50 %, le: 120 %}}
      m/z 175: {where: {mz: 175}, value: of_174, limit: {ge: 4 %, le: 9 %}}
      m/z 176: {where: {mz: 176}, value: of_174, limit: {ge: 93 %, le: 101 %}}
      m/z 177: {where: {mz: 177}, value: of_176, limit: {ge: 5 %, le: 9 %}}
  tune.frequency: {clause: "8.2", value: count, limit: {ge: 1}}

  calibration.levels: {clause: "8.3.1", limit: {ge: 5}}
  calibration.fit:
    clause: "8.3.4"
    limit: {le: 30 %}
    cases:
      linear: {where: {fit: linear}, value: r, limit: {ge: 0.995}}
      quadratic: {where: {fit: quadratic}, limit: never}
    reading:
      en: 8.3.4 says that r should generally reach 0.995. No other test of a line is given, so it is required.
      zh: 8.3.4 规定相关系数“一般应达到”0.995。文本没有其他判定线性拟合的指标，故按必须达到执行。
  calibration.min-rrf:
    clause: "8.3.4"
    where: {standard: internal, role: target}
    limit: {ge: 0.010}
    reading:
      en: Clause 4 allows external standards. They have no relative response factor, and so no minimum.
      zh: 第 4 章允许外标法。外标法没有相对响应因子，故不判定其最小值。

  ccv.frequency: {clause: "11.5", where: {per: batch}, value: count, limit: {ge: 1}}
  ccv.recovery: {clause: "11.5", where: {role: target}, limit: {ge: 70 %, le: 130 %}}
  ccv.level: {clause: "11.5", limit: {gt: lowest, lt: highest}}

  istd.area: {clause: "11.4", limit: {ge: 60 %, le: 140 %}}
  istd.rt: {clause: "11.4", limit: {le: 20 s}}

  blank.level:
    clause: "11.1"
    where: {type: [lab_blank, canister_blank, field_blank]}
    limit: {le: loq}
    cases:
      field: {where: {type: field_blank}, severity: warning, clause: "11.2"}
    reading:
      en: 11.2 gives field blanks no number. One above the LOQ is taken as suspect, and is a warning.
      zh: 11.2 未规定全程序空白的数值。高于测定下限时视为可疑，给出警告。
  blank.frequency: {clause: "7.3", where: {per: batch}, value: count, limit: {ge: 1}}
  blank.field: {clause: "11.2", limit: {ge: 1}}
  blank.canister: {clause: "11.1", limit: {ge: 1 per 10 samples}}

  duplicate.frequency: {clause: "11.3", limit: {ge: 1 per 10 samples}}
  duplicate.precision: {clause: "11.3", limit: {le: 30 %}}

  holding.time:
    clause: "7.1.3"
    limit: {le: 20 d}
    cases:
      bag: {where: {container: bag}, limit: {le: 8 h}, severity: warning, clause: "7.2.3"}
  canister.pressure:
    clause: "7.1.4"
    limit: {ge: 83 kPa}
    cases:
      raised: {where: {arrival: {lt: 83 kPa}, pressure: {ge: 83 kPa}}, limit: {ge: 137 kPa}, severity: warning}
  sample.amount: {clause: "8.3.2", limit: {ge: 50 mL, le: 1000 mL}}

  result.value: {clause: "9.1"}
  result.digits:
    clause: "9.5"
    limit: {eq: 3}
    cases:
      decimals: {where: {reported: {lt: 100 µg/m³}}, value: decimals, limit: {eq: 1}}
    reading:
      en: 9.5 leaves out exactly 100 µg/m³. It takes three figures.
      zh: 9.5 未涵盖恰为 100 µg/m³ 的情形，按 3 位有效数字处理。
  result.tvoc: {clause: "9.2"}

errata:
  - en: The text bears no standard number, so none is given.
    zh: 所据文本没有标准编号，故不标注编号。
  - en: 四氯乙烷 is read as 1,1,2,2-tetrachloroethane, 氯代甲苯 as benzyl chloride and 亚乙基二氯 as 1,1-dichloroethane.
    zh: 四氯乙烷按 1,1,2,2-四氯乙烷，氯代甲苯按氯化苄，亚乙基二氯按 1,1-二氯乙烷理解。
  - en: 7.1.4 writes psig, but eq. 1 holds only for absolute pressures, and those are what vocqc reads.
    zh: 7.1.4 写作 psig（表压），但公式（1）只对绝对压力成立，故按绝对压力理解。
  - en: 8.2 refers to the instrument conditions of 7.1. They are in 8.1.
    zh: 8.2 引用的 7.1 仪器条件实为 8.1。
  - en: The text assigns no internal standards. Without a compounds table, the nearest in retention time is used.
    zh: 文本未规定各目标物对应的内标。没有化合物表时，取保留时间最接近的内标。

unprovable:
  - {clause: "5, 6", en: "Purity of gases and standards; the apparatus.", zh: 气体和标准物质的纯度；仪器设备。}
  - {clause: "7.1, 7.2", en: "Cleaning containers, leak checks, heated lines, sampling, and condensation in bags.", zh: 容器清洗、气密性检查、采样管加热、采样操作，以及气袋内液滴的消除。}
  - {clause: "8.1", en: Instrument conditions., zh: 仪器条件。}
  - {clause: "8.3.1", en: "That the low or the high curve was chosen to suit the kind of sample. The order of its standards is not judged.", zh: 按样品类别选用低浓度或高浓度校准曲线；标准系列的进样顺序不作判定。}
  - {clause: "8.3.3", en: "Identification, for which the text sets no limit.", zh: 定性分析（文本未规定限值）。}
  - {clause: "8.3.4", en: That every unidentified peak was listed., zh: 未识别的色谱峰已全部列出。}
  - {clause: "11.1", en: "That container blanks were made before sampling. They are counted against samples, not containers.", zh: 容器空白在采样前完成。容器空白按样品数而非容器数计数。}
