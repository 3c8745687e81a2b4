"""Each cell's place as a person would look for it: by its row's label and its column's header."""

from functools import lru_cache
from itertools import groupby

from compliance.readers.formats.document import Cell, Rows
from compliance.readers.formats.pages.canvas import is_compound, is_value
from compliance.readers.grid import excerpt

_LONGEST, _TALLEST_HEADER = 30, 6
_NO_QUOTES = str.maketrans("“”", '""')


def label_places(rows: Rows) -> None:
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
