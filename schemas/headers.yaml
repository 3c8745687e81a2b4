# How laboratories spell sheet names and headers. Letter case, spaces, full-width forms and
# _ - . # * : are ignored, and so is a unit after a header.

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

# Skipped without a note: the template's help.
help_sheets: [about, 说明]

# Two of these for one column in one table are refused.
columns:
  run: [run, run id, injection id, 进样编号, 进样号, 進樣編號]
  type: [type, run type, sample type, injection type, 类型, 样品类型, 进样类型, 類型, 樣品類型]
  batch: [batch, batch id, batch no, batch number, 批次, 批次号, 批次编号, 分析批次]
  instrument: [instrument, instrument id, 仪器, 仪器编号, 儀器]
  analyzed_at: [analyzed at, analysed at, 分析时间, 分析日期时间, 分析時間]
  collected_at: [collected at, sampled at, 采样时间, 采样日期时间, 採樣時間]
  extracted_at: [extracted at, 提取时间, 萃取时间]
  parent: [parent, parent run, parent id, parent sample, original sample, 原样编号, 原样, 原样品编号, 母样编号]
  curve: [curve, curve id, calibration id, 曲线编号, 校准曲线编号, 标准曲线编号]
  level: [level, 浓度点, 校准浓度点]
  level_unit: [level unit, 浓度点单位]
  mass: [mass, sample mass, wet mass, sample weight, wet weight, 取样量, 称样量, 样品量, 样品质量, 样品重量,
    取样质量, 湿重, 取樣量]
  moisture: [moisture, moisture content, water content, percent moisture, 含水率, 含水量, 水分, 水分含量]
  aliquot: [aliquot, extract volume injected, 提取液进样体积, 提取液体积, 甲醇提取液体积]
  dilution: [dilution, dilution factor, 稀释倍数, 稀释因子, 稀释系数, 稀釋倍數]
  volume: [volume, 进样体积]
  pressure_before: [pressure before, pressure before dilution, initial pressure, 稀释前罐压, 稀释前压力, 加压前罐压]
  pressure_after: [pressure after, pressure after dilution, final pressure, 稀释后罐压, 稀释后压力, 加压后罐压]
  ambient_temperature: [ambient temperature, ambient temp, air temperature, 环境温度, 气温, 采样温度]
  ambient_pressure: [ambient pressure, atmospheric pressure, barometric pressure, 大气压, 大气压力, 气压, 环境气压]
  container: [container, container type, 采样容器, 容器, 容器类型]
  storage_temperature: [storage temperature, storage temp, 保存温度, 储存温度, 贮存温度]
  ph: [ph, ph value, pH值]
  compound: [compound, compound name, 化合物, 化合物名称, 化合物名稱]
  cas: [cas, cas no, cas number, cas rn, cas号, cas编号, cas号码, cas登记号, cas登录号]
  area: [area, peak area, 峰面积, 峰面積, 定量离子峰面积]
  rt: [rt, retention time, ret time, 保留时间, 保留時間]
  nominal: [nominal, nominal concentration, nominal conc, 配制浓度, 加标浓度, 配置浓度]
  measured: [measured, measured concentration, measured conc, 测定浓度, 仪器读数]
  unit: [unit, concentration unit, conc unit, conc units, 浓度单位]
  result: [result, reported result, 报告结果, 报出结果, 報告結果]
  result_unit: [result unit, result units, reporting unit, reported unit, 结果单位, 报告单位, 报告结果单位]
  result_general: [result general, 常规格式]
  recovery: [recovery, percent recovery, "% recovery", "% rec", 回收率]
  exclude: [exclude, excluded, 剔除, 是否剔除]
  manual: [manual, manual integration, manually integrated, 手动积分, 是否手动积分, 手工积分]
  mz: [mz, m/z, m/e, 质荷比, 質荷比]
  abundance: [abundance, 丰度, 豐度]
  role: [role, compound type, analyte type, 角色, 化合物类型, 化合物类别, 组分类型]
  istd: [istd, internal standard, 内标, 内标物, 定量内标, 对应内标]
  fit: [fit, curve fit, curve type, 拟合方式, 拟合类型, 曲线类型, 校准方式]
  weight: [weight, weighting, 权重, 加权, 加权方式]
  mdl: [mdl, method detection limit, 检出限, 方法检出限, 檢出限]
  limit: [limit, regulatory limit, 标准限值, 限值]

# Taken where the table has none of the above, the earliest first; the rest are listed as ignored.
fallbacks:
  run: [data file, data file name, 数据文件, 数据文件名, run name, injection, file name, file, 文件名,
    lab sample id, lab id, 实验室编号, 分析编号, 样品编号, 樣品編號, sample id, sample no, sample number,
    sample code, 样品号, 样品编码, 样号, 试样编号, sample name, 样品名称, 样品名, sample, 样品]
  name: [name, sample name, 样品名称, 样品名, 样品编号, sample id, sample, 样品]
  type: [qc type, 质控类型, 样品类别, 样品性质]
  batch: [analytical batch, analysis batch, 批号, 分析批]
  instrument: [instrument name, 仪器名称, 分析仪器, 仪器型号, 设备编号]
  analyzed_at: [acq date-time, analysis date time, run date time, 分析日期及时间, 分析日期和时间,
    进样日期时间, 进样时间, analysis time, injection time,
    acquisition time, acquired, analyzed, analysed, 测定时间, 检测时间, 测试时间, 上机时间, analysis date,
    date analyzed, date analysed, run date, 分析日期, 进样日期, 测定日期, 检测日期]
  collected_at: [collection time, sampling time, collected, sampled, 取样时间, collection date,
    sampling date, date collected, date sampled, collect date, 采样日期及时间, 采样日期和时间,
    采样日期, 取样日期]
  extracted_at: [extraction time, extracted, extraction date, date extracted, 提取日期, 萃取日期, 前处理时间]
  parent: [duplicate of, 对应样品, 对应原样]
  curve: [曲线, 曲线号]
  level: [calibration level, cal level, spike level, 浓度水平, 加标水平]
  mass: [试样量, 试样质量, 称样质量, 称取量, 样品湿重, 样品取样量, 鲜重]
  moisture: ["% moisture", "% water", 样品含水率, 土壤含水率, 样品含水量, 土壤含水量]
  dilution: [df, dil, multiplier, 稀释比]
  volume: [sample volume, 进样量, 取样体积]
  compound: [analyte, analyte name, component, component name, 目标化合物, 目标物, 目标物名称, 组分,
    组分名称, 分析物, 待测物, 物质名称, 中文名称, 中文名, 检测项目, 分析项目, 监测项目, 测定项目, 测试项目,
    parameter, substance, chemical name, english name, 英文名称, 英文名, 污染物, 污染物项目, 项目]
  area: [response, resp, 响应值, 响应, 面积]
  rt: [tr, 出峰时间]
  nominal: [expected concentration, exp conc, true value, spike added, amount spiked, spiked amount,
    spike concentration, 理论浓度, 标准浓度, 标称浓度, 已知浓度, 理论值, 加标量]
  measured: [calc conc, calculated concentration, instrument reading, 计算浓度, 实测浓度, 仪器浓度,
    上机浓度, 测得浓度, 测量浓度, 测定值]
  # Measured beside an area or a result; otherwise the result.
  concentration: [concentration, conc, 浓度]
  unit: [units, 单位, 计量单位, 單位]
  result: [final result, reported, reported value, 报告值, 报出值, 最终结果, 检测结果, 测定结果, 分析结果,
    监测结果, 样品结果, results, 结果, 样品浓度, 样品含量, 含量]
  recovery: [rec, 加标回收率, 替代物回收率]
  manual: [mi]
  note: [note, notes, 备注, remark, remarks, comment, comments, 備註]
  mz: [mass to charge, 质量数]
  abundance: [raw abundance, raw abn, abund, intensity, abs int, abs intensity,
    absolute intensity, 绝对强度, 绝对丰度, 离子丰度, 强度, relative abundance,
    rel abundance, rel abn, rel abund, rel int, rel intensity, relative intensity, 相对丰度, 相对强度]
  mdl: [detection limit, dl, lod, 检测限, 最低检出限]
  limit: [screening value, 筛选值, 评价标准, 排放限值]

# Words that are too vague, or mean something else, outside the table named here.
within:
  runs:
    run: [id, 编号, name, 名称]
    name: [名称]
    type: [类别]
    level: [nominal, 配制浓度, 加标浓度, 标准浓度, concentration, conc, 浓度]
    level_unit: [unit, 浓度单位]
    mass: [weight, 质量, 重量]
  results:
    compound: [name, 名称]
  tune:
    mz: [mass, target mass, ion, 离子, 质量]
    abundance: [response, 响应值, 响应, counts]
  ions:
    mz: [mass, ion, 离子]
    abundance: [area, 峰面积, response, 响应值]
  compounds:
    compound: [name, 名称]
    role: [type, 类型, 类别]
    istd: [is]

# Headers of a matrix that are neither a run nor a compound.
labels: [序号, 编号, "no", "#", 序, number, index, item, id, 分子量, 分子式, formula, mw, molar mass,
  定量离子, 定性离子, 辅助离子, quant ion, 测定下限, 定量限, loq, rl, 方法, 检测方法, 分析方法, method,
  点位, 采样点位, 采样地点, location, site, 深度, 采样深度, depth, 经度, 纬度, 瓶号, 位置, vial, 分析人,
  analyst, operator, 结论, 评价, 是否合格]

# Rows or columns of statistics, which are not runs.
summaries: [合计, 总计, 小计, 平均, 平均值, 均值, 最大值, 最小值, 标准偏差, 相对标准偏差, 相对偏差, total,
  totals, sum, mean, average, avg, max, min, maximum, minimum, sd, stdev, rsd, "%rsd", "rsd%", rpd, count]
