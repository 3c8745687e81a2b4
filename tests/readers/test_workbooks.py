import struct
import zipfile
from datetime import datetime

import openpyxl
import pytest
import xlsxwriter
import xlwt

from compliance.readers import limits
from compliance.readers.formats.number_format import shown
from compliance.tables import build
from tests.readers.samples import clean, patch, places, problems, rows, workbook, write

SHEET = "xl/worksheets/sheet1.xml"
HEADER = ["run", "compound", "area", "result"]


@pytest.fixture
def book(tmp_path):
    return workbook(tmp_path / "a.xlsx", {"results": [HEADER, ["S1", "苯", 7, (2, "0.00")]]})


@pytest.mark.parametrize(
    ("stored", "code", "text"),
    [
        ("2", "0.00", "2.00"),
        ("2.675", "0.00", "2.68"),
        ("0.5", "0", "1"),
        ("-2.5", "0", "-3"),
        ("-0.001", "0.0", "0.0"),
        ("1.5", "0.0#", "1.5"),
        ("0.25", "#.0", "0.3"),
        ("12345.6", "#,##0", "12346"),
        ("1234", "0.00E+00", "1.23E+03"),
        ("9999", "0.00E+00", "1.00E+04"),
        ("0.00012", "0.0E+0", "1.2E-4"),
        ("12345", "##0.0E+0", "12.3E+3"),
        ("1.6", '0.0"L"', "1.6L"),
        ("1.6", r"\<0.0", "<1.6"),
        ("1.6", "0.00_ ", "1.60"),
        ("-1.6", r"0.00_);[Red]\(0.00\)", "-1.60"),
        ("0", '0.0;-0.0;"ND"', "ND"),
        ("0.4", '[<0.5]"ND";[<100]0.0;0', "ND"),
        ("123.45", '[<0.5]"ND";[<100]0.0;0', "123"),
        ("7", ";;;", "7"),
        ("7.54%", "0.0%", "7.5%"),
        ("0.30000000000000004", "General", "0.3"),
        ("33.333333333333336", "General", "33.33333333"),
        ("1.6", 'G/通用格式"L"', "1.6L"),
    ],
)
def test_a_result_is_what_its_cell_shows(stored, code, text):
    assert shown(stored, code) == text


TYPED = [
    ["run", "compound", "area", "recovery", "result", "manual", "analyzed_at"],
    [(7, "000"), (27639, "yyyy-m-d"), (1.2345, "0.0"), (0.075, "0%"), (2, "0.00"), True],
    ["S2", "苯", 50.0, 98.5, 2.5, False, (45726.58680555, 'yyyy"年"m"月"d"日" h:mm')],
    ["S3", "苯", "", "", "2.50"],
]


def assert_typed(reading):
    assert rows(reading, "results", *TYPED[0][:-1], "result_general") == [
        ("007", "1975-09-02 00:00:00", "1.2345", "7.5%", "2.00", "TRUE", False),
        ("S2", "苯", "50", "98.5", "2.5", "FALSE", True),
        ("S3", "苯", None, None, "2.50", None, False),
    ]
    assert rows(reading, "runs", "analyzed_at")[1] == ("2025-03-10 14:05:00",)


@pytest.mark.parametrize("inline_strings", [False, True])
def test_xlsx_cells(tmp_path, inline_strings):
    assert_typed(clean(workbook(tmp_path / "a.xlsx", {"s": TYPED}, constant_memory=inline_strings)))


def xls(path, cells):
    book = xlwt.Workbook()
    sheet = book.add_sheet("结果")
    for r, row in enumerate(cells):
        for c, cell in enumerate(row):
            value, code = cell if isinstance(cell, tuple) else (cell, "General")
            if value == "#REF!":
                sheet.row(r).set_cell_error(c, value)
            else:
                sheet.write(r, c, value, xlwt.easyxf(num_format_str=code))
    book.save(path)
    return path


def test_xls_cells_and_errors(tmp_path):
    assert_typed(clean(xls(tmp_path / "a.xls", TYPED)))
    reading = clean(xls(tmp_path / "b.et", [HEADER, ["S1", "苯", "#REF!", -3]]))
    assert rows(reading, "results", "area", "result") == [("#REF!", "-3")]


def test_xls_superscripts(tmp_path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("results")
    for column, text in enumerate(["run", "compound", "result"]):
        sheet.write(0, column, text)
    sheet.write(1, 0, "S1")
    sheet.write(1, 1, "苯")
    sheet.write_rich_text(1, 2, ["2.80×10", ("2", xlwt.easyfont("escapement superscript"))])
    book.save(tmp_path / "a.xls")
    assert rows(clean(tmp_path / "a.xls"), "results", "result") == [("2.80×10²",)]


def compound_file(streams):
    """An OLE container. A name `a/b` lies inside the storage `a`, which comes first in the file."""

    def entry(name, kind, right=-1, child=-1, start=-2, size=0):
        title = (name + "\0").encode("utf-16-le")
        return struct.pack(
            "<64sHBB3i36xiQ", title, len(title), kind, 1, -1, right, child, start, size
        )

    entries, sectors, body = [entry("Root Entry", 5, child=1)], [-3, 2, -2], b""
    for number, (path, data) in enumerate(streams.items(), 1):
        data = data.ljust(max(4096, -(-len(data) // 512) * 512), b"\0")
        *storage, name = path.split("/")
        after = len(entries) + len(storage) + 1 if number < len(streams) else -1
        if storage:
            entries.append(entry(storage[0], 1, after, len(entries) + 1))
        entries.append(entry(name, 2, -1 if storage else after, -1, len(sectors), len(data)))
        sectors += [*range(len(sectors) + 1, len(sectors) + len(data) // 512), -2]
        body += data
    head = bytes.fromhex("d0cf11e0a1b11ae1") + struct.pack(
        "<16x5H10x9i", 62, 3, 0xFFFE, 9, 6, 1, 1, 0, 4096, -2, 0, -2, 0, 0
    )
    table = struct.pack(f"<{len(sectors)}i", *sectors).ljust(512, b"\xff")
    return head.ljust(512, b"\xff") + table + b"".join(entries).ljust(1024, b"\0") + body


@pytest.mark.parametrize("order", [1, -1])
def test_an_embedded_workbook_is_not_the_workbook(tmp_path, order):
    def stream(area):
        book = xlwt.Workbook()
        sheet = book.add_sheet("results")
        for row, cells in enumerate([HEADER, ["S1", "苯", area]]):
            for column, value in enumerate(cells):
                sheet.write(row, column, value)
        return book.get_biff_data()

    streams = dict([("MBD01/Workbook", stream(999.5)), ("Workbook", stream(12.5))][::order])
    path = write(tmp_path, "a.xls", compound_file(streams))
    assert rows(clean(path), "results", "area") == [("12.5",)]


def test_an_old_word_file_is_told_how_to_be_saved(tmp_path):
    path = write(tmp_path, "a.wps", compound_file({"WordDocument": b"x"}))
    assert problems(path) == [("old_word", None)]


def ods_cell(text, attributes=""):
    return f"<t:table-cell {attributes}><p>{text}</p></t:table-cell>"


def ods(path, lines):
    space = "urn:oasis:names:tc:opendocument:xmlns:{}:1.0"
    xml = f'<d xmlns:t="{space.format("table")}" xmlns:o="{space.format("office")}"><t:table>'
    xml += "".join(f"<t:table-row>{line}</t:table-row>" for line in lines)
    xml += (
        '<t:table-row t:number-rows-repeated="1048574"><t:table-cell/></t:table-row></t:table></d>'
    )
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("content.xml", xml)
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
    return path


def test_ods_cells(tmp_path):
    percent = ods_cell("7.5%", 'o:value-type="percentage" o:value="0.075"')
    lines = [
        "".join(map(ods_cell, ["run", "compound", "area", "recovery"])),
        "".join(map(ods_cell, ["S1", "苯", "#REF!"])) + percent,
    ]
    reading = clean(ods(tmp_path / "a.ods", lines))
    assert rows(reading, "results", "area", "recovery") == [("#REF!", "7.5%")]


@pytest.mark.parametrize(
    ("text", "value", "expected"),
    [
        ("1.6L", 1.6, "1.6L"),
        ("&lt;1,60", 1.6, "<1.60"),
        ("1,235", 1234.6, "1235"),
        ("1.234,6", 1234.6, "1234.6"),
        ("2.80E+02", 280, "2.80E+02"),
        ("ND", 0, "ND"),
        ("###", 2.5, "2.5"),
    ],
)
def test_an_ods_result_is_what_its_cell_shows(tmp_path, text, value, expected):
    number = ods_cell(text, f'o:value-type="float" o:value="{value}"')
    lines = ["".join(map(ods_cell, HEADER)), ods_cell("S1") + ods_cell("苯") + number * 2]
    reading = clean(ods(tmp_path / "a.ods", lines))
    is_worded = not expected[-1].isdigit() or expected[0] == "<"
    assert rows(reading, "results", "area", "result") == [
        (expected if is_worded else str(value), expected)
    ]


@pytest.mark.parametrize("inline_strings", [False, True])
def test_xlsx_superscripts(tmp_path, inline_strings):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx", {"constant_memory": inline_strings}) as book:
        sheet = book.add_worksheet("results")
        sheet.write_row(0, 0, HEADER)
        sheet.write_row(1, 0, ["S1", "苯", 7])
        sheet.write_rich_string(1, 3, "2.80×10", book.add_format({"font_script": 1}), "-2")
    assert rows(clean(tmp_path / "a.xlsx"), "results", "result") == [("2.80×10⁻²",)]


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ({"type": "cell", "criteria": ">=", "value": 100}, ["280", "12.3"]),
        ({"type": "cell", "criteria": "between", "minimum": 10, "maximum": 99}, ["279.5", "12"]),
        ({"type": "formula", "criteria": "=AND($D2>=100, ABS(D2)<1000)"}, ["280", "12.3"]),
        ({"type": "formula", "criteria": "=C2>5"}, ["≈279.5312", "≈12.345"]),
    ],
)
def test_a_conditional_format_sets_the_digits(tmp_path, rule, expected):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet, tenths = book.add_worksheet("results"), book.add_format({"num_format": "0.0"})
        sheet.write_row(0, 0, HEADER)
        for row, value in enumerate([279.5312, 12.345], 1):
            sheet.write_row(row, 0, [f"S{row}", "苯", 7, value], tenths)
        sheet.conditional_format("D2:D9", rule | {"format": book.add_format({"num_format": "0"})})
    assert [text for (text,) in rows(clean(tmp_path / "a.xlsx"), "results", "result")] == expected


def test_the_1904_date_system(tmp_path):
    cells = [["run", "analyzed_at"], ["S1", (datetime(2025, 3, 10, 8), "yyyy-mm-dd")]]
    reading = clean(workbook(tmp_path / "a.xlsx", {"runs": cells}, date_1904=True))
    assert rows(reading, "runs", "analyzed_at") == [("2025-03-10 08:00:00",)]


def test_errors_are_text_and_formulas_give_their_stored_value(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEADER)
        sheet.write_row(1, 0, ["S1", "苯"])
        sheet.write_formula("C2", "=Z9", None, "#REF!")
        sheet.write_formula("D2", "=1+1", book.add_format({"num_format": "0.0"}), 2)
    assert rows(clean(tmp_path / "a.xlsx"), "results", "area", "result") == [("#REF!", "2.0")]


@pytest.mark.parametrize("fast", [True, False])
def test_a_formula_with_no_value_is_refused_where_it_counts(tmp_path, fast):
    cells = [[*HEADER, "mine"], ["S1", "苯", "=1+1", 2, "=2+2"]]
    book = openpyxl.Workbook()
    for row in cells:
        book.active.append(row)
    book.save(tmp_path / "none.xlsx")
    workbook(tmp_path / "zero.xlsx", {"results": cells})
    for name in ("none.xlsx", "zero.xlsx"):
        assert problems(tmp_path / name, fast=fast) == [("formula_without_value", "C2")]


@pytest.mark.parametrize(
    ("part", "old", "new"),
    [
        (SHEET, '<dimension ref="A1:D2"/>', '<dimension ref="A1"/>'),
        (SHEET, '<dimension ref="A1:D2"/>', '<dimension ref="A1:XFD1048576"/>'),
        (SHEET, "</sheetData>", '<row r="1048576"><c r="XFD1048576" s="1"/></row></sheetData>'),
        (SHEET, '<c r="D2" s="1">', '<c s="1">'),
        (SHEET, '<c r="D2" s="1">', '<c s="1" r="D2">'),
        (SHEET, '<row r="2"', '<row hidden="1" r="2"'),
        ("xl/workbook.xml", "<sheet ", '<sheet state="veryHidden" '),
        ("xl/styles.xml", '<patternFill patternType="none"/>', ""),
        ("xl/sharedStrings.xml", 'uniqueCount="6"', 'uniqueCount="99999999999"'),
    ],
)
def test_what_other_programs_write(book, part, old, new):
    patch(book, part, old, new)
    assert rows(clean(book), "results", "row", "area", "result") == [(2, "7", "2.00")]


def test_a_stray_number_in_the_last_cell_is_no_result(book):
    stray = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'
    patch(book, SHEET, "</sheetData>", stray + "</sheetData>")
    tables = build(clean(book))
    assert tables.results.select("area", "result_text").rows() == [(7, "2.00")]
    assert tables.account.cells == 9


def test_unreadable_formats_are_refused(book):
    patch(book, "xl/styles.xml", "</cellXfs>", "")
    assert problems(book) == [("broken_styles", None)]


def test_a_zip_bomb_is_refused_unread(book, monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 1_000_000)
    patch(book, SHEET, "</sheetData>", " " * 2_000_000 + "</sheetData>")
    assert problems(book) == [("too_large_unpacked", None)]


def test_a_password(tmp_path):
    data = xls(tmp_path / "a.xls", [HEADER]).read_bytes()
    start = data.index("Workbook".encode("utf-16-le"))
    entry = "EncryptedPackage".encode("utf-16-le").ljust(64, b"\0") + bytes([34, 0])
    encrypted = write(tmp_path, "a.xlsx", data[:start] + entry + data[start + 66 :])
    assert problems(encrypted) == [("password", None)]


def test_a_newer_format_is_refused(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        book.set_custom_property("vocqc_format", 2)
    assert problems(tmp_path / "a.xlsx") == [("newer_format", None)]


def test_our_own_sheets_are_not_read_but_the_laboratory_s_are(tmp_path):
    data = [HEADER, ["S1", "苯", 7]]
    sheets = {"结果": data, "说明": data, "about": [["vocqc template"], *data], "草稿": [["x"]]}
    sheets |= {"vocqc findings": data, "空": [], "tune": [["run", "mz", "abundance"]]}
    reading = clean(workbook(tmp_path / "a.xlsx", sheets))
    filled = [block for block in reading.blocks if block.frame.height]
    assert [(block.table, block.sheet) for block in filled] == [
        ("results", "结果"),
        ("results", "说明"),
    ]
    assert places(reading.notes) == [("our_sheet", None)]
    assert (reading.account.ignored_for["not_input"], reading.account.unread) == (8 + 1, 0)
