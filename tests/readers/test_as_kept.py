"""Records as laboratories keep them. All are simulated, with answers worked out apart."""

import pytest

import compliance
from compliance.readers import read
from compliance.tables import build
from tests.readers.samples import book, questions

FIGURES = ("area", "nominal", "measured", "result", "recovery", "deviation")


def tables_of(tmp_path, sheets):
    """A text is one sheet. Every cell must be accounted for."""
    reading = read([book(tmp_path, **({"Sheet1": sheets} if isinstance(sheets, str) else sheets))])
    assert questions(reading) == []
    return build(reading)


def figures(tables):
    """A line for each result: its run, the type unless a sample, its compound and its figures."""
    runs, names = tables.runs.to_dicts(), tables.compounds["name"]
    lines = []
    for row in tables.results.to_dicts():
        run = runs[row["run_id"]]
        words = [run["run"], *{run["type"]} - {"sample"}, names[row["compound_id"]]]
        for field in FIGURES:
            label = "" if field == "result" else f"{field}="
            if row.get(f"{field}_nd"):
                words.append(f"{label}ND")
            elif row[field] is not None:
                words.append(f"{label}{row[field]:g}")
        lines.append(" ".join(words))
    return sorted(lines)


def checked(tmp_path, sheets, standard="hj642"):
    report = compliance.check([book(tmp_path, **sheets)], standard=standard).to_dict()
    assert report["reading"]["questions"] == []
    return report


def errors(report):
    return [finding for finding in report["findings"] if finding["severity"] == "error"]


SOIL = "土壤检测结果 ; 检测项目,单位,T1,T2 ; 苯,μg/kg,5.5,ND ; 甲苯,μg/kg,7.5,8.5"
PLAIN = "T1 苯 5.5 ; T1 甲苯 7.5 ; T2 苯 ND ; T2 甲苯 8.5"

CASES = {
    "a reading called unspiked": (
        "基体加标回收 ; 样品编号,化合物,未加标测定值(μg/kg),加标量(μg/kg),加标后测定值(μg/kg)"
        " ; T3,甲苯,6,40,44",
        "T3 甲苯 6 ; T3-MS matrix_spike 甲苯 nominal=40 44",
    ),
    "one sample to a sheet, among results in words": (
        {
            f"第{n}页": f"饮用水检测结果, ; 样品编号,W{n} ; 项目,东厂出水 ; 肉眼可见物,无"
            f" ; 臭和味,无异臭 ; 三氯甲烷(mg/L),0.00{n} ; 四氯化碳(mg/L),<0.0001"
            for n in (3, 7)
        },
        "W3 三氯甲烷 0.003 ; W3 四氯化碳 ND ; W7 三氯甲烷 0.007 ; W7 四氯化碳 ND",
    ),
    "a row of counts under the samples": (
        {"成果": "样品编号,苯(μg/L),甲苯(μg/L) ; W1,1.5,ND ; W2,2.5,ND ; 检出井数,2,0"},
        "W1 甲苯 ND ; W1 苯 1.5 ; W2 甲苯 ND ; W2 苯 2.5",
    ),
    "a blank that only an unused column names": (
        {
            "记录": "样品编号,采样位置及频次,苯(μg/L),甲苯(μg/L)"
            " ; Q0,全程序空白,ND,0.9 ; Q1,进口第1次,4.5,ND"
        },
        "Q0 field_blank 甲苯 0.9 ; Q0 field_blank 苯 ND ; Q1 甲苯 ND ; Q1 苯 4.5",
    ),
    "a serial number over labelled rows": (
        {
            "报告": "单位：mg/kg ; 序号,点位名称,1#罐区,2#仓库 ; 序号,样品编号,T01,T02"
            " ; 1,氯苯,0.02,ND ; 2,乙苯,ND,0.03 ; 3,干物质(%),87.2,80.1"
        },
        "T01 乙苯 ND ; T01 氯苯 0.02 ; T02 乙苯 0.03 ; T02 氯苯 ND",
    ),
    "wells with their depths": (
        {"成果": "样品编号,井深,苯(μg/L),甲苯(μg/L) ; W1,56,1.5,ND ; W2,27,ND,2.5 ; W3,29,ND,ND"},
        "W1 甲苯 ND ; W1 苯 1.5 ; W2 甲苯 2.5 ; W2 苯 ND ; W3 甲苯 ND ; W3 苯 ND",
    ),
    "a blank's id beside a pair whose deviation has a unit": (
        {
            "质控": "单位：mg/m³ ; 化合物,全程序空白,现场平行（F3）,,"
            " ; ,F0,F3,F3P,偏差% ; 苯,0.09,0.51,0.49,2.0 ; 甲苯,ND,ND,ND,/"
        },
        "F0 field_blank 甲苯 ND ; F0 field_blank 苯 0.09 ; F3 甲苯 ND ; F3 苯 0.51"
        " ; F3P duplicate 甲苯 ND ; F3P duplicate 苯 0.49 deviation=2",
    ),
    "a register beside a matrix": (
        {
            "汇总": "检测结果汇总表 ; 项目,W1,Q9 ; 苯(mg/L),0.02,<0.001 ; 甲苯(mg/L),0.03,<0.001",
            "登记": "序号,采样地点/样品类型,样品编号 ; 1,北闸,W1 ; 2,全程序空白样,Q9 ; 3,以下空白,",
        },
        "W1 苯 0.02 ; W1 甲苯 0.03 ; Q9 field_blank 苯 ND ; Q9 field_blank 甲苯 ND",
    ),
    "outcomes of QC inside result cells": (
        "分析原始记录（μg/L） ; 样品编号,苯, ; ,计算结果,报出结果 ; ZKkb1,0.002,0.04L 合格"
        " ; W-05,4.004,4.00 ; ZKW-05jb1,7.004,P=60.0% 合格",
        "ZKkb1 lab_blank 苯 ND ; W-05 苯 4 ; ZKW-05jb1 matrix_spike 苯 recovery=60",
    ),
    "a sign in a column of its own": (
        "SampleCode,OriginalChemName,Prefix,Result,Result_Unit"
        " ; T1,Benzene,,9.5,ug/kg ; T1,Toluene,<,2.0,ug/kg",
        "T1 Benzene 9.5 ; T1 Toluene ND",
    ),
    "two panels side by side": (
        "样品编号：T1 ; 化合物,结果(μg/kg),化合物,结果(μg/kg) ; 苯,1.5,乙苯,3.5 ; 甲苯,2.5,氯苯,ND",
        "T1 苯 1.5 ; T1 甲苯 2.5 ; T1 乙苯 3.5 ; T1 氯苯 ND",
    ),
    "a folded list of runs": (
        "样品编号,苯(μg/kg),样品编号,苯(μg/kg) ; T1,1.5,T3,3.5 ; T2,2.5,T4,ND",
        "T1 苯 1.5 ; T2 苯 2.5 ; T3 苯 3.5 ; T4 苯 ND",
    ),
    "a second header for surrogates": (
        SOIL + " ; 替代物,单位,回收率,回收率 ; 甲苯-d8,%,96,64",
        PLAIN + " ; T1 甲苯-d8 recovery=96 ; T2 甲苯-d8 recovery=64",
    ),
    "the vial's concentration beside the soil's": (
        "样品编号,化合物,试料浓度(µg/L),含量(µg/kg) ; T1,苯,2.4,12 ; T1,甲苯,3,15",
        "T1 苯 measured=2.4 12 ; T1 甲苯 measured=3 15",
    ),
    "a mole fraction beside a concentration": (
        "样品编号,化合物,浓度(ppbv),浓度(µg/m³) ; A1,苯,2,6.97 ; A1,甲苯,1,4.11",
        "A1 苯 6.97 ; A1 甲苯 4.11",
    ),
    "rates of emission": (
        "检测项目,,单位,G1,G2 ; 苯,排放浓度,mg/m³,1.2,1.4 ; 苯,排放速率,kg/h,0.012,0.014"
        " ; 甲苯,排放浓度,mg/m³,2.2,2.4 ; 甲苯,排放速率,kg/h,0.022,0.024",
        "G1 苯 1.2 ; G2 苯 1.4 ; G1 甲苯 2.2 ; G2 甲苯 2.4",
    ),
    **{
        f"ids headed {label}": (f"{label},苯(μg/kg),甲苯(μg/kg) ; T1,5.5,7.5 ; T2,ND,8.5", PLAIN)
        for label in ("化验编号", "样品编号/性状")
    },
    "sites over ids": (
        "检测项目,单位,上风向,下风向 ; ,,T1,T2 ; 苯,μg/m³,5.5,ND ; 甲苯,μg/m³,7.5,8.5",
        PLAIN,
    ),
    **{
        f"kinds of QC headed {label}": (
            f"样品编号,苯(μg/kg),甲苯(μg/kg),{label} ; T1,5.5,7.5, ; T8,ND,3,运输空白",
            "T1 苯 5.5 ; T1 甲苯 7.5 ; T8 trip_blank 苯 ND ; T8 trip_blank 甲苯 3",
        )
        for label in ("质控标识", "备注")
    },
    "a job's prefix that looks like a blank": (
        SOIL.replace("T", "MB2409157-00"),
        PLAIN.replace("T", "MB2409157-00"),
    ),
    "the same prefix down a list": (
        "样品编号,苯(μg/kg),甲苯(μg/kg)" + "".join(f" ; MB2409157-00{n},{n}," for n in range(1, 7)),
        " ; ".join(f"MB2409157-00{n} 苯 {n}" for n in range(1, 7)),
    ),
    "a compound and a quantity in one label": (
        "样品编号,T1,T2 ; 苯 峰面积,1100,2200 ; 苯 结果(μg/kg),5.5,11"
        " ; 甲苯 峰面积,300,600 ; 甲苯 结果(μg/kg),2,4",
        "T1 苯 area=1100 5.5 ; T2 苯 area=2200 11 ; T1 甲苯 area=300 2 ; T2 甲苯 area=600 4",
    ),
    "a pair in a long table of QC": (
        "质控类型,样品编号,检测项目,单位,测定值,平行测定值"
        " ; 实验室空白,K1,苯,μg/kg,ND, ; 平行样,T1,苯,μg/kg,10,14",
        "K1 lab_blank 苯 ND ; T1 苯 10 ; T1-DUP duplicate 苯 14",
    ),
    "whether it was detected": (
        "样品编号,检测项目,检测结果,单位,是否检出 ; T1,苯,5.5,μg/kg,Y ; T2,苯,1.6,μg/kg,N",
        "T1 苯 5.5 ; T2 苯 ND",
    ),
    "what was calculated beside what was reported": (
        "样品编号,化合物,计算结果(μg/kg),报出结果(μg/kg) ; T1,苯,5.4872,5.5 ; T2,苯,0.31,ND",
        "T1 苯 5.5 ; T2 苯 ND",
    ),
    "the sample's id beside its duplicate's": (
        "平行双样 ; 样品编号,平行样编号,检测项目,检测值A(μg/kg),检测值B(μg/kg) ; T1,X7,苯,10,14",
        "T1 苯 10 ; X7 duplicate 苯 14",
    ),
    "a sheet named after accuracy, with amounts in it": (
        {"精密度与准确度": "精密度 ; 样品编号,目标物,原样(μg/kg),平行样(μg/kg) ; T1,苯,10,14"},
        "T1 苯 10 ; T1-DUP duplicate 苯 14",
    ),
    "a place under an id, with words that a label might have": (
        "化合物,T1,T2 ; 化合物,高新区实验学校,河西村 ; 苯(μg/kg),5.5,ND ; 甲苯(μg/kg),7.5,8.5",
        PLAIN,
    ),
    "a table's number, which is no run's id": (
        "表3-3 空白加标回收 ; 化合物,加标量(μg/L),测定值(μg/L) ; 苯,20,19",
        "空白加标回收 blank_spike 苯 nominal=20 measured=19",
    ),
    "a kind in brackets and an id, right over the header": (
        "【空白加标】,Q3 ; 目标物,加入浓度(μg/L),测定浓度(μg/L) ; 苯,20,19 ; 甲苯,20,21",
        "Q3 blank_spike 苯 nominal=20 measured=19 ; Q3 blank_spike 甲苯 nominal=20 measured=21",
    ),
    "a calculated value that is a percentage": (
        "质控方式,编号,项目,单位,测定值,标准值,计算值 ; 曲线校核,X1,苯,μg/L,18,20,-10%",
        "X1 ccv 苯 nominal=20 measured=18 deviation=-10",
    ),
    "a surrogate's quantities in the column of detection limits": (
        "项目,检出限(μg/L),W1,W2 ; 苯,0.1,1.5,ND ; 甲苯,0.1,2.5,ND ; 甲苯-d8,加入值(μg/L),5,5"
        " ; 甲苯-d8,测得值(μg/L),4,5.5 ; 甲苯-d8,回收率(%),80,110",
        "W1 苯 1.5 ; W2 苯 ND ; W1 甲苯 2.5 ; W2 甲苯 ND"
        " ; W1 甲苯-d8 nominal=5 measured=4 recovery=80"
        " ; W2 甲苯-d8 nominal=5 measured=5.5 recovery=110",
    ),
    "a column of deviations for pairs, and another for checks": (
        "质控类型,编号,项目,单位,原样值,标准值,测定值,相对偏差%,相对误差%"
        " ; 平行样,T1,苯,μg/L,9,/,11,10,/ ; 曲线校核,C1,苯,μg/L,/,20,21,/,5",
        "T1 苯 9 ; T1-DUP duplicate 苯 11 deviation=10"
        " ; C1 ccv 苯 nominal=20 measured=21 deviation=5",
    ),
    "ids that start as a local standard's number does": (
        "项目,DB250611,DB250612 ; 苯(μg/L),1.5,ND",
        "DB250611 苯 1.5 ; DB250612 苯 ND",
    ),
    "an id with its place in one table, and alone in another": (
        {
            "结果": "项目,C01上游对照,C02北门桥 ; 苯(μg/kg),5.5,ND",
            "质控": "替代物回收率(%) ; 替代物,C01,C02 ; 甲苯-d8,95,99",
        },
        "C01 苯 5.5 ; C02 苯 ND ; C01 甲苯-d8 recovery=95 ; C02 甲苯-d8 recovery=99",
    ),
    "a kind and an id in one cell": (
        "质控类型及编号,项目,苯,甲苯 ; 加标空白\nJ1,加标量(μg/L),2,2"
        " ; 加标空白\nJ1,测定值(μg/L),1.9,3",
        "J1 blank_spike 苯 nominal=2 measured=1.9 ; J1 blank_spike 甲苯 nominal=2 measured=3",
    ),
    "a run's page with a table for each role": (
        "样品号：W1,类型：样品 ; 内标 ; 组分,峰面积 ; 氟代苯,4500 ; 目标物"
        " ; 组分,峰面积,浓度(μg/L) ; 苯,1300,2.5",
        "W1 氟代苯 area=4500 ; W1 苯 area=1300 measured=2.5",
    ),
    "a kind and its ids over the header": (
        "基体加标,Q7,原样：T4 ; 化合物,单位,原样结果,加标浓度,加标样结果 ; 苯,μg/kg,20,50,70",
        "T4 苯 20 ; Q7 matrix_spike 苯 nominal=50 70",
    ),
    "a row of levels under a curve's header": (
        "校准曲线 ; 化合物,RRF,RRF,RRF,RSD% ; 浓度点（μg/L）,5,10,20,RSD% ; 苯,0.5,0.6,0.4,20",
        " ; ".join(f"校准曲线 {level} calibration 苯 nominal={level}" for level in (5, 10, 20)),
    ),
    "places with their depths": (
        "检测项目,1#（0~0.5m）,1#（1.0~1.5m） ; 苯(μg/kg),5.5,ND",
        "1#（0~0.5m） 苯 5.5 ; 1#（1.0~1.5m） 苯 ND",
    ),
    "one label for the places and their results": (
        "检测结果 单位：μg/kg ; 检测项目,采样点位及结果,采样点位及结果 ; 检测项目,T1,T2"
        " ; 苯,5.5,ND ; 甲苯,7.5,8.5",
        PLAIN,
    ),
    "a second header of two labels, for surrogates": (
        "检测结果 单位：μg/kg ; 化合物,检出限,T1,T2 ; 苯,1.9,5.5,ND ; 甲苯,1.3,7.5,8.5"
        " ; 替代物回收率（%）,控制范围 ; 4-溴氟苯,70-130,91,138",
        f"{PLAIN} ; T1 4-溴氟苯 recovery=91 ; T2 4-溴氟苯 recovery=138",
    ),
    "a reference material that was measured twice": (
        "标准物质,检测指标,标准值及不确定度,第1次,第2次,单位 ; GSS-23,镍,38±1,38,42,mg/kg",
        "GSS-23 external_qc 镍 nominal=38 38 ; GSS-23 (2) external_qc 镍 nominal=38 42",
    ),
    "metals with their symbols": (
        "检测项目,单位,T1 ; 钴(Co),mg/kg,31 ; 汞(Hg),mg/kg,0.5",
        "T1 钴(Co) 31 ; T1 汞(Hg) 0.5",
    ),
    "an original result beside its duplicate's": (
        "实验室平行样 ; 样品编号,化合物,单位,原始结果,平行样结果 ; T1,苯,μg/kg,25,35",
        "T1 苯 25 ; T1-DUP duplicate 苯 35",
    ),
    "ids that hold what looks like a date": (
        "平行样 ; 化合物,A2408-31-02（μg/L）,A2408-31-02D（μg/L） ; 苯,9,11",
        "A2408-31-02 苯 9 ; A2408-31-02D duplicate 苯 11",
    ),
    "an annex's title after a colon": (
        "附：空白加标 ; 项目,加标量(μg/L),测定值(μg/L) ; 苯,20,19",
        "空白加标 blank_spike 苯 nominal=20 measured=19",
    ),
    "a title that says which spike, with its number in a cell apart": (
        "表4,全程序空白和空白加标 ; 化合物,全程序空白(μg/L),加标浓度(μg/L),加标测定值(μg/L)"
        " ; 苯,ND,5,5.5",
        "全程序空白 field_blank 苯 ND ; 空白加标 blank_spike 苯 nominal=5 measured=5.5",
    ),
    "a numbered place under an id": (
        "化合物,T1,T2 ; 化合物,K1 原料库,K2 喷漆房 ; 苯(μg/kg),5.5,ND ; 甲苯(μg/kg),7.5,8.5",
        PLAIN,
    ),
    "a blank's kind and its id over the header": (
        "方法空白,M1 ; 化合物,检出限(μg/kg),结果(μg/kg) ; 苯,1.6,ND ; 甲苯,2,3.5",
        "M1 lab_blank 苯 ND ; M1 lab_blank 甲苯 3.5",
    ),
    "a table that counts the QC": (
        {"结果": SOIL, "数量": "分析批次,样品数,实验室空白,平行样 ; P1,4,1,1 ; P2,3,1,1"},
        PLAIN,
    ),
}

TUNES = {
    "ions across, as ratios": "BFB丰度核查 ; 批次,编号,m/z 95,96/95,174/95,175/174"
    " ; A批,B1,100,7.3,84.9,6.8 ; B批,B2,100,6.7,41.1,7.4",
    "ions down, under rows about the runs": "BFB丰度核查 ; 质控编号,,B1,B2"
    " ; 进样时间,,2025-03-04 08:31,2025-03-05 08:44 ; m/z,丰度标准,相对丰度%,相对丰度%"
    " ; 95,基峰,100,100 ; 96,95的5%~9%,7.3,6.7 ; 174,95的50%~120%,84.9,41.1"
    " ; 175,174的4%~9%,6.8,7.4",
}


@pytest.mark.parametrize("name", TUNES)
def test_two_tunes_in_one_table(tmp_path, name):
    tables = tables_of(tmp_path, {"结果": SOIL, "调谐记录": TUNES[name]})
    ions = tables.tune.join(tables.runs, on="run_id").select("run", "mz", "abundance").rows()
    assert len(ions) == 8
    assert {("B1", 174, 84.9), ("B2", 174, 41.1), ("B2", 175, 7.4)} <= {*ions}


def test_a_title_that_mentions_the_check_does_not_make_every_run_one(tmp_path):
    areas = (
        "内标响应（与连续校准比较） ; 样品号,氟苯,氯苯-d5 ; 样品号,比值(%),比值(%)"
        " ; CCV-1,100,100 ; LB-1,98,97 ; T1,95,93"
    )
    runs = tables_of(tmp_path, {"结果": SOIL, "内标": areas}).runs
    assert dict(runs["run", "type"].rows())["T1"] == "sample"


@pytest.mark.parametrize(("copied", "is_noted"), [("1.23", False), ("1.85", True)])
def test_a_copied_mean_factor_must_agree_with_the_curve(tmp_path, copied, is_noted):
    curve = "校准曲线 ; 化合物,平均RRF,RSD(%) ; 苯,1.234,5.5 ; 甲苯,0.9,4.1"
    sheet = f"化合物,平均RRF,T1(μg/kg) ; 苯,{copied},5.5 ; 甲苯,0.9,7.5"
    tables = tables_of(tmp_path, {"曲线": curve, "计算": sheet})
    assert tables.curves["rrf"].to_list() == [1.234, 0.9]
    assert any("1.234" in note.render("en") for note in tables.notes) == is_noted


def test_a_cover_dates_every_form_and_an_instrument_may_be_abridged(tmp_path):
    forms = " ; ".join(
        f"检测结果 ; 样品编号,{run},仪器,{instrument} ; 化合物,结果(μg/kg) ; 苯,5.5 ; 甲苯,7.5"
        for run, instrument in (("T1", "7890B / YQ-46"), ("T2", "YQ-46"))
    )
    runs = tables_of(tmp_path, f"分析日期：2025-03-12 ; {forms}").runs
    assert [moment.day for moment in runs["analyzed_at"]] == [12, 12]
    assert runs["instrument"].n_unique() == 1


def test_a_day_of_sampling_may_stand_under_the_id(tmp_path):
    text = "项目,样品编号/采样日期,样品编号/采样日期 ; 项目,T1,T2 ; 项目,2024/08/22,2024/08/23"
    runs = tables_of(tmp_path, f"{text} ; 苯(μg/kg),5.5,ND ; 甲苯(μg/kg),7.5,8.5").runs
    assert [moment.day for moment in runs["collected_at"]] == [22, 23]


@pytest.mark.parametrize("title", ["基体加标及基体加标平行", "土壤基体加标平行"])
def test_a_spike_pair_is_held_to_its_own_range(tmp_path, title):
    labels = "加标回收率(%),加标平行回收率(%),相对偏差(%),回收率控制范围(%),相对偏差控制范围(%)"
    text = f"{title} ; 样品编号,检测项目,{labels} ; S2,苯胺,115,52,37.7,50~120,0~35"
    report = checked(tmp_path, {"加标": text}, "stated")
    assert [finding["value"] for finding in errors(report)] == [37.7]


def test_a_register_may_list_a_batch_s_samples_in_one_cell(tmp_path):
    results = "项目,T1,T2,T3,T4 ; 苯(μg/kg),1,2,3,4"
    batches = "批次,样品编号,上机时间 ; 第一批,T1、T2,2022.08.10 ; 第二批,T3、T4,2022.08.13"
    runs = tables_of(tmp_path, {"结果": results, "批次": batches}).runs.sort("run")
    assert runs["batch"].to_list() == ["第一批", "第一批", "第二批", "第二批"]
    assert [moment.day for moment in runs["analyzed_at"]] == [10, 10, 13, 13]


def test_a_second_control_range_is_asked_about(tmp_path):
    text = "空白加标 ; 编号,项目,回收率(%),控制范围(%),允许范围(%) ; L1,苯胺,55,40~130,70~130"
    report = compliance.check([book(tmp_path, 加标=text)], standard="stated").to_dict()
    assert report["verdict"] == "incomplete"
    assert [each["source"]["cell"] for each in report["reading"]["questions"]] == ["E2"]


def test_a_batch_number_may_start_with_voc(tmp_path):
    text = "分析批,样品编号,化合物,结果(μg/kg) ; VOC2504A,T1,苯,5.5 ; VOC2504B,T2,苯,6.5"
    assert tables_of(tmp_path, text).runs["batch"].to_list() == ["VOC2504A", "VOC2504B"]


@pytest.mark.parametrize("name", CASES)
def test_figures(tmp_path, name):
    sheets, expected = CASES[name]
    assert figures(tables_of(tmp_path, sheets)) == sorted(expected.split(" ; "))


def test_a_dirty_blank_on_a_sheet_of_its_own_fails(tmp_path):
    sheets = {
        "runs": "run,type ; FB1,field_blank ; T1,sample",
        "results": "run,compound,result,result_unit ; T1,苯,5.5,μg/kg ; T1,甲苯,ND,μg/kg",
        "现场": "全程序空白 ; 化合物,检出浓度(µg/kg) ; 苯,ND ; 甲苯,320",
    }
    found = errors(checked(tmp_path, sheets))
    assert [(f["run"], f["compound"], f["value"]) for f in found] == [("FB1", "甲苯", 320)]


def test_a_temperature_under_a_label_of_the_laboratory_s_own_fails(tmp_path):
    sheets = {"runs": "run,type,3号冰箱温度(℃) ; T1,sample,2 ; T2,sample,19", "结果": SOIL}
    assert [(f["run"], f["value"]) for f in errors(checked(tmp_path, sheets))] == [("T2", 19)]


def test_form_rows_over_a_table(tmp_path):
    text = "样品编号,T1,取样量(g),2.05 ; 样品分析日期,2025-04-09,含水率(%),18"
    tables = tables_of(tmp_path, text + " ; 化合物,结果(μg/kg) ; 苯,5.5 ; 甲苯,ND")
    assert figures(tables) == ["T1 甲苯 ND", "T1 苯 5.5"]
    ((mass, moisture, time),) = tables.runs.select("mass", "moisture", "analyzed_at").rows()
    assert (mass, moisture, str(time.date())) == (2.05, 18, "2025-04-09")


@pytest.mark.parametrize("names", [("苯 Benzene", "甲苯(Toluene)"), ("Benzene 苯", "Toluene/甲苯")])
def test_names_in_two_languages(tmp_path, names):
    tables = tables_of(tmp_path, "检测项目,单位,T1 ; {},μg/kg,5.5 ; {},μg/kg,7.5".format(*names))
    found = tables.results.join(tables.compounds, on="compound_id").select("cas", "result")
    assert dict(found.rows()) == {"71-43-2": 5.5, "108-88-3": 7.5}


BATCHES = {
    "by number": ("分析批号,,P71,P72", "分析批号", "P71", "P72"),
    "by the samples served": ("", "对应样品编号", "T1", "T2"),
    "by day": ("分析日期,,2025-04-09,2025-04-11", "分析日期", "2025-04-09", "2025-04-11"),
}


def two_batches(name):
    row, label, first, second = BATCHES[name]
    return {
        "结果": SOIL.replace("T2", f"T2 ; {row}") if row else SOIL,
        "加标": f"空白加标结果 ; {label},样品编号,检测项目,加标回收率(%)"
        f" ; {first},LCS,甲苯,97 ; {second},LCS,甲苯,55",
    }


@pytest.mark.parametrize("name", BATCHES)
@pytest.mark.sampled
def test_a_failed_spike_reaches_only_its_own_samples(tmp_path, name):
    found = errors(checked(tmp_path, two_batches(name)))
    assert [(f["rule"], f["value"], f["affects"]) for f in found] == [
        ("spike.recovery", 55, ["T2"])
    ]


@pytest.mark.parametrize("name", BATCHES)
def test_qc_of_one_name_in_two_batches_is_two_runs(tmp_path, name):
    tables = tables_of(tmp_path, two_batches(name))
    spikes = tables.results.drop_nulls("recovery")
    assert sorted(spikes["recovery"]) == [55, 97]
    assert spikes["run_id"].n_unique() == 2


def test_the_report_uses_the_laboratory_s_batch_numbers(tmp_path):
    batches = checked(tmp_path, two_batches("by number"))["batches"]
    assert [(each["batch"], each["errors"]) for each in batches] == [("P71", 0), ("P72", 1)]


def test_a_check_kept_apart_with_only_a_date_is_not_late(tmp_path):
    sheets = {
        "结果": "样品编号,分析日期,苯(μg/L),甲苯(μg/L) ; W1,2025-04-09,2,3 ; W2,2025-04-09,4,5",
        "核查": "连续校准 ; 分析日期,化合物,配制浓度(μg/L),测定浓度(μg/L)"
        " ; 2025-04-09,苯,20,19 ; 2025-04-09,甲苯,20,21",
    }
    assert "ccv" in tables_of(tmp_path, sheets).runs["type"]
    assert "ccv.frequency" not in [f["rule"] for f in errors(checked(tmp_path, sheets, "sl393"))]


@pytest.mark.parametrize(("ratio", "failed"), [(97.5, []), (92, [(176, 92)])])
def test_a_tune_s_ratios_beside_their_criteria(tmp_path, ratio, failed):
    tune = (
        "BFB调谐 ; 质量数,离子丰度标准,相对丰度(%) ; 50,质量95的15%~40%,21 ; 75,质量95的30%~60%,48"
        " ; 95,基峰,100 ; 96,质量95的5%~9%,6.5 ; 173,小于质量174的2%,0.5 ; 174,大于质量95的50%,70"
        f" ; 175,质量174的5%~9%,7.5 ; 176,质量174的95%~101%,{ratio} ; 177,质量176的5%~9%,6.8"
    )
    report = checked(tmp_path, {"结果": SOIL, "调谐": tune})
    assert next(rule for rule in report["rules"] if rule["id"] == "tune.abundance")["checked"]
    assert [(f["mz"], round(f["value"], 1)) for f in errors(report)] == failed


@pytest.mark.parametrize(
    ("label", "field"),
    [
        ("样品最终报出浓度(μg/kg)", "result"),
        ("仪器实测浓度值(μg/L)", "measured"),
        ("目标物定量离子峰面积", "area"),
        ("对应内标物峰面积", "istd_area"),
        ("目标化合物保留时间(min)", "rt"),
        ("Final Reported Conc. (ug/kg)", "result"),
    ],
)
def test_known_words_in_new_combinations(tmp_path, label, field):
    tables = tables_of(tmp_path, f"样品编号,化合物,{label},回收率(%) ; T1,苯,12,98 ; T1,甲苯,14,99")
    assert tables.results[field].to_list() == [12, 14]


@pytest.mark.parametrize(
    "text",
    [
        "样品编号,T1,T2,T3 ; 苯(μg/kg),5.5,ND,<1.6 ; 甲苯(μg/kg),7.5,8.5,9.5",
        "检测项目,单位,检出限,T1,T2 ; 苯,μg/kg,1.6,5.5,ND ; 甲苯,mg/kg,0.002,0.75,0.85",
        "样品编号,T1,K1 ; 样品类型,样品,运输空白 ; 苯(μg/kg),5.5,ND ; 甲苯(μg/kg),7.5,3",
        "样品编号,T1,T2 ; 苯(μg/kg),5.5,ND ; 甲苯(μg/kg),7.5,8.5 ; 甲苯-d8回收率(%),96,64",
    ],
    ids=["plain", "units and limits", "types", "a surrogate"],
)
def test_a_matrix_and_its_transpose_agree(tmp_path, text):
    columns = zip(*(row.split(",") for row in text.split(" ; ")), strict=True)
    first, second = (tables_of(tmp_path, t) for t in (text, " ; ".join(map(",".join, columns))))
    assert figures(first) == figures(second) != []
    assert sorted(first.compounds.select("name", "mdl").rows()) == sorted(
        second.compounds.select("name", "mdl").rows()
    )
    assert set(first.results["result_unit"]) == set(second.results["result_unit"])


GARBLED = [
    (template, label)
    for template in (
        "样品编号,化合物,峰面积,测定浓度(μg/L),报告结果(μg/kg) ; T1,苯,90,2.4,12 ; T2,苯,45,1.2,6",
        "空白加标 ; 样品编号,化合物,加标量(μg/L),测定值(μg/L),回收率(%) ; L1,苯,20,19,95",
        "平行样 ; 样品编号,化合物,原样结果(μg/kg),平行样结果(μg/kg),相对偏差(%) ; T1,苯,9,11,10",
    )
    for label in template.split("化合物,")[1].split(" ; ")[0].split(",")
]


@pytest.mark.parametrize(("text", "label"), GARBLED, ids=[label for _, label in GARBLED])
def test_a_garbled_label_gives_the_same_or_a_question(tmp_path, text, label):
    right = figures(tables_of(tmp_path, text))
    words, bracket, unit = label.partition("(")
    for garbled in (
        "锟斤拷",
        "锟斤拷" + bracket + unit,
        words[0] + "锟" + words[2:] + bracket + unit,
    ):
        reading = read([book(tmp_path, Sheet1=text.replace(label, garbled))])
        if reading.problems:
            assert questions(reading), garbled
            continue
        found = figures(build(reading))
        assert found == right or questions(reading), garbled
        for line in found:
            assert any(set(line.split()) <= set(each.split()) for each in right), garbled
