# What only the page has: its filters and plots.
filter_text: {en: "Search: sample, compound, clause…", zh: 搜索样品、化合物、条款……}
any_severity: {en: Any severity, zh: 全部级别}
any_rule: {en: Any rule, zh: 全部核查项}

plots_cut:
  en: "{shown} of {count} plots are drawn, those with a problem first."
  zh: "共 {count} 幅图，此处绘出 {shown} 幅，有问题的在前。"
outside: {en: "{count} outside the limit", zh: "{count} 项超出限值"}
points: {en: "n = {count}", zh: "n = {count}"}
points_cut: {en: "n = {count}, the last {shown} drawn", zh: "n = {count}，绘出最近 {shown} 点"}
timeline: {en: The sequence, zh: 分析序列}
injections: {en: Injections, zh: 进样}
about_timeline:
  en: Under the injections, each QC run has a bar, with a dot for each sample that depends on it. // marks time left out.
  zh: 进样序列下方每行为一项质控，横条上的圆点是受其控制的样品。// 表示省略的时段。
tunes: {en: BFB ions, zh: BFB 关键离子丰度}
share_of: {en: as a share of, zh: 相对于}
about_tunes: {en: "The shaded bar is each ion's window, drawn to a scale of its own.", zh: 灰色横条为各离子的允许范围，各行比例尺不同。}
curves: {en: Calibration curves, zh: 校准曲线}
about_curves:
  en: "Above, response (relative to the internal standard, if there is one) against concentration in {unit}. Below, how far each standard reads back from its true value. Curves with a finding come first."
  zh: "上图为响应值（内标法为与内标之比）对浓度（{unit}）的曲线，下图为各点回算浓度的相对残差。有问题的曲线排在前面。"
fit_average: {en: mean RRF, zh: 平均 RRF}
fit_linear: {en: linear, zh: 线性}
fit_quadratic: {en: quadratic, zh: 二次曲线}
series: {en: Internal standards and surrogates, zh: 内标和替代物}
about_series: {en: "In % and in the order of injection.", zh: 单位为 %，按进样顺序排列。}
series_sample_istd: {en: area against the day's check or the curve, zh: 内标峰面积与当日连续校准或曲线之比}
series_istd_of_curve: {en: area against the curve's mean (not judged), zh: 内标峰面积与曲线均值之比（不判定）}
series_surrogate_recovery: &surrogate {en: surrogate recovery, zh: 替代物回收率}
series_surrogate_area: &area {en: surrogate area ratio, zh: 回收率指示物峰面积比}

control: {en: Control charts, zh: 质量控制图}
about_control:
  en: "Recoveries in %, one point per injection. The mean and standard deviation s are those of each chart's first {baseline} points that meet the standard. A run is {run} points on one side of the mean; a trend is {trend} points that keep rising or falling. A signal is a reason to look, not a failure: among many charts a few signal by chance."
  zh: "纵轴为回收率（%），每次进样一个点。均值和标准偏差 s 取自各图最早 {baseline} 个符合标准的点。连续 {run} 点位于中心线同侧为偏移，连续 {trend} 点递增或递减为趋势。异常信号提示需要排查，并不等于不合格；图较多时会有少数偶然出现信号。"
signals: {en: Current signals on the control charts, zh: 质量控制图的当前异常信号}
signals_more: {en: "The gravest are listed. {count} more follow them among the charts.", zh: "此处列出最严重的，另有 {count} 幅见下方控制图。"}
signal_action: {en: beyond an action line, zh: 超出控制限}
signal_pair: {en: 2 of 3 beyond a warning line, zh: 3 点中有 2 点超出警告限}
signal_trend: {en: "{trend} or more rising or falling", zh: "连续 {trend} 点以上递增或递减"}
signal_shift: {en: "{run} or more on one side", zh: "连续 {run} 点以上位于同侧"}
baseline: {en: "mean {mean}, s {s}", zh: "均值 {mean}，s {s}"}
too_few: {en: "too few for lines ({baseline} needed)", zh: "点数不足 {baseline} 个，未绘控制线"}
no_spread: {en: "no lines: the first {baseline} values are all alike", zh: "最早 {baseline} 个值完全相同，未绘控制线"}
kind_ccv: {en: calibration check, zh: 连续校准}
kind_blank_spike: {en: blank spike, zh: 空白加标}
kind_matrix_spike: {en: matrix spike, zh: 基体加标}
kind_surrogate: *surrogate
kind_surrogate_area: *area

key_sample: {en: sample, zh: 样品}
key_qc_run: {en: standard or QC run, zh: 标准或质控}
key_has_error: {en: run or curve with an error, zh: 有不符合项的进样或曲线}
key_inside: {en: within the limit, zh: 符合限值}
key_outside: {en: outside the standard's limit, zh: 超出标准限值}
key_used: {en: point in the fit, zh: 参与拟合的点}
key_unused: {en: point left out, zh: 剔除的点}
key_limit: {en: the standard's limit, zh: 标准限值}
key_centre: {en: mean, zh: 中心线}
key_warning_line: {en: warning line (2 s), zh: 警告限（2s）}
key_action_line: {en: action line (3 s), zh: 控制限（3s）}
key_warning: {en: beyond 2 s, zh: 超出警告限}
key_pair: {en: 2 of 3 beyond 2 s, zh: 3 点中 2 点超出警告限}
key_action: {en: beyond 3 s, zh: 超出控制限}
key_run: {en: run or trend, zh: 偏移或趋势}
