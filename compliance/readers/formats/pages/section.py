"""A canvas as rows of cells, each with the page, table and row at which a reader finds it."""

from bisect import bisect
from collections import Counter
from itertools import groupby, pairwise

from compliance.common.i18n import Message
from compliance.readers.formats.document import Cell, Rows, Section
from compliance.readers.formats.pages.canvas import Canvas, Line, is_value, lines_of
from compliance.readers.formats.pages.labels import label_places
from compliance.readers.formats.pages.ruled import Box, Table, ruled_tables
from compliance.readers.formats.pages.seams import without_seams
from compliance.readers.formats.pages.unruled import unruled_tables
from compliance.readers.formats.pages.wrapping import cell_text, spare_room
from compliance.readers.grid import Doubt


def tables_of(canvas: Canvas) -> list[Table]:
    """From the top. A line of text outside any table is one of a single row."""
    tables, loose = ruled_tables(canvas)
    tops = sorted(table.tops[0] for table in tables)
    for _, lines in groupby(lines_of(loose), lambda line: bisect(tops, line[0].y)):
        tables += unruled_tables(list(lines), canvas.across)
    return sorted(tables, key=lambda table: table.tops[0])


def sections_of(canvases: list[Canvas]) -> list[Section]:
    found = [tables_of(canvas) for canvas in canvases]
    places = _Places([table for tables in found for table in tables])
    sections = [Section() for _ in canvases]
    for section, canvas, tables in zip(sections, canvases, found, strict=True):
        for table in tables:
            rows = without_seams(places.rows(table), table.tops, canvas.seams)
            if _is_table(table):
                label_places(rows)
            elif len(rows[0]) > 1:
                for number, cell in enumerate(rows[0], 1):
                    cell.place = cell.place[0], f"{cell.place[1]}, column {number}"
            if len(rows) > 1:
                section.add_table(rows)
            else:
                section.rows += rows
    return sections


def _is_table(table: Table) -> bool:
    return table.is_ruled or len(table.tops) > 1


class _Places:
    """On each page, rows are counted within a table, and all other lines together."""

    def __init__(self, tables: list[Table]) -> None:
        self._totals = Counter(page for t in filter(_is_table, tables) for page in _pages(t.boxes))
        self._tables: Counter[int] = Counter()
        self._lines: Counter[int] = Counter()

    def rows(self, table: Table) -> Rows:
        by_row: list[list[Box]] = [[] for _ in table.tops]
        for box in table.boxes:
            by_row[box.row].append(box)
        is_table = _is_table(table)
        self._tables.update(_pages(table.boxes) if is_table else ())
        counts: Counter[int] = Counter() if is_table else self._lines
        rows = []
        for boxes in by_row:
            pages = _pages([box for box in boxes if box.height == 1]) or _pages(boxes)
            places = {}
            for page in pages:
                counts[page] += 1
                places[page] = self._place(page, counts[page], is_table)
            usual = places[min(pages)] if pages else (None, "")
            rows.append(
                [_cell(b, places.get(b.words[0].page, usual) if b.words else usual) for b in boxes]
            )
        return rows

    def _place(self, page: int, number: int, is_table: bool) -> tuple[str | None, str]:
        if not is_table:
            return f"page {page}", f"line {number}"
        which = f", table {self._tables[page]}" if self._totals[page] > 1 else ""
        return f"page {page}{which}", f"row {number}"


def _pages(boxes: list[Box]) -> set[int]:
    return {word.page for box in boxes for word in box.words}


def _cell(box: Box, place: tuple[str | None, str]) -> Cell:
    cell = Cell(box.column + 1, "", place, box.width, box.height)
    if not box.words:
        return cell
    first, shown = box.words[0], [word for word in box.words if not word.is_struck]
    if len(box.words) == 1 and shown:
        lines, cell.text, cell.old, cell.region = [shown], first.text, first.was, first.region
        cell.doubt = first.doubt
    else:
        lines = lines_of(shown)
        if box.height > 1 and len(_pages([box])) > 1:  # Each page may show a tall cell's text.
            lines = list({tuple(word.text for word in line): line for line in lines}.values())
        cell.text = cell_text(lines, box.room)
        olds = (word.text if word.is_struck else word.was for word in box.words)
        cell.old = " ".join(filter(None, olds))
        cell.doubt = next((word.doubt for word in shown if word.doubt), None) or _overprint(lines)
        regions = [word.region for word in box.words if word.region]
        cell.region = regions[0].with_others(regions) if regions else None
    cell.is_full = bool(lines) and spare_room(box.room, lines[-1]) < 2 * lines[-1][0].size
    cell.is_full &= box.room > 0
    if cell.doubt and _may_be_figure(shown):
        cell.text = ""
    return cell


def _may_be_figure(words: Line) -> bool:
    """A doubtful figure is left out, so that no rule judges it. A name stays to label its row."""
    text = "".join(word.text for word in words)
    # One misread letter does not make 12O.5 a name, but S1 is one.
    is_garbled = text.isascii() and text[:1].isdigit() and sum(map(str.isalpha, text)) == 1
    has_letters = any(map(str.isalpha, text))
    return is_garbled or not has_letters or any(is_value(word.text) for word in words)


def _overprint(lines: list[Line]) -> Doubt | None:
    """A figure that was typed over another with nothing to hide the first."""
    for first, second in pairwise(word for line in lines for word in line):
        if first.area.overlap(second.area) > 0.5 and is_value(first.text) and is_value(second.text):
            later, earlier = sorted((first, second), key=lambda word: -word.order)
            return Doubt.between(Message("formats.overprinted"), later.text, earlier.text)
    return None
