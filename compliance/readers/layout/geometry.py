"""Cutting a sheet into tables by what its cells look like. No header word is known here."""

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import islice, pairwise, takewhile
from typing import NamedTuple

from compliance.readers.grid import Row, address
from compliance.readers.layout.cells import ID, NUMERIC, Look, is_remark, look, number_in
from compliance.readers.layout.sheet import Sheet

EDGE = 1 << 20
_TALLEST_HEAD = 30
_WIDEST_LOOK = 200
_VALUES = (*NUMERIC, Look.DATE)
_WORDS = (Look.TEXT, Look.ID, Look.PAIRS, Look.UNIT, Look.ANALYTE)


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
    is_section: bool = False
    """It goes on under the head of the table before, after the lines in `above`."""
    shared: tuple[int, ...] = ()
    """Columns left of `left` that it shares with the panel beside it."""
    is_panel: bool = False
    """It is one of several side by side that make up one table."""
    listing: Collection[int] = ()
    """The columns in which any of its sections lists analytes."""
    is_across: bool = False
    """Its head names analytes."""

    @cached_property
    def body(self) -> list[Row]:
        """Those of its rows that are in view."""
        return self.within(self.sheet.between(self.first, self.last))

    @property
    def corner(self) -> str:
        row = (self.head or self.body)[-1 if self.head else 0]
        return address(row.number, min(row.cells))

    @property
    def columns(self) -> list[int]:
        return [
            c for c in self.sheet.grid.columns if self.left <= c <= self.right or c in self.shared
        ]

    def within(self, rows: list[Row]) -> list[Row]:
        if (self.left, self.right) == (1, EDGE):
            return rows
        cut = (
            Row(
                number,
                {
                    c: text
                    for c, text in cells.items()
                    if self.left <= c <= self.right or c in self.shared
                },
            )
            for number, cells in rows
        )
        return [row for row in cut if row.cells]


class Shape:
    """One row, as the looks of its cells."""

    def __init__(self, row: Row, above: Row | None = None) -> None:
        self.row, self.number = row, row.number
        self.looks = {c: look(text) for c, text in islice(row.cells.items(), _WIDEST_LOOK)}
        self.values = {c for c, each in self.looks.items() if each in _VALUES}
        self.analytes = [c for c, each in self.looks.items() if each == Look.ANALYTE]
        self.follows = above is not None and above.number + 1 == row.number
        texts = list(row.cells.values())
        if above and len(texts) == 2 and above.cells.get(min(row.cells)) == texts[0]:
            texts = texts[1:] if self.looks[max(row.cells)] == Look.TEXT else texts
        paired = sum(each == Look.PAIRS for each in self.looks.values())
        self.is_line = (
            len(set(texts)) == 1 or 2 * paired > len(texts) or is_remark(texts[0])
        ) and not (self.values and len(row.cells) > 2 and not paired)
        """A title, a remark or a line of fields, and no row of a table."""

    @property
    def is_words(self) -> bool:
        """It could be a header: it has no value, and is not a row of verdicts."""
        words = sum(each in _WORDS for each in self.looks.values())
        return not self.values and words > max(len(self.looks) / 2, 1)

    @property
    def is_record(self) -> bool:
        """It names an analyte and has figures beside it."""
        if not self.analytes or len(self.analytes) > max(3, len(self.values)):
            return False
        return any(each in (*NUMERIC, Look.DASH) for each in self.looks.values())

    @property
    def is_named(self) -> bool:
        """It starts with an id, a serial number or a date, and not with a label."""
        first = next(iter(self.row.cells.values()))
        return next(iter(self.looks.values())) in (Look.ID, *_VALUES) or bool(ID.match(first[:12]))

    @cached_property
    def is_ladder(self) -> bool:
        """Its figures rise, as a curve's levels or a tune's ions do in a header."""
        texts = (self.row.cells[c].rstrip("μµunmg/Lol³3ppbv ") for c in sorted(self.values))
        numbers = [number for text in texts if (number := number_in(text)) is not None]
        rising = len(numbers) > 2 and all(a < b for a, b in pairwise(numbers))
        return rising and not (self.analytes or self.is_named)


class Hints(NamedTuple):
    """The numbers of rows that only their words show for what they are."""

    forms: Collection[int] = ()
    """These are part of no table."""
    headers: Collection[int] = ()
    entries: Collection[int] = ()
    """These are data, though they have one cell."""


def tables_on(sheet: Sheet, hints: Hints) -> list[Table]:
    if len(sheet.grid.columns) == 1:
        first, *rest = sheet.rows
        is_list = rest and look(rest[0].cells[min(rest[0].cells)]) in (Look.ID, Look.ANALYTE)
        return [Table(sheet, [first], rest[0].number, rest[-1].number)] if is_list else []
    return _Cutter(sheet, sheet.rows, hints).cut()


class _Cutter:
    def __init__(self, sheet: Sheet, rows: list[Row], hints: Hints, is_side: bool = False) -> None:
        self.sheet, self.hints, self.is_side = sheet, hints, is_side
        self.shapes = [Shape(row, above) for above, row in zip([None, *rows], rows, strict=False)]
        for shape in self.shapes:
            shape.is_line |= shape.number in hints.forms

    def cut(self) -> list[Table]:
        tables: list[Table] = []
        loose: list[Row] = []
        at = 0
        while at < len(self.shapes):
            found = None if self.shapes[at].is_line else self._head(at)
            if found is None:
                loose.append(self.shapes[at].row)
                at += 1
                continue
            top, start, is_across = found
            loose += [shape.row for shape in self.shapes[at:top]]
            head = [shape.row for shape in self.shapes[top:start] if not shape.is_line]
            loose += [shape.row for shape in self.shapes[top:start] if shape.is_line]
            if tables:
                tables[-1].below = loose
            table = Table(self.sheet, head, 0, 0, above=loose, is_across=is_across)
            sections, at = self._body(table, start) if head else ([], start + 1)
            if not head:
                loose.append(self.shapes[start].row)
                continue
            tables += [panel for section in sections for panel in self._panels(section)]
            loose = []
        if tables:
            tables[-1].below = loose
        return tables

    def _head(self, top: int) -> tuple[int, int, bool] | None:
        """Where the head that `top` leads to starts and ends, and whether it has analytes across."""
        shapes = self.shapes
        for at in range(top, min(top + _TALLEST_HEAD, len(shapes))):
            shape = shapes[at]
            if at > top and self._is_parted(at):
                break
            if self._is_across(at):
                return self._top_of_words(top, at), self._end_of_words(at), True
            if (shape.is_record and not shape.is_line) or self._lists_analytes(top, at):
                return top, self._first_of_body(top, at), False
            if at > top and shape.values and shape.is_named and not self._is_under_merge(at):
                break
        return self._plain_head(top)

    def _is_parted(self, at: int) -> bool:
        """Whether a gap or a line ends the head. A section's line over the first record does not."""
        above, shape = self.shapes[at - 1], self.shapes[at]
        if shape.is_line:
            below = next((each for each in self.shapes[at : at + 4] if not each.is_line), None)
            is_over_runs = (
                min(shape.row.cells) > min(above.row.cells)
                and not shape.row.cells.keys() & above.row.cells.keys()
            )
            return not is_over_runs and (below is None or below.is_words or not below.values)
        if shape.follows or shape.is_record:
            return False
        return shape.number > above.number + 2 or Look.ID not in list(above.looks.values())[1:]

    def _is_across(self, at: int) -> bool:
        shape = self.shapes[at]
        if not shape.analytes or shape.is_record or shape.is_line:
            return False
        for below in self.shapes[at + 1 : at + 6]:
            under = [below.looks[c] for c in shape.analytes if c in below.looks]
            if Look.ANALYTE in under or (len(shape.analytes) == 1 and not below.follows):
                return False
            if len(shape.analytes) > 1:  # Each may span columns, of which the first is empty.
                under = [each for c, each in below.looks.items() if c >= shape.analytes[0]]
            if Look.FIGURE in under:
                return len(shape.analytes) > 1 or below.is_named
        return False

    def _lists_analytes(self, top: int, at: int) -> bool:
        """Whether a row of words is data, as one of a table of compounds and their roles is."""
        shape, below = self.shapes[at], self.shapes[at + 1 : at + 2]
        if at == top or not shape.analytes or shape.is_line:
            return False
        is_repeated = any(set(shape.analytes) & set(each.analytes) for each in below)
        return is_repeated or shape.is_named or not below

    def _is_under_merge(self, at: int) -> bool:
        """Whether a row of figures is the head's own, as levels under 响应因子 are."""
        shape, above = self.shapes[at], self.shapes[at - 1]
        record = next((each for each in self.shapes[at + 1 : at + 3] if each.is_record), None)
        if record is None or not above.is_words or len(shape.values) < 2:
            return False
        stub = record.analytes[0]
        return shape.row.cells.get(stub) in (None, above.row.cells.get(stub))

    def _top_of_words(self, top: int, at: int) -> int:
        while at > top and not (self.shapes[at - 1].values or self.shapes[at - 1].is_line):
            at -= 1
        return at

    def _end_of_words(self, at: int) -> int:
        at += 1
        while at < len(self.shapes) and self.shapes[at].is_words and not self.shapes[at].is_named:
            at += 1
        return at

    def _first_of_body(self, top: int, record: int) -> int:
        """Rows with figures between the header and the first analyte are the body's."""
        stub = self.shapes[record].analytes[0]
        words = [at for at in range(top, record) if self.shapes[at].is_words]
        while len(words) > 1 and self._has_no_analyte(words[-1], words[:-1], stub):
            words.pop()
        if not words:
            return min(top + 1, record) if self.shapes[top].is_named else record
        at = words[-1] + 1
        return at + 1 if at < record and self._is_under_merge(at) else at

    def _has_no_analyte(self, at: int, above: list[int], stub: int) -> bool:
        """Whether a row of words starts under a header, with a gap where analytes stand."""
        cells = self.shapes[at].row.cells
        header = next(
            (self.shapes[i].row.cells for i in reversed(above) if stub in self.shapes[i].row.cells),
            None,
        )
        return (
            header is not None
            and stub not in cells
            and min(cells) < stub
            and header.get(min(cells)) not in (None, cells[min(cells)])
            and len(header) > len(cells)
        )

    def _plain_head(self, top: int) -> tuple[int, int, bool] | None:
        """The head of a table that has no analytes, such as a register of samples or a tune."""
        shapes, at = self.shapes, top + 1
        if shapes[top].is_words:
            end = min(self._end_of_words(top), top + 4)
            below = shapes[end : end + 1]
            has_values = any(each.values and each.follows for each in below)
            # In a table of words alone, only merged cells and units show a second row of labels.
            while at < end and shapes[at].follows and (has_values or self._adds_to_head(at)):
                at += 1
        elif len(shapes[top].values) < 2 or shapes[top].is_named:
            return None
        if at == len(shapes) or (top and shapes[at].number > shapes[at - 1].number + 2):
            return None
        if not shapes[at].follows and self._leads_to_head(at):
            return None
        is_list = len(shapes[at].row.cells) == 1 and shapes[at].is_named
        return (top, at, False) if is_list or not shapes[at].is_line else None

    def _adds_to_head(self, at: int) -> bool:
        cells, above = self.shapes[at].row.cells, self.shapes[at - 1].row.cells
        is_copy = any(above.get(column) == text for column, text in cells.items())
        return is_copy or {*self.shapes[at].looks.values()} <= {Look.UNIT, Look.DASH}

    def _body(self, table: Table, at: int) -> tuple[list[Table], int]:
        """The table's sections, and the index of the first row after them."""
        sections: list[Table] = []
        profile, lines = _Profile(table.head), list[Row]()
        for shape in takewhile(
            lambda each: not each.is_words, self.shapes[at : at + _TALLEST_HEAD]
        ):
            if shape.is_record and not shape.is_line:  # Rows such as 含水率 may come first.
                profile.analytes.update(shape.analytes)
                break
        end, table = at, replace(table, listing=profile.analytes)
        while at < len(self.shapes):
            shape = self.shapes[at]
            is_entry = len(shape.row.cells) == 1 and self._is_lone_entry(shape, profile)
            if shape.is_line and not is_entry:
                lines.append(shape.row)
            elif sections and not (is_entry or self._goes_on(at, profile, bool(lines))):
                break
            else:
                if sections and not lines:
                    sections[-1].last = shape.number
                elif sections:
                    sections[-1].below = lines
                    sections.append(
                        replace(table, first=shape.number, above=lines, is_section=True)
                    )
                else:
                    sections.append(replace(table, first=shape.number, above=table.above + lines))
                sections[-1].last, lines, end = shape.number, [], at + 1
                profile.add(shape)
            at += 1
        return sections, max(end, at if not sections else end)

    def _is_lone_entry(self, shape: Shape, profile: "_Profile") -> bool:
        """An analyte, or an id in a column of ids, is a row whose other cells are empty."""
        ((column, own),) = shape.looks.items()
        is_listed = own in (Look.ID, Look.ANALYTE, Look.FIGURE, Look.DASH)
        if shape.number in self.hints.entries:
            return True
        return is_listed and (own == Look.FIGURE or own in profile.looks.get(column, {own}))

    def _goes_on(self, at: int, profile: "_Profile", after_line: bool) -> bool:
        shape = self.shapes[at]
        if (
            shape.number in self.hints.headers
            or shape.row.cells in profile.head
            or self._is_across(at)
        ):
            return False
        if set(shape.analytes) & profile.analytes and (shape.is_record or len(shape.analytes) < 3):
            return True
        is_out_of_view = at > 0 and self.sheet.span(self.shapes[at - 1].number, shape.number)
        is_apart = after_line or not (
            shape.follows or is_out_of_view and is_out_of_view[1] - is_out_of_view[0] > 2
        )
        strange = {
            text
            for column, text in shape.row.cells.items()
            if column in profile.values and shape.looks.get(column) in _WORDS
        }
        if shape.is_words and not (shape.is_named and not strange):
            if not profile.values:
                return not is_apart
            return not (
                len(strange) > 1 or (is_apart and (strange or not shape.is_named)) or shape.analytes
            )
        if shape.is_named:
            return not (is_apart and shape.is_record and not profile.analytes)
        if (is_apart or strange) and self._leads_to_head(at):
            return False
        if is_apart:
            fits = 2 * len(shape.values & profile.values) >= len(shape.values)
            return fits and not (strange or shape.is_ladder or shape.is_record)
        return True

    def _leads_to_head(self, at: int) -> bool:
        """Whether labelled rows such as `取样量 | 2.05` stand over another header."""
        for shape in self.shapes[at : at + _TALLEST_HEAD]:
            if shape.is_record or (shape.is_named and shape.values):
                return False
            if not shape.is_line and (shape.is_words or shape.is_ladder):
                return True
        return False

    def _panels(self, table: Table) -> Iterator[Table]:
        """Tables side by side: a second column of analytes, or another table past an empty column."""
        starts = _panel_starts(table)
        cuts = starts[1:] or _gaps(table)
        if not cuts:
            yield table
            return
        for left, after in pairwise([table.left, *cuts, table.right + 1]):
            side = replace(table, left=left, right=after - 1)
            if table.is_section or self.is_side or starts:
                if starts and side.body:
                    shared = tuple(c for c in table.columns if c < starts[0] < left)
                    side = replace(side, is_panel=True, shared=shared)
                if side.body and (head := side.within(table.head)):
                    yield replace(
                        side,
                        head=head,
                        is_across=table.is_across and any(Shape(row).analytes for row in head),
                    )
                continue
            rows = side.within(self.sheet.between(table.head[0].number, table.last))
            own = _Cutter(self.sheet, rows, self.hints, is_side=True).cut()
            for index, each in enumerate(own):
                above = (side.within(table.above) or table.above) * (not index) + each.above
                edges = {"left": max(left, each.left), "right": min(after - 1, each.right)}
                yield replace(each, above=above, **edges)


class _Profile:
    """What a table's columns have held so far."""

    def __init__(self, head: list[Row]) -> None:
        self.head = [row.cells for row in head]
        self.looks: dict[int, set[Look]] = {}
        self.values: set[int] = set()
        self.analytes: set[int] = set()

    def add(self, shape: Shape) -> None:
        for column, own in shape.looks.items():
            self.looks.setdefault(column, set()).add(own)
        self.values |= shape.values
        self.analytes.update(shape.analytes)
        if shape.is_record:
            self.values -= self.analytes


def _panel_starts(table: Table) -> list[int]:
    """The first column of each panel, where analytes are listed in several."""
    shapes = [Shape(row) for row in table.body[:40]]
    counts = Counter(column for shape in shapes for column in shape.analytes)
    figures = sorted({column for shape in shapes for column in shape.values})
    labels = table.head[-1].cells if table.head else {}
    main = max(counts, key=counts.__getitem__, default=0)
    stubs = sorted(
        c for c in counts if 3 * counts[c] >= counts[main] or labels.get(c, "") == labels.get(main)
    )
    if not counts:  # A list of runs may be folded into panels too.
        columns = [column for column, text in labels.items() if text == labels[min(labels)]]
        texts = list(labels.values())
        is_folded = len(columns) > 1 and texts == texts[: len(texts) // len(columns)] * len(columns)
        has_ids = any(Look.ID in list(shape.looks.values())[:2] for shape in shapes)
        return columns if is_folded and has_ids and len(texts) > len(columns) else []
    cuts: list[int] = []
    for one, other in pairwise(stubs):
        is_between = any(one < column < other for column in figures)
        is_same = labels.get(one) == labels.get(other) or other - 1 not in labels
        if is_between and is_same and figures[-1] > other:
            lead = 0  # The columns before the analytes, such as 序号, come again with them.
            while one - lead > 1 and labels.get(one - lead - 1, "") == labels.get(other - lead - 1):
                lead += 1
            cuts += [other - lead] if cuts else [one - lead, other - lead]
    return cuts


def _gaps(table: Table) -> list[int]:
    """The columns after an empty one at which a table with a stub of its own starts."""
    if not table.head:
        return []
    rows = [*table.head[-2:], *table.body[:40]]
    used = sorted(
        {c for row in rows for c in table.sheet.spread(row) if table.left <= c <= table.right}
    )
    cuts = []
    for before, column in pairwise(used):
        if column == before + 1 or column not in table.head[-1].cells:
            continue
        own = [row.cells[column] for row in table.body[:40] if column in row.cells]
        has_figures = any(
            look(text) == Look.FIGURE for row in rows for c, text in row.cells.items() if c > column
        )
        numbers = [number for text in own if (number := number_in(text)) is not None]
        is_rising = len(numbers) > 4 and all(a < b == int(b) for a, b in pairwise(numbers))
        is_stub = len(set(own)) > len(own) / 2 and all(look(text) in _WORDS for text in own)
        if has_figures and own and (is_stub or is_rising) and before > used[0]:
            cuts.append(column)
    return cuts
