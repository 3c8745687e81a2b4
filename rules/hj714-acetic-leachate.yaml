# The standard gives both leachates the same limits and MDLs.
format: 1
id: hj714-acetic-leachate
based_on: hj714-water-leachate
aliases: [HJ 714-2014 醋酸浸出液, HJ 714 醋酸浸出液]
title:
  en: "HJ 714-2014 Solid waste, acetic acid leachate: volatile halohydrocarbons by headspace GC-MS"
  zh: HJ 714-2014 固体废物（醋酸浸出液）挥发性卤代烃的测定 顶空/气相色谱-质谱法
