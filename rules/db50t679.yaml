format: 1
id: db50t679
aliases: [DB50/T 679-2016]
title:
  en: "DB50/T 679-2016 Stationary source emissions: VOCs by GC-MS"
  zh: DB50/T 679-2016 固定污染源废气 VOCs 的测定 气相色谱-质谱法
terms: {连续校准: 中间浓度点校核}
medium: gas
units: {working: mg/m³, reporting: mg/m³}
analytes: db50t679.csv

settings:
  reference_volume: 400 mL   # 7.4
  mdl_volume: 100 mL         # Annex A
  molar_volume: 22.4 L/mol   # the standard state of 8.2.1
  stand_ins:                 # 8.2.2
    - {compound: 甲苯}

rules:
  tune.abundance:
    clause: "7.2"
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
  tune.frequency: {clause: "7.2", value: count, limit: {ge: 1}}

  calibration.levels: {clause: "7.3.1", severity: warning, limit: {ge: 5}}
  calibration.fit:
    clause: "8.2.1"
    limit: any
    cases:
      external: {where: {standard: external}, limit: never, clause: "3"}
      regression: {where: {fit: [linear, quadratic]}, limit: never}
    reading:
      en: The standard quantifies by the mean RRF and sets no limit on its RSD.
      zh: 标准规定用平均相对响应因子定量，未规定其相对标准偏差的限值。
  calibration.spread: {limit: {le: 30 %}}

  ccv.frequency: {clause: "10.4", where: {per: batch}, value: count, limit: {ge: 1}}
  ccv.recovery: {clause: "10.4", where: {role: target}, limit: {ge: 80 %, le: 120 %}}
  ccv.level: {clause: "10.4", limit: {gt: lowest, lt: highest}}

  blank.level: {clause: "10.1", where: {type: field_blank}, limit: {lt: loq}}
  blank.field: {clause: "10.1", limit: {ge: 1}}
  blank.canister: {clause: "6.1", limit: {ge: 1 per 20 samples}}
  blank.carryover: {clause: "11.6"}

  duplicate.frequency: {clause: "10.3", limit: {ge: 1 per 10 samples}}
  duplicate.precision: {clause: "10.3", limit: {lt: 30 %}}
  spike.frequency: {clause: "10.2", limit: {ge: 1}}
  spike.recovery: {clause: "10.2", limit: {ge: 80 %, le: 120 %}}

  holding.time: {clause: "6.5", limit: {le: 14 d}}

  canister.pressure: {}
  identity.rt: {clause: "8.1", value: relative_shift, limit: {le: 3.0 %}}
  identity.ions: {clause: "8.1", where: {expected: {gt: 10 %}}, limit: {le: 20 %}}

  result.value: {clause: "8.2.1"}
  result.digits:
    clause: "8.3"
    limit: {eq: 3}
    cases:
      decimals: {where: {reported: {lt: 1 mg/m³}}, value: decimals, limit: {eq: 3}}
  result.tvoc:
    clause: "8.2.2"
    where: {input_has_totals: "yes"}
    reading:
      en: 8.3 does not ask for a total, so an input that reports none has nothing to judge.
      zh: 8.3 未要求报告总量，故输入中没有 TVOC 时本规则不适用。
  result.complete: {clause: "8.3"}

  validation.recovery:
    clause: "9"
    severity: warning
    limit: {gt: 85 %, lt: 115 %}
    cases:
      replicates: {where: {aspect: replicates}, value: replicates, limit: {ge: 5}}
    reading:
      en: Clause 9 reports what the method achieved, so missing it is a warning. More than five runs are accepted.
      zh: 第 9 章给出的是方法达到的性能，故未达到时给出警告。多于 5 次的测定同样接受。
  validation.rsd: {clause: "9", severity: warning, limit: {lt: 10 %}}

errata:
  - en: Table B.1 swaps the English names of m- and p-xylene.
    zh: 附表 B.1 中间二甲苯与对二甲苯的英文名称互换了。
  - en: Table C.1's RSDs divide by n, where vocqc divides by n − 1, and its errors come from rounded means. It prints 4.9 for 4.6 (o-xylene) and 9.2 for 7.2 (1,2,3-trimethylbenzene), and misrounds the RSDs of isobutanol, toluene and ethylbenzene by one digit.
    zh: 附表 C.1 的 RSD 以 n 为分母（vocqc 用 n−1），相对误差由修约后的平均值算得；邻二甲苯的 4.9 应为 4.6，1,2,3-三甲苯的 9.2 应为 7.2；异丁醇、甲苯和乙苯的 RSD 末位修约有误。
  - en: Toluene's LOQ is 0.003 mg/m³ in Table A.1 and 0.0032 in clause 1. The table is used.
    zh: 甲苯的测定下限在附表 A.1 中为 0.003 mg/m³，在第 1 章中为 0.0032，以附表为准。
  - en: The MDLs are for 100 mL, while 7.4 draws 400 mL. They are not lowered for the larger volume.
    zh: 检出限对应 100 mL 进样量，而 7.4 的进样量为 400 mL。检出限不因进样量较大而降低。

unprovable:
  - {clause: "4, 5, 10.5", en: "Purity of gases and standards; the apparatus and its inert lining.", zh: 气体和标准物质的纯度；仪器设备及管路的硅烷化处理。}
  - {clause: "6.1", en: "Cleaning canisters, and a blank of each that held a high sample. Canister blanks are counted against samples, not canisters cleaned.", zh: 采样罐清洗，以及高浓度样品罐的本底分析。罐清洗空白按样品数而非清洗罐数计数。}
  - {clause: "6.2, 6.3", en: "The source survey, the leak check and sampling.", zh: 预调查、系统漏气检查和采样。}
  - {clause: "7.1", en: Instrument conditions., zh: 仪器条件。}
  - {clause: "7.3.2", en: Standards injected from low to high. The order is not judged., zh: 标准系列由低到高进样；顺序不作判定。}
  - {clause: "8.1", en: That identification used full scans., zh: 定性采用全扫描方式。}
  - {clause: "8.2.2", en: That every unidentified peak was listed., zh: 未鉴定的色谱峰已全部列出。}
  - {clause: "11.1–11.5", en: "A laboratory free of solvents, heated lines, and closed valves.", zh: 实验室远离有机溶剂、管路保温、阀门关闭。}
