"""Where a table stands on its sheet, and the shape that a row has by the looks of its cells."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice, pairwise

from compliance.readers.grid import Row, address
from compliance.readers.layout.cells import ID, NUMERIC, Look, is_remark, look, number_in
from compliance.readers.layout.sheet import Sheet
from compliance.readers.ledger import EDGE, Region
from compliance.readers.vocabulary import listed

MOST_KEY_IONS = 15
_WIDEST_LOOK = 200
_ION = re.compile(r"\D*(\d+)(?:\.0*|\s*/\s*\d+)?")
_VALUES = (*NUMERIC, Look.DATE)
WORDS = (Look.TEXT, Look.ID, Look.PAIRS, Look.UNIT, Look.ANALYTE)


@dataclass(eq=False)
class Table:
    sheet: Sheet
    head: list[Row]
    """The header, with any rows over it that describe its columns."""
    first: int
    last: int
    left: int = 1
    right: int = EDGE
    above: list[Row] = field(default_factory=list)
    """The rows between the table before and this one, such as titles and a form's fields."""
    below: list[Row] = field(default_factory=list)
    foot: list[Row] = field(default_factory=list)
    """The rows of fields under the table that belong to it, on a page about one run."""
    is_section: bool = False
    """True if the table shares the head of the table before, after the lines in `above`."""
    shared: tuple[int, ...] = ()
    """The columns left of `left` that are shared with the panel beside this one."""
    is_panel: bool = False
    """True if this is one of several panels, side by side, that make up one table."""
    listing: Collection[int] = ()
    """The columns in which any section of the table lists analytes."""
    is_across: bool = False
    """True if the analytes run across the head."""

    @cached_property
    def body(self) -> list[Row]:
        """The body's rows that are in view. A long sheet has only some rows in view."""
        return self.within(self.sheet.between(self.first, self.last))

    @property
    def remarks(self) -> list[Row]:
        """The rows under the table that start with a word such as 备注."""
        return [row for row in self.below if is_remark(row.first_text)]

    @property
    def region(self) -> Region:
        """The cells of the body."""
        return Region(self.first, self.last, self.left, self.right)

    @property
    def corner(self) -> str:
        row = self.head[-1] if self.head else self.body[0]
        return address(row.number, min(row.cells))

    @property
    def columns(self) -> list[int]:
        return [column for column in self.sheet.grid.columns if self._has(column)]

    def _has(self, column: int) -> bool:
        return self.left <= column <= self.right or column in self.shared

    def within(self, rows: list[Row]) -> list[Row]:
        if (self.left, self.right) == (1, EDGE):
            return rows
        cut = (Row(at, {c: t for c, t in cells.items() if self._has(c)}) for at, cells in rows)
        return [row for row in cut if row.cells]


def _starts_a_line(text: str, has_values: bool) -> bool:
    """Whether a first cell such as `【空白加标】` or `内标：氟苯` makes its row a line of text."""
    return bool(
        re.fullmatch(r"【.+】|\[\D+\]|[续附]*表\s*[\d.-]+", text)
        or (re.search("：.|: ", text) and not has_values)
    )


def has_main_ions(texts: Iterable[str]) -> bool:
    """Whether these cells list a tune's ions, each as `174`, `m/z 174` or `174/95`."""
    masses = {found[1] for text in texts if (found := _ION.fullmatch(text))}
    return all(str(mz) in masses for mz in listed("tune_references")["main"])


class Shape:
    """One row, as the looks of its cells."""

    def __init__(self, row: Row, above: Row | None = None) -> None:
        self.row, self.number = row, row.number
        self.looks = {c: look(text) for c, text in islice(row.cells.items(), _WIDEST_LOOK)}
        self.values = {c for c, each in self.looks.items() if each in _VALUES}
        self.analytes = [c for c, each in self.looks.items() if each == Look.ANALYTE]
        self.follows = above is not None and above.number + 1 == row.number
        self.is_line = self._is_line(above)
        """True for a title, a remark or a line of fields, which is not a row of a table."""

    def take_as_ion(self, column: int) -> None:
        """Treats the m/z in this column as an analyte, so that a tune is cut like other tables."""
        self.looks[column], self.analytes = Look.ANALYTE, [column]
        self.values.discard(column)

    def _is_line(self, above: Row | None) -> bool:
        cells, texts = self.row.cells, list(self.row.cells.values())
        paired = sum(each == Look.PAIRS for each in self.looks.values())
        if self.values and len(cells) > 2 and not paired:
            return False
        if len(cells) == 2 and _starts_a_line(texts[0], has_values=bool(self.values)):
            return True
        starts_merged = above is not None and above.cells.get(min(cells)) == texts[0]
        if starts_merged and len(texts) == 2 and self.looks[max(cells)] == Look.TEXT:
            return True
        if len(texts) <= 3 and re.fullmatch(r"(?:[第共]\s*\d+\s*页[\s/，,]*)+", texts[-1]):
            return True
        return len(set(texts)) == 1 or 2 * paired > len(texts) or is_remark(texts[0])

    @property
    def is_words(self) -> bool:
        """Whether the row could be a header: it has no value, and is not a row of verdicts."""
        words = sum(each in WORDS for each in self.looks.values())
        return not self.values and words > max(len(self.looks) / 2, 1)

    @property
    def is_record(self) -> bool:
        """Whether the row names an analyte and has figures beside it."""
        if not self.analytes or len(self.analytes) > max(3, len(self.values)):
            return False
        return any(each in (*NUMERIC, Look.DASH) for each in self.looks.values())

    @property
    def is_named(self) -> bool:
        """Whether the row starts with an id, a serial number or a date, and not with a label."""
        first = self.row.first_text
        return next(iter(self.looks.values())) in (Look.ID, *_VALUES) or bool(ID.match(first[:12]))

    @cached_property
    def is_ladder(self) -> bool:
        """Whether the row's figures rise, as a curve's levels or a tune's ions do in a header."""
        texts = (re.sub(r"\s*[μµunmp].*", "", self.row.cells[c]) for c in sorted(self.values))
        numbers = [number for text in texts if (number := number_in(text)) is not None]
        rising = len(numbers) > 2 and all(a < b for a, b in pairwise(numbers))
        return rising and not (self.analytes or self.is_named)
