"""Seeded properties of the parsers for cells and formats. Damage gives a result or a message."""

import io
import zipfile
from datetime import datetime
from decimal import ROUND_HALF_UP, Decimal

import duckdb
import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from compliance.readers import limits
from compliance.readers.file_reader import workbook_grids
from compliance.readers.formats.number_format import shown, stored
from tests.readers.documents import GRID, pdf, table, word
from tests.readers.samples import clean, patch, problems, rows, workbook, write
from tests.readers.test_any_input import assert_sound, edited, edits, seeded
from tests.readers.test_workbooks import HEADER, SHEET, TYPED, ods, ods_cell

ROWS = [HEADER, ["S1", "苯", "7", "1.60"], ["S2", "苯", "8", "ND"]]
few = settings(seeded, max_examples=25)


def repacked(data, part, changes):
    with (
        zipfile.ZipFile(io.BytesIO(data)) as whole,
        zipfile.ZipFile(out := io.BytesIO(), "w") as new,
    ):
        for name in whole.namelist():
            new.writestr(name, edited(whole.read(name), changes * (name == part)))
    return out.getvalue()


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("whole")
    pl.DataFrame(ROWS[1:], HEADER, orient="row").write_parquet(folder / "a.parquet")
    lines = ["".join(map(ods_cell, row)) for row in ROWS]
    cells = "".join("<tr><td>" + "<td>".join(row) for row in ROWS)
    return {
        "pdf": pdf("结果", table(ROWS, GRID), table(ROWS), pageCompression=0),
        "docx": word("结果", ROWS),
        "ods": ods(folder / "a.ods", lines).read_bytes(),
        "parquet": (folder / "a.parquet").read_bytes(),
        "html": f"<table>{cells}</table>".encode(),
    }


@pytest.mark.parametrize("kind", ["pdf", "docx", "ods", "parquet", "html"])
@few
@given(changes=edits, inside=st.booleans())
@pytest.mark.sampled
def test_damaged_copies(tmp_path, files, kind, changes, inside):
    part = {"docx": "word/document.xml", "ods": "content.xml"}.get(kind)
    data = files[kind]
    data = repacked(data, part, changes) if part and inside else edited(data, changes, inside)
    assert_sound(write(tmp_path, f"a.{kind}", data))


XML = ['s="1"', 's=""', 't="n"', 't="e"', "<f>1</f>", "<f/>", "<v/>", " ", "\n", 'r="AB9"', "<c/>"]


@few
@given(st.sampled_from(['<c r="C2" ', '<c r="D3">', '<row r="3" ', "</c>"]), st.sampled_from(XML))
def test_the_scan_of_odd_xml_agrees_with_openpyxl(tmp_path, place, addition):
    path = workbook(tmp_path / "a.xlsx", {"results": TYPED})
    patch(path, SHEET, place, place + addition + " " * place.endswith(" "))

    def cells(fast):
        try:
            (grid,) = workbook_grids(path.read_bytes(), lambda name: True, fast)
        except Exception:
            return None
        return list(grid.rows()), grid.uncomputed

    assert (plain := cells(False)) is None or cells(True) == plain


@seeded
@given(st.decimals(-(10**6), 10**6, places=6), st.integers(0, 5), st.sampled_from(["", '"L"']))
def test_a_fixed_format_rounds_half_up(number, places, suffix):
    code = ("0." + "0" * places).rstrip(".") + suffix
    expected = number.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP) + 0
    assert shown(str(number), code) == f"{expected:f}{suffix[1:2]}"


@seeded
@given(st.datetimes(datetime(1980, 1, 1), datetime(2099, 1, 1)))
def test_a_serial_number_is_its_moment(moment):
    moment = moment.replace(microsecond=0)
    serial = (moment - datetime(1899, 12, 30)).total_seconds() / 86400
    assert stored(repr(serial), "yyyy-mm-dd hh:mm", False) == str(moment)


@pytest.mark.parametrize("quote", ["", '"'])
@pytest.mark.parametrize("length", [limits.CELL_CHARACTERS + 1, 400_000])
def test_a_cell_that_is_too_long(tmp_path, quote, length):
    text = f"run,compound,area\nS1,{quote}{'x' * length}{quote},1\n"
    ((key, cell),) = problems(write(tmp_path, "a.csv", text))
    assert (key, cell[1:]) == ("cell_too_long", "2")


def test_a_workbook_cell_that_is_too_long(tmp_path):
    path = workbook(tmp_path / "a.xlsx", {"results": ROWS})
    patch(path, "xl/sharedStrings.xml", "S2", "x" * 40_000)
    assert problems(path) == [("cell_too_long", "A3")]


def test_a_timestamptz_is_read_in_utc_on_every_machine(tmp_path, monkeypatch):
    with duckdb.connect(tmp_path / "a.duckdb") as database:
        database.execute(
            "CREATE TABLE runs AS SELECT 'S1' AS run, "
            "TIMESTAMPTZ '2025-03-10 14:05:00+08' AS analyzed_at"
        )

    def in_new_york(path):
        database = duckdb.connect(path, read_only=True)
        database.execute("SET TimeZone = 'America/New_York'")
        return database

    monkeypatch.setattr("compliance.libraries.database.open_input", in_new_york)
    assert rows(clean(tmp_path / "a.duckdb"), "runs", "analyzed_at") == [("2025-03-10 06:05:00",)]
