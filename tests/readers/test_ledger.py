"""Every cell, file, page and picture is accounted for. All inputs are simulated."""

import io
import zipfile

import openpyxl
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Cm
from openpyxl.drawing.image import Image as SheetImage
from PIL import Image
from reportlab.lib.units import cm
from reportlab.platypus import Image as PageImage
from reportlab.platypus import PageBreak

import compliance
from compliance.common.errors import InputError
from compliance.readers import read
from compliance.tables import build
from simulation import write_workbook
from tests.readers.documents import GRID, pdf, table, word
from tests.readers.samples import CHEMSTATION, patch, workbook, write
from tests.readers.test_workbooks import ods, ods_cell

RESULTS = [
    ["化合物", "单位", "TR-01", "TR-02"],
    ["苯", "μg/kg", "12.5", "ND"],
    ["甲苯", "μg/kg", "ND", "3.4"],
    ["乙苯", "μg/kg", "7.1", "ND"],
]
REAGENTS = [
    ["试剂名称", "生产厂家", "批号", "纯度(%)"],
    ["甲醇", "某试剂厂", "20250301", "99.9"],
    ["氯化钠", "某试剂厂", "20250115", "99.5"],
]
STRANGE = [["序号", "回收率(%)", "相对偏差(%)"], ["1", "95.2", "7.1"], ["2", "45.0", "9.3"]]
COEFFICIENTS = [["化合物", "系数甲", "系数乙"], ["苯", "0.31", "7"], ["甲苯", "0.35", "9"]]
TITLED = [["土壤挥发性有机物检测结果"], ["分析方法：HJ 642-2013"], *RESULTS, ["审核：张三"]]
LOGO, SEAL, SIGNATURE, TABLE = (5, 1.5), (4.2, 4.2), (3, 1), (15, 8)


def listed(*rows):
    """A list of results as a laboratory heads it, which is no declared layout."""
    header = ["样品编号", "样品类型", "检测项目", "检测结果", "单位"]
    good = [["TR-01", "样品", "苯", "12.5", "μg/kg"], ["TR-01", "样品", "甲苯", "3.4", "μg/kg"]]
    return [header, *good, *rows]


def filled(*tables):
    return sum(cell != "" for rows in tables for row in rows for cell in row)


def asked(account):
    """The key, the sheet and the cell of each question, which must read in both languages."""
    remarks = [question.remark for question in account.questions]
    assert all(remark.render("en") != remark.render("zh") for remark in remarks)
    return [(each.message.key.split(".")[1], each.sheet, each.cell) for each in remarks]


def reported(tables):
    runs = tables.runs["run"].gather(tables.results["run_id"])
    return set(zip(runs, tables.results["result_text"], strict=True))


def png():
    Image.new("L", (40, 30), 200).save(data := io.BytesIO(), "png")
    return io.BytesIO(data.getvalue())


def in_word(size):
    return lambda document: document.add_picture(png(), Cm(size[0]), Cm(size[1]))


def add_picture(path, sheet, size):
    book = openpyxl.load_workbook(path)
    image = SheetImage(png())
    image.width, image.height = (round(side * 96 / 2.54) for side in size)
    (book[sheet] if sheet in book else book.create_sheet(sheet)).add_image(image, "G2")
    book.save(path)
    return path


@pytest.fixture
def book(tmp_path):
    return workbook(tmp_path / "a.xlsx", {"土壤": RESULTS})


@pytest.mark.parametrize("kind", ["xlsx", "docx", "pdf", "csv"])
@pytest.mark.parametrize(
    "tables",
    [
        [RESULTS],
        [RESULTS, REAGENTS],
        [RESULTS, STRANGE],
        [listed(["TR-02", "样品", "苯", "1..2", "μg/kg"]), REAGENTS],
        [listed(["X-1", "丙类", "苯", "1.2", "μg/kg"])],
    ],
    ids=["results", "reagents", "strange", "bad cell", "bad type"],
)
def test_the_counts_add_up_to_the_cells(tmp_path, kind, tables):
    if kind == "xlsx":
        workbook(tmp_path / "a.xlsx", {f"表{n}": rows for n, rows in enumerate(tables)})
    elif kind == "docx":
        write(tmp_path, "a.docx", word(*tables))
    elif kind == "pdf":
        pages = [part for rows in tables for part in (table(rows, GRID), PageBreak())]
        write(tmp_path, "a.pdf", pdf(*pages))
    else:
        for n, rows in enumerate(tables):
            write(tmp_path, f"表{n}.csv", "\n".join(map(",".join, rows)))
    account = build(read([tmp_path])).account
    assert account.values + account.labels + account.ignored + account.unread == filled(*tables)
    assert account.values and account.labels


def test_titles_and_signatures_count_and_a_merged_range_counts_once(tmp_path):
    rows = [row.copy() for row in TITLED]
    rows[4][1] = rows[5][1] = ""
    account = read([workbook(tmp_path / "a.xlsx", {"土壤": rows}, ["A1:D1", "B4:B6"])]).account
    assert (account.cells, account.unread) == (filled(rows), 0)


def test_a_long_table_is_counted_beyond_the_rows_in_view(tmp_path):
    lines = "".join(f"S{n},benzene,{n},{'x' * (n % 2)}\n" for n in range(3000))
    account = read([write(tmp_path, "a.csv", "run,compound,area,mine\n" + lines)]).account
    assert (account.values, account.cells, account.unread) == (9000, 4 + 9000 + 1500, 0)


def test_a_text_report_counts_its_lines(tmp_path):
    account = read([write(tmp_path, "epatemp.txt", CHEMSTATION)]).account
    assert account.cells == len([line for line in CHEMSTATION.splitlines() if line.strip()])


@pytest.fixture(scope="module")
def passing(simulated, tmp_path_factory):
    """A workbook that passes, and the number of its cells."""
    path = write_workbook(simulated(), tmp_path_factory.mktemp("passing") / "a.xlsx")
    report = compliance.check(path.parent, "hj642")
    assert report.verdict == "pass"
    return path.read_bytes(), report.to_dict()["reading"]["cells"]


@pytest.mark.parametrize(
    ("name", "content", "key"),
    [
        ("scan.jpg", lambda: b"\xff\xd8\xff", "damaged"),
        ("old.doc", lambda: b"\xd0\xcf", "unread_format"),
        ("cut.xlsx", lambda: b"PK\x03\x04", "damaged"),
        ("S9.D/data.ms", lambda: bytes(9), "no_report"),
        ("letter.docx", lambda: word("请查收。"), "no_results"),
        ("pasted.docx", lambda: word("空白", in_word(TABLE)), "pictures_only"),
        ("scan.pdf", lambda: pdf(PageImage(png(), 420, 600)), "scanned"),
    ],
)
def test_an_unread_file_bars_a_pass(tmp_path, passing, name, content, key):
    data, cells = passing
    write(tmp_path, "a.xlsx", data)
    write(tmp_path, name, content())
    after = compliance.check(tmp_path, "hj642")
    assert (after.verdict, after.to_dict()["reading"]["cells"]) == ("incomplete", cells + 1)
    assert asked(read([tmp_path]).account) == [(key, None, None)]


@pytest.mark.parametrize(
    ("sheet", "size", "verdict"),
    [("results", SEAL, "pass"), ("results", TABLE, "incomplete"), ("空白", TABLE, "incomplete")],
)
def test_a_picture_that_may_be_a_table_bars_a_pass(tmp_path, simulated, sheet, size, verdict):
    path = add_picture(write_workbook(simulated(), tmp_path / "a.xlsx"), sheet, size)
    assert compliance.check(path, "hj642").verdict == verdict


def test_a_scanned_page_bars_a_pass(tmp_path, simulated):
    write_workbook(simulated(), tmp_path / "a.xlsx")
    pages = table(REAGENTS, GRID), PageBreak(), PageImage(png(), 420, 600)
    write(tmp_path, "b.pdf", pdf(*pages))
    assert ("scanned_page", "page 2", None) in asked(read([tmp_path]).account)
    assert compliance.check(tmp_path, "hj642").verdict == "incomplete"


@pytest.mark.parametrize("kind", ["xlsx", "docx", "pdf", "ods"])
@pytest.mark.parametrize("size", [LOGO, SEAL, SIGNATURE, (17, 0.2), TABLE, (12, 1.5)], ids=str)
def test_a_picture_is_asked_about_or_is_an_ornament(tmp_path, book, kind, size):
    if kind == "xlsx":
        path, place = add_picture(book, "土壤", size), ("土壤", "G2")
    elif kind == "docx":
        path, place = write(tmp_path, "a.docx", word(RESULTS, in_word(size))), ("paragraph 1", None)
    elif kind == "pdf":
        data = pdf(table(RESULTS, GRID), PageImage(png(), size[0] * cm, size[1] * cm))
        path, place = write(tmp_path, "a.pdf", data), ("page 1", None)
    else:
        space = "urn:oasis:names:tc:opendocument:xmlns:{}:1.0"
        frame = (
            f'<frame xmlns="{space.format("drawing")}" xmlns:s="{space.format("svg-compatible")}" '
            f's:width="{size[0]}cm" s:height="{size[1] * 10}mm"><image/></frame>'
        )
        lines = ["".join(map(ods_cell, row)) for row in RESULTS]
        lines.append(f"<t:table-cell>{frame}</t:table-cell>")
        path, place = ods(tmp_path / "a.ods", lines), ("", None)
    account = build(read([path])).account
    assert account.cells == filled(RESULTS) + 1
    if size in (TABLE, (12, 1.5)):
        assert asked(account) == [("picture", *place)]
    else:
        assert (asked(account), account.ignored_for["ornament"]) == ([], 1)


def test_a_sheet_or_a_workbook_with_only_a_picture(tmp_path, book):
    assert asked(read([add_picture(book, "空白", TABLE)]).account) == [("picture", "空白", "G2")]
    alone = add_picture(workbook(tmp_path / "b.xlsx", {"空白": []}), "空白", TABLE)
    assert asked(read([alone]).account) == [("pictures_only", None, None)]


@pytest.mark.parametrize(("old", "new"), [("</wsDr>", ""), ("<ext ", "<other ")])
def test_a_picture_of_unknown_size_is_asked_about(book, old, new):
    patch(add_picture(book, "土壤", SEAL), "xl/drawings/drawing1.xml", old, new)
    reading = read([book])
    assert (reading.problems, asked(reading.account)[0][:2]) == ([], ("picture", "土壤"))


def test_pictures_inside_cells_and_embedded_objects(book):
    objects = '<oleObject progId="Word.Document.12"/><oleObject progId="Equation.3"/>'
    patch(book, "xl/worksheets/sheet1.xml", "</worksheet>", f"{objects}</worksheet>")
    with zipfile.ZipFile(book, "a") as archive:
        image = '<cellImage><blip/><ext cx="5400000" cy="2880000"/></cellImage>'
        archive.writestr("xl/cellimages.xml", f"<cellImages>{image}</cellImages>")
    account = read([book]).account
    assert asked(account) == [("picture", "土壤", None), ("picture", None, None)]
    assert account.ignored_for["ornament"] == 1


@pytest.mark.parametrize(
    ("wrapper", "program", "questions", "ornaments"),
    [("ins", "Excel.Sheet.12", 1, 0), ("ins", "Equation.3", 0, 1), ("del", "Excel.Sheet.12", 0, 0)],
)
def test_an_object_pasted_into_word(tmp_path, wrapper, program, questions, ornaments):
    xml = f"""<w:{wrapper} {nsdecls("w")} xmlns:v="urn:schemas-microsoft-com:vml"
        xmlns:o="urn:schemas-microsoft-com:office:office"><w:r><w:object>
        <v:shape style="width:400.5pt;height:90pt"><v:imagedata/></v:shape>
        <o:OLEObject ProgID="{program}"/></w:object></w:r></w:{wrapper}>"""

    def paste(document):
        document.tables[0].cell(0, 0).paragraphs[0]._p.append(parse_xml(xml))

    account = read([write(tmp_path, "a.docx", word(RESULTS, paste))]).account
    assert asked(account) == [("picture", "table 1", None)] * questions
    assert account.ignored_for.get("ornament", 0) == ornaments


def test_a_letterhead_is_an_ornament(tmp_path):
    def in_header(document):
        document.sections[0].header.paragraphs[0].add_run().add_picture(png(), Cm(16), Cm(2))

    def in_margin(canvas, document):
        canvas.drawInlineImage(Image.open(png()), 2 * cm, 27 * cm, 16 * cm, 2 * cm)

    write(tmp_path, "a.docx", word(in_header, RESULTS))
    write(tmp_path, "a.pdf", pdf(table(RESULTS, GRID), decorate=in_margin))
    for name in ("a.docx", "a.pdf"):
        account = read([tmp_path / name]).account
        assert (asked(account), account.ignored_for["ornament"]) == ([], 1)


@pytest.mark.parametrize("rows", [STRANGE, COEFFICIENTS], ids=["no owner", "no meaning"])
def test_a_table_that_is_not_understood_does_not_stop_the_rest(tmp_path, book, rows):
    tables = build(read([workbook(tmp_path / "b.xlsx", {"土壤": RESULTS, "其他": rows})]))
    assert reported(tables) == reported(build(read([book])))
    assert {sheet for _, sheet, _ in asked(tables.account)} == {"其他"}


def test_a_sheet_about_reagents_is_ignored(tmp_path, book):
    tables = build(read([workbook(tmp_path / "b.xlsx", {"土壤": RESULTS, "试剂": REAGENTS})]))
    assert reported(tables) == reported(build(read([book])))
    assert (asked(tables.account), tables.account.ignored) == ([], filled(REAGENTS))


def test_a_bad_cell_is_a_question(tmp_path):
    rows = listed(["TR-01", "样品", "乙苯", "1..2", "μg/kg"])
    tables = build(read([workbook(tmp_path / "a.xlsx", {"土壤": rows})]))
    assert reported(tables) >= {("TR-01", "12.5"), ("TR-01", "3.4")}
    assert (asked(tables.account), tables.account.unread) == ([("ask_cell", "土壤", "D4")], 1)
    assert tables.account.questions[0].is_fault


def test_two_bad_cells_in_one_row_of_a_document_both_count(tmp_path):
    data = word([*RESULTS, ["苯乙烯", "μg/kg", "1..2", "3..4"]])
    account = build(read([write(tmp_path, "a.docx", data)])).account
    assert (asked(account), account.unread) == ([("ask_cell", "table 1", "row 5")], 2)


def test_each_unknown_type_is_a_question_and_its_runs_are_not_judged(tmp_path):
    rows = listed(["X-1", "丙类", "苯", "500", "μg/kg"], ["X-2", "丁类", "苯", "600", "μg/kg"])
    tables = build(read([workbook(tmp_path / "a.xlsx", {"土壤": rows})]))
    assert tables.runs["run"].to_list() == ["TR-01"]
    assert asked(tables.account) == [("ask_type", "土壤", "B4"), ("ask_type", "土壤", "B5")]
    assert [question.cells for question in tables.account.questions] == [2, 2]


def test_a_second_medium_does_not_stop_the_rest(tmp_path):
    air = [["化合物", "单位", "KQ-01"], ["苯", "μg/m³", "4.5"], ["甲苯", "μg/m³", "6.5"]]
    path = workbook(tmp_path / "a.xlsx", {"土壤": RESULTS, "其他": air})
    report = compliance.check(path, "hj642").to_dict()
    assert "Runs of type other were not judged: KQ-01." in [n["message"] for n in report["notes"]]
    assert report["reading"]["cells"] == filled(RESULTS, air)


def test_a_second_unit_in_one_table_is_a_question(tmp_path):
    rows = listed(["TR-01", "样品", "乙苯", "4.5", "μg/m³"])
    reading = compliance.check(workbook(tmp_path / "a.xlsx", {"土壤": rows}), "hj642").to_dict()
    (question,) = reading["reading"]["questions"]
    assert (question["source"]["cell"], reading["reading"]["unread"]) == ("E4", 2)
    assert "unit does not fit" in question["message"]


@pytest.mark.parametrize(
    "blocks",
    [
        ["关于报送检测资料的函", "现将 2025 年 3 月的 12 份资料送上，请查收。"],
        ["试剂验收记录", REAGENTS],
        ["人员一览表", [["编号", "姓名", "工龄"], ["A-01", "张三", "5"], ["A-02", "李四", "12"]]],
        ["方法一览表", [["检测项目", "检测方法"], ["苯", "HJ 642-2013"], ["甲苯", "HJ 642-2013"]]],
        [
            "样品交接单",
            [["样品编号", "采样日期"], ["TR-01", "2025-03-10"], ["TR-02", "2025-03-10"]],
        ],
    ],
    ids=["letter", "reagents", "staff", "methods", "custody"],
)
def test_a_document_with_no_results_says_so(tmp_path, blocks):
    reading = read([write(tmp_path, "a.docx", word(*blocks))])
    assert not any(block.table == "results" and block.frame.height for block in reading.blocks)
    with pytest.raises(InputError) as caught:
        build(reading)
    assert "no results were found" in caught.value.problems[0].render("en")


@pytest.mark.parametrize("beside", [[], [["run", "type"], ["S1", "sample"]]])
def test_no_results_is_followed_by_the_open_questions(tmp_path, beside):
    with pytest.raises(InputError) as caught:
        build(read([workbook(tmp_path / "a.xlsx", {"其他": STRANGE, "runs": beside})]))
    first, *questions = caught.value.problems
    assert "no results were found" in first.render("en")
    assert {question.sheet for question in questions} == {"其他"}
