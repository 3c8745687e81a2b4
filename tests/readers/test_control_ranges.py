"""Control ranges and certified values, wherever a QC report prints them. The data is simulated."""

import pytest

from tests.readers.test_as_kept import tables_of

SPIKES = "样品编号,检测项目,加标回收率(%) ; S1,铅,65"
PAIRS = "样品编号,检测项目,单位,原样结果,平行样结果 ; S1,铅,mg/kg,31,55"
CASES = {
    "a value with its uncertainty": (
        "有证标准物质 ; 标样编号,检测项目,单位,标准值±不确定度,测定值 ; GSS-8,铅,mg/kg,21±2,24.5",
        [("external_qc", 21, 19, 23)],
    ),
    "an uncertainty in a column of its own": (
        "标准样品 ; 检测项目,标样编号,标准值,不确定度,测定值,单位 ; 镉,GSS-5,0.45,0.06,0.53,mg/kg",
        [("external_qc", 0.45, 0.39, 0.51)],
    ),
    "a relative uncertainty": (
        "标准物质 ; 检测项目,编号,标准值(mg/L),实测值(mg/L) ; 氨氮,2005139,2.0±5%,1.66",
        [("external_qc", 2, 1.9, 2.1)],
    ),
    "a certified range, under a title that names no kind": (
        "质控样结果 ; 检测项目,质控样编号,保证值范围(mg/kg),测定结果(mg/kg) ; 镍,Q7,261~291,250",
        [("external_qc", 276, 261, 291)],
    ),
    "a range in a note": (
        f"加标回收 ; {SPIKES} ; 注：加标回收率控制范围为80%~120%。",
        [("matrix_spike", None, 80, 120)],
    ),
    "a note of what was found": (f"加标回收 ; {SPIKES} ; 注：加标回收率范围为65%~104%。", []),
    "a note about one analyte": (
        f"加标回收 ; {SPIKES} ; 注：六价铬加标回收率应在70%~130%之间。",
        [],
    ),
    "a note about another kind": (f"加标回收 ; {SPIKES} ; 注：替代物回收率应在70%~130%之间。", []),
    "a limit in a title": (f"平行样（相对偏差≤20%） ; {PAIRS}", [("duplicate", None, None, 20)]),
    "a summary of what was found, beside its limits": (
        "质控统计 ; 检测项目,平行样个数,相对偏差范围(%),控制指标(%),加标回收率范围(%),控制指标(%)"
        " ; 铅,2,1.2~26.0,≤20,85.0~104,80~120",
        [("summary", None, None, 20), ("summary", None, 80, 120), ("summary", None, 80, 120)],
    ),
    "a spike and its duplicate, with a limit for their deviation": (
        "基体加标 ; 样品编号,分析物,单位,样品结果,加标浓度,加标样结果,加标平行样结果"
        ",回收率%,平行回收率%,相对偏差%,回收率控制范围%,相对偏差控制范围%"
        " ; S1,苯胺,mg/kg,ND,0.5,0.45,0.25,90,50,28.6,45~105,0~20",
        [
            ("matrix_spike", 0.5, 45, 105),
            ("matrix_spike_duplicate", 0.5, 45, 105),
            ("summary", None, 0, 20),
        ],
    ),
}


@pytest.mark.parametrize(("sheet", "ranges"), CASES.values(), ids=CASES)
def test_the_range_is_read(tmp_path, sheet, ranges):
    tables = tables_of(tmp_path, sheet)
    rows = tables.results.drop_nulls("control")["run_id", "nominal", "control_low", "control_high"]
    assert [(tables.runs["type"][run], *figures) for run, *figures in rows.rows()] == ranges


@pytest.mark.parametrize("written", ["ND", "<0.5", "0.5 U", "0.5L"])
def test_a_spikes_sample_may_be_any_kind_of_non_detect(tmp_path, written):
    head = "样品编号,化合物,原样结果(μg/L),加标量(μg/L),加标后测定值(μg/L)"
    tables = tables_of(tmp_path, f"基体加标 ; {head} ; S1,苯,{written},10,9 ; S1,甲苯,2,10,11")
    assert tables.results["parent_result"].drop_nulls().to_list() == [0, 2]
