# Blanks. The SQL is in compliance/measures/blanks/, and README.md has the keys.
rules:
  blank.level:
    title: {en: Blank level, zh: 空白测定值}
    measure: blank_level
    effect: contamination
    excuses: [redone_clean, cleaned_again, too_old, unreported, rerun]
    message:
      default:
        en: "{run} holds {value} of {compound}; it must be {limit}."
        zh: "{run} 中 {compound} 为 {value}，要求 {limit}。"
      over range:
        en: "{run} holds more than {value} of {compound}; it must be {limit}."
        zh: "{run} 中 {compound} 高于 {value}，要求 {limit}。"
    action:
      en: >-
        Find and remove the contamination, then reanalyse. If it arose in the field or in transit,
        sample again.
      zh: 查明并排除污染后重新分析；如污染来自现场或运输过程，应重新采样。
    case_names:
      field: {en: field, zh: 现场（全程序）空白}
      trip: {en: trip, zh: 运输空白}
      canister: {en: canister, zh: 罐清洗空白}
      not in the sample: {en: not detected in the sample, zh: 样品中未检出}

  blank.canister-level:
    title: {en: Canister blank level, zh: 罐清洗空白测定值}
    measure: blank_level
    effect: contamination
    excuses: [cleaned_again, unreported]
    always: true
    yields_to: [blank.level]
    where: {type: canister_blank}
    limit: {le: loq}
    message:
      en: "{run} holds {value} of {compound}, above its LOQ of {loq}."
      zh: "{run} 中 {compound} 为 {value}，高于测定下限 {loq}。"
    action:
      en: "Clean the canisters again, and review the detects of this compound."
      zh: 重新清洗采样罐，并复核该化合物有检出的样品。

  blank.field-detect:
    title: {en: Field blank above the MDL, zh: 全程序空白高于检出限}
    measure: blank_level
    effect: contamination
    excuses: [too_old, unreported]
    severity: warning
    core: false
    where: {type: field_blank}
    limit: {le: mdl}
    message:
      en: "{run} holds {value} of {compound}, above its MDL of {mdl}."
      zh: "{run} 中 {compound} 为 {value}，高于检出限 {mdl}。"
    action:
      en: "Find and remove the cause, and sample again if necessary."
      zh: 查明并消除空白值偏高的原因，必要时重新采样。

  blank.frequency:
    title: {en: Laboratory blank frequency, zh: 实验室空白频次}
    measure: blank_frequency
    effect: contamination
    excuses: [rerun]
    where: {per: sample}
    message:
      default:
        en: "{run} ran {value} after the last laboratory blank, {other_run}; the limit is {limit}."
        zh: "{run} 距上一个实验室空白 {other_run} 已 {value}，要求 {limit}。"
      none:
        en: "{run} has no laboratory blank before it on its instrument."
        zh: "{run} 之前该仪器没有实验室空白。"
      batch:
        en: "{batch} has {value} laboratory blanks; it needs {limit}."
        zh: "{batch}有 {value} 个实验室空白，要求 {limit}。"
      after the standards:
        en: "{run} has no laboratory blank between itself and the latest check or curve."
        zh: "{run} 与此前最近的连续校准或校准曲线之间没有实验室空白。"
      sitting:
        en: "{run} has no laboratory blank in its sitting. The last one, {other_run}, is from before the latest tune or pause."
        zh: "{run} 所在的分析时段没有实验室空白。上一个空白 {other_run} 在最近一次仪器性能检查或停机之前。"
      weakened:
        en: >-
          {run} has no laboratory blank with a limit as low as its own. A blank that is diluted, of
          smaller volume or an extract does not serve it.
        zh: "{run} 没有检出限与其同样低的实验室空白。经稀释、取样体积较小或为提取液的空白不能用于该样品。"
    action:
      default:
        en: >-
          Add the blank to the input if one was run. Otherwise run one and reanalyse these samples.
        zh: 如已做过实验室空白，请补入数据；否则应先做空白，再重新分析这些样品。
      weakened:
        en: Run a blank that is prepared as these samples are, and reanalyse them.
        zh: 应按与样品相同的方式制备空白，再重新分析这些样品。
    case_names:
      batch: {en: batch, zh: 每批}
      after the standards: {en: each sample, zh: 每个样品}
      sitting: {en: each sitting, zh: 每个分析时段}

  blank.order:
    title: {en: Blank after the check, zh: 空白与连续校准的顺序}
    measure: blank_order
    effect: contamination
    excuses: [rerun]
    message:
      default:
        en: "{run} ran {value} after the last calibration check, {other_run}; the limit is {limit}."
        zh: "{run} 距上一次连续校准 {other_run} 已 {value}，要求 {limit}。"
      none: {en: "{run} has no calibration check before it.", zh: "{run} 之前没有连续校准。"}
    action:
      en: Run the blank after the calibration check and before the samples.
      zh: 实验室试剂空白应在连续校准之后、样品分析之前测定。

  blank.field:
    title: {en: Field blank, zh: 全程序空白}
    measure: batch_qc
    value: field_blanks
    effect: unproven_clean
    message:
      en: "{batch} has {value} field blanks; it needs {limit}."
      zh: "{batch}有 {value} 个全程序空白，要求 {limit}。"
    action: &add_the_blank
      en: >-
        Add the blank to the input if one was taken. Otherwise say so in the report, or sample again
        with one.
      zh: 如已采集该空白，请补入数据；否则应在报告中说明，或带空白重新采样。
    case_names: {large batch: {en: large batch, zh: 样品较多的批次}}

  blank.trip:
    title: {en: Trip blank, zh: 运输空白}
    measure: batch_qc
    value: trip_blanks
    effect: unproven_clean
    message:
      en: "{batch} has {value} trip blanks; it needs {limit}."
      zh: "{batch}有 {value} 个运输空白，要求 {limit}。"
    action: *add_the_blank

  blank.field-share:
    title: {en: Share of field blanks, zh: 全程序空白比例}
    measure: batch_qc
    value: field_blanks
    effect: unproven_clean
    message:
      en: "{batch} has {value} field blanks for {samples} samples; it needs {limit}."
      zh: "{batch}有 {samples} 个样品、{value} 个全程序空白，要求 {limit}。"
    action: *add_the_blank

  blank.equipment:
    title: {en: Equipment blank, zh: 设备空白}
    measure: batch_qc
    value: equipment_blanks
    effect: unproven_clean
    message:
      en: "{batch} has {value} equipment blanks; it needs {limit}."
      zh: "{batch}有 {value} 个设备空白，要求 {limit}。"
    action: *add_the_blank

  blank.canister:
    title: {en: Canister blanks, zh: 罐清洗空白}
    measure: batch_qc
    value: canister_blanks
    effect: unproven_clean
    core: false
    message:
      en: "{batch} has {value} canister blanks for {samples} samples; it needs {limit}."
      zh: "{batch}有 {samples} 个样品、{value} 个罐清洗空白，要求 {limit}。"
    action:
      en: Add the blanks from the cleaning records to the input.
      zh: 请将清洗记录中的空白数据补入。

  blank.carryover:
    title: {en: Blank after a high sample, zh: 高浓度样品后的空白}
    says:
      ≥1:
        en: a blank follows a sample that is above its curve
        zh: 超出曲线范围的样品之后应分析空白
    measure: carryover
    effect: contamination
    severity: warning
    core: false
    limit: {ge: "1"}
    message:
      en: "{run} is above its curve, and the next run, {other_run}, is not a blank."
      zh: "{run} 超出曲线范围，而其后的 {other_run} 不是空白。"
    action:
      en: "Run a blank, and reanalyse the next sample if it shows the same compounds."
      zh: 加做空白；如下一个样品检出相同化合物，应重新分析。

  blank.after-high:
    title: {en: Clean blank after high content, zh: 高含量样品后的合格空白}
    says:
      ≥1:
        en: a clean blank comes between a sample of high content and the next sample
        zh: 高含量样品之后，空白合格方可分析下一个样品
    measure: blank_after_high
    effect: contamination
    excuses: [rerun]
    limit: {ge: "1"}
    message:
      en: "{run} holds {content} {reporting_unit} of {compound}, and {other_run} followed it with no clean blank between."
      zh: "{run} 中 {compound} 为 {content} {reporting_unit}，其后未经合格的空白即分析了 {other_run}。"
    action:
      en: Run blanks until one is clean, and reanalyse the samples that followed.
      zh: 分析空白直至目标物低于检出限，再重新分析其后的样品。

measures:
  blank_level:
    formula:
      en: "The blank in the reporting unit, against the largest term of the limit."
      zh: 将空白换算为报告单位，与限值各项中的最大者比较。
    reading:
      en: >-
        A blank is judged on the highest of its area, its reading and its reported result. It is set
        against each sample that it serves, a non-detect counting as zero, and affects only those
        that it fails for. A field or trip blank serves its batch. A laboratory blank serves the
        samples on its instrument up to the next blank of the same preparation. One that closes a
        sitting also serves those since the last blank, and one that opens a sitting says nothing
        about earlier samples. What a sample above the curve leaves in a blank reaches the samples
        between the two and those after it, and none before that sample. A blank that is diluted, of
        smaller volume or an extract does not serve a sample with a lower limit. It is still held to
        that sample's limit where it shows a detect or is the sample's only blank. A non-detect at a
        limit above the one to meet is not evaluated, though an MDL rounded up to the digits shown is
        that MDL. Nor is a blank that passes only thanks to an MDL above the standard's. An absent
        limit drops out. An LOQ that follows from the MDL moves with a laboratory's own. Nothing is
        blank-subtracted.
      zh: "空白按峰面积复算值、测定浓度和报告结果三者中的最高者判定，与其所对应的每个样品逐一比较（未检出的样品按零计），只涉及不满足要求的样品。现场空白和运输空白对应整批样品。实验室空白对应同一仪器上其后、直至下一个同样制备的空白之前的样品；分析时段末尾的空白还对应上一个空白以来的样品，时段开头的空白不涉及此前的样品。超出曲线范围的样品在空白中的残留，涉及二者之间及该空白之后的样品，不涉及该样品之前的样品。经稀释、取样体积较小或为提取液的空白，不用于检出限更低的样品；但它有检出或是该样品唯一的空白时，仍按该样品的限值判定。未检出但所注限值高于应满足的限值时不判定，检出限按所示位数向上修约的除外；仅因实验室的检出限高于标准才合格的也不判定。没有标准限值时该项不参与比较。测定下限由检出限算得的，随实验室自己的检出限而变。不扣除空白。"
    needs: [results.area, results.measured, results.result, compounds.mdl, compounds.limit]
    per_sample: true
    quantities:
      found: {unit: reporting, name: {en: amount found, zh: 测定值}}
      mdl: {unit: reporting, name: {en: MDL, zh: 检出限}}
      loq: {unit: reporting, name: {en: LOQ, zh: 测定下限}}
      limit: {unit: reporting, name: {en: the limit, zh: 标准限值}}
      sample: {unit: reporting, name: {en: the sample, zh: 样品结果}}
    keys: {in_sample: ["yes", "no"]}
    optional: [limit]
    cell: results.basis
    affects: listed
    merge: true
    summary: {table: blanks}
    claims: results

  blank_frequency:
    formula:
      en: >-
        Hours since the latest laboratory blank on the sample's instrument, or the number in the
        batch.
      zh: 距同一仪器上最近一个实验室空白的小时数，或该批实验室空白的个数。
    reading:
      en: >-
        One that was injected before the sample was collected, and more than {working_day} before it
        was analysed, does not serve it. Nor does one that ran more than {late_qc} after its batch's
        last sample, or whose limit is over a tenth higher than the sample's because it is diluted,
        of smaller volume or an extract. With dates and no times, the limit is judged wherever the
        dates settle it. An input with no areas is a report: a kind of QC that it does not show at
        all is not evaluated.
      zh: "在采样之前、且早于样品分析 {working_day} 以上进样的，不用于该样品。晚于该批最后一个样品 {late_qc} 以上的，以及因稀释、取样体积较小或为提取液而检出限比样品高一成以上的，也不用于该样品。只有日期没有时刻时，凭日期即可确定的予以判定。没有峰面积的数据视为报告：其中完全没有出现的质控类型不判定。"
    needs: [runs.type, runs.analyzed_at, runs.batch]
    quantities:
      hours: {unit: h, name: {en: interval, zh: 间隔}}
      count: {name: {en: number, zh: 个数}}
      since_standards:
        name: {en: blanks since the latest check or curve, zh: 连续校准或曲线之后的空白个数}
      samples: {name: {en: samples, zh: 个样品}}
    keys: {per: [sample, batch], blank_of: [own sitting, earlier sitting]}
    cell: runs.analyzed_at

  blank_order:
    formula:
      en: Hours from the latest calibration check to the blank.
      zh: 最近一次连续校准到该空白的小时数。
    reading:
      en: >-
        A blank that served no sample and was followed by another, such as one before a curve, is
        not judged.
      zh: 未用于任何样品且其后另有空白的（如曲线之前的空白），不判定。
    needs: [runs.type, runs.analyzed_at]
    quantities:
      hours: {unit: h, name: {en: interval, zh: 间隔}}
      count: {name: {en: number, zh: 个数}}
    cell: runs.analyzed_at

  carryover:
    formula:
      en: Whether the run after a sample above its curve's top level is a blank.
      zh: 超出曲线最高点的样品之后的进样是否为空白。
    reading:
      en: >-
        Runs of type other are passed over. The last run of a sequence has nothing to carry over
        into.
      zh: 类型为“其他”的进样不计。序列最后一个进样之后没有样品，不判定。
    needs: [results.area, results.measured, results.nominal]
    quantities: {blanks: {name: {en: blanks, zh: 空白个数}}}
    keys: {next_clean: ["yes", "no"]}
    cell: runs.run
    affects: listed

  blank_after_high:
    formula:
      en: The number of clean blanks between a sample and the next sample on its instrument.
      zh: 同一仪器上，该样品与下一个样品之间合格空白的个数。
    reading:
      en: >-
        A blank of any type is clean if every target in it is below the MDL. A failure affects the
        samples up to the next clean blank. The last sample has nothing to carry over into.
      zh: 任何类型的空白，各目标物均低于检出限即为合格。不合格时涉及其后直至下一个合格空白的样品。最后一个样品不判定。
    needs: [runs.type, runs.analyzed_at, results.area, results.measured, results.result]
    per_sample: true
    quantities:
      clean_blanks: {name: {en: clean blanks, zh: 合格空白个数}}
      content: {unit: reporting, name: {en: highest result, zh: 样品的最高结果}}
    cell: results.basis
    affects: listed

  batch_qc:
    formula: {en: The number of runs of the kind in the batch., zh: 该批中此类进样的个数。}
    reading:
      en: >-
        1 per N is the number of runs of type sample over N, rounded up. A QC run that failed still
        counts. Canister blanks are often filed elsewhere, so an input with none is not evaluated on
        them. A rerun with no parent counts as a sample, and a duplicate belongs to its parent's
        batch. A blank or spike that was injected before a sample was collected, and more than
        {working_day} before it was analysed, does not serve it. A field or trip blank does not
        serve a sample that was collected after it was analysed, or whose limit is lower than its own.
        QC that ran more than {late_qc} after its batch's last sample does not count. Runs that name no batch are one batch, until
        a pause of more than {working_day} is followed by newly collected samples. An input with no
        areas is a report: a kind of QC that it does not show at all is not evaluated.
      zh: "每 N 个样品 1 个，按类型为“样品”的进样数除以 N 后向上取整。不合格的质控样仍计数。罐清洗空白常另行存档，输入中完全没有时不判定。未注明原样的复测按样品计，平行样归入原样所在的批次。在采样之前、且早于样品分析 {working_day} 以上进样的空白或加标样，不用于该样品。现场空白或运输空白不用于在其分析之后才采集的样品，也不用于检出限比它低的样品。晚于该批最后一个样品 {late_qc} 以上进样的质控样不计数。未填批次的进样视为一批；间隔 {working_day} 以上之后分析新采集的样品时，另起一批。没有峰面积的数据视为报告：其中完全没有出现的质控类型不判定。"
    needs: [runs.type, runs.batch]
    quantities:
      samples: {name: {en: samples, zh: 个样品}}
      field_blanks: {name: {en: number, zh: 个数}}
      trip_blanks: {name: {en: number, zh: 个数}}
      equipment_blanks: {name: {en: number, zh: 个数}}
      field_duplicates: {name: {en: number, zh: 个数}, phrase: {en: field duplicates, zh: 现场平行样}}
      lab_duplicates: {name: {en: number, zh: 个数}, phrase: {en: laboratory duplicates, zh: 实验室平行样}}
      known_samples: {name: {en: reference materials or spikes, zh: 标准物质或加标样个数}}
      canister_blanks: {name: {en: number, zh: 个数}}
      canister_checks: {name: {en: number, zh: 个数}}
      blank_spikes: {name: {en: number, zh: 个数}}
      matrix_spikes: {name: {en: matrix spikes, zh: 基体加标个数}}
      spikes_or_checks: {name: {en: blank spikes or checks, zh: 空白加标或连续校准个数}}
      spiked_pairs:
        name: {en: matrix spikes with a duplicate, zh: 配有平行样的基体加标个数}
        phrase: {en: matrix spikes with a duplicate, zh: 配有平行样的基体加标}
      field_or_trip_blanks: {name: {en: number, zh: 个数}}
      duplicates: {name: {en: number, zh: 个数}, phrase: {en: duplicates, zh: 平行样}}
      duplicates_or_spikes:
        name: {en: duplicates or matrix spikes, zh: 平行样或基体加标个数}
        phrase: {en: duplicates or matrix spikes, zh: 平行样或基体加标}
    part_of: {field_blanks: field_or_trip_blanks}
    about: batch
    cell: runs.batch

gaps:
  raised_limit:
    en: >-
      a blank is a non-detect at a limit above the one that it must meet: give its area or reading
    zh: 空白虽未检出，但所注限值高于应满足的限值：请提供其峰面积或测定浓度
  raised_mdl:
    en: >-
      a blank passes only thanks to an MDL above the standard's: set that MDL in a rule set if it is
      approved
    zh: 空白仅因实验室的检出限高于标准才合格：如该检出限已获认可，请写入规则表

asks:
  blank:
    en: "the results of the laboratory blanks, with their times"
    zh: 实验室空白的测定结果和分析时间
  blank.field: {en: the results of the field blank, zh: 全程序空白的测定结果}
  blank.field-share: {en: the results of the field blanks, zh: 各全程序空白的测定结果}
  blank.trip: {en: the results of the trip blank, zh: 运输空白的测定结果}
  blank.equipment: {en: the results of the equipment blank, zh: 设备空白的测定结果}
  raised_limit:
    en: >-
      the blank's measured concentration, since the limit given with its non-detect is too high to
      judge it
    zh: 空白的实测浓度（其未检出所注的限值过高，无法判定）
  raised_mdl:
    en: "the validation of the laboratory's MDL, which is above the standard's"
    zh: 实验室检出限高于标准的依据及方法验证记录
