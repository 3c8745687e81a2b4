"""A sheet or file as text cells, before anything is known about its layout."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

import polars as pl

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.common.places import PageRegion
from compliance.readers import limits
from compliance.readers.limits import Unreadable

Places = dict[int, list[tuple[int, str | None, str]]]
"""For each row of a document's grid: the columns at which a new page, table or row starts."""
Regions = dict[tuple[str | None, str], PageRegion]
"""Where each cell of a page can be shown, by the `sheet` and `cell` that a finding has."""
HEAD_ROWS = 100
GENERAL = "General"
NUMBER = re.compile(r"[-+]?(\d[\d.,]*|[.,]\d+)([eE][-+]?\d+)?\s*%?")
_FIGURE = re.compile(rf"[<＜]?\s*{NUMBER.pattern}|n\.?d\.?|未检出", re.I)
BLANKS = " \t\r\n\x0b\x0c\x1a\xa0\u2002\u2003\u2009\u200b\u202f\u3000\ufeff"


def is_figure(text: str) -> bool:
    """Whether the text is a number or a non-detect."""
    return bool(_FIGURE.fullmatch(text))


class Row(NamedTuple):
    number: int
    cells: dict[int, str]
    """The cells that are not empty, by 1-based column."""

    @property
    def first_text(self) -> str:
        return next(iter(self.cells.values()))


class Merge(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int


@dataclass(frozen=True)
class Doubt:
    """Why a cell cannot be read with certainty. The cell is unread, and becomes one question."""

    message: Message
    choices: tuple[Message, ...] = ()
    """What the cell may say, the likeliest first."""

    @classmethod
    def between(cls, message: Message, *texts: str) -> "Doubt":
        """A doubt that offers these texts as the likely answers."""
        return cls(message, tuple(Message("common.plain", text=text) for text in texts))


@dataclass
class Grid:
    """`cells` has `row`, and a String column named by its number for each column in use.

    Where a column holds numbers, `<number>#` has the number format of each. Text is trimmed, an
    empty cell is null, and empty rows are left out.
    """

    cells: pl.DataFrame
    file: str = ""
    sheet: str | None = None
    names: tuple[str, ...] = ()
    """The sheet's and the file's names, which may say which table this is."""
    merges: list[Merge] = field(default_factory=list)
    uncomputed: list[tuple[int, int]] = field(default_factory=list)
    """Row and column of each formula that has no stored value."""
    separator: str | None = None
    places: Places = field(default_factory=dict)
    """Where each cell stands in a PDF or Word file, which has no addresses such as B7."""
    regions: Regions = field(default_factory=dict)
    unread: list[Remark] = field(default_factory=list)
    """The pages and pictures that gave no cells. The remarks do not name the file yet."""
    ornaments: int = 0
    """How many pictures are too small to hold a table, as a logo or a seal is."""
    is_frame: bool = False
    corrections: dict[tuple[int, int], tuple[str, str]] = field(default_factory=dict)
    """By row and column, the old and the new text of a corrected cell. The report notes each."""
    doubts: dict[tuple[int, int], Doubt] = field(default_factory=dict)
    """The doubts, by row and column. Leave a doubtful figure out of `cells`, so that no rule judges
    it. A doubtful name or heading may stay, so that the rest of its table can be read."""

    @cached_property
    def columns(self) -> list[int]:
        return sorted(int(name) for name in self.cells.columns if name.isdigit())

    @cached_property
    def head(self) -> list[Row]:
        return list(self.rows(self.cells.head(HEAD_ROWS)))

    @cached_property
    def _struck_rows(self) -> set[int]:
        rows = {row for row, _ in (*self.corrections, *self.doubts)}
        return rows and rows - set(self.cells["row"])

    def down_over_struck_rows(self, row: Row) -> Row:
        """Moves `row` past any struck-out rows under it, so that they do not split a table."""
        while row.number + 1 in self._struck_rows:
            row = row._replace(number=row.number + 1)
        return row

    def rows(self, part: pl.DataFrame | None = None) -> Iterator[Row]:
        part = self.cells if part is None else part
        for number, *texts in part[["row", *map(str, self.columns)]].iter_rows():
            yield Row(number, {c: t for c, t in zip(self.columns, texts, strict=True) if t})

    def remark(self, key: str, cell: str | None = None, /, **values: object) -> Remark:
        return Remark(Message(f"readers.{key}", **values), self.file, self.sheet, cell)

    def correction_notes(self) -> Iterator[Remark]:
        """A note for each corrected cell. The struck-out cells of one row share a note."""
        for row, cells in groupby(sorted(self.corrections.items()), lambda item: item[0][0]):
            struck: dict[str, str] = {}
            for (_, column), (old, new) in cells:
                cell = address(row, column)
                if new:
                    said = Message("formats.corrected", old=excerpt(old), new=excerpt(new))
                    yield Remark(said, self.file, self.sheet, cell)
                else:
                    struck[cell] = old
            if struck:
                said = Message("formats.struck_out", old=excerpt(" | ".join(struck.values()), 200))
                yield Remark(said, self.file, self.sheet, next(iter(struck)))


def tidy(cells: pl.DataFrame, trimmed: bool = False) -> pl.DataFrame:
    """`cells` with text trimmed, and without empty rows and columns."""
    texts = [name for name in cells.columns if name.isdigit()]
    if not trimmed:
        cells = cells.with_columns(pl.col(texts).str.strip_chars(BLANKS))
    if hollow := [name for name in texts if (cells[name] == "").any()]:
        cells = cells.with_columns(pl.when(pl.col(hollow) != "").then(pl.col(hollow)))
    return compact(cells)


def compact(cells: pl.DataFrame) -> pl.DataFrame:
    """`cells`, which are trimmed or null, without empty rows and columns."""
    texts = [name for name in cells.columns if name.isdigit()]
    _check_lengths(cells, texts)
    if empty := {name for name in texts if cells[name].null_count() == cells.height}:
        cells = cells.drop(name for name in cells.columns if name.rstrip("#") in empty)
    texts = [name for name in texts if name not in empty]
    if not texts:
        return cells.clear()
    if all(cells[name].has_nulls() for name in texts):
        cells = cells.filter(pl.any_horizontal(pl.col(texts).is_not_null()))
    return cells


def _check_lengths(cells: pl.DataFrame, texts: list[str]) -> None:
    most = limits.CELL_CHARACTERS
    texts = [name for name in texts if cells[name].estimated_size() > most]
    longest = cells.select(pl.col(texts).str.len_bytes().max().fill_null(0)).row(0) if texts else ()
    for name in (name for name, size in zip(texts, longest, strict=True) if size > most):
        for row in cells["row"].filter(cells[name].str.len_chars() > most).head(1):
            raise Unreadable("formats.cell_too_long", address(row, int(name)), limit=f"{most:,}")


def fill_down(cells: pl.DataFrame, merges: list[Merge]) -> pl.DataFrame:
    """Repeat each merged cell in the rows that it spans."""
    tall: dict[int, list[tuple[int, int]]] = {}
    for merge in merges:
        if merge.bottom > merge.top and str(merge.left) in cells.columns:
            tall.setdefault(merge.left, []).append((merge.top, merge.bottom))
    for column, spans in tall.items():
        names = [name for name in (str(column), f"{column}#") if name in cells.columns]
        ranges = pl.DataFrame(sorted(spans), {"row": pl.UInt32, "end": pl.UInt32}, orient="row")
        tops = ranges.join(cells[["row", *names]], on="row").sort("row")
        above = cells[["row"]].join_asof(tops, on="row")
        inside = pl.lit(above["row"] <= above["end"])
        cells = cells.with_columns(
            pl.when(inside).then(above[name]).otherwise(name).alias(name) for name in names
        )
    return cells


def letters(column: int) -> str:
    name = ""
    while column:
        column, digit = divmod(column - 1, 26)
        name = chr(65 + digit) + name
    return name


def column_number(name: str) -> int:
    number = 0
    for letter in name:
        number = number * 26 + ord(letter) - 64
    return number


def address(row: int, column: int) -> str:
    return f"{letters(column)}{row}"


def excerpt(text: str, length: int = 60) -> str:
    line = " ".join(text.split())
    return line if len(line) <= length else line[: length - 1] + "…"
