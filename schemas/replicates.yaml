# The words of a table of replicates, as patterns. They are sought in lower case, with no spaces.
ordinal: >-
  (?:第|平行样?品?|重复|(?:加标样?品?)?测[定试量](?:值|结果)?|加标样?品?|结果|[试样][样品]|x|no\.?|#|rep(?:licate)?\.?|run|trial|mdl)?[-_#]?第?(?P<number>\d\d?|[一二三四五六七八九十])(?:#|[次针份组个号](?:平行)?(?:测[定试量](?:值|结果)?)?)?
# Words in a numbered label, such as 次 in 第1次, which show that it numbers replicates.
counted: 次|平行|重复|测[定试量](?:值|结果)|rep|trial|mdl
# Words in a title, but not in a remark, which show that the table is part of a method study.
study: 方法(?:验证|确认|证实)|检出限|测定下限|精密度|[正准]确度|重复性|\bmdls?\b|mdlstudy|detectionlimit|precision|validation|verification
remark: ^(?:备?注|说明|note)|低于|小于|未检出|检出限[:：为]
for_mdl: 检出限|测定下限|mdl|detectionlimit
for_precision: 精密度|[正准]确度|重复性|回收|相对标准偏差|rsd|precision|accuracy|trueness|recovery
# Labels that only a table of replicates has, and those that show it to be another table.
spread: 标准偏?差|变异系数|rsd|^sd?$|std\.?dev|standarddev|^t值?(?:\(.*)?$
other_table: 曲线|标准系列|浓度点|响应|校正因子|相关系数|rrf|\brf|峰面积|保留时间|丰度|calibration|area
sampled: 点位|采样|监测|排放|限值|样品编号|site
# What the laboratory computed from the replicates.
summary: 平均|均值|x̄|偏差|标准差|误差|变异|rsd|^s[di]?$|^t值?(?:\(.*)?$|检出限|下限|定量限|mdl|lo[dq]|回收率|比值|倍|限值|要求|判定|评价|结论|mean|average|recovery|dev
# The summaries that are compared with the recomputed ones, and words that make a label another figure.
stated_mean: 平均|均值|x̄|mean|average
stated_s: (?<!相对)标准偏?差|(?<![a-z])s[di]?(?![a-z])|(?<!relative)(?:std\.?|standard)dev
stated_rsd: 相对标准偏?差|变异系数|rsd|relativestandarddev
stated_mdl: 检出限|mdl
not_computed: 回收|误差|要求|限值|规定|判定|评价|结论|倍|比|仪器|下限|标准(?!偏?差)|室间|总|recovery|requir|criteri|ratio|spike
percentage: 相对|rsd|回收率|recovery
recovery: 回收率|recovery
compound: 化合物|目标物|组分|项目|物质|名称|compound|analyte
unit: 单位|unit
nominal: 加标(?:量|浓度|水平|值|含量)|加入|添加|理论|配[制置]|标准值|真值|已知|浓度水平|spike|nominal|true|added|level
# Where no nominal amount is given, a column headed just 浓度 is taken as the level.
concentration: ^(?:样品|试样|标准)?(?:浓度|含量)$|^conc
found: 测定|测得|实测|结果|found|result
volume: 体积|volume
other_amount: 内标|替代物|储备|贮备|使用液|检出限[:：为]|限值
background: 本底|原样|未加标|加标前|^样品(?:浓度|含量|测定值)$|background|unspiked
level: '[低中高]|浓度\d|水平|[试样][样品]|加标|本底|原样|\d[^a-z]*[a-zμ]+/|low|mid|high|level|spike|sample'
spiked: (?<!未)加标|(?<!un)spike
unspiked: ^(?!.*(?<!未)加标)(?:.*(?:样品|原样|本底|未加标|unspiked)|sample)
around_a_name: '[\s：:，、；（）()]+|的|方法|检出限|精密度|[正准]确度|测[定试]|^表\s?\d+'
