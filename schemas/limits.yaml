# The columns of a table of limits. Each is known by its name, by `zh`, by the words under `also`,
# and by a header that matches `ends`. Other columns are ignored. The template has those with `help`.
format: 1
columns:
  name:
    zh: 项目
    also: [compound, analyte, item, parameter, 名称, 检测项目, 监测项目, 分析项目, 污染物, 污染物项目, 污染物名称,
      化合物, 化合物名称, 项目名称, 指标, 检测指标, 因子, 检测因子, 监测因子, 评价因子]
    help: {en: "The Chinese or English name, as reports write it.", zh: 中文名或英文名，与报告中的写法一致即可。}
  cas:
    zh: CAS号
    also: [CAS编号, CAS No, CAS number, CAS RN]
    help: {en: Optional., zh: 选填。}
  intervention:
    zh: 管制值
    ends: 管制值$
    help: {en: "Optional. A higher value, in the same unit, that the report also mentions.", zh: 选填，单位与限值相同。超过时报告中另行注明。}
  limit:
    zh: 限值
    ends: (?<!检出)(?:限值|筛选值|标准值|目标值|控制值|评价值|参考值|评价标准|执行标准|[iⅰ-ⅴv]类(?:标准)?|类用地|limit|value)$
    help: {en: One number. A result above it is an exceedance., zh: 填一个数值，结果大于该值即为超标。}
  unit:
    zh: 单位
    also: [units, 计量单位]
    help: {en: "Such as mg/kg, µg/L or mg/m³.", zh: 如 mg/kg、µg/L、mg/m³。}
  medium:
    zh: 介质
    also: [matrix, 样品类型, 样品类别, 环境介质]
    help: {en: "Optional, such as groundwater. If empty, the limit is for every sample that its unit fits.", zh: 选填，如“地下水”。留空时适用于单位相符的全部样品。}
  sum_of:
    zh: 加和组分
    help: {en: "Optional. The analytes whose sum it limits, parted by |.", zh: 选填。以总量计的项目填写其各组分，用 | 分隔。}
  background: {zh: 可扣背景值}
  en: {zh: 英文名}
  mdl: {zh: 检出限, also: [detection limit]}
