"""The sheets of an .xlsx workbook, each by the fast reader where it is safe."""

from collections.abc import Callable, Iterator
from zipfile import ZipFile

from compliance.readers.formats.conditional import with_conditions
from compliance.readers.formats.package import Package, merges_in
from compliance.readers.formats.pictures import add_pictures
from compliance.readers.formats.values import sheet_grid, sparse
from compliance.readers.formats.xlsx_fast import FastReader, is_regular
from compliance.readers.formats.xlsx_pictures import cell_pictures, sheet_pictures
from compliance.readers.grid import Grid
from compliance.readers.limits import Unreadable

_NO_CELLS = (b"<sheetData/>", b"<sheetData />", b"<sheetData></sheetData>")


def xlsx_grids(archive: ZipFile, wanted: Callable[[str], bool], fast: bool) -> list[Grid]:
    """A sheet with no cells has a grid too, since it may have pictures."""
    package = Package(archive)
    package.check_format()
    if package.formats is None:
        raise Unreadable("broken_styles")
    parts = [(name, part) for name, part in package.sheets() if wanted(name)]
    sheets = [package.sheet_xml(part) for _, part in parts]
    grids = list(_cells(package, sheets, fast))
    for grid, (name, part), xml in zip(grids, parts, sheets, strict=True):
        grid.sheet = name
        add_pictures(grid, sheet_pictures(package, name, part, xml))
    if grids:
        add_pictures(grids[0], cell_pictures(package))
    return grids


def _cells(package: Package, sheets: list[bytes], fast: bool) -> Iterator[Grid]:
    regular = [index for index, xml in enumerate(sheets) if fast and is_regular(xml)]
    quick = FastReader(package, [sheets[index] for index in regular]) if regular else None
    plain = None
    for index, xml in enumerate(sheets):
        if xml.startswith(_NO_CELLS, xml.find(b"<sheetData")):
            yield Grid(sparse([]))
            continue
        if quick and index in regular:
            cells, formats, uncomputed = quick.read(regular.index(index))
        else:
            from compliance.readers.formats.xlsx_plain import PlainReader

            plain = plain or PlainReader(package)
            cells, formats, uncomputed = plain.read(xml)
        formats = with_conditions(formats, cells, xml, package.conditional_formats)
        grid = sheet_grid(cells, formats, merges_in(xml), package.epoch_1904)
        grid.uncomputed = uncomputed
        yield grid
