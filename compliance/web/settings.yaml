# The simulated batch behind the demo button, in fixtures/demo.
demo: {file: hj642-faults.xlsx, standard: hj642}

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

# Titles for the tables in rules/limits. One that has none is listed by its name.
limits:
  gb36600-1: {en: "GB 36600 screening values, class 1 land", zh: GB 36600 第一类用地筛选值}
  gb36600-2: {en: "GB 36600 screening values, class 2 land", zh: GB 36600 第二类用地筛选值}

# The keys that tell what a dropped YAML file is. Any other is taken for a map.
yaml_keys:
  waivers: [waivers]
  standard: [extends, rules, analytes, medium]

# Messages whose advice is for the command line, and what the page says instead.
reworded:
  readers.no_known_values: web.unknown_figures
  standards.no_method: web.no_method
  standards.method_lacking: web.method_lacking
  standards.several_methods: web.several_methods

# What a label most often means. These lead its drop-down list.
usual_meanings:
  [ignore, run, compound, result, result_unit, type, parent, measured, area, nominal, recovery, mdl,
   limit, analyzed_at, collected_at, mass, moisture]
