"""Layouts of several shapes, each explained with the lists alone. All data is simulated."""

import re
from html import unescape

import pytest

RESULTS = "样品编号,化合物,报告结果(µg/kg)\nT1,苯,ND\nT1,甲苯,5.1\n"


def drop(visitor, text, **others):
    files = {"a.csv": text, **others}
    return visitor.drop({name: each.encode() for name, each in files.items()}, standard="hj642")


def test_labels_that_share_a_cell_with_their_values(visitor):
    form = "甲栏：TR-7  乙栏：2.5 g,丙栏：空白\n\n化合物,报告结果(µg/kg)\n苯,ND\n甲苯,5.1\n"
    report = drop(visitor, form)
    visitor.teach(report, 甲栏="run", 乙栏="mass", 丙栏="type")
    runs = visitor.tables(drop(visitor, form.replace("TR-7", "TR-8"))).runs
    assert runs.select("run", "type", "mass").rows() == [("TR-8", "lab_blank", 2.5)]


def test_a_field_after_one_that_was_left_empty(visitor):
    report = drop(
        visitor, "样品编号,T1\n甲栏,,,乙栏,2.5\n\n化合物,报告结果(µg/kg)\n苯,ND\n甲苯,5.1\n"
    )
    visitor.teach(report, 乙栏="mass")
    assert visitor.tables(report).runs["mass"].to_list() == [2.5]


def test_a_label_over_its_unit_is_the_one_to_explain(visitor):
    table = "样品编号,化合物,ρ标,ρ测,稀释\n,,µg/L,µg/L,倍\nT1,苯,20,19,2\nT1,甲苯,20,21,2\n"
    report = drop(visitor, table)
    visitor.teach(report, ρ标="nominal", ρ测="measured", 稀释="dilution")
    tables = visitor.tables(report)
    assert tables.results.select("nominal", "measured").rows() == [(20, 19), (20, 21)]
    assert tables.runs["dilution"].to_list() == [2]


@pytest.mark.parametrize("order", [1, -1])
def test_a_day_and_a_time_under_each_of_two_groups(visitor, order):
    pairs = [("日期", "时间"), ("2025-06-16", "09:30"), ("2025-06-14", "15:00")]
    labels, run, taken = (",".join(pair[::order]) for pair in pairs)
    runs = f"样品编号,样品类型,甲组,,乙组,\n,,{labels},{labels}\nT1,样品,{run},{taken}\n"
    report = drop(visitor, RESULTS, **{"b.csv": runs})
    meant = {"甲组": "analyzed_at", "乙组": "collected_at"}
    visitor.teach(report, **{group + part: meant[group] for group in meant for part in pairs[0]})
    moments = visitor.tables(report).runs.select(*meant.values()).row(0)
    assert list(map(str, moments)) == ["2025-06-16 09:30:00", "2025-06-14 15:00:00"]


def matrices(day, *titles):
    tables = (
        f"表{n} {title} {day}\n化合物,T1,T2\n苯,{n}1,{n}2\n甲苯,{n}3,{n}4\n乙苯,{n}5,{n}6\n"
        for n, title in enumerate(titles, 1)
    )
    return "\n".join(tables)


def test_each_matrix_on_a_sheet_is_told_by_its_title(visitor):
    report = drop(visitor, matrices("0616", "甲数", "乙数", "草稿"))
    said = {"表1 甲数 0616": "area", "表2 乙数 0616": "rt", "表3 草稿 0616": "ignore"}
    visitor.teach(report, **said)
    report = drop(visitor, matrices("0623", "乙数", "甲数", "草稿"))
    results = visitor.tables(report).results
    assert sorted(results.select("rt", "area").rows()) == [(n + 10, n + 20) for n in range(1, 7)]
    assert "not checked: 化合物 | T1 | T2 (a.csv A14)." in visitor.read(report)


def stacked(header, cells):
    return f"表1 台账\n{header}\nT1,{cells}\n\n表2 明细\n{RESULTS}"


@pytest.mark.parametrize(
    ("header", "cells", "caution"),
    [
        ("甲栏,乙栏,丙栏,丁栏", "样品,2.5,7", None),
        ("甲栏,乙栏,戊栏,丁栏", "样品,2.5,7", "gone: 丙栏."),
        ("甲栏,乙栏,丙栏,丁栏,己栏", "样品,2.5,7,10", "the figures under “己栏” were not read"),
        ("甲栏,乙栏,丙栏,稀释倍数", "样品,2.5,10", None),
    ],
)
@pytest.mark.sampled
def test_a_table_with_no_known_label_is_offered_and_then_watched(visitor, header, cells, caution):
    report = drop(visitor, stacked("甲栏,乙栏,丙栏,丁栏", "样品,2.5,7"))
    assert "Not read, and so not checked" in visitor.read(report)
    assert "[a.csv A2]" in visitor.read(report)
    visitor.teach(report, 甲栏="run", 乙栏="type", 丙栏="mass")
    assert visitor.tables(report).runs["mass"].to_list() == [2.5]
    assert "the figures under “丁栏” were not read" in visitor.read(report)
    visitor.teach(report, 丁栏="ignore")
    report = drop(visitor, stacked(header, cells))
    for page in (report, report + "sign"):
        assert ("not checked: 丁栏 (a.csv D3)" in visitor.read(page)) == ("丁栏" in header)
        assert (caution or "") in visitor.read(page)


def test_figures_under_an_unknown_label_lead_to_its_list(visitor):
    report = drop(visitor, RESULTS.replace("报告结果(µg/kg)", "丙栏"))
    assert visitor.verdict(report) is None
    assert "choose what its labels mean" in visitor.read(report)
    assert f'href="{report}reading"' in visitor.get(report).text.partition("<main")[2]
    visitor.teach(report, 丙栏="result")
    assert visitor.tables(report).results["result_text"].to_list() == ["ND", "5.1"]
    assert 'id="cautions"' not in visitor.get(report).text


def test_a_sheet_that_a_kept_map_leaves_out_is_named(visitor):
    draft = {"草稿.csv": RESULTS.replace("T1", "T9")}
    visitor.teach(drop(visitor, RESULTS, **draft), 草稿="ignore")
    report = drop(visitor, RESULTS, **draft)
    assert visitor.tables(report).runs["run"].to_list() == ["T1"]
    assert "报告结果(µg/kg) (草稿.csv A1)." in visitor.read(report)


def test_own_words_in_a_column_of_qc_kinds(visitor):
    rows = "T1,YP,苯,ND\nT2,QKB,苯,ND\n"
    report = drop(visitor, "样品编号,质控类别,化合物,报告结果(µg/kg)\n" + rows)
    visitor.teach(report, YP="sample", QKB="field_blank")
    assert visitor.tables(report).runs["type"].to_list() == ["sample", "field_blank"]


def test_a_choice_reaches_the_sheets_on_later_pages(visitor):
    def form(number):
        kind, more = ("全程序空白", ",备注") if number == 14 else ("样品", "")
        return f"样品编号,化合物,报告结果(µg/kg),乙栏{more}\nT{number},苯,ND,{kind}\n".encode()

    report = visitor.drop({f"T{n:02}.csv": form(n) for n in range(1, 15)}, standard="hj642")
    page = visitor.get(report + "reading").text
    assert "T14.csv" not in page
    names = re.findall(r'<select name="([^"]*)" aria-label="乙栏"', page)
    visitor.post(report + "reading", data=dict.fromkeys(map(unescape, names), "type"))
    assert dict(visitor.tables(report).runs.select("run", "type").rows())["T14"] == "field_blank"


def test_a_list_of_ions(visitor):
    def ions(run):
        return f"SMP_NO,PARAM,ION,INTEN\n{run},甲苯,91,1000\n{run},甲苯,92,600\n"

    report = drop(visitor, RESULTS, **{"b.csv": ions("T1")})
    visitor.teach(report, SMP_NO="run", PARAM="compound", ION="mz", INTEN="abundance")
    report = drop(visitor, RESULTS.replace("T1", "T2"), **{"c.csv": ions("T2")})
    assert visitor.tables(report).ions.select("mz", "abundance").rows() == [(91, 1000), (92, 600)]


def with_ion_columns(run):
    header = "样品编号,化合物,报告结果(µg/kg),Q甲,Q乙,q1甲,q1乙\n"
    return f"{header}{run},苯,ND,,,,\n{run},甲苯,5.1,91,1000,92,600\n"


def test_ions_in_pairs_of_columns_beside_the_result(visitor):
    report = drop(visitor, with_ion_columns("T1"))
    visitor.teach(report, Q甲="mz", Q乙="abundance", q1甲="mz", q1乙="abundance")
    tables = visitor.tables(drop(visitor, with_ion_columns("T2")))
    assert tables.ions.select("mz", "abundance").rows() == [(91, 1000), (92, 600)]
    assert tables.results["result_text"].to_list() == ["ND", "5.1"]


def test_a_numbered_label_that_is_no_run_stays_left_out(visitor):
    report = drop(visitor, with_ion_columns("T1"))
    visitor.teach(report, **dict.fromkeys(("Q甲", "Q乙", "q1甲", "q1乙"), "ignore"))
    assert visitor.tables(drop(visitor, with_ion_columns("T2"))).account.questions == ()


def test_explaining_the_day_keeps_the_time_of_day(visitor):
    runs = "样品编号,样品类型,进样时间,甲栏\nT1,样品,09:30,2025-06-16\n"
    report = drop(visitor, RESULTS, **{"b.csv": runs})
    visitor.teach(report, 甲栏="analyzed_at")
    assert str(visitor.tables(report).runs["analyzed_at"][0]) == "2025-06-16 09:30:00"


@pytest.mark.parametrize(("second", "last"), [("23:50", "16 23:50"), ("00:10", "17 00:10")])
def test_a_day_over_the_table_serves_its_times_also_past_midnight(visitor, second, last):
    runs = (
        f"分析日期：2025年06月16日\n样品编号,样品类型,进样时间\nT0,空白,23:10\nT1,样品,{second}\n"
    )
    report = drop(visitor, RESULTS, **{"b.csv": runs})
    assert "Not read, and so not checked" not in visitor.read(report)
    assert str(visitor.tables(report).runs["analyzed_at"].max()) == f"2025-06-{last}:00"


def test_a_tunes_masses_across_the_top(visitor):
    tune = "BFB\n样品编号,m/z 50,m/z 75,m/z 95,m/z 174\nBFB1,200,500,1000,800\n"
    spectrum = visitor.tables(drop(visitor, RESULTS, **{"b.csv": tune})).tune
    assert dict(spectrum.select("mz", "abundance").rows()) == {50: 200, 75: 500, 95: 1000, 174: 800}


@pytest.mark.parametrize("layout", ["样品编号,保存温度\nT1,{}\n", "样品编号：T1,保存温度：{}\n"])
@pytest.mark.parametrize(
    ("text", "value"),
    [("15 ℃（冰箱故障）", 15), ("4℃冷藏", 4), ("阴凉处", None)],
)
@pytest.mark.sampled
def test_a_temperature_is_read_or_else_pointed_out(visitor, layout, text, value):
    if "：" in layout:
        report = drop(visitor, layout.format(text) + "\n化合物,报告结果(µg/kg)\n苯,ND\n甲苯,5.1\n")
    else:
        report = drop(visitor, RESULTS, **{"b.csv": layout.format(text)})
    assert visitor.tables(report).runs["storage_temperature"].to_list() == [value]
    assert ("was taken as an empty cell" in visitor.read(report)) == (value is None)
