bad_as_of:
  en: "“{value}” is not a time. Write 2025-03-12, “2025-03-12 09:00”, or now."
  zh: "“{value}”不是有效的时间。请写成 2025-03-12、“2025-03-12 09:00”或 now。"
rulebook_kind: {en: the name of a rule set's workbook must end in .xlsx., zh: 规则工作簿的文件名必须以 .xlsx 结尾。}
rulebook_with:
  en: a workbook holds one rule set. Write it without --with, and add that when you check.
  zh: 规则工作簿只包含一个规则集。生成时请去掉 --with，核查时再加上。
exists: {en: "exists already. Choose another name with --output, or add --force.", zh: 文件已存在。请用 --output 另选文件名，或加上 --force 覆盖。}
needs_compound:
  en: "converting {unit} to {target} needs a molar mass. Add --compound."
  zh: "由 {unit} 换算为 {target} 需要摩尔质量，请加上 --compound。"
unknown_compound: {en: "“{name}” is not a compound that vocqc knows.", zh: "无法识别化合物“{name}”。"}
assumed:
  en: "For {compound} ({cas}), {mass} g/mol, at a molar volume of {volume} L/mol."
  zh: "{compound}（{cas}）摩尔质量 {mass} g/mol，摩尔体积 {volume} L/mol。"
other_methods:
  en: "Warning: these name another method than {standard}: {names}."
  zh: "警告：以下数据注明的方法不是 {standard}：{names}。"
no_method:
  en: Results that name no method were judged by the laboratory's own ranges. To check them against a method, choose its standard.
  zh: 未注明分析方法的结果，已按实验室自述的控制限核查。如需对照方法标准核查，请指定方法标准。
method_lacking:
  en: "vocqc does not have “{named}”, so those results were checked only as far as the laboratory's own ranges allow."
  zh: "vocqc 尚未收录“{named}”，故相应结果只按实验室自述的控制限核查。"
partly_as_stated:
  en: For those parts, this is no check against the method.
  zh: 对这些部分，本核查不是对照方法标准的核查。
others_unjudged:
  en: "The QC of the results that {standard} does not cover was not judged ({names}). To judge it too, choose no standard."
  zh: "{standard} 不适用的结果（{names}），其质控未判定。如需一并判定，请不要指定方法标准。"
no_template:
  en: "{standard} has no compounds or units of its own, and so no template. Check the laboratory's QC report as it is."
  zh: "{standard} 没有自己的化合物表和单位，因此没有模板。请直接核查实验室的质控报告。"
