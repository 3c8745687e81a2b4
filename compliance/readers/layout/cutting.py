"""Cutting a sheet into tables by what its cells look like. No header word is known here."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from itertools import groupby, pairwise, takewhile
from typing import NamedTuple

from compliance.readers.grid import Row
from compliance.readers.layout.cells import Look, is_compound, look
from compliance.readers.layout.geometry import MOST_KEY_IONS, WORDS, Shape, Table, has_main_ions
from compliance.readers.layout.panels import as_panel, panel_starts, starts_after_gaps
from compliance.readers.layout.sheet import Sheet

_TALLEST_HEAD = 30


class Hints(NamedTuple):
    """The numbers of the rows whose role only their words reveal."""

    forms: Collection[int] = ()
    """Rows of a form's fields, which belong to no table."""
    headers: Collection[int] = ()
    entries: Collection[int] = ()
    """Rows that are data although they have only one cell."""


class _Head(NamedTuple):
    top: int
    end: int
    is_across: bool = False


def tables_on(sheet: Sheet, hints: Hints) -> list[Table]:
    if len(sheet.grid.columns) == 1:
        first, *rest = sheet.rows
        is_list = rest and look(rest[0].cells[min(rest[0].cells)]) in (Look.ID, Look.ANALYTE)
        return [Table(sheet, [first], rest[0].number, rest[-1].number)] if is_list else []
    return _Cutter(sheet, sheet.rows, hints).cut()


def _mark_ions(shapes: list[Shape]) -> None:
    """Finds the rows of a tune's ions, so that the rows about its runs stay in the head."""
    for (column, is_number), group in groupby(shapes, _first_cell):
        rows = list(group)
        masses = [each.row.cells[column] for each in rows]
        if is_number and len(rows) <= MOST_KEY_IONS and has_main_ions(masses):
            for each in rows:
                each.take_as_ion(column)


def _first_cell(shape: Shape) -> tuple[int, bool]:
    """The column of the row's first cell, and whether that cell is a whole number."""
    column, text = next(iter(shape.row.cells.items()))
    return column, text.isdecimal() and not shape.analytes


class _Profile:
    """What a table's columns have held so far."""

    def __init__(self, head: list[Row], analytes: list[int]) -> None:
        self.head = [row.cells for row in head]
        self.looks: dict[int, set[Look]] = {}
        self.values: set[int] = set()
        self.analytes = set(analytes)

    def add(self, shape: Shape) -> None:
        for column, own in shape.looks.items():
            self.looks.setdefault(column, set()).add(own)
        self.values |= shape.values
        self.analytes.update(shape.analytes)
        if shape.is_record:
            self.values -= self.analytes


class _Cutter:
    def __init__(self, sheet: Sheet, rows: list[Row], hints: Hints, is_side: bool = False) -> None:
        self.sheet, self.hints, self.is_side = sheet, hints, is_side
        above = [None, *map(self.sheet.grid.down_over_struck_rows, rows)]
        self.shapes = [Shape(row, last) for last, row in zip(above, rows, strict=False)]
        for shape in self.shapes:
            shape.is_line |= shape.number in hints.forms
        _mark_ions(self.shapes)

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
            if not head:
                loose.append(self.shapes[start].row)
                at = start + 1
                continue
            table = Table(self.sheet, head, 0, 0, above=loose, is_across=is_across)
            sections, at = self._body(table, start)
            tables += [panel for section in sections for panel in self._panels(section)]
            loose = []
        if tables:
            tables[-1].below = loose
        return tables

    def _head(self, top: int) -> _Head | None:
        """The head of the table that starts at or just below the row at `top`."""
        shapes = self.shapes
        for at in range(top, min(top + _TALLEST_HEAD, len(shapes))):
            shape = shapes[at]
            if at > top and self._is_parted(at):
                break
            if self._is_across(at):
                return _Head(self._top_of_words(top, at), self._end_of_words(at), is_across=True)
            if (shape.is_record and not shape.is_line) or self._lists_analytes(top, at):
                return _Head(top, self._first_of_body(top, at))
            is_data = shape.values and shape.is_named
            if at > top and is_data and not self._is_under_merge(at):
                break
        return self._plain_head(top)

    def _is_parted(self, at: int) -> bool:
        """Whether a gap or a line ends the head. A section's line over its records does not."""
        above, shape = self.shapes[at - 1], self.shapes[at]
        if shape.is_line:
            below = next((each for each in self.shapes[at : at + 4] if not each.is_line), None)
            own, upper = shape.row.cells.keys(), above.row.cells.keys()
            is_over_runs = min(own) > min(upper) and own.isdisjoint(upper)
            is_over_values = below is not None and bool(below.values)
            return not is_over_runs and not is_over_values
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
                is_voc = is_compound(shape.row.cells[shape.analytes[0]])
                is_header = (below.is_named and is_voc) or self._adds_to_head(at + 1)
                return len(shape.analytes) > 1 or is_header
        return False

    def _lists_analytes(self, top: int, at: int) -> bool:
        """Whether a row with no figures is data, as in a table of compounds and their roles."""
        shape, below = self.shapes[at], self.shapes[at + 1 : at + 2]
        if at == top or not shape.analytes or shape.is_line:
            return False
        is_repeated = any(set(shape.analytes) & set(each.analytes) for each in below)
        return is_repeated or shape.is_named or not below

    def _is_under_merge(self, at: int) -> bool:
        """Whether a row of figures is part of the head, as levels under 响应因子 are."""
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
        """The body's first row. Rows of figures above the first analyte belong to the body too."""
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
        upper = (self.shapes[index].row.cells for index in reversed(above))
        header = next((each for each in upper if stub in each), None)
        first = min(cells)
        if header is None or stub in cells or first >= stub:
            return False
        return header.get(first) not in (None, cells[first]) and len(header) > len(cells)

    def _plain_head(self, top: int) -> _Head | None:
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
        if at == len(shapes):
            return None
        if top and not shapes[at].follows and shapes[at].number > shapes[at - 1].number + 2:
            return None
        if not shapes[at].follows and self._leads_to_head(at):
            return None
        is_entry = shapes[at].is_named and Look.TEXT not in shapes[at].looks.values()
        is_inside = min(shapes[at].row.cells) > min(shapes[top].row.cells) and shapes[at].follows
        is_list = len(shapes[at].row.cells) == 1 and (is_entry or (is_inside and not top))
        return _Head(top, at) if is_list or not shapes[at].is_line else None

    def _adds_to_head(self, at: int) -> bool:
        cells, above = self.shapes[at].row.cells, self.shapes[at - 1].row.cells
        is_copy = any(above.get(column) == text for column, text in cells.items())
        return is_copy or {*self.shapes[at].looks.values()} <= {Look.UNIT, Look.DASH}

    def _body(self, table: Table, start: int) -> tuple[list[Table], int]:
        """The table's sections, and the index of the first row after them."""
        profile = _Profile(table.head, self._first_analytes(start))
        table = replace(table, listing=profile.analytes)
        sections: list[Table] = []
        lines: list[Row] = []
        end = len(self.shapes)
        for at in range(start, len(self.shapes)):
            shape = self.shapes[at]
            is_entry = len(shape.row.cells) == 1 and self._is_lone_entry(shape, profile)
            if shape.is_line and not is_entry:
                lines.append(shape.row)
                continue
            if not sections:
                sections.append(replace(table, first=shape.number, above=table.above + lines))
            elif not is_entry and not self._goes_on(at, profile, after_line=bool(lines)):
                break
            elif lines:
                sections[-1].below = lines
                sections.append(replace(table, first=shape.number, above=lines, is_section=True))
            sections[-1].last, lines, end = shape.number, [], at + 1
            profile.add(shape)
        return sections, end

    def _first_analytes(self, start: int) -> list[int]:
        """The columns of the first record's analytes. Rows such as 含水率 may come before it."""
        shapes = takewhile(lambda s: not s.is_words, self.shapes[start : start + _TALLEST_HEAD])
        return next((each.analytes for each in shapes if each.is_record and not each.is_line), [])

    def _is_lone_entry(self, shape: Shape, profile: _Profile) -> bool:
        """Whether a row of one cell is data, as a lone analyte or an id in a column of ids is."""
        ((column, own),) = shape.looks.items()
        is_first = not profile.looks and column > min(profile.head[-1]) and shape.follows
        if (
            shape.number in self.hints.entries
            or own == Look.FIGURE
            or (is_first and own == Look.TEXT and not profile.analytes)
        ):
            return True
        return own in (Look.ID, Look.ANALYTE, Look.DASH) and own in profile.looks.get(column, {own})

    def _goes_on(self, at: int, profile: _Profile, after_line: bool) -> bool:
        """Whether the row continues the table that `profile` describes."""
        shape = self.shapes[at]
        is_header = shape.number in self.hints.headers or shape.row.cells in profile.head
        if is_header or self._is_across(at):
            return False
        if set(shape.analytes) & profile.analytes and (shape.is_record or len(shape.analytes) < 3):
            return True
        is_apart = after_line or self._is_after_gap(at)
        # These are words in the columns that have held values so far.
        strange = {shape.row.cells[c] for c in profile.values if shape.looks.get(c) in WORDS}
        if shape.is_words and (strange or not shape.is_named):
            is_new_header = profile.values and (len(strange) > 1 or shape.analytes)
            return not is_apart and not is_new_header
        if shape.is_named:
            return not (is_apart and shape.is_record and not profile.analytes)
        # 基峰 may stand among a tune's ranges.
        is_mostly_values = len(shape.values) > 3 * len(strange)
        if (is_apart or (strange and not is_mostly_values)) and self._leads_to_head(at):
            return False
        fits = 2 * len(shape.values & profile.values) >= len(shape.values) and not strange
        return not is_apart or (fits and not (shape.is_ladder or shape.is_record))

    def _is_after_gap(self, at: int) -> bool:
        """Whether empty rows come before this one. Rows that are only out of view do not count."""
        start, end = self.sheet.ledger.span(self.shapes[at - 1].number, self.shapes[at].number)
        return not self.shapes[at].follows and end - start <= 2

    def _leads_to_head(self, at: int) -> bool:
        """Whether labelled rows such as `取样量 | 2.05` stand over another header."""
        for shape in self.shapes[at : at + _TALLEST_HEAD]:
            if shape.is_record or (shape.is_named and shape.values):
                return False
            if not shape.is_line and (shape.is_words or shape.is_ladder):
                return True
        return False

    def _panels(self, table: Table) -> Iterator[Table]:
        """Splits tables side by side, at a second list of analytes or at an empty column."""
        starts = panel_starts(table)
        cuts = starts[1:] or starts_after_gaps(table)
        if not cuts:
            yield table
            return
        for left, after in pairwise([table.left, *cuts, table.right + 1]):
            side = replace(table, left=left, right=after - 1)
            if not (starts or table.is_section or self.is_side):
                yield from self._cut_anew(side)
            elif panel := as_panel(table, side, starts):
                yield panel

    def _cut_anew(self, side: Table) -> Iterator[Table]:
        """Cuts one side again, since tables side by side need not start or end on the same rows."""
        rows = side.within(self.sheet.between(side.head[0].number, side.last))
        above = side.within(side.above) or side.above
        for each in _Cutter(self.sheet, rows, self.hints, is_side=True).cut():
            left, right = max(side.left, each.left), min(side.right, each.right)
            yield replace(each, above=above + each.above, left=left, right=right)
            above = []
