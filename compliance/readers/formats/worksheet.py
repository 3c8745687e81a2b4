"""A sheet's grid as a person sees it, from its stored values and what any format lays over them."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

import polars as pl

from compliance.readers.formats.margins import gives_unit
from compliance.readers.formats.number_format import shown, shown_text
from compliance.readers.formats.text_styles import (
    Piece,
    ask_about_struck_labels,
    covered_figure,
    is_amount,
    seen,
)
from compliance.readers.formats.values import overwrite, with_formats
from compliance.readers.grid import BLANKS, Doubt, Grid, Merge, compact, fill_down

At = tuple[int, int]
"""A row and a column."""
_LABELLED = re.compile(r"[^\W\d][:：]\s*[^\s/]|HJ\s*\d{3}")


@dataclass
class Worksheet:
    name: str | None = None
    merges: list[Merge] = field(default_factory=list)
    epoch_1904: bool = False
    struck: list[At] = field(default_factory=list)
    """The cells that are struck out whole."""
    boxes: list[tuple[At | None, str]] = field(default_factory=list)
    """The text of each text box, with the cell under its top left corner."""
    margins: list[str] = field(default_factory=list)
    """The lines of the page header and footer."""
    doubts: dict[At, Doubt] = field(default_factory=dict)
    _corrections: dict[At, tuple[str, str]] = field(default_factory=dict)

    def text_of(self, row: int, column: int, pieces: Iterable[Piece], code: str = "") -> str:
        """What a text cell shows under the number format `code`. A correction is kept to note."""
        text, old = seen(pieces)
        text = text.strip(BLANKS)
        if old:
            self._corrections[row, column] = old, text
        return shown_text(text, code) if code and text else text

    def grid(self, cells: pl.DataFrame, formats: pl.DataFrame) -> Grid:
        """The finished grid. `formats` has the cells whose number format is not General."""
        cells = with_formats(cells, formats, self.epoch_1904)
        cells = overwrite(cells, [(*at, "") for at in self._under_merges(cells)])
        for at in self.struck:
            if text := _shown_at(cells, at):
                self._corrections[at] = text, ""
        cells = overwrite(cells, [(*at, "") for at in self.struck if at in self._corrections])
        remarks: list[str] = []
        cells = compact(overwrite(cells, list(self._box_texts(cells, remarks))))
        lines = [line for line in remarks if _says_something(line) or re.search(r"\d", line)]
        lines += filter(_says_something, self.margins if cells.height else ())
        if lines := list(dict.fromkeys(lines)):
            # Text that lies in no cell goes under the last row, where a table's remarks stand.
            left = min((int(name) for name in cells.columns if name.isdigit()), default=1)
            rows = enumerate(lines, cells["row"][-1] + 2 if cells.height else 1)
            cells = overwrite(cells, [(row, left, line) for row, line in rows])
        grid = Grid(fill_down(cells, self.merges), sheet=self.name, merges=self.merges)
        grid.corrections, grid.doubts = self._corrections, self.doubts
        if self.name and (units := list(filter(gives_unit, lines))):
            grid.names = (self.name, *units)  # A unit among the names holds for every table.
        ask_about_struck_labels(grid)
        return grid

    def _under_merges(self, cells: pl.DataFrame) -> Iterator[At]:
        """The cells whose old values are hidden under a merged range."""
        columns = sorted(int(name) for name in cells.columns if name.isdigit())
        filled: dict[int, list[int]] = {}
        for top, left, bottom, right in self.merges:
            for column in columns[bisect_left(columns, left) : bisect_right(columns, right)]:
                if column not in filled:
                    filled[column] = cells["row"].filter(cells[str(column)].is_not_null()).to_list()
                rows = filled[column]
                first = bisect_left(rows, top + (column == left))
                for row in rows[first : bisect_right(rows, bottom)]:
                    if _shown_at(cells, (row, column)) != _shown_at(cells, (top, left)):
                        self._corrections.pop((row, column), None)
                        yield row, column
                    elif (top, left) in self.struck:
                        yield row, column

    def _box_texts(self, cells: pl.DataFrame, loose: list[str]) -> Iterator[tuple[int, int, str]]:
        """Puts a text box into the empty cell under it. Others become doubts or `loose` lines.

        Other boxes become doubts or `loose` lines.
        """
        placed: dict[At, str] = {}
        for at, text in self.boxes:
            under = at and (placed.get(at) or _shown_at(cells, at))
            if at and under and is_amount(text):
                self.doubts[at] = covered_figure(under, text)
                placed[at] = "" if is_amount(under) else under
            elif at and not under and (is_amount(text) or _is_title_row(cells, at[0])):
                placed[at] = text
            else:
                loose += filter(None, map(str.strip, text.split("\n")))
        return ((*at, text) for at, text in placed.items())


def _says_something(line: str) -> bool:
    """Whether a line gives a unit, a method or a labelled value, and not just a company's name."""
    return gives_unit(line) or bool(_LABELLED.search(line))


def _is_title_row(cells: pl.DataFrame, number: int) -> bool:
    """Whether a row has one cell, or is an empty row above the first."""
    row = cells.filter(cells["row"] == number)
    count = sum(row[name].count() for name in row.columns if name.isdigit())
    return count == 1 or (count == 0 and (cells.is_empty() or number < cells["row"][0]))


def _shown_at(cells: pl.DataFrame, at: At) -> str:
    row, name = at[0], str(at[1])
    index = cells["row"].search_sorted(row)
    if name not in cells.columns or index == cells.height or cells["row"][index] != row:
        return ""
    text: str = cells[name][index] or ""
    code = cells[f"{name}#"][index] if f"{name}#" in cells.columns else None
    return shown(text, code) if text and code else text
