# The standard gives both leachates the same limits and MDLs.
format: 1
id: hj713-acetic-leachate
based_on: hj713-water-leachate
aliases: [HJ 713-2014 醋酸浸出液, HJ 713 醋酸浸出液]
title:
  en: "HJ 713-2014 Solid waste, acetic acid leachate: volatile halohydrocarbons by purge and trap GC-MS"
  zh: HJ 713-2014 固体废物（醋酸浸出液）挥发性卤代烃的测定 吹扫捕集/气相色谱-质谱法
