# Shimadzu GCMSsolution and LabSolutions: ASCII output.
format: 2
signature: ["[Header] | [MS Quantitative Results] | [MS定量结果] | ID# | ID号"]
tables:
  # A block for each run.
  - title: "[MS Quantitative Results] | [MS定量结果]"
    header: ID# | ID号
    until: "[*]"
    export: true
    needs: [compound]
    cells:
      run: Data File Name | 数据文件名
      name: Sample Name | 样品名称 | 样品名
      type: Sample Type | 样品类型
      # Output Date is the day of the export, not of the injection.
      analyzed_at: Analyzed | Acquired | Acquisition Date | 分析日期 | 分析时间
      dilution: Dilution Factor | 稀释因子
      count: "# of IDs"
    columns:
      serial: ID# | ID号
      compound: Name | 名称 | 化合物名称
      role: Type | 类型
      istd_group: ISTD Group#
      quantifier: Mass | m/z
      rt: &rt Ret. Time | 保留时间
      area: &area Area | 面积 | 峰面积
      final: &amount Conc. | 浓度
      manual: Mode | 模式
      unit: &unit Unit | Conc. Unit | 单位
    across:
      qualifier_mz: Ref.Ion* m/z
      qualifier_area: Ref.Ion1 Area | Ref.Ion2 Area | Ref.Ion3 Area | Ref.Ion4 Area | Ref.Ion5 Area
      qualifier_ratio: Ref.Ion1 Ratio | Ref.Ion2 Ratio | Ref.Ion3 Ratio | Ref.Ion4 Ratio | Ref.Ion5 Ratio
    values:
      manual: {Manual*: "yes", 手动*: "yes"}

  # A block for each compound.
  - header: Data Filename | Data File Name | 数据文件名
    until: ID# | ID号 | [*]
    export: true
    needs: [run, compound, area]
    cells: {compound: Name | 名称 | 化合物名称}
    columns:
      run: Data Filename | Data File Name | 数据文件名
      name: Sample Name | 样品名称 | 样品名
      type: Sample Type | 样品类型
      analyzed_at: Date Acquired | Acquired | 分析日期
      dilution: Dilution Factor | Dil. Factor | 稀释因子
      rt: *rt
      area: *area
      final: *amount
      nominal: Std. Conc. | 标准浓度
      unit: *unit
    drop: {run: [Average, "%RSD", Maximum, Minimum, Std. Dev.]}
    values:
      nominal: {--*: null, 0: null}
