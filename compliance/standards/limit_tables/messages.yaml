no_limits:
  en: >-
    No limits were found. One header row must have a column of names (name, 项目) and one of limits
    (limit, 限值). `vocqc template --limits` writes such a table.
  zh: 未找到限值。表头行须同时有“项目”和“限值”两列。可用 vocqc template --limits 生成模板。
two_columns:
  en: "There are several columns of limits ({names}). Keep the one that applies."
  zh: "有多列限值（{names}），请只保留适用的一列。"
twice:
  en: "{name} has another limit in an earlier row. Keep one, or give each its medium."
  zh: "{name} 在前面的行中已有不同的限值。请只保留一个，或分别填写介质。"
no_name: {en: This limit has no name or CAS number beside it., zh: 该限值未填写项目名称或 CAS 号。}
no_unit:
  en: "The limit {text} has no unit. Give one in the column “unit”, or in the header."
  zh: "限值 {text} 没有单位。请在“单位”列或表头中注明。"
not_a_limit:
  en: "“{text}” cannot be read as a limit. Write one number, such as 0.55."
  zh: "无法将“{text}”识别为限值。请填写一个数值，如 0.55。"
bad_medium:
  en: "“{text}” is not one medium. Write soil, sediment, groundwater, surface water, leachate or air."
  zh: "无法将“{text}”识别为一种介质。请填写土壤、沉积物、地下水、地表水、浸出液、空气等。"
sheet: {en: limits, zh: 限值}
help_sheet: {en: about, zh: 说明}
