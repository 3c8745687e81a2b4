# Problems
no_rows:
  en: no results were found, and no QC.
  zh: 未找到检测结果，也未找到质控数据。
no_results:
  en: no results were found, though runs are listed. If they are in other files, give those too.
  zh: 未找到检测结果，只找到样品或进样的清单。如果结果在其他文件中，请一并给出。
alike:
  en: "{first} The same goes for {count} more cells that were taken for {column}: {cells}{more}"
  zh: "{first}另有 {count} 处按“{column}”读取的单元格情况相同：{cells}{more}"
missing:
  en: "this row has values but no {column}. Fill it in, or delete the row."
  zh: "该行有数据，但{column}列为空。请补填或删除该行。"
not_a_number:
  en: "“{text}” in {column} is not a number. Enter a number, or leave the cell empty."
  zh: "{column}列的“{text}”不是数字。请填写数字或留空。"
not_a_result:
  en: "“{text}” in {column} is not a number. Enter a number, or ND for a non-detect, or leave the cell empty."
  zh: "{column}列的“{text}”不是数字。请填写数字，未检出填 ND，或留空。"
formula_error:
  en: "“{text}” in {column} is a spreadsheet error, not a number. Mend the formula, or type the value."
  zh: "{column}列的“{text}”是表格的错误值，不是数字。请修正公式或直接填写数值。"
formula_error_name:
  en: "“{text}” in {column} is a spreadsheet error, not a name. Mend the formula, or type the name."
  zh: "{column}列的“{text}”是表格的错误值，不是名称或编号。请修正公式或直接填写。"
stray_percent:
  en: "“{text}” is a percentage, and {column} is not. Check the cell's format; a recovery belongs in the recovery column."
  zh: "“{text}”是百分数，而{column}列不是。请检查单元格格式；回收率应填在回收率列。"
ambiguous_number:
  en: "“{text}” in {column} could have a decimal mark or a thousands separator, and no other number settles it. Add --decimal comma or --decimal point."
  zh: "无法判断{column}列“{text}”中的符号是小数点还是千位分隔符。请加上 --decimal comma（逗号作小数点）或 --decimal point（句点作小数点）。"
out_of_bounds:
  en: "“{text}” is not possible for {column}, which must be {bounds}. Correct it, or leave the cell empty."
  zh: "{column}列不可能为“{text}”，应满足 {bounds}。请更正或留空。"
unknown_word:
  en: "“{text}” is not known in {column}. Use one of: {en}."
  zh: "无法识别{column}列的“{text}”。可填：{zh}。"
unknown_type:
  en: "“{text}” is not known in type. Use one of: {en}. Your own words can be explained on the page, or with --map."
  zh: "无法识别类型列的“{text}”。可填：{zh}。本单位自用的名称，可在核查页面的“读取内容”中指明（命令行用 --map）。"
empty_results:
  en: this table has headers but no rows of results. Fill it in, or give the files that hold them.
  zh: 该表只有表头，没有结果数据行。请补充数据，或同时给出数据所在的文件。
which_qc:
  en: "“{text}” does not say which kind of QC run this is. Use ccv, blank_spike, matrix_spike, duplicate or external_qc."
  zh: "“{text}”未说明是哪一种质控样。请填连续校准、空白加标、基体加标、平行样或外部质控样。"
not_a_time:
  en: "“{text}” in {column} is not a date that can be read. Write it like 2025-03-10 14:05."
  zh: "无法将{column}列的“{text}”识别为日期。请写成 2025-03-10 14:05 的形式。"
ambiguous_date:
  en: "“{text}” in {column} could have its day, month and year in another order, and no other date settles it. Add --date-order dmy, mdy or ymd, or write it like 2025-03-10."
  zh: "无法判断{column}列“{text}”中年、月、日的先后。请加上 --date-order dmy（日在前）、mdy（月在前）或 ymd（年在前），或写成 2025-03-10 的形式。"
header_unit:
  en: "the unit in the header of {column} cannot be used: {why}"
  zh: "{column}列表头中的单位无法使用：{why}"
two_units:
  en: "{column} has two units here, “{unit}” and “{other}”. Make the header, the unit column and the cell agree."
  zh: "此处{column}有两个单位：“{unit}”和“{other}”。请使表头、单位列和单元格中的单位一致。"
two_values:
  en: "{column} is “{text}” here but “{other}” at {place}, and both were taken to be that of {subject}. Correct one, or give each run an id of its own."
  zh: "此处{column}为“{text}”，而 {place} 为“{other}”，两处都被视为 {subject} 的数据。如有误请更正；如属不同的进样，请使用不同的编号。"
repeated_run:
  en: "run “{text}” is already listed at {place}. Give each injection an id of its own."
  zh: "进样编号“{text}”已在 {place} 出现。每次进样应有各自的编号。"
unlisted_run:
  en: "run “{text}” is not in the runs table. Add it there, or correct the id."
  zh: "序列表中没有进样编号“{text}”。请在序列表中补充，或更正编号。"
unlisted_parent:
  en: "parent “{text}” is not in the runs table. Give the id of the run that this one repeats."
  zh: "序列表中没有原样编号“{text}”。请填写所对应原样的进样编号。"
own_parent:
  en: "parent “{text}” is this run itself. Give the id of the run that it repeats, or leave the cell empty."
  zh: "原样编号“{text}”就是本次进样。请填写所对应原样的进样编号，或留空。"
name_and_cas:
  en: "CAS number “{text}” is not that of “{name}”, which is {named}. Correct the name or the number."
  zh: "CAS 号“{text}”与“{name}”（{named}）不是同一化合物。请更正名称或 CAS 号。"
whose_spectrum:
  en: "this spectrum names no run, and the tune runs ({runs}) do not show whose it is. Add a run column, or name the file or sheet after its run."
  zh: "该质谱图未注明进样编号，无法确定属于哪一次仪器性能检查（{runs}）。请增加进样编号列，或以进样编号命名该文件或工作表。"
too_many_rows:
  en: "the {table} table has {rows} rows, more than a worksheet holds. Give a folder as the output, for CSV files."
  zh: "{table} 表有 {rows} 行，超过工作表的行数上限。请将输出指定为文件夹，以写出 CSV 文件。"
output_kind:
  en: the output must be a folder or an .xlsx file.
  zh: 输出应为文件夹或 .xlsx 文件。
template_kind:
  en: a template is a workbook. Give a name that ends in .xlsx.
  zh: 模板是工作簿，文件名应以 .xlsx 结尾。

# Notes
list_and_more: {en: "{names} and {count} more", zh: "{names} 及另外 {count} 个"}
left_empty:
  en: "“{text}” in {column} cannot be read, and was taken as an empty cell."
  zh: "无法识别{column}列的“{text}”，已按空单元格处理。"
not_needed:
  en: "“{text}” in {column} cannot be used, and was passed over since no rule needs it."
  zh: "{column}列的“{text}”无法使用；没有规则用到它，已忽略。"
first_kept:
  en: "{column} is “{text}” here but “{other}” at {place}, which was used."
  zh: "此处{column}为“{text}”，而 {place} 为“{other}”，已采用后者。"
tallest_kept:
  en: "m/z {text} is listed more than once in this spectrum, and its tallest peak was used."
  zh: "该质谱图中质荷比 {text} 出现多次，已采用丰度最高的一个。"
year_place:
  en: "dates such as “{text}” were read as {date}, since read otherwise they would lie years apart."
  zh: "“{text}”等日期已按 {date} 的方式读取；若按其他顺序读取，各日期将相隔数年。"
several_days:
  en: "“{text}” in {column} is more than one day, so no time limit was judged on it."
  zh: "{column}列的“{text}”不止一个日期，未据此判定时限。"
dry_fraction:
  en: "dry matter “{text}” was taken as a fraction of 1, not as a percentage."
  zh: "干物质含量“{text}”已按小数（而非百分数）读取。"
dry_matter_used:
  en: "moisture “{text}” and the dry matter do not add up to 100 %, so the dry matter was used."
  zh: "含水率“{text}”与干物质含量之和不是 100%，已按干物质含量计算。"
overruled:
  en: "{column} “{text}” in this export gives way to “{other}” at {place}."
  zh: "仪器导出文件中{column}为“{text}”，以 {place} 的“{other}”为准。"
export_word:
  en: "{column} “{text}” in this export is not understood, and was ignored."
  zh: "无法识别仪器导出文件中{column}的“{text}”，已忽略。"
given_twice:
  en: "this row repeats {place} with the same {column}; it counts once."
  zh: "该行与 {place} 重复，{column}相同，只计一次。"
lone_unit:
  en: this table holds only reported results, so its unit column was taken as their unit.
  zh: 该表只有报告结果，单位列已视为报告结果的单位。
zones:
  en: "times are given in several time zones, and were all moved to UTC{hours}."
  zh: "时间所用时区不一致，已统一换算为 UTC{hours}。"
type_by_name: {en: "type {en}, inferred from the name: {runs}", zh: "根据名称推断类型为{zh}：{runs}"}
type_by_pattern:
  en: "type {en}, by the map's pattern for ids: {runs}"
  zh: "按映射中的编号规律确定类型为{zh}：{runs}"
type_by_export:
  en: "type {en}, taken from the instrument's export: {runs}"
  zh: "根据仪器导出文件确定类型为{zh}：{runs}"
type_by_spectrum:
  en: "type {en}, inferred from having a tune spectrum: {runs}"
  zh: "因有 BFB 质谱图，推断类型为{zh}：{runs}"
type_by_default:
  en: "type {en}, assumed as nothing says otherwise: {runs}"
  zh: "未给出类型，按{zh}处理：{runs}"
type_by_blank:
  en: "type {en}, assumed for a blank of no stated kind: {runs}"
  zh: "未说明是哪一种空白，按{zh}处理：{runs}"
type_by_qc:
  en: "not judged, as the export says only QC; give their type in a runs table: {runs}"
  zh: "仪器导出文件只标注为 QC，未作判定；请在序列表中给出类型：{runs}"
parents: {en: "parent inferred from the name: {pairs}", zh: "根据名称推断原样：{pairs}"}
spectrum_of:
  en: "this spectrum names no run, and was taken as that of tune run “{run}”."
  zh: "该质谱图未注明进样编号，已视为仪器性能检查“{run}”的质谱图。"
tune_made:
  en: "no tune run is listed, so this spectrum became run “{run}”, placed first and with no time."
  zh: "序列中没有仪器性能检查，已将该质谱图作为进样“{run}”排在最前，无分析时间。"

# The template's help sheet
about_sheet: {en: about, zh: 说明}
about_fill:
  en: List every injection in runs, every peak in results and the BFB spectrum in tune. Point at a header for its meaning; orange headers must be filled in.
  zh: 请在“序列”中列出每次进样，在“结果”中列出每个色谱峰，在“调谐”中填写 BFB 质谱图。鼠标停在表头上可查看说明；橙色表头为必填项。
about_missing:
  en: Leave empty what you do not have. The rules that need it are then reported as not evaluated, never as passed.
  zh: 没有的数据请留空。需要这些数据的规则将报告为“未判定”，不会判为合格。
about_units:
  en: "Unless a unit column says otherwise, level, nominal and measured are in {working}; result, mdl and limit are in {reporting}."
  zh: "未填写单位时，浓度点、配制浓度和测定浓度按 {working} 计；报告结果、检出限和标准限值按 {reporting} 计。"
about_digits:
  en: Type each result as it is reported, trailing zeros included. Paste values only, so that the text format keeps digits and CAS numbers.
  zh: 报告结果请按报告原样填写，保留末尾的 0。粘贴时请选择“仅粘贴数值”，以免位数和 CAS 号被自动改动。
about_check:
  en: "Save the workbook, then run: vocqc check FILE.xlsx --standard ID"
  zh: "保存后运行：vocqc check 文件名.xlsx --standard 标准代号"
about_choices: {en: "One of: {choices}.", zh: "可填：{choices}。"}
about_analytes:
  en: The standard's own table, for reference. It applies wherever the compounds sheet is left empty.
  zh: 以下为标准中的数据，供参考。“化合物”表留空的项目按此执行。

# Questions about cells outside a declared layout
ask_cell:
  en: "“{text}” was taken for {column}, but cannot be read as that. What is it?"
  zh: "“{text}”被理解为{column}，但无法按此读取。它是什么？"
ask_owner:
  en: "this row has figures, and no {column} was found for them. Whose are they?"
  zh: "该行有数值，但未找到对应的{column}。这些数值属于谁？"
ask_type:
  en: "“{text}” was taken for a run's type, but is none that vocqc knows, so these runs were not read. Which is it?"
  zh: "“{text}”被理解为样品类型，但不是已知的类型，相应的数据未读取。它属于哪一类？"
ask_two_values:
  en: "“{text}” here and “{other}” at {place} were both taken for {column} of {subject}. Which one is it?"
  zh: "此处的“{text}”与 {place} 的“{other}”都被理解为 {subject} 的{column}。应以哪个为准？"
ask_unit:
  en: "these figures were taken for {column}, but their unit does not fit: {why} What are they?"
  zh: "这些数值被理解为{column}，但单位不符：{why}它们是什么？"
two_runs: {en: They are of two different runs, zh: 两者属于不同的进样}
other_medium: {en: Results of another kind of sample, zh: 其他类别样品的结果}
