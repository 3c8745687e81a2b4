# The initial calibration. The SQL is in compliance/measures/calibration/, and README.md has the keys.
rules:
  calibration.levels:
    title: {en: Calibration levels, zh: 校准曲线浓度点数}
    measure: calibration_levels
    effect: reanalyse
    excuses: [redone, unreported, rerun]
    message:
      en: "{compound} has {value} levels in the curve from {first_run}; it needs {limit}."
      zh: "{compound} 在自 {first_run} 起的校准曲线中有 {value} 个浓度点，要求 {limit}。"
    action: {en: Calibrate again with enough levels., zh: 补足浓度点，重新绘制校准曲线。}
    case_names: {quadratic: {en: quadratic, zh: 二次曲线}}

  calibration.fit:
    title: {en: Calibration fit, zh: 校准曲线拟合}
    measure: calibration_fit
    effect: reanalyse
    excuses: [redone, unreported, rerun]
    chooses_fit: true
    message:
      default:
        en: "{compound}: {quantity} is {value} in the curve from {first_run}; it must be {limit}."
        zh: "{compound}：自 {first_run} 起的校准曲线{quantity}为 {value}，要求 {limit}。"
      never:
        en: >-
          {compound} is calibrated by regression in the curve from {first_run}, in a form that this
          standard does not allow.
        zh: "{compound} 在自 {first_run} 起的校准曲线中采用了本标准不允许的回归方式。"
      external:
        en: >-
          {compound} is calibrated without an internal standard, which this standard does not allow.
        zh: "{compound} 采用外标法，本标准要求内标法定量。"
      fell_back:
        en: >-
          {compound}: the RRFs' RSD is {rsd} % in the curve from {first_run}, too high for their
          mean. A linear fit passes, and was used.
        zh: "{compound}：自 {first_run} 起的校准曲线 RRF 相对标准偏差为 {rsd}%，不能用平均相对响应因子；线性拟合合格，已按线性拟合计算。"
    action:
      default:
        en: >-
          Find the cause and calibrate again. If another fit was used, state it in the compounds
          table's fit column.
        zh: 查找原因并重新绘制校准曲线。如实际采用了其他拟合方式，请在记录中注明“拟合方式”。
      fell_back:
        en: "Confirm that a linear fit was used, and state it in the compounds table's fit column."
        zh: 请确认实际采用了线性拟合，并在记录中注明“拟合方式”。
    case_names:
      linear: {en: linear, zh: 线性拟合}
      quadratic: {en: quadratic, zh: 二次曲线}
      external: {en: external standard, zh: 外标法}
      regression: {en: regression, zh: 回归拟合}
      by RSE: {en: also accepted, zh: 亦可接受}

  calibration.min-rrf:
    title: {en: Minimum response factor, zh: 最小相对响应因子}
    measure: calibration_response
    effect: loss
    excuses: [redone, unreported, rerun]
    message:
      en: "{compound}: the mean RRF is {value} in the curve from {first_run}; it must be {limit}."
      zh: "{compound}：自 {first_run} 起的校准曲线平均相对响应因子为 {value}，要求 {limit}。"
    action:
      en: "Check the standard, the inlet and the column, then calibrate again."
      zh: 检查标准物质、进样口和色谱柱，然后重新绘制校准曲线。

  calibration.low-point:
    title: {en: Lowest level read back, zh: 曲线最低点回算}
    measure: calibration_low_point
    effect: recovery
    excuses: [redone, unreported, rerun]
    message:
      en: "{compound}: {run} reads back as {value} of its concentration; it must be {limit}."
      zh: "{compound}：最低点 {run} 回算值为实际值的 {value}，要求 {limit}。"
    action:
      en: "Use a weighted fit or a narrower range, or calibrate again."
      zh: 采用加权拟合、缩小曲线范围或重新绘制校准曲线。

  calibration.refit:
    title: {en: Other levels read back, zh: 曲线其余各点回算}
    measure: calibration_refit
    effect: recovery
    excuses: [redone, unreported, rerun]
    message:
      en: "{compound}: {run} reads back as {value} of its concentration; it must be {limit}."
      zh: "{compound}：浓度点 {run} 回算值为实际值的 {value}，要求 {limit}。"
    action:
      en: "Use a weighted fit or a narrower range, or calibrate again."
      zh: 采用加权拟合、缩小曲线范围或重新绘制校准曲线。

  calibration.reach:
    title: {en: Curve down to the LOQ, zh: 曲线最低点与测定下限}
    measure: calibration_reach
    effect: undecided
    excuses: [redone, unreported, rerun]
    limit: {le: loq}
    message:
      en: "{compound}: the curve from {first_run} starts at {value}, above the LOQ of {loq}."
      zh: "{compound}：自 {first_run} 起的校准曲线最低点为 {value}，高于测定下限 {loq}。"
    action:
      en: Raise the LOQ to the lowest standard, or add a lower one.
      zh: 将测定下限提高到曲线最低点，或增加更低的浓度点。

  calibration.spread:
    title: {en: Spread of response factors, zh: 相对响应因子离散程度}
    measure: calibration_fit
    effect: caution
    severity: warning
    core: false
    message:
      en: >-
        {compound}: the RRFs' RSD is {value} in the curve from {first_run}; good practice is
        {limit}.
      zh: "{compound}：自 {first_run} 起的校准曲线 RRF 相对标准偏差为 {value}，通常应 {limit}。"
    action:
      en: Look for a bad level or a range that is too wide.
      zh: 检查是否有异常浓度点，或曲线范围是否过宽。

  calibration.excluded:
    title: {en: Levels dropped from a curve, zh: 曲线内部浓度点剔除}
    says:
      "≤0": {en: no level is dropped from inside a curve, zh: 不得剔除曲线中间的浓度点}
    measure: calibration_gaps
    effect: caution
    always: true
    limit: {le: "0"}
    message:
      en: "{compound}: {run}, the level {level}, is left out from the middle of its curve."
      zh: "{compound}：曲线内部的浓度点 {level}（{run}）未参与拟合。"
    action:
      en: "Record why the level was dropped, or inject it again."
      zh: 记录剔除原因，或重新测定该浓度点。
    case_names: {excluded: {en: excluded by the analyst, zh: 人为剔除}}

measures:
  calibration_levels:
    formula:
      en: The number of distinct levels above zero that gave a peak and are not excluded.
      zh: 有色谱峰、未被剔除且大于零的不同浓度点的个数。
    reading:
      en: >-
        Without runs.curve, calibration runs with no check or sample between them are one curve,
        until a level comes again after another. A level injected again, with the first excluded,
        belongs to the same curve. A run uses the latest curve before it on its instrument, or the
        latest of the name that it gives. A curve never serves a run that came before it, unless its
        standards were run both before and after that run in one sitting. A sample
        with no curve is not evaluated.
      zh: 未填写曲线编号时，中间没有连续校准或样品的标准系列为一条曲线，某浓度点在其他浓度点之后再次出现则开始新曲线；前一次已剔除而补测的浓度点仍属同一条曲线。每个进样使用同一仪器上此前最近的曲线，或其所注编号的最近一条曲线。曲线不用于在它之前的进样，但同一分析时段内在该进样前后都测定了标准系列的除外。没有曲线的样品不判定。
    needs: [results.nominal, runs.level, results.exclude]
    quantities: {levels: {name: {en: levels, zh: 浓度点数}}}
    keys: {fit: [average, linear, quadratic]}
    about: curve
    cell: results.nominal
    summary: {table: calibration}
    figure: curve

  calibration_fit:
    formula:
      en: >-
        RRF = (A / A_is) × (ρ_is / ρ); RSD = 100 × SD / mean. r² is from least squares of A / A_is
        on ρ / ρ_is, taken about the mean and with the fit's weights, and r is its root. RSE = 100 ×
        √(Σ((read back − nominal) / nominal)² / (points − terms)).
      zh: RRF = (A / A_is) × (ρ_is / ρ)；RSD = 100 × SD / 平均值。r² 由 A / A_is 对 ρ / ρ_is 作最小二乘拟合得到（按拟合所用权重，相对于均值计算），r 为其平方根。RSE = 100 × √(Σ((回算值 − 配制值) / 配制值)² / (点数 − 参数个数))。
    reading:
      en: >-
        The compounds table gives the fit, its weight and whether it goes through the origin. What
        it leaves open is taken from the simplest model that reproduces the laboratory's
        concentrations of checks and samples, with bracketing standards of one sitting pooled or
        apart. A model that so few readings support that it may fit by chance gives no error. Failing
        any model, it is the mean RRF if that passes;
        else a line if that is allowed and passes, with a warning. A zero level is in no fit.
        Without areas, the figures come from the RRF or the amount read back at each level, else
        they are judged as stated.
      zh: 拟合方式、权重和是否过原点以化合物表为准。未填写的，采用能复现实验室所给连续校准和样品浓度的最简单的模型（同一分析时段内样品前后的标准系列可合并或分开）。依据过少、可能只是偶然吻合的模型不给出不符合项。无法确定时，平均相对响应因子合格则采用；否则在标准允许且合格时采用线性拟合，并给出警告。零浓度点不参与拟合。没有峰面积时，由各浓度点的 RRF 或回算浓度计算；均没有时按填报值判定。
    needs: [results.area, results.nominal, runs.level, compounds.fit, compounds.weight]
    quantities:
      rsd:
        unit: "%"
        name: {en: RSD, zh: RSD}
        phrase: {en: the RRFs' RSD, zh: 的 RRF 相对标准偏差}
      r: {name: {en: r, zh: r}, phrase: {en: r, zh: 的相关系数}}
      r2: {name: {en: r², zh: r²}, phrase: {en: r², zh: 的 r²}}
      rse: {unit: "%", name: {en: RSE, zh: RSE}, phrase: {en: the RSE, zh: 的相对标准误差（RSE）}}
    keys: {fit: [average, linear, quadratic], standard: [internal, external]}
    about: curve
    cell: results.area
    summary: {table: calibration}
    figure: curve
    claims: curves

  calibration_response:
    formula:
      en: The mean of (A / A_is) × (ρ_is / ρ) over the curve.
      zh: 曲线各点 (A / A_is) × (ρ_is / ρ) 的平均值。
    reading: {en: A compound with no minimum has none to meet., zh: 未规定最小值的化合物不判定。}
    needs: [results.area, results.nominal]
    quantities:
      mean_rrf: {name: {en: mean RRF, zh: 平均 RRF}}
      min_rrf: {name: {en: the table's minimum, zh: 附表规定的最小值}}
    keys: {standard: [internal, external], has_minimum: ["yes", "no"]}
    about: curve
    cell: results.area
    summary: {table: calibration}
    figure: curve

  calibration_low_point:
    formula:
      en: 100 × the lowest standard's concentration read from the curve / its nominal.
      zh: 100 × 最低点按曲线回算的浓度 / 配制浓度。
    needs: [results.area, results.nominal, runs.level, compounds.fit, compounds.weight]
    quantities: {recovery: {unit: "%", name: {en: recovery, zh: 回收率}}}
    keys: {fit: [average, linear, quadratic], below_loq: ["yes", "no"]}
    cell: results.area
    summary: {table: calibration}
    figure: curve

  calibration_refit:
    formula:
      en: 100 × the concentration read from the curve / its nominal, for each standard above the lowest.
      zh: 100 × 最低点以外各点按曲线回算的浓度 / 配制浓度。
    needs: [results.area, results.nominal, runs.level, compounds.fit, compounds.weight]
    quantities: {recovery: {unit: "%", name: {en: recovery, zh: 回收率}}}
    keys: {fit: [average, linear, quadratic], below_loq: ["yes", "no"]}
    cell: results.area
    figure: curve

  calibration_reach:
    formula:
      en: "The curve's lowest level, beside the LOQ where one is given."
      zh: 给出了测定下限时，将曲线最低点与之比较。
    needs: [results.nominal, compounds.loq]
    quantities:
      lowest: {unit: working, name: {en: the lowest level, zh: 最低点}}
      loq: {unit: working, name: {en: the LOQ, zh: 测定下限}}
    about: curve
    cell: compounds.loq

  calibration_gaps:
    formula:
      en: Levels between a curve's ends that are excluded or gave no peak.
      zh: 曲线两端点之间被剔除或没有色谱峰的浓度点。
    needs: [results.nominal, results.exclude]
    quantities:
      dropped: {name: {en: levels dropped, zh: 剔除的点数}}
      level: {unit: working, name: {en: level, zh: 浓度}}
    keys: {excluded: ["yes", "no"]}
    cell: results.exclude
    figure: curve

excuses:
  doubtful_fit:
    because:
      en: "The model was inferred from few readings, and the laboratory may have used another."
      zh: 该拟合方式由少量浓度推断而得，实验室可能采用了其他方式。
    action:
      en: "State the fit and its weight in the compounds table, and check again."
      zh: 请在记录中注明拟合方式和权重，然后重新核查。

gaps:
  copied_levels:
    en: >-
      every standard reads back as exactly its level, as when amounts are copied or the curve goes
      from point to point: give the areas, or use a fitted curve
    zh: 各浓度点的回算值均与配制值完全相同（照抄配制值或点对点连线时如此）：请提供峰面积，或改用拟合曲线
  points:
    en: "too few calibration points to fit: fill results.area and nominal"
    zh: 校准点太少，无法拟合：请填写记录中的“峰面积”和“配制浓度”
  istd_nominal:
    en: "the internal standard has no concentration: fill its results.nominal"
    zh: 内标没有浓度：请填写内标的“配制浓度”

asks:
  calibration:
    en: "the calibration record: its levels, each compound's mean RRF, and its RSD or r"
    zh: 校准曲线记录，含浓度点、各化合物的平均相对响应因子及 RSD 或相关系数
