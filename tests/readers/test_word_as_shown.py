"""A Word file is read as Word shows it. All data are simulated."""

import io
import zipfile

import pytest
import xlsxwriter

from compliance.readers import read
from compliance.tables import build
from tests.readers.documents import grids, texts
from tests.readers.samples import write

OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006"
SPACES = (
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" '
    f'xmlns:m="{OFFICE}/math" xmlns:r="{OFFICE}/relationships" '
    'xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office"'
)
STYLES = "".join(
    f'<w:style w:styleId="{name}">{parent}<w:rPr>{looks}</w:rPr></w:style>'
    for name, parent, looks in [
        ("up", "", '<w:vertAlign w:val="superscript"/>'),
        ("heir", '<w:basedOn w:val="up"/>', ""),
        ("greek", "", '<w:rFonts w:ascii="Symbol"/>'),
        ("gone", "", "<w:strike/>"),
        ("unseen", "", "<w:vanish/>"),
    ]
)


def part(root, xml):
    return f"<w:{root} {SPACES}>{xml}</w:{root}>"


def document(body, main="word/document.xml", **parts):
    """Each part's keyword is the id of its link, and less any digit its kind."""

    def links(*each):
        listed = (
            f'<Relationship Id="{name}" Type="{OFFICE}/relationships/{name.rstrip("12")}" '
            f'Target="{target}"/>'
            for name, target in each
        )
        return f"<Relationships>{''.join(listed)}</Relationships>"

    parts = {"styles": part("styles", STYLES)} | parts
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        archive.writestr("_rels/.rels", links(("officeDocument", main)))
        own = links(("image", "../NULL"), *((name, f"{name}.bin") for name in parts))
        archive.writestr(main.replace("/", "/_rels/") + ".rels", own)
        archive.writestr(main, part("document", f"<w:body>{body}</w:body>"))
        for name, content in parts.items():
            archive.writestr(f"word/{name}.bin", content)
    return data.getvalue()


def run(text, looks=""):
    return f"<w:r><w:rPr>{looks}</w:rPr><w:t>{text}</w:t></w:r>"


def styled(text, style):
    return run(text, f'<w:rStyle w:val="{style}"/>')


def line(content):
    is_block = content.startswith(("<w:p>", "<w:tbl>"))
    return content if is_block else f"<w:p>{content if '<' in content else run(content)}</w:p>"


def table(*rows):
    cells = ("".join(f"<w:tc>{line(cell)}</w:tc>" for cell in row) for row in rows)
    return f"<w:tbl>{''.join(f'<w:tr>{row}</w:tr>' for row in cells)}</w:tbl>"


def field(code, result="", form=""):
    def mark(kind, inside=""):
        return f'<w:r><w:fldChar w:fldCharType="{kind}">{inside}</w:fldChar></w:r>'

    start = mark("begin", f"<w:ffData>{form}</w:ffData>")
    start += f"<w:r><w:instrText>{code}</w:instrText></w:r>"
    return start + (result and mark("separate") + run(result)) + mark("end")


def box(text, style="position:absolute"):
    inside = f"<v:textbox><w:txbxContent>{line(text)}</w:txbxContent></v:textbox>"
    return f'<w:r><w:pict><v:shape style="{style}">{inside}</v:shape></w:pict></w:r>'


def math(text):
    return f"<m:r><m:t>{text}</m:t></m:r>"


def prompt(text):
    inside = f"<w:sdtPr><w:showingPlcHdr/></w:sdtPr><w:sdtContent>{run(text)}</w:sdtContent>"
    return f"<w:sdt>{inside}</w:sdt>"


def pasted(link="", program="Excel.Sheet.12"):
    shape = '<v:shape style="width:30pt;height:12pt"><v:imagedata/></v:shape>'
    return f'<w:r><w:object>{shape}<o:OLEObject ProgID="{program}" r:id="{link}"/></w:object></w:r>'


MENU = (
    '<w:ddList><w:result w:val="1"/><w:listEntry w:val="µg"/><w:listEntry w:val="mg"/></w:ddList>'
)
POWER = f"<m:sSup><m:e>{math(10)}</m:e><m:sup>{math(-3)}</m:sup></m:sSup>"
HALF = f"<m:f><m:num>{math(1)}</m:num><m:den>{math(2)}</m:den></m:f>"
CELLS = [
    (run(465, "<w:strike/>") + run(456), "456", "465"),
    (run(456) + run(465, "<w:dstrike/>"), "456", "465"),
    (styled(465, "gone") + run("改为456"), "456", "465"),
    (run(456, '<w:rStyle w:val="gone"/><w:strike w:val="0"/>'), "456", ""),
    (f'<w:p><w:pPr><w:pStyle w:val="gone"/></w:pPr>{run(465)}</w:p>{line("456")}', "456", "465"),
    (run(4) + f"<w:del>{run(65)}</w:del><w:ins>{run(56)}</w:ins>", "456", "465"),
    (run("1.2×10") + styled(3, "heir"), "1.2×10³", ""),
    (run("1.2×10") + run(3, '<w:position w:val="6"/>'), "1.2×10³", ""),
    (run("TR") + run(12, '<w:position w:val="1"/>'), "TR12", ""),
    (styled(456, "up"), "456", ""),
    (run(456) + run(1, '<w:vertAlign w:val="subscript"/>'), "456_1", ""),
    (styled("m", "greek") + run("g/kg"), "µg/kg", ""),
    (styled("mg/kg", "greek"), "µg/kg", ""),
    (styled("£", "greek") + run(25), "≤25", ""),
    ('<w:r><w:sym w:font="Arial" w:char="00B5"/></w:r>', "µ", ""),
    (styled(9, "unseen") + run(5), "5", ""),
    (run(12) + run(0, '<w:color w:val="FFFFFF"/>'), "12", ""),
    (run("苯", '<w:color w:val="FFFFFF"/>'), "苯", ""),
    (run(1.2) + f"<m:oMath>{math('×')}{POWER}</m:oMath>", "1.2×10⁻³", ""),
    (f"<m:oMath>{HALF}</m:oMath>", "1/2", ""),
    (field("FORMTEXT", "4.5"), "4.5", ""),
    (field("FORMDROPDOWN", form=MENU) + run("/kg"), "mg/kg", ""),
    (field("FORMCHECKBOX", form="<w:checkBox><w:checked/></w:checkBox>") + run("是"), "☑是", ""),
    (field('SYMBOL 109 \\f "Symbol"') + run("g"), "µg", ""),
    (run("2×10") + field("EQ \\s\\up5(3)"), "2×10³", ""),
    (prompt("单击此处输入文字。") + run("ND"), "ND", ""),
    (box("1.20E+03"), "1.20E+03", ""),
    (run(7) + box("副本", "position:absolute;rotation:315"), "7", ""),
    (table(["1200"]), "1200", ""),
]


def test_a_cell_is_what_it_shows():
    (grid,) = grids(document(table(*(["x", cell] for cell, _, _ in CELLS))))
    assert texts(grid) == [["x", text] for _, text, _ in CELLS]
    olds = {(row, 2): (old, text) for row, (_, text, old) in enumerate(CELLS, 1) if old}
    assert (grid.corrections, grid.doubts) == (olds, {})


@pytest.mark.parametrize(
    ("cell", "why"),
    [
        (run(465) + box("456"), "box_over_cell"),
        (prompt("0.00"), "unclear_field"),
        (field("EQ \\f(1,2)"), "unclear_field"),
        (table(["1", "2"]), "inner_table"),
        (run(1.2) + pasted(program="Equation.3"), "picture_in_cell"),
    ],
)
def test_a_cell_that_is_not_certain_is_left_out_and_asked_about(cell, why):
    (grid,) = grids(document(table(["苯", "1", "2"], ["甲苯", cell, "3"])))
    assert texts(grid)[1] == ["甲苯", "", "3"]
    assert {at: each.message.key for at, each in grid.doubts.items()} == {(2, 2): f"formats.{why}"}


def test_a_signature_and_a_certificate_number_are_no_questions(tmp_path):
    shape = '<v:shape style="width:60pt;height:20pt"><v:imagedata/></v:shape>'
    sign = f"<w:r><w:pict>{shape}</w:pict></w:r>"
    body = line(box("191012340123")) + line("单位：mg/kg") + report("S1") + line("以下空白")
    body += table(["编制", sign, "审核", sign], ["日期", "2025.06.12", "日期", "2025.06.13"])
    found, tables = results(write(tmp_path, "a.docx", document(body)))
    assert (len(found), tables.account.questions) == (2, ())


def test_tables_inside_cells_divide_their_row():
    row = ["S1", table(["苯"], ["甲苯"]), table(["1"], ["2"])]
    (grid,) = grids(document(table(row, ["S2", "苯", "3"])))
    assert texts(grid) == [["S1", "苯", "1"], ["S1", "甲苯", "2"], ["S2", "苯", "3"]]


def test_automatic_numbers():
    def design(number, kind, text):
        level = f'<w:start w:val="9"/><w:numFmt w:val="{kind}"/><w:lvlText w:val="{text}"/>'
        return (
            f'<w:abstractNum w:abstractNumId="{number}"><w:lvl w:ilvl="0">{level}</w:lvl>'
            f'</w:abstractNum><w:num w:numId="{number}"><w:abstractNumId w:val="{number}"/></w:num>'
        )

    def item(number, text=""):
        return (
            f'<w:p><w:pPr><w:numPr><w:numId w:val="{number}"/></w:numPr></w:pPr>{run(text)}</w:p>'
        )

    designs = design(1, "decimalZero", "TR-%1") + design(2, "decimal", "%1.")
    designs += design(3, "chineseCounting", "表%1") + design(4, "upperRoman", "%1")
    rows = [[item(1), item(2, "苯"), item(3, "空白"), item(4)]] * 2
    (grid,) = grids(document(table(*rows), numbering=part("numbering", designs)))
    assert texts(grid) == [["TR-09", "苯", "表九 空白", "IX"], ["TR-10", "苯", "表十 空白", "X"]]


def results(path):
    tables = build(read([path]))
    runs = tables.runs["run"].gather(tables.results["run_id"])
    found = zip(runs, tables.results["result_text"], tables.results["result_unit"], strict=True)
    return list(found), tables


def report(sample, *rows):
    return table(["检测项目", sample], ["苯", "1.20"], *rows, ["甲苯", "0.5"])


@pytest.mark.parametrize("kind", ["header", "footer"])
def test_a_unit_in_the_margin_holds_for_each_table_that_has_none(tmp_path, kind):
    margin = line("某某检测有限公司") + line(
        "地址：某市某路 18 号 电话：0571-88886666 邮编：310000"
    )
    margin += line(run("单位：mg/kg 第 ") + field("PAGE", "1") + run(" 页"))
    margin += line(box("副本 9999", "position:absolute;rotation:315"))
    page = line('<w:r><w:br w:type="page"/></w:r>')
    body = report("S1") + page + line("单位：µg/kg") + report("S2") + page + report("S3")
    body += f'<w:sectPr><w:{kind}Reference w:type="default" r:id="{kind}"/></w:sectPr>'
    data = document(body, "word/document2.xml", **{kind: part("hdr", margin)})
    found, tables = results(write(tmp_path, "a.docm", data))
    assert {run: unit for run, _, unit in found} == {"S1": "mg/kg", "S2": "µg/kg", "S3": "mg/kg"}
    assert tables.account.questions == ()


def test_rows_that_are_struck_out_or_deleted(tmp_path):
    struck = [run("乙苯", "<w:strike/>"), run(88.8, "<w:strike/>")]
    body = line("单位：mg/kg") + report("S1", struck, ["氯苯", "7"]).replace(
        f"<w:tr><w:tc>{line('氯苯')}", f"<w:tr><w:trPr><w:del/></w:trPr><w:tc>{line('氯苯')}"
    )
    found, tables = results(write(tmp_path, "a.docx", document(body)))
    assert ([text for _, text, _ in found], tables.account.questions) == (["1.20", "0.5"], ())
    assert [note.render("zh") for note in tables.notes if "struck" in note.message.key] == [
        "a.docx › 第 1 个表格 › 第 3 行: “乙苯 | 88.8”已被划去，未采用。",
        "a.docx › 第 1 个表格 › 第 4 行: “氯苯 | 7”已被划去，未采用。",
    ]


def test_struck_out_rows_under_a_header_do_not_part_the_table(tmp_path):
    struck = [run("2025-06-01", "<w:strike/>")] * 3
    rows = [["样品编号", "TR01", "TR02"], *[struck] * 3, ["检测项目", "检测结果", "检测结果"]]
    body = line("单位：mg/kg") + table(*rows, ["苯", "1.2", "ND"])
    found, _ = results(write(tmp_path, "a.docx", document(body)))
    assert found == [("TR01", "1.2", "mg/kg"), ("TR02", "ND", "mg/kg")]


def test_what_was_pasted_or_imported_is_read_or_named():
    with xlsxwriter.Workbook(data := io.BytesIO()) as book:
        book.add_worksheet().write_row(0, 0, ["not shown"])
        (sheet := book.add_worksheet()).activate()
        sheet.write_row(0, 0, ["苯", 4.56], book.add_format({"num_format": "0.0"}))
    body = line(pasted("package")) + '<w:altChunk r:id="aFChunk1"/><w:altChunk r:id="aFChunk2"/>'
    body += (
        line(pasted("missing")) + line(box("456")) + line(f"<m:oMath>{math('ω=')}{HALF}</m:oMath>")
    )
    html = "<p>空白</p><table><tr><td>甲苯<td><s>1</s>2</table>"
    (grid,) = grids(document(body, package=data.getvalue(), aFChunk1=html, aFChunk2="{\\rtf1}"))
    assert texts(grid) == [["苯", "4.6"], ["空白"], ["甲苯", "2"]]
    assert list(grid.corrections.values()) == [("1", "2")]
    asked = [each.message.key for each in (*grid.unread, *grid.doubts.values())]
    assert asked == ["formats.picture", "formats.imported", "formats.loose_box"]


def test_strict_open_xml_and_footnotes():
    notes = part("footnotes", f'<w:footnote w:id="2">{line("单位：mg/kg")}</w:footnote>')
    body = table(["苯", run(456) + '<w:r><w:footnoteReference w:id="2"/></w:r>'])
    with zipfile.ZipFile(data := io.BytesIO(), "w") as strict:
        usual = zipfile.ZipFile(io.BytesIO(document(body, footnotes=notes)))
        for name in usual.namelist():
            xml = usual.read(name).replace(b"schemas.openxmlformats.org", b"purl.oclc.org/ooxml")
            strict.writestr(name, xml.replace(b"/2006/", b"/"))
    assert texts(grids(data.getvalue())[0]) == [["苯", "456"], ["单位：mg/kg"]]
