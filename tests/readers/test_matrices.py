import pytest

from tests.readers.samples import clean, places, rows, workbook, write

PAIRS = {("S1", "苯", "1"), ("S1", "甲苯", "2"), ("S2", "苯", "3")}
DOWN, ACROSS = "{},苯,甲苯\nS1,1,2\nS2,3,\n", "{},S1,S2\n苯,1,3\n甲苯,2,\n"


@pytest.mark.parametrize("text", [DOWN, ACROSS])
@pytest.mark.parametrize("corner", ["run", "化合物", "", "样品\\化合物"])
def test_either_direction_whatever_the_corner_says(tmp_path, text, corner):
    reading = clean(write(tmp_path, "测定浓度.csv", text.format(corner)))
    assert set(rows(reading, "results", "run", "compound", "measured")) == PAIRS


@pytest.mark.parametrize("text", [DOWN, ACROSS])
@pytest.mark.parametrize(
    ("name", "title", "corner", "unit"),
    [
        ("a.csv", "", "rt (s)", "s"),
        ("results.csv", "各样品保留时间汇总（s）\n", "", "s"),
        ("batch7_rt.csv", "", "", None),
    ],
)
def test_where_the_quantity_is_named(tmp_path, text, name, title, corner, unit):
    reading = clean(write(tmp_path, name, title + text.format(corner)))
    assert set(rows(reading, "results", "run", "compound", "rt")) == PAIRS
    assert reading.blocks[0].units.get("rt") == unit


def test_an_empty_area_is_kept_with_its_address(tmp_path):
    reading = clean(write(tmp_path, "area.csv", DOWN.format("run")))
    where = ["row", "area@col", "compound@row", "compound@col"]
    assert rows(reading, "results", "area", *where)[-1] == (None, 3, 3, 1, 3)


def test_label_columns_beside_compounds(tmp_path):
    cells = [
        ["序号", "化合物", "CAS", "单位", "检出限", "S1", "S2", "平均值"],
        [None, "取样量(g)", None, None, None, 2.01, 2.02],
        [1, "苯", "71-43-2", "mg/kg", 0.1, (2, "0.0"), "ND", 1],
        [2, "unheard-of", None, "mg/kg", 0.2, 3, None, 3],
        ["分析人：", "张三"],
    ]
    reading = clean(workbook(tmp_path / "a.xlsx", {"结果": cells}))
    assert rows(reading, "results", "run", "cas", "result", "result_unit", "result_general") == [
        ("S1", "71-43-2", "2.0", "mg/kg", False),
        ("S1", None, "3", "mg/kg", True),
        ("S2", "71-43-2", "ND", "mg/kg", False),
    ]
    assert rows(reading, "compounds", "mdl", "unit") == [("0.1", "mg/kg"), ("0.2", "mg/kg")]
    assert rows(reading, "runs", "run", "mass") == [("S1", "2.01"), ("S2", "2.02")]
    assert places(reading.notes) == [("columns_ignored", "A1")]
    assert reading.account.ignored_for == {"text": 2, "unused": 2, "summary": 2}
    assert reading.notes[0].message.values == {"names": "序号, 平均值"}


def test_run_columns_beside_runs(tmp_path):
    text = (
        "样品编号,类型,天气,苯(mg/kg),甲苯(μg/kg),unheard-of\n检出限,,,0.1,2,\nS1,样品,晴,1,2,3\n"
    )
    reading = clean(write(tmp_path, "报告结果.csv", text))
    assert set(rows(reading, "runs", "run", "type")) == {("S1", "样品")}
    limits = [block for block in reading.blocks if block.table == "compounds"]
    assert [(*b.frame.select("compound", "mdl").row(0), b.units["mdl"]) for b in limits] == [
        ("苯", "0.1", "mg/kg"),
        ("甲苯", "2", "μg/kg"),
    ]
    results = [block for block in reading.blocks if block.table == "results"]
    assert {block.frame["compound"][0]: block.units.get("result") for block in results} == {
        "苯": "mg/kg",
        "甲苯": "μg/kg",
        "unheard-of": None,
    }


@pytest.mark.parametrize(
    "text",
    [
        "run,苯,,甲苯,\n,area,rt,area,rt\nS1,10,1.5,20,2.5\n",
        ",苯,,甲苯,\nrun,area,rt,area,rt\nS1,10,1.5,20,2.5\n",
        "run,area,,rt,\n,苯,甲苯,苯,甲苯\nS1,10,20,1.5,2.5\n",
        "compound,S1,\n,area,rt\n苯,10,1.5\n甲苯,20,2.5\n",
    ],
)
def test_two_quantities_under_a_two_row_header(tmp_path, text):
    reading = clean(write(tmp_path, "a.csv", text))
    assert rows(reading, "results", "run", "compound", "area") == [
        ("S1", "苯", "10"),
        ("S1", "甲苯", "20"),
    ]
    assert rows(reading, "results", "rt") == [("1.5",), ("2.5",)]


@pytest.mark.parametrize(
    "text",
    [
        "序号,检测项目,样品编号,\n,,S1,S2\n1,苯,1,3\n2,甲苯,2,\n",
        "样品编号,检测项目,\n,苯,甲苯\nS1,1,2\nS2,3,\n",
        "检测项目,检测结果,\n,S1,S2\n苯,1,3\n甲苯,2,\n",
    ],
)
def test_a_word_spanning_the_runs_or_compounds(tmp_path, text):
    reading = clean(write(tmp_path, "报告结果.csv", "单位：mg/kg\n" + text))
    assert set(rows(reading, "results", "run", "compound", "result")) == PAIRS
    assert reading.blocks[0].units == {"result": "mg/kg"}


def test_a_row_of_sampling_times(tmp_path):
    text = "样品编号,S1,S2\n采样时间,2025-03-01,2025-03-02\n苯,1,2\n甲苯,ND,3\n"
    text += "检测单位：某公司,,电话：1\n"
    reading = clean(write(tmp_path, "result.csv", text))
    assert rows(reading, "runs", "run", "collected_at") == [
        ("S1", "2025-03-01"),
        ("S2", "2025-03-02"),
    ]
    assert reading.account.ignored_for == {"text": 1, "unused": 1}
    assert reading.account.unread == 0


def test_a_summary_of_compounds_is_no_matrix_of_results(tmp_path):
    summary = [
        ["校准结果"],
        ["化合物", "斜率", "截距", "相关系数"],
        ["苯", 1.1, 0, 0.999],
        ["甲苯", 1.2, 0, 0.998],
    ]
    sheets = {"results": [["run", "compound", "area"], ["S1", "苯", 1]], "Sheet2": summary}
    reading = clean(workbook(tmp_path / "a.xlsx", sheets))
    assert [block.table for block in reading.blocks] == ["results", "curves"]
    assert rows(reading, "curves", "compound", "r") == [("苯", "0.999"), ("甲苯", "0.998")]
