"""Finding the headers of a map's tables on a sheet, wherever they have moved to."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from pathlib import PurePath

from compliance.readers.grid import HEAD_ROWS, Grid, Row, column_number
from compliance.readers.layout.cells import Cell
from compliance.readers.layout.context import is_label
from compliance.readers.layout.geometry import Table
from compliance.readers.layout.headers import spanning
from compliance.readers.layout.labels import field_of, kind_in, qc_kind_in
from compliance.readers.layout.sheet import Sheet
from compliance.readers.maps.model import Table as MapTable
from compliance.readers.maps.patterns import match_stack, matches

Stacks = dict[int, list[Cell]]
"""The labels over each column, from the top."""


@dataclass(eq=False)
class Heading:
    sheet: Sheet
    anchor: Cell
    """The cell by which the table was found."""
    rows: list[Row]
    tables: list[MapTable] = field(default_factory=list)
    """The map's tables that may stand here. If there are none, the heading only ends a table."""
    fallback: "Heading | None" = None
    """The same cell in a header of another height, to try if none of `tables` fits."""

    @property
    def column(self) -> int:
        return self.anchor.column or 1

    def overlaps(self, rows: list[Row]) -> bool:
        return self.rows[0].number <= rows[-1].number and rows[0].number <= self.rows[-1].number

    @cached_property
    def stacks(self) -> Stacks:
        stacks: Stacks = {}
        for row in spanning(self.sheet, self.rows):
            for column, text in row.cells.items():
                stack = stacks.setdefault(column, [])
                if all(known.text != text for known in stack):
                    stack.append(Cell(text, row.number, column))
        stacks = dict(sorted(stacks.items()))
        if any(table.is_saved and table.has_across("qc_type") for table in self.tables):
            return _split_by_kind(stacks)
        return stacks


def _split_by_kind(stacks: Stacks) -> Stacks:
    """Splits 空白加标回收率 into 空白加标 over 回收率, where the header has several kinds of QC."""
    labels = {column: stack[0] for column, stack in stacks.items() if len(stack) == 1}
    meanings = {column: field_of(cell.text) for column, cell in labels.items()}
    percents = (labels[c].text for c, name in meanings.items() if name in ("recovery", "deviation"))
    if len(set(filter(None, map(qc_kind_in, percents)))) < 2:
        return stacks
    if [column for column, name in meanings.items() if name == "verdict"] == [max(labels)]:
        del labels[max(labels)]  # A lone 评价 at the end is the whole row's verdict.
    split, kind = dict(stacks), None
    for column, cell in labels.items():
        if parts := _kind_and_rest(cell.text):
            kind = parts[0]
            split[column] = [cell.saying(part) for part in parts]
        elif kind and meanings[column] in ("control", "verdict"):
            split[column] = [cell.saying(kind), cell]
        else:
            kind = None
    return split


def _kind_and_rest(label: str) -> tuple[str, str] | None:
    if not (kind := qc_kind_in(label)):
        return None
    for end in range(2, len(label)):
        start, rest = label[:end].strip(), label[end:].strip()
        is_whole_kind = kind_in(start) == kind and label[end] not in "样品"
        if is_whole_kind and field_of(rest) not in (None, "run"):
            return start, rest
    return None


def is_for(table: MapTable, grid: Grid) -> bool:
    """Whether the sheet's and file's names fit the table. A CSV file fits any sheet's name."""
    names = [name for name in (grid.sheet, *grid.names[:1]) if name]
    if table.sheet and grid.sheet and not any(matches(table.sheet, name) for name in names):
        return False
    file = PurePath(grid.file)
    return not table.file or any(matches(table.file, name) for name in (file.name, file.stem))


def find_columns(pattern: str, stacks: Stacks) -> list[int]:
    """The columns whose labels fit the pattern best."""
    if letters := re.fullmatch(r"@([A-Z]{1,3})", pattern):
        return [column_number(letters[1])]
    counted = re.fullmatch(r"(.+) @([1-9]\d{0,3}|last)", pattern, re.S)
    if counted and all(stack[-1].text != pattern for stack in stacks.values()):
        start = -1 if counted[2] == "last" else int(counted[2]) - 1
        return find_columns(counted[1], stacks)[start:][:1]
    fitting = ((c, match_stack(pattern, stack, lambda *_: True)) for c, stack in stacks.items())
    ranks = {column: match.rank for column, match in fitting if match}
    best = min(ranks.values(), default=None)
    return [column for column, rank in ranks.items() if rank == best]


def _sought(table: MapTable) -> list[str]:
    """The labels that the table's header must have."""
    labels = [label for name in table.needed_columns for label in table.columns[name]]
    return labels + [name for name in table.filter_headers.values() if name not in table.columns]


def headings_of(sheet: Sheet, tables: Sequence[MapTable], cut: list[Table]) -> list[Heading]:
    """Each header that has most of a table's labels. `cut` are the tables that geometry found."""
    spans = {(each.head[0].number, each.head[-1].number) for each in cut if each.head}
    last_rows = {last for _, last in spans}
    by_anchor: dict[Cell, dict[tuple[int, int], Heading]] = {}
    ranks: dict[Heading, tuple[int, ...]] = {}
    for table in tables:
        labels = _sought(table)
        for found in candidates(sheet, table, cut):
            present = [label for label in labels if find_columns(label, found.stacks)]
            if present != labels and not _is_near_miss(sheet, table, labels, present):
                continue
            span = found.rows[0].number, found.rows[-1].number
            blank = Heading(sheet, found.anchor, found.rows)
            heading = by_anchor.setdefault(found.anchor, {}).setdefault(span, blank)
            heading.tables.append(table)
            rank = present == labels, span in spans, span[1] in last_rows, len(present)
            ranks[heading] = max(rank, ranks.get(heading, ()))
    headings = []
    for rivals in by_anchor.values():
        ranked = sorted(rivals.values(), key=ranks.__getitem__, reverse=True)
        for better, worse in pairwise(ranked):
            better.fallback = worse
        headings.append(ranked[0])
    return headings


def _is_near_miss(sheet: Sheet, table: MapTable, labels: list[str], present: list[str]) -> bool:
    """Whether enough labels are present to report the missing ones as mistakes in the map."""
    if table.needs is not None or table.is_saved:
        return False
    # Common headers appear in any layout, so only unusual ones count as evidence.
    telling = {label for label in labels if not is_label(sheet, label)} or set(labels)
    return 2 * len(telling.intersection(present)) > len(telling)


def candidates(sheet: Sheet, table: MapTable, cut: list[Table]) -> list[Heading]:
    """Where the table's header may be, whatever other labels stand there."""
    headings: list[Heading] = []
    for row in _header_rows(sheet, table, cut):
        if headings and row.number <= headings[-1].rows[-1].number:
            continue
        cells = {column: Cell(text, row.number, column) for column, text in row.cells.items()}
        words = {column: [cell] for column, cell in cells.items() if not cell.text[0].isdigit()}
        columns = find_columns(table.header, words) if table.header else [min(cells)]
        index = sheet.index(row.number)
        rows = sheet.rows[max(index - table.above, 0) : index + table.below + 1]
        headings += [Heading(sheet, cells[c], rows, [table]) for c in columns if c in cells]
    return headings


def _header_rows(sheet: Sheet, table: MapTable, cut: list[Table]) -> list[Row]:
    if table.header is None and table.is_saved:
        heads = {each.head[-1].number: each.head for each in cut if each.head}
        return [head[-min(table.below + 1, len(head))] for head in heads.values()]
    if table.header_row is not None:
        return sheet.between(table.header_row, table.header_row)
    if table.header is not None:
        return sheet.rows
    labels = _sought(table)

    def likeness(row: Row) -> tuple[int, int, int]:
        texts = [text for text in row.cells.values() if not text[0].isdigit()]
        named = sum(any(matches(label, text) for text in texts) for label in labels)
        return named, sum(is_label(sheet, text) for text in texts), len(row.cells)

    return [max(sheet.rows[:HEAD_ROWS], key=likeness)]
