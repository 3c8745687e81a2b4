"""Mending a table's rows at each page break."""

from bisect import bisect, bisect_left

from compliance.readers.formats.document import Cell, Rows
from compliance.readers.formats.pages.canvas import NEAR, is_compound, is_value
from compliance.readers.formats.pages.wrapping import continued

_TALLEST_HEADER = 12


def without_seams(rows: Rows, tops: list[float], seams: list[float]) -> Rows:
    """Drops the header that each page repeats, and joins the cells that a page break cut.

    `tops` has the top of each row. An empty row is put before a page with a header of its own.
    """
    first, last = bisect(seams, tops[0] + NEAR), bisect(seams, tops[-1] + NEAR)
    if first == last:
        return rows
    starts = {bisect_left(tops, seam - NEAR) for seam in seams[first:last]}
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
        if number == skipped and kept and _is_remainder(row, reaching, len(kept)):
            for cell in row:
                if cell.column in reaching:
                    _complete(reaching[cell.column][1], cell)
                else:
                    kept[-1].append(cell)
            kept[-1].sort(key=lambda cell: cell.column)
            skipped += 1
            continue
        for cell in row:
            top, above = reaching.get(cell.column, (0, None))
            is_cut = number == skipped and above and max(above.height, cell.height) > 1
            if (
                is_cut
                and above
                and top + above.height == len(kept)
                and not (above.text and cell.text)
            ):
                _complete(above, cell)
                above.height += 1
                cell.text = ""
            else:
                reaching[cell.column] = len(kept), cell
        kept.append(row)
    return kept


def _complete(above: Cell, rest: Cell) -> None:
    if not above.text and rest.text:
        above.place, above.region = rest.place, rest.region
    is_cut = above.text and rest.text
    above.text = continued(above.text, rest.text) if is_cut else above.text + rest.text
    above.old, above.doubt = above.old + rest.old, above.doubt or rest.doubt
    above.height += rest.height - 1


def _is_remainder(row: list[Cell], reaching: dict[int, tuple[int, Cell]], count: int) -> bool:
    """Whether a page's first row is only the rest of a row that the page break cut."""
    last = {n: cell for n, (top, cell) in reaching.items() if top + cell.height == count}
    filled = {cell.column: cell for cell in row if cell.text}
    pairs = [(last[n], cell) for n, cell in filled.items() if n in last and last[n].text]
    if not filled or any(is_value(above.text) and not above.is_full for above, _ in pairs):
        return False
    # Two rows with the same cells filled are two rows, however full those cells are.
    own = {n for n, cell in last.items() if cell.text and cell.height == 1}
    if own <= filled.keys() and len(pairs) == len(filled):
        return False
    if any(is_compound(above.text + cell.text) for above, cell in pairs):
        return True
    return bool(last) and all(
        above.is_full and not (is_compound(above.text) and is_compound(cell.text))
        for above, cell in pairs
    )


def _repeated(header: Rows, page: Rows) -> int | None:
    """How many of a page's first rows repeat the header. None if it has a header of its own."""
    for count, (old, new) in enumerate(zip(header, page, strict=False)):
        before, now = ([cell.text for cell in row if cell.text] for row in (old, new))
        if before == now:
            continue
        if not count and len(new) == 1 and new[0].width > 1:
            return None  # The row is the title of another table.
        repeated = (cell.text for row in header[: count or 1] for cell in row)
        if any(map(is_compound, now)) and not any(map(is_compound, repeated)):
            return count
        # A header for other samples starts with the same label, or differs only in a lower row.
        starts_alike = before[:1] == now[:1] and old[0].height == 1
        is_tier = count and len(before) == len(now) > 1 and not any(map(is_value, before + now))
        return None if starts_alike or is_tier else count
    return min(len(header), len(page))
