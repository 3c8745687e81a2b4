format: 1
id: hj713
aliases: [HJ 713-2014]
title:
  en: "HJ 713-2014 Solid waste: volatile halohydrocarbons by purge and trap GC-MS"
  zh: HJ 713-2014 固体废物 挥发性卤代烃的测定 吹扫捕集/气相色谱-质谱法
medium: soil
media: [solid_waste]
units: {working: ng, reporting: µg/kg}
analytes: hj713.csv           # Tables A.1 and B.1

settings:
  basis: wet                  # eq. 8 and 9
  sample_mass: 5 g            # 6.1, and the basis of Table A.1
  vial_volume: 5 mL           # 6.3.1
  extract_volume: 10 mL       # 6.3.2
  istd_level: 5 µg/L          # 6.3.1: 10 µL of 2.5 mg/L
  surrogate_level: 5 µg/L     # 6.3.1: 10 µL of 2.5 mg/L

rules:
  tune.abundance:
    clause: "7.2.1, 10.1"
    cases:
      m/z 50: {where: {mz: 50}, value: of_95, limit: {ge: 15 %, le: 40 %}}
      m/z 75: {where: {mz: 75}, value: of_95, limit: {ge: 30 %, le: 60 %}}
      m/z 95 under 174 or 176:
        {where: {mz: 95, taller: 174 or 176}, value: of_tallest, limit: {ge: 100 %}, severity: warning}
      m/z 95: {where: {mz: 95}, value: of_tallest, limit: {ge: 100 %}}
      m/z 96: {where: {mz: 96}, value: of_95, limit: {ge: 5 %, le: 9 %}}
      m/z 173: {where: {mz: 173}, value: of_174, limit: {lt: 2 %}}
      m/z 174: {where: {mz: 174}, value: of_95, limit: {gt: 50 %}}
      m/z 175: {where: {mz: 175}, value: of_174, limit: {ge: 5 %, le: 9 %}}
      m/z 176: {where: {mz: 176}, value: of_174, limit: {ge: 95 %, le: 101 %}}
      m/z 177: {where: {mz: 177}, value: of_176, limit: {ge: 5 %, le: 9 %}}
    reading:
      en: "10.1 asks for all of Table 1, in which m/z 95 is the base peak. m/z 174 or 176 above m/z 95 is still only a warning, which is vocqc's reading: the table sets 174 no upper limit, and sound instruments often show this."
      zh: 10.1 要求全部满足表 1，其中 m/z 95 为基峰。m/z 174 或 176 高于 m/z 95 时仍只给出警告，这是 vocqc 的理解：该表未规定 174 的上限，且状态正常的仪器常有此现象。
  tune.frequency: {clause: "10.1", limit: {le: 24 h}}

  calibration.levels:
    clause: "10.2"
    limit: {ge: 5}
    cases:
      quadratic: {where: {fit: quadratic}, limit: {ge: 6}, clause: "7.2.2.2"}
  calibration.fit:
    clause: "10.2"
    limit: {le: 20 %}
    cases:
      external: {where: {standard: external}, limit: never, clause: "3"}
      regression: {where: {fit: [linear, quadratic]}, value: r, limit: {ge: 0.990}}
    reading:
      en: 7.2.2.2 allows a non-linear curve and gives it no limit of its own, so it is held to the r of 10.2.
      zh: 7.2.2.2 允许采用非线性拟合，但未另行规定限值，故按 10.2 的相关系数判定。

  ccv.frequency:
    clause: "10.2"
    value: since_standard
    limit: {le: 12 h}
    reading:
      en: Where no check has followed the curve, the twelve hours run from its last standard.
      zh: 曲线之后尚未做连续校准时，12 h 自曲线最后一个浓度点进样起算。
  ccv.recovery:
    clause: "10.2"
    where: {role: target}
    limit: {ge: 70 %, le: 130 %}
    reading:
      en: The relative deviation of 10.2 is taken as (found − nominal) / nominal, for each target that the samples report.
      zh: 10.2 的相对偏差按 (测定值 − 配制值) / 配制值 计算，针对样品所报告的各目标物。
  ccv.level: {clause: "10.2", limit: {eq: middle}}

  surrogate.recovery:
    clause: "10.5"
    limit: {ge: 70 %, le: 130 %}
    excuses: [rerun, spike_repeated, matrix_effect]

  blank.level:
    clause: "10.3"
    limit: {lt: mdl}
    reading:
      en: 10.3 sets this limit for the field blank, and 12.4 for a blank after a high sample. Every other blank is held to it too.
      zh: 10.3 对全程序空白、12.4 对高含量样品之后的空白规定了这一限值，其他空白也按此判定。
  blank.frequency:
    clause: "7.4"
    where: {per: batch}
    value: count
    limit: {ge: 1}
    severity: warning
    core: false
    reading:
      en: 7.4 has a laboratory blank analysed, and clause 10 gives it no frequency. A batch with none gives a warning.
      zh: 7.4 要求做空白试验，第 10 章未规定其频次。一批样品没有实验室空白时给出警告。
  blank.field:
    clause: "10.3"
    limit: {ge: 1}
    cases:
      large batch: {where: {field_blanks: {ge: 1}, samples: {gt: 20}}, limit: {ge: 1 per 20 samples}, severity: warning}
    reading: &large_batch
      en: Only 10.4 says that a batch has at most 20 samples. A larger batch with fewer than one for each 20 gives a warning.
      zh: 只有 10.4 写明每批最多 20 个样品。样品多于 20 个而每 20 个不足 1 个时，给出警告。
  blank.after-high:
    clause: "12.4"
    where: {content: {gt: 200 µg/kg}}
    reading:
      en: The 200 µg/kg of note 1 is a figure for screening in the field. Here a sample is of high content if any one target's result is above it.
      zh: 注 1 的 200 µg/kg 针对现场初筛。此处任一目标物的测定结果高于该值，即视为高含量样品。

  duplicate.frequency: {clause: "10.4", limit: {ge: 1 per 20 samples}}
  duplicate.precision:
    clause: "10.4"
    limit: {le: 20 %}
    cases:
      near the MDL: {where: {mean: {le: 10 x mdl}}, limit: {le: 50 %}}
    reading:
      en: The result that chooses the limit is the mean of the pair.
      zh: 以两次结果的平均值确定适用的限值。

  spike.matrix-frequency:
    clause: "10.5"
    limit: {ge: 1}
    cases:
      large batch: {where: {matrix_spikes: {ge: 1}, samples: {gt: 20}}, limit: {ge: 1 per 20 samples}, severity: warning}
    reading: *large_batch
  spike.matrix-recovery:
    clause: "10.5"
    limit: {ge: 70 %, le: 130 %}
    reading:
      en: 10.5 has the analysis repeated after a failure, and says what follows a second failure only for surrogates. A target that fails again stays an error.
      zh: 10.5 要求不合格时重复分析，只对替代物规定了再次不合格时的处理。目标物再次不合格的，仍为不符合项。
  spike.recovery:
    clause: "10.5"
    limit: {ge: 70 %, le: 130 %}
    reading:
      en: 10.5 asks for a blank spike after a matrix effect, and gives it no limit of its own. The limit for spikes in that clause is used.
      zh: 10.5 要求存在基体效应时分析空白加标样品，但未另行规定限值，故按该条的加标回收率范围判定。

  holding.time:
    clause: "6.2"
    limit: {le: 14 d}
    cases:
      extract: {where: {stage: extract}, limit: {le: 14 d}, clause: "6.3.2"}
  storage.temperature:
    clause: "6.2"
    limit: {le: 4 °C}
    reading:
      en: 6.2 says below 4 °C, and 5.12 and 6.3.2 allow 4 °C itself. Accepting a record of 4 °C is vocqc's reading, since that figure is usually the refrigerator's setting.
      zh: 6.2 写作“低于 4 ℃”，5.12 和 6.3.2 均包含 4 ℃。记录的 4 ℃ 通常是冰箱的设定值，故予以接受，这是 vocqc 的理解。
  sample.amount: {clause: "6.3.2", limit: {ge: 10 µL, le: 100 µL}}
  extract.procedure:
    clause: "6.4.2"
    cases:
      low-level rerun: {where: {step: low-level rerun}, clause: "6.3.2"}

  identity.rt: {clause: "8.1", limit: {le: 0.06}}
  identity.ratio: {clause: "8.1", limit: {le: 30 %}}

  result.value:
    clause: "8.2"
    reading:
      en: Eq. 8 and 9 take the mass as sampled, so a moisture in the input is not used.
      zh: 公式（8）（9）按采样量计算，不使用输入数据中的含水率。
  result.digits:
    clause: "8.3"
    limit: {eq: 3}
    cases:
      decimals: {where: {reported: {lt: 100 µg/kg}}, value: decimals, limit: {eq: 1}}
  result.high-level:
    clause: "6.1"
    limit: {le: 200 µg/kg}
    severity: warning
    reading:
      en: Note 1 goes by screening in the field, which a results table does not show. A result above its figure that came from no extract is a warning.
      zh: 注 1 依据现场初筛，而结果表不体现初筛结果。未经甲醇提取而测定结果高于该值的，给出警告。

errata:
  - en: Table B.1 gives 1,2-dibromo-3-chloropropane a qualifier of m/z 755, beyond the scan range. It is taken as 75.
    zh: 附表 B.1 中 1,2-二溴-3-氯丙烷的辅助离子写作 755，超出扫描范围，按 75 处理。
  - en: The number 6.4.2 is used twice. Findings cite the first, on the blank for high content.
    zh: 条款号 6.4.2 出现两次。核查结果引用的是前一条（高含量空白试样）。

unprovable:
  - {clause: "1", en: That a compound beyond the 35 was validated., zh: 35 种以外的化合物已通过验证。}
  - {clause: "4, 12.3", en: "Purity of water, methanol, sand and helium; the making and storage of standard solutions.", zh: 实验用水、甲醇、石英砂和氦气的纯度；标准溶液的配制和保存。}
  - {clause: "5, 7.1", en: Apparatus and instrument conditions., zh: 仪器设备和仪器条件。}
  - {clause: "6.1, 6.2, 12.2", en: "Sampling to HJ/T 20, screening, three vials of about 5 g for a low sample, sealing, cold transport, and a store free of organics.", zh: 按 HJ/T 20 采样、现场初筛、低浓度样品采集 3 份（每份约 5 g）、密封、冷藏运输，以及存放区域无有机物干扰。}
  - {clause: "6.3, 6.4", en: "Preparing the vials and the amounts added to them; keeping extracts at 4 °C; leaching samples and blanks to HJ/T 299 or HJ/T 300.", zh: 试样的制备及各试剂的加入量；提取液在 4 ℃ 下保存；样品和空白按 HJ/T 299 或 HJ/T 300 浸出。}
  - {clause: "6.3.2", en: "That an extract whose result was “too low” was analysed again by the low-level method. Note 4 gives no figure, so only an extract that shows nothing is checked.", zh: 高含量方法测定值“过低”的样品已按低含量方法重新分析。注 4 未给出数值，故只核查未检出的情形。}
  - {clause: "7.2.2", en: "Standards made up in the samples' matrix, at the levels given there; and that a line was tried before a non-linear curve.", zh: 标准系列的基体与试样一致，且采用该条所列的浓度点；线性拟合不合格时才采用非线性拟合。}
  - {clause: "8.1, 8.2", en: "That the data are of a full scan, and which ion was used to quantify.", zh: 数据以全扫描方式采集，以及实际用于定量的离子。}
  - {clause: "10.2, 10.3", en: That the cause of a failed curve or blank was found., zh: 曲线或空白不合格时已查找原因。}
  - {clause: "12.4", en: "That no standard or blank spike was run between a high sample and its clean blank. Only samples are judged. For a leachate the clause is not checked, since the text gives high content only in µg/kg. A leachate above its curve with no blank after it gives a warning.", zh: 高含量样品与合格的空白之间未分析标准样品或空白加标；只对其间的样品作判定。标准只以 µg/kg 规定高含量的界限，故对浸出液不核查该条，只在其超出曲线范围且其后没有空白时给出警告。}
  - {clause: "11, 12.1", en: Waste handling and cleaning of tools., zh: 废物处理和器具清洗。}
