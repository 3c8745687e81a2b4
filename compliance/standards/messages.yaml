never: {en: not allowed, zh: 不允许}
any: {en: no limit, zh: 标准未规定限值}
unknown: {en: limit unknown, zh: 限值未知}
otherwise: {en: otherwise, zh: 其余}
may_fail: {en: "{share} % of compounds may fail", zh: "允许 {share}% 的化合物不合格"}
core: {en: core, zh: 核心核查项}
optional: {en: optional, zh: 非核心核查项}
stand_in_before: {en: "{compound} before {boundary}", zh: "{boundary}之前用{compound}"}
stand_in_up_to: {en: "{compound} up to {boundary}", zh: "至{boundary}为止用{compound}"}
not_a_quantity:
  en: "“{text}” is not a number with its unit."
  zh: "“{text}”不是带单位的数值。"
needs_unit:
  en: "“{text}” needs a unit, such as “{text} {unit}”."
  zh: "“{text}”缺少单位，例如“{text} {unit}”。"
no_unit: {en: "“{text}” has a unit, but this is a plain number.", zh: "“{text}”带有单位，而此处应为纯数字。"}
not_positive: {en: must be above zero., zh: 必须大于零。}
limit_shape:
  en: "a limit is written as {{ge: 80 %, le: 120 %}}, with ge, gt, le, lt or eq; or as any, never or unknown."
  zh: "限值应写成 {{ge: 80 %, le: 120 %}} 的形式，可用 ge、gt、le、lt、eq；也可写 any、never 或 unknown。"
two_bounds: {en: "{first} and {second} set the same side. Keep one.", zh: "{first} 和 {second} 限定的是同一侧，只能保留一个。"}
empty_range: {en: "no value lies between {low} and {high}.", zh: "{low} 与 {high} 之间没有任何数值。"}
unknown_rule:
  en: "{problem} A rule of your own needs a measure."
  zh: "{problem}自定规则必须指定 measure。"
case_needs_where:
  en: a new case needs a where. To change one of the standard's, use its name as `vocqc explain` shows it.
  zh: 新增的情形必须有 where。如要修改标准中已有的情形，请使用 vocqc explain 显示的名称。
only_cases:
  en: "this rule has a limit for each case, and none of its own. Change one under cases: {names}."
  zh: "该规则的限值按情形分别规定，请在 cases 下修改：{names}。"
setting_medium: {en: "this setting does not apply to {medium}.", zh: "该设置不适用于{medium}。"}
unknown_compound:
  en: "“{name}” is not a compound that vocqc knows. Give its cas, and for gases its molar_mass."
  zh: "无法识别化合物“{name}”。请给出 cas，气体还需给出 molar_mass。"
bad_cas: {en: "“{cas}” is not a CAS number, or fails its check digit.", zh: "“{cas}”不是 CAS 号，或校验位不符。"}
no_analytes: {en: lists no compounds., zh: 没有列出任何化合物。}
too_many_cells:
  en: has more cells than the header. Put names with commas in double quotes.
  zh: 单元格多于表头。含逗号的名称请加英文双引号。
unknown_standard:
  en: "“{name}” is not a standard that vocqc has. Use one of {choices}, or a rule set's workbook or YAML file."
  zh: "vocqc 没有收录标准“{name}”。可用：{choices}，或规则工作簿、规则集的 YAML 文件。"
outside_folder:
  en: a rule set can name only files in its own folder.
  zh: 规则集只能引用其所在文件夹内的文件。
extends_itself: {en: the rule set extends itself., zh: 规则集继承了它自己。}
one_base: {en: "a rule set has extends or based_on, not both.", zh: extends 和 based_on 只能使用其中一个。}
based_on_extension:
  en: based_on must name a rule set that extends no other. Use extends.
  zh: based_on 所指的规则集不能继承其他规则集，请改用 extends。
is_programme:
  en: "{name} is no method, and is laid over one: give the method with --standard, and add --with {name}."
  zh: "{name} 不是分析方法，只能叠加在方法标准之上：请用 --standard 指定方法，再加上 --with {name}。"
unknown_notice:
  en: >-
    Unknown, so the verdict is at best incomplete: {parts}. To enter them from your own copy of the
    standard, run “vocqc rules --standard {source} --output my.xlsx”, fill in the yellow cells, and
    check with “--standard my.xlsx”.
  zh: "以下内容未知，故结论至多为“数据不全”：{parts}。如持有标准文本，请在该标准的规则表（vocqc rules --standard {source} --output my.xlsx）中填写黄色单元格，再以该规则表为方法标准核查（--standard my.xlsx）。"
programmes: {en: "To lay over a standard, by --with", zh: 可用 --with 叠加在方法标准之上}
programme_notice: {en: "The limits of “{title}” are laid over it.", zh: "已叠加“{title}”的限值。"}
not_applied:
  en: "{name} is for another medium or other items, so it was not applied to these results: {items}."
  zh: "{name} 适用于其他介质或其他项目，故未用于这些结果：{items}。"
standalone_needs:
  en: a rule set that extends no other must give this.
  zh: 未继承其他规则集时，此项必须填写。
fixed_by_base:
  en: is fixed by the rule set that this one extends.
  zh: 此项由被继承的规则集决定，不能修改。
unknown_rule_id: {en: "{standard} has no such rule. {problem}", zh: "{standard} 没有这条规则。{problem}"}
error: {en: error, zh: 不符合项}
warning: {en: warning, zh: 警告}
several_methods:
  en: "The input names several methods (“{named}”). Give --standard to say which of {choices} to check."
  zh: "数据注明了多个方法（“{named}”）。请用 --standard 指定按哪一个核查：{choices}。"
detected:
  en: "No standard was given. The input names “{named}”, so {standard} was used."
  zh: "未指定方法标准。数据注明的方法是“{named}”，故按 {standard} 核查。"
detected_variant:
  en: "No standard was given. The input names “{named}”, so {standard} was used. For another form of that method, give --standard: {variants}."
  zh: "未指定方法标准。数据注明的方法是“{named}”，故按 {standard} 核查。如属该方法的其他情形，请另选方法标准（--standard {variants}）。"
other_method:
  en: "Warning: the input names its method as “{named}”, but was checked against {standard}."
  zh: "警告：数据注明的方法是“{named}”，与核查所用的 {standard} 不一致。"

# A limit that names other quantities, in words.
low_on: {en: "at least {bound}", zh: "不低于{bound}"}
low_off: {en: "above {bound}", zh: "高于{bound}"}
low_joined: {en: " and ", zh: 和}
high_on: {en: "at most {bound}", zh: "不超过{bound}"}
high_off: {en: "below {bound}", zh: "低于{bound}"}
high_joined: {en: " or ", zh: 或}
term_constant: {en: "{text}", zh: " {text} "}
term_per: {en: "{factor} per {per} {name}", zh: "每 {per} {name} {factor} 个"}
term_share: {en: "{percent} % of {name}", zh: "{name}的 {percent}%"}
term_times: {en: "{factor} × {name}", zh: "{name}的 {factor} 倍"}
not_ions: {en: "“{text}” is not a list of m/z, such as 61, 63.", zh: "“{text}”不是质荷比，请写成 61, 63 的形式。"}
one_quantifier: {en: a compound has one quantifier. Put the other ions under its qualifiers., zh: 每个化合物只有一个定量离子，其余请填入辅助离子。}
unentered_notice:
  en: "These clauses could not be entered, and must be checked by hand, so the verdict is at best incomplete: {clauses}."
  zh: "下列条款未能录入规则表，须人工核对，故结论至多为“数据不全”：{clauses}。"
