# Agilent MassHunter Quantitative Analysis: the batch table, with samples down or across.
format: 2
signature:
  - "* Results | *结果 | Compound Method | 化合物方法"
  - Name | Data File | 名称 | 数据文件
  - RT | Area | Resp. | Response | Calc. Conc. | Final Conc. | Sample | 样品 | 响应 | 面积 | 峰面积
tables:
  # A row for each sample and compound.
  - header: Data File | Name | 数据文件 | 名称 @1
    above: 1
    export: true
    needs: [run, compound]
    columns:
      run: Sample | 样品 > Data File | 数据文件 | Name | 名称
      name: Sample | 样品 > Name | 名称
      type: Sample | 样品 > Type | 类型
      level: &level Level | 级别
      analyzed_at: &time Acq. Date-Time | 采集日期时间 | 采集日期-时间 | 采集时间
      dilution: &dilution Dil. | Dilution | 稀释 | 稀释倍数
    across:
      compound: "{role} Method | {role}方法 > Name | 名称"
      area: "{role} Results | {role}结果 > Area | 面积 | 峰面积 | Resp. | Response | 响应 | 响应值"
      rt: "{role} Results | {role}结果 > RT | 保留时间"
      measured: "{role} Results | {role}结果 > Calc. Conc. | 计算浓度 | 计算的浓度 | 计算得到的浓度"
      final: "{role} Results | {role}结果 > Final Conc. | 最终浓度"
      manual: "{role} Results | {role}结果 > MI | 手动积分"
      nominal: "{role} Method | {role} Results | {role}方法 > Exp. Conc. | ISTD Conc. | 预期浓度 | 期望浓度"
      unit: "{role} Method | {role} Results | {role}方法 > Units | Conc. Units | 单位"
      cas: "{role} Method | {role}方法 > CAS | CAS#"
      quantifier: "{role} Method | {role}方法 > MZ | m/z | Product Ion | Transition | Quantifier | 产物离子 | 离子对"
      qualifier_mz: &mz Qualifier* | 定性峰* | 定性离子* | 限定* > MZ | m/z | Product Ion | Transition | 产物离子 | 离子对
      qualifier_area: &area Qualifier ({qualifier_mz})* | 定性峰 ({qualifier_mz})* | Qualifier* | 定性峰* | 定性离子* | 限定* > Area | 面积 | 峰面积 | Resp. | 响应
      qualifier_ratio: &ratio Qualifier ({qualifier_mz})* | 定性峰 ({qualifier_mz})* | Qualifier* | 定性峰* | 定性离子* | 限定* > Ratio | 比值 | 比率
    ignore: [&qualifier "Qualifier* | 定性峰* | 定性离子* | 限定*"]

  # A row for each compound.
  - header: Name | 名称 @1
    above: 1
    export: true
    needs: [run, compound]
    columns:
      compound: Compound Method | 化合物方法 > Name | 名称
      cas: Compound Method | 化合物方法 > CAS | CAS#
      role: Compound Method | 化合物方法 > Type | Compound Type | Cmpd. Type | 类型
      unit: Compound Method | 化合物方法 > Units | Conc. Units | 单位
      quantifier: Compound Method | 化合物方法 > MZ | m/z | Product Ion | Transition | Quantifier | 产物离子 | 离子对
      qualifier_mz: Qualifier* Method > MZ | m/z | Product Ion | Transition @1
    across:
      area: "{run} Results | {run} > Area | 面积 | 峰面积 | Resp. | Response | 响应 | 响应值"
      rt: "{run} Results | {run} > RT | 保留时间"
      measured: "{run} Results | {run} > Calc. Conc. | 计算浓度 | 计算的浓度 | 计算得到的浓度"
      final: "{run} Results | {run} > Final Conc. | 最终浓度"
      manual: "{run} Results | {run} > MI | 手动积分"
      nominal: "{run} Results | {run} > Exp. Conc. | 预期浓度 | 期望浓度"
      qualifier_area: Qualifier* Results > Area | Resp.
      qualifier_ratio: Qualifier* Results > Ratio
    ignore: [*qualifier, Compound Method | 化合物方法 | ISTD Method | ISTD Results]

  # A row for each sample.
  - header: Data File | Name | 数据文件 | 名称 @1
    above: 1
    export: true
    needs: [run, compound]
    columns:
      run: Data File | 数据文件 | Name | 名称
      name: Name | 名称 @1
      type: Type | 类型 @1
      level: *level
      analyzed_at: *time
      dilution: *dilution
    across:
      area: "{compound} Results | {compound}结果 > Area | 面积 | 峰面积 | Resp. | Response | 响应 | 响应值"
      rt: "{compound} Results | {compound}结果 > RT | 保留时间"
      measured: "{compound} Results | {compound}结果 > Calc. Conc. | 计算浓度 | 计算的浓度 | 计算得到的浓度"
      final: "{compound} Results | {compound}结果 > Final Conc. | 最终浓度"
      manual: "{compound} Results | {compound}结果 > MI | 手动积分"
      nominal: "{compound} Method | {compound} Results | {compound}方法 > Exp. Conc. | ISTD Conc. | 预期浓度 | 期望浓度"
      unit: "{compound} Method | {compound} Results | {compound}方法 > Units | Conc. Units | 单位"
      cas: "{compound} Method | {compound}方法 > CAS | CAS#"
      role: "{compound} Method | {compound}方法 > Type | Compound Type | Cmpd. Type | 类型"
      quantifier: "{compound} Method | {compound}方法 > MZ | m/z | Product Ion | Transition | Quantifier | 产物离子 | 离子对"
      qualifier_mz: *mz
      qualifier_area: *area
      qualifier_ratio: *ratio
    ignore: [*qualifier, ISTD Results | ISTD Method | Compound Results | Compound Method]
