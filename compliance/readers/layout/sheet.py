"""A grid prepared for finding tables: the rows in view, its ledger, and the user's words."""

from bisect import bisect_left, bisect_right
from collections.abc import Mapping
from functools import cached_property

import polars as pl

from compliance.readers.grid import HEAD_ROWS, Grid, Merge, Row
from compliance.readers.layout.cells import Look, is_analyte, look, without_unit
from compliance.readers.ledger import SheetLedger
from compliance.readers.vocabulary import key

_SIGNATURE_ROWS = 12
_ALL_IN_VIEW = 400
_AROUND_A_BREAK = 60
_TALLEST_LABEL = 20


class Sheet:
    def __init__(
        self,
        grid: Grid,
        words: Mapping[str, str] | None = None,
        holds: str | None = None,
        titles: Mapping[str, str] | None = None,
    ) -> None:
        self.grid = grid
        self.words = {key(label): meaning for label, meaning in (words or {}).items()}
        self.holds = holds
        """A run type or a quantity, where the map says what the sheet holds."""
        self.titles = titles or {}
        """What the map says that single tables hold, by a pattern for their title."""
        self.rows = list(grid.rows(_in_view(grid)))
        self._in_view = [row.number for row in self.rows]
        is_whole = len(self.rows) == grid.cells.height
        self.ledger = SheetLedger(grid, self._in_view if is_whole else grid.cells["row"])

    @cached_property
    def first_labels(self) -> list[str]:
        """The words at the top, among which a map's signature is sought."""
        texts = (text for row in self.rows[:_SIGNATURE_ROWS] for text in row.cells.values())
        return [text for text in dict.fromkeys(texts) if not text[0].isdigit()]

    def between(self, first: int, last: int) -> list[Row]:
        return self.rows[bisect_left(self._in_view, first) : bisect_right(self._in_view, last)]

    def index(self, number: int) -> int:
        return bisect_left(self._in_view, number)

    def part(self, first: int, last: int) -> pl.DataFrame:
        """Every row from `first` to `last`, in view or not."""
        start, end = self.ledger.span(first, last)
        return self.grid.cells.slice(start, end - start)

    @cached_property
    def wide_merges(self) -> dict[int, list[Merge]]:
        by_row: dict[int, list[Merge]] = {}
        for merge in self.grid.merges:
            if merge.right > merge.left:
                for number in range(merge.top, min(merge.bottom, merge.top + _TALLEST_LABEL) + 1):
                    by_row.setdefault(number, []).append(merge)
        return by_row

    def spread(self, row: Row) -> dict[int, str]:
        """The row's cells, with a merged cell repeated in each column that it spans."""
        if row.number not in self.wide_merges:
            return dict(row.cells)
        cells, columns = dict(row.cells), self.grid.columns
        for merge in self.wide_merges[row.number]:
            if merge.left in row.cells:
                start, end = bisect_right(columns, merge.left), bisect_right(columns, merge.right)
                cells |= dict.fromkeys(columns[start:end], row.cells[merge.left])
        return dict(sorted(cells.items()))

    def said(self, label: str) -> str | None:
        """The meaning that the user gave a label, with or without its unit."""
        if not self.words:
            return None
        return self.words.get(key(label)) or self.words.get(key(without_unit(label)[0]))


def _in_view(grid: Grid) -> pl.DataFrame:
    """The rows in view: in a long sheet, only the ends and those near a gap, title or header.

    A new table starts nowhere else, so a million rows of data need no look from Python.
    """
    cells = grid.cells
    if cells.height <= _ALL_IN_VIEW:
        return cells
    kept: list[int] = []
    for index in sorted(_breaks(grid)):
        start = max(index - _AROUND_A_BREAK, kept[-1] + 1 if kept else 0)
        kept += range(start, min(index + _AROUND_A_BREAK, cells.height))
    return cells[kept]


def _breaks(grid: Grid) -> list[int]:
    """The indices at which a table may start or end. Gaps and titles count only if they are few."""
    cells = grid.cells
    numbers, columns = cells["row"], [cells[str(column)] for column in grid.columns]
    breaks = [0, HEAD_ROWS - _AROUND_A_BREAK, cells.height - 1]
    empty_rows = numbers[-1] - numbers[0] + 1 - cells.height
    if 0 < empty_rows < cells.height / 3:
        breaks += (numbers.diff() > 1).arg_true().to_list()
    if len(columns) > 2 and sum(not column.has_nulls() for column in columns) < 2:
        filled = pl.sum_horizontal(pl.col(column.name).is_not_null() for column in columns)
        titles = cells.select(filled <= 1).to_series().arg_true()
        if len(titles) < cells.height / 3:
            breaks += titles.to_list()
    for column, label in _label_over_analytes(grid).items():
        breaks += (cells[str(column)] == label).arg_true().to_list()
    return breaks


def _label_over_analytes(grid: Grid) -> dict[int, str]:
    """The text over the first analyte, which comes again wherever the header does."""
    above: dict[int, str] = {}
    for row in grid.rows(grid.cells.head(_AROUND_A_BREAK // 3)):
        for column, text in list(row.cells.items())[:12]:
            if column in above and is_analyte(text):
                return {column: above[column]}
        above |= {c: text for c, text in list(row.cells.items())[:12] if look(text) == Look.TEXT}
    return {}
