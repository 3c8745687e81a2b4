"""A part of a sheet, as a table that looks like the user's own."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import polars as pl

from compliance.readers.formats.encoding import to_utf8
from compliance.readers.formats.number_format import shown
from compliance.readers.grid import Grid, Row, column_number, excerpt, is_figure, letters

_ROWS_AROUND, _COLUMNS_AROUND, _LEADING_COLUMNS, _LONGEST = 60, 25, 3, 80
_ROWS_IN_SIGHT = 7


@dataclass(frozen=True)
class Excerpt:
    columns: dict[int, str]
    """The letters of each column shown."""
    rows: list[Row]
    heading: Row | None = None
    """The row that names the columns, kept in sight while the others scroll."""
    row: int = 0
    column: int = 0
    """The column of the marked cell. With 0, the whole row is marked."""
    is_text: bool = False


def position(cell: str | None) -> tuple[int, int]:
    """The row and column of a cell: (12, 3) for `C12`, (12, 0) for `line 12`, and else (0, 0)."""
    found = re.match(r"([A-Z]{1,3}|line )(\d{1,9})\b", cell or "")
    if not found:
        return 0, 0
    return int(found[2]), column_number(found[1]) if found[1].isupper() else 0


def position_in(grid: Grid, sheet: str | None, cell: str | None) -> tuple[int, int] | None:
    """A cell's row and column in this grid, or None if it lies elsewhere.

    In a PDF or Word file, `sheet` is a page or a table, and `cell` is a row.
    """
    for row, parts in grid.places.items():
        for column, *place in parts:
            if place == [sheet, cell]:
                return row, column if len(parts) > 1 else 0
    row, column = position(cell)
    return (row, column) if row and grid.sheet == sheet else None


def around(grid: Grid, row: int, column: int) -> Excerpt:
    every = sorted({*grid.columns, column} - {0})
    centre = every.index(column) if column else 0
    start = max(centre - _COLUMNS_AROUND, 0)
    near = every[start : start + 2 * _COLUMNS_AROUND + 1]
    columns = {number: letters(number) for number in (*every[:_LEADING_COLUMNS], *near)}
    before = grid.cells.filter(pl.col("row") < row).tail(_ROWS_AROUND)
    after = grid.cells.filter(pl.col("row") >= row).head(_ROWS_AROUND)
    rows = as_shown(grid, pl.concat([before, after]))
    heading = _heading([*grid.head, *rows], row, column)
    is_far = heading and row - heading.number > _ROWS_IN_SIGHT
    return Excerpt(columns, rows, heading if is_far else None, row, column)


def as_shown(grid: Grid, part: pl.DataFrame) -> list[Row]:
    """The rows as Excel shows them, with formatted numbers and each merged cell's text only
    once."""
    rows: list[Row] = []
    for row, record in zip(grid.rows(part), part.iter_rows(named=True), strict=True):
        spans = [merge for merge in grid.merges if merge.top < row.number <= merge.bottom]
        repeated = {merge.left for merge in spans} if rows else set()
        cells = {
            column: shown(text, code) if (code := record.get(f"{column}#")) else text
            for column, text in row.cells.items()
            if column not in repeated
        }
        rows.append(Row(row.number, {c: excerpt(text, _LONGEST) for c, text in cells.items()}))
    return rows


def _heading(rows: Sequence[Row], row: int, column: int) -> Row | None:
    """The nearest row above that holds only words, one of them over the marked cell."""
    candidates = [
        each
        for each in rows
        if each.number < row
        and len(each.cells) > 1
        and (not column or column in each.cells)
        and not any(is_figure(text) or text[:4].isdigit() for text in each.cells.values())
    ]
    return max(candidates, key=lambda each: each.number, default=None)


def around_line(report: Path, line: int, encoding: str | None) -> Excerpt:
    text = to_utf8(report.read_bytes(), encoding)[0].decode()
    first = max(line - _ROWS_AROUND, 1)
    lines = re.split(r"\r*\n|\r", text)[first - 1 : line + _ROWS_AROUND]
    rows = [Row(number, {1: each[:200].rstrip()}) for number, each in enumerate(lines, first)]
    return Excerpt({1: ""}, rows, row=line, is_text=True)
