format: 1
id: hj164
aliases: [HJ 164-2020]
title:
  en: HJ 164-2020 Technical specifications for environmental monitoring of groundwater
  zh: HJ 164-2020 地下水环境监测技术规范
media: [groundwater]
yields: true

settings:
  pair_result: mean   # 9.3.3

rules:
  blank.field-share:
    clause: "10.2"
    limit: {ge: 1 per 10 samples}
    reading: &some_items
      en: 10.2 asks this for a selection of the items monitored. Every item that is checked is taken to be among them.
      zh: 10.2 要求“选择部分监测项目”加采。此处视所核查的项目均在其列。
  blank.field-detect:
    clause: "10.2"
    limit: {le: mdl}
    reading:
      en: 10.2 has the cause sought, and the sampling repeated only where necessary, so this is a warning. It is given beside the method's own finding, and also where the method allows a field blank more.
      zh: 10.2 要求检查原因，必要时才重新采样，故给出警告。该警告与分析方法的判定并列，方法对全程序空白的要求较宽时同样给出。
  blank.frequency:
    clause: "10.3.1"
    where: {per: batch}
    value: count
    limit: {ge: 1}
  duplicate.field-frequency: {clause: "10.2", limit: {ge: 1 per 10 samples}, reading: *some_items}
  duplicate.lab-frequency:
    clause: "10.3.3"
    limit: {ge: 1 per 10 samples}
    reading:
      en: A duplicate that the input does not call a field duplicate is taken for the laboratory's.
      zh: 数据中未注明为现场平行的平行样，视为实验室平行样。
  spike.known-sample:
    clause: "10.3.4"
    limit: {ge: 1}
    reading:
      en: >-
        A reference material or a blank spike counts. So does a matrix spike, which 10.3.4 allows for
        polluted or complex groundwater, since a results table does not show which water is such.
      zh: 标准物质或空白加标均可计数。10.3.4 允许受污染或性质复杂的地下水采用加标回收，而结果表不体现这一点，故基体加标也计数。
  limit.loq:
    clause: "8.2.3"
    limit: {lt: limit}
    reading:
      en: The clause is about the choice of method, so this is a warning. Only compounds that have both an LOQ and a limit are judged.
      zh: 该条针对分析方法的选用，故给出警告。只判定既有测定下限又有标准限值的项目。

errata:
  - en: The rule set was made from an excerpt (7.1, 8.2, 9.2, 9.3, 10.2, 10.3 and three rows of Table D.1) that was retyped from one source. No page was seen.
    zh: 本规则集依据转录的节选（7.1、8.2、9.2、9.3、10.2、10.3 和表 D.1 的三行），只有一个来源，未见到原版页面。
  - en: The limits on curves and duplicates are the method's (10.3.2.1, 10.3.3). The excerpt gives no figure for a laboratory blank (10.3.1) or a recovery (10.3.4). Its one limit on a blank is the MDL for a field blank (10.2).
    zh: 校准曲线和平行样的控制指标按分析方法确定（10.3.2.1、10.3.3）。节选未给出实验室空白（10.3.1）和回收率（10.3.4）的限值；对空白只规定全程序空白不大于方法检出限（10.2）。

unprovable:
  - {clause: "7.1, D.1", en: "Preservatives, and transport in the dark at 4 °C. Holding time and storage are judged by the method alone, since Table D.1 is informative.", zh: 加入保存剂，以及 4 ℃ 避光运输。表 D.1 为资料性附录，保存时间和保存条件只按分析方法判定。}
  - {clause: "8.2.1–8.2.3", en: "That a standard method was preferred, and any other validated. With no limit chosen or given, the LOQ is not checked either.", zh: 优先选用标准方法，其他方法已经确认和验证。未选择也未给出标准限值时，测定下限也不核查。}
  - {clause: "9.2.1.4, 9.2.2, 9.3.4", en: "That a result has no more places than its MDL, is rounded to GB/T 8170, and below the MDL is written as the MDL with an L. These are not checked, beyond the method's own demands on digits.", zh: 结果的位数不超过检出限的位数、按 GB/T 8170 修约、低于检出限时报检出限值并加标志位 L。除分析方法对位数的要求外，均不核查。}
  - {clause: "10.2", en: "Whether field duplicates “differ much”, for which it gives no figure. They are held only to the method's limit for a duplicate, if it has one.", zh: 现场平行样是否“差异较大”：该条未给出数值。分析方法有平行样限值的，只按该限值判定。}
  - {clause: "10.2", en: "Checks on 3 % of the containers and samplers, and blank tests of preservatives.", zh: 采样器具和样品容器按 3% 抽检，以及保存剂的空白试验。}
  - {clause: "10.3.2.2, 10.3.2.3", en: "That the curve was made together with the samples, and was neither used for long nor borrowed. Only the method's own demands on the curve are judged.", zh: 校准曲线与样品测定同时制作，且未长期使用或相互借用。曲线只按分析方法的要求判定。}
  - {clause: "10.3.4, 10.3.5", en: "That a QC sample was made apart from the curve's standards; the three levels of review.", zh: 质控样与校准曲线的标准溶液分别配制；三级审核。}
