"""Field duplicates and equipment blanks, wherever a record says so. The data is simulated."""

import pytest

from tests.readers.test_as_kept import figures, tables_of

WATER = "地下水检测结果 ; 检测项目,单位,W1,W2 ; 苯,μg/L,5.5,ND"
PAIR = "样品编号,化合物,原样结果(μg/L),平行样结果(μg/L),相对偏差(%) ; W1,苯,5.5,5.9,3.5"
RUNS = "样品编号,{},苯(μg/L),甲苯(μg/L) ; W1,{},5.5,1 ; {},{},5.9,1"


@pytest.mark.parametrize(
    ("sheets", "kind"),
    [
        ({"结果": WATER, "质控": f"表2 现场平行样测定结果 ; {PAIR}"}, "field_duplicate"),
        ({"结果": WATER, "质控": f"表2 实验室平行样测定结果 ; {PAIR}"}, "duplicate"),
        ({"结果": WATER, "质控": f"表2 平行样测定结果 ; {PAIR}"}, "duplicate"),
        (RUNS.format("样品类型", "样品", "Q7", "现场平行"), "field_duplicate"),
        (RUNS.format("样品类型", "样品", "Q7", "设备空白"), "equipment_blank"),
        (RUNS.format("样品类型", "样品", "Q7", "全程序空白"), "field_blank"),
        (RUNS.format("样品名称", "1号井", "Q7", "设备空白样"), "equipment_blank"),
        (RUNS.format("点位", "1号井", "W1-FD", "1号井"), "field_duplicate"),
        (RUNS.format("点位", "1号井", "EB-1", "/"), "equipment_blank"),
    ],
)
def test_the_kind_is_read(tmp_path, sheets, kind):
    (line,) = (line for line in figures(tables_of(tmp_path, sheets)) if "5.9" in line)
    assert line.split()[-4 if "deviation" in line else -3] == kind
