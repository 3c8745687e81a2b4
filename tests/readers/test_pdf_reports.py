"""Tables with few or no ruling lines, and simulated reports with a page to each run."""

import pytest
from reportlab.platypus import PageBreak, Paragraph, Spacer

import compliance
from compliance.readers import read
from compliance.tables import build
from tests.readers.documents import FONT, GRID, STYLE, grids, pdf, table, texts
from tests.readers.samples import write

THREE_LINES = [
    ("LINEABOVE", (0, 0), (-1, 0), 1, "black"),
    ("LINEBELOW", (0, -1), (-1, -1), 1, "black"),
]
CENTRED = [("ALIGN", (0, 0), (-1, -1), "CENTER"), ("VALIGN", (0, 0), (-1, -1), "MIDDLE")]


@pytest.mark.parametrize("alignment", ["TOP", "MIDDLE", "BOTTOM"])
def test_cells_that_wrap_with_no_ruling_lines(alignment):
    rows = [
        ["检测项目", "TR250610-0123", "加标回收率的范围"],
        ["氯苯", "1.0", "ND"],
        ["顺式-1,2-二氯乙烯", "75.7", "ND"],
        ["氯乙烯", "2.0", "ND"],
        ["1,1,1,2-Tetrachloroethane", "3.0", "ND"],
        ["苯", "4.0", "ND"],
    ]
    wrapped = [[Paragraph(text, STYLE) for text in row] for row in rows]
    data = pdf(table(wrapped, ("VALIGN", (0, 0), (-1, -1), alignment), colWidths=58))
    assert texts(grids(data)[0]) == rows


def test_a_three_line_table_with_a_header_of_two_rows():
    rows = [["检测项目", "检出限", "检测结果", "", ""], ["", "", "S1", "S2", "S3"]]
    rows += [[name, "1.2", "3.4", "ND", "5.6"] for name in ("苯", "甲苯")]
    spans = [("SPAN", (n, 0), (n, 1)) for n in (0, 1)] + [("SPAN", (2, 0), (4, 0))]
    (grid,) = grids(pdf(table(rows, *THREE_LINES, *CENTRED, *spans, colWidths=80)))
    assert texts(grid)[:2] == [rows[0][:3], ["检测项目", "检出限", "S1", "S2", "S3"]]
    assert grid.merges == [(1, 1, 2, 1), (1, 2, 2, 2), (1, 3, 1, 5)]


@pytest.mark.parametrize("looks", [[GRID], []])
def test_a_name_cut_by_the_end_of_a_page(looks):
    upper = [["化合物", "S1", "S2"], ["苯", "1.0", "ND"], ["顺-1,2-二", "75.7", "ND"]]
    lower = [["氯乙烯", "", ""], ["氯苯", "2.0", "ND"]]
    first, second = (table(rows, *looks, colWidths=120) for rows in (upper, lower))
    (grid,) = grids(pdf(first, PageBreak(), second))
    assert texts(grid) == [*upper[:2], ["顺-1,2-二氯乙烯", "75.7", "ND"], lower[1]]


def test_an_id_on_the_first_of_its_rows_is_not_taken_as_centred():
    rows = [["样品编号", "替代物", "回收率"]]
    for run in ("S1", "S2", "S3", "S4"):
        rows += [[run, "甲苯-d8", "98"], ["", "4-溴氟苯", "101"]]
    assert texts(grids(pdf(table(rows, *THREE_LINES)))[0]) == rows


def test_a_table_inside_a_cell_keeps_its_column():
    rows = [["化合物", "S1", "S2"], ["苯", "1200", "ND"], ["甲苯", "45.6", "ND"]]
    inner = table([["1200"]], GRID, colWidths=88)
    (grid,) = grids(pdf(table([rows[0], ["苯", inner, "ND"], rows[2]], GRID, colWidths=100)))
    assert texts(grid) == rows


def test_two_tables_side_by_side_with_rows_of_different_heights():
    results = [["化合物", "S1"], ["苯", "1.2"], ["甲苯", "3.4"], ["乙苯", "5.6"]]
    surrogates = [["替代物", "回收率"], ["甲苯-d8", "98"], ["4-溴氟苯", "101"]]
    both = [[table(results, GRID, rowHeights=18), table(surrogates, GRID, rowHeights=25)]]
    (grid,) = grids(pdf(table(both, ("VALIGN", (0, 0), (-1, -1), "TOP"))))
    assert texts(grid) == results + surrogates


def test_a_last_strip_of_bare_figures_goes_beside_its_rows():
    names = ["苯", "甲苯", "乙苯", "氯苯"]
    rows = [["化合物", "S1", "S2"], *([name, "ND", f"{n}.5"] for n, name in enumerate(names))]
    left, right = (table([row[part] for row in rows], GRID) for part in (slice(2), slice(2, 3)))
    assert texts(grids(pdf(left, PageBreak(), right))[0]) == rows


def page(labels, title, rows, batch, time):
    foot = [f"Analytical Batch: {batch}", f"Analytical Date/Time: 2025-06-12 {time}"]
    body = table(rows, colWidths=[110] + [48] * (len(rows[0]) - 1))
    return [*labels, title, body, Spacer(1, 20), "Batch Information", *foot, PageBreak()]


def sample(name, batch, time, analyte="Benzene", title="Results by GC/MS"):
    rows = [["Parameter", "Result", "LOQ/CL", "DL", "LOD", "Units"]]
    rows += [[analyte, "1.50", "0.400", "0.120", "0.200", "ug/L"]]
    if analyte == "Benzene":
        rows += [["Surrogates", *[""] * 5], ["Toluene-d8", "98.2", "89-112", "", "", "%"]]
    return page([f"Lab Sample ID: {name}"], title, rows, batch, time)


def spikes(number, served, batch, found):
    labels = [f"Blank Spike Lab ID: {number}", f"Spike Duplicate Lab ID: {number + 1}"]
    rows = [["", "Blank Spike (ug/L)", "", "", "Spike Duplicate (ug/L)", "", "", ""]]
    rows += [["Parameter", *["Spike", "Result", "Rec (%)"] * 2, "CL"]]
    rows += [["Benzene", "50", str(found), str(2 * found), "50", "49", "98", "( 79-120 )"]]
    return page(
        ["Blank Spike Summary", *labels, "QC for Samples:", served], "QC", rows, batch, "08:00"
    )


def test_a_page_to_each_run_with_its_batch_under_its_table(tmp_path):
    story = [
        *sample("250001", "M7", "09:00", "Arsenic", "Results by ICP/MS"),
        *sample("250001", "V1", "10:00"),
        *sample("250002", "V2", "11:00"),
        *spikes(9001, "250001, 250007", "V1", 51),
        *spikes(9003, "250002", "V3", 30),
    ]
    path = write(tmp_path, "a.pdf", pdf(*story))
    runs = build(read([path])).runs
    assert sorted(runs["run", "type", "batch"].rows()) == [
        ("250001", "sample", "V1"),
        ("250002", "sample", "V2"),
        ("9001", "blank_spike", "V1"),
        ("9002", "blank_spike_duplicate", "V1"),
        ("9003", "blank_spike", "V2"),
        ("9004", "blank_spike_duplicate", "V2"),
    ]
    report = compliance.check(path, standard="stated").to_dict()
    assert report["reading"]["unread"] == 0
    failed = [each["source"]["sheet"] for each in report["findings"] if each["severity"] == "error"]
    assert failed == ["page 5"]


def test_the_next_samples_label_is_no_foot_of_the_table_above(tmp_path):
    forms = [
        [f"样品编号：S{n}", table([["化合物", "检测结果"], ["苯", f"{n}.5"]], GRID)]
        for n in (1, 2, 3)
    ]
    data = pdf(*forms[0], *forms[1], "分析日期：2025-06-12", PageBreak(), *forms[2])
    tables = build(read([write(tmp_path, "a.pdf", data)]))
    assert tables.runs["run"].to_list() == ["S1", "S2", "S3"]
    assert tables.results["result_text"].to_list() == ["1.5", "2.5", "3.5"]


def test_a_page_header_and_number_stay_out_of_a_table_with_no_lines():
    def decorate(canvas, document):
        canvas.setFont(FONT, 9)
        canvas.drawString(72, 785, "模拟检测有限公司")
        canvas.drawString(200, 785, "SH2507")
        canvas.drawString(280, 30, f"页码 {document.page} / 2")

    rows = [
        ["样品", "化合物", "单位", "结果"],
        *([f"S{n}", "苯", "μg/L", "ND(1.6)"] for n in range(50)),
    ]
    (grid,) = grids(pdf(table(rows, colWidths=100, repeatRows=1), decorate=decorate))
    assert texts(grid) == [["模拟检测有限公司", "SH2507"], *rows]
    assert grid.places[1][0][2] == "line 1, column 1"


def test_a_table_of_duplicates_may_list_only_some_compounds(tmp_path):
    results = [["检测项目", "单位", "Q1"], ["苯", "mg/m³", "ND"], ["甲苯", "mg/m³", "1.91"]]
    pairs = [["样品编号", "检测项目", "样品浓度", "平行样浓度"], ["Q1", "甲苯", "1.91", "1.95"]]
    data = pdf("表1 检测结果", table(results, GRID), "表2 平行样（mg/m³）", table(pairs, GRID))
    report = compliance.check(write(tmp_path, "a.pdf", data), standard="db50t679").to_dict()
    assert {each["run"] for each in report["findings"] if each["rule"] == "result.complete"} == {
        "Q1"
    }


def test_a_commercial_report(shared):
    reading = read([shared / "exports" / "sgs-report-pages.pdf"])
    tables = build(reading)
    assert not tables.account.questions
    runs = tables.runs.filter(tables.runs["type"] != "summary")
    assert dict(runs["run", "type"].rows()) == {
        **dict.fromkeys(["1233640003", "1233640004"], "sample"),
        **dict.fromkeys(["1724702", "1723861"], "lab_blank"),
        "1724703": "blank_spike",
        "1724704": "blank_spike_duplicate",
    }
    assert set(runs["batch"]) == {"VMS22601"}
