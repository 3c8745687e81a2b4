old_word:
  en: is a document in the old .doc or .wps format. Open it in Word or WPS and save it as .docx.
  zh: 该文件是旧版 .doc 或 .wps 文档。请用 Word 或 WPS 打开，另存为 .docx。
scanned:
  en: >-
    is a scan or a picture, and no table in it could be read. Ask for the workbook or Word file that it
    was printed from, or for a PDF saved directly from that file.
  zh: 该文件是扫描件或图片，未能读出其中的表格。请索取原始的 Excel 或 Word 文件，或由其直接导出的 PDF。
pictures_only:
  en: has pictures but no tables, and the pictures could not be read. Ask for the file with the tables themselves.
  zh: 该文档只有图片而没有表格，且图片未能读取。请索取含有表格的原始文件。
too_many_pages:
  en: has more than {limit} pages, which is the limit. Split it, or give the workbook that it was made from.
  zh: 文件超过 {limit} 页的上限。请拆分，或改用原始的 Excel 文件。
too_large_unpacked:
  en: unpacks to more than {limit} MiB without its pictures, which is the limit. Split it.
  zh: 解压后（不含图片）超过 {limit} MiB 的上限。请拆分。
page_too_large:
  en: this page has more than {limit} things to draw, which is the limit. Save the PDF without it.
  zh: 该页的图形和文字对象超过 {limit} 个的上限。请去掉该页后重新导出 PDF。
cell_too_long:
  en: >-
    a cell here has more than {limit} characters, which is the limit. In a CSV file, look for a
    quotation mark that is never closed.
  zh: 此处有单元格超过 {limit} 个字符的上限。如果是 CSV 文件，请检查是否有未闭合的引号。
unknown_characters:
  en: the PDF does not say which characters are drawn here. What does this cell say?
  zh: PDF 未记录此处所绘字符的编码。该单元格的内容是什么？
obscured:
  en: something is drawn over the text here, so it was not read. What should it say?
  zh: 此处文字被遮盖或涂划，未读取。正确内容是什么？
overprinted:
  en: two texts are printed on top of each other here, so neither was read. Which is right?
  zh: 此处两段文字相互重叠，均未读取。哪一个是正确的？
pictured_figure:
  en: a picture stands here among the figures, and was not read. What does it say?
  zh: 此处在数值之间有一张图片，未读取。其内容是什么？
attachment:
  en: a file is attached to the PDF, and was not read. Save it and check it too if it holds results.
  zh: PDF 带有附件，未读取。如其中有检测结果，请另存后一并检查。
scanned_page:
  en: this page is a picture, and was not read. Does it hold results?
  zh: 该页是图片，未读取。其中是否有检测结果？
picture:
  en: a picture here was not read. Does it hold results?
  zh: 此处有一张图片，未读取。其中是否有检测结果？
corrected:
  en: “{old}” was corrected to “{new}”, which is what was read.
  zh: “{old}”已更正为“{new}”，按更正后的内容读取。
struck_out:
  en: “{old}” is struck out, and was not used.
  zh: “{old}”已被划去，未采用。
struck_label:
  en: “{old}” is struck out, but the figures that belong to it are not. Do they still count?
  zh: “{old}”已被划去，但其对应的数据没有划去。这些数据是否仍然有效？
conditional_strike:
  en: a conditional format may strike out cells of {cells}, and all were read. Are any struck out?
  zh: 条件格式可能给 {cells} 中的单元格加删除线，这些单元格均已读取。其中是否有被划去的？
box_over_cell:
  en: a text box with “{over}” lies at this cell, which holds “{under}”. Which is right?
  zh: 该单元格的内容是“{under}”，但此处还有一个写着“{over}”的文本框。应以哪个为准？
loose_box:
  en: a text box with “{text}” floats on this page, and may cover a figure. Which cell is it for?
  zh: 本页有一个写着“{text}”的浮动文本框，可能盖住了某个数据。它属于哪个单元格？
unclear_field:
  en: this cell has a field or a prompt, “{text}”, in place of a typed value. What is its value?
  zh: 该单元格中是域代码或提示文字“{text}”，而不是填写的数值。其数值是多少？
inner_table:
  en: this cell holds a table of its own, “{text}”. Which of these is its value?
  zh: 该单元格内嵌有另一个表格：“{text}”。哪一个是它的数值？
picture_in_cell:
  en: this cell among figures holds a picture or an old kind of equation, and was not read. What is its value?
  zh: 该单元格位于数据列中，但内容是图片或旧式公式，未读取。其数值是多少？
imported:
  en: another file was imported here, and it could not all be read. Open the document in Word or WPS and save it again.
  zh: 此处导入了另一个文件，未能完整读取。请用 Word 或 WPS 打开本文档后重新保存。
