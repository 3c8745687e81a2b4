# HJ 643 repeats HJ 642 clause for clause, with the same numbers. Only what differs stands here.
format: 1
id: hj643
based_on: hj642
aliases: [HJ 643-2013]
title:
  en: "HJ 643-2013 Solid waste: volatile organic compounds by headspace GC-MS"
  zh: HJ 643-2013 固体废物 挥发性有机物的测定 顶空/气相色谱-质谱法
media: [solid_waste]
compounds:
  甲苯: {loq: 8.0}            # Table A.1

settings:
  basis: wet                  # eq. 6 and 7
  extract_water_above: null   # eq. 7 has no note on the sample's water

rules:
  surrogate.recovery: {limit: {ge: 80 %, le: 140 %}}
  surrogate.precision:
    reading:
      en: 11.3.4 asks this of a duplicate, and of a sample and its matrix spike.
      zh: 11.3.4 对平行样，以及样品与其加标样品均有此要求。
  spike.recovery:
    reading:
      en: 11.3.4 sets this limit for the blank spike that shows a matrix effect. Any other blank spike is held to it too.
      zh: 11.3.4 的这一限值针对用于确认基体效应的空白加标，其他空白加标也按此判定。
  holding.time: {limit: {le: 14 d}}
  result.value:
    reading:
      en: Eq. 6 and 7 take the wet mass, so a moisture in the input is not used.
      zh: 公式（6）（7）按湿重计算，不使用输入数据中的含水率。

errata:
  - en: Table B.1 gives the surrogates no internal standard. Toluene-d8 takes the second and 4-bromofluorobenzene the third, as their neighbours do.
    zh: 附表 B.1 未给出替代物的定量内标。参照相邻化合物，甲苯-d8 用内标 2，4-溴氟苯用内标 3。
  - en: Clause 1 gives MDLs up to 4 µg/kg and LOQs of 4–15 µg/kg, and for leachates LOQs up to 2 µg/L. Annex A has 3.6, 3.2–14.4 and 1.2, and is used.
    zh: 第 1 章给出的检出限最大为 4 µg/kg，测定下限为 4～15 µg/kg，浸出液的测定下限最大为 2 µg/L；附录 A 分别为 3.6、3.2～14.4 和 1.2，以附录为准。
  - en: The foreword calls Annex A normative, and its heading calls it informative. 11.2.1 requires its minimum response factors, so they are judged.
    zh: 前言称附录 A 为规范性附录，其标题却写作资料性附录。11.2.1 要求满足其中的最小相对响应因子，故予以判定。
  - en: Figure 1 names peak 5 as 1,2-dichloroethane. The tables have 1,1-dichloroethane there.
    zh: 图 1 的 5 号峰写作 1,2-二氯乙烷，各附表均为 1,1-二氯乙烷。
  - en: m- and p-xylene are one peak and one result, as in Annex A.
    zh: 间二甲苯和对二甲苯为同一色谱峰，与附录 A 一样合为一个结果。

unprovable:
  - {clause: "5", en: "Purity of water, methanol, salt, sand and carrier gas; the leaching fluids; age and storage of standard solutions.", zh: 实验用水、甲醇、氯化钠、石英砂和载气的纯度；浸提剂；标准溶液的保存条件和期限。}
  - {clause: "6, 8.1", en: Apparatus and instrument conditions., zh: 仪器设备和仪器条件。}
  - {clause: "7.1", en: "Sampling to HJ/T 20, three containers per sample, sealing, and a store free of organics.", zh: 按 HJ/T 20 采样、每个样品采集 3 份、密封，以及存放区域无有机物干扰。}
  - {clause: "7.2, 7.3", en: "Preparing and shaking the vials; keeping extracts at 4 °C; leaching samples and blanks to HJ/T 299 or HJ/T 300.", zh: 试样的制备和振荡；提取液在 4 ℃ 下保存；样品和空白按 HJ/T 299 或 HJ/T 300 浸出。}
  - {clause: "8.2.2, 11.2.2", en: "Standards made up in the samples' matrix and injected from low to high, and the check straight after its own tune.", zh: 标准系列的基体与试样一致并由低到高进样；校准确认紧随本次仪器性能检查。}
  - {clause: "11.1.2", en: "Background subtraction, and the use of molecular ions below 30 %.", zh: 背景扣除，以及丰度低于 30% 的分子离子的判别。}
  - {clause: "11.1.3", en: "That SIM was used, and so that even a weak qualifier ion had to be present and within 20 points.", zh: 是否采用了 SIM 方式；该方式下较弱的确认离子也必须存在且偏差小于 20%。}
  - {clause: "11.3.1, 11.3.2", en: That the cause of a failed blank was found and removed., zh: 空白不合格时已查明并排除原因。}
  - {clause: "12, 13", en: Waste handling and cleaning of tools., zh: 废物处理和器具清洗。}
