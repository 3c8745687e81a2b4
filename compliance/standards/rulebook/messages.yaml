# The sheets, and what each says above its table.
sheet_standard: {en: Standard, zh: 标准}
sheet_limits: {en: Limits, zh: 限值}
sheet_more: {en: More limits, zh: 可选限值}
sheet_settings: {en: Settings, zh: 设置}
sheet_compounds: {en: Compounds, zh: 化合物}
sheet_clauses: {en: Other clauses, zh: 其他条款}
sheet_practice: {en: Good practice, zh: 附加核查}
sheet_details: {en: Rule details, zh: 规则细节}
heading: {en: "A rule set for vocqc (workbook format {format})", zh: "vocqc 规则工作簿（格式版本 {format}）"}
guide:
  en: |-
    To change a standard, or to complete one: change the figures in Limits, Settings and Compounds, and fill in the yellow cells. Every report lists what differs from the standard.
    To enter a standard that vocqc lacks: choose “a new standard” below, and give its title, medium and units. Then go down Limits with its text beside you: correct each figure and clause, and switch off what it does not ask for. Fill in what else it asks for in More limits. Correct Settings, paste its compounds, and write any clause that is left in Other clauses.
    Good practice and Rule details seldom need a change. Grey columns are for reading only.
    Save as .xlsx. Choose the file as the standard on vocqc's page, or run: vocqc check results.xlsx --standard my.xlsx
  zh: |-
    修改或补全现有标准：在“限值”“设置”“化合物”中修改数值，并填写黄色单元格。每份报告都会列出与标准的差异。
    录入 vocqc 未收录的标准：在下方选择“新标准”，填写名称、介质和单位；再对照标准文本逐行核对“限值”：改正数值和条款号，标准没有要求的选“停用”，标准的其他要求在“可选限值”中填写；然后核对“设置”、粘贴化合物清单，余下的条款写入“其他条款”。
    “附加核查”和“规则细节”一般无需修改。灰底的列仅供阅读。
    保存为 .xlsx 后，在 vocqc 页面中选择本文件作为标准，或运行：vocqc check 结果.xlsx --standard my.xlsx
above_limits:
  en: >-
    Each row is one limit. A limit is a figure, or words such as 3 × MDL, 5 % × the sample or 1 / 20 samples;
    of several joined by “or”, the largest counts. Switch a row off rather than delete it. For an exception,
    copy a row, name its case, and say what it applies to, such as “compound: benzene or toluene”.
  zh: 每行一个限值。限值可填数值，也可填“3 × 检出限”“5 % × 样品结果”“1 / 20 个样品”；用“ 或 ”连接的几项取最大者。不需要的行请选“停用”，不要删除。如有例外，可复制一行，在“情形”中起名，并填写适用条件，如“化合物：苯 或 甲苯”。
above_more:
  en: >-
    The standard that you started from has none of these limits. To add one, type its figures and its clause.
    Where a row has its figure already, choose “on”.
  zh: 以下是原标准没有的限值。需要哪一项，填入数值和条款号即可；已有数值的行，请选“启用”。
above_practice:
  en: vocqc makes these checks under every standard. No clause asks for them, and most give only warnings.
  zh: 以下是 vocqc 在任何标准下都会做的核查，并非标准条款的要求，一般只给出警告。
above_clauses:
  en: >-
    Write here each clause that has no row among the limits. One that “could not be entered” is named beside every verdict,
    and bars a pass. One that “no results can prove”, such as the purity of a reagent, is listed in the report's annex.
    For a new standard, correct or delete the rows that are here.
  zh: 限值中找不到对应行的条款，请写在这里。“未能录入”的条款会在每份报告的结论旁注明，且结论不会是“合格”；“结果表无法证明”的条款（如试剂纯度）列入报告附录。录入新标准时，请改正或删除原有的行。
above_settings:
  en: These are the constants of the standard's formulas. Those for another medium are not used.
  zh: 以下是标准计算公式中的常数。不属于本介质的项目不起作用。
above_compounds:
  en: >-
    List the targets, internal standards and surrogates. A name that vocqc knows needs no CAS number or molar mass.
    Internal standards may go by numbers, as standards print them: “IS 1” in its own row, and 1 in the rows of its compounds.
    MDLs, LOQs and limits are in the unit for MDLs on the first sheet. An empty LOQ follows from the MDL, by the multiple in Settings.
  zh: 请列出目标物、内标和替代物。vocqc 能识别的名称不必填 CAS 号和摩尔质量。内标可按标准附表的写法编号：内标所在行填“内标1”，用它定量的化合物在“定量内标”中填 1。检出限、测定下限和标准限值的单位见“标准”表。测定下限不填时，按“设置”中的倍数由检出限计算。
above_details:
  en: >-
    What holds for all the limits of a rule. A condition reads “run type: lab blank or trip blank” or “rank ≤ 3”, and several are joined by “;”.
    The last four columns replace vocqc's wording with your own.
  zh: 以下内容对一条规则的所有限值有效。条件写成“进样类型：实验室空白 或 运输空白”或“丰度排序 ≤ 3”，多个条件用“；”分隔。最后四列可用自己的文字代替 vocqc 的措辞。

column_item: {en: Item, zh: 项目}
column_entry: {en: Value, zh: 内容}
column_help: {en: Explanation, zh: 说明}
column_rule: {en: Rule, zh: 核查项}
column_case: {en: Case, zh: 情形}
column_state: {en: Use, zh: 是否启用}
column_value: {en: What is judged, zh: 判定的量}
column_low_sign: {en: "≥ or >", zh: 下限符号}
column_low: {en: Lower limit, zh: 下限}
column_high_sign: {en: "≤ or <", zh: 上限符号}
column_high: {en: Upper limit, zh: 上限}
column_unit: {en: Unit, zh: 单位}
column_clause: {en: Clause, zh: 条款}
column_severity: {en: If not met, zh: 不满足时}
column_may_fail: {en: Share of compounds that may fail, zh: 允许不合格的化合物比例}
column_alternative: {en: Counts only if it passes, zh: 满足即可（替代条件）}
column_warn_if_absent: {en: Warn if data is missing, zh: 缺少数据时警告}
column_where: {en: Applies to, zh: 适用条件}
column_id: {en: Id, zh: 规则编号}
column_on_offer: {en: Conditions to choose from, zh: 可选的条件}
column_measure: {en: Measure, zh: 计算方法}
column_core: {en: Data required, zh: 必须提供数据}
column_excuses: {en: Only a warning if, zh: 仅给警告的情况}
column_effect: {en: Effect on samples, zh: 对样品的影响}
column_title: {en: Own title, zh: 自定名称}
column_message: {en: Own message, zh: 自定提示}
column_action: {en: Own action, zh: 自定处理措施}
column_reading: {en: Own reading, zh: 自定解释}
column_requirement: {en: What it asks for, zh: 条款要求}
column_kind: {en: Why it is here, zh: 未核查的原因}
column_name: {en: Compound, zh: 化合物}
column_cas: {en: CAS, zh: CAS 号}
column_role: {en: Role, zh: 类别}
column_istd: {en: Internal standard, zh: 定量内标}
column_mdl: {en: MDL, zh: 检出限}
column_loq: {en: LOQ, zh: 测定下限}
column_limit: {en: Regulatory limit, zh: 标准限值}
column_min_rrf: {en: Minimum RRF, zh: 最小相对响应因子}
column_molar_mass: {en: Molar mass, zh: 摩尔质量}
column_quantifier: {en: Quantifier ion, zh: 定量离子}
column_qualifiers: {en: Qualifier ions, zh: 辅助离子}
column_fit: {en: Fit, zh: 拟合方式}
column_weight: {en: Weight, zh: 权重}

state_on: {en: "on", zh: 启用}
state_off: {en: "off", zh: 停用}
state_unset: {en: off until filled in, zh: 停用（填数即启用）}
state_unknown: {en: limit unknown, zh: 限值未知}
state_any: {en: no limit, zh: 不设限值}
state_never: {en: not allowed, zh: 不允许}

kind_unentered: {en: could not be entered, zh: 未能录入}
kind_unprovable: {en: no results can prove it, zh: 结果表无法证明}
unit_months: {en: months, zh: 个月}

item_base: {en: Standard that this changes, zh: 所修改的标准}
help_base:
  en: Reports list the differences from it. For another method, choose “a new standard”.
  zh: 报告将列出与该标准的差异。录入其他方法时请选“新标准”。
item_id: {en: Short name, zh: 简称或编号}
help_id: {en: "If empty, it is the file's name.", zh: 不填则使用文件名。}
item_title: {en: Title, zh: 名称}
help_title: {en: "Begin with the standard's number.", zh: 请以标准号开头。}
item_medium: {en: Medium, zh: 介质}
help_medium: {en: It chooses the formula for results., zh: 决定结果的计算公式。}
item_working: {en: Unit of the curve, zh: 校准曲线的单位}
help_working: {en: "A concentration such as µg/L or nmol/mol, or a mass such as ng.", zh: 可为浓度（如 µg/L、nmol/mol）或质量（如 ng）。}
item_reporting: {en: Unit of results, zh: 结果的单位}
help_reporting: {en: "Such as µg/kg, µg/L or µg/m³.", zh: 如 µg/kg、µg/L、µg/m³。}
item_mdl: {en: Unit of MDLs, zh: 检出限的单位}
help_mdl: {en: It is for the sheet of compounds., zh: 用于“化合物”表。}
item_notice: {en: Notice, zh: 备注}
help_notice: {en: "Every report shows it, so say who entered the figures and from what.", zh: 每份报告都会显示，可注明录入人和所依据的文本。}
item_stand_ins: {en: Stand-ins for unidentified peaks, zh: 未识别峰的参照化合物}
help_stand_ins:
  en: "For totals only. “A < B; C” quantifies peaks before B as A, and the rest as C; ≤ includes B."
  zh: 仅用于总量。“甲 < 乙；丙”表示乙之前的峰按甲定量，其余按丙定量；≤ 表示包含乙。
narrowed: {en: "Rule details narrows it to {where}.", zh: "“规则细节”中的条件为：{where}。"}
only_for: {en: "For {media} only.", zh: "仅用于{media}。"}
word_new: {en: a new standard, zh: 新标准}
word_unknown: {en: unknown, zh: 未知}
either: {en: " or ", zh: " 或 "}
is: {en: "{name}: {values}", zh: "{name}：{values}"}
entered_notice:
  en: These limits were entered by the user, and vocqc has not checked them against the standard.
  zh: 本规则集由使用者录入，vocqc 未与标准文本核对。

not_ours:
  en: is not a rule set's workbook. Start from one that “vocqc rules --standard ID --output my.xlsx” writes.
  zh: 不是规则工作簿。请在“vocqc rules --standard 标准 --output my.xlsx”生成的工作簿上修改。
damaged: {en: cannot be read as a workbook. Save it again as .xlsx., zh: 无法作为工作簿读取，请重新保存为 .xlsx。}
too_large: {en: is too large to be a rule set., zh: 文件过大，不是规则工作簿。}
no_sheet: {en: "the sheet “{name}” is missing.", zh: "缺少工作表“{name}”。"}
no_column: {en: "the column “{name}” is missing.", zh: "缺少“{name}”列。"}
no_row: {en: "the row “{name}” is missing.", zh: "缺少“{name}”行。"}
bad_column:
  en: "“{name}” is not a column of this workbook, or stands twice. Keep notes in a column with no heading."
  zh: "“{name}”不是本工作簿的列，或重复出现。如需备注，请写在没有表头的列中。"
no_value: {en: holds an error or a formula with no result. Type the value., zh: 单元格为错误值或没有结果的公式，请直接填写内容。}
is_date:
  en: has been turned into a date. Format the cell as text, and type it again.
  zh: 内容被转换成了日期。请将单元格设为文本后重新填写。
not_a_figure:
  en: "“{text}” is not one figure. Write it as 80 or 0.99; signs and the two ends of a range have their own columns."
  zh: "“{text}”不是一个数值。请写成 80、0.99 的形式；符号以及范围的上下限应分别填在各自的列中。"
not_a_condition:
  en: "“{text}” is not a condition. Write it as “compound: benzene” or “reported result < 100 µg/kg”."
  zh: "“{text}”不是有效的条件。请写成“化合物：苯”或“报告值 < 100 µg/kg”的形式。"
needs_case:
  en: this row is an exception to its rule, or repeats another. Give its case a name of its own.
  zh: 本行是该规则的例外，或与另一行重复。请在“情形”中填写一个不重复的名称。
needs_where: {en: "a case must say what it applies to, such as “compound: benzene”.", zh: 填写了“情形”的行必须给出适用条件，如“化合物：苯”。}
needs_figure:
  en: "the row is “{state}” and has no limit. Enter one, or choose another use."
  zh: "本行为“{state}”，但没有填写限值。请填写限值，或改选其他状态。"
unwanted_figure:
  en: "the row is “{state}” and has a limit. Clear the limit, or choose another use."
  zh: "本行为“{state}”，却填写了限值。请清除限值，或改选其他状态。"
repeated: {en: "“{name}” is listed twice.", zh: "“{name}”重复出现。"}
other_cas:
  en: "“{name}” is {cas}, and the row has {given}. Correct or clear the CAS number."
  zh: "“{name}”的 CAS 号是 {cas}，而本行填写的是 {given}。请更正或清除 CAS 号。"
needs_own_name:
  en: a new standard needs a name of its own, and not that of one which vocqc has.
  zh: 新标准应使用自己的名称，不能留空或与 vocqc 已收录的标准同名。
fixed_by_base:
  en: "this is fixed by {base}. To enter another standard, choose “{new}” in {cell}."
  zh: "此项由 {base} 决定。如要录入其他标准，请在 {cell} 选择“{new}”。"
out_of_reach:
  en: "the rule's own conditions leave this out. Add it in {sheet} › {cell}, or switch this row off."
  zh: "该规则的总体条件不包含此情形。请在“{sheet}”的 {cell} 中补上，或停用本行。"
repeated_number: {en: "two internal standards have the number {number}.", zh: "有两个内标的编号都是 {number}。"}
unknown_number:
  en: "no internal standard has the number {number}. Write “IS {number}” as the role in that standard's own row."
  zh: "没有编号为 {number} 的内标。请在该内标所在行的“类别”中填写“内标{number}”。"
thresholds_left:
  en: "Warning: a unit was changed from {old} to {new}, and these limits or conditions are still in {old}: {cells}. Check them against the text, and write them in {new}."
  zh: "注意：单位已由 {old} 改为 {new}，而下列限值或条件仍以 {old} 计：{cells}。请对照标准文本核对，并改用 {new} 填写。"
mdls_left:
  en: "Warning: the unit of MDLs was changed from {old} to {new}, and these MDLs have their old figures, which are now read as {new}: {cells}. If they are right, write the workbook anew with “vocqc rules --output”."
  zh: "注意：检出限的单位已由 {old} 改为 {new}，而下列检出限仍是原来的数值，现按 {new} 读取：{cells}。如确认无误，请用“vocqc rules --output”重新生成工作簿。"
mdl_unit_left:
  en: "Warning: the unit of results was changed to {new}, and MDLs are still read as {old} ({cells}). If that is right, write the workbook anew with “vocqc rules --output”."
  zh: "注意：结果的单位已改为 {new}，而检出限仍按 {old} 读取（{cells}）。如确认无误，请用“vocqc rules --output”重新生成工作簿。"
