# Consistency of the records. The SQL is in compliance/measures/records/, and README.md has the keys.
rules:
  compound.unlisted:
    title: {en: Compounds in the standard, zh: 标准适用的化合物}
    says:
      "≥1": {en: the standard lists the compound, zh: 化合物应在标准的适用范围内}
    measure: compound_listing
    effect: none
    always: true
    limit: {ge: "1"}
    message:
      default:
        en: "{compound} is not in this standard's list."
        zh: "{compound} 不在本标准的目标物之列。"
      unknown:
        en: "{compound} is not a name that vocqc knows, nor in this standard's list."
        zh: "无法识别化合物名称 {compound}，它也不在本标准的目标物之列。"
      near_miss:
        en: "{compound} is not a name that vocqc knows. Did you mean {suggestion}?"
        zh: "无法识别化合物名称 {compound}。是否应为 {suggestion}？"
    action:
      en: >-
        Correct the name. If it is right, validate the method for it and give its MDL, or its role,
        in the compounds table.
      zh: 请核对名称。如名称无误，应进行方法验证，并在记录中填写其检出限或类别。

  compound.role:
    title: {en: Roles of the standard's compounds, zh: 化合物的类别}
    says:
      "≤0": {en: a compound of the standard is not set aside as other, zh: 标准中的化合物不应标为“其他”}
    measure: compound_role
    effect: none
    always: true
    limit: {le: "0"}
    message:
      en: >-
        {compound} is in the standard and in the samples, but the input gives it another role, so it
        was not judged as the standard asks.
      zh: "{compound} 列在标准中且样品中有其数据，但输入数据为它指定了其他类别，因此未按标准的要求判定。"
    action:
      en: "Correct its role in the compounds table, or leave it out of the report."
      zh: 请更正其类别，或不报告该化合物。

  compound.repeated:
    title: {en: One peak per name, zh: 重名色谱峰}
    says:
      "≤0": {en: no two peaks of a run have one name, zh: 同一进样中不应有重名的色谱峰}
    measure: repeated_names
    effect: none
    always: true
    limit: {le: "0"}
    message:
      en: "{run} has more than one peak under one name. {compound} was kept but not judged."
      zh: "{run} 中有多个色谱峰同名。{compound} 已保留，但未参与判定。"
    action:
      en: Give each peak its own name in the instrument's method.
      zh: 请在仪器方法中为每个色谱峰使用不同的名称。

  integration.manual:
    title: {en: Manual integration in QC, zh: 标准和质控样的手动积分}
    says:
      "≤0": {en: no peak is integrated by hand, zh: 不应有手动积分的色谱峰}
    measure: manual_integration
    effect: none
    always: true
    limit: {le: "0"}
    message: {en: "{run}: {compound} was integrated by hand.", zh: "{run}：{compound} 为手动积分。"}
    action:
      en: Have the integration reviewed and its reason recorded.
      zh: 应复核该积分并记录原因。

  integrity.chronology:
    title: {en: Collected before analysed, zh: 采样与分析的先后}
    says:
      "≤0 h": {en: a sample is collected before it is extracted or analysed, zh: 提取和分析不应早于采样}
    measure: chronology
    effect: caution
    always: true
    limit: {le: 0 h}
    message:
      default:
        en: "{run} is recorded as analysed or extracted {value} before it was collected."
        zh: "{run} 记录的分析或提取时间比采样时间早 {value}。"
      rerun:
        en: >-
          {run} is recorded as a rerun {value} before {other_run}, so it supersedes none of its
          results.
        zh: "{run} 记录为复测，却比 {other_run} 早 {value}，因此不能取代其结果。"
    action: {en: Compare the entries with the original records., zh: 请与原始记录核对。}

  integrity.overlap:
    title: {en: One injection at a time, zh: 同一时刻的进样}
    says:
      "≤1": {en: no two runs of an instrument have the same time, zh: 同一仪器不应有同一时刻的两次进样}
    measure: overlap
    effect: none
    always: true
    limit: {le: "1"}
    message:
      en: "{run} and {other_run} are recorded at the same time on one instrument."
      zh: "{run} 与 {other_run} 记录为同一仪器在同一时刻进样。"
    action: {en: Compare the entries with the original records., zh: 请与原始记录核对。}

  integrity.repeated-areas:
    title: {en: Repeated peak areas, zh: 峰面积重复}
    says:
      "<max(5, 50 % of peaks)": {en: a run does not repeat most of another's peak areas, zh: 一次进样的多数峰面积不应与另一次进样相同}
    measure: repeated_areas
    effect: none
    always: true
    limit: {lt: ["5", 50 % of peaks]}
    message:
      en: "{same} of the {peaks} peak areas of {run} are exactly those of {other_run}."
      zh: "{run} 的 {peaks} 个峰面积中有 {same} 个与 {other_run} 完全相同。"
    action: {en: Compare the entries with the original records., zh: 请与原始记录核对。}

# Each clause under a rule set's `unentered` becomes a rule with these keys.
unentered: {measure: by_hand, limit: {ge: "1"}, effect: none, excuses: []}

gaps:
  by_hand:
    en: "the rule set cannot express this clause: check it by hand"
    zh: 规则表无法表达该条款：请人工核对

asks:
  by_hand:
    en: the records for the clauses that the rule set cannot express, to be checked by hand
    zh: 规则表无法表达的条款所需的记录，供人工核对

measures:
  by_hand:
    formula:
      en: Nothing is computed. It stands for a clause that a person must check, and is never evaluated.
      zh: 不作计算。它代表须人工核对的条款，始终为“未判定”。
    needs: [runs.batch]
    quantities: {checked: {name: {en: checks by hand, zh: 人工核对次数}}}
    about: batch
    cell: runs.batch

  compound_listing:
    formula:
      en: Whether the compound is in the standard's table.
      zh: 化合物是否在标准的目标物表中。
    reading:
      en: >-
        A compound outside the list is still checked. Limits that it lacks leave its rows not
        evaluated.
      zh: 不在表中的化合物仍予核查，缺少限值的项目不判定。
    needs: [results.compound]
    quantities: {listed: {name: {en: entries, zh: 列出次数}}}
    about: compound
    cell: results.compound

  repeated_names:
    formula:
      en: Peaks that an instrument's export gives a name already used in the run.
      zh: 仪器导出数据中与同一进样内其他色谱峰重名的峰。
    needs: [results.compound]
    quantities: {peaks: {name: {en: peaks, zh: 色谱峰数}}}
    cell: results.compound

  manual_integration:
    formula:
      en: Peaks marked as integrated by hand in runs that are not samples.
      zh: 样品以外的进样中标记为手动积分的色谱峰。
    needs: [results.manual]
    quantities: {peaks: {name: {en: peaks, zh: 色谱峰数}}}
    cell: results.area

  chronology:
    formula:
      en: >-
        Hours by which extraction or analysis comes before collection, or a rerun before its
        original.
      zh: 提取或分析早于采样的小时数，或复测早于原样的小时数。
    needs: [runs.collected_at, runs.analyzed_at]
    quantities: {early: {unit: h, name: {en: time early, zh: 提前的时间}}}
    cell: runs.collected_at

  overlap:
    formula:
      en: The number of different injections at one time on one instrument.
      zh: 同一仪器在同一时刻的不同进样的个数。
    reading:
      en: >-
        One injection filed under two roles, or in two submissions, has the same values in both and
        is ordinary.
      zh: 同一次进样以两种用途登记或出现在两份数据中时，其数值相同，属正常情况。
    needs: [runs.analyzed_at, runs.instrument]
    quantities: {injections: {name: {en: injections, zh: 进样数}}}
    cell: runs.analyzed_at

  repeated_areas:
    formula:
      en: The number of a run's peak areas that exactly equal those of one earlier run.
      zh: 某进样与此前某一进样完全相同的峰面积的个数。
    reading:
      en: >-
        One injection filed under two roles, and one curve filed with several batches under its own
        times, are ordinary.
      zh: 同一次进样以两种用途登记，或同一条曲线以相同的分析时间随多个批次存档，属正常情况。
    needs: [results.area]
    quantities:
      same: {name: {en: equal areas, zh: 相同的峰面积个数}}
      peaks: {name: {en: peaks, zh: 色谱峰数}}
    cell: runs.run

  compound_role:
    formula:
      en: >-
        Whether a reported target has another role, or a surrogate or internal standard the role
        other.
      zh: 已报告的目标物是否被指定为其他类别，或替代物、内标是否被指定为“其他”。
    needs: [compounds.role]
    quantities: {compounds: {name: {en: compounds set aside, zh: 未判定的化合物数}}}
    about: compound
    cell: compounds.role
