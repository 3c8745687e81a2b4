format: 1
id: hj642
aliases: [HJ 642-2013]
title:
  en: "HJ 642-2013 Soil and sediment: volatile organic compounds by headspace GC-MS"
  zh: HJ 642-2013 土壤和沉积物 挥发性有机物的测定 顶空/气相色谱-质谱法
terms: {连续校准: 校准确认}
medium: soil
units: {working: µg/L, reporting: µg/kg}
analytes: hj642.csv

settings:
  sample_mass: 2 g            # 7.2.1, and the basis of Table A.1
  vial_volume: 10 mL          # eq. 6
  extract_volume: 10 mL       # 7.2.2
  extract_water_above: 10 %   # note 6
  istd_level: 50 µg/L         # 7.2.1: 2.0 µL of 250 mg/L
  surrogate_level: 25 µg/L    # 7.2.1: 1.0 µL of 250 mg/L

rules:
  tune.abundance:
    clause: "8.2.1"
    cases:
      m/z 95 under 174 or 176:
        {where: {mz: 95, taller: 174 or 176}, value: of_tallest, limit: {ge: 100 %}, severity: warning}
      m/z 95: {where: {mz: 95}, value: of_tallest, limit: {ge: 100 %}}
      m/z 96: {where: {mz: 96}, value: of_95, limit: {ge: 5 %, le: 9 %}}
      m/z 173: {where: {mz: 173}, value: of_174, limit: {lt: 2 %}}
      m/z 174: {where: {mz: 174}, value: of_95, limit: {gt: 50 %}}
      m/z 175: {where: {mz: 175}, value: of_174, limit: {ge: 5 %, le: 9 %}}
      m/z 176: {where: {mz: 176}, value: of_174, limit: {ge: 95 %, le: 105 %}}
      m/z 177: {where: {mz: 177}, value: of_176, limit: {ge: 5 %, le: 10 %}}
  tune.frequency: {clause: "8.2.1, 11.3.3", limit: {le: 24 h}}

  calibration.levels:
    clause: "8.2.2"
    limit: {ge: 5}
    cases:
      quadratic: {where: {fit: quadratic}, limit: {ge: 6}, clause: "8.2.2.2"}
  calibration.fit:
    clause: "11.2.1"
    limit: {le: 20 %}
    cases:
      external: {where: {standard: external}, limit: never, clause: "4"}
      regression: {where: {fit: [linear, quadratic]}, value: r, limit: {ge: 0.990}, clause: "8.2.2.2"}
    reading:
      en: 8.2.2.2 asks for r ≥ 0.990 and 11.2.1 for r > 0.99. The first is taken.
      zh: 8.2.2.2 要求相关系数 ≥0.990，11.2.1 要求 >0.99，按前者执行。
  calibration.min-rrf:
    clause: "11.2.1"
    where: {has_minimum: "yes", standard: internal}
    limit: {ge: min_rrf}
    reading:
      en: The minimum is held against the curve's mean RRF, not against each level's.
      zh: 以曲线的平均相对响应因子与最小值比较，不逐点比较。
  calibration.low-point:
    {clause: "11.2.1", where: {fit: linear, role: target}, limit: {ge: 70 %, le: 130 %}}

  ccv.frequency: {clause: "11.3.3", limit: {le: 24 h}}
  ccv.recovery:
    clause: "11.2.2"
    where: {role: target}
    limit: {ge: 80 %, le: 120 %}
    reading:
      en: 11.2.2 covers the targets that the monitoring plan asks for. They are taken to be those that the samples report.
      zh: 11.2.2 针对监测方案要求测定的目标物。以样品所报告的目标物为准。
  ccv.istd-area: {clause: "11.2.2", where: {reference: middle level}, limit: {ge: 50 %, le: 200 %}}
  ccv.istd-rt: {clause: "11.2.2", where: {reference: middle level}, limit: {le: 10 s}}
  ccv.level: {clause: "3.4", limit: {gt: lowest, lt: highest}}

  surrogate.recovery:
    clause: "11.3.4"
    limit: {ge: 80 %, le: 130 %}
    excuses: [rerun, matrix_effect]
  surrogate.precision:
    clause: "11.3.4"
    limit: {le: 25 %}
    reading:
      en: Two recoveries within 80–130 % differ by at most 23.8 % as |A − B| / (A + B), so under that formula this rule never fails alone.
      zh: 两个处于 80%～130% 的回收率按 |A − B| / (A + B) 计算最多相差 23.8%，故采用该公式时本规则不会单独不合格。

  blank.level: {clause: "11.3.1", limit: {lt: [mdl, 5 % of limit, 5 % of sample]}}
  blank.frequency: {clause: "11.3.3", limit: {le: 24 h}}
  blank.field: {clause: "11.3.2", limit: {ge: 1}}
  blank.trip: {clause: "11.3.2", limit: {ge: 1}}

  duplicate.frequency:
    clause: "11.3.4"
    value: duplicates_or_spikes
    limit: {ge: 1 per 20 samples}
    reading:
      en: >-
        Either a duplicate or a matrix spike counts. 11.3.4 chooses between them by a preliminary
        judgement of the sample, which a results table does not show. It sets no limit for the
        targets in either, so their figures are shown and not judged.
      zh: 平行样或基体加标均可计数。11.3.4 依据对样品的初步判定在二者中选择，而结果表不体现该判定。标准未规定二者中目标物的限值，故只列出数值，不作判定。
  spike.recovery: {clause: "11.3.4", limit: {ge: 80 %, le: 120 %}}

  holding.time:
    clause: "7.1.2"
    limit: {le: 7 d}
    cases:
      extract: {where: {stage: extract}, limit: {le: 14 d}, clause: "7.2.2"}
  storage.temperature: {clause: "7.1.2", limit: {le: 4 °C}}
  sample.amount: {clause: "7.2.2", limit: {ge: 10 µL, le: 100 µL}}
  extract.procedure:
    clause: "7.3.2"
    cases:
      low-level rerun: {where: {step: low-level rerun}, clause: "7.2.2"}

  identity.rt: {clause: "11.1.1", limit: {le: 0.06}}
  identity.ions:
    clause: "11.1.2"
    cases:
      strong: {where: {expected: {gt: 30 %}}, limit: {lt: 20 %}}
      weak: {where: {present: "yes"}, limit: {lt: 20 %}, severity: warning, clause: "11.1.3"}
    reading:
      en: >-
        Ions of 30 % or less count only in SIM (11.1.3). The input does not say which mode was
        used, so such an ion gives a warning where it is present and off, and nothing where absent.
      zh: 丰度不高于 30% 的离子仅在 SIM 方式下判定（11.1.3）。输入数据不体现扫描方式，故此类离子存在但偏差超限时给出警告，不存在时不判定。

  result.value: {clause: "9.2"}
  result.digits:
    clause: "9.3.1"
    limit: {eq: 3}
    cases:
      decimals: {where: {reported: {lt: 100 µg/kg}}, value: decimals, limit: {eq: 1}}
  result.high-level: {clause: "7.2.2", limit: {le: 1000 µg/kg}}

errata:
  - en: Table B.1 gives the surrogates no internal standard. Toluene-d8 takes the second and 4-bromofluorobenzene the third, as their neighbours do.
    zh: 附表 B.1 未给出替代物的定量内标。参照相邻化合物，甲苯-d8 用内标 2，4-溴氟苯用内标 3。
  - en: Clause 1 gives the highest MDL and LOQ as 4 and 14 µg/kg, and Table A.1 as 3.6 and 14.4. The table is used, with its LOQ of 7.9 for toluene.
    zh: 第 1 章给出的检出限、测定下限最大值为 4 和 14 µg/kg，附表 A.1 为 3.6 和 14.4。以附表为准，甲苯的测定下限取表中的 7.9。
  - en: m- and p-xylene are one peak and one result (9.3.2).
    zh: 间二甲苯和对二甲苯为同一色谱峰，结果为二者之和（9.3.2）。

unprovable:
  - {clause: "5", en: "Purity of water, methanol, salt, sand and carrier gas; age and storage of standard solutions.", zh: 实验用水、甲醇、氯化钠、石英砂和载气的纯度；标准溶液的保存条件和期限。}
  - {clause: "6, 8.1", en: Apparatus and instrument conditions., zh: 仪器设备和仪器条件。}
  - {clause: "7.1", en: "Sampling, three containers per sample, sealing, and a store free of organics.", zh: 采样操作、每个样品采集 3 份、密封，以及存放区域无有机物干扰。}
  - {clause: "7.2", en: "Preparing and shaking the vials; keeping extracts at 4 °C.", zh: 试样的制备和振荡；提取液在 4 ℃ 下保存。}
  - {clause: "7.4", en: How moisture was determined., zh: 含水率的测定方法。}
  - {clause: "8.2.2, 11.2.2", en: "Standards injected from low to high, and the check straight after its own tune. Neither order is judged.", zh: 标准系列由低到高进样、校准确认紧随本次仪器性能检查；这两项顺序不作判定。}
  - {clause: "11.1.2", en: "Background subtraction, and the use of molecular ions below 30 %.", zh: 背景扣除，以及丰度低于 30% 的分子离子的判别。}
  - {clause: "11.3.1, 11.3.2", en: That the cause of a failed blank was found and removed., zh: 空白不合格时已查明并排除原因。}
  - {clause: "12, 13", en: Waste handling and cleaning of tools., zh: 废物处理和器具清洗。}
