import pytest

from compliance.readers import limits
from tests.readers.samples import RESULTS, clean, places, problems, rows, write

CHINESE = "进样编号,化合物,浓度单位,测定浓度\nS1,苯,µg/L,1.5\n"
PADDING = "S9,benzene,1\n" * 25_000  # enough to go through polars


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "gb18030"]
)
def test_encodings(tmp_path, encoding):
    reading = clean(write(tmp_path, "数据.csv", CHINESE.encode(encoding)))
    assert rows(reading, "results", "compound", "unit") == [("苯", "µg/L")]


def test_a_western_micro_sign_is_not_taken_for_chinese(tmp_path):
    data = "run,compound,measured,unit\nS1,benzene,1,µg/L\n".encode("cp1252")
    reading = clean(write(tmp_path, "a.csv", data))
    assert rows(reading, "results", "unit") == [("µg/L",)]
    assert places(reading.notes) == [("guessed_encoding", None)]


def test_another_code_page_needs_the_option(tmp_path):
    path = write(tmp_path, "a.csv", "run,compound,area\nS1,ベンゼン,1\n".encode("shift_jis"))
    assert problems(path) == [("unclear_encoding", None)]
    assert rows(clean(path, encoding="shift_jis"), "results", "compound") == [("ベンゼン",)]
    assert problems(path, encoding="nonsense") == [("unknown_encoding", None)]


def test_damaged_utf8_is_refused_at_its_line(tmp_path):
    path = write(tmp_path, "a.csv", CHINESE.encode() + b"S2,\xff,,1\n")
    assert problems(path) == [("bad_encoding", "line 3")]


@pytest.mark.parametrize("separator", [";", "\t", "|"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_separators_among_commas_in_names_and_numbers(tmp_path, separator, newline):
    text = "run_compound_rt\nS1_1,2-dichloroethane_1,5\nS1_benzene_2,5\n"
    path = write(tmp_path, "a.csv", text.replace("_", separator).replace("\n", newline))
    assert rows(clean(path), "results", "row", "compound", "rt") == [
        (2, "1,2-dichloroethane", "1,5"),
        (3, "benzene", "2,5"),
    ]


@pytest.mark.parametrize("padding", ["", PADDING])
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ('\n\nS2,"a\nb",5\n,,\nS3,c,6\n', [(4, "S2", "a\nb"), (6, "S3", "c")]),
        ('S2,5" tube,5\nS3,6" tube,6\n', [(2, "S2", '5" tube'), (3, "S3", '6" tube')]),
        (' S2 ,a\u3000,5\nS3, "b,c",6\n', [(2, "S2", "a"), (3, "S3", "b,c")]),
        ('S2,a ,5\nS3,"b ""c""",6\n', [(2, "S2", "a"), (3, "S3", 'b "c"')]),
        ("S2,a\nS3,b,6,,\n", [(2, "S2", "a"), (3, "S3", "b")]),
    ],
)
@pytest.mark.sampled
def test_rows_are_numbered_as_excel_shows_them(tmp_path, padding, newline, lines, expected):
    text = ("run,compound,area\n" + lines + padding).replace("\n", newline)
    reading = clean(write(tmp_path, "a.csv", text))
    assert rows(reading, "results", "row", "run", "compound")[:2] == expected


@pytest.mark.parametrize(("padding", "row"), [("", 4), (PADDING, 25_004)])
def test_a_split_name_and_an_open_quote_are_refused(tmp_path, padding, row):
    split = write(tmp_path, "a.csv", RESULTS + padding + "S1,1,2-dichloroethane,5\n")
    assert problems(split) == [("surplus_cells", f"D{row}")]
    unclosed = write(tmp_path, "b.csv", RESULTS + padding + 'S1,"styrene,5\nS2,benzene,6\n')
    assert problems(unclosed) == [("bad_quotes", f"A{row}")]


@pytest.mark.parametrize(
    ("name", "content", "key"),
    [
        ("a.csv", b"", "empty_file"),
        ("a.csv", b"\xef\xbb\xbf\n,,\n", "empty_file"),
        ("a.csv", b"run,compound,area\n", "nothing_to_read"),
        ("a.csv", b"what,ever\nx,y\n", "nothing_to_read"),
        ("a.csv", bytes(range(256)), "not_text"),
        ("a.pdf", b"%PDF-1.7", "damaged"),
        ("a.xlsx", b"PK\x03\x04 cut short", "damaged"),
        ("a.xlsx", b"not a workbook", "not_what_it_says"),
        ("a.parquet", b"PAR1 cut short", "damaged"),
        ("a.duckdb", b"12345678DUCK" + bytes(100), "damaged"),
    ],
)
def test_bad_files(tmp_path, name, content, key):
    assert problems(write(tmp_path, name, content)) == [(key, None)]


@pytest.mark.parametrize(
    ("limit", "key"),
    [
        ("FILE_BYTES", "too_large"),
        ("ROWS", "too_many_rows"),
        ("COLUMNS", "too_many_columns"),
        ("CELLS", "too_many_cells"),
    ],
)
def test_limits(tmp_path, monkeypatch, limit, key):
    monkeypatch.setattr(limits, limit, 2)
    assert problems(write(tmp_path, "a.csv", RESULTS)) == [(key, None)]


@pytest.mark.parametrize("separator", ["\t", " ", "   ", ",", ", ", ";"])
@pytest.mark.parametrize("header", ["", "m/z_Abundance\n", "Scan 812 (9.1 min)\n"])
def test_a_pasted_spectrum(tmp_path, separator, header):
    ions = [("50.0", "180"), ("75.1", "450"), ("95.0", "1000"), ("96", "65"), ("174", "800.5")]
    text = header + "".join(f"{mz}_{size}\n" for mz, size in ions)
    reading = clean(write(tmp_path, "paste.txt", text.replace("_", separator)))
    assert rows(reading, "tune", "mz", "abundance") == ions
    assert "run" not in reading.blocks[0].frame.columns


def test_other_pairs_of_numbers_are_no_spectrum(tmp_path):
    text = "".join(f"{n},{n * n}\n" for n in range(1, 200))
    assert problems(write(tmp_path, "curve.csv", text)) == [("nothing_to_read", None)]


def test_an_xls_that_is_html_or_text(tmp_path):
    html = "<html><table><tr><th>run<th>compound<th>area<tr><td rowspan=2>S1<td>苯<td>1&nbsp;"
    html += "<tr><td>甲苯</td><td>2</td></tr></table></html>"
    reading = clean(write(tmp_path, "a.xls", html.encode("gbk")))
    assert rows(reading, "results", "run", "compound", "area") == [
        ("S1", "苯", "1"),
        ("S1", "甲苯", "2"),
    ]
    assert (
        len(rows(clean(write(tmp_path, "b.xls", RESULTS.replace(",", "\t"))), "results", "run"))
        == 2
    )
