"""The annotated workbook, read back with openpyxl and with vocqc."""

import hashlib
import re
from pathlib import Path
from zipfile import ZipFile

import openpyxl
import polars as pl
import pytest
import xlsxwriter
from openpyxl.comments import Comment
from openpyxl.styles import PatternFill

import compliance
from compliance.renderers.workbook import origins
from simulation import write_folder
from simulation.edits import edited

pytestmark = pytest.mark.filterwarnings("ignore:Sparkline Group extension")

FAULTS = Path(__file__).parents[2] / "fixtures" / "demo" / "hj642-faults.xlsx"
OURS = [f"vocqc {name}" for name in ("summary", "findings", "disposition", "QC", "record")]
SHEET = "Lab's data"
HEAD = ["run", "type", "compound", "nominal", "measured", "result", "storage_temperature"]


def annotate(source, target, **options):
    report = compliance.check(source, "hj642", **options)
    report.write(target)
    return report.to_dict()["findings"], openpyxl.load_workbook(target)


def rechecked(path, *keys):
    return essence(compliance.check(path, "hj642").to_dict()["findings"], *keys)


def essence(findings, *keys):
    return [[f[key] for key in ("rule", "run", "compound", "value", *keys)] for f in findings]


def linked(book, cell):
    sheet, _, address = cell.hyperlink.location.rpartition("!")
    return book[sheet[1:-1].replace("''", "'")][address]


def texts(sheet):
    return [str(value) for row in sheet.values for value in row if value is not None]


def marked(book):
    cells = (cell for sheet in book.worksheets[len(OURS) :] for row in sheet for cell in row)
    return {
        (cell.parent.title, cell.coordinate)
        for cell in cells
        if cell.fill.patternType and str(cell.fill.fgColor.rgb).startswith("FFFFB3")
    }


def rewritten(path, edit):
    with ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    with ZipFile(path, "w") as archive:
        for name, data in parts.items():
            archive.writestr(name, edit(name, data))
    return path


@pytest.fixture
def kept(tmp_path):
    """As people keep them: a formula, formats, a merged cell, comments, a chart, a print area."""
    with xlsxwriter.Workbook(tmp_path / "kept.xlsx") as book:
        sheet = book.add_worksheet(SHEET)
        sheet.write_row("A1", HEAD)
        sheet.write_row("A2", ["CCV1", "ccv", "benzene", 50])
        green = book.add_format({"num_format": "0.00", "bg_color": "#00FF00", "italic": True})
        sheet.write_formula("E2", "=D2*1.5", green, 75)
        sheet.write_row("A3", ["S1", "sample", "benzene", None, None, "ND"])
        sheet.write_row("A4", ["S2", "sample", "benzene", None, None, "ND"])
        sheet.merge_range("G3:G4", 9, book.add_format())
        sheet.write_comment("E2", "mine")
        sheet.write_comment("A1", "also mine")
        sheet.print_area("A1:G4")
        sheet.add_sparkline("J2", {"range": "D2:E2"})
        chart = book.add_chart({"type": "line"})
        chart.add_series({"values": [SHEET, 1, 3, 1, 4]})
        sheet.insert_chart("J5", chart)
    return tmp_path / "kept.xlsx"


def test_each_finding_links_to_its_coloured_and_commented_cell(tmp_path):
    findings, book = annotate(FAULTS, tmp_path / "copy.xlsx")
    assert book.sheetnames == OURS + openpyxl.load_workbook(FAULTS).sheetnames
    assert [s.title for s in book if s.sheet_view.tabSelected] == [book.active.title] == OURS[:1]
    listed = book["vocqc findings"]
    assert (listed.freeze_panes, listed.auto_filter.ref) == ("B2", "A1:O6")
    cells = [linked(book, cell) for cell in listed["C"][1:6]]
    sources = [(f["source"]["sheet"], f["source"]["cell"]) for f in findings]
    assert [(cell.parent.title, cell.coordinate) for cell in cells] == sources
    assert marked(book) == set(sources)
    for cell, finding in zip(cells, findings, strict=True):
        assert all(finding[key] in cell.comment.text for key in ("message", "action", "clause"))
    assert hashlib.sha256(FAULTS.read_bytes()).hexdigest() in texts(book["vocqc record"])
    assert rechecked(tmp_path / "copy.xlsx", "message") == essence(findings, "message")
    annotate(FAULTS, tmp_path / "again.xlsx")
    assert (tmp_path / "again.xlsx").read_bytes() == (tmp_path / "copy.xlsx").read_bytes()


def test_the_header_the_grid_and_figures_that_keep_their_digits(tmp_path):
    _, book = annotate(FAULTS, tmp_path / "copy.xlsx", header={"laboratory": "=Lab"})
    assert {"=Lab", "QC statistics", "Approved by"} <= set(texts(book.active))
    heads, *lines = book["vocqc disposition"]
    grid = {(h.value, line[0].value): c for line in lines for h, c in zip(heads, line, strict=True)}
    assert re.fullmatch(r"32\.9 \([a-z]\)", grid["S4", "Toluene"].value)
    whole = grid["S1", "1,4-Dichlorobenzene"]
    assert (whole.value, whole.number_format) == (40, "0.0")


def test_the_sheets_of_the_first_release_are_replaced(kept, tmp_path):
    book = openpyxl.load_workbook(kept)
    for name in ("vocqc reruns", "vocqc 样品处置", "vocqc 复测清单"):
        book.create_sheet(name)
    book[SHEET]["E2"] = 75
    book.save(kept)
    assert annotate(kept, tmp_path / "copy.xlsx")[1].sheetnames == [*OURS, SHEET]


def test_the_copy_keeps_what_the_user_made(kept, tmp_path):
    findings, book = annotate(kept, tmp_path / "copy.xlsx")
    sheet, cell = book[SHEET], book[SHEET]["E2"]
    assert (cell.value, cell.number_format, cell.font.italic) == ("=D2*1.5", "0.00", True)
    assert openpyxl.load_workbook(tmp_path / "copy.xlsx", data_only=True)[SHEET]["E2"].value == 75
    assert (
        cell.comment.text.startswith("mine\n\n[vocqc]") and sheet["A1"].comment.text == "also mine"
    )
    assert all(name in sheet["G3"].comment.text for name in ("S1", "S2"))
    assert [str(merged) for merged in sheet.merged_cells] == ["G3:G4"]
    assert sheet.print_area.endswith("$A$1:$G$4") and not book.active.print_area
    assert (SHEET, "E2") in marked(book)
    assert cell in [linked(book, c) for c in book["vocqc findings"]["C"] if c.hyperlink]
    with ZipFile(kept) as before, ZipFile(tmp_path / "copy.xlsx") as after:
        assert before.read("xl/charts/chart1.xml") == after.read("xl/charts/chart1.xml")
        assert after.read("xl/drawings/vmlDrawing1.vml").count(b"<x:Row>") == sum(
            bool(cell.comment) for row in sheet for cell in row
        )
    assert rechecked(tmp_path / "copy.xlsx") == essence(findings)


def test_a_mended_copy_loses_its_old_marks_and_sheets(kept, tmp_path):
    annotate(kept, tmp_path / "first.xlsx", lang="zh")

    def mend(name, data):
        return re.sub(rb'(r="G3"[^>]*><v>)9', rb"\g<1>3", data).replace(b"<v>75<", b"<v>50<")

    _, book = annotate(rewritten(tmp_path / "first.xlsx", mend), tmp_path / "second.xlsx")
    sheet = book[SHEET]
    assert book.sheetnames == [*OURS, SHEET] and sheet.print_area.endswith("$A$1:$G$4")
    assert (sheet["E2"].comment.text, sheet["E2"].fill.fgColor.rgb) == ("mine", "FF00FF00")
    assert (sheet["G3"].comment, sheet["G3"].fill.patternType) == (None, None)


@pytest.mark.thorough
def test_a_copy_that_another_program_saved_can_be_annotated_again(tmp_path):
    _, book = annotate(FAULTS, tmp_path / "first.xlsx")
    book["runs"]["A1"].comment = Comment("mine", "me")
    book["runs"]["A1"].fill = PatternFill("solid", "FF123456")
    book.save(tmp_path / "saved.xlsx")
    _, again = annotate(tmp_path / "saved.xlsx", tmp_path / "second.xlsx")
    assert again.sheetnames == book.sheetnames and marked(again) == marked(book)
    for sheet, cell in marked(again):
        assert again[sheet][cell].comment.text == book[sheet][cell].comment.text
    assert again["runs"]["A1"].fill.fgColor.rgb == "FF123456"


def test_styles_that_openpyxl_cannot_load_and_prefixed_xml_are_still_copied(kept, tmp_path):
    def odd(name, data):
        if name == "xl/styles.xml":
            data = data.replace(b'<patternFill patternType="gray125"/>', b"")
            data = data.replace(b'<family val="2"/>', b'<family val="34"/>')
        if name == "xl/worksheets/sheet1.xml":
            data = re.sub(rb'(<c r="\w+")(?! s=)', rb'\1 s=""', data)
        if name in ("xl/styles.xml", "xl/workbook.xml", "xl/worksheets/sheet1.xml"):
            data = re.sub(rb"<(/?)(\w+[\s/>])", rb"<\1x:\2", data).replace(b"xmlns=", b"xmlns:x=")
        return data

    with pytest.raises((TypeError, ValueError)):
        openpyxl.load_workbook(rewritten(kept, odd))
    report = compliance.check(kept, "hj642")
    report.write(tmp_path / "copy.xlsx")
    with ZipFile(tmp_path / "copy.xlsx") as copy:
        assert b"mine" in copy.read("xl/comments1.xml") and b"[vocqc]" in copy.read(
            "xl/comments1.xml"
        )
    assert rechecked(tmp_path / "copy.xlsx") == essence(report.to_dict()["findings"])


def test_a_workbook_that_cannot_be_edited_gives_the_tables_and_says_why(kept, tmp_path):
    def bare(name, data):
        return re.sub(rb"<borders.*</borders>", b"", data)

    findings, book = annotate(rewritten(kept, bare), tmp_path / "copy.xlsx")
    assert "results" in book and any("cannot be annotated" in t for t in texts(book.active))
    assert rechecked(tmp_path / "copy.xlsx") == essence(findings)


def test_other_inputs_give_the_tables_with_the_same_cells_marked(tmp_path):
    wild = {"run": "CAL4", "compound": "styrene", "percent": 300}
    tables = edited("hj642", {"batch": {"noise": True}, "peaks": [wild]})
    tables["results"] = tables["results"].reverse()
    findings, book = annotate(write_folder(tables, tmp_path / "in"), tmp_path / "copy.xlsx")
    row = next(row for row in book["vocqc findings"] if row[14].value == "calibration.fit")
    cell, results = linked(book, row[2]), book["results"]
    assert [results.cell(cell.row, n).value for n in (1, 2)] == ["CAL4", "苯乙烯"]
    assert results.cell(1, cell.column).value == "area" and row[15].value.startswith("results.csv")
    again = compliance.check(tmp_path / "copy.xlsx", "hj642").to_dict()["findings"]
    assert essence(again) == essence(findings)
    assert marked(book) == {(f["source"]["sheet"], f["source"]["cell"]) for f in again}


def test_tables_too_large_to_copy_are_left_out_and_said_to_be(tmp_path, monkeypatch):
    monkeypatch.setattr(origins, "MOST_ROWS", 10)
    tables = edited("hj642", {"peaks": [{"run": "CCV1", "compound": "benzene", "percent": 50}]})
    _, book = annotate(write_folder(tables, tmp_path / "in"), tmp_path / "copy.xlsx")
    assert book.sheetnames == OURS and any("not copied" in t for t in texts(book.active))
    assert book["vocqc findings"]["P2"].value.startswith("results.csv")


@pytest.mark.parametrize("name", ["=cmd()", "<script>&", "[/bold]", "<r>x</r>", "a\x01\x1bb"])
@pytest.mark.sampled
def test_a_name_stays_text(tmp_path, name):
    table = pl.DataFrame([[name, "sample", "benzene", None, None, "ND", 9]], HEAD, orient="row")
    _, book = annotate(table, tmp_path / "copy.xlsx")
    assert not [cell for sheet in book for row in sheet for cell in row if cell.data_type == "f"]
    shown = book["vocqc disposition"]["C1"].value
    assert shown == name if name.isprintable() else re.fullmatch(r"a\W*b", shown)
