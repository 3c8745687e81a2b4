# The settings of a rule set. Each has a `unit` or `choices`, and perhaps a `default`. A setting with `media` is
# part of the formula for results in those media. `required` lists the media that must give it.
settings:
  duplicate_formula:
    name: {en: Formula for duplicates, zh: 相对偏差的算法}
    choices:
      relative_deviation: {en: "|A−B|/(A+B)", zh: "|A−B|/(A+B)"}
      rpd: {en: "RPD, 2|A−B|/(A+B)", zh: "RPD，2|A−B|/(A+B)"}
    default: relative_deviation
    help:
      en: The default is formula 8 of HJ 166-2026.
      zh: 默认采用 HJ 166-2026 的公式（8）。
  pair_result:
    name: {en: Result of a sample with a duplicate, zh: 有平行样的样品的报告结果}
    choices:
      own: {en: its own, zh: 该样品本身的测定值}
      mean: {en: its own or the pair's mean, zh: 本身的测定值或平行双样的平均值}
    default: own
    help:
      en: Where the mean is reported, the pair's deviation is computed from the two recomputed results.
      zh: 报告平均值时，平行样的相对偏差按两次测定的复算值计算。
  reference_window:
    name: {en: Life of a reference check, zh: 连续校准作为内标参照的时限}
    unit: h
    default: 24 h
    help:
      en: How long a calibration check is the reference for the samples' internal standards.
      zh: 连续校准之后多长时间内，样品的内标与它比较。
  working_day:
    name: {en: Length of a day's sequence, zh: 一个分析日的时长}
    unit: h
    default: 24 h
    help:
      en: >-
        A pause that is longer than this starts a new sitting. QC that is older than this, and older
        than the sample itself, does not serve the sample.
      zh: 停机超过此时长后的进样属于新的分析时段。早于样品分析超过此时长、且早于采样的质控样，不用于该样品。
  late_qc:
    name: {en: Latest QC after a batch, zh: 质控样晚于样品的时限}
    unit: d
    default: 7 d
    help:
      en: A check, blank or spike that was run later than this after its batch's last sample serves none of them.
      zh: 在该批最后一个样品之后超过此时长才进样的连续校准、空白或加标样，不用于该批样品。
  compound_list:
    name: {en: Choice of compounds, zh: 化合物的选择}
    choices:
      closed: {en: as the standard lists them, zh: 按标准所列}
      open: {en: the laboratory's, zh: 由实验室自选}
    default: closed
    help:
      en: Where the laboratory chooses, it may add targets and leave out surrogates with no warning.
      zh: 由实验室自选时，增加目标物或不使用所列的某种替代物，均不给出警告。
  lowest_limit:
    name: {en: Lowest limit, zh: 未检出的界限}
    choices: {mdl: {en: the MDL, zh: 检出限}, loq: {en: the LOQ, zh: 测定下限}}
    default: mdl
    help:
      en: >-
        A standard with no MDLs has the LOQ stand in for one. The LOQ is then the one given, else the
        lowest standard, and never a multiple of an MDL.
      zh: 不规定检出限的标准以测定下限代替检出限。此时测定下限取所给的值，没有时取曲线最低点，不按检出限的倍数计算。
  identity_reference:
    name: {en: Reference for identification, zh: 定性的参照}
    choices:
      curve_mean: {en: the mean of its levels, zh: 各浓度点的平均值}
      middle_level: {en: the middle level, zh: 中间点}
    default: curve_mean
    help:
      en: What a peak's relative retention time and ion ratios are compared with in its curve.
      zh: 样品的相对保留时间和离子比与校准曲线的哪个值比较。
  loq_factor:
    name: {en: LOQ as a multiple of the MDL, zh: 测定下限是检出限的倍数}
    unit: ""
    default: 4
    help:
      en: It gives the LOQ of a compound that has only an MDL.
      zh: 只给出检出限的化合物，按此倍数计算测定下限。
  mdl_confidence:
    name: {en: Confidence of the MDL, zh: 检出限的置信度}
    unit: "%"
    default: 99 %
    help: {en: The one-sided confidence of t in MDL = t·S., zh: MDL = t·S 中 t 值的单侧置信度。}
  basis:
    name: {en: Basis of results, zh: 结果按干重或湿重计}
    choices: {dry: {en: dry weight, zh: 干重}, wet: {en: wet weight, zh: 湿重}}
    default: dry
    media: [soil]
    help:
      en: On wet weight, the moisture of a sample is not used.
      zh: 按湿重计时不使用样品的含水率。
  sample_mass:
    name: {en: Sample mass, zh: 取样量}
    unit: g
    media: [soil]
    required: [soil]
    help:
      en: The mass that the MDLs are for, and that of QC runs which state none.
      zh: 检出限所对应的取样量，也用于未填取样量的质控样。
  vial_volume:
    name: {en: Liquid in the vial, zh: 瓶中液体体积}
    unit: mL
    media: [soil, water]
    required: [soil]
    help:
      en: >-
        The volume that is purged or sealed in the vial. Water needs it only where amounts are given
        as a mass, such as ng.
      zh: 吹扫管或顶空瓶中液体的体积。水样只在以质量（如 ng）表示时才需要。
  extract_volume:
    name: {en: Volume of the extract, zh: 提取液体积}
    unit: mL
    media: [soil]
    help: {en: The methanol added to a high-level sample., zh: 高含量试样中加入的甲醇体积。}
  extract_water_above:
    name: {en: Moisture that adds to the extract, zh: 计入提取液体积的含水率}
    unit: "%"
    media: [soil]
    help:
      en: Above this moisture, the sample's water adds to the extract. If empty, it never does.
      zh: 含水率高于此值时，样品中的水计入提取液体积；不填则始终不计入。
  istd_level:
    name: {en: Level of the internal standards, zh: 内标浓度}
    unit: µg/L
    media: [soil, water]
    help:
      en: Their concentration in the vial, where the standard fixes it. It is used where the input gives none.
      zh: 标准规定的瓶中内标浓度。输入数据未给出时采用。
  surrogate_level:
    name: {en: Level of the surrogates, zh: 替代物加标浓度}
    unit: µg/L
    media: [soil, water]
    help:
      en: >-
        Their concentration in a sample's vial, where the standard fixes it. It is used where the
        input gives neither a level nor a recovery, except for extracts.
      zh: 标准规定的样品瓶中替代物浓度。输入数据既无加入量也无回收率时采用，提取液试样除外。
  istd_fraction:
    name: {en: Level of the internal standards in gas, zh: 内标摩尔分数}
    unit: nmol/mol
    media: [gas]
    help:
      en: Their level in the reference volume, where the standard fixes it. It is used where the input gives none.
      zh: 标准规定的、折算到标准系列进样体积的内标摩尔分数。输入数据未给出时采用。
  reference_volume:
    name: {en: Reference volume, zh: 标准系列对应的进样体积}
    unit: mL
    media: [gas]
    required: [gas]
    help:
      en: The volume of gas that the standards' concentrations refer to.
      zh: 标准系列的浓度所对应的气体体积。
  mdl_volume:
    name: {en: Volume behind the MDLs, zh: 检出限对应的进样体积}
    unit: mL
    media: [gas]
    help: {en: "If empty, it is the reference volume.", zh: 不填则与标准系列对应的进样体积相同。}
  molar_volume:
    name: {en: Molar volume, zh: 摩尔体积}
    unit: L/mol
    media: [gas]
    required: [gas]
    help: {en: It is 22.4 at 0 °C and 24.5 at 25 °C., zh: 标准状态为 22.4，参比状态为 24.5。}
  other_molar_volume:
    name: {en: Other molar volume, zh: 另一种可用的摩尔体积}
    unit: L/mol
    media: [gas]
    help:
      en: Where the standard allows two states, a batch's results may all follow from this one in its place.
      zh: 标准允许两种状态时，一批结果可以全部按此摩尔体积计算。
  molar_masses:
    name: {en: Molar masses, zh: 计算所用的摩尔质量}
    choices:
      listed: {en: as listed, zh: 按化合物表}
      either: {en: as listed or true, zh: 按化合物表或实际值均可}
    default: listed
    media: [gas]
    help:
      en: Where the standard lists whole numbers, a result may be allowed to follow from true ones too.
      zh: 标准给出整数摩尔质量时，可同时接受按实际摩尔质量计算的结果。
  standard_pressure:
    name: {en: Standard pressure, zh: 标准大气压}
    unit: kPa
    media: [gas]
    help:
      en: Where it is set, results are scaled by (p/p0)·T0/(T0+t).
      zh: 填写后，结果乘以 (p/p0)·T0/(T0+t)。
  zero_celsius:
    name: {en: 0 °C in kelvin, zh: 0 ℃ 对应的热力学温度}
    unit: K
    media: [gas]
    help: {en: The T0 that goes with the standard pressure., zh: 与标准大气压一起使用的 T0。}
