# The words from which vocqc understands a label. Case, spaces, full-width forms and punctuation do
# not matter. Each column's own name and Chinese header in tables.yaml is known without being here.
#
# A label is split into `words`, each of which gives one or more tags. 加标后测定值 gives spike,
# after, test and amount. `fields` then says what a set of tags means, and `kinds` which QC it names.

# What a label may mean besides a column of tables.yaml. The reader turns these into such columns.
meanings:
  qc_type: {en: Kind of QC (outranks the type), zh: 质控类型（优先于类型）}
  level_unit: {en: Unit of the level, zh: 浓度点单位}
  amount: {en: "Amount found (measured or result, by its unit)", zh: 测得量（按单位归为测定浓度或报告结果）}
  original: {en: Result of the sample that was repeated or spiked, zh: 原样结果或本底值}
  second_amount: {en: Amount found in the spike's duplicate, zh: 加标平行样的测定值}
  second_recovery: {en: Recovery of the spike's duplicate, zh: 加标平行样的回收率}
  certified: {en: Certified value, zh: 标准值及不确定度}
  uncertainty: {en: Uncertainty of the certified value, zh: 标准值的不确定度}
  blank: {en: Result of the blank beside other QC, zh: 与其他质控并列的空白结果}
  percent: {en: "Recovery or deviation, by the kind of QC", zh: 回收率或相对误差（按质控类型）}
  outcome: {en: "Amount, recovery or deviation, as each cell shows", zh: 质控结果（含义按各单元格）}
  equation: {en: Equation with its r or r², zh: 含相关系数的回归方程}
  control_low: {en: Lower end of the control range, zh: 控制范围下限}
  control_high: {en: Upper end of the control range, zh: 控制范围上限}
  lowest_recovery: {en: Lowest recovery of all samples, zh: 最低回收率}
  highest_recovery: {en: Highest recovery of all samples, zh: 最高回收率}
  recovery_range: {en: Range of all samples' recoveries, zh: 回收率范围}
  deviation_range: {en: Range of all pairs' deviations, zh: 相对偏差范围}
  pair_deviation: {en: Deviation of a spike and its duplicate, zh: 加标样与加标平行样的相对偏差}
  pair_control: {en: Control range of that deviation, zh: 加标平行样相对偏差的控制范围}
  range: {en: Range of the curve, zh: 曲线范围}
  mean_rrf: {en: Mean response factor, zh: 平均相对响应因子}
  criterion: {en: Criterion of a tune ion, zh: 离子丰度标准}
  ion_mz: {en: "m/z of one of the peak's ions, in repeated columns", zh: 该峰各离子的质荷比（成对的多列）}
  ion_abundance: {en: "Abundance of one of the peak's ions, in repeated columns", zh: 该峰各离子的丰度（成对的多列）}
  quantity: {en: What the row's numbers are, zh: 本行数值的含义}
  category: {en: Group of analytes, zh: 检测类别}
  method: {en: Method, zh: 分析方法}
  calculated: {en: Result before rounding, zh: 修约前的计算结果}
  data_file: {en: Data file of the run, zh: 数据文件名}
  served: {en: Samples that this QC serves, zh: 该质控对应的样品}
# Only an instrument's export has these.
export_meanings: [final, quantifier, qualifier_mz, qualifier_area, qualifier_ratio,
  istd_group, serial, count]

# A sheet or file with one of these names must hold that table.
sheets:
  runs: [runs, run, run list, sequence, injections, samples, sample list, sample sheet, sample table,
    sample info, 序列, 序列表, 进样序列, 分析序列, 样品序列, 进样, 进样记录, 样品, 样品表, 样品信息,
    样品信息表, 样品清单, 样品列表]
  results: [results, result, peaks, peak table, quant results, 结果, 结果表, 定量结果, 分析结果,
    检测结果, 测定结果, 监测结果]
  tune: [tune, tunes, tuning, bfb, bfb tune, 调谐, 调谐表, 调谐结果, 调谐数据, bfb调谐, 仪器性能检查]
  ions: [ions, ion, qualifiers, qualifier ions, 离子, 离子表, 离子丰度, 定性离子, 特征离子]
  compounds: [compounds, compound, compound list, analytes, 化合物, 化合物表, 化合物列表, 化合物信息,
    目标物, 目标化合物, 组分表]
  curves: [curves]

# Skipped without a note: the template's help.
help_sheets: [about, 说明]

words:
  # What is measured or named.
  amount: [浓度, 濃度, 质量浓度, 含量, 值, 数值, 数据, 摩尔分数, 体积分数, 浓度值, 水平值, ρ, concentration,
    concentrations, conc, amount, amt, value, values, content]
  amount sample: [ω, 质量分数, 排放浓度, 日均值, 小时值, 小时均值, 浸出液浓度, 浸出浓度, 浸出毒性]
  bulk: [量]
  result: [结果, 結果, 成果, result, results]
  recovery: [回收率, 回收比, 准确度, 正确度, recovery, recoveries, recovered, rec, recov, accuracy]
  deviation: [偏差, 误差, 差值, 相对偏差, 相对误差, 相对差, 相差, 相对百分偏差, 百分偏差, 漂移, rd, rpd, "%d", diff,
    difference, drift, error, deviation, dev, bias, re]
  ratio: [比, 比值, 比例, 占比, 率, 百分比, 倍, 倍数, ratio, share, rate, shift]
  area: [ax, 面积, 峰面积, 定量离子峰面积, 定量离子面积, 定量离子响应值, 峰面積, 响应, 响应值, 峰响应, area, response, resp]
  area istd: [ais]
  rt: [保留时间, 保留時間, 出峰时间, rt, tr, retention time, ret time]
  rrf: [响应因子, 校正因子, rrf, rrfi, rf, response factor, response factors]
  rsd: [相对标准偏差, 变异系数, rsd]
  rse: [相对标准误差, rse]
  r: [相关系数, r, γ, correlation, correlation coefficient, corr]
  r2: [决定系数, 判定系数, r2, r squared, coefficient of determination]
  equation: [方程, 方程式, equation]
  mdl: [检出限, 檢出限, 检测限, 最低检出限, 最低检出浓度, 最低检测浓度, 最低检测质量浓度, 方法检出限, mdl, dl,
    detection limit, limit of detection, method detection limit]
  mdl lod: [lod]
  loq cl: [loq/cl, rl/cl]
  loq: [定量限, 定量下限, 测定下限, 报告限, 报出限, loq, lloq, lor, mrl, rl, pql, eql, reporting limit,
    limit of reporting, quantitation limit, limit of quantitation]
  limit: [限, 限值, 限量, limit, limits]
  regulation: [筛选值, 管制值, 执行标准, 排放限值, 排放标准, 标准限值, 质量标准, 卫生标准, 国标, 第一类用地, 第二类用地,
    一类用地, 二类用地, 类标准, 级标准, 类限值, i类, ii类, iii类, iv类, v类, screening, guideline, regulatory]
  mz: [质荷比, 質荷比, 质量数, 离子质量, 质量离子, 目标质量, m/z, m/e, mass to charge, target mass]
  ion: [离子, 关键离子, ion, ions]
  abundance: [丰度, 豐度, 强度, abundance, abund, abn, intensity, int]
  reference: [参比, 基准, 相对于, 相对质量, rel to, relative to]
  raw: [绝对, raw, abs, absolute, counts]
  mass: [质量, 重, 重量, mass, weight, wt]
  mass sample: [称样量, 称取量, 称样, 称重, 湿重, 鲜重, 湿样重, 湿样质量, 取样量, 取樣量, 试样量, 样品量, wet weight, wet mass]
  volume: [体积, volume, vol]
  moisture: [含水率, 含水量, 水分, moisture, water content, "% water"]
  dry: [干物质, 干重比, 含固率, 固含量, wdm, dry matter, solids]
  dilution: [稀释, 稀释倍数, 稀釋倍數, 稀释因子, 稀释系数, 稀释比, dilution, dilution factor, dil, df, multiplier]
  temperature: [温度, temperature, temp]
  temperature ambient: [气温]
  pressure: [压力, 罐压, pressure]
  pressure ambient: [气压, 大气压, 大气压力]
  ph: [ph]
  container: [容器, container]
  time: [日期, 时间, 時間, 日, 时刻, 时段, 起止, date, dates, time, datetime, at, "on"]
  id: [编号, 編號, 号, 编码, 条码, 条码号, 代码, 代号, 标识, 号码, 唯一性, id, "no", code, number, barcode, ref]
  serial: [记录id, 流水号, 序号, 序, 峰号, 行号, 瓶号, 瓶位, 盘位, 罐号, 罐编号, 采样罐号, 采样罐编号, 管号, 气袋号, 气袋编号, "#", index, seq, vial, "comp #"]
  sample name: [样品说明]
  name: [名称, 名稱, 名, 描述, name, description]
  type: [类型, 類型, 类别, 分类, 性质, 种类, 属性, 方式, 措施, 手段, type, kind, category, class]
  unit: [单位, 單位, 计量单位, unit, units, uom]
  cas: [cas, cas rn, cas登记号, cas登录号]
  verdict: [评价, 判定, 判断, 评定, 结论, 符合性, 是否, 合格, 符合, 通过, 满足, 与否, 情况, pass, fail, status,
    verdict, conclusion, evaluation, judgement]
  note: [备注, 備註, 注, 说明, note, notes, remark, remarks, comment, comments]
  flag: [标记, 符号, 标志, 限定符, 前缀, flag, flags, qualifier, qualifiers, qual, prefix]
  method: [方法, 依据, 方法标准, 标准号, method]
  site: [测井, 点位, 测点, 采样点, 监测点, 检测点, 地点, 位置, 断面, 站名, 测站, 井号, 监测井, 孔号, location, site, station]
  place: [上风向, 下风向, upwind, downwind]
  depth: [深度, depth]
  batch: [批, 批次, 批号, 分析批, batch, lot]
  instrument: [instr, 仪器, 儀器, 设备, instrument]
  file: [文件, file, filename]
  level: [浓度点, 校准点, 标准点, 曲线点, 点, 水平, 级别, 系列, level, levels, point, points]
  count: [数, 数量, 个数, 件数, 点数, 总数, 频次, 次数, count, rows]
  fit: [拟合, 校准方式, 校准方法, 定量方法, 定量方式, 曲线类型, fit, curve type]
  weighting: [权重, 加权, weighting]
  origin: [过原点, 强制过原点, through origin]
  exclude: [剔除, exclude, excluded]
  manual: [手动积分, 手工积分, mi, manual, manual integration, manually integrated]
  uncertainty: [不确定度, 扩展不确定度, uncertainty]
  certified: [保证值, 认定值, 证书值, 推荐值, certified]
  matter: [内容, 项]
  role: [角色, role]

  # Which sample or solution a figure belongs to.
  sample: [物料, 检样, 样品, 樣品, 样, 试样, 样本, 水样, 土样, 试料, sample, samples]
  compound: [化合物, 目标物, 目标化合物, 组分, 组份, 成分, 分析物, 待测物, 物质, 污染物, 项目, 因子, 指标, 参数, 分析项,
    中文名, 英文名, compound, compounds, analyte, analytes, component, parameter, substance, chemical, item,
    determinand, peak name]
  istd: [内标, 内标物, istd, is, internal standard]
  lab: [实验室, 室内, 实验, 内部, lab, laboratory]
  client: [客户, 送样, 原始, client, customer]
  client id: [原标识, 原始标识]
  related: [关联, 对应, 所属, 母样, 来源样, parent, source, associated, related]
  served: [本批样品, 本批次样品, 适用样品, 适用范围, 覆盖样品, 批内样品, 同批样品, 所含样品, 包含样品, 代表样品, applies to, samples in batch,
    qc for samples, qc applies to, associated samples, associated lab samples]
  vocs: [挥发性有机物, 挥发性有机化合物, 挥发性, 苯系物, 卤代烃, voc, vocs, volatiles, volatile, volatile organic compounds]
  others: [半挥发性有机物, 半挥发性, 多环芳烃, 金属, 重金属, 元素, 无机, 理化, 农药, 石油烃, svoc, svocs, semivolatile,
    pah, pahs, metal, metals, inorganic, inorganics, tph]

  # How a figure was obtained.
  test: [化验, 测定, 检测, 测试, 监测, 检验, 分析, 测量, 测, 试验, 定量, 定性, test, tested, analysis, analyses, analytical, analyzed,
    analysed, anal, anl, quant]
  found: [实测, 测得, 测出, 检出, 回收, 回测, 实际, found, measured, observed, detect, detected, actual]
  reading: [上机, 查得, 查曲线, 曲线查得, 由曲线, 试液, 试料中, 回算, 反算, on column]
  raw amount: [原始结果, 原始值, 原始浓度, 原始读数]
  reading amount: [仪器值, 示值, 读数, ρex, reading]
  reported: [报出, 报告, 報告, 最终, 修约, 修约后, 上报, final, reported, report, reporting]
  calculated: [计算, 修约前, calc, calculated]
  known: [配气, 理论, 配制, 配置, 真, 已知, 标称, 预期, 目标值, 初始浓度, "true", nominal, expected, exp, theoretical, prepared, actual conc]
  standard: [标准, 标液, 参考, std, standard]
  added: [加入, 添加, added]
  original: [原样, 原样品, 本底, 未加标, 加标前, 底值, 原, original, orig, unspiked, background, native]
  before: [前, before]
  after: [后, after]
  collected: [采样, 採樣, 采集, 取样, sampled, sampling, collected, collection, collect]
  injected: [进样, 進樣, run, injection, injected, acq, acquired, acquisition]
  extracted: [浸出日期, 浸提日期, 提取, 萃取, 前处理, extracted, extraction, extract, prep, preparation]
  extracted volume: [提取液体积, 提取液进样体积, 提取液加入量, aliquot]
  stored: [保存, 储存, 贮存, 存放, 冷藏, 冰箱, 冷藏箱, 保温箱, 箱内, storage, stored, fridge, cooler]
  received: [收样, 接样, 到样, 接收, 交接, 收到, 到达, received, receipt]
  ambient: [环境, 大气, ambient, atmospheric, barometric, air]
  pressurised: [加压]
  drawn: [绘制, 建立]

  # Limits and statistics.
  control: [控制, 允许差, 允许, 容许, 要求, 接受, 可接受, 规定, 准则, 允差, 判据, 判定标准, 判定依据, 判定要求, 评判标准, 合格范围, 合格标准,
    control, acceptance, acceptable, criteria, criterion, requirement, allowed, tolerance, spec]
  control limit: [cl]
  control lower: [lcl]
  control upper: [ucl]
  range: [范围, 区间, range]
  lower: [下限, 低, lower, low]
  upper: [上限, 高, upper, high]
  min: [最低, 最小, min, minimum, lowest]
  max: [最高, 最大, max, maximum, highest]
  mean: [平均, 均值, 平均值, mean, average, avg]
  summary: [合计, 总计, 小计, 之和, 总和, 中位数, 中位值, 标准偏差, 标准差, 检出率, 检出数, 检出个数, 超标, 达标, 合格率, total, totals,
    sum, median, sd, stdev, std dev]

  # Kinds of QC.
  qc result: [指标值]
  qc: [质控, 质量控制, qc, quality control, qa]
  blank: [空白, blank, blanks, blk]
  lab blank: [方法空白, 试剂空白, 系统空白, 仪器空白, 浸提剂空白, method blank, reagent blank, mb, lrb]
  field: [现场, 全程序, 全程, field]
  field blank: [设备空白, 器具空白, 淋洗空白, equipment blank, rinsate blank, rinsate]
  trip: [运输, trip, travel, transport]
  canister: [罐清洗, 清洗, 采样罐, 罐, canister]
  spike: [加标, spike, spikes, spiked, spk, fortified]
  blank spike: [纯水加标, 石英砂加标, 实验室控制样, 实验室控制样品, 控制样, 控制样品, lcs, lfb, laboratory control, lab control, laboratory control sample]
  blank spike duplicate: [lcsd]
  matrix: [基体, 基质, matrix]
  matrix spike: [样品加标, ms]
  matrix spike duplicate: [msd]
  duplicate: [平行, 双样, 精密度, 重复, duplicate, duplicates, dup, replicate, precision]
  check: [核查, 校核, 校验, 验证, 确认, 检查, check, verification]
  curve check: [连续校准, 连续校正, 中间点, 中间浓度, 中间浓度点, 曲线中点, 核查点, 校核点, 单点校准, ccv, ccal, continuing calibration,
    continuing cal, midpoint]
  icv: [初始校准验证, 初始校准确认, 第二来源, icv, second source, initial calibration verification]
  curve: [曲线, 标准曲线, 工作曲线, 校准, 初始校准, 标准系列, 标曲, 线性, 回归, curve, calibration, cal, ical, initial calibration, linearity]
  tune: [调谐, 性能检查, 仪器性能检查, bfb, tune, tuning, performance check]
  surrogate: [指示物, 替代物, 替代, 替代标, 回收率指示物, surrogate, surrogates, surr]
  crm: [有证标准物质, 有证标准样品, 标准物质, 标准样品, 标样, 盲样, 外部质控, 外部质量控制样, 密码质控, 考核样, crm, reference material]
  reagent: [试剂, 标准溶液, 标准品, 储备液, 贮备液, 使用液, 标准气, 标气, 混标, 耗材, 溶液, reagent, reagents, stock, solution]

  # Things that no rule uses.
  aside: [人, 员, 人员, 者, 签字, 签名, 签发, 审核, 复核, 批准, 编制, 录入, 打印, 导出, 委托, 受检, 联系, 电话, 地址, 任务, 合同, 工单,
    报告编号, 表号, 表单编号, 表格编号, 记录编号, 文件编号, 受控编号, 报告日期, 项目编号, 页, 版本, 状态, 性状, 颜色, 气味, 外观, 土层, 土质, 岩性, 包装, 经度, 纬度, 经纬度, 坐标, 高程, 天气,
    风向, 风速, 湿度, 室温, 水温, 烟温, 烟气, 含湿量, 含氧量, 流量, 流速, 风量, 速率, 排气筒高度, 高度, 折算, 效率, 工况, 水位, 分子量,
    分子式, 摩尔质量, 摩尔体积, 定量离子, 定性离子, 辅助离子, 特征离子, 目标离子, 斜率, 截距, 公式, 温度/湿度, 温湿度, 负荷, 层次, 井深, 埋深, 容器重, 烘干, 鲜样, 瓶, 盒, 皮重, 毛重, 总重, 搅拌子, 改性剂,
    色谱柱, 载气, 柱温, 进样口, 离子源, 传输线, 炉温, 平衡, 吹扫, 解吸, 脱附, 烘烤, 有效期, 腐蚀性, 保存剂, 固定剂, 厂家, 纯度, 保存期, 期限, 天平, 匹配度,
    analyst, operator, by, approved, authorised, address, project, job, order, page, revision, issue, issued, exported, print, printed,
    formula, mw, molar mass, quant ion, q value, slope, intercept, tare, gross, weather, latitude, longitude, appearance, colour]
  # Words that add nothing.
  plain: [的, 各, 本, 及, 和, 与, 或, 中, 为, 于, 值为, 相对, 实测相对, 完成, 开始, 初始, 条件, 型号, 规格, 主要, 技术, 土壤, 沉积物, 水, 废气, 干基, 湿基,
    干重, 标况, 标准状态, 参比状态, 无量纲, 峰, 定量离子峰, 目标, 表, 记录, 汇总, 统计, 一览, 信息, 清单, 续, 件, 百分, the, and, or, of, in, for, per,
    percent, pct, rel, relative, peak, target, data, dry weight, soil, water, summary, table, initial, factor, "%",
    gc/ms, lc/ms, icp/ms]

# What a label means. It must have all the tags of `needs`, where a|b is either, and may have those
# of `may`. Any other tag or unknown word lowers its score. `in` limits an entry to some kinds of QC,
# `holds` is what its cells must look like, `not` lists tags that rule it out, and with `own` it takes
# no tag from a label above. The highest score is the likeliest meaning.
fields:
  # Ids and descriptions.
  - {field: run, needs: sample|qc|injected|lab|test|crm|blank|duplicate|spike|check id, may: name standard curve, score: 1.2}
  - {field: run, needs: lab id, may: sample test, score: 1.3}
  - {field: run, needs: injected id|name, may: sample, score: 1.25}
  - {field: run, needs: id, score: 0.7, holds: names}
  - {field: run, needs: sample, may: name, score: 0.62, holds: names}
  - {field: run, needs: injected|name, score: 0.6, holds: names}
  - {field: run, needs: client id|name, may: sample, score: 0.65}
  - {field: data_file, needs: file, may: amount name id injected}
  - {field: name, needs: sample|qc name, may: id client site}
  - {field: name, needs: client id|name, may: sample field, score: 1.3}
  - {field: name, needs: sample id, score: 0.6}
  - {field: name, needs: name, score: 0.55, holds: names}
  - {field: parent, needs: original|related id|sample, may: id sample duplicate, score: 1.3, holds: names}
  - {field: parent, needs: original|related, score: 0.9, holds: names}
  - {field: served, needs: served, may: id range sample}
  - {field: type, needs: type, may: sample injected matrix}
  - {field: qc_type, needs: qc|blank|spike|duplicate|check type|compound|name, may: sample control, score: 1.1, holds: names}
  - {field: batch, needs: batch, may: id sample injected client name control reading}
  - {field: batch, needs: batch aside, may: id, score: 1.4}
  - {field: instrument, needs: instrument, may: id name}
  - {field: site, needs: site, may: id name collected sample type depth}
  - {field: depth, needs: depth, may: collected}
  - {field: curve, needs: curve id, score: 1.3}
  - {field: method, needs: method, may: standard id name, score: 0.9}
  - {field: category, needs: compound|test type, may: compound name, score: 0.9}
  - {field: note, needs: note, may: result sample}
  - {field: flag, needs: flag, may: result amount found id}
  - {field: flag, needs: found verdict, score: 1.2, holds: names}
  - {field: container, needs: container, may: collected type, holds: containers}
  - {field: ignore, needs: container, may: collected type sample, score: 0.7}
  # Times.
  - {field: analyzed_at, needs: test|injected|reading|check|tune|curve|drawn time, may: sample reading drawn instrument, holds: times}
  - {field: analyzed_at, needs: test|injected, score: 0.9, holds: dates}
  - {field: analyzed_at, needs: time, score: 0.55, holds: times}
  - {field: collected_at, needs: collected time, may: sample, score: 1.1, holds: times}
  - {field: collected_at, needs: collected, may: sample, holds: dates}
  - {field: collected_at, needs: sample time, score: 0.7, holds: dates}
  - {field: extracted_at, needs: extracted, may: time sample, holds: dates}
  # The sample's preparation and keeping.
  - {field: mass, needs: mass, may: sample collected, holds: figures}
  - {field: moisture, needs: moisture, may: sample amount bulk, holds: figures}
  - {field: dry_matter, needs: dry, may: sample amount bulk, holds: figures}
  - {field: dilution, needs: dilution, may: sample}
  - {field: aliquot, needs: extracted volume, may: injected, holds: figures}
  - {field: volume, needs: injected volume|bulk, may: sample, holds: figures}
  - {field: volume, needs: volume, may: sample collected, score: 0.8, holds: figures}
  - {field: pressure_before, needs: pressure before, may: dilution pressurised, holds: figures}
  - {field: pressure_after, needs: pressure after|reported, may: dilution pressurised, holds: figures}
  - {field: ambient_pressure, needs: pressure ambient, holds: figures}
  - {field: ambient_temperature, needs: temperature ambient|collected, holds: figures}
  - {field: storage_temperature, needs: temperature stored|received|trip|sample, may: stored received sample id, score: 1.1}
  - {field: storage_temperature, needs: stored, may: sample type method, score: 0.7, holds: temperatures}
  - {field: ph, needs: ph, may: amount sample stored after}
  - {field: istd_level, needs: istd amount|bulk|level, may: added, score: 1.2, holds: figures}
  - {field: surrogate_level, needs: surrogate added|spike|known amount|bulk|level, score: 0.9, holds: figures}
  - {field: surrogate_level, needs: surrogate amount, score: 0.6, holds: figures}
  # Compounds.
  - {field: compound, needs: compound, may: name}
  - {field: compound, needs: surrogate|vocs, may: name, score: 0.9, holds: names}
  - {field: cas, needs: cas, may: id}
  - {field: role, needs: compound|role type|role, holds: roles}
  - {field: istd, needs: istd, may: related name, holds: names}
  - {field: mdl, needs: mdl, may: method amount loq sample, score: 1.1}
  # Beside a column DL, LOD is the level that non-detects are reported at.
  - {field: mdl, needs: mdl lod, may: method amount loq sample, score: 0.8}
  - {field: ignore, needs: lod, may: mdl, score: 0.55}
  - {field: loq, needs: loq, may: method amount cl}
  - {field: control, needs: loq cl, holds: ranges}
  - {field: limit, needs: regulation, may: any, score: 1.2}
  - {field: limit, needs: limit, may: amount standard verdict max control, in: samples}
  - {field: limit, needs: standard amount|verdict, in: samples, score: 0.8}
  - {field: fit, needs: fit, may: type method}
  - {field: weight, needs: weighting, may: type}
  - {field: origin, needs: origin, may: verdict}
  - {field: exclude, needs: exclude, may: verdict}
  - {field: manual, needs: manual, may: verdict}
  # Figures.
  - {field: area, needs: area, may: compound amount ion level sample, holds: figures}
  - {field: istd_area, needs: area istd, may: amount ion, holds: figures}
  - {field: rt, needs: rt, may: sample compound, holds: figures}
  - {field: measured, needs: reading|instrument amount|result|bulk, may: reading instrument found calculated sample curve, score: 1.25, holds: figures}
  - {field: measured, needs: test|found amount|bulk, may: found after sample, score: 0.75, holds: figures}
  - {field: measured, needs: found|test, may: after sample, score: 0.85, holds: figures}
  - {field: measured, needs: raw amount|result, score: 1.15, holds: figures}
  - {field: measured, needs: raw, score: 0.8, holds: figures}
  - {field: measured, needs: calculated amount, score: 0.7, holds: figures}
  - {field: measured, needs: amount|result, may: found after, score: 0.6, holds: figures}
  - {field: result, needs: reported, may: amount result sample, score: 1.4, holds: figures}
  - {field: result, needs: result, may: amount sample found after, holds: figures}
  - {field: result, needs: sample amount, may: result after found, score: 0.9, holds: figures}
  - {field: result, needs: amount, may: found after, score: 0.75, holds: figures}
  - {field: result, needs: after|found|sample, may: sample bulk, score: 0.65, holds: figures}
  - {field: result, needs: calculated result|amount, may: sample, score: 0.65, holds: figures}
  - {field: calculated, needs: calculated result|amount, may: sample, score: 0.6, holds: figures}
  - {field: nominal, needs: known|added, may: amount bulk standard level compound, score: 1.3, holds: figures}
  - {field: nominal, needs: spike bulk|level, may: amount, score: 1.15, holds: figures, not: test found sample after}
  - {field: nominal, needs: spike amount, score: 0.95, holds: figures, not: test found sample after result, own: true}
  - {field: nominal, needs: spike, score: 0.6, holds: figures, not: test found sample after result, own: true}
  - {field: nominal, needs: standard amount|bulk, may: level, in: checks calibration, score: 1.1, holds: figures}
  - {field: nominal, needs: check amount, may: level, score: 0.9, holds: figures, not: test found result, own: true}
  - {field: nominal, needs: amount|level, may: compound level standard, in: calibration, score: 1.1, holds: figures, not: test found}
  - {field: level, needs: level, may: amount spike, holds: figures}
  - {field: certified, needs: certified, may: amount standard uncertainty, score: 1.3, holds: spreads}
  - {field: certified, needs: standard uncertainty, may: amount, score: 1.3, holds: spreads}
  - {field: certified, needs: certified|standard range, may: amount standard, in: external_qc, score: 1.35}
  - {field: uncertainty, needs: uncertainty, may: amount, score: 0.9}
  - {field: nominal, needs: reagent amount, in: calibration, score: 1.5, holds: figures}
  - {field: original, needs: original|related, may: amount result sample found bulk reading, score: 1.4, holds: figures}
  - {field: original, needs: raw amount, in: duplicate spike matrix_spike, score: 1.45, holds: figures}
  - {field: original, needs: sample, may: amount result found bulk, in: repeats, score: 0.95, holds: figures, not: duplicate spike after}
  - {field: original, needs: amount|result|test|found, may: amount result found sample, in: repeats, score: 0.55, holds: figures, not: after}
  - {field: recovery, needs: recovery, may: amount found result sample calculated, score: 1.2, holds: figures}
  - {field: recovery, needs: found|test known|added|standard, may: amount ratio found bulk, score: 1.3, holds: percents}
  - {field: recovery, needs: ratio, may: amount found known, in: checks, score: 0.7, holds: percents}
  - {field: percent, needs: recovery deviation, score: 1.3, holds: figures}
  - {field: deviation, needs: deviation, may: amount found result sample calculated, score: 1.2, holds: figures}
  - {field: deviation, needs: raw deviation, may: amount, score: 0.9, holds: figures}
  - {field: outcome, needs: qc|control result|amount, may: calculated, not: sample, score: 0.9, own: true}
  - {field: lowest_recovery, needs: min, may: recovery amount, in: surrogate, score: 1.4, holds: figures}
  - {field: highest_recovery, needs: max, may: recovery amount, in: surrogate, score: 1.4, holds: figures}
  - {field: recovery_range, needs: range, may: recovery found result, in: surrogate, score: 0.8}
  - {field: recovery_range, needs: range recovery, may: found result, score: 0.8, holds: ranges}
  - {field: deviation_range, needs: range deviation, may: found result, score: 0.8, holds: ranges}
  - {field: unit, needs: unit, may: instrument amount known added level raw reading found}
  - {field: result_unit, needs: unit result|reported, may: result reported, score: 1.1}
  # What the laboratory says of its own QC.
  - {field: control, needs: control, may: &ranges amount range limit standard compound recovery deviation rsd r method verdict max sample, score: 1.3}
  - {field: control, needs: qc|verdict|method range|limit|standard|compound, may: *ranges, in: qc}
  - {field: control, needs: range|limit|standard, may: *ranges, in: qc, holds: ranges}
  - {field: control, needs: limit|range recovery|deviation|rsd, may: *ranges, score: 1.1}
  - {field: control, needs: limit, in: qc}
  - {field: control_low, needs: lower, may: &ends control limit amount range recovery deviation standard abundance, score: 1.7}
  - {field: control_high, needs: upper, may: *ends, score: 1.7}
  - {field: verdict, needs: verdict, may: result control sample, holds: names}
  # Curves and tunes.
  - {field: rrf, needs: rrf, may: level amount, holds: figures}
  - {field: mean_rrf, needs: rrf mean, may: amount level, score: 1.2, holds: figures}
  - {field: mean_rrf, needs: mean, may: amount, in: calibration, score: 0.8, holds: figures}
  - {field: rsd, needs: rsd, may: rrf amount, score: 1.4, holds: figures}
  - {field: rse, needs: rse, holds: figures}
  - {field: r, needs: r, may: amount, score: 1.1}
  - {field: r2, needs: r2, may: r amount, score: 1.3}
  - {field: equation, needs: equation, may: r r2, score: 1.4}
  - {field: range, needs: curve|amount range, may: amount level, in: calibration samples, score: 1.1, holds: ranges}
  - {field: levels, needs: count, may: level amount, in: calibration, score: 1.1}
  - {field: mz, needs: mz, may: ion, score: 1.1}
  - {field: mz, needs: mass|ion, may: ion, in: tune, score: 1.05}
  - {field: relative_to, needs: reference, may: mz mass ion, score: 1.5}
  - {field: criterion, needs: abundance standard|control|range|limit, may: ion control range standard verdict, score: 1.4}
  - {field: criterion, needs: standard|control, may: range verdict amount, in: tune, score: 1.4}
  - {field: abundance, needs: abundance, may: ion found result amount, holds: figures}
  - {field: abundance, needs: abundance raw, may: ion, holds: figures}
  - {field: abundance, needs: found|test|result|area|raw|amount, may: amount result found, in: tune, score: 1.3, holds: figures}
  # Labels that are recognised, and that no rule needs.
  - {field: ignore, needs: aside, may: any, score: 1.5, not: recovery}
  - {field: ignore, needs: istd id, holds: counters}
  - {field: ignore, needs: serial, may: id sample injected, score: 1.3}
  - {field: ignore, needs: id|test, score: 0.6, holds: counters}
  - {field: ignore, needs: reagent, may: any, score: 1.5, not: blank recovery found test}
  - {field: ignore, needs: received|reported|client time, may: sample}
  - {field: ignore, needs: time others, may: any, score: 1.5, not: vocs}
  - {field: ignore, needs: matrix|client, may: sample type, score: 0.8, holds: names}
  - {field: ignore, needs: pressure, may: collected received canister sample, score: 0.7}
  - {field: ignore, needs: area ratio, may: istd, score: 1.2}
  - {field: ignore, needs: rt istd|deviation|ratio, may: any, score: 1.3}
  - {field: summary, needs: summary, may: any, score: 1.5}
  - {field: summary, needs: mean|max|min, may: amount result sample found, score: 1.2, not: rrf}
  - {field: summary, needs: count, may: any, score: 1.05}
  - {field: summary, needs: ratio, may: sample verdict, score: 0.6}

# The kind of QC that tags name. The first that fits counts.
kinds:
  - {kind: surrogate, needs: surrogate}
  - {kind: tune, needs: tune}
  - {kind: tune, needs: ion abundance}
  - {kind: blank_spike_duplicate, needs: blank spike duplicate}
  - {kind: blank_spike, needs: blank spike}
  - {kind: matrix_spike_duplicate, needs: spike duplicate}
  - {kind: matrix_spike, needs: matrix spike}
  - {kind: spike, needs: spike}
  - {kind: icv, needs: icv}
  - {kind: ccv, needs: curve|level check}
  - {kind: calibration, needs: curve}
  - {kind: field_blank, needs: field blank}
  - {kind: trip_blank, needs: trip blank}
  - {kind: canister_blank, needs: canister blank}
  - {kind: lab_blank, needs: lab blank}
  - {kind: blank, needs: blank}
  - {kind: duplicate, needs: duplicate}
  - {kind: external_qc, needs: crm}

# The families of kinds that `in` names. `samples` is a table of no kind.
families:
  checks: [ccv, icv, spike, blank_spike, matrix_spike, blank_spike_duplicate, matrix_spike_duplicate,
    surrogate, external_qc, qc]
  repeats: [duplicate, spike, matrix_spike, matrix_spike_duplicate, blank_spike, qc]
  qc: [ccv, icv, spike, blank_spike, matrix_spike, blank_spike_duplicate, matrix_spike_duplicate, surrogate,
    external_qc, qc, duplicate, blank, lab_blank, field_blank, trip_blank, canister_blank, calibration, tune]

# A spare column of a declared layout is ignored, unless its label has one of these tags.
judged: [recovery, deviation, temperature, stored, ph, rsd, r, r2, blank, spike, duplicate, surrogate, collected, moisture]

# The plausible range of each field. A column whose median is outside it has probably been misread.
plausible: {recovery: [3, 1000], rrf: [0, 1000], mean_rrf: [0, 1000], r: [-1, 1], r2: [0, 1], mass: [0, 100000]}

# Between the things that a title lists, as in 空白及平行样.
conjunctions: '[及和与、,，;；+&]|(?<!gc)(?<!lc)(?<!icp)/|\band\b|\s-\s|[(（]含'

# How a remark, a signature or a page's number starts.
remarks: >-
  (?i)^(?:\#\s|//|[*※(（\s—-]*(?:(?:(?:分析|检测|测试|检验|化验|实验|校核|校对|复核|审核|审定|批准|签发|编制|制表|填表|记录|报告|采样|负责)\s*(?:人员?|者|员)|备\s*注|注\s*\d?|说\s*明|签\s*[名字]|(?:本页)?以下空白|计算公式|本页完|报告结束|page\s\d+|end\sof\s\w+|(?:analy[sz]ed|checked|reviewed|approved|prepared)\sby)(?:[\s:：(（)）/，,*—-]|$)|[第共]\s*\d+\s*页|(?:notes?|remarks?|comments?|analyst|operator|reviewer|signature|signed|source|printed|exported|generated)\s*(?:[:：]|$)))

# What a title loses when a run is named after it.
title_trimmings: >-
  (?i)^(?:[续附]*表|table)\s*\d+(?:[-.]\d+)*[\s:：、.]*|^[(（]?[一二三四五六七八九十]+[、)）.．]|^[A-Z](?:\.\d+)+\s|^\d+(?:、|(?:\.\d+)*\.?\s)|(?:绘制|原始)*记录[表单]?$|(?<=结果)(?:统计|汇总|一览)?表$

# In a heading, these units mark an internal standard's or a surrogate's stock solution, and not its level in the vial.
stock_units: (?i)[μµu]g\s*/\s*ml|mg\s*/\s*m?l|[μµu]mol|ppm|(?<![/a-zμµ])[μµum]l

# Figures in these units are of something that no rule uses, such as a rate or a molar mass.
unused_units: (?i)/(?:h|s|min|d|a|cm)$|g/mol$|^(?:c?m|ntu|mv)$

# What may follow an analyte in one label, as in 苯 峰面积.
after_a_name: 峰?面积|响应值|(?:相对)?响应因子|r?rf|保留时间|rt|(?:测定|检测)?(?:浓度|含量|结果)|测定值|area|conc\.?|concentration|amount|results?

# A column that says whether the compound was detected.
detect_flags: {N: ND, "No": ND, 否: ND, Y: null, "Yes": null, 是: null}

# A control range within a sentence or a label, and the words that mark it as a requirement.
control_range: '\d+(?:\.\d+)?\s*[%％]?\s*[~～\-–—至]\s*\d+(?:\.\d+)?\s*[%％]?(?![\d/-])|(?:[≤≦<＜±]|不大于|不超过|小于等于|小于)\s*\d+(?:\.\d+)?\s*[%％]?'
demanding: '(?i)应|须|需|判定|合格|[≤≦<＜±]|shall|must|should|limit'

# What follows a date in a sentence, and the label that the date would have in a form.
dated_verbs: {分析日期: '[^\d采]{0,8}(?:分析|上机|测定)', 采样日期: '\D{0,40}?(?:采样|采集)'}

# What a figure is, where its own cell says so with a letter, as in P=103%.
figure_letters: {p: recovery, 回收: recovery, rc: deviation, rd: deviation, re: deviation, d: deviation}

# The ending that vocqc adds to a sample's id to name a repeat with no id of its own, as in S1-DUP.
# `unnamed_original` is added to a repeat's id to name its sample, where that has no id.
endings: {duplicate: -DUP, matrix_spike: -MS, matrix_spike_duplicate: -MSD}
unnamed_original: " (A)"

# Codes in a run's id, mostly from pinyin, for runs that nothing else gives a type. They are regular
# expressions on lower-case text. The first that fits counts. `after` counts only after a sample's id.
id_codes:
  - {kind: blank_spike, code: "kbjb|jbkb|kb[-_]jb"}
  - {kind: field_blank, code: "qc?x?kb|xckb|qk"}
  - {kind: trip_blank, code: "ys?kb|yk"}
  - {kind: blank, code: "s?y?s?kb|sk"}
  - {kind: matrix_spike, after: jb|j}
  - {kind: duplicate, after: "px|xp|sp|ps|p|-d|平|[′'’]"}
  - {kind: ccv, code: zjd, after: zk}
# Marks that are removed from the id of a known repeat to find its sample, as 平行 is from S1平行.
repeat_marks: '(?i)[\s_(（-]*(?:dup|(?:现场|实验室|室内)?平行样?|px|msd?|(?:基体|基质|样品)?加标样?|jb)\d?[)）]?$|(?<=\d)[_-]?[pd]$'
repeat_ids: '(?i)^(?:px|dup|msd?|jb)|加标'
# The numbers of certified reference materials, such as GBW07405 and GSS-5.
reference_ids: '(?i)^(?:gbw|gsb|gs[sdf]|asa|ess|crm|srm)(?![a-z])'
blank_spike_ids: '(?i)lcs|lfb|^bs|空白|^kb|blank'
# The halves of a pair, as in S1-A and S1-B.
halves: '(?i)[\s_(（-]([ab])[)）]?$'
# A type that only says what was sampled, or that the run is an ordinary sample.
plain_types: '(?i)(?:[水土气泥渣液物]|样品?|soil|water|air|gas|waste|sample|normal|regular|routine)(?:\W.*)?$'
# Compounds that are added to samples and never sought in them.
added_compounds: '(?i)d[-\s]?[\d₀-₉]|氘|溴氟苯|二溴氟甲烷|bromofluoro|替代物|指示物|^氟代?苯|^fluorobenzene|内标|surr|\(ss?\)'
# What a laboratory may put before a QC run's id, as in ZKkb1.
id_prefix: ^zk[-_]?

# The ion that each of BFB's is a percentage of in an evaluation report that does not say so.
tune_references: {base: 95, main: [95, 174], others: {173: 174, 175: 174, 176: 174, 177: 176}, twins: [174, 176],
  isotope: 177, isotope_share: 6.6}

# A method's number, as in 分析方法：HJ 642-2013.
method_number: '(?<![A-Za-z])(?:HJ|GB|SL|DB ?\d\d(?=[ /])|EPA|SW(?:-?846)?(?= ?8\d{3}[A-D]))(?: ?/ ?T)? ?(?:[Mm]ethod )?\d{2,5}(?:\.\d+)?[A-D]?(?: ?[-—–－] ?\d{4})?(?![\dA-Za-z]|-\d)'

# Analytes that are not VOCs. rules/analytes.csv lists the known ones, and `names` matches similar ones.
other_analytes:
  # Under these headings, even naphthalene is not taken for a VOC.
  semivolatiles: 半挥发|多环芳烃|svoc|semi-?volatile|\bpahs?\b|hj ?834
  groups:
    svoc: 半挥发|多环芳烃|svoc|semi-?volatile|\bpahs?\b|hj ?834|农药|多氯联苯|石油烃|pesticide|petroleum
    metal: 金属|\bmetals?\b
    general: 无机|理化|烟气参数|inorganic|physical
  svoc_names: 苯|酚|酯|蒽|芘|烃|phenol|phenyl|anthracene|pyrene|phthalate|tph
  own_groups: (?<!半)挥发性|(?<!s)vocs?|(?<!semi)(?<!semi-)volatile|苯系物|卤代烃
  names: >-
    (?:总|六价|三价)?[砷镉铬铜铅汞镍锌锰钴钒锑铍铊钼硒银钡铁铝锡硼钠]|ph值?|.*(?:氰|氟|硫|氯|碘)化物|氨氮|总[氮磷]|.*酸盐氮?|挥发酚
    |石油[烃类].*|有机质|阳离子交换量|总硬度|耗氧量|.*苯胺|.*酚(?:d\d)?|苯并.*[蒽芘苝菲].*|二苯并.*|茚并.*|[䓛屈蒽菲芘芴苊]|苊烯|荧蒽
    |邻苯二甲酸.*|.*六六六|.*滴滴[涕伊滴]|多氯联苯.*|硝基苯d5|.*联苯(?:d\d+)?|非甲烷总烃|总烃|颗粒物|二氧化[硫氮氯]|氮氧化物|硫化氢|氨|臭气浓度
    |水温|色度?|浑?浊度|[臭嗅]和味|肉眼可见物|溶解氧|电导率|氧化还原电位|溶解性总固体|悬浮物|高锰酸盐指数|.*需氧量|.*菌群|菌落总数|.*余氯|.*游离氯
    |总有机碳|阴离子.*剂|总[αβ]放射性|三卤甲烷|(?:total)?(?:arsenic|cadmium|chromium|copper|lead|mercury|nickel|zinc)
    |hexavalentchromium|as|cd|cr|cu|pb|hg|ni|zn|aniline|.*phenol|.*(?:pyrene|anthracene|fluoranthene|perylene|phthalate)
    |chrysene|phenanthrene|fluorene|acenaphth.*|tph.*|c\d+c\d+.*|cyanide|nmhc|turbidity|conductivity

# What an instrument calls each type of run.
export_types:
  sample: [sample, unknown, unknown sample, 样品, 未知, 未知样品]
  calibration: [cal, calibration, standard, std, std bracket sample, std update sample, std clear sample,
    cal std, calibration standard, 校正, 校准, 标准, 标样]
  ccv: [cc, continuing calibration, chk std, check standard, 连续校正, 连续校准]
  blank: [blank, blank sample, matrix blank, 空白, 基质空白]
  qc: [qc, qc sample, qc std, control, 质控, 控制]
  matrix_spike: [matrix spike, matrix spike dup, spiked, 基质加标]
  tune: [tune check, 调谐检查]
  other: [double blank, response check, solvent, 双空白]
