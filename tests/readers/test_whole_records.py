"""The sheets of a whole record, and summaries of QC, each in a few simulated lines."""

import pytest

import compliance
from compliance.readers import ReadOptions, read
from compliance.readers.inspection import save_map
from compliance.readers.maps.writing import saved_map
from compliance.tables import build
from tests.readers.samples import book, places, questions, write

REGISTER = "样品编号,样品类型 ; BFB1,调谐 ; S1,样品"
PEAKS = "样品编号,化合物,峰面积 ; S1,苯,7"
CURVE = "表3 校准曲线原始记录 ; 化合物,峰面积, ; ,5μg/L,20μg/L ; 苯,10,40"
TUNE = "调谐时间：2025-06-12 08:00 ; 质荷比,相对丰度 ; 95,100 ; 174,80"
FIGURES = ("area", "istd_area", "nominal", "measured", "result", "recovery", "deviation")


def runs(path, *columns):
    return build(read([path])).runs.select(columns).rows()


def figures(reading):
    tables = build(reading)
    found = []
    for row in tables.results.to_dicts():
        run = tables.runs.row(row["run_id"], named=True)
        told = (f"{name}={row[name]:g}" for name in FIGURES if row[name] is not None)
        found.append(" ".join([run["run"], run["type"], *told]))
    return sorted(found)


def test_a_curve_that_the_register_leaves_out_follows_its_tune(tmp_path):
    path = book(tmp_path, 样品登记=REGISTER, 定量结果=PEAKS, 曲线=CURVE)
    assert runs(path, "run") == [("BFB1",), ("校准曲线 5μg/L",), ("校准曲线 20μg/L",), ("S1",)]


def test_a_curve_that_the_register_lists_counts_once(tmp_path):
    path = book(tmp_path, 样品登记=REGISTER + " ; STD-5, ; STD-20,", 定量结果=PEAKS, 曲线=CURVE)
    assert runs(path, "run", "level") == [
        ("BFB1", None),
        ("S1", None),
        ("STD-5", 5),
        ("STD-20", 20),
    ]
    assert figures(read([path]))[1:] == ["STD-20 calibration area=40", "STD-5 calibration area=10"]


def test_a_curve_and_a_register_that_count_differently_are_both_kept(tmp_path):
    path = book(tmp_path, 样品登记=REGISTER + " ; STD-5,", 定量结果=PEAKS, 曲线=CURVE)
    assert runs(path, "run", "level")[2:] == [
        ("STD-5", None),
        ("校准曲线 5μg/L", 5),
        ("校准曲线 20μg/L", 20),
    ]


def test_a_tune_keeps_its_time_unless_it_is_listed(tmp_path):
    (run, kind, time), _ = runs(
        book(tmp_path, 定量结果=PEAKS, BFB=TUNE), "run", "type", "analyzed_at"
    )
    assert (run, kind, str(time)) == ("BFB", "tune", "2025-06-12 08:00:00")
    tables = build(read([book(tmp_path, 样品登记=REGISTER, 定量结果=PEAKS, BFB=TUNE)]))
    assert tables.runs["run"].to_list() == ["BFB1", "S1"]
    assert tables.tune["run_id"].to_list() == [0, 0]


def test_a_curve_s_date_is_not_that_of_the_samples(tmp_path):
    dated = "曲线绘制日期：2025-06-01 ; "
    days = runs(book(tmp_path, 曲线=dated + CURVE, 定量结果=dated + PEAKS), "analyzed_at")
    assert [day and day.day for (day,) in days] == [1, 1, None]


def test_a_form_s_labels_are_no_data_and_no_row_of_levels(tmp_path):
    form = "样品编号,S1,称样量(g),2.05,含水率(%),18.2 ; 序号,化合物,峰面积,测定浓度 ; 1,苯,7,1"
    across = "替代物加标浓度,50μg/L,基体改性剂体积,10mL,保存条件,4℃冷藏 ; 样品编号,S2,,S3,"
    across += " ; 化合物,峰面积,测定浓度,峰面积,测定浓度 ; 苯,7,1,14,2"
    found = runs(book(tmp_path, 一=form, 二=across), "run", "mass", "surrogate_level", "level")
    assert found == [("S1", 2.05, None, None), ("S2", None, 50, None), ("S3", None, 50, None)]


@pytest.mark.parametrize("cell", ["内标浓度：25μg/mL", "内标加入量：10μL"])
def test_a_stock_solution_is_not_what_the_vial_holds(tmp_path, cell):
    path = book(tmp_path, 定量结果=f"{cell} ; {PEAKS}")
    assert runs(path, "istd_level") == [(None,)]
    assert read([path]).account.ignored_for == {"unused": 1}


def test_headings_and_areas_beside_compounds_give_a_recovery(tmp_path):
    """The surrogate's RRF is 1 at each level, so 620 of 1000 is 31 of the 50 µg/L added."""
    curve = "标准曲线 ; 内标浓度：50μg/L ; 化合物,项目,5μg/L,10μg/L,20μg/L,50μg/L,100μg/L"
    curve += " ; 甲苯-d8,峰面积,100,200,400,1000,2000 ; ,内标峰面积" + ",1000" * 5
    sample = "内标浓度,50μg/L,替代物加标浓度,50μg/L"
    sample += " ; 样品编号,化合物,峰面积,内标峰面积 ; S1,甲苯-d8,620,1000"
    report = compliance.check([book(tmp_path, 曲线=curve, 定量结果=sample)], "hj642").to_dict()
    (finding,) = (each for each in report["findings"] if each["rule"] == "surrogate.recovery")
    assert "62.0 %" in finding["message"]


CASES = {
    "kinds of QC over their figures": (
        "检测项目,空白,,空白加标,,曲线校核, ; ,实验室空白,运输空白,回收率%,范围%,相对误差%,要求%"
        " ; 苯,3,2,96,80-120,-4,≤20",
        "实验室空白 lab_blank result=3 ; 运输空白 trip_blank result=2"
        " ; 空白加标 blank_spike recovery=96 ; 曲线校核 ccv deviation=-4",
    ),
    "kinds of QC within their labels": (
        "样品编号,检测项目,平行样相对偏差(%),控制要求,加标回收率(%),控制要求"
        " ; S1,苯,3,≤25,96,70~130",
        "S1-DUP duplicate deviation=3 ; S1-MS matrix_spike recovery=96",
    ),
    "one column whose cells say what they are": (
        "质控类型,样品编号,分析项目,测定结果 ; 实验室空白,KB,苯,9.5 ; 连续校准,C1,苯,相对误差-58%"
        " ; 平行样,S1,苯,44% ; 基体加标,S1,苯,回收率：55% ; 替代物,S1,甲苯-d8,62%",
        "KB lab_blank result=9.5 ; C1 ccv deviation=-58 ; S1-DUP duplicate deviation=44"
        " ; S1-MS matrix_spike recovery=55 ; S1 sample recovery=62",
    ),
    "one column whose control ranges say what it is": (
        "质控类型,分析项目,质控结果,控制要求 ; 空白加标,苯,96,80~120 ; 平行样,苯,4,≤25"
        " ; 替代物,甲苯-d8,85~110,70~130",
        "空白加标 blank_spike recovery=96 ; 平行样 duplicate deviation=4"
        " ; 替代物 (min) summary recovery=85 ; 替代物 (max) summary recovery=110",
    ),
    "a curve in a block for each compound": (
        "标准曲线绘制记录 ; 目标物,项目,1,2 ; 苯,浓度(μg/L),5,20 ; ,目标物响应值,10,40"
        " ; ,内标响应值,90,91",
        "标准曲线 #1 calibration area=10 istd_area=90 nominal=5"
        " ; 标准曲线 #2 calibration area=40 istd_area=91 nominal=20",
    ),
    "a curve's levels under each compound": (
        "标准曲线 ; 化合物,浓度(μg/L),峰面积 ; 苯,5,10 ; ,20,40",
        "标准曲线 5 calibration area=10 nominal=5 ; 标准曲线 20 calibration area=40 nominal=20",
    ),
    "a spike's duplicate beside it": (
        "Matrix spike ; Sample ID,Compound,Spike added,MS result,MS %Rec,MSD result,MSD %Rec,RPD"
        " ; S1,benzene,50,48,96,45,90,6.4",
        "S1-MS matrix_spike nominal=50 measured=48 recovery=96"
        " ; S1-MSD matrix_spike_duplicate nominal=50 measured=45 recovery=90",
    ),
    "surrogates that each have their own amount": (
        "样品编号,化合物,替代物加标量,测定值,结果 ; S1,甲苯-d8,50,48, ; S1,4-溴氟苯,25,24,",
        "S1 sample nominal=50 measured=48 ; S1 sample nominal=25 measured=24",
    ),
    "a duplicate's own form": (
        "平行样 ; 样品编号：S1平行 ; 化合物,峰面积,仪器示值(μg/L),样品浓度(μg/kg) ; 苯,7,2,10",
        "S1平行 duplicate area=7 measured=2 result=10",
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_tables_of_qc(tmp_path, name):
    text, expected = CASES[name]
    path = write(tmp_path, "a.csv", text.replace(" ; ", "\n"))
    reading = read([path])
    assert figures(reading) == sorted(expected.split(" ; "))
    assert questions(reading) == []
    save_map(saved_map([path]), tmp_path / "map.yaml")
    assert figures(read([path], ReadOptions(map=tmp_path / "map.yaml"))) == figures(reading)


def test_a_figure_that_nothing_explains_is_asked_about(tmp_path):
    text = "质控类型,分析项目,质控结果 ; 实验室空白,苯,1 ; 连续校准,苯,48"
    reading = read([book(tmp_path, 质控=text)])
    assert figures(reading) == ["实验室空白 lab_blank result=1"]
    assert questions(reading) == [("质控", "C3")]


def test_a_footer_stays_with_its_table(tmp_path):
    text = "替代物回收率(%) ; 样品编号,甲苯-d8,4-溴氟苯 ; S1,98,101 ; 控制范围,80~130,70~130"
    tables = build(read([book(tmp_path, 质控=f"{text} ;  ; {CURVE}")]))
    assert tables.results["control"].drop_nulls().to_list() == ["80~130", "70~130"]


def test_what_was_read_or_is_a_tare_raises_no_doubt(tmp_path):
    text = "样品编号：S1 ; 化合物,瓶重(g),结果 ; 苯,30.1,2 ; 替代物回收率：甲苯-d8 95%"
    assert places(read([book(tmp_path, 记录=text)]).notes) == [("columns_ignored", "A2")]


def test_a_loq_beside_results_gives_way_to_the_table_of_compounds(tmp_path):
    results = "样品编号,化合物,结果,定量限 ; S1,苯,5,0.7"
    tables = build(read([book(tmp_path, 结果=results, 化合物="化合物,定量限 ; 苯,3")]))
    assert tables.compounds["loq"].to_list() == [3]


@pytest.mark.parametrize(("original", "parent"), [("12.40", "S2"), ("9", "平行样 (A)")])
def test_a_pair_with_no_id_finds_its_sample_by_its_results(tmp_path, original, parent):
    report = "样品编号,化合物,结果 ; S1,苯,3 ; S2,苯,12.4"
    path = book(tmp_path, 检测结果=report, 平行样=f"化合物,原样结果,平行样结果 ; 苯,{original},13")
    *samples, (_, kind, at) = runs(path, "run", "type", "parent")
    assert (kind, samples[at][0]) == ("duplicate", parent)
    assert {kind for _, kind, _ in samples} == {"sample"}


NIGHTS = {
    "one date over a column of times": "分析日期：2025年3月31日 ; 样品编号,进样时间,化合物,结果"
    " ; S1,22:30,苯,4 ; S2,23:40,苯,4 ; S3,00:10,苯,4",
    "one date filled down": "样品编号,分析日期,进样时间,苯(μg/L),甲苯(μg/L)"
    " ; S1,2025-03-31,22:30,3,4 ; S2,2025-03-31,23:40,3,4 ; S3,2025-03-31,00:10,3,4",
    "samples across": "样品编号,S1,S2,S3 ; 分析日期,2025-03-31,2025-03-31,2025-03-31"
    " ; 进样时间,22:30,23:40,00:10 ; 苯(μg/L),1.1,2.2,3.3 ; 甲苯(μg/L),1.1,2.2,3.3",
    "rows out of order": "分析日期：2025-03-31 ; 样品编号,进样时间,苯(μg/L),甲苯(μg/L)"
    " ; S2,23:40,3,4 ; S3,00:10,3,4 ; S4,01:00,3,4 ; S1,22:30,3,4 ; S5,00:40,3,4",
}


@pytest.mark.parametrize("layout", NIGHTS)
def test_a_nights_sequence_with_one_date_goes_on_into_the_next_day(layout, tmp_path):
    tables = build(read([book(tmp_path, 结果=NIGHTS[layout])]))
    times = tables.runs.sort("run")["analyzed_at"].dt.strftime("%m-%d %H:%M").to_list()
    assert times[:3] == ["03-31 22:30", "03-31 23:40", "04-01 00:10"]
    assert not tables.account.questions


def test_a_long_day_in_order_stays_one_day(tmp_path):
    lines = (
        "分析日期：2025-03-31 ; 样品编号,进样时间,苯(μg/L),甲苯(μg/L) ; S1,00:10,3,4 ; S2,23:40,3,4"
    )
    assert [time.day for (time,) in runs(book(tmp_path, 结果=lines), "analyzed_at")] == [31, 31]
