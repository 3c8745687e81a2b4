"""Separated text as a grid. A row's number is the one that Excel shows on opening the file."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

import polars as pl

from compliance.readers import limits
from compliance.readers.formats.encoding import pieces
from compliance.readers.grid import BLANKS, Grid, tidy
from compliance.readers.limits import Unreadable

_SEPARATORS = "\t;,|，"
_SAMPLE_BYTES = 1 << 18
_SAMPLE_ROWS = 200
_BATCH_ROWS = 50_000
_DECLARED = re.compile(rb'"?sep=([^\w\r\n"])"?\r?\n')


def delimited_grid(data: bytes, fast: bool = True) -> Grid:
    """Reads UTF-8 text, and detects its separator unless a `sep=` line gives it."""
    declared = _DECLARED.match(data)
    data = data[declared.end() :] if declared else data
    if b"\n" not in data[:_SAMPLE_BYTES]:
        data = data.replace(b"\r", b"\n")
    elif b"\r\r\n" in data[:_SAMPLE_BYTES]:
        data = data.replace(b"\r\r\n", b"\n")
    sample = data[:_SAMPLE_BYTES].decode(errors="ignore")
    separator = (
        declared[1].decode() if declared else max(_SEPARATORS, key=lambda s: _fit(sample, s))
    )
    width = max(map(len, _sample_rows(sample, separator)), default=1)
    lines = data.count(b"\n") + (not data.endswith(b"\n"))
    limits.check_shape(lines, width)
    cells, trimmed = None, False
    if fast and separator.isascii() and len(data) > _SAMPLE_BYTES:
        cells = _with_polars(data, separator, width, lines)
        trimmed = cells is not None and cells.height == lines and _is_trimmed(data, separator)
    if cells is None:
        cells = _with_csv(data, separator)
    return Grid(tidy(cells.with_row_index("row", 1), trimmed), separator=separator)


def _is_trimmed(data: bytes, separator: str) -> bool:
    """Whether no cell needs trimming. One search is far cheaper than trimming millions."""
    edges = [separator, '"', "\r", "\n"]
    signs = [*(f" {edge}" for edge in edges), *(f"{edge} " for edge in edges)]
    signs += [blank for blank in BLANKS if blank not in (" ", *edges)]
    signs = [sign for sign in signs if all(byte in data for byte in sign.encode())]
    return (b" " not in data and not signs) or not any(
        piece.str.contains_any(signs).item()
        or piece.str.starts_with(" ").item()
        or piece.str.ends_with(" ").item()
        for piece in pieces(data)
    )


def _records(text: str, separator: str, strict: bool) -> Iterator[list[str]]:
    lines = io.StringIO(text, newline=None)
    return csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)


def _sample_rows(sample: str, separator: str) -> list[list[str]]:
    rows: list[list[str]] = []
    with suppress(csv.Error):
        rows.extend(islice(_records(sample, separator, strict=False), _SAMPLE_ROWS))
    return rows


def _fit(sample: str, separator: str) -> float:
    """How well `separator` gives rows of one width. Commas also stand in names and numbers."""
    if separator not in sample:
        return 0
    rows = [row for row in _sample_rows(sample, separator) if len(row) > 1]
    widths = Counter(map(len, rows))
    if separator in "\t;":
        return len(rows) + max(widths, default=0) / 1e6 + 0.5 * bool(rows)
    return (len(rows) + max(widths.values(), default=0)) / 2


def _with_polars(data: bytes, separator: str, width: int, lines: int) -> pl.DataFrame | None:
    """Parses with polars. None if lines are missing, as when a stray quote swallows rows."""
    schema = {str(column): pl.String for column in range(1, width + 1)}
    try:
        cells = pl.read_csv(
            data,
            has_header=False,
            separator=separator,
            schema=schema,
            truncate_ragged_lines=False,
            missing_columns="insert",
        )
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException):
        return None
    if b'"' in data and _kept_quotes(cells, data, lines):
        return None
    if cells.height != lines:
        cells = cells.with_columns(pl.all().str.replace_all("\r\n", "\n", literal=True))
        quoted = sum(cells.select(pl.all().str.count_matches("\n", literal=True).sum()).row(0))
        if cells.height + quoted != lines:
            return None
    return cells


def _kept_quotes(cells: pl.DataFrame, data: bytes, lines: int) -> bool:
    """Whether a cell holds a quotation mark. A count of bytes mostly avoids the search."""
    text = sum(cells.select(pl.all().str.len_bytes().sum()).row(0))
    marks = data.count(b'"') + (data.count(b"\r") if b"\r" in data else 0)
    if text + marks + lines * cells.width - (not data.endswith(b"\n")) == len(data):
        return False
    return any(cells.select(pl.all().str.contains('"', literal=True).any()).row(0))


def _with_csv(data: bytes, separator: str) -> pl.DataFrame:
    parts: list[pl.DataFrame] = []
    rows: list[list[str]] = []
    done = 0
    try:
        for row in _records(data.decode(), separator, strict=True):
            rows.append(row)
            if len(rows) == _BATCH_ROWS:
                parts.append(_frame(rows, done))
                rows, done = [], done + _BATCH_ROWS
    except csv.Error as error:
        cell = f"A{done + len(rows) + 1}"
        if "field limit" in str(error):
            limit = f"{limits.CELL_CHARACTERS:,}"
            raise Unreadable("formats.cell_too_long", cell, limit=limit) from None
        raise Unreadable("bad_quotes", cell) from None
    return pl.concat([*parts, _frame(rows, done)], how="diagonal")


def _frame(rows: list[list[str]], done: int) -> pl.DataFrame:
    width = max([1, *map(len, rows)])
    limits.check_shape(done + len(rows), width)
    return pl.DataFrame(
        pl.Series(str(index + 1), [r[index] if index < len(r) else None for r in rows], pl.String)
        for index in range(width)
    )
