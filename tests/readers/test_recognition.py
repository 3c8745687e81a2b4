"""Layouts that laboratories keep, each in a few simulated lines, read with no map."""

import pytest

from compliance.readers import ReadOptions, find_submissions, read
from compliance.readers.inspection import describe, save_map
from compliance.readers.maps.writing import saved_map
from compliance.tables import build
from tests.readers.samples import book, places, questions, rows, workbook, write


def from_lines(tmp_path, text, name="a.csv", **options):
    reading = read([write(tmp_path, name, text.replace(" ; ", "\n"))], ReadOptions(**options))
    assert places(reading.problems) == []
    return reading


def said(reading, table, columns):
    return " ; ".join(
        ",".join(text or "" for text in row) for row in rows(reading, table, *columns.split())
    )


CASES = {
    "a sample sheet on its side": (
        "样品编号,S1,S2 ; 类型,样品,实验室空白 ; 取样量(g),2.01,2",
        ("runs", "run type mass", "S1,样品,2.01 ; S2,实验室空白,2"),
    ),
    "ids on a group's first row": (
        "run,compound,result ; S1,苯,1 ; ,甲苯,2 ; S2,苯,3 ; ,甲苯,4",
        ("results", "run result", "S1,1 ; S1,2 ; S2,3 ; S2,4"),
    ),
    "a flag in a column of remarks": (
        "run,compound,remark,result ; S1,苯,<,0.5 ; S2,苯,,0.7",
        ("results", "result flag", "0.5,< ; 0.7,"),
    ),
    "a detection limit for each row": (
        "run,compound,result,qualifier,mdl,RL ; S1,苯,0.1,U,0.1,1 ; S2,苯,5,U,5,50",
        ("results", "flag mdl", "U,0.1 ; U,5"),
        ("compounds", "mdl loq", ",1 ; ,"),
    ),
    "tunes across": (
        "m/z,BFB1,BFB2 ; 95,100,100 ; 174,80,81",
        ("tune", "run mz abundance", "BFB1,95,100 ; BFB1,174,80 ; BFB2,95,100 ; BFB2,174,81"),
    ),
    "ions across": (
        "run,95,174 ; BFB,100,80",
        ("tune", "run mz abundance", "BFB,95,100 ; BFB,174,80"),
    ),
    "a tune's ratios, by their criteria": (
        "质量数,离子丰度标准,相对丰度 ; 174,大于质量95的50%,80 ; 176,质量174的95%~101%,97",
        ("tune", "mz relative_to", "174,95 ; 176,174"),
    ),
    "a spectrum beside the same criteria": (
        "质量数,离子丰度标准,相对丰度 ; 174,大于质量95的50%,80 ; 176,质量174的95%~101%,78",
        ("tune", "relative_to", ""),
    ),
    "a tune's ratios, by their figures": (
        "质量数,相对丰度,判定 ; 174,78,合格 ; 176,97,合格 ; 177,6.6,合格",
        ("tune", "relative_to", "95 ; 174 ; 176"),
    ),
    "the same figures with no sign of a report": (
        "mz,abundance ; 174,78 ; 176,97",
        ("tune", "relative_to", ""),
    ),
    "counts outrank ratios": (
        "Target Mass,Rel. to Mass,Rel. Abn%,Raw Abn ; 95,95,100,50000 ; 175,174,7.2,2900",
        ("tune", "abundance", "50000 ; 2900"),
        ("tune", "relative_to", ""),
    ),
    "a spike as a mass, under its sample's id": (
        "加标回收 ; 样品编号,检测项目,加标量(ng),样品测定值(ng),加标样测定值(ng),下限,上限"
        " ; S1,苯,250,10,240,70,130",
        ("runs", "run type parent", "S1-MS,matrix_spike,S1"),
        ("results", "run measured", "S1,10 ; S1-MS,240"),
        ("results", "nominal control", "250,70~130"),
    ),
    "a pair with two ids": (
        "检测项目,原样编号,原样结果,平行样编号,平行样结果 ; 苯,S1,10,S7,11",
        ("runs", "run type parent", "S7,duplicate,S1"),
        ("results", "run result", "S1,10 ; S7,11"),
    ),
    "a pair in two rows": (
        "平行样 ; 样品编号,检测项目,检测结果 ; S1,苯,10 ; S1,苯,11",
        ("results", "run result", "S1,10 ; S1-DUP,11"),
    ),
    "a pair whose mean was reported": (
        "样品编号,检测项目,检测结果 ; S1,苯,10.5 ; 平行样"
        " ; 样品编号,检测项目,原样结果,平行样结果,相对偏差 ; S1,苯,10.0,11.0,4.8",
        ("results", "run result", "S1,10.5 ; S1, ; S1-DUP,11.0"),
        ("results", "run deviation", "S1-DUP,4.8"),
    ),
    "a certified value": (
        "有证标准物质 ; 标准物质编号,检测项目,标准值及其不确定度,检测结果 ; GBW1,苯,25.0±2.1,24",
        ("runs", "run type", "GBW1,external_qc"),
        ("results", "nominal", "25.0"),
    ),
    "every kind of QC in one table": (
        "质控类型,样品类型,样品编号,检测项目,单位,加标量,测定值"
        " ; 实验室空白,土壤,KB1,苯,μg/kg,/,ND ; 曲线核查,土壤,/,苯,μg/L,20,19",
        ("runs", "run type", "KB1,实验室空白 ; 曲线核查,曲线核查"),
        ("results", "run result", "KB1,ND"),
        ("results", "run measured", "曲线核查,19"),
    ),
    "kinds of QC side by side": (
        "检测项目,全程序空白,,运输空白, ; ,样品编号,结果,样品编号,结果 ; 苯,KB1,ND,KB2,2.2",
        ("runs", "run type", "KB1,field_blank ; KB2,trip_blank"),
        ("results", "run result", "KB1,ND ; KB2,2.2"),
    ),
    "sections under one header": (
        "检测项目,测定值,加标量 ; 一、实验室空白 ; 苯,ND, ; 二、空白加标 ; 苯,19,20",
        ("runs", "run type", "实验室空白,lab_blank ; 空白加标,blank_spike"),
    ),
    "two checks with one title": (
        "连续校准 ; 化合物,理论值,测定值 ; 苯,20,19 ; 连续校准 ; 化合物,理论值,测定值 ; 苯,20,15",
        ("results", "run measured", "连续校准,19 ; 连续校准 (2),15"),
    ),
    "a range of surrogate recoveries": (
        "替代物 ; 替代物名称,回收率范围(%) ; 甲苯-d8,88.2~109",
        ("runs", "type", "summary ; summary"),
        ("results", "recovery", "88.2 ; 109"),
    ),
    "a panel for each surrogate": (
        "样品编号,替代物,回收率,替代物,回收率 ; S1,甲苯-d8,98,4-溴氟苯,135",
        ("results", "run compound recovery", "S1,甲苯-d8,98 ; S1,4-溴氟苯,135"),
    ),
    "a calculation sheet": (
        "样品编号,,S1, ; 干物质含量(%),,80, ; 化合物,检出限,测定浓度(μg/L),结果(μg/kg)"
        " ; 苯,1.6,1.2,7.5 ; 甲苯-d8回收率(%),,98,",
        ("results", "run measured result", "S1,1.2,7.5"),
        ("results", "compound recovery", "甲苯-d8,98"),
    ),
    "a curve by its levels": (
        "校准曲线 ; 化合物,RRF,,,RSD ; ,5μg/L,20μg/L,100μg/L, ; 苯,1.1,1.2,1.3,8.3",
        ("results", "nominal rrf", "5μg/L,1.1 ; 20μg/L,1.2 ; 100μg/L,1.3"),
        ("curves", "fit rsd", "average,8.3"),
    ),
    "samples known by their place": (
        "点位,深度(m),苯(mg/kg),甲苯(mg/kg) ; S1,0-0.5,ND,0.01 ; S1,1.5-2,ND,0.02",
        ("runs", "run", "S1 0-0.5 ; S1 1.5-2"),
    ),
    "limits are never samples": (
        "检测结果 ; 检测项目,S1,执行标准限值,筛选值,背景值 ; 苯,ND,1,4,0 ; 甲苯,2,1200,1200,0",
        ("results", "run", "S1 ; S1"),
        ("compounds", "limit", "1 ; 1200"),
    ),
    "limits by land use, in a unit of their own": (
        "检测项目,单位,检测结果,筛选值(mg/kg), ; ,,S1,第一类用地,第二类用地 ; 苯,μg/kg,2,1,4",
        ("results", "run result", "S1,2"),
        ("compounds", "limit", "1"),
    ),
    "labels in two languages, over the last column before the runs": (
        ",,实验室编号 Lab ID,T1,T2"
        " ; 分析物 Analyte,报告限 LOR,单位 Unit,土壤,土壤 ; 苯,1.6,μg/kg,2,3",
        ("results", "run result", "T1,2 ; T2,3"),
    ),
    "a blank beside a spike": (
        "空白加标 ; 项目,试剂空白(μg/L),加标浓度(μg/L),加标测定值(μg/L) ; 苯,0.35,10,9.1",
        ("runs", "type", "lab_blank ; blank_spike"),
        ("results", "run result", "试剂空白,0.35"),
        ("results", "run nominal measured", "空白加标,10,9.1"),
    ),
    "compounds down beside compounds across": (
        "空白加标,,,替代物回收率(%) ; 项目,回收率,,样品号,甲苯-d8,4-溴氟苯 ; 苯,62,,S1,98,75",
        ("results", "run recovery", "空白加标,62 ; S1,98 ; S1,75"),
    ),
    "a pair as A and B": (
        "平行样 ; 化合物,单位,Q1-A,Q1-B,RD(%) ; 苯,μg/m3,10,11,4.8",
        ("results", "run result", "Q1,10 ; Q1-DUP,11"),
    ),
    "a deviation without its sign": (
        "连续校准 ; 化合物,配制浓度,回测浓度,相对偏差(%) ; 苯,50,37,26 ; 甲苯,50,52,4",
        ("results", "deviation", "-26 ; 4"),
    ),
    "a correlation inside an equation": (
        '曲线 ; 组分,曲线方程及相关系数 ; 苯,"y=1.2x-0.01，R²=0.9712"',
        ("curves", "r r2", ",0.9712"),
    ),
    "recoveries in a line under a form": (
        "样品编号：S1 ; 化合物,曲线查得浓度,结果 ; 苯,ND,ND"
        " ; 替代物回收率：甲苯-d8 141%；4-溴氟苯 102%",
        ("results", "run compound recovery", "S1,甲苯-d8,141 ; S1,4-溴氟苯,102"),
        ("runs", "type", ""),
    ),
    "an empty row between the ids and the header": (
        "样品编号,S1,S2 ;  ; 检测项目,检测结果,检测结果 ; 苯,ND,2",
        ("results", "run result", "S1,ND ; S2,2"),
    ),
    "a site's name is no group of analytes": (
        "某金属制品厂检测结果 ; 检测项目,S1,S2 ; 苯,ND,2",
        ("results", "result", "ND ; 2"),
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_layouts(tmp_path, name):
    text, *expectations = CASES[name]
    reading = from_lines(tmp_path, text)
    for table, columns, expected in expectations:
        assert said(reading, table, columns) == expected


def test_other_analytes_are_parts_of_their_own(tmp_path):
    text = (
        "检测结果 ; 检测项目,S1,S2 ; 砷,12,9 ; 苯,ND,3 ; 半挥发性有机物 ; 萘,ND,ND ; 挥发性有机物"
    )
    reading = from_lines(tmp_path, text + " ; 甲苯,4,5")
    assert said(reading, "results", "compound") == "苯 ; 苯 ; 甲苯 ; 甲苯"
    others = {part.part.group: said(part, "results", "compound") for part in reading.others}
    assert others == {"metal": "砷 ; 砷", "svoc": "萘 ; 萘"}
    kept = from_lines(tmp_path, "run,compound,result ; S1,phenol,1", analytes=frozenset(["phenol"]))
    assert said(kept, "results", "compound") == "phenol"


def test_methods_are_those_of_the_vocs(tmp_path):
    text = "分析方法：HJ 642-2013 ; 执行标准：GB 36600-2018 ; 样品编号,检测项目,检测方法,结果"
    reading = from_lines(tmp_path, text + " ; S1,砷,HJ 680-2013,9 ; S1,苯,HJ 605-2011,ND")
    assert sorted(reading.methods) == ["HJ 605-2011", "HJ 642-2013"]


def test_a_spare_column_of_vocqc_s_own_table_is_ignored_and_named(tmp_path):
    reading = read([book(tmp_path, 结果="run,compound,result,mystery ; S1,苯,1,7")])
    assert reading.account.ignored_for == {"spare": 1}
    assert [note.message.values["names"] for note in reading.notes] == ["mystery"]


def test_unread_numbers_are_asked_about(tmp_path):
    sheets = {"结果": [["样品编号", "检测项目", "检测结果", "mystery"], ["S1", "苯", 1, 7]]}
    sheets["草稿"] = [["苯", 5]]
    reading = read([workbook(tmp_path / "a.xlsx", sheets)])
    assert questions(reading) == [("结果", "D1"), ("草稿", "B1")]


@pytest.mark.parametrize(
    "line",
    [
        "单位：mg/kg（pH无量纲）",
        "单位：金属 μg/kg；挥发性有机物 mg/kg",
        "注：结果的单位均为mg/kg。",
    ],
)
def test_a_unit_stated_in_a_sentence(tmp_path, line):
    reading = from_lines(tmp_path, f"{line} ; 样品编号,化合物,结果 ; S1,苯,0.1")
    assert reading.blocks[0].units == {"result": "mg/kg"}


def test_forms_far_down_a_long_sheet_with_nothing_between_them(tmp_path):
    form = "样品编号,S{},室温,23 ; 化合物,结果,单位" + " ; 苯,1,μg/kg" + " ; x{},ND,μg/kg" * 99
    reading = from_lines(tmp_path, " ; ".join(form.format(n, *range(99)) for n in range(6)))
    assert said(reading, "results", "run").split(" ; ") == [f"S{n // 100}" for n in range(600)]


def test_a_summary_beside_a_whole_sequence_adds_no_run(tmp_path):
    sheets = {
        "runs": [["run", "type"], ["LB1", "lab_blank"]],
        "results": [["run", "compound", "area"], ["LB1", "苯", 0]],
        "实验室空白": [["化合物", "结果"], ["苯", "ND"]],
    }
    reading = read([workbook(tmp_path / "a.xlsx", sheets)])
    assert said(reading, "runs", "run") == "LB1"
    assert said(reading, "results", "run result") == "LB1,ND"
    assert questions(reading) == []


def test_a_span_of_days_does_not_stop_the_check(tmp_path):
    reading = from_lines(tmp_path, "样品编号：S1  分析日期：2025.6.12~6.13 ; 化合物,结果 ; 苯,ND")
    assert said(reading, "runs", "analyzed_at") == "2025.6.12~6.13"


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.csv", "单位：mg/kg 或 μg/kg\nrun,compound,result\nS1,苯,1\n"),
        ("9TR01.csv", "化合物,A1,A2\n苯,1,2\n甲苯,3,4\n"),
    ],
)
def test_a_guess_needs_evidence(tmp_path, name, text):
    reading = read([write(tmp_path, name, text)])
    assert reading.problems or questions(reading)
    assert rows(reading, "results", "result") == []


def test_a_compound_that_comes_again_with_other_figures_is_asked_about(tmp_path):
    path = write(tmp_path, "结果.csv", "盘位,化合物,A1,A2\n1,苯,1,2\n2,苯,3,4\n1,甲苯,5,6\n")
    (question,) = build(read([path])).account.questions
    assert question.remark.message.key == "tables.ask_two_values"


def test_corrections_act_as_vocabulary(tmp_path):
    data = write(tmp_path, "a.csv", "甲栏,KB-7,乙栏,2.5\n丙栏,丁栏\n苯,ND\n")
    refused = describe([data])
    assert refused.problems and refused.sheets[0].tables[0].labels
    words = {"甲栏": "run", "乙栏": "mass", "丙栏": "compound", "丁栏": "result"}
    corrections = {
        "format": 2,
        "sheets": {"*": {"words": words}},
        "run_types": {"KB-7": "lab_blank"},
    }
    save_map(corrections, tmp_path / "m.yaml")
    corrected = describe([data], ReadOptions(map=tmp_path / "m.yaml"))
    assert said(corrected.reading, "runs", "run type mass") == "KB-7,lab_blank,2.5"
    assert {label.text: label.meaning for label in corrected.sheets[0].tables[0].labels} == words


def test_an_annex_joins_the_report_whose_samples_it_names(tmp_path):
    for name, run in (("a", "S1"), ("b", "S2")):
        workbook(tmp_path / f"{name}.xlsx", {"结果": [["化合物", run, "S9" + run], ["苯", 1, 2]]})
    annex = [["样品编号", "检测项目", "原样结果", "平行样结果"], ["S2", "苯", 1, 1.1]]
    workbook(tmp_path / "qc.xlsx", {"平行样": annex})
    found = {each.name: [path.name for path in each.paths] for each in find_submissions([tmp_path])}
    assert found == {"a.xlsx": ["a.xlsx"], "b.xlsx": ["b.xlsx", "qc.xlsx"]}


@pytest.mark.parametrize("number", range(1, 8))
@pytest.mark.sampled
def test_a_map_saved_from_a_record_gives_the_same_blocks(tmp_path, shared, number):
    (path,) = (shared / "records").glob(f"{number}-*.xlsx")
    first = describe([path])
    save_map(saved_map([path]), tmp_path / "m.yaml")
    again = read([path], ReadOptions(map=tmp_path / "m.yaml"))
    assert first.problems == again.problems == []
    assert [block.frame.drop("^.*@.*$").to_dicts() for block in again.blocks] == [
        block.frame.drop("^.*@.*$").to_dicts() for block in first.reading.blocks
    ]
