yaml_too_large: {en: is too large or too deeply nested., zh: 文件过大或嵌套过深。}
yaml_syntax: {en: "is not valid YAML ({cause}).", zh: "不是有效的 YAML（{cause}）。"}
unknown_key: {en: "“{name}” is not a key that can stand here.", zh: "此处不能使用键“{name}”。"}
missing_key: {en: a value is required here., zh: 此项必须填写。}
expected_mapping: {en: "must be written as `key: value` lines.", zh: "应写成“键: 值”的形式。"}
expected_list: {en: must be a list., zh: 应为列表。}
expected_boolean: {en: must be true or false., zh: 应为 true 或 false。}
expected_number: {en: must be a number., zh: 应为数字。}
expected_text: {en: must be a single piece of text., zh: 应为一段文字。}
newer_format:
  en: "format {found} is not one that this vocqc reads (it reads {known}). Upgrade vocqc."
  zh: "当前 vocqc 不支持格式版本 {found}（支持 {known}）。请升级 vocqc。"
