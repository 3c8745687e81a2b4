"""A canvas as rows of cells, each with the page and the row at which a reader finds it."""

import re
from bisect import bisect, bisect_left
from collections import Counter
from itertools import groupby, pairwise

from compliance.readers.formats.document import Cell, Rows, Section
from compliance.readers.formats.pages.canvas import NEAR, Canvas, lines_of
from compliance.readers.formats.pages.model import Word
from compliance.readers.formats.pages.ruled import Box, Table, ruled_tables
from compliance.readers.formats.pages.unruled import unruled_tables

_FIRST_WORD = re.compile(r"[!-,.-~µμ]+-?|.")
_TALLEST_HEADER = 12


def section_of(canvas: Canvas) -> Section:
    ruled, loose = ruled_tables(canvas)
    tops = [table.tops[0] for table in ruled]
    tables = [table for table in ruled if any(box.words for box in table.boxes)]
    for _, lines in groupby(lines_of(loose), lambda line: bisect(tops, line[0].y)):
        tables += unruled_tables(list(lines))
    tables.sort(key=lambda table: table.tops[0])
    section, places = Section(), _Places(tables)
    for table in tables:
        rows = _without_seams(places.rows(table), table, canvas.seams)
        if len(rows) > 1:
            section.add_table(rows)
        else:
            section.rows += rows
    return section


class _Places:
    """On each page, rows are counted within a ruled table, and all other lines together."""

    def __init__(self, tables: list[Table]) -> None:
        self._totals = Counter(page for t in tables if t.is_ruled for page in _pages(t.boxes))
        self._tables: Counter[int] = Counter()
        self._lines: Counter[int] = Counter()

    def rows(self, table: Table) -> Rows:
        by_row: list[list[Box]] = [[] for _ in table.tops]
        for box in table.boxes:
            by_row[box.row].append(box)
        self._tables.update(_pages(table.boxes) if table.is_ruled else ())
        counts: Counter[int] = Counter() if table.is_ruled else self._lines
        rows = []
        for boxes in by_row:
            pages = _pages([box for box in boxes if box.height == 1]) or _pages(boxes)
            counts.update(pages)
            cells = []
            for box in boxes:
                page = min(_pages([box]) & pages or pages, default=0)
                place = self._place(page, counts[page], table.is_ruled)
                size = box.width, box.height
                cells.append(Cell(box.column + 1, _text(box), place, *size, _is_full(box)))
            rows.append(cells)
        return rows

    def _place(self, page: int, number: int, is_ruled: bool) -> tuple[str, str]:
        if not is_ruled:
            return f"page {page}", f"line {number}"
        which = f", table {self._tables[page]}" if self._totals[page] > 1 else ""
        return f"page {page}{which}", f"row {number}"


def _pages(boxes: list[Box]) -> set[int]:
    return {word.page for box in boxes for word in box.words}


def _spare(box: Box, line: list[Word]) -> float:
    return box.room - (line[-1].right - line[0].left)


def _is_full(box: Box) -> bool:
    return any(_spare(box, line) < 2 * line[0].size for line in lines_of(box.words)[-1:])


def _text(box: Box) -> str:
    """A line that ended for want of room is joined to the next again."""
    lines = lines_of(box.words)
    texts = [
        line[0].text
        + "".join(" " * (1 + (b.left - a.right > a.size)) + b.text for a, b in pairwise(line))
        for line in lines
    ]
    if box.height > 1 and len(_pages([box])) > 1:  # Each page may show a tall cell's text.
        texts = list(dict.fromkeys(texts))
    text = texts[0] if texts else ""
    for line, after, rest in zip(lines, lines[1:], texts[1:], strict=False):
        spare = _spare(box, line)
        letter = (after[0].right - after[0].left) / len(after[0].text)
        first = _FIRST_WORD.match(rest)
        if first and spare > letter * len(first[0]) + NEAR:
            text += "\n"
        elif re.match(r"\d\d?:\d\d", rest) or (
            spare > line[0].size and re.fullmatch(r"[A-Za-z\d.)]{2}", text[-1] + rest[0])
        ):
            text += " "
        text += rest
    return text


def _without_seams(rows: Rows, table: Table, seams: list[float]) -> Rows:
    """One table again: without the header that each page repeats, and its tall cells whole."""
    first, last = bisect(seams, table.tops[0] + NEAR), bisect(seams, table.tops[-1] + NEAR)
    starts = {bisect_left(table.tops, seam - NEAR) for seam in seams[first:last]}
    kept: Rows = []
    reaching: dict[int, tuple[int, Cell]] = {}
    header = skipped = 0
    for number, row in enumerate(rows):
        if number in starts:
            page = rows[number : number + _TALLEST_HEADER]
            repeated = _repeated(rows[header : min(number, header + _TALLEST_HEADER)], page)
            if repeated is None:
                header, reaching = number, {}
                kept += [[]] * all(cell.height == 1 for cell in kept[-1])
            skipped = number + (repeated or 0)
        if number < skipped:
            continue
        if number == skipped and kept and _is_remainder(row, reaching):
            for cell in row:
                reaching[cell.column][1].text += cell.text
                reaching[cell.column][1].height += cell.height - 1
            skipped += 1
            continue
        for cell in row:
            top, above = reaching.get(cell.column, (0, None))
            is_cut = number == skipped and above and max(above.height, cell.height) > 1
            if is_cut and above and not cell.text and top + above.height == len(kept):
                above.height += cell.height
            else:
                reaching[cell.column] = len(kept), cell
        kept.append(row)
    return kept


def _is_remainder(row: list[Cell], reaching: dict[int, tuple[int, Cell]]) -> bool:
    """Whether a page's first row is only the last lines of a row that the page break cut."""
    pairs = [(reaching[cell.column][1], cell) for cell in row if cell.column in reaching]
    return (
        len(pairs) == len(row)
        and all(above.is_full for above, cell in pairs if cell.text)
        and any(above.text and above.height == 1 and not cell.text for above, cell in pairs)
    )


def _repeated(header: Rows, page: Rows) -> int | None:
    """How many of a page's first rows repeat the header. None if it has a header of its own."""
    count = 0
    for old, new in zip(header, page, strict=False):
        before, now = ([cell.text for cell in row if cell.text] for row in (old, new))
        if before != now:
            is_title = not count and len(new) == 1
            return None if is_title or (before[:1] == now[:1] and old[0].height == 1) else count
        count += 1
    return count
