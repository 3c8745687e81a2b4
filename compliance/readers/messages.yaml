# Files that cannot be read
not_found: {en: there is no such file or folder., zh: 找不到该文件或文件夹。}
locked:
  en: cannot be opened ({cause}). If it is open in Excel or WPS, save and close it, then run again.
  zh: 无法打开（{cause}）。如果文件已在 Excel 或 WPS 中打开，请保存并关闭后重试。
empty_file: {en: is empty., zh: 文件是空的。}
damaged:
  en: is damaged or incomplete ({cause}). Save or export it again.
  zh: 文件已损坏或不完整（{cause}）。请重新保存或导出。
broken_styles:
  en: >-
    its cell formats are damaged, so dates, percentages and reported digits cannot be read.
    Open it in Excel or WPS and save it again.
  zh: 单元格格式信息已损坏，无法读取日期、百分数和报告位数。请用 Excel 或 WPS 打开后重新保存。
not_what_it_says:
  en: is named {suffix} but is not such a file; it may be damaged or encrypted. Save or export it again.
  zh: 扩展名为 {suffix}，但内容不是该格式，可能已损坏或被加密。请重新保存或导出。
password:
  en: is protected by a password. Save a copy without the password.
  zh: 文件设有打开密码。请另存一份不带密码的副本。
other_format:
  en: is in a format that vocqc does not read. Save the data as .xlsx or CSV.
  zh: vocqc 不支持该文件格式。请将数据另存为 .xlsx 或 CSV。
not_text:
  en: is neither text nor a workbook, or is damaged. Save the data as .xlsx or CSV.
  zh: 既不是文本也不是工作簿，或文件已损坏。请将数据另存为 .xlsx 或 CSV。
not_a_frame:
  en: a path or a data frame is needed here, not {kind}.
  zh: 此处应为路径或数据框，而不是 {kind}。
unknown_encoding:
  en: “{name}” is not an encoding. Try --encoding utf-8 or --encoding gb18030.
  zh: “{name}”不是有效的编码。请尝试 --encoding utf-8 或 --encoding gb18030。
bad_encoding:
  en: is not valid {name} text. Name its encoding with --encoding, or save it as “CSV UTF-8”.
  zh: 不是有效的 {name} 文本。请用 --encoding 指定编码，或另存为“CSV UTF-8”。
unclear_encoding:
  en: is not UTF-8, UTF-16 or GB18030. Name its encoding (perhaps --encoding {guess}), or save it as “CSV UTF-8”.
  zh: 编码不是 UTF-8、UTF-16 或 GB18030。请指定编码（可能是 --encoding {guess}），或另存为“CSV UTF-8”。
bad_quotes:
  en: a quotation mark in this row is never closed, or has text after it, so the rows cannot be told apart.
  zh: 该行的引号未闭合或引号后还有文字，无法正确分行。
no_rows: {en: has headers but no rows of data., zh: 只有表头，没有数据行。}

# Limits
too_large:
  en: is {size} MiB, and the limit for such a file is {limit} MiB. Split it.
  zh: 文件大小为 {size} MiB，超过此类文件的上限 {limit} MiB。请拆分。
too_large_unpacked:
  en: unpacks to {size} MiB, and the limit is {limit} MiB. Split it, or save the data as CSV.
  zh: 解压后为 {size} MiB，超过上限 {limit} MiB。请拆分，或将数据另存为 CSV。
too_many_rows:
  en: has {count} rows, and the limit is {limit}. Split it.
  zh: 共 {count} 行，超过上限 {limit} 行。请拆分。
too_many_columns:
  en: has {count} columns, and the limit is {limit}.
  zh: 共 {count} 列，超过上限 {limit} 列。
too_many_cells:
  en: spans {count} cells (rows × columns), and the limit is {limit}. Split it.
  zh: 共 {count} 个单元格（行 × 列），超过上限 {limit} 个。请拆分。
too_many_files:
  en: holds more than {limit} files. Name a smaller folder.
  zh: 文件夹内的文件超过 {limit} 个。请指定更小的文件夹。
out_of_memory:
  en: needs more memory than is free. Split it.
  zh: 可用内存不足以读取该文件。请拆分。

# What was not read
nothing_to_read:
  en: no results were found, and no QC.
  zh: 未找到检测结果，也未找到质控数据。
no_results:
  en: no results or QC were found in this file. Does it belong to the submission?
  zh: 该文件中未找到检测结果或质控数据。它是否属于本次提交的资料？
unread_format:
  en: this file is in a format that vocqc does not read. Does it hold results?
  zh: vocqc 不能读取该格式的文件。其中是否有检测结果？
no_report:
  en: this run's folder has no quantitation report (epatemp.txt). Is the run part of the batch?
  zh: 该进样的文件夹中没有定量报告（epatemp.txt）。该进样是否属于本批次？
missing_columns:
  en: this was taken for a table of results, but nothing says which {names} its figures are of (it has “{seen}”). What is it?
  zh: 此处被理解为结果表，但无法确定其数值对应的{names}（表头：“{seen}”）。这是什么表？
no_known_values:
  en: this was taken for a table, but nothing says what its figures are (it has “{seen}”). What are they?
  zh: 此处被理解为表格，但无法确定其数值的含义（表头：“{seen}”）。这些数值是什么？
unknown_column:
  en: the figures under “{label}” were not read, since that label was not understood. What are they?
  zh: 未能理解“{label}”的含义，其下的数值未读取。这些数值是什么？
two_columns:
  en: “{label}” was taken for {field}, and so was another column of this table. What is it?
  zh: “{label}”被理解为{field}，但本表另有一列含义相同。该列是什么？
implausible:
  en: “{label}” was taken for {field}, but most of its figures cannot be that. What are they?
  zh: “{label}”被理解为{field}，但其中多数数值不可能是{field}。这些数值是什么？
unknown_cells:
  en: the figures in “{text}” were not read, since nothing says whose or what they are. What are they?
  zh: “{text}”中的数值未读取，因为无法确定其归属或含义。这些数值是什么？
several_units:
  en: this gives more than one unit ({units}), and the table has none of its own. Which is its unit?
  zh: 此处给出了多个单位（{units}），而表格本身未注明单位。该表的单位是哪一个？
choice_results: {en: Results of samples, zh: 样品的检测结果}
choice_qc: {en: Results of QC, zh: 质控数据}
choice_picture: {en: A picture with no results, zh: 不含检测结果的图片}
choice_other_file: {en: No part of the submission, zh: 不属于本次提交的资料}
surplus_cells:
  en: >-
    “{text}” lies beyond the last header. A “{separator}” inside a name or a number may have split
    a cell: put such a value in quotation marks, or give the column a header.
  zh: “{text}”超出了最后一列表头。名称或数字中的“{separator}”可能把单元格拆开了：请给该值加上引号，或为该列补上表头。
formula_without_value:
  en: this formula has no stored value. Open the workbook in Excel or WPS, let it calculate, and save it.
  zh: 该公式没有保存计算结果。请用 Excel 或 WPS 打开工作簿，重新计算后保存。
not_an_ion:
  en: “{text}” is not an m/z followed by one abundance.
  zh: “{text}”不是“质荷比 丰度”两个数。

# What was passed over or assumed
same_run:
  en: "{name} was taken to be {run}, the only run whose id ends so."
  zh: "只有 {run} 的编号以 {name} 结尾，已将两者视为同一样品。"
table_left_by_map: {en: "table ignored: the map leaves it alone.", zh: 已忽略该表格：已指定为不使用。}
columns_ignored: {en: "columns ignored: {names}", zh: "已忽略的列：{names}"}
no_vocs:
  en: It has results of other analytes, but none of the VOCs that this standard is for.
  zh: 文件中有其他项目的结果，但没有该标准适用的挥发性有机物。
other_parts:
  en: "Only one medium and method is written. These analytes are left out: {names}"
  zh: "只写出一种介质和方法的数据，以下项目未写出：{names}"
limits_differ:
  en: some compounds have different regulatory limits in different rows or tables, so theirs were not used.
  zh: 部分化合物在不同行或不同表格中的标准限值不一致，这些限值未采用。
tune_as_ratios:
  en: the tune's figures only make sense as each ion's share of its reference ion, and were read so.
  zh: 仪器性能检查的数据只有作为各离子相对于其参比离子的百分数才合理，已按此读取。
original_by_results:
  en: "{repeat} was taken to be made from {run}, the only run with the results given for its original."
  zh: "{repeat} 未注明原样编号；只有 {run} 的结果与其原样结果相同，已按 {run} 处理。"
other_factor:
  en: "the mean response factor of {name} is {own} here, but {curve} in the curve's record, which was used."
  zh: "{name}的平均响应因子此处为 {own}，校准曲线记录中为 {curve}；已采用校准曲线记录的数值。"
usual_volume:
  en: "Every form gives the sample's volume as {volume}, so the curve is taken to have had that volume too."
  zh: "各记录的取样体积均为 {volume}，按校准曲线采用相同体积处理。"
table_ignored: {en: "table ignored: it is none of the input tables.", zh: 已忽略该表：不属于输入表。}
not_data: {en: "file ignored: not a table or an instrument report.", zh: 已忽略该文件：不是数据表或仪器报告。}
lock_file: {en: "file ignored: it is Excel's lock file, not the workbook.", zh: 已忽略该文件：这是 Excel 的锁定文件，不是工作簿本身。}
our_report: {en: "file ignored: it is a report that vocqc wrote.", zh: 已忽略该文件：这是 vocqc 生成的报告。}
our_sheet: {en: "sheet ignored: vocqc added it.", zh: 已忽略该工作表：由 vocqc 添加。}
guessed_encoding:
  en: read as {name} text. If names look wrong, give --encoding.
  zh: 已按 {name} 编码读取。如名称显示有误，请用 --encoding 指定编码。
unit_from_title:
  en: “{unit}” above the table was taken as the unit of {field}.
  zh: 已将表格上方的“{unit}”作为 {field} 的单位。

# Instrument exports
bad_report_line:
  en: "this line of the report cannot be understood: “{text}”. Export the report again."
  zh: 无法识别报告中的这一行：“{text}”。请重新导出报告。
no_data_file:
  en: the report does not name its data file, so its run is unknown.
  zh: 报告中没有数据文件名，无法确定对应的进样。
report_without_peaks: {en: this report lists no compounds., zh: 该报告未列出任何化合物。}
report_cut_short:
  en: the report ends here without its closing line, so compounds may be missing.
  zh: 报告在此结束但没有结束线，可能缺少部分化合物。
no_quantitative_results:
  en: this run has no [MS Quantitative Results] section. Export it again with the quantitative results ticked.
  zh: 该进样没有 [MS Quantitative Results] 部分。请勾选定量结果后重新导出。
peaks_missing:
  en: the export announces {stated} compounds but holds {found}. Export it again.
  zh: 导出文件声明有 {stated} 个化合物，实际只有 {found} 个。请重新导出。
peaks_deleted:
  en: the export announces {stated} compounds and holds {found}; the others were taken as deleted from the method.
  zh: 导出文件声明有 {stated} 个化合物，实际有 {found} 个；其余已视为从方法中删除。
not_a_unit:
  en: “{text}” is not a unit, so the standard's working unit was taken.
  zh: “{text}”不是单位，已按标准中校准曲线所用的单位读取。
row_without_name:
  en: this row has results, but names no sample or compound.
  zh: 该行有结果，但没有样品或化合物名称。
no_quantifier_mass:
  en: qualifier ions were left out, since the quantifier's m/z is not in the table. Add the method's Transition or MZ column.
  zh: 表中没有定量离子的质荷比，定性离子未读入。请在导出时加上方法的 Transition 或 MZ 列。
level_as_concentration:
  en: the table has no Exp. Conc., so the numbers under Level were taken as concentrations.
  zh: 表中没有 Exp. Conc.（预期浓度）列，已将 Level（级别）列的数字作为浓度。

# Maps
map_column_missing:
  en: "{file} has no column “{name}”. {hint}"
  zh: "{file} 中没有“{name}”列。{hint}"
map_column_repeated:
  en: "{file} has two columns named “{name}”."
  zh: "{file} 中有两列都叫“{name}”。"
map_unused:
  en: "no input has this table. The header “{header}” was sought on sheets named “{sheet}”, among: {seen}."
  zh: 没有任何输入文件含有该表。已在名为“{sheet}”的工作表中查找表头“{header}”；现有：{seen}。
not_used: {en: Not used, zh: 不使用}
map_table_absent:
  en: "{map} expects a table with the header “{header}” on this sheet, and none fits."
  zh: "按 {map}，该工作表应有表头为“{header}”的表格，但未找到相符的表格。"
left_by_map: {en: "sheet ignored: {map} leaves it alone.", zh: "已忽略该工作表：{map} 未使用它。"}
map_incomplete:
  en: the columns found in {file} make no table. Results need run and compound.
  zh: 在 {file} 中找到的列不足以构成一张表。结果表需要 run 和 compound。
map_needs_column:
  en: this needs a column for “{name}”, and {file} gives none.
  zh: 此项需要“{name}”列，但 {file} 中没有。
map_given_twice:
  en: “{name}” has both a column and a constant. Keep one.
  zh: “{name}”同时指定了列和常量。请只保留一个。
rows_filtered:
  en: "{count} of {total} rows were left out by {key} in {map}."
  zh: "按 {map} 中的 {key}，已排除 {total} 行中的 {count} 行。"
map_keeps_nothing:
  en: no row of {file} is left by this filter. Its column has “{seen}”.
  zh: 按此条件筛选后，{file} 中没有剩余的行。该列现有内容：“{seen}”。
map_perhaps: {en: "Did you mean “{name}”?", zh: "是否应为“{name}”？"}
map_headers: {en: "It has “{seen}”.", zh: "现有：“{seen}”。"}

# Why cells were ignored
ignored_text: {en: "titles, remarks, signatures and other words with no figure", zh: 标题、说明、签名等不含数据的文字}
ignored_ornament: {en: "logos, seals and other pictures that cannot hold a table", zh: 标志、印章等不含表格的图片}
ignored_unused: {en: known items that no rule uses, zh: 核查规则不使用的已知项目}
ignored_empty: {en: marks for an empty cell, zh: 表示空白单元格的符号}
ignored_summary: {en: statistics of other cells, zh: 由其他单元格统计得出的数值}
ignored_repeated: {en: the same figures in another form, zh: 同一数值的另一种表示}
ignored_other_analytes: {en: analytes that are no VOCs, zh: 非挥发性有机物项目}
ignored_unrelated: {en: parts that name no compound or run, zh: 不涉及化合物或样品的内容}
ignored_spare: {en: spare cells of a declared layout, zh: 已指定格式中多余的单元格}
ignored_map: {en: left out by the map, zh: 已指定为不使用}
ignored_not_input: {en: "files and sheets that are no input, such as vocqc's own reports", zh: 不属于输入的文件和工作表（如 vocqc 生成的报告）}
replicates_read:
  en: "was read as {count} series of replicates. Their statistics are computed again, and compared with those that the table states."
  zh: "按 {count} 组重复测定读取。平均值、标准偏差等由测定值重新计算，并与表中填写的统计值比对。"
