# The standard gives both leachates the same limits and MDLs.
format: 1
id: hj976-acetic-leachate
based_on: hj976-water-leachate
aliases: [HJ 976-2018 醋酸浸出液, HJ 976 醋酸浸出液]
title:
  en: "HJ 976-2018 Solid waste, acetic acid leachate: benzene and its homologues by headspace GC-MS"
  zh: HJ 976-2018 固体废物（醋酸浸出液）苯系物的测定 顶空/气相色谱-质谱法
