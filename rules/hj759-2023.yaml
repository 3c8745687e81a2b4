format: 1
id: hj759-2023
aliases: [HJ 759-2023, HJ 759]
title:
  en: "HJ 759-2023 Ambient air: 65 volatile organic compounds by canister sampling and GC-MS (full scan)"
  zh: HJ 759-2023 环境空气 65 种挥发性有机物的测定 罐采样/气相色谱-质谱法（全扫描）
refuses:
  names: [HJ 759-2015]
  because:
    en: >-
      vocqc does not have HJ 759-2015, which differs both from the draft and from the 2023 edition that
      replaced it. Use --standard hj759-2023 or hj759-draft, or enter the 2015 edition in the workbook
      that “vocqc rules --standard hj759-2023 --output my.xlsx” writes.
    zh: vocqc 没有收录 HJ 759-2015，它与草案和代替它的 2023 版均有不同。请使用 --standard hj759-2023 或 hj759-draft；如需按 2015 版核查，可在“vocqc rules --standard hj759-2023 --output my.xlsx”生成的工作簿中录入。
medium: gas
units: {working: nmol/mol, reporting: µg/m³}
analytes: hj759-2023.csv

settings:
  reference_volume: 300 mL   # 7.3.1 and 7.4
  mdl_volume: 300 mL         # Annex A
  molar_volume: 22.4 L/mol   # eq. 3
  molar_masses: either       # Table F.1 has whole numbers.
  other_molar_volume: 24.5 L/mol # 8.2.1
  istd_fraction: 5 nmol/mol  # 7.3.1

rules:
  tune.abundance:
    clause: "7.2"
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
  tune.frequency:
    clause: "7.2"
    value: count
    limit: {ge: 1}
    reading:
      en: 7.2 asks for a tune before the samples, and gives it no time limit.
      zh: 7.2 要求在样品分析前进行仪器性能检查，未规定有效时限。

  calibration.levels: {clause: "10.5", limit: {ge: 5}}
  calibration.fit:
    clause: "10.5"
    limit: {le: 30 %}
    cases:
      external: {where: {standard: external}, limit: never, clause: "3"}
      linear: {where: {fit: linear}, value: r, limit: {ge: 0.990}}
      quadratic: {where: {fit: quadratic}, limit: never, clause: "7.3.1.4"}
    reading:
      en: The only equation that the standard sets up is a line (7.3.1.4), so a quadratic is not accepted.
      zh: 标准只规定了线性校准方程（7.3.1.4），故不接受二次曲线。

  ccv.frequency:
    clause: "10.6"
    limit: {le: 24 h}
    cases:
      fresh curve: {where: {curve_age: {le: 24 h}}, severity: warning}
    reading:
      en: A sample with no check since a curve of the last 24 h gives only a warning, since 10.4 lets that curve serve as the day's reference.
      zh: 样品在 24 h 内新绘制的校准曲线之后分析而未做连续校准时只给出警告，因为 10.4 允许以该曲线作为当天的参照。
  ccv.recovery:
    clause: "10.6"
    where: {role: target}
    limit: {ge: 70 %, le: 130 %}
    excuses: [redone_without_curve, redone, unreported, rerun]
    reading:
      en: The initial concentration of 10.6 is taken to be the check's nominal.
      zh: 10.6 的“初始浓度值”按连续校准的配制浓度理解。
  ccv.level: {clause: "10.6", limit: {gt: lowest, lt: highest}}

  istd.area: {clause: "10.4", limit: {ge: 60 %, le: 140 %}}
  istd.rt: {clause: "10.4", limit: {le: 20 s}}

  blank.level:
    clause: "10.2.1"
    where: {type: [lab_blank, trip_blank, field_blank, canister_blank]}
    limit: {lt: mdl}
    cases:
      trip: {where: {type: trip_blank}, limit: {lt: loq}, clause: "10.2.2"}
      field: {where: {type: field_blank}, limit: {lt: loq}, clause: "10.2.2", severity: warning}
      canister: {where: {type: canister_blank}, limit: {lt: mdl}, clause: "10.1.1"}
    reading:
      en: The standard has no field blank. One in the input is held to the trip blank's limit, as a warning.
      zh: 标准未规定全程序空白。输入数据中如有，按运输空白的限值判定，只给出警告。
  blank.frequency:
    clause: "10.2.1"
    where: {per: [sample, batch]}
    value: count
    limit: {ge: 1}
    reading:
      en: Each batch needs a blank of its own, and each sample a blank before it. The standard sets no limit in hours.
      zh: 每批样品应有自己的实验室空白，且每个样品之前应已做过空白。标准未规定间隔的小时数。
  blank.trip: {clause: "10.2.2", limit: {ge: 1}}
  blank.canister: {clause: "10.1.1", limit: {ge: 1 per 10 samples}}

  canister.inertness: {clause: "10.1.3", limit: {ge: 70 %, le: 130 %}}
  canister.checks: {clause: "10.1.3", limit: {ge: 1 per 10 samples}}

  duplicate.frequency: {clause: "10.3", limit: {ge: 1 per 20 samples}}
  duplicate.precision:
    clause: "10.3"
    where: {higher: {gt: loq}}
    limit: {le: 25 %}
    reading:
      en: 10.3 covers results above the LOQ. A pair is judged if either of its results is.
      zh: 10.3 适用于测定结果大于测定下限的化合物。两个结果中只要有一个大于测定下限即予判定。

  holding.time: {clause: "6.3", limit: {le: 20 d}}
  canister.pressure: {}
  sample.amount:
    clause: "7.4"
    limit: {ge: 30 mL}
    reading:
      en: The note to 7.4 has a sample diluted once 30 mL is still too much, so a smaller volume is a warning.
      zh: 7.4 的注规定取样体积减至 30 mL 仍超出曲线范围时应稀释，故更小的体积给出警告。

  identity.rt:
    clause: "8.1"
    measure: identity_window
    severity: warning
    limit: {le: 3 x spread}
    reading:
      en: A window of ±3 SD is often narrower than the digits of the times themselves, so a peak outside it is a warning.
      zh: ±3 倍标准偏差的窗口往往比保留时间本身的有效位数还窄，故超出窗口只给出警告。
  identity.ions:
    clause: "8.1"
    cases:
      absent: {where: {present: "no", expected: {gt: 30 %}}, limit: never}
      closest: {where: {closest: "yes"}, value: relative_difference, limit: {le: 30 %}}
    reading:
      en: >-
        Only the qualifier ion that agrees best need be within 30 %, relatively. Every ion in the input
        but the standard's tallest counts as a qualifier.
      zh: 只要求最接近的一个辅助离子的相对偏差在 30% 以内。输入数据中除标准谱图最高离子以外的离子均视为辅助离子。

  result.value:
    clause: "8.2"
    reading:
      en: >-
        A result may follow from the whole-number molar masses of Table F.1 or from true ones. The
        molar volume is 22.4 L/mol, or 24.5 for the reference state (8.2.1). Each batch is judged by
        the one that most of its results follow, and a note says so where that is 24.5.
      zh: 按表 F.1 的整数摩尔质量或实际摩尔质量计算的结果均予接受。摩尔体积取 22.4 L/mol，参比状态取 24.5 L/mol（8.2.1）。每批按其多数结果所用的一种判定，采用 24.5 时在说明中注明。
  result.range:
    clause: "7.4"
    severity: error
    effect: reanalyse
    reading:
      en: The note to 7.4 has a sample above the curve run again at a smaller volume or diluted, so a final result above it is an error.
      zh: 7.4 的注要求超出曲线范围的样品减少取样体积或稀释后分析，故最终结果超出曲线范围为不符合项。
  result.digits:
    clause: "8.3"
    limit: {eq: 3}
    cases:
      decimals: {where: {reported: {lt: 100 µg/m³}}, value: decimals, limit: {eq: 1}}
    reading:
      en: Results have the MDL's decimals and at most three figures. Every MDL in µg/m³ in Table A.1 has one decimal, so a laboratory whose own MDLs have two changes that in a rule set.
      zh: 结果的小数位数与检出限一致，最多保留 3 位有效数字。表 A.1 中以 µg/m³ 表示的检出限均为一位小数；实验室自己的检出限为两位小数时，请在规则集中修改。

errata:
  - en: The rule set was made from text retyped out of the PDF, in which the formulas were scrambled. No page was seen, so the formulas are readings.
    zh: 本规则集依据从 PDF 转录的文字，其中公式的排版已错乱。未见到原版页面，故公式为推断所得。
  - en: Table F.1 gives naphthalene the CAS number 465-73-6. It is 91-20-3.
    zh: 表 F.1 中萘的 CAS 号写作 465-73-6，应为 91-20-3。
  - en: Table F.1 has no column for internal standards. Each compound takes the one that heads its block.
    zh: 表 F.1 没有定量内标一列，各化合物采用排在其所在区段之首的内标。
  - en: Table A.1 gives each MDL in nmol/mol and in µg/m³, and the two do not convert exactly. Those in µg/m³ are used, as in clause 1.
    zh: 表 A.1 的检出限同时以 nmol/mol 和 µg/m³ 给出，二者不能精确换算。与第 1 章一致，采用 µg/m³ 的数值。
  - en: Table A.1 gives m- and p-xylene one MDL, and Figure G.1 one peak. They are one result.
    zh: 表 A.1 中间二甲苯和对二甲苯共用一个检出限，图 G.1 中为同一色谱峰，故合为一个结果。
  - en: Figure G.1 calls 4-bromofluorobenzene a surrogate. No clause limits its recovery, so it is not judged in samples.
    zh: 图 G.1 称 4-溴氟苯为替代物，但没有条款规定其回收率，故不在样品中判定。
  - en: Eq. 3 and 4 have no term for a volume other than 300 mL, which 7.4 allows. It is counted as a dilution.
    zh: 7.4 允许调整取样体积，而公式（3）（4）没有相应的项。取样体积不是 300 mL 时计入稀释倍数。
  - en: 氯代甲苯 is benzyl chloride, by its CAS number.
    zh: 按 CAS 号，氯代甲苯即氯化苄。

unprovable:
  - {clause: "4, 5", en: "Purity, pressure, humidity and age of gases and standards; the apparatus.", zh: 气体和标准气的纯度、压力、加湿和保存期限；仪器设备。}
  - {clause: "6.1", en: "Cleaning and evacuating canisters and using them within 30 days; checking filters and flow controllers.", zh: 采样罐的清洗、抽真空以及在 30 d 内使用；过滤器和流量控制器的检查。}
  - {clause: "6.2, 6.4", en: Sampling and its records; how blanks were made., zh: 样品采集及其记录；空白的制备。}
  - {clause: "7.1, 7.3.1", en: Instrument conditions; standards injected from low to high., zh: 仪器条件；标准系列由低到高进样。}
  - {clause: "10.1.1, 10.1.3", en: "That the canisters tested are of the lot that was used; 2.0 nmol/mol left for 24 h in the inertness check; each canister's check every three years. Tests are counted against samples, not canisters cleaned.", zh: 受检采样罐与所用采样罐属同一批；惰性检查的浓度为 2.0 nmol/mol 且静置 24 h；每个采样罐每 3 a 检查一次。抽检数量按样品数而非清洗罐数计。}
  - {clause: "10.1.2", en: "Leak tests of canisters, at most 0.7 kPa a day.", zh: 采样罐气密性检查（压力变化 ≤0.7 kPa/d）。}
  - {clause: "11, 12", en: "Waste handling; a laboratory free of solvents; the yearly check of the diluter, and 12 h of rest after static dilution.", zh: 废物处置；实验室远离有机溶剂；气体稀释装置每年校准或核查，静态稀释后放置 12 h。}
