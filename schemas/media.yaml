# The media that a sample may be. `phase` is what a result's unit shows: soil for mg/kg, water for mg/L and gas for
# mg/m³. `words` is a regular expression on lower-case text, such as a table's title. A text that matches two entries
# of one phase, such as groundwater and surface water, is taken to name only the phase.
soil: {phase: soil, en: soil, zh: 土壤, words: '土壤|土样|^土$|\bsoils?\b'}
sediment: {phase: soil, en: sediment, zh: 沉积物, words: '沉积物|底泥|底质|\bsediments?\b'}
solid_waste: {phase: soil, en: solid waste, zh: 固体废物, words: '(?:固体废物|固废|solid waste)(?!.*(?:浸出|leach))'}
groundwater: {phase: water, en: groundwater, zh: 地下水, words: '地下水|井水|ground ?water'}
surface_water: {phase: water, en: surface water, zh: 地表水, words: '地表水|河水|湖水|surface water'}
drinking_water: {phase: water, en: drinking water, zh: 饮用水, words: '饮用水|自来水|出厂水|末梢水|drinking water'}
wastewater: {phase: water, en: wastewater, zh: 废水, words: '[废污]水(?!处理|厂|站|池)|waste ?water'}
leachate: {phase: water, en: leachate, zh: 浸出液, words: '浸出|leachate'}
water: {phase: water, en: water, zh: 水, words: '水质|水样|^水$|^water$|water samples?'}
gas: {phase: gas, en: air or gas, zh: 气体, words: '空气|废气|气样|^气体?$|\bair\b|^gas$'}
