format: 1
id: hj643-water-leachate
based_on: hj643
aliases: [HJ 643-2013 水浸出液, HJ 643 水浸出液]
title:
  en: "HJ 643-2013 Solid waste, water leachate: volatile organic compounds by headspace GC-MS"
  zh: HJ 643-2013 固体废物（水浸出液）挥发性有机物的测定 顶空/气相色谱-质谱法
medium: water
units: {reporting: µg/L}             # 9.2.4
analytes: hj643-water-leachate.csv   # Table A.2

rules:
  holding.time:
    cases: {extract: null}
    reading:
      en: The 14 days are the waste's. HJ 643 gives its leachate no time of its own.
      zh: 14 d 是固体废物样品的保存期限，HJ 643 未另行规定浸出液的保存期限。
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
