format: 1
id: hj1019
aliases: [HJ 1019-2019]
title:
  en: HJ 1019-2019 Technical guideline for site soil and groundwater sampling of volatile organic compounds
  zh: HJ 1019-2019 地块土壤和地下水中挥发性有机物采样技术导则
media: [soil, groundwater]
groups: {voc: {}}

rules:
  blank.field:
    clause: "7.2.2"
    value: field_blanks
    limit: {ge: 1}
  blank.trip: {clause: "7.2.3", limit: {ge: 1}}
  blank.equipment:
    clause: "7.2.4"
    media: [groundwater]
    limit: {ge: 1}
    reading:
      en: >-
        It is asked of groundwater, and of water of no named kind. What an equipment blank holds is
        judged by the method's limit for a field blank.
      zh: 只对地下水和未注明类别的水样要求。设备空白的测定值按分析方法对全程序空白的限值判定。

errata:
  - en: The rule set was made from an excerpt (parts of 5.3, 5.4, 6.2, 6.3, chapter 7, G.4 and G.5) that was retyped from one source. No page was seen.
    zh: 本规则集依据转录的节选（5.3、5.4、6.2、6.3 的部分条款，第 7 章，G.4 和 G.5），只有一个来源，未见到原版页面。
  - en: Duplicates and holding times are left to the method (7.2.1, 5.4.2, 6.3.2).
    zh: 平行样和保存时间按分析方法执行（7.2.1、5.4.2、6.3.2）。

unprovable:
  - {clause: "5.3, 5.4, 6.2, 6.3", en: "How samples were taken, preserved and sealed.", zh: 样品的采集、保存和密封操作。}
  - {clause: "7.2.2–7.2.4", en: How the blanks were made and handled in the field., zh: 各空白样的制备和现场操作。}
  - {clause: "G.5", en: "The duplicates and blanks of passive diffusion sampling, whose annex is informative. They are not judged.", zh: 被动式扩散采样的平行样和空白样。该附录为资料性附录，不作判定。}
