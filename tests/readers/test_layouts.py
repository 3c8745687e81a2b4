import pytest

from compliance.readers import read
from tests.readers.samples import clean, places, problems, questions, rows, workbook, write


def from_csv(tmp_path, text, name="a.csv"):
    return clean(write(tmp_path, name, text))


@pytest.mark.parametrize(
    ("header", "field", "unit"),
    [
        ("RT (s)", "rt", "s"),
        ("rt_min", "rt", "min"),
        ("保留时间／min", "rt", "min"),
        ("ＲＴ【min】", "rt", "min"),
        ("rt (fortnights)", "rt", "fortnights"),
        ("回收率%", "recovery", "%"),
        ("报告结果/(μg/kg)", "result", "μg/kg"),
        ("result\n报告结果\n(µg/m³)", "result", "µg/m³"),
        ("测定浓度 measured (ppbv)", "measured", "ppbv"),
        ("测定浓度(measured)", "measured", None),
        ("area\nof the quantitation ion", "area", None),
        ("保留时间 t/s", "rt", "s"),
        ("测定浓度ρ（μg/L）", "measured", "μg/L"),
        ("峰面积A", "area", None),
        ("CAS No.", "cas", None),
        ("Result_Unit", "result_unit", None),
    ],
)
def test_headers(tmp_path, header, field, unit):
    (block,) = from_csv(
        tmp_path, f'"run\n进样编号",化合物,"{header}"\nS1,苯,1\n', "results.csv"
    ).blocks
    assert block.columns == {"run": 1, "compound": 2, field: 3}
    assert block.units == ({field: unit} if unit else {})


def test_lookalike_headers_are_listed(tmp_path):
    reading = from_csv(
        tmp_path, "run,compound,area (ISTD),area,area ratio,rt shift\nS1,苯,1,2,3,4\n"
    )
    assert reading.blocks[0].columns == {"run": 1, "compound": 2, "istd_area": 3, "area": 4}
    assert reading.notes[0].message.values == {"names": "area ratio, rt shift"}
    assert reading.account.ignored_for == {"unused": 2}


def test_a_sample_number_is_the_run_only_where_nothing_better_is(tmp_path):
    both = from_csv(tmp_path, "样品编号,进样编号,类型\nT-1,S1,样品\n")
    assert rows(both, "runs", "run", "name") == [("S1", "T-1")]
    assert rows(from_csv(tmp_path, "样品编号,类型\nT-1,样品\n"), "runs", "run") == [("T-1",)]


@pytest.mark.parametrize(
    ("header", "fields"),
    [
        ("result,unit", ["result", "result_unit"]),
        ("测定浓度,单位,报告结果,单位", ["measured", "unit", "result", "result_unit"]),
        ("nominal,result,unit", ["nominal", "result", "unit"]),
    ],
)
def test_a_bare_unit_goes_with_its_number(tmp_path, header, fields):
    columns = from_csv(tmp_path, f"run,compound,{header}\nS1,苯\n").blocks[0].columns
    assert sorted(columns, key=columns.get)[2:] == fields


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("results.csv", "run,compound,area,峰面积\nS1,苯,1,2\n", ("two_columns", "D1")),
        ("results.csv", "run,area\nS1,1\n", ("missing_columns", "A1")),
        ("tune.csv", "run,mz\nS1,95\n", ("missing_columns", "A1")),
    ],
)
def test_refusals(tmp_path, name, text, expected):
    assert problems(write(tmp_path, name, text)) == [expected]


@pytest.mark.parametrize(
    "text",
    [
        "run,compound,area,峰面积\nS1,苯,1,2\n",
        "run,compound,height\nS1,苯,1\n",
        "run,苯,甲苯\nS1,1,2\n",
    ],
)
def test_figures_of_no_certain_meaning_are_asked_about(tmp_path, text):
    reading = read([write(tmp_path, "a.csv", text)])
    assert places(reading.problems)[0] == ("nothing_to_read", None)
    assert len(questions(reading)) == 1
    assert reading.account.unread == reading.account.cells


def test_a_figure_above_the_header_is_asked_about(tmp_path):
    reading = from_csv(tmp_path, "S0,苯,5\nrun,compound,area\nS1,苯,1\n")
    assert rows(reading, "results", "run", "area") == [("S1", "1")]
    assert questions(reading) == [(None, "C1")]


@pytest.mark.parametrize(("others", "field"), [("note", "result"), ("area", "measured")])
def test_a_bare_concentration_is_read_by_its_neighbours(tmp_path, others, field):
    reading = from_csv(tmp_path, f"run,compound,浓度(mg/L),{others}\nS1,苯,1\n")
    assert reading.blocks[0].units == {field: "mg/L"}
    assert questions(reading) == []


def test_a_weight_beside_a_run_is_its_mass(tmp_path):
    assert from_csv(tmp_path, "run,type,Weight (mg)\nS1,sample,2\n").blocks[0].units == {
        "mass": "mg"
    }


def test_every_row_is_data_or_accounted_for(tmp_path):
    lines = [
        "原始记录",
        "样品编号,T-1,分析日期,2025-03-10,单位：mg/kg",
        "序号,进样编号,化合物,报告结果",
        "1,S1,苯,1.5",
        "2",
        "序号,进样编号,化合物,报告结果",
        "3,,甲苯,ND",
        "4,备注,苯,2",
        "5,S2",
        "注：ND 表示未检出",
        "分析人：,张三,审核人：,李四",
        ",本记录只对来样负责。",
    ]
    reading = from_csv(tmp_path, "\n".join(lines))
    assert rows(reading, "results", "row") == [(4,), (7,), (8,)]
    assert rows(reading, "runs", "row", "run")[-1] == (9, "S2")
    assert all(b.units == {"result": "mg/kg"} for b in reading.blocks if b.table == "results")
    assert set(places(reading.notes)) == {
        ("columns_ignored", "A3"),
        ("columns_ignored", "A6"),
        ("unit_from_title", "E2"),
    }
    assert set(reading.account.ignored_for) == {"text", "unused"}
    assert questions(reading) == []


@pytest.mark.parametrize("first", [",苯,ND", ",unheard-of,ND", "S1,苯,ND"])
def test_a_first_row_without_numbers_is_not_a_header(tmp_path, first):
    reading = from_csv(tmp_path, f"run,compound,result\n{first}\nS2,苯,1\n")
    assert rows(reading, "results", "row") == [(2,), (3,)]


@pytest.mark.parametrize(
    ("text", "table"),
    [
        ("run,type,batch\n,sample,B1\nS2,sample,B1\n", "runs"),
        ("run,type\n,样品\nS2,样品\n", "runs"),
        ("compound,istd,fit\n,氟苯,linear\n苯,氟苯,linear\n", "compounds"),
        ("run,compound,result,unit\n,,1.6L,ug/kg\nS1,苯,1,ug/kg\n", "results"),
    ],
)
def test_a_first_row_without_its_name_is_not_a_header(tmp_path, text, table):
    assert rows(from_csv(tmp_path, text), table, "row") == [(2,), (3,)]


def test_runs_with_names_like_remarks_are_data(tmp_path):
    text = (
        "run,type,mass\nSource 1,sample\nDate palm 2,sample\nTotal,sample,2\n实验室空白加标平行样\n"
    )
    assert len(rows(from_csv(tmp_path, text), "runs", "run")) == 4


@pytest.mark.parametrize(
    "header",
    [
        "run,compound,rt,result\n,,(s),mg/kg",
        "run,compound,rt,result\n进样编号,化合物,保留时间/s,报告结果(mg/kg)",
        "样品,,色谱峰,报告\n进样编号,化合物,保留时间(s),结果(mg/kg)",
        ",,保留时间,报告结果\n进样编号,化合物,s,mg/kg",
    ],
)
def test_two_row_headers(tmp_path, header):
    reading = from_csv(tmp_path, f"{header}\nS1,苯,60,1.5\n")
    assert rows(reading, "results", "row", "run", "rt", "result") == [(3, "S1", "60", "1.5")]
    assert reading.blocks[0].units == {"rt": "s", "result": "mg/kg"}


def test_a_title_is_not_a_group_of_columns(tmp_path):
    reading = from_csv(tmp_path, "原始记录(mg/kg)\n序号,run,compound,area\n1,S1,苯,5\n")
    assert reading.blocks[0].units == {}
    assert reading.account.ignored_for == {"text": 1, "unused": 1}


def test_merged_cells(tmp_path):
    cells = [
        ["原始记录"],
        ["进样编号", "化合物", "浓度(μg/L)", None, "报告结果", None],
        [None, None, "配制", "测定", "数值", "单位"],
        ["S1", "苯", 5, 4.9, "10", "mg/kg"],
        [None, "甲苯", 5, 5.1, "11"],
        [None, "乙苯", 5, 5.2, "12"],
    ]
    merges = ["A1:F1", "A2:A3", "B2:B3", "C2:D2", "E2:F2", "A4:A5", "F4:F6"]
    reading = clean(workbook(tmp_path / "a.xlsx", {"Sheet1": cells}, merges))
    assert rows(reading, "results", "run", "nominal", "measured", "result", "result_unit") == [
        ("S1", "5", "4.9", "10", "mg/kg"),
        ("S1", "5", "5.1", "11", "mg/kg"),
        (None, "5", "5.2", "12", "mg/kg"),
    ]
    assert reading.blocks[0].units == {"nominal": "μg/L", "measured": "μg/L"}


def test_a_sample_sheet_as_laboratories_keep_it(tmp_path):
    text = "样品编号,样品类型,检测项目,采样日期,采样时间,浓度,浓度单位\n"
    text += "S1,样品,VOCs,2025/3/8,9:30\nS2,样品,VOCs,2025/3/9\nCAL1,校准曲线,VOCs,,,5,ug/L\n"
    assert rows(from_csv(tmp_path, text), "runs", "run", "collected_at", "level") == [
        ("S1", "2025/3/8 9:30", None),
        ("S2", "2025/3/9", None),
        ("CAL1", None, "5 ug/L"),
    ]


def test_a_row_of_totals_is_a_summary(tmp_path):
    reading = from_csv(tmp_path, "run,mz,abundance\nBFB,95,100\nTotal,95,100\n")
    assert rows(reading, "tune", "run") == [("BFB",)]
    assert reading.account.ignored_for == {"summary": 2}


def test_a_flat_table(tmp_path):
    text = (
        "run,type,compound,role,result,result_unit,mdl\nBFB,tune\nS1,sample,苯,target,1,mg/kg,0.1\n"
    )
    text += "S1,sample,甲苯,,2,mg/kg\nS2,sample,苯,target,3,mg/kg,0.1\n"
    reading = from_csv(tmp_path, text)
    assert rows(reading, "runs", "row", "run") == [(2, "BFB"), (3, "S1"), (5, "S2")]
    assert reading.blocks[0].repeats_runs
    assert rows(reading, "results", "row") == [(3,), (4,), (5,)]
    assert rows(reading, "compounds", "compound", "mdl", "unit") == [("苯", "0.1", "mg/kg")]


def test_tables_one_under_another(tmp_path):
    text = "run,type\nS1,sample\nS2,sample\n\n结果\nrun,compound,area\nS1,苯,5\n"
    reading = from_csv(tmp_path, text)
    assert rows(reading, "runs", "run") == [("S1",), ("S2",)]
    assert rows(reading, "results", "row", "area") == [(7, "5")]


def test_what_convert_says_of_general_numbers(tmp_path):
    text = "run,compound,result,result_general\nS1,苯,2,yes\nS2,苯,2,\n"
    assert rows(from_csv(tmp_path, text), "results", "result_general") == [(True,), (False,)]


def test_indexed_symbols_are_other_quantities(tmp_path):
    reading = from_csv(tmp_path, "进样编号,化合物,峰面积Ais,峰面积A\nS1,苯,1,2\n")
    assert rows(reading, "results", "area") == [("2",)]


def test_remarks_in_the_run_column_are_no_runs(tmp_path):
    lines = "序号,样品编号,取样量\n1,S1,2\n2,2.表层土,\n3,以下空白,\n,2. 含水率按HJ 613测定,\n"
    reading = from_csv(tmp_path, lines)
    assert rows(reading, "runs", "run") == [("S1",), ("2.表层土",)]
    assert reading.account.ignored_for == {"text": 2, "unused": 3}


def test_ditto_marks_in_a_sample_sheet(tmp_path):
    reading = from_csv(tmp_path, "run,batch\nS1,B1\nS2,同上\nS3,〃\nS4,\nS5,B2\nS6,同上\n")
    assert [b for (b,) in rows(reading, "runs", "batch")] == ["B1", "B1", "B1", None, "B2", "B2"]


def test_a_sheet_for_each_run(tmp_path):
    peaks = [["化合物", "峰面积"], ["苯", 7]]
    sheets = {"序列": [["run"], ["S1"], ["S2"]], "S1": peaks, "S2.D": peaks, "汇总": peaks}
    reading = clean(workbook(tmp_path / "a.xlsx", sheets))
    assert rows(reading, "results", "run", "area") == [("S1", "7"), ("S2.D", "7")]
    assert questions(reading) == [("汇总", "B2")]
