format: 1
id: hj976
aliases: [HJ 976-2018]
title:
  en: "HJ 976-2018 Solid waste: benzene and its homologues by headspace GC-MS"
  zh: HJ 976-2018 固体废物 苯系物的测定 顶空/气相色谱-质谱法
medium: soil
media: [solid_waste]
units: {working: µg, reporting: µg/kg}
analytes: hj976.csv           # Tables A.1 and B.1

settings:
  basis: wet                  # eq. 5 and 6
  sample_mass: 2 g            # 6.2.1.1, and the basis of Table A.1
  vial_volume: 10 mL          # 6.2.1.1
  extract_volume: 10 mL       # 6.2.1.2
  compound_list: open         # 4.10 takes either surrogate, and clause 1 further compounds
  identity_reference: middle_level   # 8.1
  istd_level: 50 µg/L         # 6.2.1.1: 2 µL of 250 mg/L
  surrogate_level: 20 µg/L    # 6.2.1.1: 20 µL of 10 mg/L

rules:
  tune.abundance:
    clause: "7.5.1"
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
      en: 7.5.1 also allows the maker's own criteria. A laboratory that uses them enters them in a rule set.
      zh: 7.5.1 允许参照制造商的说明。采用制造商指标的实验室，请将其写入规则集。
  tune.frequency:
    clause: "7.5.1"
    value: count
    limit: {ge: 1}
    reading:
      en: 7.5.1 asks for a tune before the samples, and gives it no time limit.
      zh: 7.5.1 要求在分析样品前进行仪器性能检查，未规定有效时限。

  calibration.levels:
    clause: "7.5.2"
    limit: {ge: 6}
    severity: warning
    reading:
      en: 7.5.2 makes up six levels, and clause 10 sets no least number. Fewer give a warning.
      zh: 7.5.2 配制 6 个浓度点，第 10 章未规定最少点数。少于 6 点时给出警告。
  calibration.fit:
    clause: "10.2.1"
    limit: {le: 20 %}
    cases:
      external: {where: {standard: external}, limit: never, clause: "3"}
      regression: {where: {fit: [linear, quadratic]}, value: r, limit: {ge: 0.995}}
    reading:
      en: The text does not say that the working curve must be a line, so a quadratic is held to the same r.
      zh: 标准未写明工作曲线必须为直线，故二次曲线按同一相关系数判定。

  ccv.frequency:
    clause: "10.2.2"
    value: since_standard
    limit: {le: 24 h}
    reading:
      en: Where no check has followed the curve, the 24 hours run from its last standard.
      zh: 曲线之后尚未做连续校准时，24 h 自曲线最后一个浓度点进样起算。
  ccv.spacing:
    clause: "10.2.2"
    limit: {le: 20}
    reading:
      en: “Every 20 samples or every 24 h” is read as whichever comes first.
      zh: “每 20 个样品或每 24 h”按先到者执行。
  ccv.recovery:
    clause: "10.2.2"
    where: {role: target}
    limit: {ge: 80 %, le: 120 %}
    excuses: [redone_without_curve, redone, unreported, rerun]
  ccv.level: {clause: "10.2.2", limit: {eq: middle}}

  surrogate.recovery:
    clause: "10.4"
    limit: {ge: 70 %, le: 110 %}
    excuses: [rerun, spike_repeated, matrix_effect]
    reading:
      en: The limit stands under the heading of matrix spikes. Every sample gets a surrogate (6.2), so it is applied to every sample. Either surrogate may be used alone (4.10).
      zh: 该限值写在“基体加标”条中。每个样品均加入替代物（6.2），故对每个样品判定。两种替代物可只用一种（4.10）。

  blank.level: {clause: "10.1", limit: {lt: mdl}}
  blank.frequency: {clause: "10.1", where: {per: batch}, value: count, limit: {ge: 1 per 20 samples}}
  blank.field: {clause: "10.1", limit: {ge: 1 per 20 samples}}

  duplicate.frequency: {clause: "10.3", limit: {ge: 1 per 20 samples}}
  duplicate.precision: {clause: "10.3", limit: {le: 20 %}}

  spike.matrix-frequency: {clause: "10.4", limit: {ge: 1 per 20 samples}}
  spike.matrix-recovery:
    clause: "10.4"
    limit: {ge: 50 %, le: 110 %}
    reading:
      en: 10.4 has the analysis repeated after a failure, and says what follows a second failure only for surrogates. A target that fails again stays an error.
      zh: 10.4 要求不合格时重复分析，只对替代物规定了再次不合格时的处理。目标物再次不合格的，仍为不符合项。
  spike.recovery:
    clause: "10.4"
    limit: {ge: 70 %, le: 120 %}
    reading:
      en: 10.4 sets this limit for the blank spike that follows a surrogate's second failure. Any other blank spike is held to it too.
      zh: 10.4 的这一限值针对替代物复测仍不合格后的空白加标，其他空白加标也按此判定。

  holding.time:
    clause: "6.1.2"
    limit: {le: 14 d}
    cases:
      extract: {where: {stage: extract}, limit: {le: 14 d}, clause: "6.2.1.2"}
  storage.temperature: {clause: "6.1", limit: {le: 4 °C}}
  sample.amount: {clause: "6.2.1.2", limit: {ge: 10 µL, le: 100 µL}}
  extract.procedure:
    clause: "6.3.2.2"
    cases:
      low-level rerun: {where: {step: low-level rerun}, clause: "6.2.1.2"}

  identity.rt: {clause: "8.1", limit: {le: 0.06}}
  identity.ratio:
    clause: "8.1"
    limit: {le: 30 %}
    reading:
      en: The ±30 % is taken as relative to the middle level's ratio, and not as percentage points.
      zh: ±30% 按相对于曲线中间点丰度比的相对偏差理解，不按百分点计。

  result.value:
    clause: "8.2"
    reading:
      en: Eq. 5 and 6 take the wet mass, so a moisture in the input is not used.
      zh: 公式（5）（6）按湿重计算，不使用输入数据中的含水率。
  result.digits:
    clause: "8.3"
    limit: {eq: 3}
    cases:
      decimals: {where: {reported: {lt: 100 µg/kg}}, value: decimals, limit: {eq: 0}}
    reading:
      en: Results have the MDL's decimals and at most three figures. The MDLs of Table A.1 in µg/kg are whole numbers, so a laboratory whose own have a decimal changes that in a rule set.
      zh: 结果的小数位数与检出限一致，最多保留 3 位有效数字。表 A.1 中以 µg/kg 表示的检出限均为整数；实验室自己的检出限带小数时，请在规则集中修改。
  result.high-level: {clause: "6.2.1.2", limit: {le: 1000 µg/kg}}

errata:
  - en: Table B.1 has no column for the internal standard. Fluorobenzene is the only one (4.9), and serves every compound.
    zh: 表 B.1 没有定量内标一列。内标只有氟苯一种（4.9），各化合物均用它定量。
  - en: p-Xylene and m-xylene are two peaks and two results, unlike in HJ 643.
    zh: 对二甲苯和间二甲苯为两个色谱峰、两个结果，这一点与 HJ 643 不同。

unprovable:
  - {clause: "1", en: That a compound beyond the nine was validated., zh: 9 种以外的化合物已通过验证。}
  - {clause: "4", en: "Purity of water, methanol, salt, sand and helium; the making and storage of solutions.", zh: 实验用水、甲醇、氯化钠、石英砂和氦气的纯度；各溶液的配制和保存。}
  - {clause: "5, 7.1–7.4", en: "Apparatus, instrument conditions and the SIM programme.", zh: 仪器设备、仪器条件和选择离子扫描程序。}
  - {clause: "6.1", en: "Sampling to HJ/T 20 and HJ/T 298, full and sealed jars, cold transport, and a store free of the targets.", zh: 按 HJ/T 20 和 HJ/T 298 采样、装满并密封、冷藏运输，以及存放区域无目标物干扰。}
  - {clause: "6.2, 6.3", en: "Preparing and shaking the vials, and the amounts added to them; keeping extracts at 4 °C; opening the field blank on site; leaching samples and blanks to HJ/T 299 or HJ/T 300.", zh: 试样的制备、振荡及各试剂的加入量；提取液在 4 ℃ 以下保存；全程序空白在现场开封；样品和空白按 HJ/T 299 或 HJ/T 300 浸出。}
  - {clause: "6.2.1.2", en: "That an extract whose result was “too low” was analysed again by the low-level method. Note 2 gives no figure, so only an extract that shows nothing is checked.", zh: 高含量方法测定值“过低”的样品已按低含量方法重新分析。注 2 未给出数值，故只核查未检出的情形。}
  - {clause: "7.5.2", en: "Standards made up in the samples' matrix, at the levels given there.", zh: 标准系列的基体与试样一致，且采用该条所列的浓度点。}
  - {clause: "8.2.1", en: Which ion was used to quantify., zh: 实际用于定量的离子。}
  - {clause: "11", en: Waste handling., zh: 废物处理。}
