format: 1
id: hj759-draft
aliases: [HJ 759 征求意见稿, HJ 759 草案]
title:
  en: "HJ 759 (undated draft) Ambient air: volatile organic compounds by canister sampling and GC-MS"
  zh: HJ 759（未注日期的草案）环境空气 挥发性有机物的测定 罐采样/气相色谱-质谱法
notice:
  en: These are the limits of an undated draft, not of the published HJ 759-2015 or HJ 759-2023.
  zh: 本规则集依据未注日期的草案，不是正式发布的 HJ 759-2015 或 HJ 759-2023。
terms: {全程序空白: 现场空白}
medium: gas
units: {working: ppbv, reporting: mg/m³, mdl: µg/m³}
analytes: hj759-draft.csv

settings:
  reference_volume: 400 mL        # 8.4
  mdl_volume: 400 mL              # clause 1
  molar_volume: 22.4 L/mol        # eq. 3
  standard_pressure: 101.325 kPa  # p0 of eq. 3
  zero_celsius: 273 K             # eq. 3
  istd_fraction: 10 nmol/mol      # in each standard, as 10.0 ppbv

rules:
  tune.abundance:
    clause: "8.3.1"
    cases:
      m/z 50: {where: {mz: 50}, value: of_95, limit: {ge: 15 %, le: 40 %}}
      m/z 75: {where: {mz: 75}, value: of_95, limit: {ge: 30 %, le: 60 %}}
      m/z 95 under 174 or 176: {where: {mz: 95, taller: 174 or 176}, value: of_tallest, limit: any}
      m/z 95: {where: {mz: 95}, value: of_tallest, limit: {ge: 100 %}}
      m/z 96: {where: {mz: 96}, value: of_95, limit: {ge: 5 %, le: 9 %}}
      m/z 173: {where: {mz: 173}, value: of_174, limit: {lt: 2 %}}
      m/z 174: {where: {mz: 174}, value: of_95, limit: {ge: 50 %, le: 120 %}}
      m/z 175: {where: {mz: 175}, value: of_174, limit: {ge: 5 %, le: 9 %}}
      m/z 176: {where: {mz: 176}, value: of_174, limit: {ge: 95 %, le: 101 %}}
      m/z 177: {where: {mz: 177}, value: of_176, limit: {ge: 5 %, le: 9 %}}
  tune.frequency: {clause: "11.5", value: count, limit: {ge: 1}}

  calibration.levels: {clause: "11.4", limit: {ge: 5}}
  calibration.fit:
    clause: "11.4"
    limit: {le: 30 %}
    cases:
      external: {where: {standard: external}, limit: never, clause: "9.2"}
      regression: {where: {fit: [linear, quadratic]}, limit: never, clause: "8.3.2"}

  ccv.frequency:
    clause: "11.6"
    limit: {le: 24 h}
    cases:
      fresh curve: {where: {curve_age: {le: 24 h}}, severity: warning}
    reading:
      en: A sample with no check since a curve of the last 24 h gives only a warning, since 11.3 lets that curve serve as the day's reference.
      zh: 样品在 24 h 内新绘制的标准曲线之后分析而未做连续校准时只给出警告，因为 11.3 允许以该曲线作为当天的参照。
  ccv.recovery: {clause: "11.6", where: {role: target}, limit: {gt: 70 %, lt: 130 %}}

  istd.area: {clause: "11.3", limit: {ge: 60 %, le: 140 %}}
  istd.rt: {clause: "11.3", limit: {le: 20 s}}

  blank.level:
    clause: "11.1"
    where: {type: [lab_blank, field_blank, canister_blank]}
    limit: {lt: [3 x mdl, 5 % of sample]}
    cases:
      canister: {where: {type: canister_blank}, limit: {le: mdl}, clause: "7.1.1"}
    reading:
      en: 11.1 and 7.1.1 both cover canister blanks. The stricter 7.1.1 is taken.
      zh: 11.1 和 7.1.1 均涉及罐清洗空白，按较严的 7.1.1 执行。
  blank.frequency:
    clause: "11.1.2"
    where: {per: [sample, batch]}
    limit: {le: 24 h}
    cases:
      batch: {where: {per: batch}, value: count, limit: {ge: 1}}
  blank.field: {clause: "11.1.3", severity: warning, limit: {ge: 1}}
  blank.canister: {clause: "11.1.1", limit: {ge: 1 per 20 samples}}

  duplicate.frequency: {clause: "11.2", limit: {ge: 1 per 10 samples}}
  duplicate.precision: {clause: "11.2", limit: {le: 30 %}}

  holding.time: {clause: "7.1.3", limit: {le: 20 d}}
  canister.pressure:
    clause: "8.1.3"
    limit: {ge: 83 kPa}
    cases:
      raised: {where: {arrival: {lt: 83 kPa}, pressure: {ge: 83 kPa}}, limit: {ge: 138 kPa}, severity: warning}
  sample.amount: {clause: "8.2.2", limit: {ge: 50 mL, le: 1000 mL}}

  result.value:
    clause: "9.3"
    reading:
      en: Eq. 3's factor (p/p0)·273/(273+t) is applied where a run gives both ambient_pressure and ambient_temperature.
      zh: 同时给出大气压和环境温度时，按公式（3）乘以 (p/p0)·273/(273+t)。

errata:
  - en: 8.1.3 prints 1.38 kPa for 20 psig, which is 138 kPa. The pressures of 6.7 and 8.1.1 are likewise 100 times too low.
    zh: 8.1.3 中的 1.38 kPa（20 psig）应为 138 kPa；6.7 和 8.1.1 的压力同样小了 100 倍。
  - en: 8.1.3 writes psig, but eq. 1 holds only for absolute pressures, and those are what vocqc reads.
    zh: 8.1.3 写作 psig（表压），但公式（1）只对绝对压力成立，故按绝对压力理解。
  - en: 9.2 refers to Annex B for the internal standards. They are in Annex C.
    zh: 9.2 所引内标对应关系的附录 B 应为附录 C。
  - en: Table 3's molar masses are whole numbers, up to 1.2 % low. True molar masses are used.
    zh: 表 3 的分子量为整数，最多偏低 1.2%。计算时使用实际摩尔质量。
  - en: 5.7 names 1,2-difluorobenzene as an internal standard. The usual 1,4-difluorobenzene is accepted too.
    zh: 5.7 的内标写作 1,2-二氟苯，常用的 1,4-二氟苯同样接受。
  - en: Annex C leaves out 四氯乙烷. It takes chlorobenzene-d5.
    zh: 附录 C 漏列四氯乙烷，其内标取氯苯-d5。
  - en: 四氯乙烷 is read as 1,1,2,2-tetrachloroethane, 氯代甲苯 as benzyl chloride, 亚乙基二氯 as 1,1-dichloroethane and 2-甲氧基-甲基丙烷 as MTBE.
    zh: 四氯乙烷按 1,1,2,2-四氯乙烷，氯代甲苯按氯化苄，亚乙基二氯按 1,1-二氯乙烷，2-甲氧基-甲基丙烷按甲基叔丁基醚理解。
  - en: Eq. 3 lists the dilution factor among its symbols but leaves it out of the formula. It is applied.
    zh: 公式（3）的符号说明中有稀释倍数，公式中却未写出。计算时予以计入。

unprovable:
  - {clause: "4", en: "A laboratory free of solvents, heated lines, and closed valves.", zh: 实验室远离有机溶剂、管路保温、阀门关闭。}
  - {clause: "5, 6", en: "Purity and pressure of gases and standards; the apparatus.", zh: 气体和标准气的纯度与压力；仪器设备。}
  - {clause: "7.1.1, 11.1.1", en: "Cleaning, humidifying and leak-testing canisters; a blank of each canister that held a high sample. Canister blanks are counted against samples, not canisters cleaned.", zh: 采样罐的清洗、加湿和测漏；高浓度样品罐再次使用前的本底分析。罐清洗空白按样品数而非清洗罐数计数。}
  - {clause: "7.1.2", en: Sampling and flow control., zh: 样品采集和流量控制。}
  - {clause: "8.2", en: Instrument conditions., zh: 仪器条件。}
  - {clause: "8.3.2", en: A new curve after maintenance or a column change., zh: 仪器维修或换柱后重新绘制标准曲线。}
  - {clause: "9.1", en: "Identification by retention time and ions, for which the draft sets no limit.", zh: 按保留时间和特征离子定性（草案未规定限值）。}
