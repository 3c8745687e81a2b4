# Duplicates. The SQL is in compliance/measures/duplicates/, and README.md has the keys.
rules:
  duplicate.frequency:
    title: {en: Duplicate frequency, zh: 平行样频次}
    measure: batch_qc
    value: duplicates
    effect: caution
    message: &too_few
      en: "{batch} has {value} {quantity} for {samples} samples; it needs {limit}."
      zh: "{batch}有 {samples} 个样品、{value} 个{quantity}，要求 {limit}。"
    action: &analyse {en: Analyse the missing ones within the holding time., zh: 在保存期限内补做。}

  duplicate.field-frequency:
    title: {en: Field duplicate frequency, zh: 现场平行样比例}
    measure: batch_qc
    value: field_duplicates
    effect: caution
    message: *too_few
    action:
      en: Give the field duplicates the type field_duplicate if some were taken. Otherwise say so in the report.
      zh: 如已采集现场平行样，请补入数据并将类型注明为“现场平行”；否则应在报告中说明。

  duplicate.lab-frequency:
    title: {en: Laboratory duplicate frequency, zh: 实验室平行样比例}
    measure: batch_qc
    value: lab_duplicates
    effect: caution
    message: *too_few
    action: *analyse

  duplicate.precision:
    title: {en: Duplicate precision, zh: 平行样相对偏差}
    measure: duplicate_precision
    effect: reanalyse
    message:
      relative_deviation:
        en: >-
          {run} and {other_run} differ by {value} in {compound} ({first} and {second}), as
          |A−B|/(A+B); the limit is {limit}.
        zh: "{run} 与 {other_run} 中 {compound}（{first}、{second}）的相对偏差 |A−B|/(A+B) 为 {value}，要求 {limit}。"
      rpd:
        en: >-
          {run} and {other_run} differ by {value} in {compound} ({first} and {second}), as the RPD
          2|A−B|/(A+B); the limit is {limit}.
        zh: "{run} 与 {other_run} 中 {compound}（{first}、{second}）的相对偏差（RPD）2|A−B|/(A+B) 为 {value}，要求 {limit}。"
      stated:
        en: "{run} and {other_run} differ by {value} in {compound}; the limit is {limit}."
        zh: "{run} 与 {other_run} 中 {compound} 的相对偏差为 {value}，要求 {limit}。"
      non-detect:
        en: >-
          {run} and {other_run} differ by {value} in {compound} ({first} and {second}), though the
          non-detect counts as its limit; the limit is {limit}.
        zh: "{run} 与 {other_run} 中 {compound} 有一个未检出，即使按其检出限计（{first}、{second}），相对偏差仍为 {value}，要求 {limit}。"
    action: {en: Find the cause and reanalyse the pair., zh: 查找原因并重新分析这对样品。}
    case_names: {near the MDL: {en: near the MDL, zh: 接近检出限}}

measures:
  duplicate_precision:
    formula:
      en: 100 × |A − B| / (A + B); twice that where the formula is set to RPD.
      zh: 100 × |A − B| / (A + B)；相对偏差的算法设为 RPD 时加倍。
    reading:
      en: >-
        The methods do not define 相对偏差, and both forms are in use, so it is a setting, here
        {duplicate_formula}. The pair's final results are compared, as reported where given. Two
        non-detects are not judged. One counts as the most favourable value: its limit, or the
        detect if that is lower. A pair that is out even so is an error if the detect is at or above
        the LOQ, and a warning if not. A result written as >x fails only where x is already too far
        off.
      zh: "各方法标准均未定义相对偏差，两种算法都在使用，故作为设置项，此处为 {duplicate_formula}。比较两者的最终结果，有报告结果时按报告结果。两个均未检出时不判定；一个未检出时取最有利的值，即其检出限与另一个结果中的较小者。如此仍超限的，检出值不低于测定下限为不符合，否则给出警告。写作 >x 的结果，仅当 x 已超限时判为不合格。"
    needs: [runs.parent, results.result, compounds.mdl]
    quantities:
      deviation: {unit: "%", name: {en: relative deviation, zh: 相对偏差}}
      relative_deviation: {unit: "%", name: {en: "|A−B|/(A+B)", zh: "|A−B|/(A+B)"}}
      first: {unit: reporting, name: {en: the duplicate, zh: 平行样结果}}
      second: {unit: reporting, name: {en: its sample, zh: 原样结果}}
      mean: {unit: reporting, name: {en: mean of the pair, zh: 两次结果的平均值}}
      higher: {unit: reporting, name: {en: higher of the pair, zh: 两次结果中的较大者}}
      mdl: {unit: reporting, name: {en: MDL, zh: 检出限}}
      loq: {unit: reporting, name: {en: LOQ, zh: 测定下限}}
    cell: results.result
    affects: listed
    summary: {table: duplicates}
    observed:
      types: [duplicate, matrix_spike_duplicate]
      title: {en: Targets in duplicates (deviation), zh: 平行样目标物相对偏差}
    claims: results

asks:
  duplicate.field-frequency: {en: both results of each field duplicate, zh: 现场平行样两次测定的结果}
  duplicate: {en: both results of each duplicate pair, zh: 平行样两次测定的结果}
