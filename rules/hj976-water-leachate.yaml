format: 1
id: hj976-water-leachate
based_on: hj976
aliases: [HJ 976-2018 水浸出液, HJ 976 水浸出液, HJ 976-2018 浸出液, HJ 976 浸出液]
title:
  en: "HJ 976-2018 Solid waste, water leachate: benzene and its homologues by headspace GC-MS"
  zh: HJ 976-2018 固体废物（水浸出液）苯系物的测定 顶空/气相色谱-质谱法
medium: water
media: [leachate]
units: {working: µg/L, reporting: µg/L}   # 8.2.2.5
analytes: hj976-water-leachate.csv        # Tables A.1 and B.1

rules:
  holding.time:
    value: days_to_leaching
    cases: {extract: null}
    reading:
      en: The 14 days are the waste's, and the standard gives its leachate no time of its own. They run to the time of extraction where the input gives one, and else to the analysis.
      zh: 14 d 是固体废物样品的保存期限，标准未另行规定浸出液的保存期限。填有提取时间的计至提取时间，否则计至分析时间。
  result.value:
    clause: "8.2.2.5"
    reading:
      en: A leachate's concentration is read straight from the curve.
      zh: 浸出液的浓度直接从校准曲线查得。
  result.digits:
    cases:
      MDL with a decimal:
        where: {reported: {lt: 100 µg/L}, compound: [乙苯, 对二甲苯, 邻二甲苯]}
        value: decimals
        limit: {eq: 1}
      decimals: {where: {reported: {lt: 100 µg/L}}}
    reading:
      en: Results have the MDL's decimals and at most three figures. In Table A.1 three MDLs in µg/L have one decimal, and the rest none. A laboratory whose own differ changes that in a rule set.
      zh: 结果的小数位数与检出限一致，最多保留 3 位有效数字。表 A.1 中以 µg/L 表示的检出限有 3 个为一位小数，其余为整数；实验室自己的检出限与此不同时，请在规则集中修改。

  # A leachate has no high-level procedure.
  sample.amount: {enabled: false}
  extract.procedure: {enabled: false}
  result.high-level: {enabled: false}
