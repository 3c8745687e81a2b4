old_word:
  en: is a document in the old .doc or .wps format. Open it in Word or WPS and save it as .docx.
  zh: 该文件是旧版 .doc 或 .wps 文档。请用 Word 或 WPS 打开，另存为 .docx。
