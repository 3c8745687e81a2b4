"""The lines and tables of a PDF or Word file, laid one under another as in a sheet."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from pathlib import PurePath

import polars as pl

from compliance.common.places import PageRegion
from compliance.readers.formats.values import sparse
from compliance.readers.grid import Doubt, Grid, Merge, Places, compact, fill_down


@dataclass
class Cell:
    column: int
    text: str
    place: tuple[str | None, str]
    """The cell's page or table, and its row there."""
    width: int = 1
    height: int = 1
    is_full: bool = False
    """True if the last line fills the cell, so that the text may go on overleaf."""
    old: str = ""
    """The text before it was corrected. If `text` is empty, the whole cell was struck out."""
    doubt: Doubt | None = None
    """Makes the cell a question. Leave `text` empty for a figure, so that no rule judges it."""
    region: PageRegion | None = None


Rows = list[list[Cell]]


@dataclass
class Section:
    heading: str = ""
    rows: Rows = field(default_factory=list)
    """An empty row separates two tables."""

    def add_table(self, rows: Rows) -> None:
        self.rows += [*rows, []]


def section_grids(sections: Iterable[Section]) -> list[Grid]:
    grids: dict[str, Grid] = {}
    for section in sections:
        grid = _grid(section)
        if grid.places:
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
    corrections: dict[tuple[int, int], tuple[str, str]] = {}
    doubts: dict[tuple[int, int], Doubt] = {}
    offset = 0
    for grid in grids:
        frames.append(grid.cells.with_columns(pl.col("row") + offset))
        for merge in grid.merges:
            merges.append(merge._replace(top=merge.top + offset, bottom=merge.bottom + offset))
        places |= {row + offset: parts for row, parts in grid.places.items()}
        corrections |= {(row + offset, at): each for (row, at), each in grid.corrections.items()}
        doubts |= {(row + offset, at): each for (row, at), each in grid.doubts.items()}
        offset = max(places) + 1  # An empty row separates two sections.
    cells = pl.concat(frames, how="diagonal", rechunk=True)
    file = grids[0].file
    whole = Grid(cells, file, names=(PurePath(file).stem,), merges=merges, places=places)
    regions = {place: region for grid in grids for place, region in grid.regions.items()}
    return replace(whole, corrections=corrections, doubts=doubts, regions=regions)


def _grid(section: Section) -> Grid:
    values, merges = [], []
    places: Places = {}
    corrections, doubts, regions = {}, {}, {}
    for number, row in enumerate(section.rows, 1):
        for cell in row:
            if not (cell.text or cell.old or cell.doubt):
                continue
            if cell.old:
                corrections[number, cell.column] = cell.old, cell.text
            if cell.doubt:
                doubts[number, cell.column] = cell.doubt
            if cell.region:
                regions[cell.place] = cell.region
            values.append((number, cell.column, cell.text))
            if cell.width * cell.height > 1:
                right = cell.column + cell.width - 1
                merges.append(Merge(number, cell.column, number + cell.height - 1, right))
            known = places.setdefault(number, [])
            if not known or known[-1][1:] != cell.place:
                known.append((cell.column, *cell.place))
    cells = fill_down(compact(sparse(values)), merges)
    grid = Grid(cells, merges=merges, places=places, regions=regions)
    return replace(grid, corrections=corrections, doubts=doubts)
