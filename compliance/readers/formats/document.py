"""The lines and tables of a PDF or Word file, laid one under another as in a sheet."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import PurePath

import polars as pl

from compliance.readers.formats.values import sparse
from compliance.readers.grid import Grid, Merge, Places, compact, fill_down

# The Symbol and Wingdings fonts keep their signs in Unicode's private area.
SYMBOLS = str.maketrans(
    "\uf06d\uf0a3\uf0b3\uf0b1\uf0b4\uf03c\uf03e\uf0b0\uf0d6\uf0fc", "µ≤≥±×<>°√✓"
)


@dataclass
class Cell:
    column: int
    text: str
    place: tuple[str | None, str]
    """Its page or table, and its row there."""
    width: int = 1
    height: int = 1
    is_full: bool = False
    """Its last line has no room for more, so its text may go on overleaf."""


Rows = list[list[Cell]]


@dataclass
class Section:
    heading: str = ""
    rows: Rows = field(default_factory=list)
    """An empty one parts two tables."""

    def add_table(self, rows: Rows) -> None:
        self.rows += [*rows, []]


def section_grids(sections: Iterable[Section]) -> list[Grid]:
    grids: dict[str, Grid] = {}
    for section in sections:
        grid = _grid(section)
        if grid.cells.height:
            parts = (part for row in grid.places.values() for _, part, _ in row if part)
            name = next(parts, None) or next(iter(grid.places.values()))[0][2]
            while name in grids:
                name += "+"
            grid.sheet, grid.names = name, (section.heading,)
            grids[name] = grid
    return list(grids.values())


def as_one_grid(grids: list[Grid]) -> Grid:
    """A document's sections one under another, so that a table or its heading can run on."""
    frames: list[pl.DataFrame] = []
    merges: list[Merge] = []
    places: Places = {}
    offset = 0
    for grid in grids:
        frames.append(grid.cells.with_columns(pl.col("row") + offset))
        for merge in grid.merges:
            merges.append(merge._replace(top=merge.top + offset, bottom=merge.bottom + offset))
        places |= {row + offset: parts for row, parts in grid.places.items()}
        offset = frames[-1]["row"][-1] + 1  # An empty row parts two sections.
    cells = pl.concat(frames, how="diagonal", rechunk=True)
    file = grids[0].file
    return Grid(cells, file, names=(PurePath(file).stem,), merges=merges, places=places)


def _grid(section: Section) -> Grid:
    values, merges = [], []
    places: Places = {}
    for number, row in enumerate(section.rows, 1):
        for cell in row:
            if not cell.text:
                continue
            values.append((number, cell.column, cell.text))
            if cell.width * cell.height > 1:
                right = cell.column + cell.width - 1
                merges.append(Merge(number, cell.column, number + cell.height - 1, right))
            known = places.setdefault(number, [])
            if not known or known[-1][1:] != cell.place:
                known.append((cell.column, *cell.place))
    return Grid(fill_down(compact(sparse(values)), merges), merges=merges, places=places)
