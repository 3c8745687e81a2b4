format: 1
id: hj164
aliases: [HJ 164-2020]
title:
  en: HJ 164-2020 Technical specifications for environmental monitoring of groundwater
  zh: HJ 164-2020 地下水环境监测技术规范
media: [water]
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

errata:
  - en: The rule set was made from an excerpt (7.1, 8.2, 9.2, 9.3, 10.2, 10.3 and three rows of Table D.1) that was retyped from one source. No page was seen.
    zh: 本规则集依据转录的节选（7.1、8.2、9.2、9.3、10.2、10.3 和表 D.1 的三行），只有一个来源，未见到原版页面。
  - en: The limits on blanks, duplicates and recoveries are the method's (10.3.2, 10.3.3), so this set has none.
    zh: 空白、平行样和回收率的控制指标按分析方法确定（10.3.2、10.3.3），故本规则集不含这些限值。

unprovable:
  - {clause: "7.1, D.1", en: "Preservatives, and transport in the dark at 4 °C. Holding time and storage are judged by the method alone, since Table D.1 is informative.", zh: 加入保存剂，以及 4 ℃ 避光运输。表 D.1 为资料性附录，保存时间和保存条件只按分析方法判定。}
  - {clause: "10.2", en: "Checks on 3 % of the containers and samplers, and blank tests of preservatives.", zh: 采样器具和样品容器按 3% 抽检，以及保存剂的空白试验。}
  - {clause: "10.3.2", en: That the curve was made together with the samples. Only the method's own demands on the curve are judged., zh: 校准曲线与样品测定同时制作。曲线只按分析方法的要求判定。}
  - {clause: "10.3.4, 10.3.5", en: "That a QC sample was made apart from the curve's standards; the three levels of review.", zh: 质控样与校准曲线的标准溶液分别配制；三级审核。}
