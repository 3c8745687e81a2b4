format: 1
id: hj713-water-leachate
based_on: hj713
aliases: [HJ 713-2014 水浸出液, HJ 713 水浸出液, HJ 713-2014 浸出液, HJ 713 浸出液]
title:
  en: "HJ 713-2014 Solid waste, water leachate: volatile halohydrocarbons by purge and trap GC-MS"
  zh: HJ 713-2014 固体废物（水浸出液）挥发性卤代烃的测定 吹扫捕集/气相色谱-质谱法
medium: water
media: [leachate]
units: {working: µg/L, reporting: µg/L}   # 8.2.4
analytes: hj713-water-leachate.csv        # Tables A.1 and B.1

rules:
  holding.time:
    value: days_to_leaching
    cases: {extract: null}
    reading:
      en: The 14 days are the waste's, and the standard gives its leachate no time of its own. They run to the time of extraction where the input gives one, and else to the analysis.
      zh: 14 d 是固体废物样品的保存期限，标准未另行规定浸出液的保存期限。填有提取时间的计至提取时间，否则计至分析时间。
  result.value:
    clause: "8.2.4"
    reading:
      en: A leachate's concentration is read straight from the curve.
      zh: 浸出液的浓度直接从校准曲线查得。
  result.digits:
    cases:
      decimals: {where: {reported: {lt: 100 µg/L}}}
  blank.after-high: {enabled: false}
  blank.carryover:
    clause: "12.4"
    reading:
      en: The standard says what high content is for the waste alone, in µg/kg. A leachate is taken to be high if it is above its curve, and a missing blank is then a warning.
      zh: 标准只对固体废物（以 µg/kg 计）规定了高含量的界限。浸出液超出曲线范围时视为高含量样品，其后没有空白的给出警告。

  # A leachate has no high-level procedure.
  sample.amount: {enabled: false}
  extract.procedure: {enabled: false}
  result.high-level: {enabled: false}
