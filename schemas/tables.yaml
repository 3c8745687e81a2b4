# The six input tables. The pandera schemas, the template and its help are built from this file.
#
# A table may be `rare`, as a column may, and `unnamed` is the id of a run that a document leaves out.
# A column has:
#   zh          its Chinese header (other spellings of headers are in vocabulary.yaml)
#   type        id, text, word, flag, time, number or concentration
#   required    a row that has any value must have this one
#   unit        the unit that a number is kept in; another unit in the header or cell is converted
#   unit_from   the column that holds a concentration's unit
#   bounds      gt (>), ge (≥), lt (<), le (≤)
#   words       which list under `words` holds its allowed values
#   non_detect  what ND, 未检出, <1.6 and the like mean here: keep, zero or empty; else refused
#   small       never in the thousands, so `1,234` and `1.234` cannot mean 1234
#   percent     a % sign may follow the number and changes nothing
#   yields      an instrument export's value gives way to the laboratory's own table
#   digits      what is kept of the digits shown: the last `place`, or the `figures` too
#   aside       no verdict needs the cell, so one that cannot be read is noted and left empty
#   vague       may be a range or a bound (2~8, <2); words that give no figure are noted and left empty
#   rare        left out of the template, and written by convert only where it is used
#   whole       a count, an m/z or a position in another table
#   nullable    a flag whose empty cell does not mean no
format: 1

tables:
  runs:
    zh: 序列
    help: {en: One row per injection., zh: 每次进样一行。}
    columns:
      run:
        {zh: 进样编号, type: id, required: true, help: {
          en: "A unique id, usually the data file's name.", zh: 唯一编号，通常为数据文件名。}}
      type:
        {zh: 类型, type: word, words: type, yields: true, help: {
          en: "What was injected. If empty, it is inferred from the id.",
          zh: 进样类型。留空时根据进样编号推断。}}
      name:
        {zh: 样品名称, type: text, rare: true, help: {
          en: "The sample's name, used only to infer a missing type or parent.",
          zh: 样品名称，仅用于推断缺失的类型和原样编号。}}
      batch:
        {zh: 批次, type: text, help: {
          en: Leave empty for one batch. Tunes and calibrations need none.,
          zh: 只有一批时可留空。调谐和校准曲线无需填写。}}
      instrument:
        {zh: 仪器, type: text, help: {
          en: Leave empty for one instrument., zh: 只有一台仪器时可留空。}}
      analyzed_at:
        {zh: 分析时间, type: time, help: {
          en: "Date and time of the injection, such as 2025-03-10 14:05.",
          zh: "进样的日期和时间，如 2025-03-10 14:05。"}}
      collected_at:
        {zh: 采样时间, type: time, help: {
          en: "When the sample was taken, for the holding time.",
          zh: 采样的日期和时间，用于判断保存时间。}}
      analyzed_from:
        {zh: 最早分析日期, type: time, rare: true, help: {
          en: "With analyzed_until, the span of days where no one day is known.",
          zh: 只知道分析日期的范围时，填写其第一天。}}
      analyzed_until:
        {zh: 最晚分析日期, type: time, rare: true, help: {
          en: The last day of that span., zh: 分析日期范围的最后一天。}}
      collected_from:
        {zh: 最早采样日期, type: time, rare: true, help: {
          en: "With collected_until, the same for sampling.", zh: 只知道采样日期的范围时，填写其第一天。}}
      collected_until:
        {zh: 最晚采样日期, type: time, rare: true, help: {
          en: The last day of that span., zh: 采样日期范围的最后一天。}}
      extracted_at:
        {zh: 提取时间, type: time, help: {
          en: When the methanol extract or the leachate was made., zh: 制备甲醇提取液或浸出液的日期和时间。}}
      parent:
        {zh: 原样编号, type: id, whole: true, help: {
          en: "The run that a duplicate, matrix spike or rerun repeats.",
          zh: 平行样、基体加标或复测所对应原样的进样编号。}}
      curve:
        {zh: 曲线编号, type: text, help: {
          en: "The curve that a standard belongs to or a run is quantified with. If empty, by time.",
          zh: 校准点所属或定量所用的曲线。留空时按时间确定。}}
      level:
        {zh: 浓度点, type: concentration, bounds: {ge: 0}, yields: true, help: {
          en: "Concentration of a standard or spike, for every target with no nominal of its own.",
          zh: 校准点或加标的浓度，适用于未单独填写配制浓度的目标物。}}
      istd_level:
        {zh: 内标浓度, type: concentration, bounds: {gt: 0}, rare: true, aside: true, help: {
          en: Concentration of every internal standard with no nominal of its own.,
          zh: 内标的浓度，适用于未单独填写配制浓度的内标。}}
      surrogate_level:
        {zh: 替代物加标浓度, type: concentration, bounds: {gt: 0}, rare: true, aside: true, help: {
          en: Concentration of every surrogate with no nominal of its own.,
          zh: 替代物的加标浓度，适用于未单独填写配制浓度的替代物。}}
      mass:
        {zh: 取样量, type: number, unit: g, small: true, bounds: {gt: 0}, help: {
          en: Wet mass of the sample., zh: 样品湿重。}}
      moisture:
        {zh: 含水率, type: number, unit: "%", small: true, bounds: {ge: 0, lt: 100}, help: {
          en: Water as a percentage of the wet mass., zh: 水分占湿重的百分数。}}
      dry_matter:
        {zh: 干物质含量, type: number, unit: "%", small: true, bounds: {gt: 0, le: 100}, rare: true, help: {
          en: "Dry matter as a percentage of the wet mass, in place of moisture.",
          zh: 干物质占湿重的百分数，可代替含水率。}}
      aliquot:
        {zh: 提取液进样体积, type: number, unit: µL, bounds: {gt: 0}, help: {
          en: Methanol extract taken. Fill in for high-level soil runs only.,
          zh: 所取甲醇提取液的体积，仅高含量样品填写。}}
      dilution:
        {zh: 稀释倍数, type: number, bounds: {gt: 0}, yields: true, help: {
          en: "Dilution factor, apart from a canister's pressure ratio. Empty means 1.",
          zh: 稀释倍数，不含采样罐加压稀释。留空为 1。}}
      volume:
        {zh: 进样体积, type: number, unit: mL, bounds: {gt: 0}, help: {
          en: "Gas drawn. Empty means the standard's reference volume.",
          zh: 气体进样体积。留空为标准规定的体积。}}
      pressure_before:
        {zh: 稀释前罐压, type: number, unit: kPa, bounds: {gt: 0}, help: {
          en: Absolute canister pressure before pressurising., zh: 加压稀释前罐内的绝对压力。}}
      pressure_after:
        {zh: 稀释后罐压, type: number, unit: kPa, bounds: {gt: 0}, help: {
          en: Absolute canister pressure after pressurising., zh: 加压稀释后罐内的绝对压力。}}
      ambient_temperature:
        {zh: 环境温度, type: number, unit: °C, bounds: {gt: -273}, help: {
          en: Air temperature., zh: 环境温度。}}
      ambient_pressure:
        {zh: 大气压, type: number, unit: kPa, bounds: {gt: 0}, help: {
          en: Atmospheric pressure., zh: 大气压力。}}
      container:
        {zh: 采样容器, type: word, words: container, help: {
          en: What the gas was collected in. Empty means a canister.,
          zh: 气体的采样容器。留空为采样罐。}}
      storage_temperature:
        {zh: 保存温度, type: number, unit: °C, bounds: {gt: -273}, vague: true, help: {
          en: Temperature at which the sample was kept., zh: 样品的保存温度。}}
      ph:
        {zh: pH, type: number, bounds: {ge: 0, le: 14}, vague: true, help: {
          en: pH of the preserved sample., zh: 加保存剂后样品的 pH 值。}}
      panel:
        {zh: 检测项目组, type: text, rare: true, help: {
          en: Samples of one panel must report the same compounds. Empty means one panel to a batch.,
          zh: 同一检测项目组的样品应报告相同的化合物。留空表示每批为一组。}}
      site:
        {zh: 点位, type: text, aside: true, rare: true, help: {
          en: "Where the sample was taken, shown in reports.", zh: 采样点位，显示在报告中。}}
      depth:
        {zh: 采样深度, type: text, aside: true, rare: true, help: {
          en: "Such as 0–0.5 m, shown in reports.", zh: 如 0–0.5 m，显示在报告中。}}

  results:
    zh: 结果
    help:
      en: One row per run and compound, internal standards and surrogates included.
      zh: 每次进样的每个化合物一行，包括内标和替代物。
    columns:
      run: &run
        {zh: 进样编号, type: id, required: true, help: {
          en: An id from the runs table., zh: 序列表中的进样编号。}}
      compound: &compound
        {zh: 化合物, type: text, required: true, help: {
          en: "Chinese name, English name or CAS number.", zh: 中文名、英文名或 CAS 号。}}
      cas: &cas
        {zh: CAS号, type: text, help: {
          en: Identifies the compound where its name is absent or unknown.,
          zh: 名称缺失或无法识别时，用于确定化合物。}}
      area:
        {zh: 峰面积, type: number, non_detect: zero, help: {
          en: Response of the quantitation ion. Empty or 0 means no peak.,
          zh: 定量离子的响应值。留空或 0 表示无峰。}}
      istd_area:
        {zh: 内标峰面积, type: number, non_detect: empty, rare: true, aside: true, help: {
          en: "Area of the compound's internal standard, where that has no row of its own.",
          zh: 该化合物所用内标的峰面积，用于内标未单独成行的记录。}}
      rt:
        {zh: 保留时间, type: number, unit: min, small: true, non_detect: empty, help: {
          en: Retention time., zh: 保留时间。}}
      nominal:
        {zh: 配制浓度, type: concentration, unit_from: unit, bounds: {ge: 0}, help: {
          en: "The known concentration: calibration level, spike, internal standard or surrogate.",
          zh: 已知浓度：校准点、加标量、内标或替代物的浓度。}}
      measured:
        {zh: 测定浓度, type: concentration, unit_from: unit, non_detect: keep, digits: place, help: {
          en: "The instrument's concentration, before any sample factor.",
          zh: 仪器给出的浓度，未按取样量、稀释倍数等换算。}}
      unit:
        {zh: 浓度单位, type: text, help: {
          en: "Unit of nominal and measured. Empty means the standard's working unit.",
          zh: 配制浓度和测定浓度的单位。留空为标准中校准曲线所用的单位。}}
      result:
        {zh: 报告结果, type: concentration, unit_from: result_unit, non_detect: keep, digits: figures, help: {
          en: "As reported to the client, digits and all. ND for a non-detect.",
          zh: 报告中的结果，位数与报告一致。未检出填 ND。}}
      result_unit:
        {zh: 结果单位, type: text, help: {
          en: "Unit of the result. Empty means the standard's reporting unit.",
          zh: 报告结果的单位。留空为标准规定的单位。}}
      result_general:
        {zh: 常规格式, type: flag, rare: true, help: {
          en: "Written by convert: the result was a General-format number, which hides trailing zeros.",
          zh: 由 convert 写出：报告结果原为常规格式的数字，末尾的 0 可能未显示。}}
      flag:
        {zh: 标记, type: text, rare: true, help: {
          en: "A qualifier. U, < and ND make the number a limit; > and E mean over range.",
          zh: 结果的标记。U、< 和 ND 表示该数值为检出限；> 和 E 表示超出曲线范围。}}
      mdl:
        {zh: 检出限, type: concentration, bounds: {ge: 0}, rare: true, help: {
          en: "This row's own MDL, in the unit of its result.",
          zh: 本行的检出限，单位与报告结果相同。}}
      recovery:
        {zh: 回收率, type: number, unit: "%", non_detect: empty, digits: place, aside: true, help: {
          en: Needed only where there is nothing to compute it from.,
          zh: 仅在没有数据可供计算回收率时填写。}}
      deviation:
        {zh: 相对偏差, type: number, unit: "%", non_detect: empty, digits: place, aside: true, rare: true, help: {
          en: "As stated: a check's or spike's relative error, or a pair's deviation on the duplicate's row.",
          zh: 记录中的数值：校准确认或加标的相对误差，或平行样的相对偏差（填在平行样一行）。}}
      parent_result:
        {zh: 随附原样值, type: concentration, non_detect: zero, digits: place, aside: true, rare: true, help: {
          en: "On a duplicate's or spike's row, its sample's result as the table of QC gives it.",
          zh: 平行样或加标样一行中，质控表所列的原样测定值。}}
      replicates_mean:
        {zh: 重复测定的平均值, type: number, non_detect: empty, digits: place, aside: true, rare: true, help: {
          en: "On the first replicate's row, the mean that the laboratory states for them all, in their unit.",
          zh: 实验室为该组重复测定填报的平均值，填在第一次测定一行，单位与测定值相同。}}
      replicates_s:
        {zh: 重复测定的标准偏差, type: number, non_detect: empty, digits: place, aside: true, rare: true, help: {
          en: "On the first replicate's row, the standard deviation that the laboratory states for them all, in their unit.",
          zh: 实验室为该组重复测定填报的标准偏差，填在第一次测定一行，单位与测定值相同。}}
      replicates_rsd:
        {zh: 重复测定的相对标准偏差, type: number, unit: "%", non_detect: empty, digits: place, aside: true, rare: true, help: {
          en: "On the first replicate's row, the RSD that the laboratory states for them all.",
          zh: 实验室为该组重复测定填报的相对标准偏差，填在第一次测定一行。}}
      replicates_mdl:
        {zh: 重复测定的检出限, type: number, non_detect: empty, digits: place, aside: true, rare: true, help: {
          en: "On the first replicate's row, the MDL that the laboratory states for them all, in their unit.",
          zh: 实验室为该组重复测定填报的检出限，填在第一次测定一行，单位与测定值相同。}}
      rrf:
        {zh: 相对响应因子, type: number, small: true, non_detect: empty, bounds: {ge: 0}, digits: place, rare: true, help: {
          en: "A calibration level's response factor, where there are no areas.",
          zh: 校准点的相对响应因子，无峰面积时填写。}}
      control: &control
        {zh: 控制范围, type: text, aside: true, rare: true, help: {
          en: "The laboratory's own range, such as 70~130, ±20 or ≤25.",
          zh: 实验室自己的控制范围，如 70~130、±20、≤25。}}
      verdict: &verdict
        {zh: 结果评价, type: text, aside: true, rare: true, help: {
          en: "The laboratory's own verdict: pass or fail.", zh: 实验室自己的评价：合格或不合格。}}
      exclude:
        {zh: 剔除, type: flag, help: {
          en: Yes drops this calibration point for this compound.,
          zh: 填“是”表示该化合物的曲线不使用此校准点。}}
      manual:
        {zh: 手动积分, type: flag, aside: true, help: {
          en: Yes if the peak was integrated manually., zh: 手动积分的峰填“是”。}}
      note:
        {zh: 备注, type: text, aside: true, help: {en: Free text., zh: 任意文字。}}

  tune:
    zh: 调谐
    unnamed: BFB
    help:
      en: The BFB spectrum of each tune run, whole or just its key ions.
      zh: 每次调谐的 BFB 质谱图，可为全谱或仅关键离子。
    columns:
      run: *run
      mz: &mz
        {zh: 质荷比, type: number, whole: true, required: true, bounds: {ge: 1, le: 10000}, help: {
          en: "m/z, rounded to a whole number when read.", zh: 质荷比，读取时修约为整数。}}
      abundance: &abundance
        {zh: 丰度, type: number, bounds: {ge: 0}, non_detect: zero, percent: true, help: {
          en: "Counts, or a percentage of the tallest ion.", zh: 绝对丰度，或相对于基峰的百分数。}}
      relative_to:
        {zh: 参比离子, type: number, whole: true, bounds: {ge: 1, le: 10000}, rare: true, help: {
          en: "In an evaluation report, the m/z that this abundance is a percentage of.",
          zh: 调谐评价报告中，该丰度所相对的离子的质荷比。}}
      verdict: *verdict

  ions:
    zh: 离子
    help:
      en: Optional. Quantitation and qualifier ions of each peak, in standards and samples.
      zh: 选填。校准点和样品中各色谱峰的定量离子和辅助离子。
    columns:
      run: *run
      compound: *compound
      cas: *cas
      mz: *mz
      abundance: *abundance

  compounds:
    zh: 化合物
    help:
      en: "Optional. The laboratory's method settings; each overrides the standard's own table."
      zh: 选填。实验室的方法设置，所填内容优先于标准中的表格。
    columns:
      compound: *compound
      cas: *cas
      role:
        {zh: 化合物类别, type: word, words: role, yields: true, help: {
          en: "Target, internal standard, surrogate, or other (not judged).",
          zh: 目标物、内标、替代物，或其他（不评价）。}}
      istd:
        {zh: 内标, type: text, whole: true, yields: true, help: {
          en: "The internal standard it is quantified with; none for an external standard.",
          zh: 定量所用的内标；外标法填“无”。}}
      fit:
        {zh: 拟合方式, type: word, words: fit, help: {
          en: The calibration that the laboratory used., zh: 实验室所用的校准方式。}}
      weight:
        {zh: 权重, type: word, words: weight, help: {
          en: Weighting of a regression., zh: 回归所用的权重。}}
      origin:
        {zh: 过原点, type: flag, nullable: true, rare: true, help: {
          en: Yes forces the fit through zero., zh: 填“是”表示曲线强制过原点。}}
      mdl:
        {zh: 检出限, type: concentration, unit_from: unit, bounds: {ge: 0}, help: {
          en: "The laboratory's own MDL. Leave empty to use the standard's.",
          zh: 本实验室的方法检出限。留空则采用标准中的检出限。}}
      loq:
        {zh: 测定下限, type: concentration, unit_from: unit, bounds: {ge: 0}, rare: true, help: {
          en: "The laboratory's own limit of quantitation.", zh: 本实验室的测定下限。}}
      limit:
        {zh: 标准限值, type: concentration, unit_from: unit, bounds: {ge: 0}, help: {
          en: The regulatory limit that results are compared with., zh: 结果所对照的环境标准限值。}}
      unit:
        {zh: 单位, type: text, help: {
          en: "Unit of the limits. Empty means the standard's reporting unit.",
          zh: 检出限和标准限值的单位。留空为标准规定的结果单位。}}

  curves:
    zh: 曲线
    unnamed: CAL
    rare: true
    help:
      en: Optional. One row per curve and compound, as the laboratory summarised it.
      zh: 选填。实验室汇总的校准曲线，每条曲线的每个化合物一行。
    columns:
      curve:
        {zh: 曲线编号, type: text, help: {
          en: Leave empty for one curve., zh: 只有一条曲线时可留空。}}
      compound: *compound
      cas: *cas
      fit:
        {zh: 拟合方式, type: word, words: fit, aside: true, help: {
          en: The calibration that the laboratory used., zh: 实验室所用的校准方式。}}
      levels:
        {zh: 浓度点数, type: number, whole: true, bounds: {ge: 0, le: 1000}, aside: true, help: {
          en: How many levels the curve has., zh: 曲线的浓度点个数。}}
      lowest:
        {zh: 最低点浓度, type: concentration, unit_from: unit, bounds: {ge: 0}, aside: true, help: {
          en: The lowest level., zh: 曲线最低点的浓度。}}
      highest:
        {zh: 最高点浓度, type: concentration, unit_from: unit, bounds: {ge: 0}, aside: true, help: {
          en: The highest level., zh: 曲线最高点的浓度。}}
      unit:
        {zh: 浓度单位, type: text, help: {
          en: "Unit of the levels. Empty means the standard's working unit.",
          zh: 浓度点的单位。留空为标准中校准曲线所用的单位。}}
      rrf:
        {zh: 平均相对响应因子, type: number, small: true, bounds: {ge: 0}, digits: place, aside: true, help: {
          en: The mean response factor., zh: 各浓度点相对响应因子的平均值。}}
      rsd:
        {zh: 相对标准偏差, type: number, unit: "%", small: true, bounds: {ge: 0}, digits: place, aside: true, help: {
          en: RSD of the response factors., zh: 相对响应因子的相对标准偏差。}}
      rse:
        {zh: 相对标准误差, type: number, unit: "%", small: true, bounds: {ge: 0}, digits: place, aside: true, help: {
          en: Relative standard error of the fit., zh: 曲线的相对标准误差。}}
      r:
        {zh: 相关系数, type: number, small: true, bounds: {ge: -1, le: 1}, digits: place, aside: true, help: {
          en: Correlation coefficient., zh: 相关系数 r。}}
      r2:
        {zh: 决定系数, type: number, small: true, bounds: {le: 1}, digits: place, aside: true, help: {
          en: "Coefficient of determination, r².", zh: 决定系数 r²。}}
      control: *control
      verdict: *verdict

# Each allowed value and its spellings; the first is its Chinese name. Case, spaces, hyphens,
# underscores, dots and brackets do not matter, nor does a closing 样 or 样品.
words:
  type:
    tune: [仪器性能检查, 调谐, BFB, BFB调谐, 调谐检查, tuning, tune check, BFB tune]
    calibration:
      [校准曲线, 校准, 校准点, 校准系列, 初始校准, 标准曲线, 标准系列, 标准点, 标准, 标曲, 曲线, 曲线点,
       工作曲线, CAL, ICAL, calib, STD, standard, calibration standard, cal std, calibrator,
       initial calibration]
    ccv:
      [连续校准, 校准确认, 校准核查, 校准验证, 曲线校核, 曲线核查, 中间点, 中间浓度点, 曲线中间点,
       中间点校核, 连续校准/校准确认, CC, CCC, CCAL, calibration check, check standard,
       continuing calibration, calibration verification, continuing calibration verification]
    icv:
      [初始校准验证, 初始校准确认, 第二来源标准, 第二来源核查, SCV, second source, second source check,
       initial calibration verification]
    lab_blank:
      [实验室空白, 方法空白, 试剂空白, 实验室试剂空白, 实验空白, 室内空白, 系统空白, 仪器空白, 提取空白,
       MB, LB, LRB, method blank, laboratory blank, reagent blank, laboratory reagent blank,
       instrument blank, system blank]
    field_blank: [全程序空白, 现场空白, 全程空白, 现场试剂空白, 全程序空白/现场空白, FB, FRB, field reagent blank]
    equipment_blank:
      [设备空白, 采样设备空白, 器具空白, 淋洗空白, 设备淋洗空白, 淋洗样, EB, rinsate, rinsate blank,
       equipment rinsate blank]
    trip_blank: [运输空白, TB, travel blank, transport blank]
    canister_blank:
      [罐清洗空白, 容器空白, 清洗空白, 罐空白, 采样罐空白, 气袋空白, 罐清洗空白/容器空白, container blank,
       can blank]
    canister_check: [罐惰性检查, 惰性检查, 采样罐惰性检查, 罐惰性, inertness check, canister inertness check]
    blank_spike:
      [空白加标, 实验室空白加标, 实验室加标空白, 加标空白, 实验室控制样, LCS, LFB, BS,
       spiked blank, laboratory control sample, lab control sample, laboratory fortified blank]
    blank_spike_duplicate:
      [空白加标平行, 实验室控制样平行, LCSD, LFBD, BSD, LCS dup, LCS duplicate, blank spike dup,
       laboratory control sample duplicate]
    sample: [样品, 试样, 实际样品, 环境样品, 未知样, 普通样, SMP, SAMP, field sample, unknown]
    duplicate:
      [平行样, 实验室平行, 室内平行, 样品平行, 平行双样, DUP, replicate, lab duplicate,
       laboratory duplicate, sample duplicate, matrix dup]
    field_duplicate: [现场平行, 现场密码平行, 现场平行双样, 采样平行, FD, field dup, field replicate]
    matrix_spike:
      [基体加标, 基质加标, 样品加标, 加标样, MS, LFM, spiked sample]
    matrix_spike_duplicate: [基体加标平行, 基质加标平行, 样品加标平行, 加标平行, MSD, LFMD, matrix spike dup]
    rerun: [复测, 重测, 复检, 重新分析, reanalysis, reinjection, retest]
    precision: [精密度, 精密度测试]
    mdl: [检出限, 方法检出限, 检出限测试]
    external_qc: [外部质控样, 外部质量控制样, 有证标准物质, QCS, CRM]
    summary: [汇总, 统计]
    other: [其他, 其它, 清洗, 冲洗, 洗针, rinse, wash, flush, solvent]
  # Types that name only a family, such as blank. The run's id may then show which kind it is.
  vague_type:
    blank: [空白, BLK, double blank, matrix blank]
    qc: [质控样, 质量控制, quality control, control, spike, spiked, 加标回收]
    # A 样品类型 column often gives the medium, even for a blank. These words are treated as an empty cell.
    sampled_medium:
      [土壤, 土, 沉积物, 底泥, 底质, 固体废物, 固废, 水, 水质, 地下水, 地表水, 饮用水, 废水, 污水, 海水, 空气,
       环境空气, 气体, 废气, 有组织废气, 无组织废气, soil, sediment, water, groundwater, surface water,
       wastewater, air, ambient air, gas]
  container:
    canister: [采样罐, 罐, 苏玛罐, 苏码罐, 不锈钢罐, 真空罐, can, summa, summa canister]
    bag: [气袋, 袋, 采样袋, 采气袋, tedlar, tedlar bag, gas bag]
  role:
    target: [目标物, 目标, 目标化合物, 待测物, analyte, target compound]
    istd: [内标, 内标物, 内标化合物, IS, internal standard]
    surrogate: [替代物, 替代, 替代标, 回收率指示物, surr, SS, SMC, system monitoring compound]
    other: [其他, 其它, 不评价, ignore]
  fit:
    average:
      [平均相对响应因子, 平均响应因子, 平均, 平均RRF, 相对响应因子, 响应因子, avg, mean, RRF, RF, average RRF,
       average RF, avg RF, avg RRF, mean RRF, mean RF, average response factor,
       average of response factors]
    linear: [线性, 直线, 一次, 线性回归, 线性拟合, 最小二乘法, lin, linear regression]
    quadratic: [二次, 二次曲线, 二次拟合, 二次回归, 非线性, quad, quadratic regression]
  weight:
    none: [无, 不加权, 等权, "no", equal, unweighted, "1"]
    1/x: [1/x, 1/c, inverse]
    1/x2: [1/x², 1/x^2, 1/x**2, 1/(x*x), 1/xx, 1/c2, 1/c^2, inverse square]
  flag:
    "yes": [是, "y", "true", t, "1", x, √, ✓, ✔, 有, m, manual, 手动, 手动积分, 剔除, exclude, excluded]
    "no": [否, "n", "false", f, "0", 无, 不, 保留, auto, 自动]
  verdict:
    pass: [合格, 符合, 通过, 符合要求, 满足, 满足要求, 达标, 满意, 受控, 是, √, ✓, ✔, passed, passes, ok, p,
      "yes", "y", "true", acceptable, in control]
    fail: [不合格, 不符合, 不通过, 未通过, 不符合要求, 不满足, 不满足要求, 不达标, 不满意, 失控, 否, ×, ✗, ✘,
      failed, fails, f, "no", "n", "false", ng, out, unacceptable, out of control]
  external:
    none: [无, 外标, 外标法, external, external standard, ESTD]

# Types that count as another type, except in a rule that names them.
special_types: {equipment_blank: field_blank, field_duplicate: duplicate}

# What a run's id or name tells about its type, where no table gives one. The first match counts.
# Patterns are regular expressions on lower-case text. `word` may stand anywhere as a word of its
# own; `alone` only with nothing but numbers and `neutral` words beside it, since TB-3 is a trip
# blank and TB Road 3 is a place; `text` matches anywhere.
telling_names:
  neutral: "vocs?|qc|pp[bmt]v?|[nuμm]g|m?l|kg|n?mol|lvl?|level|low|mid|high|pt|[a-z]"
  types:
    - {type: tune, word: bfb, alone: tune|tuning|tunecheck, text: 调谐}
    - {type: blank_spike_duplicate, word: "lcs[ _-]?d(?:up)?|lfbd", text: "空白.*加标.*平行"}
    - {type: blank_spike, word: "lcs|lfb|(?:blank|blk)[ _-]?(?:spike|spk)", text: "空白.*加标|加标空白"}
    - {type: trip_blank, word: "trip[ _-]?(?:blank|blk)|tblk", alone: tb, text: 运输空白}
    - type: equipment_blank
      word: "(?:equip(?:ment)?|rinsate)[ _-]?(?:blank|blk)|rinsate|sbkb"
      alone: eb
      text: "(?:设备|器具|淋洗)空白"
    - {type: field_blank, word: "field[ _-]?(?:blank|blk)|frb|fblk", alone: fb, text: "全程序?空白|现场空白"}
    - {type: canister_blank, word: "can(?:ister)?[ _-]?(?:blank|blk)", text: 罐空白|清洗空白|容器空白|袋空白}
    - type: lab_blank
      word: "(?:lab|method|reagent)[ _-]?(?:blank|blk)|lrb"
      alone: mb|lb
      text: 实验室空白|方法空白|试剂空白
    - {type: other, alone: rinse|wash|flush|solvent|primer|bake, text: "(?:^|\\P{Han})(?:清洗|冲洗|洗针|老化)(?:$|\\P{Han})"}
    - {type: blank, word: "[a-z]{0,6}blk", alone: blank, text: "空白(?:$|\\P{Han}|样)|\\bblank[\\d _-]*$"}
    - {type: canister_check, word: inertness, text: 惰性检查}
    - {type: icv, word: icv, text: "初始校准(?:验证|确认)|第二来源"}
    - {type: ccv, word: ccv|ccal, alone: calcheck, text: 连续校准|校准确认|校准核查|曲线校核|曲线核查|曲线中间点}
    - type: calibration
      word: ical
      alone: cal|std|calib|calstd|standard|calibration
      text: "校准曲线|标准曲线|校准点|标准点|曲线点|标准系列|(?:^|\\P{Han})(?:标曲|校准|曲线)(?:$|\\P{Han})"
    - type: matrix_spike_duplicate
      word: "matrix[ _-]?spike[ _-]?dup(?:licate)?|lfmd"
      text: "加标.?平行|^msd\\d?$|(?:\\d[ _(-]*|[^c _(-][ _(-]+)msd\\d?\\)?$"
    - type: matrix_spike
      word: "matrix[ _-]?spike|lfm"
      text: "加标|^ms\\d?$|(?:\\d[ _(-]*|[^c _(-][ _(-]+)ms\\d?\\)?$"
    - {type: rerun, word: "re-?run|retest|reanalysis", text: 复测|重测}
    - type: field_duplicate
      word: "field[ _-]?dup(?:licate)?s?|xcpx"
      text: "现场(?:密码)?平行|\\d[ _(-]*(?:fd|xp)\\d?\\)?$"
    - {type: duplicate, word: dup|duplicate, text: "平行(?:$|\\P{Han}|样|双样)"}
    - {type: mdl, alone: mdl, text: 检出限}
    - {type: precision, alone: precision, text: 精密度}
    - {type: external_qc, text: 外部质控}
  # What is taken off the end of a name such as S1-DUP to find its parent.
  suffix: "(?:field[ _-]?)?dup(?:licate)?|fd|xp|xcpx|msd?|re-?run|retest|re|r|d|p|px|(?:现场|实验室)?平行样?|(?:基体|基质|样品)?加标(?:平行)?样?|复测|重测"
