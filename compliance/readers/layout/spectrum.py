"""A tune spectrum pasted as two columns of numbers, with no header that we know, as a table."""

import re
from dataclasses import replace

import polars as pl

from compliance.readers.block import Reading
from compliance.readers.grid import NUMBER, Grid, Row, address, excerpt
from compliance.readers.vocabulary import listed

_LEAST_IONS = 5
_MOST_ROWS = 20_000


def _cells(row: Row) -> list[tuple[int, str]]:
    """The row's cells. A pair in one cell, such as `95 100`, is split in two."""
    cells = list(row.cells.items())
    line = ",".join(row.cells.values())  # Decimal commas may have been taken for separators.
    if len(cells) == 1 or re.search(r"\d\s+\d", line):
        separator = r"[,;，]?\s+|[;，]" if re.search(r"[\s;，]", line) else ","
        parts = re.split(separator, line)
        return [(cells[0][0], part) for part in parts]
    return cells


def _is_of_bfb(ions: list[str]) -> bool:
    numbers = (re.match(r"\d{1,4}([.,]\d+)?", text) for text in ions)
    masses = {round(float(number[0].replace(",", "."))) for number in numbers if number}
    has_main_ions = masses >= set(listed("tune_references")["main"])
    return has_main_ions and len(ions) >= _LEAST_IONS and min(masses) > 1


def headed_spectrum(grid: Grid, named_tune: bool, out: Reading) -> Grid | None:
    """Adds a header in row 0 to a spectrum. Unless named as a tune, it needs BFB's main ions."""
    if grid.cells.height > _MOST_ROWS or len(grid.columns) > 4:
        return None
    rows = [(row, _cells(row)) for row in grid.rows()]
    ions = [(row, cells) for row, cells in rows if cells and NUMBER.fullmatch(cells[0][1])]
    pairs = [cells for _, cells in ions if len(cells) == 2]
    is_mostly_pairs = bool(pairs) and 2 * len(pairs) > len(rows) - 5
    if not is_mostly_pairs or not (named_tune or _is_of_bfb([cells[0][1] for _, cells in ions])):
        return None
    records = []
    for row, cells in ions:
        if len(cells) == 2:
            records.append((row.number, cells[0][1], cells[1][1]))
        else:
            cell, text = address(row.number, cells[0][0]), excerpt(" ".join(row.cells.values()))
            out.problems.append(grid.remark("not_an_ion", cell, text=text))
    first, _ = pairs[0][0]
    schema = {"row": pl.UInt32, str(first): pl.String, str(first + 1): pl.String}
    cells_with_header = pl.DataFrame([(0, "mz", "abundance"), *records], schema, orient="row")
    return replace(grid, cells=cells_with_header, merges=[])
