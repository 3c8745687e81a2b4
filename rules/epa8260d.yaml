format: 1
id: epa8260d
aliases: [EPA 8260D, US EPA 8260D, EPA Method 8260D, SW-846 8260D, SW8260D, 8260D]
title:
  en: "US EPA Method 8260D: volatile organic compounds by GC-MS (aqueous samples)"
  zh: 美国 EPA 8260D 挥发性有机物的测定 气相色谱-质谱法（水样）
notice:
  en: >-
    These are the method's default criteria, which a project may replace. What it wants corrected
    before analysis goes on is an error; its suggested limits, and what it lets a laboratory qualify,
    are warnings.
  zh: 此处为该方法的默认质控要求，具体项目可另行规定。方法要求纠正后才能继续分析的为不符合项；建议性限值以及允许加注说明后报告的为警告。
terms: {LOQ: LLOQ, 测定下限: 定量下限}
medium: water
units: {working: µg/L, reporting: µg/L}
analytes: epa8260d.csv

settings:
  duplicate_formula: rpd   # 8000D 9.4.3.2
  reference_window: 12 h   # 11.4
  lowest_limit: loq        # 9.9
  compound_list: open      # 7.8, 7.9 and 7.11.4

rules:
  tune.abundance:
    clause: "11.3.1"
    cases:
      m/z 95: {where: {mz: 95}, value: of_174, limit: {ge: 50 %, le: 200 %}}
      m/z 96: {where: {mz: 96}, value: of_95, limit: {ge: 5 %, le: 9 %}}
      m/z 173: {where: {mz: 173}, value: of_174, limit: {lt: 2 %}}
      m/z 174: {where: {mz: 174}, value: of_95, limit: {ge: 50 %, le: 200 %}}
      m/z 175: {where: {mz: 175}, value: of_174, limit: {ge: 5 %, le: 9 %}}
      m/z 176: {where: {mz: 176}, value: of_174, limit: {ge: 95 %, le: 105 %}}
      m/z 177: {where: {mz: 177}, value: of_176, limit: {ge: 5 %, le: 10 %}}
    excuses: [redone, after_curve, rerun]
    reading:
      en: >-
        Table 3 is only suggested, but calibration must not begin until some criteria are met, so a
        failure is an error. Under this method m/z 95 need not be the base peak. With hydrogen as the
        carrier, m/z 96 may reach 15 %: set that in a rule set of your own. A laboratory that checks
        its tune another way, such as with PFTBA, switches both tune rules off there.
      zh: 表 3 虽为建议值，但性能检查合格之前不得开始校准，故不合格为不符合项。本方法不要求 m/z 95 为基峰。以氢气为载气时 m/z 96 可达 15%，请在实验室的规则集中修改；采用 PFTBA 等其他方式检查的，可在其中停用两条性能检查规则。
  tune.frequency:
    clause: "9.3.1, 11.4"
    measure: curve_tune
    limit: {ge: 1}

  calibration.levels:
    clause: "7.11.1"
    where: {role: target}
    limit: {ge: 5}
    cases:
      quadratic: {where: {fit: quadratic}, limit: {ge: 6}}
    reading:
      en: Surrogates may be calibrated at one level (11.3.2), so only targets are judged.
      zh: 替代物可以只用一个浓度校准（11.3.2），故只判定目标物。
  calibration.fit:
    clause: "11.3.5.2"
    where: {role: target}
    limit: {le: 20 %}
    may_fail: 10 %
    cases:
      regression: {where: {fit: [linear, quadratic]}, value: r2, limit: {ge: 0.99}}
      by RSE: {where: {fit: [linear, quadratic]}, alternative: true, value: rse, limit: {le: 20 %}}
    reading:
      en: A compound is judged by the fit in use. A regression needs only one of r² and the RSE.
      zh: 各化合物按实际采用的拟合方式判定。回归拟合只需 r² 和相对标准误差（RSE）之一合格。
  calibration.min-rrf:
    clause: "11.3.4.2"
    severity: warning
    core: false
    where: {has_minimum: "yes", standard: internal}
    limit: {ge: min_rrf}
    reading:
      en: Table 4 is guidance only. It is held against the curve's mean response factor.
      zh: 表 4 仅供参考，以曲线的平均相对响应因子与之比较。
  calibration.low-point:
    clause: "11.3.5.4"
    severity: warning
    core: false
    where: {role: target, below_loq: "no"}
    limit: {ge: 50 %, le: 150 %}
    reading: &below_lloq
      en: Every kind of fit is read back. A level below the LLOQ is not judged.
      zh: 各种拟合方式均需回算。低于定量下限的浓度点不判定。
  calibration.refit:
    clause: "11.3.5.4"
    severity: warning
    core: false
    where: {role: target, below_loq: "no"}
    limit: {ge: 70 %, le: 130 %}
    reading: *below_lloq
  calibration.reach: {clause: "7.11.1, 9.9", severity: warning, core: false, where: {role: target}}
  calibration.excluded:
    clause: "11.3.5.1, 8000D 11.5.6.6"
    where: {role: target}
    cases:
      excluded: {where: {excluded: "yes"}, severity: error}
    excuses: [redone, unreported, rerun]
    reading:
      en: Method 8000D prohibits removing a level from within the range. A level that gave no peak is a warning.
      zh: 8000D 禁止剔除曲线内部的浓度点。内部浓度点没有色谱峰的，给出警告。

  icv.frequency:
    clause: "9.3.2, 11.3.6"
    severity: warning
    warn_if_absent: true
    reading:
      en: The method asks for a second source only if one is readily available.
      zh: 方法仅在易于获得第二来源标准物质时作此要求。
  icv.recovery: {clause: "11.3.6", severity: warning, limit: {ge: 70 %, le: 130 %}}

  ccv.frequency:
    clause: "11.4.1"
    value: since_standard
    limit: {le: 12 h}
    reading:
      en: Where no check has followed the curve, the twelve hours run from its last standard.
      zh: 曲线之后尚未做连续校准时，12 h 自曲线最后一个浓度点进样起算。
  ccv.recovery:
    clause: "11.4.3.2"
    where: {role: target}
    limit: {ge: 80 %, le: 120 %}
    may_fail: 20 %
    cases:
      lost: {where: {recovery: {lt: 50 %}}, may_fail: 0 %}
    reading:
      en: >-
        A drift of ±20 % is a recovery of 80–120 %. A reported compound under 50 % is an error
        however few fail, since the note to 11.4.3.2 then calls for maintenance, or for a proof of
        sensitivity at the LLOQ that the input does not show. The clause takes the 20 % either of the
        curve's compounds or of those reported, and vocqc takes the second. A check that fails high
        leaves non-detects usable, as the clause says.
      zh: 偏差 ±20% 即测定值为加入浓度的 80%～120%。样品所报告的化合物低于 50% 时，11.4.3.2 的注要求维护仪器或证明定量下限处的灵敏度（输入数据不体现），故不论不合格的比例多少均为不符合项。20% 的比例可按曲线中的化合物或所报告的化合物计，此处按后者。连续校准偏高时，未检出的结果按该条规定仍可使用。
  ccv.surrogates: {clause: "7.8, 11.4.3.1", severity: warning, limit: {ge: 80 %, le: 120 %}}
  ccv.istd-area:
    clause: "11.4.5"
    where: {reference: [middle level, curve mean]}
    limit: {ge: 50 %, le: 200 %}
    excuses: [redone, other_window, rerun]
    reading:
      en: >-
        The laboratory chooses between the middle level and the curve's mean, and the input does not
        say which. Outside both is an error, since the method then recommends reanalysis.
      zh: 参照曲线中间点还是曲线平均值由实验室规定，而输入数据不体现。两者均超限时方法建议重新分析，故为不符合项。
  ccv.istd-rt: {clause: "11.4.4", where: {reference: middle level}, limit: {le: 30 s}}
  ccv.level: {clause: "7.11.2", limit: {gt: lowest, lt: highest}}

  istd.area:
    clause: "11.5.6"
    severity: warning
    core: false
    limit: {ge: 50 %, le: 200 %}
    cases:
      against the curve: {where: {role: istd}, alternative: true, value: curve_ratio}
    reading:
      en: The laboratory chooses the reference, so either one will do. The method lets such results be qualified in place of a rerun.
      zh: 参照由实验室规定，满足其一即可。方法允许对此类结果加注说明，而不重新分析。
  surrogate.recovery:
    clause: "9.7"
    severity: warning
    core: false
    warn_if_absent: true
    limit: {ge: 70 %, le: 130 %}
    reading:
      en: These limits are suggested until a laboratory has its own. It may choose its surrogates (7.8).
      zh: 该限值为实验室建立自己的限值之前的建议值。替代物可由实验室自选（7.8）。

  blank.level:
    clause: "9.5.2, 9.5.3"
    limit: {lt: [50 % of loq, 10 % of sample]}
    cases:
      not in the sample: {where: {in_sample: "no"}, alternative: true, limit: any}
    reading:
      en: >-
        The method has a sample that a blank affects either qualified or reanalysed. Taking that for
        an error is vocqc's choice. 9.5.3 spares a result from reanalysis that is well below its action
        limit or unimportant, and gives no figure for that, so accept such a finding with a waiver. Matrix spikes do not count as samples here. The LLOQ is the
        input's, else the lowest standard. It stands in for the MDL, which the method does not have,
        and a blank that is a non-detect at the LLOQ meets the limit.
      zh: 方法规定受空白影响的样品应加注说明或重新分析，判为不符合项是 vocqc 的处理。基体加标样不计入此处的样品。定量下限取输入数据所给的值，没有时取曲线最低点。本方法没有检出限，以定量下限代替；空白低于定量下限而报告为未检出的，视为合格。9.5.3 规定结果远低于行动限值或该化合物不重要时不必重新分析，但未给出数值，此类问题请通过审核认可处理。
  blank.frequency:
    clause: "9.6, 11.4.2"
    where: {per: [sample, batch]}
    value: count
    limit: {ge: 1 per 20 samples}
    cases:
      after the standards: {where: {per: sample}, value: since_standards, limit: {ge: 1}, clause: "9.5.1, 11.4.2"}
    reading:
      en: Each sample needs a method blank between itself and the latest check or curve.
      zh: 每个样品与此前最近的连续校准或校准曲线之间，应有一个实验室空白。
  blank.carryover:
    clause: "11.5.5"
    where: {next_clean: "no"}
    reading:
      en: No blank is needed where the next run is free of the compounds that were over range.
      zh: 下一个进样未检出超出曲线范围的化合物时，不必加做空白。

  duplicate.frequency:
    clause: "9.6.3"
    severity: warning
    core: false
    warn_if_absent: true
    value: spiked_pairs
    limit: {ge: 1 per 20 samples}
    title: {en: Matrix spike and duplicate frequency, zh: 基体加标及平行样频次}
    reading:
      en: >-
        The method asks, where practical, for a matrix spike with either its duplicate or a duplicate
        sample. It leaves the limit on their RPD to the project, so that is shown and not judged.
      zh: 方法要求在可行时做基体加标，并同时做加标平行样或样品平行样。其相对偏差（RPD）的限值由项目规定，故只列出数值，不作判定。
  spike.frequency:
    clause: "9.6.2"
    core: false
    warn_if_absent: true
    limit: {ge: 1 per 20 samples}
    cases:
      check stands in:
        where: {blank_spikes: {lt: 1 per 20 samples}, spikes_or_checks: {ge: 1}}
        severity: warning
    reading:
      en: >-
        The blank spike is the method's LCS. A check may serve as one if both are prepared alike,
        which the input does not show, so that is a warning.
      zh: 空白加标即方法中的实验室控制样（LCS）。制备方法相同时可用连续校准代替，而输入数据不体现这一点，故给出警告。
  spike.recovery:
    clause: "9.6.2, 8000D 9.4.4"
    severity: warning
    core: false
    limit: {ge: 70 %, le: 130 %}
    reading: &interim
      en: These are Method 8000D's interim limits, until a laboratory has its own.
      zh: 该限值为 8000D 给出的暂行值，适用于实验室建立自己的限值之前。
  spike.matrix-recovery:
    clause: "9.6.3, 8000D 9.4.4"
    severity: warning
    core: false
    limit: {ge: 70 %, le: 130 %}
    reading: *interim

  holding.time:
    clause: "8.1"
    severity: warning
    core: false
    warn_if_absent: true
    limit: {le: 14 d}
    cases:
      not acidified: {where: {ph: {ge: 2}}, limit: {le: 7 d}}
    reading:
      en: The times are the guidance of SW-846 Chapter Four, Table 4-1. A sample with no pH is taken to be acidified.
      zh: 保存期限取自 SW-846 第四章表 4-1 的建议值。未填 pH 的样品按已加酸保存处理。
  storage.temperature: {clause: "8.1", severity: warning, limit: {ge: 0 °C, le: 6 °C}}

  identity.rt:
    clause: "11.6.1.2"
    measure: identity_rt
    severity: warning
    core: false
    limit: {le: 10 s}
    cases:
      with its internal standard: {where: {role: target}, alternative: true, value: net_shift, limit: {le: 10 s}}
    reading:
      en: The note to 11.6.1.2 allows that a peak outside the window is still the target, so it is a warning.
      zh: 11.6.1.2 的注指出超出窗口的色谱峰仍可能是目标物，故只给出警告。
  identity.ions:
    clause: "11.6.1.3"
    severity: warning
    limit: {le: 30 %}
    cases:
      weak: {where: {present: "no", expected: {le: 30 %}}, alternative: true, value: expected, limit: any}
    reading:
      en: The 30 % are percentage points, as in the method's example, so an ion of 30 % or less may be absent.
      zh: 按方法中的示例，30% 指百分点，故相对丰度不高于 30% 的离子可以不出现。

  result.value:
    clause: "11.7"
    core: false
    reading:
      en: A water sample's result is its reading times its dilution, so an input with only one of the two is complete.
      zh: 水样的结果即测定浓度乘以稀释倍数，故只给出二者之一的数据不算不全。
  result.range: {clause: "11.5.4"}
  result.below-mdl:
    clause: "9.9.2"
    limit: {ge: loq}
    title: {en: Numbers below the LLOQ, zh: 低于定量下限的数值}
    message:
      en: "{run}: {compound} is reported as {value}, below its LLOQ of {loq}."
      zh: "{run}：{compound} 报告为 {value}，低于定量下限 {loq}。"
    action: {en: Mark it as an estimate., zh: 应注明为估计值。}

errata:
  - en: >-
      Table 7 asks that more than 90 % of the targets meet the curve's criteria and more than 80 % the
      check's. 11.3.5.2 and 11.4.3.2 act only once more than 10 % and 20 % fail. The clauses are
      followed, so exactly 10 % or 20 % may fail.
    zh: 表 7 要求 90% 以上的目标物满足曲线要求、80% 以上满足连续校准要求；11.3.5.2 和 11.4.3.2 则在不合格者超过 10% 和 20% 时才要求纠正。以条文为准，恰为 10% 或 20% 时不算超过。
  - en: Table 7 lets a blank be 10 % of a sample, and 9.5.2 wants the sample above ten times the blank. The clause is followed.
    zh: 表 7 允许空白等于样品的 10%，9.5.2 要求样品高于空白的 10 倍。以条文为准。
  - en: Table 7 lists r ≥ 0.995 beside r² ≥ 0.99, and offers the RSE in place of reading the levels back. 11.3.5.2 has only r², and offers the RSE in its place. The clause is followed.
    zh: 表 7 在 r² ≥0.99 之外还列出 r ≥0.995，并允许以 RSE 代替各点回算；11.3.5.2 只规定 r²，并允许以 RSE 代替 r²。以条文为准。
  - en: >-
      Table 6 only suggests an internal standard for some of the compounds. Each compound takes the one
      that the input names, else the nearest in retention time (11.7.1).
    zh: 表 6 仅为部分化合物给出建议的内标。各化合物采用输入数据注明的内标，未注明的取保留时间最接近者（11.7.1）。
  - en: >-
      Pentafluorobenzene is a target (1.1) and 1,4-difluorobenzene a surrogate (Table 6). A laboratory
      that uses them as internal standards says so in the compounds table, or with a tag such as [IS1].
    zh: 五氟苯为目标物（1.1），1,4-二氟苯为替代物（表 6）。用作内标时，请在化合物表中注明，或在名称后加 [IS1] 等标记。
  - en: m- and p-xylene are listed apart in 1.1 and together in Table 4. Either form may be reported.
    zh: 间二甲苯和对二甲苯在 1.1 中分列，在表 4 中合并，两种报告方式均可。

unprovable:
  - {clause: "4, 6, 11.1, 11.2", en: "The laboratory's air and water, the apparatus, how samples are introduced, and instrument conditions.", zh: 实验室的空气和用水、仪器设备、进样方式和仪器条件。}
  - {clause: "7", en: "Purity of reagents; age and storage of standards; that the second source is independent.", zh: 试剂纯度；标准溶液的保存条件和期限；第二来源标准物质的独立性。}
  - {clause: "8", en: "Containers, headspace and dechlorination. The 7 days for acrolein, acrylonitrile and 2-chloroethyl vinyl ether, which need vials of their own, are not judged.", zh: 样品容器、不留顶空和除余氯。丙烯醛、丙烯腈和 2-氯乙基乙烯基醚需单独采样，其 7 d 的保存期限不作判定。}
  - {clause: "9.4, 9.9.1", en: "The initial demonstration of proficiency, and the yearly verification of the LLOQ. Neither is judged.", zh: 初始能力验证和每年一次的定量下限验证；均不作判定。}
  - {clause: "9.5.3", en: "That a peak in a blank meets the identification criteria. Every peak in a blank is taken as a detect.", zh: 空白中的色谱峰是否满足定性要求；空白中的色谱峰一律按检出处理。}
  - {clause: "9.5.5", en: "That no blank was subtracted, where there are no areas to recompute from.", zh: 没有峰面积可供复算时，无法证明未扣除空白。}
  - {clause: "9.7, 11.5.6", en: "Surrogates and internal standards in blanks and blank spikes, which are judged only in samples and checks.", zh: 空白和空白加标中的替代物和内标；只判定样品和连续校准中的。}
  - {clause: "9.9.2, 11.3.5.2, 11.4.3.2", en: "That estimates were marked in the report, and that a compound which failed low could still be detected at its LLOQ.", zh: 报告中已注明估计值；测定值偏低的化合物在定量下限处仍可检出。}
  - {clause: "11.3.1", en: "That all runs had the tune's conditions, and that a retune was followed by a new curve.", zh: 所有进样的质谱条件与性能检查时相同；重新调整质谱参数后已重新绘制校准曲线。}
  - {clause: "8000D 11.5.2.1, 11.5.3", en: "Which fits may be forced through the origin, and that a quadratic rises over its whole range. Neither is judged.", zh: 哪些拟合方式可以强制过原点、二次曲线在整个范围内单调上升；这两项不作判定。}
  - {clause: "11.6.1.1, 11.6.1.4, 11.6.2", en: "That the ions peak together, the separation of isomers, and library searches.", zh: 各特征离子同时出峰、同分异构体的分离度，以及谱库检索。}
