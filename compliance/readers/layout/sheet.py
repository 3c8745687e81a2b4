"""From one grid to its blocks, by whichever layout it has."""

from dataclasses import replace
from itertools import pairwise

import polars as pl

from compliance.common.errors import Remark
from compliance.readers.block import Reading, TableName
from compliance.readers.grid import Grid, address, excerpt
from compliance.readers.layout.heading import Heading, find_heading, is_header, row_columns
from compliance.readers.layout.matrix import read_matrix
from compliance.readers.layout.matrix_shape import find_matrix
from compliance.readers.layout.run_sheet import is_run_sheet, read_run_sheet
from compliance.readers.layout.spectrum import read_spectrum
from compliance.readers.layout.table import read_table, table_of
from compliance.readers.layout.words import MATRIX_QUANTITIES, field_of, table_named
from compliance.readers.limits import Unreadable

_NEEDED: dict[TableName, tuple[str, ...]] = {
    "runs": ("run",),
    "results": ("run", "compound"),
    "tune": ("mz", "abundance"),
    "ions": ("run", "compound", "mz", "abundance"),
    "compounds": ("compound",),
}
_MOST_GAPS = 300


def named_table(grid: Grid) -> TableName | None:
    return next(filter(None, map(table_named, grid.names)), None)


def must_be_read(grid: Grid) -> bool:
    """Its name says that it holds one of our tables, so it cannot just be listed as ignored."""
    return bool(named_table(grid)) or any(field_of(n) in MATRIX_QUANTITIES for n in grid.names)


def read_sheet(grid: Grid, out: Reading) -> list[Remark]:
    """Add the grid's blocks to `out`, and say why any part of it gave none."""
    reasons = []
    for part in _sections(grid):
        try:
            _read_section(part, out)
        except Unreadable as error:
            reasons.append(Remark(error.message, grid.file, grid.sheet, error.cell))
    return reasons


def _sections(grid: Grid) -> list[Grid]:
    """Tables that stand one under another, parted by an empty row."""
    numbers = grid.cells["row"]
    if numbers[-1] - numbers[0] < len(numbers):
        return [grid]
    gap = pl.col("row").diff().fill_null(2) > 1
    starts = list(grid.rows(grid.cells.filter(gap | gap.shift() | gap.shift(2)).head(_MOST_GAPS)))
    cuts: list[int] = []
    last, title = None, None
    for row in starts:
        columns = row_columns(row.cells, None)
        if is_header(row, columns) and table_of(columns, None):
            if last and columns.fields != last[1] and row.number > last[0] + 2:
                cuts.append(title if title == row.number - 1 else row.number)
            last = row.number, columns.fields
        title = row.number if len(row.cells) == 1 else None
    if not cuts:
        return [grid]
    edges = [0, *cuts, numbers[-1] + 1]
    return [replace(grid.between(first, end - 1), names=()) for first, end in pairwise(edges)]


def _read_section(grid: Grid, out: Reading) -> None:
    named = named_table(grid)
    heading = find_heading(grid, named)
    if heading is None and read_spectrum(grid, named == "tune", out):
        return
    one_of_several = grid.sheet is not None and len(grid.names) < 2
    optional = one_of_several and not must_be_read(grid)
    if matrix := find_matrix(grid, heading, named):
        read_matrix(grid, matrix, optional, out)
        return
    if optional and heading and is_run_sheet(grid, heading):
        read_run_sheet(grid, heading, out)
        return
    table = table_of(heading.columns, named) if heading else None
    if table is None and named:
        # A name is a weak sign: results.csv may be a list of runs, with their types.
        plain = find_heading(grid, None)
        if plain and plain.columns.has("type") and (table := table_of(plain.columns, None)):
            heading = plain
    if heading and table:
        if named is None and table != "results":  # some headers depend on the table
            heading = find_heading(grid, table) or heading
        read_table(grid, heading, table, out)
        return
    if not read_spectrum(grid, named == "tune", out):
        raise _why_not(grid, heading, named)


def _why_not(grid: Grid, heading: Heading | None, named: TableName | None) -> Unreadable:
    if heading and (named or heading.columns.has(*MATRIX_QUANTITIES)):
        have = {*heading.columns.fields, *(["compound"] if heading.columns.has("cas") else [])}
        if missing := [name for name in _NEEDED[named or "results"] if name not in have]:
            seen = excerpt(", ".join(map(heading.text, heading.stacks)), 200)
            cell = address(heading.last, min(heading.stacks))
            return Unreadable("missing_columns", cell, names=", ".join(missing), seen=seen)
    if heading and heading.columns.has("run", "compound") and len(heading.stacks) > 1:
        seen = excerpt(", ".join(map(heading.text, heading.stacks)), 200)
        return Unreadable("no_known_values", address(heading.last, min(heading.stacks)), seen=seen)
    widest = max(grid.head[:10], key=lambda row: len(row.cells))
    return Unreadable("no_header", seen=excerpt(", ".join(widest.cells.values()), 120))
