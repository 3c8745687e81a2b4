# Blank spikes and matrix spikes. The SQL is in compliance/measures/spikes/, and README.md has the keys.
rules:
  spike.frequency:
    title: {en: Blank spike frequency, zh: 空白加标频次}
    measure: batch_qc
    value: blank_spikes
    effect: caution
    message:
      default:
        en: "{batch} has {value} blank spikes; it needs {limit}."
        zh: "{batch}有 {value} 个空白加标，要求 {limit}。"
      check stands in:
        en: >-
          {batch} has {value} blank spikes where it needs {limit}, so a calibration check stands in.
        zh: "{batch}有 {value} 个空白加标，要求 {limit}，现以连续校准代替。"
    action:
      default:
        en: Add the blank spike to the input if one was run. Otherwise run one.
        zh: 如已做过空白加标，请补入数据；否则应补做。
      check stands in:
        en: "Confirm that the check was prepared as a blank spike would be, or add the blank spike."
        zh: 请确认连续校准的制备方法与空白加标相同，或补入空白加标的数据。
    case_names: {check stands in: {en: a check stands in, zh: 以连续校准代替}}

  spike.known-sample:
    title: {en: Samples of known content, zh: 正确度控制样品比例}
    measure: batch_qc
    value: known_samples
    effect: caution
    message:
      en: "{batch} has {value} reference materials or spikes for {samples} samples; it needs {limit}."
      zh: "{batch}有 {samples} 个样品、{value} 个标准物质或加标样，要求 {limit}。"
    action:
      en: Add them to the input if they were run. Otherwise run them within the holding time.
      zh: 如已测定，请补入数据；否则应在保存期限内补做。

  spike.recovery:
    title: {en: Blank spike recovery, zh: 空白加标回收率}
    measure: qc_recovery
    effect: recovery
    excuses: [redone_clean, too_old, unreported, rerun]
    where: {type: blank_spike, role: target}
    message:
      en: "{run}: {compound} recovered {value}; it must be {limit}."
      zh: "{run}：{compound} 加标回收率 {value}，要求 {limit}。"
    action:
      en: "Find the cause, repeat the spike, and reanalyse the batch for this compound."
      zh: 查找原因，重做空白加标，并重新分析该批样品的此化合物。

  spike.matrix-frequency:
    title: {en: Matrix spike frequency, zh: 基体加标频次}
    measure: batch_qc
    value: matrix_spikes
    effect: caution
    message:
      en: "{batch} has {value} matrix spikes for {samples} samples; it needs {limit}."
      zh: "{batch}有 {samples} 个样品、{value} 个基体加标，要求 {limit}。"
    action:
      en: Add the spike to the input if one was run. Otherwise spike a sample within its holding time.
      zh: 如已做过基体加标，请补入数据；否则应在保存期限内补做。
    case_names: {large batch: {en: large batch, zh: 样品较多的批次}}

  spike.matrix-recovery:
    title: {en: Matrix spike recovery, zh: 基体加标回收率}
    measure: matrix_spike_recovery
    effect: caution
    excuses: [spike_repeated]
    message:
      en: "{run}: {compound} recovered {value} beyond its sample; it must be {limit}."
      zh: "{run}：{compound} 基体加标回收率 {value}，要求 {limit}。"
    action:
      en: >-
        Repeat the spike. If it fails again while a blank spike passes, state the matrix effect in
        the report.
      zh: 重做基体加标；如仍不合格而空白加标合格，应在报告中注明存在基体效应。

measures:
  matrix_spike_recovery:
    formula:
      en: 100 × (spiked sample − sample) / amount added.
      zh: 100 × (加标样 − 原样) / 加标量。
    reading:
      en: >-
        The amount added may be a concentration in the vial or in the sample, or a mass. A figure
        that nothing can recompute is judged as stated.
      zh: 加标量可以是瓶中浓度、样品中的含量或质量。无法复算的数值按填报值判定。
    needs: [runs.parent, results.area, results.measured, results.nominal]
    per_sample: true
    quantities: {recovery: {unit: "%", name: {en: recovery, zh: 回收率}}}
    cell: results.basis
    affects: listed
    summary: {table: spikes}
    chart: matrix_spike
    observed:
      types: [matrix_spike, matrix_spike_duplicate]
      title: {en: Matrix spike recovery, zh: 基体加标回收率}
    claims: results

asks:
  spike.known-sample:
    en: the results of the reference materials or spikes, with their known contents
    zh: 标准物质或加标样的测定结果及其标准值、加标量
  spike:
    en: "the spikes: what was added, what was found and the recovery"
    zh: 加标样的加标量、测定值和回收率
