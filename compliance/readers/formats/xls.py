"""The sheets of an .xls workbook, which is also what WPS saves as .et."""

import io
from collections.abc import Callable, Iterator

import polars as pl
from python_calamine import CalamineWorkbook

from compliance.readers.formats import biff
from compliance.readers.formats.values import FORMATS, sheet_grid, sparse
from compliance.readers.grid import Grid, Merge
from compliance.readers.number_format import kind_of


def xls_grids(data: bytes, wanted: Callable[[str], bool]) -> Iterator[Grid]:
    sheets, epoch_1904 = biff.scan(biff.workbook_stream(data))
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    for name, facts in sheets.items():
        if not wanted(name):
            continue
        sheet = book.get_sheet_by_name(name)
        top, left = sheet.start or (0, 0)
        texts = [
            (row, column, value)
            for row, values in enumerate(sheet.to_python(), top + 1)
            for column, value in enumerate(values, left + 1)
            if value != "" and isinstance(value, str | bool)
        ]
        codes = [entry for entry in facts.formats if kind_of(entry[2]) != "general"]
        merges = [
            Merge(a + 1, b + 1, c + 1, d + 1) for (a, b), (c, d) in sheet.merged_cell_ranges or []
        ]
        cells = sparse([*texts, *facts.numbers, *facts.errors])
        grid = sheet_grid(cells, pl.DataFrame(codes, FORMATS, orient="row"), merges, epoch_1904)
        grid.sheet = name
        yield grid
