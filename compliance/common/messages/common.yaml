plain: {en: "{text}", zh: "{text}"}
output_is_input:
  en: this file is an input, and inputs are never changed. Choose another output name.
  zh: 该文件是输入文件，输入文件不会被改动。请换一个输出文件名。
output_locked:
  en: cannot be written ({cause}). If it is open in Excel or WPS, close it and run again.
  zh: 无法写入（{cause}）。如果文件已在 Excel 或 WPS 中打开，请关闭后重试。
unwritable: {en: "cannot be written ({cause}).", zh: "无法写入（{cause}）。"}
unreadable: {en: "cannot be read ({cause}).", zh: "无法读取（{cause}）。"}
yaml_too_large: {en: is too large or too deeply nested., zh: 文件过大或嵌套过深。}
yaml_syntax: {en: "is not valid YAML ({cause}).", zh: "不是有效的 YAML（{cause}）。"}
did_you_mean:
  en: "“{name}” is not known. Did you mean “{suggestion}”?"
  zh: "无法识别“{name}”。是否应为“{suggestion}”？"
not_one_of: {en: "“{name}” is not one of: {choices}.", zh: "“{name}”不在可选值之内：{choices}。"}
unknown_key: {en: "“{name}” is not a key that can stand here.", zh: "此处不能使用键“{name}”。"}
missing_key: {en: a value is required here., zh: 此项必须填写。}
expected_mapping: {en: "must be written as `key: value` lines.", zh: "应写成“键: 值”的形式。"}
expected_list: {en: must be a list., zh: 应为列表。}
expected_boolean: {en: must be true or false., zh: 应为 true 或 false。}
expected_number: {en: must be a number., zh: 应为数字。}
expected_text: {en: must be a single piece of text., zh: 应为一段文字。}
bad_value: {en: "“{value}” is not allowed here.", zh: "此处不能使用“{value}”。"}
newer_format:
  en: "format {found} is not one that this vocqc reads (it reads {known}). Upgrade vocqc."
  zh: "当前 vocqc 不支持格式版本 {found}（支持 {known}）。请升级 vocqc。"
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
internal:
  en: "vocqc has a fault of its own and gives no verdict ({cause}). Please report it, with the input if you can."
  zh: "vocqc 内部出错，未给出结论（{cause}）。请反馈此问题，并尽可能附上输入文件。"
