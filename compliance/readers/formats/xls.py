"""The sheets of an .xls workbook, which is also what WPS saves as .et."""

import io
from collections.abc import Callable, Iterator
from typing import Any

import polars as pl
import xlrd
from xlrd.compdoc import CompDoc

from compliance.readers.formats.margins import excel_margin_lines
from compliance.readers.formats.number_format import BUILT_IN, changes_text, kind_of
from compliance.readers.formats.pictures import Picture, add_pictures
from compliance.readers.formats.text_styles import PLAIN, Look, seen
from compliance.readers.formats.values import FORMATS, sparse
from compliance.readers.formats.worksheet import Worksheet
from compliance.readers.formats.xls_drawings import drawn, in_runs, margin_codes, size_on
from compliance.readers.grid import Grid, Merge, address
from compliance.readers.limits import Unreadable

_SHIFTS = {1: 1, 2: -1}
_STREAM = 2


def xls_grids(data: bytes, wanted: Callable[[str], bool]) -> Iterator[Grid]:
    try:
        book = xlrd.open_workbook(
            file_contents=(stream := _workbook_stream(data)),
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
    fonts = [_look(book, font) for font in book.font_list]
    starts = book._sh_abs_posn
    for index, name in enumerate(book.sheet_names()):
        if wanted(name):
            sheet, start = book.sheet_by_index(index), starts[index]
            overlay = Worksheet(name, _merges(sheet), book.datemode == 1)
            end = min((each for each in starts if each > start), default=len(stream))
            pictures = _add_drawn(overlay, sheet, stream[start:end], fonts)
            grid = _grid(sheet, overlay, codes, fonts)
            add_pictures(grid, pictures)
            book.unload_sheet(index)
            yield grid


def _workbook_stream(data: bytes) -> bytes:
    """The workbook in an OLE container. Old Word files and encrypted files are refused."""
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
    """Refuses a stream whose sectors form a loop, which xlrd would follow for ever."""
    for _ in range(len(table) + 1):
        if sector < 0:
            return
        sector = table[sector]
    raise ValueError("its sectors form a loop")


def _code(book: Any, key: int) -> str:
    known = book.format_map.get(key)
    return str((known and known.format_str) or BUILT_IN.get(key, ""))


def _look(book: Any, font: Any) -> Look:
    is_white = book.colour_map.get(font.colour_index) == (255, 255, 255)
    return Look(font.name, _SHIFTS.get(font.escapement, 0), bool(font.struck_out), is_white)


def _merges(sheet: Any) -> list[Merge]:
    ranges = sheet.merged_cells
    return [Merge(top + 1, left + 1, bottom, right) for top, bottom, left, right in ranges]


def _add_drawn(overlay: Worksheet, sheet: Any, records: bytes, fonts: list[Look]) -> list[Picture]:
    """Adds the page header and the text boxes to `overlay`, and gives the pictures."""
    pictures = []
    for coded in margin_codes(records):
        overlay.margins += excel_margin_lines(coded)
    for corners, pieces in drawn(records, fonts):
        at = corners and (int(corners[0] + 0.5) + 1, int(corners[1] + 0.25) + 1)
        if pieces is None:
            size = corners and size_on(sheet, corners)
            pictures.append(Picture(size, overlay.name, address(*at) if at else None))
        elif text := seen(pieces).text.strip():
            overlay.boxes.append((at, text))
    return pictures


def _grid(sheet: Any, overlay: Worksheet, codes: dict[int, str], fonts: list[Look]) -> Grid:
    numbers = (xf.font_index for xf in sheet.book.xf_list)
    looks = {style: fonts[number] for style, number in enumerate(numbers) if number < len(fonts)}
    marked = {style for style, look in looks.items() if look.changes_a_whole_cell}
    marked |= {style for style, code in codes.items() if changes_text(code)}
    values: list[tuple[int, int, object]] = []
    formats = []
    for row in range(sheet.nrows):
        cells = zip(sheet.row_types(row), sheet.row_values(row), strict=True)
        for column, (kind, value) in enumerate(cells):
            place = row + 1, column + 1
            if kind == xlrd.XL_CELL_TEXT:
                runs = sheet.rich_text_runlist_map.get((row, column), [])
                if runs or (marked and sheet.cell_xf_index(row, column) in marked):
                    style = sheet.cell_xf_index(row, column)
                    pieces = in_runs(value, runs, looks.get(style, PLAIN), fonts)
                    value = overlay.text_of(*place, pieces, codes.get(style, ""))
            elif kind in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                continue
            else:
                style = sheet.cell_xf_index(row, column)
                if style in marked and looks.get(style, PLAIN).is_struck:
                    overlay.struck.append(place)
                if kind == xlrd.XL_CELL_BOOLEAN:
                    value = bool(value)
                elif kind == xlrd.XL_CELL_ERROR:
                    value = xlrd.error_text_from_code.get(value, "#N/A")
                else:
                    value = float(value)
                    formats += [(*place, codes[style])] if style in codes else []
            values.append((*place, value))
    return overlay.grid(sparse(values), pl.DataFrame(formats, FORMATS, orient="row"))
