"""A sheet is read as Excel shows it, in each format. All data are simulated."""

import io
import zipfile

import pytest
import xlsxwriter
import xlwt
from PIL import Image

from compliance.readers import read
from compliance.readers.file_reader import workbook_grids
from compliance.readers.formats.html_table import html_grids
from compliance.tables import build
from tests.readers.documents import grids, texts
from tests.readers.samples import write

# Each cell is its pieces with their looks, its number format, what it shows, and its old text.
CELLS = [
    ([("465", "struck"), (" 456", "")], "", "456", "465"),
    ([(88.8, "struck")], "0.00", "", "88.80"),
    ([("ND", "struck")], "", "", "ND"),
    ([("m", "symbol"), ("g/kg", "")], "", "µg/kg", ""),
    ([("mg/kg", "symbol")], "", "µg/kg", ""),
    ([("1.2×10", ""), ("3", "raised")], "", "1.2×10³", ""),
    ([("2.1", "")], '"<"@', "<2.1", ""),
    ([(1.5, "")], '"<"0.00', "<1.50", ""),
    ([(0, "")], '0.0;-0.0;"ND"', "ND", ""),
    ([(2, "")], '"TR-"00', "TR-02", ""),
    ([(2.345, "")], '0.0"倍"', "2.345", ""),
]
XLSX_LOOKS = {
    "": {},
    "struck": {"font_strikeout": True},
    "symbol": {"font_name": "Symbol"},
    "raised": {"font_script": 1},
}
XLS_LOOKS = {
    "": "bold off",
    "struck": "struck_out on",
    "symbol": "name Symbol",
    "raised": "escapement superscript",
}
HEADER = '&C&"宋体,常规"单位：mg/kg&R第 &P 页'


def xlsx(fill, **options):
    with xlsxwriter.Workbook(data := io.BytesIO(), options) as book:
        fill(book, book.add_worksheet("土壤"))
    return data.getvalue()


def fill_xlsx(book, sheet):
    for row, (pieces, code, _, _) in enumerate(CELLS):
        sheet.write(row, 0, "x")
        looks = [book.add_format(XLSX_LOOKS[look] | {"num_format": code}) for _, look in pieces]
        if len(pieces) == 1:
            sheet.write(row, 1, pieces[0][0], looks[0])
        else:
            sheet.write_rich_string(row, 1, looks[0], pieces[0][0], looks[1], pieces[1][0])
    sheet.set_header(HEADER)


def xls():
    book = xlwt.Workbook()
    sheet = book.add_sheet("土壤")
    for row, (pieces, code, _, _) in enumerate(CELLS):
        sheet.write(row, 0, "x")
        if len(pieces) == 1:
            style = xlwt.easyxf(f"font: {XLS_LOOKS[pieces[0][1]]}", code or "General")
            sheet.write(row, 1, pieces[0][0], style)
        else:
            runs = [(text, xlwt.easyfont(XLS_LOOKS[look])) for text, look in pieces]
            sheet.write_rich_text(row, 1, runs)
    sheet._Worksheet__header_str = HEADER  # The public setter takes only ASCII.
    book.save(data := io.BytesIO())
    return data.getvalue()


@pytest.mark.parametrize("kind", ["xlsx", "inline strings", "xls"])
@pytest.mark.parametrize("fast", [True, False])
def test_a_cell_is_what_it_shows(kind, fast):
    data = xls() if kind == "xls" else xlsx(fill_xlsx, constant_memory=kind != "xlsx")
    (grid,) = workbook_grids(data, lambda name: True, fast)
    *rows, header = texts(grid)
    assert [[*row, ""][1] for row in rows] == [text for _, _, text, _ in CELLS]
    assert grid.corrections == {(n, 2): (c[3], c[2]) for n, c in enumerate(CELLS, 1) if c[3]}
    assert header == ["单位：mg/kg"]


def test_html():
    page = """<style>.old {text-decoration: line-through}</style><h1>单位：mg/kg</h1><table>
    <tr><td><del>465</del>456<td class="old">9<td><font face="Symbol">m</font>g<td>10<sup>3</sup>
    <tr><td><span style="display:none">9</span>5<td><table><tr><td>12</table><td><input value=3>
    <tr><td>1<td><table><tr><td>1<td>2</table></table><img width=600 height=300>"""
    (grid,) = html_grids(page.encode())
    assert texts(grid) == [["单位：mg/kg"], ["456", "", "µg", "10³"], ["5", "12", "3"], ["1"]]
    assert grid.corrections == {(2, 1): ("465", "456"), (2, 2): ("9", "")}
    assert (list(grid.doubts), len(grid.unread)) == ([(4, 2)], 1)


def test_ods():
    space = 'xmlns:{0}="urn:oasis:names:tc:opendocument:xmlns:{0}:1.0"'
    spaces = " ".join(map(space.format, ["table", "text", "style", "office"]))
    styles = """<style:style style:name="old"><style:text-properties
        style:text-line-through-style="solid"/></style:style>
        <style:style style:name="heir" style:parent-style-name="old"/>
        <style:style style:name="greek"><style:text-properties style:font-name="Symbol"/>
        </style:style>"""
    cells = """<table:table-cell><text:p><text:span text:style-name="old">465</text:span>456
        </text:p></table:table-cell>
        <table:table-cell table:style-name="heir" office:value-type="float"
        office:value="9"><text:p>9</text:p></table:table-cell>
        <table:table-cell table:number-columns-spanned="2"><text:p><text:span
        text:style-name="greek">m</text:span>g</text:p></table:table-cell>
        <table:covered-table-cell><text:p>88.8</text:p></table:covered-table-cell>"""
    sheet = f"<table:table><table:table-row>{cells}</table:table-row></table:table>"
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        archive.writestr("META-INF/manifest.xml", "")
        archive.writestr("content.xml", f"<all {spaces}>{styles}{sheet}</all>")
    (grid,) = grids(data.getvalue())
    assert texts(grid) == [["456", "", "µg"]]
    assert grid.corrections == {(1, 1): ("465", "456"), (1, 2): ("9", "")}


def test_a_report_with_all_that_may_lie_over_its_cells(tmp_path):
    def fill(book, sheet):
        struck = book.add_format({"font_strikeout": True})
        rows = [["检测项目", "S1", "S2"], ["苯", None, 465], ["氯苯", 7, 7], ["甲苯", 1, 2]]
        for number, row in enumerate([*rows, ["乙苯"]]):
            sheet.write_row(number, 0, row, struck if number == 2 else None)
        sheet.merge_range("B5:C5", "ND")
        sheet.write("C5", 88.8)
        for cell, text in ("B2", "1.20"), ("C2", "456"):
            sheet.insert_textbox(cell, text, {"width": 60, "height": 18})
        rule = {"type": "cell", "criteria": "==", "value": 2, "format": struck}
        sheet.conditional_format("B2:C5", rule)
        sheet.set_footer(HEADER)

    tables = build(read([write(tmp_path, "a.xlsx", xlsx(fill))]))
    runs = tables.runs["run"].gather(tables.results["run_id"])
    found = set(zip(runs, tables.results["result_text"], strict=True))
    assert found == {("S1", "1.20"), ("S1", "1"), ("S1", "ND"), ("S2", "ND")}
    assert set(tables.results["result_unit"]) == {"mg/kg"}
    assert [note.cell for note in tables.notes if "struck" in note.message.key] == ["A3", "C4"]
    (question,) = tables.account.questions
    assert question.remark.cell == "C2"
    assert [choice.render("en") for choice in question.choices] == ["456", "465"]


def test_a_struck_out_id_does_not_give_its_figures_to_the_sample_above():
    def fill(book, sheet):
        struck = book.add_format({"font_strikeout": True})
        sheet.write_row(0, 0, ["S1", "苯", 1])
        sheet.write_row(1, 0, ["S2", "苯", 2], struck)
        sheet.write_row(2, 1, ["甲苯", 3])
        sheet.conditional_format("C1:C3", {"type": "formula", "criteria": "=E1", "format": struck})

    (grid,) = grids(xlsx(fill))
    assert texts(grid) == [["S1", "苯", "1"], ["S2"], ["", "甲苯", "3"]]
    asked = {at: each.message.key for at, each in grid.doubts.items()}
    assert asked == {(2, 1): "formats.struck_label", (1, 3): "formats.conditional_strike"}


def test_a_picture_in_an_xls_sheet_is_asked_about():
    book = xlwt.Workbook()
    sheet = book.add_sheet("土壤")
    sheet.write(0, 0, "苯")
    Image.new("RGB", (400, 90)).save(bitmap := io.BytesIO(), "bmp")
    sheet.insert_bitmap_data(bitmap.getvalue(), 2, 0)
    book.save(data := io.BytesIO())
    assert [each.message.key for each in grids(data.getvalue())[0].unread] == ["formats.picture"]
