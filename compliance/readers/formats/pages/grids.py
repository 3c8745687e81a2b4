"""A document's pages as grids, with each cell's place as a person would look for it."""

from bisect import bisect
from collections import Counter
from collections.abc import Callable
from functools import lru_cache
from itertools import groupby, pairwise

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.formats.document import Cell, Rows, Section, section_grids
from compliance.readers.formats.pages.canvas import (
    Canvas,
    Line,
    canvas_of,
    is_compound,
    is_value,
    lines_of,
)
from compliance.readers.formats.pages.continued_tables import joined
from compliance.readers.formats.pages.model import Page
from compliance.readers.formats.pages.page_breaks import without_seams
from compliance.readers.formats.pages.ruled import Box, Table, ruled_tables
from compliance.readers.formats.pages.unruled import unruled_tables
from compliance.readers.formats.pages.wrapping import cell_text, spare_room
from compliance.readers.formats.text_styles import ask_about_struck_labels
from compliance.readers.grid import Doubt, Grid, excerpt
from compliance.readers.limits import Unreadable

_LONGEST, _TALLEST_HEADER = 30, 6
_NO_QUOTES = str.maketrans("“”", '""')


def page_sections(pages: list[Page]) -> list[Section]:
    """A section for each page, or for each run of pages over which a table continues."""
    return _sections_of(joined([canvas for canvas in map(canvas_of, pages) if canvas.words]))


def page_grids(
    pages: list[Page], revise: Callable[[list[Section]], object] | None = None
) -> list[Grid]:
    """`revise` may change the cells before they become grids."""
    sections = page_sections(pages)
    if revise:
        revise(sections)
    grids = section_grids(sections)
    for grid in grids:
        ask_about_struck_labels(grid)
    if any(page.is_picture for page in pages) and not any(len(g.columns) > 1 for g in grids):
        raise Unreadable("formats.scanned")
    for page in pages if grids else ():
        keys = ["formats.scanned_page"] * page.is_picture + ["formats.picture"] * len(page.pictures)
        unread = [*map(Message, keys), *page.unread]
        grids[0].unread += [Remark(message, sheet=f"page {page.number}") for message in unread]
        grids[0].ornaments += page.ornaments
    return grids


def _tables_of(canvas: Canvas) -> list[Table]:
    """The canvas's tables from the top. A line outside any table counts as a table of one row."""
    tables, loose = ruled_tables(canvas)
    tops = sorted(table.tops[0] for table in tables)
    for _, lines in groupby(lines_of(loose), lambda line: bisect(tops, line[0].y)):
        tables += unruled_tables(list(lines), canvas.across)
    return sorted(tables, key=lambda table: table.tops[0])


def _sections_of(canvases: list[Canvas]) -> list[Section]:
    found = [_tables_of(canvas) for canvas in canvases]
    places = _Places([table for tables in found for table in tables])
    sections = [Section() for _ in canvases]
    for section, canvas, tables in zip(sections, canvases, found, strict=True):
        for table in tables:
            rows = without_seams(places.rows(table), table.tops, canvas.seams)
            if _is_table(table):
                _label_places(rows)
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
    """Numbers rows within each table of a page, and all the page's other lines together."""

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
    """Whether doubtful words may be a figure, which is left out so that no rule judges it."""
    text = "".join(word.text for word in words)
    # One misread letter does not make 12O.5 a name, but S1 is one.
    is_garbled = text.isascii() and text[:1].isdigit() and sum(map(str.isalpha, text)) == 1
    has_letters = any(map(str.isalpha, text))
    return is_garbled or not has_letters or any(is_value(word.text) for word in words)


def _overprint(lines: list[Line]) -> Doubt | None:
    """A doubt if one figure was typed over another with nothing to hide the first."""
    for first, second in pairwise(word for line in lines for word in line):
        if first.area.overlap(second.area) > 0.5 and is_value(first.text) and is_value(second.text):
            later, earlier = sorted((first, second), key=lambda word: -word.order)
            return Doubt.between(Message("formats.overprinted"), later.text, earlier.text)
    return None


def _label_places(rows: Rows) -> None:
    """Turns `row 5` into `row 5 “苯”, column 3 “TR-02”`. An empty row starts another table."""
    for is_table, table in groupby(rows, bool):
        if is_table:
            _label(list(table))


def _label(rows: Rows) -> None:
    body = next((n for n, row in enumerate(rows) if any(is_value(c.text) for c in row)), 1)
    header = [row for row in rows[:body] if len(row) > 1][:_TALLEST_HEADER]
    starts = sorted({cell.column for row in rows for cell in row})
    numbers = {column: f", column {number}" for number, column in enumerate(starts, 1)}
    headed = {column: numbers[column] + _heading(header, column) for column in starts}
    spanning: list[tuple[int, Cell]] = []
    for number, row in enumerate(rows):
        spanning = [(end, cell) for end, cell in spanning if end > number]
        label = _row_label([cell for _, cell in spanning] + row) if number >= body else ""
        spanning += [(number + cell.height, cell) for cell in row if cell.height > 1]
        columns = headed if number >= body else numbers
        for cell in row:
            cell.place = cell.place[0], cell.place[1] + label + columns[cell.column]


def _heading(header: Rows, column: int) -> str:
    """The two narrowest headings over the column, since those tell it from its neighbours."""
    over = [c for row in header for c in row if c.text and 0 <= column - c.column < c.width]
    narrowest = sorted(over, key=lambda cell: cell.width)[:2]
    return _quoted(" ".join(cell.text for cell in over if cell in narrowest))


def _row_label(row: list[Cell]) -> str:
    """The row's first text, and its compound if that comes later."""
    texts = [cell.text for cell in row if cell.text and not is_value(cell.text)]
    compound = next(filter(is_compound, texts), "")
    return _quoted(" ".join(dict.fromkeys([*texts[:1], compound])))


@lru_cache(maxsize=1024)
def _quoted(text: str) -> str:
    return f" “{excerpt(text, _LONGEST).translate(_NO_QUOTES)}”" if text.strip() else ""
