# Plain words for the rule language, as a rule set's workbook shows it. A key with no entry here is
# shown as it is written.
choices:
  flag: {"true": {en: "yes", zh: 是}, "false": {en: "no", zh: 否}}
  medium:
    soil: {en: soil or solids, zh: 土壤或固体}
    water: {en: water, zh: 水}
    gas: {en: air or gas, zh: 空气或废气}
    any: {en: any, zh: 不限}
  severity: {error: {en: error, zh: 不符合项}, warning: {en: warning, zh: 警告}}
  excuses:
    redone: {en: redone before use, zh: 使用前已重做}
    rerun: {en: a rerun passes, zh: 复测合格}
    matrix_effect: {en: a matrix effect is shown, zh: 已证实为基体效应}
    extract_rerun: {en: rerun from an extract, zh: 已按高含量方法复测}
    spike_repeated: {en: spike repeated and passed, zh: 加标已重做且合格}
    redone_clean: {en: redone clean before any sample, zh: 样品之前已重做且合格}
    unreported: {en: no sample reports it, zh: 样品均未报告该化合物}
    unidentified: {en: the peak fails identification, zh: 色谱峰定性不合格}
    after_curve: {en: the tune follows the curve, zh: 性能检查在曲线之后}
    too_old: {en: too old to serve a sample, zh: 时间过早，未用于样品}
    redone_without_curve: {en: redone with no new curve, zh: 已重做，但未重绘曲线}
    cleaned_again: {en: the canister was cleaned again, zh: 采样罐已重新清洗}
    other_window: {en: another case passes, zh: 满足另一情形}
  effect:
    reanalyse: {en: reanalyse, zh: 需重新分析}
    recovery: {en: biased by the recovery, zh: 按回收率判断偏高或偏低}
    rerun_recovery: {en: reanalyse or else biased, zh: 需复测，否则有偏倚}
    contamination: {en: may be contaminated, zh: 可能受到污染}
    loss: {en: may be low, zh: 可能偏低}
    correct: {en: correct the report, zh: 需更正报告}
    caution: {en: use with caution, zh: 使用时需注意}
    unproven_clean: {en: not shown to be clean, zh: 未能排除污染}
    undecided: {en: the limit is undecided, zh: 无法判定是否达标}
    none: {en: none, zh: 无影响}

# The keys that `where` selects by, and their values. Those under `values` serve any key.
values:
  "yes": {en: "yes", zh: 是}
  "no": {en: "no", zh: 否}
  none: {en: none, zh: 无}
  other: {en: other, zh: 其他}
  sample: {en: sample, zh: 样品}
  batch: {en: batch, zh: 批次}
keys:
  compound: {name: {en: compound, zh: 化合物}}
  type: {name: {en: run type, zh: 进样类型}}
  role: {name: {en: role, zh: 类别}}
  mz: {name: {en: m/z, zh: m/z}}
  taller:
    name: {en: taller than m/z 95, zh: 高于 m/z 95 的离子}
    values: {174 or 176: {en: 174/176, zh: 174/176}}
  fit:
    name: {en: fit, zh: 拟合方式}
    values:
      average: {en: mean RRF, zh: 平均相对响应因子}
      linear: {en: linear, zh: 线性}
      quadratic: {en: quadratic, zh: 二次}
  standard:
    name: {en: standard, zh: 定量方法}
    values: {internal: {en: internal, zh: 内标法}, external: {en: external, zh: 外标法}}
  has_minimum: {name: {en: has a minimum, zh: 规定了最小值}}
  excluded: {name: {en: excluded, zh: 已剔除}}
  below_loq: {name: {en: below the LOQ, zh: 低于测定下限}}
  in_sample: {name: {en: detected in the sample, zh: 样品中检出}}
  next_clean: {name: {en: next run is clean, zh: 下一进样未检出}}
  per: {name: {en: counted per, zh: 计数对象}}
  blank_of:
    name: {en: sitting of the blank, zh: 空白所在的分析时段}
    values:
      own sitting: {en: the sample's, zh: 与样品相同}
      earlier sitting: {en: an earlier one, zh: 更早的时段}
  reference:
    name: {en: compared with, zh: 参照}
    values:
      middle level: {en: middle level, zh: 曲线中间点}
      curve mean: {en: curve mean, zh: 曲线平均值}
      previous check: {en: previous check, zh: 上一次连续校准}
  stage: {name: {en: what is held, zh: 保存对象}, values: {extract: {en: extract, zh: 提取液}}}
  container:
    name: {en: container, zh: 采样容器}
    values: {canister: {en: canister, zh: 采样罐}, bag: {en: bag, zh: 气袋}}
  step:
    name: {en: step, zh: 步骤}
    values:
      blank: {en: extract blank, zh: 高含量空白}
      low-level rerun: {en: low-level rerun, zh: 低含量方法复测}
  present: {name: {en: ion present, zh: 离子存在}}
  closest: {name: {en: closest qualifier, zh: 最接近的辅助离子}}
  figure:
    name: {en: figure, zh: 填报的数值}
    values:
      recovery: {en: recovery, zh: 回收率}
      error: {en: relative error, zh: 相对误差}
      deviation: {en: relative deviation, zh: 相对偏差}
      rsd: {en: RSD, zh: RSD}
      rse: {en: RSE, zh: RSE}
      rrf: {en: RRF, zh: RRF}
      r2: {en: r², zh: r²}
      difference: {en: difference, zh: 绝对差}
      blank: {en: blank, zh: 空白}
      reference: {en: reference material, zh: 有证标准物质}
      curve: {en: curve, zh: 校准曲线}
  bounds:
    name: {en: stated range, zh: 自述范围的形式}
    values:
      between: {en: two ends, zh: 有上下限}
      at most: {en: ≤, zh: ≤}
      below: {en: <, zh: <}
      at least: {en: ≥, zh: ≥}
      above: {en: ">", zh: ">"}
      non-detect: {en: not detected, zh: 未检出}
  reported_as:
    name: {en: reported as, zh: 报告形式}
    values:
      number: {en: number, zh: 数值}
      non-detect: {en: non-detect, zh: 未检出}
      no peak: {en: no peak, zh: 无色谱峰}
  input_has_totals: {name: {en: totals reported, zh: 报告了总量}}
  aspect:
    name: {en: aspect, zh: 考察内容}
    values: {replicates: {en: replicates, zh: 平行测定次数}, figures: {en: figures, zh: 测定结果}}

# Fuller names for quantities whose usual name is clear only inside a finding's sentence.
quantities:
  field_blanks: {en: field blanks, zh: 全程序空白个数}
  trip_blanks: {en: trip blanks, zh: 运输空白个数}
  field_or_trip_blanks: {en: field or trip blanks, zh: 全程序或运输空白个数}
  equipment_blanks: {en: equipment blanks, zh: 设备空白个数}
  field_duplicates: {en: field duplicates, zh: 现场平行样个数}
  lab_duplicates: {en: laboratory duplicates, zh: 实验室平行样个数}
  canister_blanks: {en: canister blanks, zh: 罐清洗空白个数}
  canister_checks: {en: inertness checks, zh: 罐惰性检查个数}
  blank_spikes: {en: blank spikes, zh: 空白加标个数}
  duplicates: {en: duplicates, zh: 平行样个数}
  of_95: {en: "% of m/z 95", zh: 占 m/z 95 的比例}
  of_174: {en: "% of m/z 174", zh: 占 m/z 174 的比例}
  of_176: {en: "% of m/z 176", zh: 占 m/z 176 的比例}
  of_tallest: {en: "% of the tallest ion", zh: 占最高峰的比例}
  r: {en: correlation coefficient r, zh: 相关系数 r}
  relative_shift: {en: relative shift in RRT, zh: 相对保留时间的相对偏差}
  unreported: {en: amount behind a non-detect, zh: 未检出项的复算值}
