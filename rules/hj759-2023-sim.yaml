format: 1
id: hj759-2023-sim
based_on: hj759-2023
aliases: [HJ 759-2023 SIM, HJ 759 SIM]
title:
  en: "HJ 759-2023 Ambient air: 65 volatile organic compounds by canister sampling and GC-MS (SIM)"
  zh: HJ 759-2023 环境空气 65 种挥发性有机物的测定 罐采样/气相色谱-质谱法（选择离子监测）
analytes: hj759-2023-sim.csv

rules:
  identity.ions:
    cases:
      # In SIM every ion that is monitored must be there, however weak.
      absent: {where: {expected: null}}
