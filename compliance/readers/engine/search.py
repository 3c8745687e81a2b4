"""Finding a map's tables on a sheet, wherever they have moved to."""

from collections.abc import Sequence
from pathlib import PurePath

from compliance.readers.engine.binding import find_columns, is_field
from compliance.readers.engine.heading import Heading, heading_around
from compliance.readers.engine.places import Place
from compliance.readers.grid import HEAD_ROWS, Grid, Row
from compliance.readers.maps.model import Table
from compliance.readers.maps.patterns import matches
from compliance.readers.sheet import Cell, Sheet
from compliance.readers.titles import is_label


def is_for(table: Table, grid: Grid) -> bool:
    """A file that has no sheets is any sheet."""
    names = [name for name in (grid.sheet, *grid.names[:1]) if name]
    if table.sheet and grid.sheet and not any(matches(table.sheet, name) for name in names):
        return False
    file = PurePath(grid.file)
    return not table.file or any(matches(table.file, name) for name in (file.name, file.stem))


def sought(table: Table) -> list[str]:
    """The labels that the table's header must have."""
    needs = table.columns if table.needs is None else table.needs
    labels = [label for name in table.columns if name in needs for label in table.columns[name]]
    labels += [
        h for h in (*table.keep, *table.drop) if h not in table.columns and not is_field(table, h)
    ]
    return [*labels, *([table.non_detect.column] if table.non_detect else [])]


def map_headings(sheet: Sheet, tables: Sequence[Table], recognised: list[Heading]) -> list[Heading]:
    """Each header that has most of a table's labels, with the tables that it may belong to."""
    found: dict[Cell, list[tuple[tuple[bool, int, bool], Heading, Table]]] = {}
    usual = {(heading.anchor, heading.first, heading.last) for heading in recognised}
    for table in tables:
        labels = sought(table)
        for heading in candidates(sheet, table, recognised):
            # Headers that we know anyway are no sign of the map's layout.
            present = [label for label in labels if find_columns(label, heading.stacks)]
            own = [label for label in labels if not is_label(label)] or labels
            is_whole = len(present) == len(labels)
            is_strict = table.needs is None and not table.is_saved
            if is_whole or (is_strict and 2 * len({*own} & {*present}) > len({*own})):
                is_usual = (heading.anchor, heading.first, heading.last) in usual
                rank = is_whole, len(present), is_usual
                found.setdefault(heading.anchor, []).append((rank, heading, table))
    headings = []
    for entries in found.values():
        best = max(entries, key=lambda entry: (entry[0][0], entry[0][2], entry[0][1]))[1]
        best.tables = [table for _, heading, table in entries if heading.rows == best.rows]
        headings.append(best)
    return headings


def candidates(sheet: Sheet, table: Table, recognised: list[Heading]) -> list[Heading]:
    if table.header is None and table.is_saved:
        return [Heading(sheet, each.anchor, each.rows) for each in recognised]
    if table.header_row is not None:
        rows = sheet.between(table.header_row, table.header_row)
    elif table.header is None:
        rows = [max(sheet.rows[:HEAD_ROWS], key=lambda row: _likeness(row, sought(table)))]
    else:
        rows = sheet.rows
    headings: list[Heading] = []
    for row in rows:
        cells = [Cell(text, row.number, column) for column, text in row.cells.items()]
        anchors = _anchors(table.header, cells) if table.header else cells[:1]
        if anchors and not (headings and row.number <= headings[-1].last):
            headings += [heading_around(sheet, cell, table.above, table.below) for cell in anchors]
    return headings


def _anchors(pattern: str, cells: list[Cell]) -> list[Cell]:
    stacks = {cell.column or 0: [cell] for cell in cells if not cell.text[0].isdigit()}
    return [stacks[column][0] for column in find_columns(pattern, stacks) if column in stacks]


def _likeness(row: Row, labels: list[str]) -> tuple[int, int, int]:
    texts = [text for text in row.cells.values() if not text[0].isdigit()]
    named = sum(any(matches(label, text) for text in texts) for label in labels)
    return named, sum(map(is_label, texts)), len(row.cells)


def title_rank(table: Table, place: Place) -> int | None:
    """How near the table's title stands, or None if it is not there."""
    if table.title is None:
        return len(place.titles) + 1
    lines = [*place.titles, *(text for row in place.before for text in row.cells.values())]
    near = (index for index, text in enumerate(lines) if matches(table.title, text))
    return next((min(index, len(place.titles)) for index in near), None)
