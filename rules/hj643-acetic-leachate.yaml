format: 1
id: hj643-acetic-leachate
based_on: hj643-water-leachate
aliases: [HJ 643-2013 醋酸浸出液, HJ 643 醋酸浸出液]
title:
  en: "HJ 643-2013 Solid waste, acetic acid leachate: volatile organic compounds by headspace GC-MS"
  zh: HJ 643-2013 固体废物（醋酸浸出液）挥发性有机物的测定 顶空/气相色谱-质谱法
analytes: hj643-acetic-leachate.csv   # Table A.3
