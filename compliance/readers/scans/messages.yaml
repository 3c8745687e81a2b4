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
unread: {en: "{problem} {advice}", zh: "{problem}{advice}"}
not_installed:
  en: >-
    To read scans, run: pip install "vocqc[ocr]". On Windows without Python, use the bundle that reads scans.
  zh: 如需识别扫描件，请运行：pip install "vocqc[ocr]"。使用 Windows 免安装包的，请换用带扫描识别的版本。
not_loaded:
  en: >-
    The libraries that read scans did not start ({cause}). On Windows, install Microsoft's Visual C++
    2015–2022 runtime (x64).
  zh: 扫描识别组件未能启动（{cause}）。在 Windows 上，请安装微软 Visual C++ 2015–2022 运行库（x64）。
too_large:
  en: is a picture of more than {limit} million pixels, which is the limit. Scan it at 300 dpi.
  zh: 图片超过 {limit} 百万像素的上限。请以 300 dpi 重新扫描。
reading: {en: "Reading the scanned pages of {file}", zh: "正在识别 {file} 的扫描页"}
caveat:
  en: Some figures were read from a scan, and may be misread ({files}). Compare any that matter with the paper.
  zh: 部分数据由扫描件识别得到，可能有误（{files}）。重要数据请对照原件核实。
pages: {en: Read from a scan, zh: 由扫描件识别的内容}
typed_values: {en: Values that the reviewer typed from a scan, zh: 审核人对照扫描件录入的内容}
head_runs: {en: Has figures of, zh: 涉及的样品及质控样}
head_read: {en: Was read as, zh: 识别结果}
head_typed: {en: Was typed as, zh: 录入内容}
head_name: {en: By, zh: 录入人}
piece: {en: This cell as it is on the page, zh: 该单元格在原页面上的图像}
type_value: {en: "It really says:", zh: 实际内容：}
use_value: {en: Use this value and check again, zh: 采用此值并重新核查}
typing_about:
  en: The report records each value that you type. Type / for a cell that is empty. Clear a field to undo it.
  zh: 录入的每个值都会记入报告。空白单元格请填“/”；清空输入框即可撤销。
