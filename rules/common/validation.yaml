# Method validation and external QC. The SQL is in compliance/measures/validation/, and README.md has the keys.
rules:
  validation.recovery:
    title: {en: Method accuracy, zh: 方法准确度}
    measure: validation_precision
    effect: none
    excuses: [unreported]
    core: false
    message:
      default:
        en: >-
          {compound}: the precision runs from {first_run} recovered {value} on average; it must be
          {limit}.
        zh: "{compound}：自 {first_run} 起的精密度测定平均回收率为 {value}，要求 {limit}。"
      replicates:
        en: "{compound} has {value} replicates from {first_run}; it needs {limit}."
        zh: "{compound} 自 {first_run} 起有 {value} 次平行测定，要求 {limit}。"
    action: {en: Find the cause and repeat the validation., zh: 查找原因并重新进行方法验证。}
    case_names: {replicates: {en: runs, zh: 平行测定}}

  validation.rsd:
    title: {en: Method precision, zh: 方法精密度}
    measure: validation_precision
    value: rsd
    where: {aspect: figures}
    effect: none
    excuses: [unreported]
    core: false
    message:
      en: >-
        {compound}: the precision runs from {first_run} have an RSD of {value}; it must be {limit}.
      zh: "{compound}：自 {first_run} 起的精密度测定相对标准偏差为 {value}，要求 {limit}。"
    action: {en: Find the cause and repeat the validation., zh: 查找原因并重新进行方法验证。}

  validation.mdl:
    title: {en: Method detection limit, zh: 方法检出限测定}
    measure: validation_mdl
    effect: none
    excuses: [unreported]
    core: false
    message:
      default:
        en: >-
          {compound}: the MDL runs from {first_run} give t·S = {value}, above the MDL in use, {mdl}.
        zh: "{compound}：自 {first_run} 起的检出限测定得 t·S = {value}，高于现用检出限 {mdl}。"
      replicates:
        en: "{compound} has {value} replicates from {first_run}; it needs {limit}."
        zh: "{compound} 自 {first_run} 起有 {value} 次平行测定，要求 {limit}。"
    action:
      en: "Repeat the study, or use the MDL that it gives."
      zh: 重新测定检出限，或改用实测的检出限。
    case_names: {replicates: {en: runs, zh: 平行测定}}

  validation.standard-mdl:
    title: {en: Measured MDL, zh: 实测检出限}
    measure: replicate_mdl
    effect: none
    always: true
    yields_to: [validation.mdl]
    limit: {le: standard_mdl}
    message:
      en: "{compound}: {replicates} replicates give an MDL of {value}, above the standard's {standard_mdl}."
      zh: "{compound}：{replicates} 次重复测定所得检出限为 {value}，高于标准的检出限 {standard_mdl}。"
    action:
      en: Find the cause and repeat the study, or report with the MDL that it gives.
      zh: 查找原因并重新测定检出限，或按实测的检出限出具报告。

  validation.stated:
    title: {en: Stated statistics of replicates, zh: 重复测定统计值复算}
    measure: replicate_figure
    effect: none
    always: true
    limit: {le: [rounding, 0.5 % of recomputed]}
    message:
      mean:
        en: "{compound}: the replicates' mean is stated as {given} but recomputes to {recomputed}."
        zh: "{compound}：重复测定的平均值填报为 {given}，复算为 {recomputed}。"
      s:
        en: "{compound}: the replicates' standard deviation is stated as {given} but recomputes to {recomputed}."
        zh: "{compound}：重复测定的标准偏差填报为 {given}，复算为 {recomputed}。"
      rsd:
        en: "{compound}: the replicates' RSD is stated as {given} % but recomputes to {recomputed} %."
        zh: "{compound}：重复测定的相对标准偏差填报为 {given}%，复算为 {recomputed}%。"
      mdl:
        en: "{compound}: the replicates' MDL is stated as {given} but recomputes to {recomputed}."
        zh: "{compound}：重复测定的检出限填报为 {given}，复算为 {recomputed}。"
    action:
      en: Check the calculation and correct the record. The recomputed figure is the one judged.
      zh: 请核对计算并更正记录。判定以复算值为准。

  external.frequency:
    title: {en: External QC frequency, zh: 外部质控样频次}
    measure: external_frequency
    effect: caution
    core: false
    message:
      en: "{batch} ended {value} after the last external QC sample; the limit is {limit}."
      zh: "{batch}距上一次外部质控样已 {value}，要求 {limit}。"
    action: {en: Analyse an external QC sample., zh: 分析外部质量控制样。}

  external.recovery:
    title: {en: External QC sample, zh: 外部质控样测定值}
    measure: qc_recovery
    effect: none
    always: true
    where: {type: external_qc, role: target}
    limit: {ge: 70 %, le: 130 %}
    message:
      en: "{run}: {compound} is {value} of its certified value, outside {limit}."
      zh: "{run}：{compound} 测定值为标准值的 {value}，超出 {limit}。"
    action:
      en: >-
        Compare it with the certificate's own range, and find the cause if it is outside that too.
      zh: 请对照证书给出的范围；如同样超出，应查找原因。

measures:
  validation_precision:
    formula:
      en: >-
        Over the runs of type precision at one level in one batch: their number, mean recovery and
        RSD.
      zh: 同一批次、同一浓度的“精密度”进样的次数、平均回收率和相对标准偏差。
    needs: [results.area, results.measured, results.nominal, runs.level, results.recovery]
    quantities:
      recovery: {unit: "%", name: {en: recovery, zh: 回收率}}
      rsd: {unit: "%", name: {en: RSD, zh: RSD}}
      replicates: {name: {en: replicates, zh: 测定次数}}
    keys: {aspect: [replicates, figures]}
    about: set
    cell: results.basis
    summary: {table: validation}

  validation_mdl:
    formula:
      en: >-
        Student's one-sided t (n − 1, {mdl_confidence}) × S, over the runs of type mdl at one level in
        one batch.
      zh: "同一批次、同一浓度的“检出限”进样的单侧 t(n−1, {mdl_confidence}) × S。"
    needs: [results.area, results.measured, compounds.mdl]
    quantities:
      found: {unit: reporting, name: {en: amount found, zh: 测定值}}
      mdl: {unit: reporting, name: {en: MDL, zh: 检出限}}
      replicates: {name: {en: replicates, zh: 测定次数}}
    keys: {aspect: [replicates, figures]}
    about: set
    cell: results.basis
    summary: {table: validation}

  replicate_mdl:
    formula:
      en: MDL = t(n − 1, {mdl_confidence}) × s, over the runs of type mdl at one level.
      zh: 同一浓度的“检出限”进样，MDL = t(n−1, {mdl_confidence}) × s。
    reading:
      en: >-
        Fewer than seven replicates give no MDL, and nor does a set with a non-detect. The MDL is
        compared unrounded. A compound for which the standard has no MDL is not judged.
      zh: 少于 7 次或其中有未检出的，不计算检出限。比较时检出限不修约。标准未给出检出限的化合物不判定。
    needs: [results.area, results.measured, results.result]
    quantities:
      found_mdl: {unit: reporting, name: {en: measured MDL, zh: 实测检出限}}
      standard_mdl: {unit: reporting, name: {en: the standard's MDL, zh: 标准的检出限}}
      replicates: {name: {en: replicates, zh: 测定次数}}
    about: set
    cell: results.basis

  replicate_figure:
    formula:
      en: "|stated − recomputed|, for the mean, s, RSD and MDL of a table of replicates."
      zh: "|填报值 − 复算值|，适用于重复测定表中的平均值、标准偏差、相对标准偏差和检出限。"
    reading:
      en: >-
        The tolerances are vocqc's, and allow for the rounding of the figure and of the replicates.
        An MDL may be rounded up. A figure in another unit than its replicates is not compared.
      zh: 允许差由 vocqc 设定，已计入该数值及各次测定值的修约。检出限可向上修约。单位与测定值不同的数值不比较。
    needs: [results.replicates_mean, results.replicates_s, results.replicates_rsd, results.replicates_mdl]
    quantities:
      difference: {name: {en: difference, zh: 差值}}
      rounding: {name: {en: what rounding explains, zh: 修约可解释的差值}}
      given: {name: {en: stated figure, zh: 填报值}}
      recomputed: {name: {en: recomputed figure, zh: 复算值}}
    about: set
    cell: results.replicates_mean

  external_frequency:
    formula:
      en: Calendar months from the latest run of type external_qc to the batch's last injection.
      zh: 最近一次外部质控样到该批最后一次进样的日历月数。
    needs: [runs.type, runs.analyzed_at]
    quantities: {months: {unit: months, name: {en: interval, zh: 间隔}}}
    about: batch
    cell: runs.analyzed_at
