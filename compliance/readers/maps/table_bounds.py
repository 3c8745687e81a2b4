"""Dividing a sheet among the headers that were found: where each table ends, and its titles."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise

from compliance.readers.grid import Row
from compliance.readers.layout.cells import Look, is_other_group, is_remark, look
from compliance.readers.layout.context import (
    NUMBERED,
    OF_A_WHOLE_SHEET,
    Pair,
    is_label,
    pairs_in,
    split_labels,
    titles_in,
)
from compliance.readers.layout.geometry import Shape, Table
from compliance.readers.layout.labels import field_of, kind_in, parse, qc_kind_in
from compliance.readers.layout.sheet import Sheet
from compliance.readers.maps.headers import Heading, Stacks
from compliance.readers.maps.patterns import matches

_MOST_INHERITED = 20
_MOST_BESIDE = 40
_LONGEST_TITLE = 40


@dataclass(eq=False)
class Place:
    heading: Heading
    table: Table
    titles: list[str] = field(default_factory=list)
    """The titles above the table, the nearest first."""
    top: list[Row] = field(default_factory=list)
    """The rows over the sheet's first table, whose fields hold for all its tables."""

    @cached_property
    def stacks(self) -> Stacks:
        return {c: stack for c, stack in self.heading.stacks.items() if self._spans(c)}

    def _spans(self, column: int | None) -> bool:
        return self.table.left <= (column or 0) <= self.table.right

    def texts_in(self, column: int) -> list[str]:
        """A sample of a column's cells."""
        return [row.cells[column] for row in self.table.body[:100] if column in row.cells]

    def pairs(self, name: str) -> Iterator[Pair]:
        """The labelled values around the table that may give this field, the nearest first."""
        table, sheet = self.table, self.table.sheet
        rows = table.above[::-1]
        # A run or compound named below belongs to the next table.
        if name not in ("run", "compound"):
            rows += table.below
        if name in OF_A_WHOLE_SHEET:
            rows += reversed(self.top)
        for row in rows:
            yield from sorted(pairs_in(sheet, row), key=lambda p: not self._spans(p.label.column))
        if table.above is self.top:  # A form may stand to the left of the first table.
            for row in sheet.between(self.heading.rows[0].number, table.last)[:_MOST_BESIDE]:
                if beside := {c: text for c, text in row.cells.items() if c < self.heading.column}:
                    yield from pairs_in(sheet, Row(row.number, beside))

    def title_rank(self, title: str | None) -> int | None:
        """How near the title stands, or None if it is not there. No title ranks last."""
        if title is None:
            return len(self.titles) + 1
        lines = [*self.titles, *(text for row in self.table.above for text in row.cells.values())]
        near = (index for index, text in enumerate(lines) if matches(title, text))
        return next((min(index, len(self.titles)) for index in near), None)


def places_of(sheet: Sheet, headings: list[Heading]) -> list[Place]:
    end = sheet.rows[-1].number
    tiers: list[list[Place]] = []  # The tables of one tier stand side by side.
    for heading in sorted(headings, key=lambda heading: heading.rows[0].number):
        if not tiers or not any(heading.overlaps(place.heading.rows) for place in tiers[-1]):
            tiers.append([])
        table = Table(sheet, heading.rows, heading.rows[-1].number + 1, end)
        tiers[-1].append(Place(heading, table))
    open_places: list[Place] = []
    for tier in tiers:
        tier.sort(key=lambda place: place.heading.column)
        for one, other in pairwise(tier):
            other.table.left = _boundary(one.heading, other.heading)
            one.table.right = other.table.left - 1
        top = min(place.heading.rows[0].number for place in tier)
        ended = [place for place in open_places if not _goes_on_beside(place.table, tier, top)]
        is_full_width = ended == open_places
        for place in ended:
            _end(place, top - 1, is_full_width, has_next=True)
        for place in tier:
            _give_lines_above(place, ended, is_full_width)
            place.top = tiers[0][0].table.above
        open_places = [place for place in open_places if place not in ended] + tier
    for place in open_places:
        _end(place, end, is_full_width=True, has_next=False)
    return [section for tier in tiers for place in tier for section in _sections(place)]


def _boundary(one: Heading, other: Heading) -> int:
    """The first column of the right one of two tables that stand side by side."""
    start, end = one.column, other.column
    if one.anchor.text != other.anchor.text:
        headed = one.stacks.keys() | other.stacks.keys()
        return max((c for c in range(start + 1, end) if c not in headed), default=end)
    # The columns before the anchor, such as 序号, are repeated with it.
    labels = {column: stack[-1].text for column, stack in one.stacks.items()}
    while end - 1 > one.column and labels.get(start - 1, "") == labels.get(end - 1):
        start, end = start - 1, end - 1
    return end


def _is_data(sheet: Sheet, row: Row) -> bool:
    shape, first = Shape(row), row.first_text
    has_id = look(first) == Look.ID
    if len(row.cells) == 1 or split_labels(first)[1]:
        return has_id
    filled = len(shape.values) + sum(each == Look.DASH for each in shape.looks.values())
    if is_label(sheet, first):
        return filled > max(1, 0.6 * len(shape.looks))
    has_figures = 2 * filled > len(shape.looks) or "ND" in row.cells.values()
    return has_id or has_figures or bool(shape.analytes)


def _goes_on_beside(old: Table, tier: list[Place], top: int) -> bool:
    columns = [column for new in tier for column in (*new.stacks, new.heading.column)]
    if min(columns) <= old.right and old.left <= max(columns):
        return False
    return any(_is_data(old.sheet, row) for row in old.within(old.sheet.between(top, top + 1)))


def _titles(table: Table, rows: list[Row]) -> list[str]:
    """The titles in these rows. Tables side by side may each have their own kind of QC."""
    lines = []
    for row in rows:
        own = table.within([row])
        lines += own if own and all(map(kind_in, row.cells.values())) else [row]
    return [title.text for title in titles_in(table.sheet, lines)]


def _give_lines_above(place: Place, above: list[Place], is_full_width: bool) -> None:
    table, heading = place.table, place.heading
    start = max((old.table.last + 1 for old in above), default=0)
    rows = table.sheet.between(start, heading.rows[0].number - 1)
    table.above = rows if is_full_width else table.within(rows)
    place.titles = _titles(table, table.above)
    # A header that is repeated on a new page continues the table above.
    last = next((old for old in above if old.heading.column == heading.column), None)
    if last and last.heading.rows[-1].cells == heading.rows[-1].cells and not place.titles:
        place.titles = last.titles
        labels = (pair.label.text for row in rows for pair in pairs_in(table.sheet, row))
        if all(field_of(label) in (None, "ignore", "note") for label in labels):
            table.above = last.table.above[-_MOST_INHERITED:] + rows


def _end(place: Place, last: int, is_full_width: bool, has_next: bool) -> None:
    """Sets a table's last row. Trailing rows that are not data are left to the next table."""
    table = place.table
    rows = table.sheet.between(table.first, last)
    rows = rows if is_full_width else table.within(rows)
    untils = [each.until for each in place.heading.tables if each.until]
    ends = (i for i, row in enumerate(rows) if any(matches(u, row.first_text) for u in untils))
    stop = next(ends, len(rows))
    table.below = rows[_end_of_data(place, rows[:stop]) :]
    is_cut_short = table.below and (has_next or stop < len(rows))
    table.last = table.below[0].number - 1 if is_cut_short else last
    if has_next:  # The rows from a title on belong to the next table.
        titled = (index for index, row in enumerate(table.below) if _titles(table, [row]))
        table.below = table.below[: next(titled, 0)]


def _end_of_data(place: Place, rows: list[Row]) -> int:
    """The index of the first title or labelled line that has no data after it."""
    sheet, end = place.table.sheet, len(rows)
    own = [label for table in place.heading.tables for label in table.rows.values()]
    for index in reversed(range(len(rows))):
        row, first = rows[index], rows[index].first_text
        if _is_data(sheet, row):
            break
        # A row such as 控制范围 right under the data still belongs to the table.
        is_adjacent = row.number == rows[index - 1].number + 1
        is_own = is_adjacent and any(matches(label, first) for label in own)
        is_line = Shape(row).is_line or is_label(sheet, first) or split_labels(first)[1]
        if is_line and not is_own:
            end = index
    return end


def _sections(place: Place) -> list[Place]:
    """Under one header, a line such as 二、平行样 or 样品编号：S2 starts another table."""
    whole = place.table
    if any(table.export for table in place.heading.tables):
        return [place]
    starts = [row for row in whole.body if _starts_section(row, place.heading)]
    if not starts:
        return [place]
    sections = [replace(place, table=replace(whole, last=starts[0].number - 1))]
    for row, end in zip(starts, [*(row.number - 1 for row in starts[1:]), whole.last], strict=True):
        titles, above = _titles(whole, [row]), whole.above
        if not any(NUMBERED.match(title) or qc_kind_in(title) for title in titles):
            # The line only subdivides the section before, as a heading over its surrogates does.
            above = sections[-1].table.above[-_MOST_INHERITED:]
            titles += [title for title in sections[-1].titles if not _names_analytes(title)]
        table = replace(whole, first=row.number + 1, last=end, above=[*above, row], is_section=True)
        sections.append(replace(place, table=table, titles=titles))
    return [section for section in sections if section.table.body] or [place]


def _names_analytes(title: str) -> bool:
    return kind_in(title) == "surrogate" or bool(is_other_group(title))


def _starts_section(row: Row, heading: Heading) -> bool:
    if len(row.cells) > 1 or row.first_text == heading.anchor.text:
        return False
    lead, pairs = split_labels(row.first_text)
    if any(field_of(label) == "run" and value for label, value in pairs):
        return True
    if not lead or look(lead) != Look.TEXT or is_remark(lead) or len(lead) > _LONGEST_TITLE:
        return False
    if NUMBERED.match(lead):
        return True
    if field_of(heading.anchor.text) == "run":  # A lone cell may be a run's name.
        return False
    is_kind = bool(kind_in(lead)) and not parse(lead).ids
    return is_kind or is_other_group(lead) is not None
