"""Word and PDF files give the grids that a workbook would."""

import zlib

import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Cm
from PIL import Image as Picture
from reportlab.platypus import Image, PageBreak, Paragraph

from compliance.chemistry.registry import compounds
from compliance.common.errors import InputError
from compliance.readers import limits, read
from compliance.tables import build
from tests.readers.documents import FONT, GRID, STYLE, grids, pdf, table, texts, word
from tests.readers.samples import places, problems, write

HEADER = ["进样编号", "化合物", "报告结果"]
ROWS = [HEADER, ["S1", "苯", "1.60"], ["S1", "甲苯", "ND"], ["S2", "苯", "12.3"]]
NAMES = [compound.zh for compound in compounds() if len(compound.zh) < 9][:70]
LONG = [["化合物", "S1", "S2"], *([name, f"{n}.0", "ND"] for n, name in enumerate(NAMES))]


def test_word_paragraphs_tables_and_merged_cells():
    def merged(document):
        last = document.tables[-1]
        last.cell(0, 1).merge(last.cell(0, 2))
        last.cell(1, 0).merge(last.cell(2, 0))

    rows = [["样品", "结果", ""], ["S1", "苯", "1"], ["", "甲苯", "2"]]
    data = word(
        "检测报告",
        "分析方法：HJ 642\t分析日期：2025-06-12",
        rows,
        merged,
        lambda document: document.add_heading("空白"),
        ROWS,
    )
    first, second = grids(data)
    assert texts(first) == [
        ["检测报告"],
        ["分析方法：HJ 642", "分析日期：2025-06-12"],
        ["样品", "结果"],
        ["S1", "苯", "1"],
        ["S1", "甲苯", "2"],
    ]
    assert first.merges == [(3, 2, 3, 3), (4, 1, 5, 1)]
    assert (second.sheet, second.names, texts(second)) == ("table 2", ("空白",), [["空白"], *ROWS])


@pytest.mark.parametrize(
    ("runs", "text"),
    [
        (
            "<w:del><w:r><w:delText>9</w:delText></w:r></w:del>"
            "<w:ins><w:r><w:t>5</w:t></w:r></w:ins>",
            "5",
        ),
        ("<w:r><w:rPr><w:vanish/></w:rPr><w:t>9</w:t></w:r><w:r><w:t>5</w:t></w:r>", "5"),
        (
            "<w:r><w:t>2×10</w:t></w:r>"
            '<w:r><w:rPr><w:vertAlign w:val="superscript"/></w:rPr><w:t>3</w:t></w:r>',
            "2×10³",
        ),
        (
            '<w:r><w:rPr><w:rFonts w:ascii="Symbol"/></w:rPr><w:t>m</w:t></w:r>'
            "<w:r><w:t>g</w:t></w:r>",
            "µg",
        ),
        ('<w:r><w:sym w:font="Symbol" w:char="F0A3"/><w:t>25</w:t></w:r>', "≤25"),
        ("<w:sdt><w:sdtContent><w:r><w:t>合格</w:t></w:r></w:sdtContent></w:sdt>", "合格"),
    ],
)
def test_a_word_cell_is_what_it_shows(runs, text):
    def fill(document):
        cell = document.tables[0].cell(0, 0)._tc
        cell.append(parse_xml(f"<w:p {nsdecls('w')}>{runs}</w:p>"))

    assert texts(grids(word([[""]], fill))[0]) == [[text]]


def test_a_word_table_inside_a_table():
    def nested(document):
        inner = document.tables[0].cell(0, 0).add_table(1, 2)
        inner.cell(0, 0).text, inner.cell(0, 1).text = "苯", "1"

    assert texts(grids(word([["结果"]], nested))[0]) == [["结果"], ["苯", "1"]]


LOOKS = {
    "ruled": [GRID],
    "open sides": [("INNERGRID", *GRID[1:]), ("LINEABOVE", *GRID[1:]), ("LINEBELOW", *GRID[1:])],
    "columns only": [
        ("LINEBEFORE", *GRID[1:]),
        ("BOX", *GRID[1:]),
        ("LINEBELOW", (0, 0), (-1, 0), 1, "black"),
    ],
    "three lines": [
        ("LINEABOVE", (0, 0), (-1, 1), 1, "black"),
        ("LINEBELOW", (0, -1), (-1, -1), 1, "black"),
    ],
    "framed": [("BOX", *GRID[1:])],
    "shaded": [GRID, ("ROWBACKGROUNDS", (0, 0), (-1, -1), ["white", "lightgrey"])],
    "unruled": [],
    "numbers to the right": [("ALIGN", (1, 1), (-1, -1), "RIGHT")],
}


@pytest.mark.parametrize("look", LOOKS)
def test_a_pdf_table_over_two_pages(look):
    def decorate(canvas, document):
        canvas.setFont(FONT, 9)
        canvas.drawString(72, 800, "报告编号：25-001")
        canvas.drawString(280, 30, f"第 {document.page} 页 共 2 页")
        canvas.saveState()
        canvas.rotate(45)
        canvas.drawString(400, 100, "副本 9999")
        canvas.restoreState()

    body = table(LONG, *LOOKS[look], repeatRows=1, colWidths=120)
    (grid,) = grids(pdf("土壤检测结果", body, decorate=decorate))
    assert texts(grid) == [["报告编号：25-001"], ["土壤检测结果"], *LONG]


def test_pdf_cells_that_are_merged_wrapped_or_raised():
    rows = [
        ["样品", "结果", ""],
        [Paragraph("TR250610-0123456", STYLE), Paragraph("顺式-1,2-二氯乙烯", STYLE), "1"],
        ["", "苯", Paragraph("2.80×10<super>2</super>", STYLE)],
    ]
    spans = ("SPAN", (1, 0), (2, 0)), ("SPAN", (0, 1), (0, 2))
    (grid,) = grids(pdf(table(rows, GRID, *spans, colWidths=58)))
    assert texts(grid)[1:] == [
        ["TR250610-0123456", "顺式-1,2-二氯乙烯", "1"],
        ["TR250610-0123456", "苯", "2.80×10²"],
    ]
    assert grid.merges == [(1, 2, 1, 3), (2, 1, 3, 1)]


def test_numbers_that_wrap_in_narrow_columns():
    rows = [["编号", "日期", "苯"], ["MB250612-1", "2025-06-12", "0.0021123"]]
    wrapped = [[Paragraph(text, STYLE) for text in row] for row in rows]
    assert texts(grids(pdf(table(wrapped, GRID, colWidths=31)))[0]) == rows


def test_a_table_that_runs_on_above_another():
    (grid,) = grids(pdf(table(LONG[:50], GRID, colWidths=120), "空白", table(ROWS, GRID)))
    assert texts(grid) == [*LONG[:50], ["空白"], *ROWS]


def test_a_full_page_of_other_analytes_is_no_strip_of_the_one_before():
    rows = [*LONG[:40], *([f"农药{n}号", f"{n}.5", "ND"] for n in range(40))]
    (grid,) = grids(pdf(table(rows, GRID, colWidths=150)))
    assert texts(grid) == rows


def test_an_id_halfway_down_its_unruled_rows():
    rows = [
        HEADER,
        *([run * (n == 0), name, "1.0"] for run in "AB" for n, name in enumerate(NAMES[:4])),
    ]
    spans = [("SPAN", (0, top), (0, top + 3)) for top in (1, 5)]
    (grid,) = grids(pdf(table(rows, *spans, ("VALIGN", (0, 0), (-1, -1), "MIDDLE"))))
    assert "".join(row[0] for row in texts(grid)[1:]) == "AAAABBBB"


def test_a_wide_sheet_is_printed_down_and_then_across():
    wide = [[*row, f"{n}.5" if n else "S3", "ND" if n else "S4"] for n, row in enumerate(LONG)]
    strips = [
        table([row[part] for row in wide], GRID, colWidths=150, hAlign="LEFT")
        for part in (slice(3), slice(3, 5))
    ]
    (grid,) = grids(pdf(strips[0], PageBreak(), strips[1]))
    assert texts(grid) == wide
    assert grid.places[42] == [
        (n + 1, f"page {2 + 2 * (n > 2)}", f"row 2 “{wide[41][0]}”, column {n + 1} “{heading}”")
        for n, heading in enumerate(wide[0])
    ]


def test_two_tables_of_one_size_on_two_pages_stay_apart():
    pages = [table(LONG[:9], GRID, colWidths=150) for _ in range(2)]
    assert [texts(grid) for grid in grids(pdf(pages[0], PageBreak(), pages[1]))] == [LONG[:9]] * 2


def test_a_sheet_shrunk_to_its_page_keeps_every_digit():
    rows = [["化合物", "S1"], ["苯", "0.0011"], ["甲苯", "1000"]]
    small = ("FONT", (0, 0), (-1, -1), FONT, 1.5), ("GRID", (0, 0), (-1, -1), 0.1, "black")
    padding = [
        (f"{side}PADDING", (0, 0), (-1, -1), 0.2) for side in ("TOP", "BOTTOM", "LEFT", "RIGHT")
    ]
    assert texts(grids(pdf(table(rows, *small, *padding)))[0]) == rows


@pytest.mark.parametrize(
    ("name", "make", "english", "chinese"),
    [
        ("a.docx", lambda rows: word("报告", rows), "table 1 › row 5", "第 1 个表格 › 第 5 行"),
        (
            "a.pdf",
            lambda rows: pdf("报告", PageBreak(), table(rows, GRID)),
            "page 2 › row 5 “S2 甲苯”, column 3 “报告结果”",
            "第 2 页 › 第 5 行“S2 甲苯”，第 3 列“报告结果”",
        ),
    ],
)
def test_a_place_names_the_page_or_table_and_the_row(tmp_path, name, make, english, chinese):
    tables = build(read([write(tmp_path, name, make(ROWS))]))
    assert tables.results["result_text"].to_list() == ["1.60", "ND", "12.3"]
    found = tables.addresses.locate("results", tables.results["run_id"].head(1), "result")
    sheet, cell = english.replace("5 “S2 甲苯", "2 “S1 苯").replace("5", "2").split(" › ")
    assert found.row(0) == (name, sheet, cell)
    with pytest.raises(InputError) as caught:
        build(read([write(tmp_path, name, make([*ROWS, ["S2", "甲苯", "1..2"]]))]))
    assert caught.value.problems[0].render("en").startswith(f"{name} › {english}: ")
    assert caught.value.problems[0].render("zh").startswith(f"{name} › {chinese}: ")


@pytest.fixture
def scan(tmp_path):
    Picture.new("L", (40, 60), 200).save(tmp_path / "scan.png")
    return str(tmp_path / "scan.png")


def test_scans_are_refused_or_named(tmp_path, scan):
    def guessed_text(canvas, document):
        text = canvas.beginText(72, 700)
        text.setTextRenderMode(3)
        text.textLines("run compound result\n" * 5)
        canvas.drawText(text)

    nothing = "nothing_to_read", None
    for options in ({}, {"decorate": guessed_text}):
        data = pdf(Image(scan, 420, 600), **options)
        assert problems(write(tmp_path, "a.pdf", data)) == [nothing, ("scanned", None)]
    mixed = read(
        [write(tmp_path, "b.pdf", pdf(table(ROWS, GRID), PageBreak(), Image(scan, 420, 600)))]
    )
    (question,) = mixed.account.questions
    assert (mixed.problems, places([question.remark])) == ([], [("scanned_page", None)])
    assert question.remark.sheet == "page 2"
    data = word(lambda document: document.add_picture(scan, Cm(15)))
    assert problems(write(tmp_path, "a.docx", data)) == [nothing, ("pictures_only", None)]


def test_a_pdf_with_a_password(tmp_path):
    assert problems(write(tmp_path, "a.pdf", pdf("x", encrypt="secret"))) == [("password", None)]


def test_limits_on_documents(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "PAGES", 2)
    breaks = [lambda document: document.add_page_break()] * 3
    for name, data in ("a.pdf", pdf(*["x", PageBreak()] * 3)), ("a.docx", word(*breaks)):
        assert problems(write(tmp_path, name, data)) == [("too_many_pages", None)]
    monkeypatch.setattr(limits, "PAGE_OBJECTS", 10)
    assert problems(write(tmp_path, "a.pdf", pdf(table(ROWS)))) == [("page_too_large", "page 1")]
    monkeypatch.setattr(limits, "DOCUMENT_UNPACKED_BYTES", 1_000_000)
    bomb = b"%PDF-1.4\n1 0 obj<</Filter/FlateDecode>>stream\n" + zlib.compress(b" " * 2_000_000)
    for name, data in ("a.pdf", bomb), ("a.docx", word("x" * 2_000_000)):
        assert problems(write(tmp_path, name, data)) == [("too_large_unpacked", None)]
