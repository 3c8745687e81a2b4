# Ways to word each part of a record. A layout picks one of each.
titles:
  sample: [土壤检测结果, 检测结果表, 土壤挥发性有机物分析结果, 样品测定结果汇总]
  lab_blank: [实验室空白, 实验室空白测定结果, 方法空白质控结果]
  duplicate: [平行样, 平行样测定结果, 实验室平行双样质控结果, 精密度控制（平行样）]
  blank_spike: [空白加标, 空白加标回收率, 实验室控制样品, 加标样质控结果]
  ccv: [连续校准, 曲线中间点核查, 校准曲线校核结果, 校准确认记录]
  surrogate: [替代物回收率, 替代物加标回收结果, 替代物回收率控制结果]
  calibration: [校准曲线, 标准曲线汇总, 工作曲线记录]
labels:
  run: [样品编号, 实验室编号, 样品编码]
  compound: [检测项目, 化合物, 分析指标, 目标物, 化合物名称, 监测项目]
  site: [点位名称, 采样点位, 点位]
  collected_at: [采样日期, 采样时间]
  unit: [单位, 计量单位]
  result: [检测结果, 测定结果, 结果, 含量]
  original: [原样结果, 检测值A, 测定值1]
  repeat: [平行样结果, 检测值B, 测定值2]
  nominal: [加标量, 理论浓度, 加入量, 标准值]
  measured: [测定值, 测定浓度, 实测值, 检测结果]
  deviation: [相对偏差, 相对误差, 偏差]
  recovery: [回收率, 加标回收率]
  r: [相关系数, 相关系数r, r]
  mdl: [检出限, 方法检出限]
  limit: [执行标准限值, 第一类用地筛选值, 标准限值, GB 36600 筛选值]
  control: [控制范围, 控制要求, 质控要求, 允许范围]
  verdict: [结果评价, 是否合格, 符合性, 结论]
units: ["{label}({unit})", "{label}（{unit}）", "{label}\n({unit})", "{label}/（{unit}）"]
passed: [合格, 符合]
non_detect: [ND, 未检出, N.D.]
remarks:
  - 注：“ND”表示未检出。
  - 备注：本报告只对来样负责。
  - 以下空白
  - 分析人：        校核人：        审核人：
  - 编制：    审核：    签发：
other_analytes: {砷: "12.3", 六价铬: ND, "苯并[a]芘": ND}
