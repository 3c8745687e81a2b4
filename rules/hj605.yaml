# Every figure here is from a digest of the standard. What the digest lacks is unknown, and is never
# taken from a sister standard. A clause of "?" is unknown too.
format: 1
id: hj605
aliases: [HJ 605-2011]
title:
  en: "HJ 605-2011 (in part) Soil and sediment: volatile organic compounds by purge and trap GC-MS"
  zh: HJ 605-2011（部分）土壤和沉积物 挥发性有机物的测定 吹扫捕集/气相色谱-质谱法
notice:
  en: >-
    vocqc does not have the text of HJ 605-2011. Its figures are from a third party's digest
    (song19850425/env-assets on GitHub), which does not say which internal standard each compound takes.
  zh: vocqc 没有 HJ 605-2011 的文本，所收数值取自第三方整理的摘要（GitHub 上的 song19850425/env-assets），摘要未给出各化合物的定量内标。
medium: soil
units: {working: µg/L, reporting: µg/kg}
analytes: hj605.csv

settings:
  sample_mass: 5 g   # Annex A
  basis: unknown
  vial_volume: unknown
  extract_volume: unknown
  extract_water_above: unknown

rules:
  tune.abundance:
    clause: "?"
    cases:
      m/z 50: {where: {mz: 50}, value: of_95, limit: unknown}
      m/z 75: {where: {mz: 75}, value: of_95, limit: unknown}
      m/z 95: {where: {mz: 95}, value: of_tallest, limit: unknown}
      m/z 96: {where: {mz: 96}, value: of_95, limit: unknown}
      m/z 173: {where: {mz: 173}, value: of_174, limit: unknown}
      m/z 174: {where: {mz: 174}, value: of_95, limit: unknown}
      m/z 175: {where: {mz: 175}, value: of_174, limit: unknown}
      m/z 176: {where: {mz: 176}, value: of_174, limit: unknown}
      m/z 177: {where: {mz: 177}, value: of_176, limit: unknown}
    reading:
      en: These are all the ions that vocqc can judge. Switch off those that your copy's table lacks, and check each one's reference ion. A base peak is at least 100 % of the tallest ion.
      zh: 此处列出 vocqc 能判定的全部离子。标准表中没有的请停用，并核对各离子的参照离子。“基峰”即占最高峰的比例 ≥100%。
  tune.frequency: {clause: "11.4.3", limit: {le: 24 h}}

  calibration.levels: {clause: "8.2", where: {role: target}, limit: {ge: 5}}
  calibration.fit:
    clause: "8.2.2.1"
    limit: {le: 20 %}
    cases:
      regression: {where: {fit: [linear, quadratic]}, value: r, limit: {ge: 0.99}, clause: "8.2.2.2"}
  calibration.min-rrf:
    clause: "A.1"
    where: {has_minimum: "yes", standard: internal}
    limit: {ge: min_rrf}
    reading:
      en: The digest gives the minima of Table A.1 and not the clause that calls for them. They are held against the curve's mean RRF.
      zh: 摘要给出了表 A.1 的最小相对响应因子，未给出引用它的条款。以曲线的平均相对响应因子与之比较。
  calibration.low-point:
    clause: "?"
    where: {role: target}
    limit: unknown
    reading:
      en: If your copy asks this only of some fits, add that to the rule's conditions.
      zh: 如标准只对某些拟合方式有此要求，请在该规则的适用条件中注明。

  ccv.frequency: {clause: "11.4.3", limit: {le: 24 h}}
  ccv.recovery: {clause: "11", where: {role: target}, limit: {ge: 80 %, le: 120 %}}
  ccv.istd-area: &check_istd
    clause: "?"
    where: {reference: middle level}
    limit: unknown
    reading:
      en: What the internal standard is compared with is unknown too, so check that condition against your copy. Switch the rule off if it has no such limit.
      zh: 内标的参照对象同样未知，请对照标准文本核对该条件。标准没有此项要求时请停用。
  ccv.istd-rt: *check_istd
  istd.area: &sample_istd
    clause: "?"
    limit: unknown
    reading:
      en: The digest lacks the limits on internal standards, and so which runs they are for. Switch the rule off if your copy has no such limit for samples.
      zh: 摘要未收录内标的限值，也未说明针对哪些进样。标准对样品没有此项要求时请停用。
  istd.rt: *sample_istd

  surrogate.recovery:
    clause: "11.4.4"
    limit: {ge: 70 %, le: 130 %}
    excuses: [rerun, matrix_effect]
  surrogate.precision: {clause: "11.4.4", where: {type: duplicate}, limit: {le: 25 %}}

  blank.level: {clause: "11.4.1", limit: {lt: [mdl, 5 % of limit, 5 % of sample]}}
  blank.frequency: {clause: "11.4.3", limit: {le: 24 h}}
  blank.field: &taken_with_each_batch
    clause: "11.4.2"
    severity: warning
    limit: {ge: 1}
    reading:
      en: Each batch must have this blank, but it need be analysed only if contamination is suspected. Its absence from the results is therefore a warning.
      zh: 每批样品均应采集该空白，但只在怀疑受到污染时才须分析，故结果中没有该空白时只给出警告。
  blank.trip: *taken_with_each_batch
  blank.carryover:
    clause: "12.2"
    reading:
      en: The digest does not say what a high sample is. We take it to be one above the curve.
      zh: 摘要未说明何为高浓度样品，此处按超出曲线范围理解。

  duplicate.frequency: {clause: "11.4.4", value: duplicates_or_spikes, limit: {ge: 1 per 20 samples}}
  spike.recovery:
    clause: "11.4.4"
    limit: {ge: 70 %, le: 130 %}
    reading:
      en: 11.4.4 sets this limit for the blank spike that shows a matrix effect. Any other blank spike is held to it too.
      zh: 11.4.4 的这一限值针对用于确认基体效应的空白加标，其他空白加标也按此判定。

  holding.time:
    clause: "7"
    limit: unknown
    cases:
      extract: {where: {stage: extract}, limit: {le: 14 d}}
  storage.temperature:
    clause: "7"
    limit: {le: 4 °C}
    reading:
      en: The digest says “below 4 °C”. That is taken to include 4 °C, since we cannot see the standard's own words.
      zh: 摘要写作“低于 4 ℃”。因无法核对标准原文，按包含 4 ℃ 处理。

  identity.rt: &identification
    clause: "?"
    limit: unknown
    reading:
      en: What is compared is unknown too. Before you enter a figure, choose the quantity that your copy judges, and its unit.
      zh: 比较的是哪个量同样未知。填写数值之前，请先按标准文本选择判定的量及其单位。
  identity.ions: *identification

  result.value: {clause: "?"}
  result.digits:
    clause: "?"
    limit: unknown
    reading:
      en: For an exact number of digits, give it as both the lower and the upper limit. Low results can have a row of their own, in decimals.
      zh: 规定了确切位数时，请将其同时填为下限和上限。较低的结果可另用一行，按小数位数判定。

errata:
  - en: Four LOQs in the digest are not 4 × MDL (2,2-dichloropropane, cis-1,2-dichloroethene, 2-butanone and bromochloromethane). They are used as given.
    zh: 摘要中有 4 个测定下限不等于检出限的 4 倍（2,2-二氯丙烷、顺式-1,2-二氯乙烯、2-丁酮、溴氯甲烷），均照录。
  - en: The digest gives no CAS numbers, so they follow from its names.
    zh: 摘要未给出 CAS 号，均按名称确定。
  - en: The three surrogates are suggestions (5.6). A laboratory that does without one gives it the role other.
    zh: 三种替代物为推荐使用（5.6）。未使用其中某一种时，请将其类别设为“其他”。
  - en: A compound takes the internal standard that the input names for it, else the nearest in retention time, with a note.
    zh: 各化合物采用输入数据注明的内标；未注明时取保留时间最接近的内标，并在说明中列出。

unprovable:
  - {clause: "?", en: "Whatever else the standard asks and the digest leaves out, such as reagents, apparatus, sampling and preparation.", zh: 摘要未收录的其他要求，如试剂、仪器、采样和试样制备。}
  - {clause: "11.4.2", en: "That the trip and field blanks were taken, where they were not analysed.", zh: 未分析的运输空白和全程序空白确已采集。}
