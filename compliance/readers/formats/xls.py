"""The sheets of an .xls workbook, which is also what WPS saves as .et."""

import io
from collections.abc import Callable, Iterator
from typing import Any

import polars as pl
import xlrd
from xlrd.compdoc import CompDoc

from compliance.readers.formats.values import FORMATS, raised, sheet_grid, sparse
from compliance.readers.grid import Grid, Merge
from compliance.readers.limits import Unreadable
from compliance.readers.number_format import BUILT_IN, kind_of

_SUPERSCRIPT = 1
_STREAM = 2


def xls_grids(data: bytes, wanted: Callable[[str], bool]) -> Iterator[Grid]:
    try:
        book = xlrd.open_workbook(
            file_contents=_workbook_stream(data),
            formatting_info=True,
            ragged_rows=True,
            on_demand=True,
            logfile=io.StringIO(),
        )
    except xlrd.XLRDError as error:
        if "encrypted" in str(error):
            raise Unreadable("password") from error
        raise
    codes = {style: _code(book, xf.format_key) for style, xf in enumerate(book.xf_list)}
    codes = {style: code for style, code in codes.items() if kind_of(code) != "general"}
    for index, name in enumerate(book.sheet_names()):
        if wanted(name):
            grid = _grid(book, book.sheet_by_index(index), codes)
            grid.sheet = name
            book.unload_sheet(index)
            yield grid


def _workbook_stream(data: bytes) -> bytes:
    """Word's and WPS's old formats, and anything with a password, are such containers too."""
    # Several LIMS write sector tables that Excel accepts and that xlrd calls corrupt.
    container = CompDoc(data, logfile=io.StringIO(), ignore_workbook_corruption=True)
    # Only the top level counts: an embedded object has a workbook of its own further down.
    top = (container.dirlist[number] for number in container.dirlist[0].children)
    entries = {entry.name.lower(): entry for entry in top}
    if "encryptedpackage" in entries:
        raise Unreadable("password")
    if "worddocument" in entries:
        raise Unreadable("formats.old_word")
    entry = entries.get("workbook") or entries.get("book")
    if entry is None or entry.etype != _STREAM:
        raise Unreadable("other_format")
    if entry.tot_size < container.min_size_std_stream:
        _refuse_loop(container.SSAT, entry.first_SID)
    memory, start, size = container.locate_named_stream(entry.name)
    return bytes(memory[start : start + size])


def _refuse_loop(table: list[int], sector: int) -> None:
    """xlrd would follow a small stream's sectors for ever."""
    for _ in range(len(table) + 1):
        if sector < 0:
            return
        sector = table[sector]
    raise ValueError("its sectors form a loop")


def _code(book: Any, key: int) -> str:
    known = book.format_map.get(key)
    return str((known and known.format_str) or BUILT_IN.get(key, ""))


def _grid(book: Any, sheet: Any, codes: dict[int, str]) -> Grid:
    values: list[tuple[int, int, object]] = []
    formats = []
    for row in range(sheet.nrows):
        cells = zip(sheet.row_types(row), sheet.row_values(row), strict=True)
        for column, (kind, value) in enumerate(cells):
            place = row + 1, column + 1
            if kind == xlrd.XL_CELL_TEXT:
                runs = sheet.rich_text_runlist_map.get((row, column))
                values.append((*place, _with_superscripts(book, value, runs) if runs else value))
            elif kind == xlrd.XL_CELL_BOOLEAN:
                values.append((*place, bool(value)))
            elif kind == xlrd.XL_CELL_ERROR:
                values.append((*place, xlrd.error_text_from_code.get(value, "#N/A")))
            elif kind in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
                values.append((*place, float(value)))
                if code := codes.get(sheet.cell_xf_index(row, column)):
                    formats.append((*place, code))
    merges = [
        Merge(top + 1, left + 1, bottom, right) for top, bottom, left, right in sheet.merged_cells
    ]
    styled = pl.DataFrame(formats, FORMATS, orient="row")
    return sheet_grid(sparse(values), styled, merges, epoch_1904=book.datemode == 1)


def _with_superscripts(book: Any, text: str, runs: list[tuple[int, int]]) -> str:
    pieces = [text[: runs[0][0]]]
    for (start, font), (end, _) in zip(runs, [*runs[1:], (len(text), 0)], strict=True):
        is_raised = font < len(book.font_list) and book.font_list[font].escapement == _SUPERSCRIPT
        pieces.append(raised(text[start:end]) if is_raised else text[start:end])
    return "".join(pieces)
