# The simulated files behind the demo buttons, in fixtures/demo, and the choices for each.
demos:
  demo: {file: hj642-faults.xlsx, choices: {standard: hj642}}
  site_demo: {file: site-report.xlsx, choices: {limits: gb36600-1 gbt14848-3}}

# Instruments' raw data. In a dropped folder, only the names of these files are sent.
raw_data: [.ms, .bin, .raw, .qgd, .cdf, .ch, .sms, .wiff]

# The command line's options for reading, with the choices that the page offers for each.
reading:
  date_order:
    dmy: {en: "Day first: 03/04/2025 is 3 April", zh: 日在前：03/04/2025 为 4 月 3 日}
    mdy: {en: "Month first: 03/04/2025 is 4 March", zh: 月在前：03/04/2025 为 3 月 4 日}
  decimal:
    point: {en: "Point: 1,234 is over a thousand", zh: "句点：1,234 为一千二百三十四"}
    comma: {en: "Comma: 1,234 is a little over one", zh: "逗号：1,234 为一点二三四"}
  encoding:
    utf-8: {en: UTF-8, zh: UTF-8}
    utf-16: {en: UTF-16, zh: UTF-16}
    gb18030: {en: Simplified Chinese (GB18030), zh: 简体中文（GB18030、GBK）}
    big5: {en: Traditional Chinese (Big5), zh: 繁体中文（Big5）}
    cp1252: {en: Western European (1252), zh: 西欧（1252）}
    cp1250: {en: Central European (1250), zh: 中欧（1250）}
    cp1251: {en: Cyrillic (1251), zh: 西里尔（1251）}
    cp932: {en: Japanese (Shift JIS), zh: 日文（Shift JIS）}
    cp949: {en: Korean (949), zh: 韩文（949）}

# The formats that get a button of their own, the usual one first.
documents: [docx, xlsx, html]

# The keys that tell what a dropped YAML file is. Any other is taken for a map.
yaml_keys:
  waivers: [waivers]
  standard: [extends, analytes, medium]
  programme: [rules, media]

# Messages whose advice is for the command line, and what the page says instead.
reworded:
  readers.no_known_values: web.unknown_figures
  standards.several_methods: web.several_methods

# What a label most often means. These lead its drop-down list.
usual_meanings:
  [run, compound, result, result_unit, type, parent, measured, area, nominal, recovery, mdl,
   limit, analyzed_at, collected_at, mass, moisture, ignore]

# What an unknown label most often means, by the look of its first value. These lead its list.
likely_meanings:
  figure: [result, measured, area]
  id: [run, batch]
  date: [analyzed_at, collected_at]
  analyte: [compound]
  unit: [result_unit]
  range: [control]
