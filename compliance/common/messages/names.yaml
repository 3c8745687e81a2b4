# Readers' names for the quantities of measures, and for the cases of the shipped rule sets.
of_95: {en: of m/z 95, zh: 占 m/z 95 的}
of_174: {en: of m/z 174, zh: 占 m/z 174 的}
of_176: {en: of m/z 176, zh: 占 m/z 176 的}
of_tallest: {en: of the tallest, zh: 占最高峰的}
hours: {en: interval, zh: 间隔}
count: &count {en: number, zh: 个数}
levels: {en: levels, zh: 浓度点数}
rsd: {en: RSD, zh: RSD}
r: {en: r, zh: r}
mean_rrf: {en: mean RRF, zh: 平均 RRF}
min_rrf: {en: the table's minimum, zh: 附表规定的最小值}
recovery: {en: recovery, zh: 回收率}
dropped: {en: levels dropped, zh: 剔除的点数}
level: {en: level, zh: 浓度}
lowest: {en: the lowest level, zh: 最低点}
highest: {en: the top level, zh: 最高点}
samples: {en: samples, zh: 个样品}
curve_age: {en: age of the curve, zh: 距曲线的时间}
area_ratio: {en: area ratio, zh: 峰面积比}
rt_shift: {en: shift in retention time, zh: 保留时间偏差}
rrt_shift: &rrt {en: shift in RRT, zh: 相对保留时间偏差}
relative_shift: *rrt
deviation: {en: relative deviation, zh: 相对偏差}
found: {en: amount found, zh: 测定值}
mdl: {en: MDL, zh: 检出限}
loq: {en: LOQ, zh: 测定下限}
limit: {en: the limit, zh: 标准限值}
sample: {en: the sample, zh: 样品结果}
blanks: {en: blanks, zh: 空白个数}
field_blanks: *count
trip_blanks: *count
field_or_trip_blanks: *count
canister_blanks: *count
blank_spikes: *count
duplicates: *count
duplicates_or_spikes: {en: duplicates or matrix spikes, zh: 平行样或基体加标个数}
first: {en: the duplicate, zh: 平行样结果}
second: {en: its sample, zh: 原样结果}
days: {en: time held, zh: 保存时间}
temperature: {en: temperature, zh: 温度}
ph: {en: pH, zh: pH}
pressure: {en: pressure, zh: 罐压}
arrival: {en: pressure on arrival, zh: 初始罐压}
amount: {en: amount, zh: 数值}
difference: {en: difference, zh: 差值}
expected: {en: abundance in the standard, zh: 标准样品中的丰度}
observed: {en: abundance in the sample, zh: 样品中的丰度}
rank: {en: rank, zh: 丰度排序}
one_digit: {en: one in the last digit, zh: 末位的一个单位}
unreported: &recomputed {en: recomputed result, zh: 复算值}
recomputed: *recomputed
reported: {en: reported result, zh: 报告值}
figures: {en: significant figures, zh: 有效数字位数}
decimals: {en: decimals, zh: 小数位数}
listed: {en: entries, zh: 列出次数}
concentration: {en: concentration, zh: 测定浓度}
replicates: {en: replicates, zh: 测定次数}
months: {en: interval, zh: 间隔}
peaks: {en: peaks, zh: 色谱峰数}
early: {en: time early, zh: 提前的时间}
injections: {en: injections, zh: 进样数}
same: {en: equal areas, zh: 相同的峰面积个数}

case m/z 95 under 174 or 176: {en: m/z 95 under 174 or 176, zh: m/z 95 低于 174 或 176}
case quadratic: {en: quadratic, zh: 二次曲线}
case linear: {en: linear, zh: 线性拟合}
case regression: {en: regression, zh: 回归拟合}
case external: {en: external standard, zh: 外标法}
case fresh curve: {en: fresh curve, zh: 新绘制曲线之后}
case previous check: {en: previous check, zh: 与上一次连续校准比较}
case batch: {en: batch, zh: 每批}
case canister: {en: canister, zh: 罐清洗空白}
case field: {en: field, zh: 现场（全程序）空白}
case extract: {en: extract, zh: 提取液}
case bag: {en: bag, zh: 气袋}
case raised: {en: raised, zh: 加压后}
case low-level rerun: {en: low-level rerun, zh: 低含量方法复测}
case strong: {en: strong ion, zh: 强离子}
case weak: {en: weak ion, zh: 弱离子}
case no peak: {en: no peak, zh: 无色谱峰}
case non-detect: {en: non-detect, zh: 报告为未检出}
case decimals: {en: low results, zh: 较低的结果}
case replicates: {en: runs, zh: 平行测定}
