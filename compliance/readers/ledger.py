"""The ledger: what became of every non-empty cell, and of every file, page and picture.

A cell starts as unread. It becomes a value only when it reaches a block, so a cell that some
step drops stays unread and is asked about.
"""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from typing import NamedTuple

import polars as pl

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.grid import Grid, address, excerpt

REASONS = (
    "text",
    "ornament",
    "unrelated",
    "spare",
    "empty",
    "other_analytes",
    "unused",
    "summary",
    "repeated",
    "map",
    "not_input",
)
"""Why a cell may be ignored. `readers.ignored_<reason>` is the wording of each."""
# A cell's state only moves forward in this list, so marking a row cannot undo a value.
_STATES = ("no cell", "unread", "asked", *REASONS, "label", "value")
_NO_CELL, _UNREAD = _STATES.index("no cell"), _STATES.index("unread")
_NOT_USED = "map"
_MOST_LEADS = 20
EDGE = 1 << 20
"""A column number past the last column of any sheet."""


Place = tuple[str | None, str | None, str | None]
"""A file, a sheet and a cell, as reports give them."""


class Region(NamedTuple):
    first: int
    last: int
    left: int
    right: int

    def overlaps(self, other: "Region") -> bool:
        shares_rows = self.first <= other.last and other.first <= self.last
        return shares_rows and self.left <= other.right and other.left <= self.right


@dataclass(frozen=True)
class Question:
    """One stretch of unread cells, or one unread file, page or picture."""

    remark: Remark
    choices: tuple[Message, ...] = ()
    """The likely answers, the likeliest first."""
    cells: int = 1
    is_fault: bool = False
    """True if the input is damaged or contradictory. `--allow-incomplete` does not excuse that."""
    regions: tuple[Region, ...] = field(default=(), compare=False)
    """Where the cells lie in the grid, so that the page can colour them."""

    @property
    def place(self) -> Place:
        return self.remark.file, self.remark.sheet, self.remark.cell


@dataclass(frozen=True)
class Account:
    """The ledger's totals. Each unread cell belongs to one of the questions."""

    values: int = 0
    labels: int = 0
    ignored_for: Mapping[str, int] = field(default_factory=dict)
    """The number of ignored cells for each reason."""
    questions: tuple[Question, ...] = ()
    not_used: tuple[Question, ...] = ()
    """What a user marked as not used. It counts as ignored, and the signed page lists it."""

    @property
    def ignored(self) -> int:
        return sum(self.ignored_for.values())

    @property
    def unread(self) -> int:
        return sum(question.cells for question in self.questions)

    @property
    def cells(self) -> int:
        return self.values + self.labels + self.ignored + self.unread

    def without(self, places: Collection[Place]) -> "Account":
        """The account, with the questions at these places answered as “not used”."""
        answered = tuple(each for each in self.questions if each.place in places)
        others = tuple(each for each in self.questions if each.place not in places)
        cells = {_NOT_USED: sum(each.cells for each in answered)}
        return total(
            [replace(self, questions=others), Account(ignored_for=cells, not_used=answered)]
        )

    def leads(self) -> list[Remark]:
        """The first few questions, to follow a message that no results were found."""
        remarks = [question.remark for question in self.questions]
        return [each for each in remarks if each.message.key != "readers.no_results"][:_MOST_LEADS]


def doubt_questions(grid: Grid) -> list[Question]:
    """A question for each cell that could not be read from the file with certainty."""
    return [
        Question(Remark(doubt.message, grid.file, grid.sheet, address(*cell)), doubt.choices)
        for cell, doubt in sorted(grid.doubts.items())
    ]


def total(accounts: Iterable[Account]) -> Account:
    values = labels = 0
    ignored: Counter[str] = Counter()
    questions: list[Question] = []
    not_used: list[Question] = []
    for account in accounts:
        values += account.values
        labels += account.labels
        ignored.update(account.ignored_for)
        questions += account.questions
        not_used += account.not_used
    ignored_for = {reason: count for reason, count in ignored.items() if count}
    return Account(values, labels, ignored_for, tuple(questions), tuple(not_used))


@cache
def _raising_to(state: str) -> bytes:
    """A table for `bytes.translate`, which moves each cell on to `state` unless it is past it."""
    code = _STATES.index(state)
    return bytes(old if old == _NO_CELL else max(old, code) for old in range(256))


class SheetLedger:
    """The state of each cell of a sheet, one byte each, so that long columns are marked fast."""

    def __init__(self, grid: Grid, numbers: Sequence[int] | pl.Series) -> None:
        self._grid, self._numbers, self._columns = grid, numbers, grid.columns
        self.excuses_others = True
        """Whether figures of analytes that will not be judged, such as metals, may be ignored."""
        self._not_used: list[Region] = []
        self._states: dict[int, bytearray] = {}
        for column in grid.columns:
            cells = grid.cells.get_column(str(column))
            if cells.has_nulls():  # False is the code for no cell, and True for an unread one.
                self._states[column] = bytearray(cells.is_not_null().to_list())
            else:
                self._states[column] = bytearray([_UNREAD]) * len(cells)
        for merge in grid.merges:  # The grid repeats a merged cell in its rows, but it counts once.
            if merge.bottom > merge.top and merge.left in self._states:
                start, end = self.span(merge.top + 1, merge.bottom)
                self._states[merge.left][start:end] = bytes(end - start)
        for row, column in grid.doubts:  # A doubtful cell is counted once, by its question.
            if column in self._states:
                start, end = self.span(row, row)
                self._states[column][start:end] = bytes(end - start)
        self._questions = doubt_questions(grid)
        self._cells = len(grid.doubts) + sum(each.count(_UNREAD) for each in self._states.values())

    @cached_property
    def _positions(self) -> dict[int, int]:
        """Where each row stands in the grid, by its number."""
        return {number: position for position, number in enumerate(self._numbers)}

    def span(self, first: int, last: int) -> tuple[int, int]:
        """Where the rows from `first` to `last` start and end in the grid's frame."""
        start = bisect_left(self._numbers, first)
        return start, max(bisect_right(self._numbers, last), start)

    def _within(self, region: Region) -> list[int]:
        start = bisect_left(self._columns, region.left)
        return self._columns[start : bisect_right(self._columns, region.right)]

    def mark(self, state: str, region: Region) -> None:
        """Marks a region's cells. `state` is `value`, `label` or a reason to ignore."""
        if state == _NOT_USED:
            self._not_used.append(region)
        start, end = self.span(region.first, region.last)
        for column in self._within(region):
            states = self._states[column]
            states[start:end] = states[start:end].translate(_raising_to(state))

    def mark_cell(self, state: str, row: int, column: int | None) -> None:
        if column:
            self.mark(state, Region(row, row, column, column))

    def mark_cells(self, state: str, rows: pl.Series, columns: pl.Series | int) -> None:
        """Marks the cell at each pair of `rows` and `columns`."""
        if state == _NOT_USED and len(known := rows.drop_nulls().sort()):
            self._not_used.append(Region(known[0], known[-1], 1, EDGE))
        if isinstance(columns, int):
            if self._is_unbroken(rows):
                self.mark(state, Region(rows[0], rows[-1], columns, columns))
                return
            columns = pl.repeat(columns, len(rows), eager=True)
        raising = _raising_to(state)
        for row, column in set(zip(rows.to_list(), columns.to_list(), strict=True)):
            states, position = self._states.get(column), self._positions.get(row)
            if states is not None and position is not None:
                states[position] = raising[states[position]]

    def _is_unbroken(self, rows: pl.Series) -> bool:
        """Whether these are all the rows from the first to the last, each once and in order."""
        if rows.is_empty() or rows.has_nulls():
            return False
        start, end = self.span(rows[0], rows[-1])
        return end - start == len(rows) and bool((rows[1:] > rows[:-1]).all())

    def state(self, row: int, column: int) -> str:
        """`value`, `label`, `asked`, a reason to ignore, or `no cell`."""
        start, end = self.span(row, row)
        return _STATES[self._states[column][start] if start < end and column in self._states else 0]

    def is_unread(self, row: int, column: int) -> bool:
        return self._states[column][bisect_left(self._numbers, row)] == _UNREAD

    def count_unread(self, region: Region) -> int:
        start, end = self.span(region.first, region.last)
        return sum(self._states[c].count(_UNREAD, start, end) for c in self._within(region))

    def unread_cells(self) -> Iterator[tuple[int, int]]:
        """The row's position in the grid, and the column, of each unread cell."""
        for column, states in self._states.items():
            position = states.find(_UNREAD)
            while position >= 0:
                yield position, column
                position = states.find(_UNREAD, position + 1)

    def ask(self, question: Question, regions: Iterable[Region]) -> None:
        """Asks about the cells still unread in `regions`. If there are none, nothing is asked."""
        count, regions = 0, tuple(regions)
        for region in regions:
            count += self.count_unread(region)
            self.mark("asked", region)
        if count:
            self._questions.append(replace(question, cells=count, regions=regions))

    def account(self) -> Account:
        joined = b"".join(self._states.values())
        counts = {state: joined.count(code) for code, state in enumerate(_STATES)}
        ignored = {reason: counts[reason] for reason in REASONS if counts[reason]}
        not_used = tuple(self._stretches_not_used()) if counts[_NOT_USED] else ()
        account = Account(counts["value"], counts["label"], ignored, (*self._questions,), not_used)
        if account.cells != self._cells:
            raise AssertionError(f"the ledger has {account.cells} of {self._cells} cells")
        return account

    def _stretches_not_used(self) -> Iterator[Question]:
        """An entry for each column, row or table marked as not used. No cell counts twice."""
        code = _STATES.index(_NOT_USED)
        uncounted = {column: bytearray(states) for column, states in self._states.items()}
        for region in dict.fromkeys(self._not_used):
            start, end = self.span(region.first, region.last)
            count, firsts = 0, []
            for column in self._within(region):
                if found := uncounted[column].count(code, start, end):
                    count += found
                    firsts.append((uncounted[column].find(code, start, end), column))
                    uncounted[column][start:end] = bytes(end - start)
            if count:
                position, column = min(firsts)
                text = self._name_of(position, column, region.left == region.right)
                cell = address(self._numbers[position], column)
                said = Message("common.plain", text=excerpt(text, 80))
                yield Question(Remark(said, self._grid.file, self._grid.sheet, cell), cells=count)

    def _name_of(self, position: int, column: int, is_column: bool) -> str:
        """Names a column by the label above it, and anything else by its first row."""
        above = self._states[column].rfind(_STATES.index("label"), 0, position)
        if is_column and above >= 0:
            return str(self._grid.cells[above, str(column)])
        return " | ".join(next(self._grid.rows(self._grid.cells[position])).cells.values())
