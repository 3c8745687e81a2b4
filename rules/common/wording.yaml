# What reports say of each rule, for every standard.
#
# message is one text, or several: the finding takes the one named like its measure's variant, its
# case, or its side of the limit (low, high), in that order, else `default`.
# {value} and {limit} come with their unit. A measure's other quantities can be named too.

default:
  title: {en: Laboratory rule, zh: 实验室自定规则}
  message: {en: "{subject}: {value}, where the limit is {limit}.", zh: "{subject}：{value}，要求 {limit}。"}
  action: {en: Follow the laboratory's procedure for this rule., zh: 按实验室对该规则的规定处理。}

tune.abundance:
  title: {en: BFB ion abundances, zh: BFB 离子丰度}
  message:
    default: {en: "{run}: m/z {mz} is {value} of {quantity}; it must be {limit}.", zh: "{run}：m/z {mz} 为 {quantity} 的 {value}，要求 {limit}。"}
    base peak: {en: "{run}: m/z 95 is not the base peak; it is {value} of m/z {tallest_mz}.", zh: "{run}：m/z 95 不是基峰，仅为 m/z {tallest_mz} 的 {value}。"}
  action:
    en: Retune or clean the ion source, repeat the BFB check, then reanalyse what ran after it.
    zh: 调整质谱参数或清洗离子源，重新进行 BFB 检查，合格后重新分析其后的样品。
tune.frequency:
  title: {en: Tune before each run, zh: 仪器性能检查频次}
  message:
    default: {en: "{run} ran {value} after the last tune, {other_run}; the limit is {limit}.", zh: "{run} 距上一次仪器性能检查 {other_run} 已 {value}，要求 {limit}。"}
    none: {en: "{run} has no tune before it on its instrument.", zh: "{run} 之前该仪器没有仪器性能检查。"}
  action:
    en: Add the tune to the input if one was run. Otherwise check BFB and reanalyse.
    zh: 如已做过仪器性能检查，请补入数据；否则应先进行 BFB 检查，再重新分析。

calibration.levels:
  title: {en: Calibration levels, zh: 校准曲线浓度点数}
  message: {en: "{compound} has {value} levels in the curve from {first_run}; it needs {limit}.", zh: "{compound} 在自 {first_run} 起的校准曲线中有 {value} 个浓度点，要求 {limit}。"}
  action: {en: Calibrate again with enough levels., zh: 补足浓度点，重新绘制校准曲线。}
calibration.fit:
  title: {en: Calibration fit, zh: 校准曲线拟合}
  message:
    default: {en: "{compound}: {quantity} is {value} in the curve from {first_run}; it must be {limit}.", zh: "{compound}：自 {first_run} 起的校准曲线{quantity}为 {value}，要求 {limit}。"}
    never: {en: "{compound} is calibrated by regression in the curve from {first_run}, in a form that this standard does not allow.", zh: "{compound} 在自 {first_run} 起的校准曲线中采用了本标准不允许的回归方式。"}
    external: {en: "{compound} is calibrated without an internal standard, which this standard does not allow.", zh: "{compound} 采用外标法，本标准要求内标法定量。"}
    fell_back:
      en: "{compound}: the RRFs' RSD is {rsd} % in the curve from {first_run}, too high for their mean. A linear fit passes, and was used."
      zh: "{compound}：自 {first_run} 起的校准曲线 RRF 相对标准偏差为 {rsd}%，不能用平均相对响应因子；线性拟合合格，已按线性拟合计算。"
  action:
    default: {en: "Find the cause and calibrate again. If another fit was used, state it in the compounds table's fit column.", zh: 查找原因并重新绘制校准曲线。如实际采用了其他拟合方式，请在化合物表的“拟合方式”列中注明。}
    fell_back: {en: "Confirm that a linear fit was used, and state it in the compounds table's fit column.", zh: 请确认实际采用了线性拟合，并在化合物表的“拟合方式”列中注明。}
calibration.min-rrf:
  title: {en: Minimum response factor, zh: 最小相对响应因子}
  message: {en: "{compound}: the mean RRF is {value} in the curve from {first_run}; it must be {limit}.", zh: "{compound}：自 {first_run} 起的校准曲线平均相对响应因子为 {value}，要求 {limit}。"}
  action: {en: "Check the standard, the inlet and the column, then calibrate again.", zh: 检查标准物质、进样口和色谱柱，然后重新绘制校准曲线。}
calibration.low-point:
  title: {en: Lowest level read back, zh: 曲线最低点回算}
  message: {en: "{compound}: {run} reads back as {value} of its concentration; it must be {limit}.", zh: "{compound}：最低点 {run} 回算值为实际值的 {value}，要求 {limit}。"}
  action: {en: "Use a weighted fit or a narrower range, or calibrate again.", zh: 采用加权拟合、缩小曲线范围或重新绘制校准曲线。}
calibration.spread:
  title: {en: Spread of response factors, zh: 相对响应因子离散程度}
  message: {en: "{compound}: the RRFs' RSD is {value} in the curve from {first_run}; good practice is {limit}.", zh: "{compound}：自 {first_run} 起的校准曲线 RRF 相对标准偏差为 {value}，通常应 {limit}。"}
  action: {en: Look for a bad level or a range that is too wide., zh: 检查是否有异常浓度点，或曲线范围是否过宽。}
calibration.excluded:
  title: {en: Levels dropped from a curve, zh: 曲线内部浓度点剔除}
  message: {en: "{compound}: {run}, the level {level}, is left out from the middle of its curve.", zh: "{compound}：曲线内部的浓度点 {level}（{run}）未参与拟合。"}
  action: {en: "Record why the level was dropped, or inject it again.", zh: 记录剔除原因，或重新测定该浓度点。}

ccv.frequency:
  title: {en: Calibration check frequency, zh: 连续校准频次}
  message:
    default: {en: "{run} ran {value} after the last calibration check, {other_run}; the limit is {limit}.", zh: "{run} 距上一次连续校准 {other_run} 已 {value}，要求 {limit}。"}
    none: {en: "{run} has no calibration check between its curve and itself.", zh: "{run} 与其校准曲线之间没有连续校准。"}
    batch: {en: "{batch} has {value} calibration checks on its samples' instrument since their curve; it needs {limit}.", zh: "{batch}在样品所用仪器上、所用曲线之后有 {value} 个连续校准，要求 {limit}。"}
    other_curve: {en: "{subject}: the calibration check was quantified with another curve than the samples.", zh: "{subject}：连续校准所用的曲线与样品所用的曲线不同。"}
  action:
    default:
      en: Add the check to the input if one was run. Otherwise run one and reanalyse these samples.
      zh: 如已做过连续校准，请补入数据；否则应先做连续校准，再重新分析这些样品。
    other_curve: {en: "Name the check's curve in runs.curve, or check the samples' curve too.", zh: 请在“曲线编号”列注明连续校准所用的曲线，或对样品所用的曲线也做连续校准。}
ccv.recovery:
  title: {en: Calibration check recovery, zh: 连续校准测定值}
  message: {en: "{run}: {compound} is {value} of its concentration; it must be {limit}.", zh: "{run}：{compound} 测定值为加入浓度的 {value}，要求 {limit}。"}
  action:
    en: Correct the cause and repeat the check, or calibrate again; then reanalyse the samples that it served.
    zh: 采取校正措施后重做连续校准，仍不合格则重新绘制校准曲线，然后重新分析相关样品。
ccv.istd-area:
  title: {en: Check's internal std. area, zh: 连续校准内标峰面积}
  message:
    middle level: {en: "{run}: the area of {compound} is {value} of the curve's middle level; it must be {limit}.", zh: "{run}：内标 {compound} 峰面积为曲线中间点的 {value}，要求 {limit}。"}
    curve mean: {en: "{run}: the area of {compound} is {value} of the curve's mean; it must be {limit}.", zh: "{run}：内标 {compound} 峰面积为曲线平均值的 {value}，要求 {limit}。"}
    previous check: {en: "{run}: the area of {compound} is {value} of the previous check's; it must be {limit}.", zh: "{run}：内标 {compound} 峰面积为上一次连续校准的 {value}，要求 {limit}。"}
  action: &check_system
    en: Look for a leak, a change of flow or a bad addition of internal standard; repeat the check and reanalyse.
    zh: 检查是否漏气、流量变化或内标加入有误，重做连续校准并重新分析样品。
ccv.istd-rt:
  title: {en: Check's internal std. time, zh: 连续校准内标保留时间}
  message: {en: "{run}: {compound} is {value} from its time in the curve; the limit is {limit}.", zh: "{run}：内标 {compound} 保留时间与校准曲线相差 {value}，要求 {limit}。"}
  action: *check_system
ccv.level:
  title: {en: Calibration check level, zh: 连续校准浓度点}
  message: {en: "{run}: {compound} is at {value}, not inside its curve ({limit}).", zh: "{run}：{compound} 浓度为 {value}，不在曲线两端点之间（{limit}）。"}
  action: {en: Check the calibration near the middle of the curve., zh: 应使用曲线中间浓度附近的标准样品进行连续校准。}

istd.area:
  title: {en: Internal standard area, zh: 样品内标峰面积}
  message:
    default: {en: "{run}: the area of {compound} is {value} of the calibration check's; it must be {limit}.", zh: "{run}：内标 {compound} 峰面积为连续校准的 {value}，要求 {limit}。"}
    curve: {en: "{run}: the area of {compound} is {value} of the curve's mean; it must be {limit}.", zh: "{run}：内标 {compound} 峰面积为曲线平均值的 {value}，要求 {limit}。"}
  action: &reanalyse {en: Find the cause and reanalyse the sample., zh: 查找原因并重新分析该样品。}
istd.rt:
  title: {en: Internal standard time, zh: 样品内标保留时间}
  message: {en: "{run}: {compound} is {value} from its reference time; the limit is {limit}.", zh: "{run}：内标 {compound} 保留时间偏差 {value}，要求 {limit}。"}
  action: *reanalyse
surrogate.recovery:
  title: {en: Surrogate recovery, zh: 替代物回收率}
  message: {en: "{run}: {compound} recovered {value}; it must be {limit}.", zh: "{run}：替代物 {compound} 回收率 {value}，要求 {limit}。"}
  action:
    en: Reanalyse the sample. If it fails again, run a blank spike to show that the matrix is the cause.
    zh: 重复分析该样品；若仍不合格，应分析空白加标样品以确认基体效应。
surrogate.area:
  title: {en: Surrogate area, zh: 回收率指示物峰面积}
  message: {en: "{run}: the area of {compound} is {value} of its reference; it must be {limit}.", zh: "{run}：回收率指示物 {compound} 峰面积为参照值的 {value}，要求 {limit}。"}
  action: *reanalyse
surrogate.precision:
  title: {en: Surrogates in pairs, zh: 替代物相对偏差}
  message:
    relative_deviation: {en: "{run} and {other_run} differ by {value} in {compound}, as |A−B|/(A+B); the limit is {limit}.", zh: "{run} 与 {other_run} 中 {compound} 的相对偏差 |A−B|/(A+B) 为 {value}，要求 {limit}。"}
    rpd: {en: "{run} and {other_run} differ by {value} in {compound}, as the RPD 2|A−B|/(A+B); the limit is {limit}.", zh: "{run} 与 {other_run} 中 {compound} 的相对偏差（RPD）2|A−B|/(A+B) 为 {value}，要求 {limit}。"}
  action: &reanalyse_pair {en: Find the cause and reanalyse the pair., zh: 查找原因并重新分析这对样品。}

blank.level:
  title: {en: Blank level, zh: 空白测定值}
  message: {en: "{run} holds {value} of {compound}; it must be {limit}.", zh: "{run} 中 {compound} 为 {value}，要求 {limit}。"}
  action:
    en: Find and remove the contamination, then reanalyse. If it arose in the field or in transit, sample again.
    zh: 查明并排除污染后重新分析；如污染来自现场或运输过程，应重新采样。
blank.frequency:
  title: {en: Laboratory blank frequency, zh: 实验室空白频次}
  message:
    default: {en: "{run} ran {value} after the last laboratory blank, {other_run}; the limit is {limit}.", zh: "{run} 距上一个实验室空白 {other_run} 已 {value}，要求 {limit}。"}
    none: {en: "{run} has no laboratory blank before it on its instrument.", zh: "{run} 之前该仪器没有实验室空白。"}
    batch: {en: "{batch} has {value} laboratory blanks; it needs {limit}.", zh: "{batch}有 {value} 个实验室空白，要求 {limit}。"}
  action:
    en: Add the blank to the input if one was run. Otherwise run one and reanalyse the samples with detects.
    zh: 如已做过实验室空白，请补入数据；否则应先做空白，再重新分析有检出的样品。
blank.order:
  title: {en: Blank after the check, zh: 空白与连续校准的顺序}
  message:
    default: {en: "{run} ran {value} after the last calibration check, {other_run}; the limit is {limit}.", zh: "{run} 距上一次连续校准 {other_run} 已 {value}，要求 {limit}。"}
    none: {en: "{run} has no calibration check before it.", zh: "{run} 之前没有连续校准。"}
  action: {en: Run the blank after the calibration check and before the samples., zh: 实验室试剂空白应在连续校准之后、样品分析之前测定。}
blank.field:
  title: {en: Field blank, zh: 全程序空白}
  message: {en: "{batch} has {value} field blanks; it needs {limit}.", zh: "{batch}有 {value} 个全程序空白，要求 {limit}。"}
  action: &missing_blank
    en: Add the blank to the input if one was taken. Otherwise say so in the report, or sample again with one.
    zh: 如已采集该空白，请补入数据；否则应在报告中说明，或带空白重新采样。
blank.trip:
  title: {en: Trip blank, zh: 运输空白}
  message: {en: "{batch} has {value} trip blanks; it needs {limit}.", zh: "{batch}有 {value} 个运输空白，要求 {limit}。"}
  action: *missing_blank
blank.canister:
  title: {en: Canister blanks, zh: 罐清洗空白}
  message: {en: "{batch} has {value} canister blanks for {samples} samples; it needs {limit}.", zh: "{batch}有 {samples} 个样品、{value} 个罐清洗空白，要求 {limit}。"}
  action: {en: Add the blanks from the cleaning records to the input., zh: 请将清洗记录中的空白数据补入。}
blank.carryover:
  title: {en: Blank after a high sample, zh: 高浓度样品后的空白}
  message: {en: "{run} is above its curve, and the next run, {other_run}, is not a blank.", zh: "{run} 超出曲线范围，而其后的 {other_run} 不是空白。"}
  action: {en: "Run a blank, and reanalyse the next sample if it shows the same compounds.", zh: 加做空白；如下一个样品检出相同化合物，应重新分析。}

duplicate.frequency:
  title: {en: Duplicate frequency, zh: 平行样频次}
  message: {en: "{batch} has {value} {quantity} for {samples} samples; it needs {limit}.", zh: "{batch}有 {samples} 个样品、{value} 个{quantity}，要求 {limit}。"}
  action: {en: Analyse the missing ones within the holding time., zh: 在保存期限内补做。}
duplicate.precision:
  title: {en: Duplicate precision, zh: 平行样相对偏差}
  message:
    relative_deviation: {en: "{run} and {other_run} differ by {value} in {compound} ({first} and {second}), as |A−B|/(A+B); the limit is {limit}.", zh: "{run} 与 {other_run} 中 {compound}（{first}、{second}）的相对偏差 |A−B|/(A+B) 为 {value}，要求 {limit}。"}
    rpd: {en: "{run} and {other_run} differ by {value} in {compound} ({first} and {second}), as the RPD 2|A−B|/(A+B); the limit is {limit}.", zh: "{run} 与 {other_run} 中 {compound}（{first}、{second}）的相对偏差（RPD）2|A−B|/(A+B) 为 {value}，要求 {limit}。"}
  action: *reanalyse_pair
spike.frequency:
  title: {en: Blank spike frequency, zh: 空白加标频次}
  message: {en: "{batch} has {value} blank spikes; it needs {limit}.", zh: "{batch}有 {value} 个空白加标，要求 {limit}。"}
  action: {en: Add the blank spike to the input if one was run. Otherwise run one., zh: 如已做过空白加标，请补入数据；否则应补做。}
spike.recovery:
  title: {en: Blank spike recovery, zh: 空白加标回收率}
  message: {en: "{run}: {compound} recovered {value}; it must be {limit}.", zh: "{run}：{compound} 加标回收率 {value}，要求 {limit}。"}
  action: {en: "Find the cause, repeat the spike, and reanalyse the batch for this compound.", zh: 查找原因，重做空白加标，并重新分析该批样品的此化合物。}

holding.time:
  title: {en: Holding time, zh: 样品保存期限}
  message:
    default: {en: "{run} was held for {value}; the limit is {limit}.", zh: "{run} 保存了 {value}，要求 {limit}。"}
    extract: {en: "The extract of {run} was held for {value}; the limit is {limit}.", zh: "{run} 的提取液保存了 {value}，要求 {limit}。"}
  action: &resample {en: "Sample again, or report the results as possibly low.", zh: 重新采样，或在报告中注明结果可能偏低。}
storage.temperature:
  title: {en: Storage temperature, zh: 保存温度}
  message: {en: "{run} was kept at {value}; it must be {limit}.", zh: "{run} 的保存温度为 {value}，要求 {limit}。"}
  action: *resample
storage.ph:
  title: {en: Preservation pH, zh: 水样 pH}
  message: {en: "{run} had pH {value}; it must be {limit}.", zh: "{run} 的 pH 为 {value}，要求 {limit}。"}
  action: *resample
canister.pressure:
  title: {en: Canister pressure, zh: 罐压力}
  message: {en: "{run} arrived at {arrival} kPa and was analysed at {value}; it must be {limit}.", zh: "{run} 的初始罐压为 {arrival} kPa，分析时为 {value}，要求 {limit}。"}
  action: {en: "Pressurise the canister, record both pressures, and reanalyse.", zh: 对采样罐加压，记录加压前后的压力，并重新分析。}
sample.amount:
  title: {en: Amount taken, zh: 进样体积}
  message: {en: "{run} took {value}; the method's range is {limit}.", zh: "{run} 的进样体积为 {value}，方法规定 {limit}。"}
  action: {en: "Check the entry, or dilute so that the amount is within range.", zh: 核对记录，或通过稀释使进样体积处于规定范围内。}
extract.procedure:
  title: {en: High-level procedure, zh: 高含量样品分析步骤}
  message:
    default: {en: "{batch} has extracts but no laboratory blank made as an extract.", zh: "{batch}有高含量试样，但没有高含量空白试样。"}
    low-level rerun: {en: "{run} shows nothing as an extract, and has no low-level run.", zh: "{run} 按高含量方法未检出，且没有按低含量方法重新分析。"}
  action:
    default: {en: "Run an extract blank, and give its aliquot in the runs table.", zh: 补做高含量空白试样，并在序列表中填写其提取液进样体积。}
    low-level rerun: {en: Reanalyse the sample by the low-level method., zh: 采用低含量方法重新分析该样品。}

identity.rt:
  title: {en: Identification by time, zh: 保留时间定性}
  message: {en: "{run}: {compound} is off by {value} in {quantity}; the limit is {limit}.", zh: "{run}：{compound} 的{quantity}偏差为 {value}，要求 {limit}。"}
  action: &identify
    en: Review the peak and its spectrum. If it is another compound, correct the result; if in doubt, reanalyse.
    zh: 复核该色谱峰及其质谱图。若不是目标物应更正结果，无法确认时重新分析。
identity.ions:
  title: {en: Identification by ions, zh: 离子丰度定性}
  message:
    default: {en: "{run}: m/z {mz} of {compound} is {observed} % against {expected} % in the standard; the difference must be {limit}.", zh: "{run}：{compound} 的 m/z {mz} 相对丰度为 {observed}%，标准样品中为 {expected}%，偏差要求 {limit}。"}
    none: {en: "{run}: {compound} lacks m/z {mz}, which is {expected} % in the standard.", zh: "{run}：{compound} 缺少 m/z {mz}，该离子在标准样品中的相对丰度为 {expected}%。"}
  action: *identify

result.value:
  title: {en: Results recomputed, zh: 结果复算}
  message:
    default: {en: "{run}: {compound} is reported as {reported} {reporting_unit} but recomputes to {recomputed} {reporting_unit}.", zh: "{run}：{compound} 报告值为 {reported} {reporting_unit}，复算值为 {recomputed} {reporting_unit}。"}
    non-detect: {en: "{run}: {compound} is reported as not detected but recomputes to {value}, with an MDL of {mdl}.", zh: "{run}：{compound} 报告为未检出，但复算值为 {value}，检出限为 {mdl}。"}
  action: &correct {en: Check the calculation and correct the report. This alone needs no rerun., zh: 核对计算并更正报告。仅此项无需重新分析。}
result.digits:
  title: {en: Reporting digits, zh: 结果表示位数}
  message:
    low: {en: "{run}: {compound} is reported as {shown}, with {value} {quantity}; it must have {limit}.", zh: "{run}：{compound} 报告为 {shown}，{quantity}为 {value} 位，应为 {limit} 位。"}
    high: {en: "{run}: {compound} is reported as {shown}, with {value} {quantity}; it must have {limit}: {rounded} {reporting_unit}.", zh: "{run}：{compound} 报告为 {shown}，{quantity}为 {value} 位，应为 {limit} 位，即 {rounded} {reporting_unit}。"}
  action: {en: "Round the full value once, half to even (GB/T 8170), and correct the report.", zh: 按 GB/T 8170 对原始计算值一次修约，并更正报告。}
result.tvoc:
  title: {en: TVOC recomputed, zh: TVOC 复算}
  message:
    non-detect: {en: "{run}: TVOC is reported as not detected but its parts sum to {recomputed}.", zh: "{run}：TVOC 报告为未检出，各组分之和为 {recomputed}。"}
    default: {en: "{run}: TVOC is reported as {reported} {reporting_unit} but its parts sum to {recomputed}.", zh: "{run}：TVOC 报告值为 {reported} {reporting_unit}，各组分之和为 {recomputed}。"}
  action: {en: "Sum the detected targets and the unidentified peaks again, and correct the report.", zh: 重新加和已检出的目标物和未识别的色谱峰，并更正报告。}
result.complete:
  title: {en: All targets reported, zh: 目标物报告完整性}
  message: {en: "{run} has no result for {compound}.", zh: "{run} 没有 {compound} 的结果。"}
  action: {en: "Report every target, as a non-detect where it was not found.", zh: 列出所有目标化合物的结果，未检出的也应注明。}
result.high-level:
  title: {en: High samples by extract, zh: 高含量样品的测定方法}
  message: {en: "{run}: {compound} is {value}; without an extract it must be {limit}.", zh: "{run}：{compound} 为 {value}，低含量方法仅适用于 {limit}。"}
  action: {en: Reanalyse the sample from a methanol extract., zh: 按高含量试样用甲醇提取后重新分析。}
result.range:
  title: {en: Within the curve, zh: 曲线范围}
  message:
    default: {en: "{run}: {compound} is {value} in the instrument, above the top level of {highest}.", zh: "{run}：{compound} 的测定浓度为 {value}，高于曲线最高点 {highest}。"}
    none: {en: "{run}: the response of {compound} is beyond what its curve can reach.", zh: "{run}：{compound} 的响应值超出了校准曲线所能达到的范围。"}
  action: {en: Dilute the sample or take less of it and reanalyse., zh: 稀释样品或减少取样量后重新分析。}
result.below-mdl:
  title: {en: Numbers below the MDL, zh: 低于检出限的数值}
  message: {en: "{run}: {compound} is reported as {value}, below its MDL of {mdl}.", zh: "{run}：{compound} 报告为 {value}，低于检出限 {mdl}。"}
  action: {en: "Report it as a non-detect, or give the laboratory's own MDL in the compounds table.", zh: 应报告为未检出，或在化合物表中填写本实验室的检出限。}
limit.mdl:
  title: {en: MDL against the limit, zh: 检出限与标准限值}
  message:
    default: {en: "The MDL of {compound} is {value}, too high to decide its limit ({limit}).", zh: "{compound} 的检出限为 {value}，不足以判定是否达标（应 {limit}）。"}
    sample: {en: "{run}: dilution raises the MDL of {compound} to {value}, too high to decide its limit ({limit}).", zh: "{run}：稀释后 {compound} 的检出限为 {value}，不足以判定是否达标（应 {limit}）。"}
  action: {en: A non-detect does not show that the limit is met. Use less dilution or a more sensitive method., zh: 未检出不能说明达标。应减少稀释或改用更灵敏的方法。}

validation.recovery:
  title: {en: Method accuracy, zh: 方法准确度}
  message:
    default: {en: "{compound}: the precision runs from {first_run} recovered {value} on average; it must be {limit}.", zh: "{compound}：自 {first_run} 起的精密度测定平均回收率为 {value}，要求 {limit}。"}
    replicates: &replicates {en: "{compound} has {value} replicates from {first_run}; it needs {limit}.", zh: "{compound} 自 {first_run} 起有 {value} 次平行测定，要求 {limit}。"}
  action: &validate {en: Find the cause and repeat the validation., zh: 查找原因并重新进行方法验证。}
validation.rsd:
  title: {en: Method precision, zh: 方法精密度}
  message: {en: "{compound}: the precision runs from {first_run} have an RSD of {value}; it must be {limit}.", zh: "{compound}：自 {first_run} 起的精密度测定相对标准偏差为 {value}，要求 {limit}。"}
  action: *validate
validation.mdl:
  title: {en: Method detection limit, zh: 方法检出限测定}
  message:
    default: {en: "{compound}: the MDL runs from {first_run} give t·S = {value}, above the MDL in use, {mdl}.", zh: "{compound}：自 {first_run} 起的检出限测定得 t·S = {value}，高于现用检出限 {mdl}。"}
    replicates: *replicates
  action: {en: "Repeat the study, or use the MDL that it gives.", zh: 重新测定检出限，或改用实测的检出限。}
external.frequency:
  title: {en: External QC frequency, zh: 外部质控样频次}
  message: {en: "{batch} ended {value} after the last external QC sample; the limit is {limit}.", zh: "{batch}距上一次外部质控样已 {value}，要求 {limit}。"}
  action: {en: Analyse an external QC sample., zh: 分析外部质量控制样。}

compound.unlisted:
  title: {en: Compounds in the standard, zh: 标准适用的化合物}
  message:
    default: {en: "{compound} is not in this standard's list.", zh: "{compound} 不在本标准的目标物之列。"}
    unknown: {en: "{compound} is not a name that vocqc knows, nor in this standard's list.", zh: "无法识别化合物名称 {compound}，它也不在本标准的目标物之列。"}
    near_miss: {en: "{compound} is not a name that vocqc knows. Did you mean {suggestion}?", zh: "无法识别化合物名称 {compound}。是否应为 {suggestion}？"}
  action:
    en: Correct the name. If it is right, validate the method for it and give its MDL, or its role, in the compounds table.
    zh: 请核对名称。如名称无误，应进行方法验证，并在化合物表中填写其检出限或角色。
compound.repeated:
  title: {en: One peak per name, zh: 重名色谱峰}
  message: {en: "{run} has more than one peak under one name. {compound} was kept but not judged.", zh: "{run} 中有多个色谱峰同名。{compound} 已保留，但未参与判定。"}
  action: {en: Give each peak its own name in the instrument's method., zh: 请在仪器方法中为每个色谱峰使用不同的名称。}
integration.manual:
  title: {en: Manual integration in QC, zh: 标准和质控样的手动积分}
  message: {en: "{run}: {compound} was integrated by hand.", zh: "{run}：{compound} 为手动积分。"}
  action: {en: Have the integration reviewed and its reason recorded., zh: 应复核该积分并记录原因。}
integrity.chronology:
  title: {en: Collected before analysed, zh: 采样与分析的先后}
  message: {en: "{run} is recorded as analysed or extracted {value} before it was collected.", zh: "{run} 记录的分析或提取时间比采样时间早 {value}。"}
  action: &records {en: Compare the entries with the original records., zh: 请与原始记录核对。}
integrity.overlap:
  title: {en: One injection at a time, zh: 同一时刻的进样}
  message: {en: "{run} and {other_run} are recorded at the same time on one instrument.", zh: "{run} 与 {other_run} 记录为同一仪器在同一时刻进样。"}
  action: *records
integrity.repeated-areas:
  title: {en: Repeated peak areas, zh: 峰面积重复}
  message: {en: "{same} of the {peaks} peak areas of {run} are exactly those of {other_run}.", zh: "{run} 的 {peaks} 个峰面积中有 {same} 个与 {other_run} 完全相同。"}
  action: *records
