unclear:
  en: the scan seems to say “{text}”, but is not clear here. What does it say?
  zh: 扫描件此处似为“{text}”，但不够清晰。实际内容是什么？
sealed:
  en: the scan seems to say “{text}”, but a seal covers it. What does it say?
  zh: 扫描件此处似为“{text}”，但被印章覆盖。实际内容是什么？
marked:
  en: the scan seems to say “{text}”, but a line, a seal or handwriting crosses it. What does it say?
  zh: 扫描件此处似为“{text}”，但有划线、印章或手写笔迹穿过。实际内容是什么？
exponent:
  en: the scan seems to say “{text}”, but a raised figure may have been lost or misread. What does it say?
  zh: 扫描件此处似为“{text}”，但上标（指数）可能漏读或误读。实际内容是什么？
point:
  en: the scan seems to say “{text}”, but its decimal point may have been lost or misread. What does it say?
  zh: 扫描件此处似为“{text}”，但小数点可能漏读或误读。实际内容是什么？
name:
  en: the scan seems to say “{text}”, which is one stroke or digit from another name. Which compound is it?
  zh: 扫描件此处似为“{text}”，与另一名称仅一笔或一个数字之差。实际是哪种化合物？
arithmetic:
  en: >-
    the scan seems to say “{text}”, but this row's figures do not fit together as the other rows' do.
    What does it say?
  zh: 扫描件此处似为“{text}”，但本行数据不符合其他各行的计算关系。实际内容是什么？
