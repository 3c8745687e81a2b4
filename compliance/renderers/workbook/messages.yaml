sheet_summary: {en: vocqc summary, zh: vocqc 汇总}
sheet_findings: {en: vocqc findings, zh: vocqc 问题}
sheet_disposition: {en: vocqc disposition, zh: vocqc 数据可用性}
sheet_qc: {en: vocqc QC, zh: vocqc 质控统计}
sheet_record: {en: vocqc record, zh: vocqc 核查记录}
# 0.1.0 wrote these, and they are taken out when its copy is checked again.
sheet_former_disposition: {en: vocqc disposition, zh: vocqc 样品处置}
sheet_former_reruns: {en: vocqc reruns, zh: vocqc 复测清单}

origin_copy:
  en: The sheets after vocqc's are a copy of the input. Only colours and comments were added.
  zh: vocqc 工作表之后是输入文件的副本，仅添加了颜色和批注。
origin_tables:
  en: The sheets after vocqc's hold the tables as they were read. Each finding also names its place in the input.
  zh: vocqc 工作表之后是读取到的各数据表。每个问题另注明其在原始文件中的位置。
origin_first_part:
  en: "Those tables hold only the first part ({part}). vocqc's own sheets cover every part that was judged."
  zh: "这些数据表只包含第一部分（{part}）；vocqc 工作表涵盖所有已判定的部分。"
origin_none:
  en: "The input has over {rows} rows, so its tables are not copied here. Each finding names its place in the input."
  zh: "输入数据超过 {rows} 行，未复制到本工作簿。每个问题均注明其在原始文件中的位置。"
origin_unusual:
  en: The input workbook is built in a way that cannot be annotated. Saving it again in Excel or WPS mends that.
  zh: 输入工作簿的内部结构特殊，无法直接标注；用 Excel 或 WPS 另存后即可。
colours:
  en: There, red is an error, yellow a warning and blue a waived finding. Point at a cell to read its comment.
  zh: 其中红色为不符合项，黄色为警告，蓝色为审核认可，鼠标悬停可查看批注。
comments_cut: {en: "Only the first {count} findings have comments.", zh: "仅前 {count} 个问题附有批注。"}
