"""Finding a map's tables on a sheet, wherever they have moved to, and where each one ends."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from pathlib import PurePath

from compliance.readers.grid import HEAD_ROWS, Grid, Row, column_number
from compliance.readers.layout.cells import Cell, Look, is_other_group, is_remark, look
from compliance.readers.layout.context import (
    NUMBERED,
    Pair,
    is_label,
    pairs_in,
    split_labels,
    titles_in,
)
from compliance.readers.layout.facets import field_of, kind_in, parse
from compliance.readers.layout.geometry import Shape, Table
from compliance.readers.layout.paths import spanning
from compliance.readers.layout.sheet import Sheet
from compliance.readers.maps.model import Table as MapTable
from compliance.readers.maps.patterns import match_stack, matches

Stacks = dict[int, list[Cell]]
_MOST_INHERITED = 20


@dataclass(eq=False)
class Heading:
    sheet: Sheet
    anchor: Cell
    """The cell by which the table was found."""
    rows: list[Row]
    tables: list[MapTable] = field(default_factory=list)
    """The map's tables that may stand here. With none, it only ends the table above."""

    @property
    def column(self) -> int:
        return self.anchor.column or 1

    def overlaps(self, rows: list[Row]) -> bool:
        return self.rows[0].number <= rows[-1].number and rows[0].number <= self.rows[-1].number

    @cached_property
    def stacks(self) -> Stacks:
        """The labels over each column, from the top."""
        stacks: Stacks = {}
        for row in spanning(self.sheet, self.rows):
            for column, text in row.cells.items():
                stack = stacks.setdefault(column, [])
                if all(known.text != text for known in stack):
                    stack.append(Cell(text, row.number, column))
        stacks = dict(sorted(stacks.items()))
        return _by_kind(stacks) if all(table.is_saved for table in self.tables) else stacks


def _by_kind(stacks: Stacks) -> Stacks:
    """Beside 平行样相对偏差, a saved map names 空白加标回收率 as 空白加标 over 回收率."""
    labels = {column: stack[0] for column, stack in stacks.items() if len(stack) == 1}
    percents = (c.text for c in labels.values() if field_of(c.text) in ("recovery", "deviation"))
    if len({kind_in(text) for text in percents} - {None, "surrogate"}) < 2:
        return stacks
    split, group = dict(stacks), None
    verdicts = [c for c, cell in labels.items() if field_of(cell.text) == "verdict"]
    for column, cell in labels.items():
        if parted := _kind_and_rest(cell.text):
            group = cell.saying(parted[0])
            split[column] = [group, cell.saying(parted[1])]
        elif group and field_of(cell.text) in ("control", "verdict") and verdicts != [max(labels)] * (column == max(labels)) or group and field_of(cell.text) == "control":
            split[column] = [group._replace(column=column), cell]
        else:
            group = None
    return split


def _kind_and_rest(label: str) -> tuple[str, str] | None:
    kind = kind_in(label)
    ends = (end for end in range(2, len(label)) if kind_in(label[:end]) == kind and label[end] not in "样品")
    end = next((end for end in ends if field_of(label[end:].strip()) not in (None, "run")), None)
    return (label[:end].strip(), label[end:].strip()) if end and kind not in (None, "surrogate") else None


@dataclass(eq=False)
class Place:
    heading: Heading
    table: Table
    titles: list[str] = field(default_factory=list)
    """The nearest first."""
    top: list[Row] = field(default_factory=list)
    """The rows over the sheet's first table, which speak for all."""

    @cached_property
    def stacks(self) -> Stacks:
        stacks = self.heading.stacks.items()
        return {c: stack for c, stack in stacks if self.table.left <= c <= self.table.right}

    def pairs(self, with_below: bool, with_top: bool) -> Iterator[Pair]:
        """The labelled values around it, the nearest first."""
        table, sheet = self.table, self.table.sheet
        for row in (*reversed(table.above), *table.below * with_below, *self.top[::-1] * with_top):
            pairs = pairs_in(sheet, row)
            yield from sorted(pairs, key=lambda p: not table.left <= (p.label.column or 0) <= table.right)
        if table.above is self.top:
            for row in sheet.between(self.heading.rows[0].number, table.last)[:40]:
                beside = {c: text for c, text in row.cells.items() if c < self.heading.column}
                yield from pairs_in(sheet, Row(row.number, beside)) if beside else ()


def is_for(table: MapTable, grid: Grid) -> bool:
    """A file that has no sheets is any sheet."""
    names = [name for name in (grid.sheet, *grid.names[:1]) if name]
    if table.sheet and grid.sheet and not any(matches(table.sheet, name) for name in names):
        return False
    file = PurePath(grid.file)
    return not table.file or any(matches(table.file, name) for name in (file.name, file.stem))


def find_columns(pattern: str, stacks: Stacks) -> list[int]:
    """The columns that fit best."""
    if letters := re.fullmatch(r"@([A-Z]{1,3})", pattern):
        return [column_number(letters[1])]
    is_own_text = any(cell.text == pattern for stack in stacks.values() for cell in stack[-1:])
    if not is_own_text and (counted := re.fullmatch(r"(.+) @([1-9]\d{0,3}|last)", pattern, re.S)):
        start = -1 if counted[2] == "last" else int(counted[2]) - 1
        return find_columns(counted[1], stacks)[start:][:1]
    fitting = ((c, match_stack(pattern, stack, lambda *_: True)) for c, stack in stacks.items())
    found = {column: match.rank for column, match in fitting if match}
    best = min(found.values(), default=None)
    return [column for column, rank in found.items() if rank == best]


def is_field(table: MapTable, name: str) -> bool:
    """Whether a filter's `name` is a field that has no one column, and so not a header."""
    if name in (*table.across, *table.rows, *table.cells, *table.under, *table.taken_from):
        return True
    return any(f"{{{name}}}" in pattern for pattern in table.across.values())


def _sought(table: MapTable) -> list[str]:
    """The labels that the table's header must have."""
    needs = table.columns if table.needs is None else table.needs
    labels = [label for name in table.columns if name in needs for label in table.columns[name]]
    filters = (*table.keep, *table.drop)
    labels += [name for name in filters if name not in table.columns and not is_field(table, name)]
    return [*labels, *([table.non_detect.column] if table.non_detect else [])]


def headings_of(sheet: Sheet, tables: Sequence[MapTable], cut: list[Table]) -> list[Heading]:
    """Each header that has most of a table's labels. `cut` are the tables that geometry found."""
    found: dict[Cell, list[tuple[tuple[bool, int], Heading, MapTable]]] = {}
    for table in tables:
        labels = _sought(table)
        for heading in candidates(sheet, table, cut):
            # Headers that we know anyway are no sign of the map's layout.
            present = [label for label in labels if find_columns(label, heading.stacks)]
            own = [label for label in labels if not is_label(sheet, label)] or labels
            is_whole = len(present) == len(labels)
            is_strict = table.needs is None and not table.is_saved
            if is_whole or (is_strict and 2 * len({*own} & {*present}) > len({*own})):
                found.setdefault(heading.anchor, []).append(((is_whole, len(present)), heading, table))
    ends = {(each.head[0].number, each.head[-1].number) for each in cut if each.head}
    headings = []
    for entries in found.values():
        def rank(entry: tuple[tuple[bool, int], Heading, MapTable]) -> tuple[bool, bool, bool, int]:
            span = entry[1].rows[0].number, entry[1].rows[-1].number
            return entry[0][0], span in ends, any(span[1] == last for _, last in ends), entry[0][1]

        best = max(entries, key=rank)[1]
        best.tables = [table for _, heading, table in entries if heading.rows == best.rows]
        headings.append(best)
    return headings


def candidates(sheet: Sheet, table: MapTable, cut: list[Table]) -> list[Heading]:
    if table.header is None and table.is_saved:
        heads = {each.head[-1].number: each.head for each in cut if each.head}
        rows = [head[-min(table.below + 1, len(head))] for head in heads.values()]
    elif table.header_row is not None:
        rows = sheet.between(table.header_row, table.header_row)
    elif table.header is None:
        rows = [max(sheet.rows[:HEAD_ROWS], key=lambda row: _likeness(sheet, row, _sought(table)))]
    else:
        rows = sheet.rows
    headings: list[Heading] = []
    for row in rows:
        cells = {c: [Cell(text, row.number, c)] for c, text in row.cells.items()}
        words = {c: stack for c, stack in cells.items() if not stack[0].text[0].isdigit()}
        columns = find_columns(table.header, words) if table.header else [min(cells)]
        if columns and not (headings and row.number <= headings[-1].rows[-1].number):
            index = sheet.index(row.number)
            own = sheet.rows[max(index - table.above, 0) : index + table.below + 1]
            headings += [Heading(sheet, cells[c][0], own) for c in columns if c in cells]
    return headings


def _likeness(sheet: Sheet, row: Row, labels: list[str]) -> tuple[int, int, int]:
    texts = [text for text in row.cells.values() if not text[0].isdigit()]
    named = sum(any(matches(label, text) for text in texts) for label in labels)
    return named, sum(is_label(sheet, text) for text in texts), len(row.cells)


def title_rank(table: MapTable, place: Place) -> int | None:
    """How near the table's title stands, or None if it is not there."""
    if table.title is None:
        return len(place.titles) + 1
    lines = [*place.titles, *(text for row in place.table.above for text in row.cells.values())]
    near = (index for index, text in enumerate(lines) if matches(table.title, text))
    return next((min(index, len(place.titles)) for index in near), None)


def places_of(sheet: Sheet, headings: list[Heading]) -> list[Place]:
    """Divides the sheet among its headers."""
    end = sheet.rows[-1].number
    tiers: list[list[Place]] = []
    for heading in sorted(headings, key=lambda heading: heading.rows[0].number):
        if not tiers or not any(heading.overlaps(place.heading.rows) for place in tiers[-1]):
            tiers.append([])
        tiers[-1].append(Place(heading, Table(sheet, heading.rows, heading.rows[-1].number + 1, end)))
    open_places: list[Place] = []
    for tier in tiers:
        tier.sort(key=lambda place: place.heading.column)
        for one, other in pairwise(tier):
            other.table.left = _boundary(one.heading, other.heading)
            one.table.right = other.table.left - 1
        top = min(place.heading.rows[0].number for place in tier)
        ended = [place for place in open_places if not _goes_on_beside(place.table, tier, top)]
        for place in ended:
            _end(place, top - 1, has_next=True, is_alone=ended == open_places)
        for place in tier:
            _give_lines_above(place, ended, is_alone=ended == open_places)
            place.top = tiers[0][0].table.above
        open_places = [place for place in open_places if place not in ended] + tier
    for place in open_places:
        _end(place, end, has_next=False, is_alone=True)
    return [section for tier in tiers for place in tier for section in _sections(place)]


def _boundary(one: Heading, other: Heading) -> int:
    """The first column of the right one of two tables that stand side by side."""
    start, end = one.column, other.column
    if one.anchor.text == other.anchor.text:
        labels = {column: stack[-1].text for column, stack in one.stacks.items()}
        lead = 0  # The columns before the anchor, such as 序号, come again with it.
        while end - lead - 1 > start and labels.get(start - lead - 1, "") == labels.get(end - lead - 1):
            lead += 1
        return end - lead
    headed = one.stacks.keys() | other.stacks.keys()
    return max((column for column in range(start + 1, end) if column not in headed), default=end)


def _is_data(sheet: Sheet, row: Row) -> bool:
    shape, first = Shape(row), next(iter(row.cells.values()))
    if len(row.cells) == 1 or split_labels(first)[1]:
        return look(first) == Look.ID
    filled = len(shape.values) + sum(each == Look.DASH for each in shape.looks.values())
    if is_label(sheet, first):
        return filled > max(1, 0.6 * len(shape.looks))
    return bool(shape.analytes) or look(first) == Look.ID or 2 * filled > len(shape.looks) or "ND" in row.cells.values()


def _goes_on_beside(old: Table, tier: list[Place], top: int) -> bool:
    columns = [column for new in tier for column in (*new.stacks, new.heading.column)]
    if min(columns) <= old.right and old.left <= max(columns):
        return False
    return any(_is_data(old.sheet, row) for row in old.within(old.sheet.between(top, top + 1)))


def _titles(place: Place, rows: list[Row]) -> list[str]:
    """Where panels stand side by side, each may have its own."""
    own = [place.table.within([row]) if all(map(kind_in, row.cells.values())) else [] for row in rows]
    rows = [(each or [row])[0] for each, row in zip(own, rows, strict=True)]
    return [title.text for title in titles_in(place.table.sheet, rows)]


def _give_lines_above(place: Place, above: list[Place], is_alone: bool) -> None:
    table, heading = place.table, place.heading
    start = max((old.table.last + 1 for old in above), default=0)
    rows = table.sheet.between(start, heading.rows[0].number - 1)
    table.above = rows if is_alone else table.within(rows)
    place.titles = _titles(place, table.above)
    # A header that only comes again on a new page goes on with the same table.
    last = next((old for old in above if old.heading.anchor[::2] == heading.anchor[::2]), None)
    if last and last.heading.rows[-1].cells == heading.rows[-1].cells and not place.titles:
        place.titles = last.titles
        labels = (pair.label.text for row in rows for pair in pairs_in(table.sheet, row))
        if all(field_of(label) in (None, "ignore", "note") for label in labels):
            table.above = last.table.above[-_MOST_INHERITED:] + rows


def _end(place: Place, last: int, has_next: bool, is_alone: bool) -> None:
    """The rows at the end of a table that are no longer its data are left to the next one."""
    table, sheet = place.table, place.table.sheet
    rows = sheet.between(table.first, last)
    rows = rows if is_alone else table.within(rows)
    untils = [each.until for each in place.heading.tables if each.until]
    firsts = [next(iter(row.cells.values())) for row in rows]
    stop = next((i for i, text in enumerate(firsts) if any(matches(u, text) for u in untils)), len(rows))
    start = stop
    for index in reversed(range(stop)):
        if _is_data(sheet, rows[index]):
            break
        if Shape(rows[index]).is_line or is_label(sheet, firsts[index]) or split_labels(firsts[index])[1]:
            start = index
    labels = [pattern for each in place.heading.tables for pattern in each.rows.values()]
    while start < stop and any(matches(pattern, firsts[start]) for pattern in labels) and rows[start].number == rows[start - 1].number + 1:
        start += 1  # A row such as 控制范围 right under the data is the table's own.
    tail = rows[start:]
    table.last = tail[0].number - 1 if tail and (has_next or stop < len(rows)) else last
    titled = (index for index, row in enumerate(tail) if _titles(place, [row]))
    table.below = tail[: next(titled, 0)] if has_next else tail


def _sections(place: Place) -> list[Place]:
    """Under one header, a line such as 二、平行样 or 样品编号：S2 starts another table."""
    whole = place.table
    if any(table.export for table in place.heading.tables):
        return [place]
    starts = [row for row in whole.body if _starts_section(row, place)]
    if not starts:
        return [place]
    sections = [replace(place, table=replace(whole, last=starts[0].number - 1))]
    for row, end in zip(starts, [*(row.number - 1 for row in starts[1:]), whole.last], strict=True):
        own, latest = _titles(place, [row]), sections[-1]
        is_new = any(NUMBERED.match(t) or kind_in(t) not in (None, "surrogate") for t in own)
        kept = [t for t in latest.titles if not (is_new or kind_in(t) == "surrogate" or is_other_group(t))]
        above = [*(whole.above if is_new else latest.table.above[-_MOST_INHERITED:]), row]
        table = replace(whole, first=row.number + 1, last=end, above=above, is_section=True)
        sections.append(replace(place, table=table, titles=own + kept))
    return [section for section in sections if section.table.body] or [place]


def _starts_section(row: Row, place: Place) -> bool:
    if len(row.cells) > 1 or place.heading.anchor.text in row.cells.values():
        return False
    (text,) = row.cells.values()
    lead, pairs = split_labels(text)
    if any(field_of(label) == "run" and value for label, value in pairs):
        return True
    if not lead or look(lead) != Look.TEXT or is_remark(lead) or len(lead) > 40:
        return False
    if field_of(place.heading.anchor.text) == "run":  # A lone cell may be a run's name.
        return bool(NUMBERED.match(lead))
    return bool(NUMBERED.match(lead) or (kind_in(lead) and not parse(lead).ids)) or is_other_group(lead) is not None
