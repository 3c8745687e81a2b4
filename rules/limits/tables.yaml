# The shipped tables of limits. Each has a CSV file of its id beside this one, in the format that a
# laboratory's own table has. `media` are entries of schemas/media.yaml. A table is also
# applied to the media in `for_reference`, and the report says that it was not written for them.
gb36600-1:
  title: {en: "GB 36600-2018 screening values, class 1 land", zh: GB 36600-2018 第一类用地筛选值}
  media: [soil]
  for_reference: [sediment]
gb36600-2:
  title: {en: "GB 36600-2018 screening values, class 2 land", zh: GB 36600-2018 第二类用地筛选值}
  media: [soil]
  for_reference: [sediment]
gbt14848-1:
  title: {en: GB/T 14848-2017 class I groundwater, zh: GB/T 14848-2017 地下水Ⅰ类限值}
  media: [groundwater]
gbt14848-2:
  title: {en: GB/T 14848-2017 class II groundwater, zh: GB/T 14848-2017 地下水Ⅱ类限值}
  media: [groundwater]
gbt14848-3:
  title: {en: GB/T 14848-2017 class III groundwater, zh: GB/T 14848-2017 地下水Ⅲ类限值}
  media: [groundwater]
gbt14848-4:
  title: {en: GB/T 14848-2017 class IV groundwater, zh: GB/T 14848-2017 地下水Ⅳ类限值}
  media: [groundwater]
gb3838:
  title: {en: "GB 3838-2002 table 3, VOCs only", zh: GB 3838-2002 表 3 限值（仅挥发性有机物）}
  media: [surface_water]
  for_reference: [drinking_water]
gb5085.3:
  title: {en: "GB 5085.3-2007 leachate limits, VOCs only", zh: GB 5085.3-2007 浸出毒性限值（仅挥发性有机物）}
  media: [leachate]
