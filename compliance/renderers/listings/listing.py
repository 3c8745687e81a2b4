"""A table of a report, described once for every format."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from rich.cells import cell_len

_PAGE = 108  # This many Latin letters of a table's text fit across A4.
_PADDING, _FEWEST_BESIDE, _MOST_BESIDE = 3, 3, 8
_NOT_LATIN = re.compile(r"[^!-~µ³]+")


@dataclass(frozen=True, slots=True)
class Cell:
    value: str | float | None
    tone: str = ""
    """A verdict, status, severity or state, which colours the cell; `head`, `bold` or `place`; or
    `space`, which leaves room to write by hand."""
    detail: str = ""
    """A second, quieter line."""
    mark: str = ""
    """Refers to a note under the table."""
    finding: int | None = None
    """The finding whose cell this one names."""
    link: str = ""
    """The id of an element in the HTML report that this cell links to."""

    @property
    def text(self) -> str:
        return "" if self.value is None else str(self.value)


Value = Cell | str | float | None


def cells(rows: Iterable[Iterable[Value]]) -> list[list[Cell]]:
    return [[value if isinstance(value, Cell) else Cell(value) for value in row] for row in rows]


@dataclass(frozen=True)
class Listing:
    key: str
    title: str
    heads: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    """The last cell of a short row stretches to the table's edge."""
    total: int = 0
    """How many rows there are, where `rows` are only some of them."""
    notes: Sequence[str] = ()
    """The notes under the table."""
    said_once: Sequence[int] = ()
    """Columns in which a cell that repeats the one above it is joined to that one."""
    leading: int = 0
    """A wide table is cut into several, each of which repeats this many columns. 0 never cuts
    it."""
    tags: Sequence[Mapping[str, object]] = field(default_factory=list)
    """For each row, the values by which the HTML report filters it, such as its rule."""
    widths: Sequence[float] = ()
    """The columns' relative widths. Without them, the widths follow the text."""
    is_annex: bool = False
    """Whether a document puts it after the signatures."""

    def __bool__(self) -> bool:
        return bool(self.rows)

    @property
    def left_out(self) -> int:
        return max(self.total - len(self.rows), 0)

    @property
    def size(self) -> int:
        return max(map(len, [self.heads, *self.rows]))

    def repeats(self, row: int, column: int) -> bool:
        """Whether a cell is joined to the one above.

        The `said_once` cells to its left must be too.
        """
        return bool(row and column in self.said_once) and all(
            self.rows[row][other] == self.rows[row - 1][other]
            for other in self.said_once
            if other <= column
        )

    def parts(self) -> Iterator["Listing"]:
        """Cuts the table into ones that fit A4. The first has the title, and the last the notes."""
        spread, count = self.size - self.leading, 1
        if self.leading:
            needs = self._needs()
            beside = (_PAGE - sum(needs[: self.leading])) // max(needs[self.leading :])
            count = -(-spread // min(max(beside, _FEWEST_BESIDE), _MOST_BESIDE))
        each = -(-spread // count)
        starts = range(self.leading, self.size, each)
        for part, start in enumerate(starts):
            kept = slice(self.leading), slice(start, start + each)
            last = start == starts[-1]
            yield replace(
                self,
                title="" if part else self.title,
                heads=[head for piece in kept for head in self.heads[piece]],
                rows=[[cell for piece in kept for cell in row[piece]] for row in self.rows],
                total=self.total * last,
                notes=self.notes if last else (),
            )

    def shares(self) -> list[float]:
        """Each column's share of the page's width."""
        widths = self.widths or self._fitted()
        return [width / sum(widths) for width in widths]

    def _fitted(self) -> Sequence[float]:
        """Short columns get what they need, and long ones share the rest."""
        needs = self._needs()
        fitting = (cap for cap in range(_PAGE, 8, -1) if sum(min(n, cap) for n in needs) <= _PAGE)
        widest = next(fitting, 8)
        return [min(need, widest) for need in needs]

    def _needs(self) -> list[int]:
        """The width that each column needs. A head may take two lines, but not break a run's id."""
        needs = [
            max(
                cell_len(head) // 2 + 1,
                *(min(len(word) + 1, 12) for word in _NOT_LATIN.split(head)),
            )
            for head in self.heads
        ] or [1] * self.size
        for row in self.rows:
            for column, cell in enumerate(row if len(row) == self.size else row[:-1]):
                longest = max(cell_len(cell.text + cell.mark), min(cell_len(cell.detail), 24))
                needs[column] = max(needs[column], longest)
        return [max(need, 5) + _PADDING for need in needs]
