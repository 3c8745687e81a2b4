"""The sheets of an .xlsx workbook, each by the fast reader where it is safe."""

import html
import re
from collections.abc import Callable, Iterator
from zipfile import ZipFile

import polars as pl

from compliance.readers.formats.conditional import strike_by_conditions, with_conditions
from compliance.readers.formats.margins import excel_margin_lines
from compliance.readers.formats.office_package import Package, end_of_cells, merges_in
from compliance.readers.formats.pictures import add_pictures
from compliance.readers.formats.values import FORMATS, overwrite, sparse
from compliance.readers.formats.worksheet import Worksheet
from compliance.readers.formats.xlsx_drawings import cell_pictures, sheet_pictures, text_boxes
from compliance.readers.formats.xlsx_fast import FastReader, is_regular
from compliance.readers.formats.xlsx_styles import Looks
from compliance.readers.grid import Grid
from compliance.readers.limits import Unreadable

_MARGIN = re.compile(rb"<(?:\w+:)?(?:odd|even|first)(?:Header|Footer)\b[^<>]*>([^<]+)")
_NO_CELLS = (b"<sheetData/>", b"<sheetData />", b"<sheetData></sheetData>")


def xlsx_grids(archive: ZipFile, wanted: Callable[[str], bool], fast: bool) -> list[Grid]:
    """A grid for each wanted sheet, even one with no cells, since it may have pictures."""
    package = Package(archive)
    package.check_format()
    if package.formats is None:
        raise Unreadable("broken_styles")
    parts = [(name, part) for name, part in package.sheets() if wanted(name)]
    sheets = [package.sheet_xml(part) for _, part in parts]
    overlays = [_overlay(package, *each, xml) for each, xml in zip(parts, sheets, strict=True)]
    grids = list(_cells(package, sheets, overlays, fast))
    for grid, (name, part), xml in zip(grids, parts, sheets, strict=True):
        add_pictures(grid, sheet_pictures(package, name, part, xml))
    if grids:
        add_pictures(grids[0], cell_pictures(package))
    return grids


def _overlay(package: Package, name: str, part: str, xml: bytes) -> Worksheet:
    """A sheet's merges, text boxes, and page header and footer."""
    sheet = Worksheet(name, merges_in(xml), package.epoch_1904, boxes=text_boxes(package, part))
    for coded in _MARGIN.findall(xml, end_of_cells(xml)):
        sheet.margins += excel_margin_lines(html.unescape(coded.decode()).replace("_x000a_", "\n"))
    return sheet


def _cells(
    package: Package, sheets: list[bytes], overlays: list[Worksheet], fast: bool
) -> Iterator[Grid]:
    regular = [index for index, xml in enumerate(sheets) if fast and is_regular(xml)]
    quick = FastReader(package, [sheets[index] for index in regular]) if regular else None
    plain, looks = None, Looks(package)
    for index, (xml, sheet) in enumerate(zip(sheets, overlays, strict=True)):
        if xml.startswith(_NO_CELLS, xml.find(b"<sheetData")):
            yield sheet.grid(sparse([]), pl.DataFrame(schema=FORMATS))
            continue
        if quick and index in regular:
            cells, formats, uncomputed = quick.read(regular.index(index))
            marked = quick.marked(regular.index(index), looks)
        else:
            from compliance.readers.formats.xlsx_plain import PlainReader

            plain = plain or PlainReader(package, looks)
            cells, formats, uncomputed = plain.read(xml)
            marked = plain.marked
        cells = overwrite(cells, list(looks.texts(marked, sheet)))
        strike_by_conditions(sheet, cells, xml, looks.striking)
        grid = sheet.grid(cells, with_conditions(formats, cells, xml, package.conditional_formats))
        grid.uncomputed = uncomputed
        yield grid
