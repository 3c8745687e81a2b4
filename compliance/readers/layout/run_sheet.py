"""A workbook with a sheet for each run: the table has no run column, and its name is the run."""

import re
from dataclasses import replace

import polars as pl

from compliance.readers.block import Reading
from compliance.readers.grid import Grid
from compliance.readers.layout.flat import blocks_of
from compliance.readers.layout.heading import Heading
from compliance.readers.layout.table import field_frame

_UNNAMED = re.compile(r"(?i)(?:sheet|工作表)\s*\d*")


def is_run_sheet(grid: Grid, heading: Heading) -> bool:
    columns = heading.columns
    of_peaks = columns.names_compounds and columns.has("area", "measured", "result")
    named = bool(grid.names) and not _UNNAMED.fullmatch(grid.names[0])
    return of_peaks and named and not columns.has("run")


def read_run_sheet(grid: Grid, heading: Heading, out: Reading) -> None:
    """Tentatively, since a summary for each compound has the same shape."""
    frame, columns = field_frame(grid, heading, "results", out)
    frame = frame.with_columns(run=pl.lit(grid.sheet))
    out.blocks += [replace(b, tentative=True) for b in blocks_of(grid, "results", frame, columns)]
    out.notes.append(grid.remark("run_from_sheet"))
