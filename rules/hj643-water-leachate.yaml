format: 1
id: hj643-water-leachate
based_on: hj643
aliases: [HJ 643-2013 水浸出液, HJ 643 水浸出液]
title:
  en: "HJ 643-2013 Solid waste, water leachate: volatile organic compounds by headspace GC-MS"
  zh: HJ 643-2013 固体废物（水浸出液）挥发性有机物的测定 顶空/气相色谱-质谱法
medium: water
media: [leachate]
units: {reporting: µg/L}             # 9.2.4
analytes: hj643-water-leachate.csv   # Table A.2

rules:
  holding.time:
    value: days_to_leaching
    cases: {extract: null}
    reading:
      en: The 14 days are the waste's, and HJ 643 gives its leachate no time of its own. They run to the time of extraction where the input gives one, and else to the analysis.
      zh: 14 d 是固体废物样品的保存期限，HJ 643 未另行规定浸出液的保存期限。填有提取时间的计至提取时间，否则计至分析时间。
  blank.level:
    reading:
      en: The trip and field blanks of 3.5 and 3.6 are sand in a vial. 11.3.2 asks for them with every batch, so here their concentration in the vial is held to the leachate's limits.
      zh: 3.5 和 3.6 的运输空白、全程序空白以石英砂制备。11.3.2 要求每批样品均有这两种空白，故此处以其瓶中浓度与浸出液的限值比较。
  result.value:
    clause: "9.2.4"
    reading:
      en: A leachate's concentration is read straight from the curve.
      zh: 浸出液的浓度直接从校准曲线查得。
  result.digits:
    clause: "9.3.2"
    cases:
      decimals: {where: {reported: {lt: 100 µg/L}}}

  # A leachate has no high-level procedure.
  sample.amount: {enabled: false}
  extract.procedure: {enabled: false}
  result.high-level: {enabled: false}
