"""Any input gives well-formed blocks or a problem, and nothing is ever raised."""

import csv
import io
import zipfile

import polars as pl
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from compliance.readers import ReadOptions, find_submissions, read
from compliance.readers.formats.number_format import shown, stored
from compliance.readers.vocabulary import documented_names, fields_of, spellings
from tests.readers.samples import (
    CHEMSTATION,
    MASSHUNTER,
    RESULTS,
    SHIMADZU_RUN,
    contents,
    workbook,
    write,
)
from tests.readers.test_workbooks import TYPED, xls

seeded = settings(
    derandomize=True,
    database=None,
    max_examples=60,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
HEADERS = [*documented_names(), *(words[0] for words in spellings("words").values())]
COMMON = [
    "run",
    "compound",
    "area",
    "result",
    "苯",
    "甲苯",
    "S1",
    "95",
    "174",
    "ND",
    "",
    "",
    "注：x",
]
ODD = [
    "(g)",
    "单位",
    "合计",
    "检出限",
    "Sample",
    "苯 Results",
    "Name",
    "[Header]",
    "1,5",
    '"',
    "\n",
]
words = st.sampled_from(COMMON) | st.sampled_from(HEADERS + ODD)
names = st.sampled_from(["a", "runs", "results", "area", "tune", "compounds"])
edits = st.lists(st.tuples(st.floats(0, 1), st.integers(0, 12), st.binary(max_size=3)), max_size=4)


def assert_sound(path, **options):
    reading = read([path], ReadOptions(**options))
    assert reading.problems or any(block.frame.height for block in reading.blocks)
    for remark in reading.problems + reading.notes:
        assert remark.render("en") != remark.render("zh")
    for block in reading.blocks:
        for name, kind in block.frame.schema.items():
            field, _, place = name.partition("@")
            assert field in ("row", *fields_of(block.table))
            usual = pl.Boolean if name == "result_general" else pl.String
            is_position = place or name == "row"
            assert kind in ((pl.UInt32, pl.get_index_type()) if is_position else (usual,))
    return reading


def edited(data, changes, same_length=False):
    for where, length, new in changes:
        start = int(where * len(data))
        data = data[:start] + new + data[start + (len(new) if same_length else length) :]
    return data


@seeded
@given(st.binary(max_size=200), st.sampled_from([b"", b"PK\x03\x04", b"PAR1", b"\xff\xfe", b"<t"]))
def test_any_bytes(tmp_path, data, start):
    assert_sound(write(tmp_path, "a.csv", start + data))
    assert len(find_submissions([tmp_path])) == 1


@settings(seeded, max_examples=100)
@given(st.lists(st.lists(words, max_size=5), max_size=6), names)
def test_any_arrangement_of_words(tmp_path, cells, name):
    text = io.StringIO()
    csv.writer(text).writerows(cells)
    assert_sound(write(tmp_path, f"{name}.csv", text.getvalue()))


@pytest.mark.parametrize("text", [CHEMSTATION, MASSHUNTER, SHIMADZU_RUN, RESULTS], ids=range(4))
@seeded
@given(changes=edits)
@pytest.mark.sampled
def test_damaged_text(tmp_path, text, changes):
    assert_sound(write(tmp_path, "a.txt", edited(text.encode(), changes)))


@seeded
@given(edits, st.sampled_from(["worksheets/sheet1", "styles", "workbook", "sharedStrings"]))
def test_damaged_xlsx(tmp_path, changes, part):
    with (
        zipfile.ZipFile(workbook(tmp_path / "a.xlsx", {"results": TYPED})) as whole,
        zipfile.ZipFile(tmp_path / "b.xlsx", "w") as broken,
    ):
        for name in whole.namelist():
            broken.writestr(name, edited(whole.read(name), changes * (name == f"xl/{part}.xml")))
    assert_sound(tmp_path / "b.xlsx")


@seeded
@given(edits)
def test_damaged_xls(tmp_path, changes):
    data = xls(tmp_path / "a.xls", TYPED).read_bytes()
    assert_sound(write(tmp_path, "b.xls", edited(data, changes, same_length=True)))


codes = st.sampled_from(["0.00", "0%", "0.0E+00", "yyyy-mm-dd", "h:mm", "@", '0.0"L"', "000"])
numbers = st.floats(-1e6, 1e6) | st.integers(-5, 60_000)
values = words | st.booleans() | numbers | st.tuples(numbers, codes)


@seeded
@given(st.lists(st.lists(values, max_size=5), max_size=5), st.booleans())
def test_both_workbook_paths_agree(tmp_path, cells, inline_strings):
    sheets = {"results": [["run", "compound", "area", "result"], *cells]}
    path = workbook(tmp_path / "a.xlsx", sheets, constant_memory=inline_strings)
    assert contents(assert_sound(path)) == contents(assert_sound(path, fast=False))


@settings(seeded, max_examples=100)
@given(st.floats(allow_nan=False), st.text('0#?.,%E+-;"\\_*[]<=1/y@L ', max_size=12))
def test_any_number_format_shows_something(number, code):
    assert stored(repr(number), code, False)
    assert shown(repr(number), code)
