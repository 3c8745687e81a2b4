# HJ 714 repeats the quality control of HJ 713 with the same clause numbers. Only what differs stands here.
format: 1
id: hj714
based_on: hj713
aliases: [HJ 714-2014]
title:
  en: "HJ 714-2014 Solid waste: volatile halohydrocarbons by headspace GC-MS"
  zh: HJ 714-2014 固体废物 挥发性卤代烃的测定 顶空/气相色谱-质谱法
analytes: hj714.csv           # Tables A.1 and B.1

settings:
  sample_mass: 2 g            # 6.3.1, and the basis of Table A.1
  vial_volume: 10 mL          # 6.3.1
  istd_level: 10 µg/L         # 6.3.1: 4.0 µL of 25 mg/L
  surrogate_level: 5 µg/L     # 6.3.1: 2.0 µL of 25 mg/L

rules:
  tune.abundance:
    reading:
      en: "7.2.1 also allows the maker's own criteria, but 10.1 asks for all of Table 1, which is used. m/z 174 or 176 above m/z 95 is still only a warning, which is vocqc's reading: the table sets 174 no upper limit, and sound instruments often show this."
      zh: 7.2.1 允许参照制造商的说明，但 10.1 要求全部满足表 1，故按表 1 判定。m/z 174 或 176 高于 m/z 95 时仍只给出警告，这是 vocqc 的理解：该表未规定 174 的上限，且状态正常的仪器常有此现象。
  sample.amount: {enabled: false}   # 6.3.2 takes "a suitable amount" of the extract.
  result.high-level: {clause: "6.3.2"}

unprovable:
  - {clause: "1", en: That a compound beyond the 35 was validated., zh: 35 种以外的化合物已通过验证。}
  - {clause: "4, 12.3", en: "Purity of water, methanol, salt, sand and helium; the matrix modifier; the making and storage of standard solutions.", zh: 实验用水、甲醇、氯化钠、石英砂和氦气的纯度；基体改性剂；标准溶液的配制和保存。}
  - {clause: "5, 7.1", en: Apparatus and instrument conditions., zh: 仪器设备和仪器条件。}
  - {clause: "6.1, 6.2, 12.2", en: "Sampling to HJ/T 20, screening, three full jars per sample, sealing, cold transport, and a store free of organics.", zh: 按 HJ/T 20 采样、现场初筛、每个样品采集 3 份并装满、密封、冷藏运输，以及存放区域无有机物干扰。}
  - {clause: "6.3, 6.4", en: "Preparing and shaking the vials, and the amounts added to them; keeping extracts at 4 °C; leaching samples and blanks to HJ/T 299 or HJ/T 300.", zh: 试样的制备、振荡及各试剂的加入量；提取液在 4 ℃ 下保存；样品和空白按 HJ/T 299 或 HJ/T 300 浸出。}
  - {clause: "6.3.2", en: "That an extract whose result was “too low” was analysed again by the low-level method. Note 4 gives no figure, so only an extract that shows nothing is checked.", zh: 高含量方法测定值“过低”的样品已按低含量方法重新分析。注 4 未给出数值，故只核查未检出的情形。}
  - {clause: "7.2.2", en: "Standards made up in the samples' matrix, at the levels given there; and that a line was tried before a non-linear curve.", zh: 标准系列的基体与试样一致，且采用该条所列的浓度点；线性拟合不合格时才采用非线性拟合。}
  - {clause: "8.1, 8.2", en: "That the data are of a full scan, and which ion was used to quantify.", zh: 数据以全扫描方式采集，以及实际用于定量的离子。}
  - {clause: "10.2, 10.3", en: That the cause of a failed curve or blank was found., zh: 曲线或空白不合格时已查找原因。}
  - {clause: "12.4", en: "That no standard or blank spike was run between a high sample and its clean blank. Only samples are judged. For a leachate the clause is not checked, since the text gives high content only in µg/kg. A leachate above its curve with no blank after it gives a warning.", zh: 高含量样品与合格的空白之间未分析标准样品或空白加标；只对其间的样品作判定。标准只以 µg/kg 规定高含量的界限，故对浸出液不核查该条，只在其超出曲线范围且其后没有空白时给出警告。}
  - {clause: "11, 12.1", en: Waste handling and cleaning of tools., zh: 废物处理和器具清洗。}
