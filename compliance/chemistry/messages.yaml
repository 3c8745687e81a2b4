unknown_unit: {en: "“{unit}” is not a unit that vocqc knows.", zh: "无法识别单位“{unit}”。"}
wrong_dimension:
  en: "“{unit}” cannot be converted to “{target}”: they measure different things."
  zh: "“{unit}”无法换算为“{target}”：二者量纲不同。"
wrong_medium:
  en: "“{unit}” is a unit for {medium}, and “{target}” for {target_medium}: they never convert."
  zh: "“{unit}”是{medium}的单位，“{target}”是{target_medium}的单位，二者不能换算。"
needs_molar_mass:
  en: "converting “{unit}” to “{target}” needs the compound's molar mass."
  zh: "由“{unit}”换算为“{target}”需要化合物的摩尔质量。"
gas: {en: gas, zh: 气体}
water: {en: liquids, zh: 液体}
soil: {en: soil, zh: 土壤}
