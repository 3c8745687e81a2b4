"""Whatever the cells hold, the answer is tables or our own error."""

from datetime import datetime
from decimal import Decimal

import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from compliance.common.errors import InputError
from compliance.tables.definitions import TABLE_NAMES, columns_of
from compliance.tables.model import layout
from compliance.tables.number_cells import read_number
from compliance.tables.ranges import read_vague
from compliance.tables.text import Distinct
from compliance.tables.times import read_day

PIECES = [
    *"0159.,-+/:%<(）eEL×³ '年月日时T１٣\n",
    "10",
    "2025",
    "ND",
    "mg",
    "/L",
    "pm",
    "mar",
    ".D",
]
ANY = st.one_of(st.text(max_size=8), st.lists(st.sampled_from(PIECES), max_size=8).map("".join))
USUAL = {
    "id": ["S1", "s1.D", "S1-DUP", "BFB"],
    "text": ["苯", "toluene", "TVOC", "ug/L", "%", "71-43-2", "none"],
    "number": ["1", "2,5", "95", "1,234"],
    "concentration": ["1", "2.0", "ND", "3 mg/L", "5%"],
    "time": ["2025-03-10 10:00:00", "13/3/2025", "45726"],
    "word": ["other", "QC", "none"],
    "flag": ["yes", "no"],
}


@st.composite
def blocks(draw):
    table = draw(st.sampled_from(TABLE_NAMES))
    columns = columns_of(table)
    names = [
        name for name, column in columns.items() if column.required and draw(st.integers(0, 9))
    ]
    names += draw(st.lists(st.sampled_from(list(columns)), min_size=1, max_size=3))
    names = list(dict.fromkeys(names))
    usual = [st.sampled_from([*USUAL[columns[name].type], ""]) for name in names]
    row = st.tuples(*(st.integers(0, 5).flatmap(lambda n, u=u: u if n else ANY) for u in usual))
    options = {
        "units": draw(st.dictionaries(st.sampled_from(names), st.sampled_from(["s", "%", "?"]))),
        "decimal_comma": draw(st.sampled_from([None, True, False])),
        "repeats_runs": draw(st.booleans()),
        "instrument_export": draw(st.booleans()),
    }
    return table, names, draw(st.lists(row, max_size=3)), options


@settings(derandomize=True, deadline=None, max_examples=100, database=None)
@given(st.lists(blocks(), min_size=1, max_size=4))
def test_any_blocks(kit, drawn):
    made = [kit.cells(table, names, rows, **options) for table, names, rows, options in drawn]
    try:
        tables = kit.build(*made)
    except InputError as error:
        assert all(problem.render("en") and problem.render("zh") for problem in error.problems)
        return
    for name in TABLE_NAMES:
        frame = getattr(tables, name)
        assert frame.schema == pl.Schema(layout(name))
        assert all(column.is_finite().all() for column in frame.select(pl.col(pl.Float64)))
        places = tables.addresses.locate(name, pl.int_range(frame.height, eager=True), "run")
        assert places["cell"].drop_nulls().len() == frame.height


@settings(derandomize=True, deadline=None, max_examples=100, database=None)
@given(ANY)
def test_any_cell(text):
    for column in (columns_of("results")["result"], columns_of("runs")["mass"]):
        number = read_number(text, column)
        assert number.plain is None or number.unit or float(number.plain) == number.value
    assert all(1980 <= day.year < 2100 for day in read_day(text).values())


@settings(derandomize=True, deadline=None, max_examples=100, database=None)
@given(st.lists(st.sampled_from([*"149.-~±<≥℃(） ", "以下", "常温", "冷藏", "pH"]), max_size=6))
def test_any_vague_cell_is_a_value_or_a_span_in_order(pieces):
    for name in ("storage_temperature", "ph"):
        value, low, high = read_vague("".join(pieces), columns_of("runs")[name])
        assert (value is None) == ((low, high) != (None, None))
        assert low is None or high is None or low <= high


@pytest.mark.parametrize("size", [50, 5_000, 20_000])
@pytest.mark.parametrize("stretch", [1, 10])
def test_distinct_texts_are_numbered_alike_at_every_length(size, stretch):
    cells = [[None, " b ", "a", "—", "'=1"][n // stretch % 5] for n in range(size)]
    distinct = Distinct(pl.Series("x", cells))
    assert distinct.written.to_list() == [" b ", "a", "—", "'=1"]
    tidied = {" b ": "b", "a": "a", "'=1": "=1"}
    assert distinct.spread(distinct.values).to_list() == [tidied.get(cell) for cell in cells]


WIDE = str.maketrans("0123456789.<", "０１２３４５６７８９．＜")
NUMBERS = st.tuples(st.integers(1, 10**7), st.integers(0, 5))
FORMS = ["{}", " {} ", "<{}", "{}L", "{} U", "ND(<{})", ">{}", "{} J", "{} mg/kg", "{}×10^0"]


@settings(derandomize=True, deadline=None, max_examples=15, database=None)
@given(
    st.lists(st.tuples(NUMBERS, st.sampled_from(FORMS), st.booleans()), min_size=1), st.booleans()
)
def test_every_spelling_of_a_number_keeps_its_value_and_digits(kit, cells, comma):
    texts, expected = [], []
    for (digits, places), form, wide in cells:
        number = f"{Decimal(digits).scaleb(-places):f}"
        text = form.format(number.replace(".", ",") if comma else number)
        texts.append(text.translate(WIDE) if wide else text)
        expected.append((float(number), -places, "<" in form or form[-1] in "LU"))
    results = kit.build(kit.results("result", texts, decimal_comma=comma)).results
    value = pl.coalesce("result", "result_limit")
    assert results.select(value, "result_place", "result_nd").rows() == expected


LAYOUTS = [
    "%Y-%m-%d %H:%M",
    "%Y/%m/%d %I:%M %p",
    "%Y年%m月%d日%H时%M分",
    "%d %b %Y %H:%M",
    "%Y%m%d%H%M",
]
LAYOUTS += ["%Y.%m.%d %H:%M", "%d/%m/%Y %H:%M", "%d.%m.%y %H:%M"]


@settings(derandomize=True, deadline=None, max_examples=15, database=None)
@given(st.datetimes(datetime(2000, 1, 1), datetime(2068, 1, 1)))
def test_every_spelling_of_a_time_is_that_time(kit, moment):
    blocks = kit.runs("analyzed_at", [moment.strftime(form) for form in LAYOUTS], date_order="dmy")
    assert set(kit.build(*blocks).runs["analyzed_at"]) == {moment.replace(second=0, microsecond=0)}
