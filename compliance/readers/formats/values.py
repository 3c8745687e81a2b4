"""Typed values as the text of cells."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime, timedelta
from functools import lru_cache
from operator import itemgetter

import polars as pl

from compliance.readers import limits
from compliance.readers.formats.number_format import has_words, is_worded, kind_of, stored
from compliance.readers.grid import BLANKS, GENERAL

FORMATS = {"row": pl.UInt32, "column": pl.UInt32, "code": pl.String}
Columns = Mapping[int, Sequence[object]]
_PLAIN = {str, float, type(None)}


def _text(value: object) -> str | None:
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, datetime):
        return (value + timedelta(milliseconds=500)).strftime("%Y-%m-%d %H:%M:%S")
    if isinstance(value, date):
        return f"{value.isoformat()} 00:00:00"
    return None if value is None else str(value)


def text_columns(columns: Columns) -> list[pl.Series]:
    """Mixed values as trimmed text, and for each column that holds floats the format of each."""
    parts, chosen = [], []
    for number, values in columns.items():
        name, kinds = str(number), set(map(type, values))
        if not kinds <= _PLAIN:
            values = [value if type(value) in _PLAIN else _text(value) for value in values]
        if float not in kinds:
            parts.append(_words(name, values))
            chosen.append(pl.col(name))
            continue
        floats = [value if type(value) is float else None for value in values]
        parts += [_words(name, values), pl.Series(f"{name}#", floats, pl.Float64)]
        chosen += _number_texts(name)
    return pl.DataFrame(parts).select_seq(chosen).get_columns()


def _words(name: str, values: Sequence[object]) -> pl.Series:
    texts = [value.strip(BLANKS) or None if type(value) is str else None for value in values]
    return pl.Series(name, texts, pl.String)


@lru_cache(maxsize=256)
def _number_texts(name: str) -> tuple[pl.Expr, pl.Expr]:
    number = pl.col(f"{name}#")
    text = pl.coalesce(name, number.cast(pl.String).str.strip_suffix(".0"))
    return text, pl.when(number.is_not_null()).then(pl.lit(GENERAL)).alias(f"{name}#")


def dense(rows: Sequence[Sequence[object]], top: int = 1, left: int = 1) -> pl.DataFrame:
    """Cells from rows of equal length, the first of which starts at `top`, `left`."""
    columns = {left + i: list(map(itemgetter(i), rows)) for i in range(len(rows[0]) if rows else 0)}
    return _cells(range(top, top + len(rows)), columns)


def sparse(values: Iterable[tuple[int, int, object]]) -> pl.DataFrame:
    """Cells from `(row, column, value)`, at no cost for the space between them."""
    columns: dict[int, dict[int, object]] = {}
    for row, column, value in values:
        columns.setdefault(column, {})[row] = value
    rows = sorted({row for cells in columns.values() for row in cells})
    limits.check_shape(len(rows), len(columns), limits.WORKBOOK_CELLS)
    return _cells(rows, {c: [columns[c].get(row) for row in rows] for c in sorted(columns)})


def _cells(rows: Sequence[int], columns: Columns) -> pl.DataFrame:
    return pl.DataFrame([pl.Series("row", list(rows), pl.UInt32), *text_columns(columns)])


def overwrite(cells: pl.DataFrame, texts: Sequence[tuple[int, int, str]]) -> pl.DataFrame:
    """`cells` with these texts put in, wherever they lie. An empty text empties its cell."""
    if not texts:
        return cells
    columns: dict[str, dict[int, str | None]] = {}
    for row, column, text in texts:
        columns.setdefault(str(column), {})[row] = text or None
    rows = pl.Series("row", sorted({row for row, _, _ in texts}), pl.UInt32)
    if len(new := rows.filter(~rows.is_in(cells["row"].implode()))):
        cells = pl.concat([cells, new.to_frame()], how="diagonal").sort("row")
    changed = []
    for name, own in columns.items():
        at = cells["row"].search_sorted(pl.Series(list(own), dtype=pl.UInt32))
        empty = pl.Series(name, [], pl.String).extend_constant(None, cells.height)
        changed.append(
            cells.get_column(name, default=empty).clone().scatter(at, list(own.values()))
        )
        if f"{name}#" in cells.columns:
            changed.append(cells[f"{name}#"].clone().scatter(at, None))
    return cells.with_columns(changed)


def with_formats(cells: pl.DataFrame, formats: pl.DataFrame, epoch_1904: bool) -> pl.DataFrame:
    """`cells` with the format of each number, and with dates and percentages written out."""
    by_column = formats.partition_by("column", as_dict=True) if formats.height else {}
    for (column,), codes in by_column.items():
        if f"{column}#" in cells.columns:
            cells = _formatted(cells, str(column), codes, epoch_1904)
    return cells


def _formatted(cells: pl.DataFrame, name: str, codes: pl.DataFrame, epoch: bool) -> pl.DataFrame:
    rows, texts, marks = cells["row"], cells[name].clone(), cells[f"{name}#"].clone()
    at = rows.search_sorted(codes["row"]).clip(0, len(rows) - 1)
    is_number = (rows.gather(at) == codes["row"]) & marks.gather(at).is_not_null()
    at, given = at.filter(is_number), codes["code"].filter(is_number)
    kinds = {code: kind_of(code) for code in given.unique()}
    if set(kinds.values()) - {"number"} or any(map(has_words, kinds)):
        pairs = list(zip(texts.gather(at), given, strict=True))
        full = {pair: stored(*pair, epoch) for pair in set(pairs)}
        texts.scatter(at, pl.Series([full[pair] for pair in pairs], dtype=pl.String))
        # A date, or a number that is shown with a sign or a word, is text from here on.
        is_text = {pair: kinds[pair[1]] == "date" or is_worded(*pair) for pair in full}
        given = pl.Series([None if is_text[pair] else pair[1] for pair in pairs], dtype=pl.String)
    return cells.with_columns_seq(texts, marks.scatter(at, given))
