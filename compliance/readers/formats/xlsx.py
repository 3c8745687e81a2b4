"""The sheets of an .xlsx workbook, each by the fast reader where it is safe."""

from collections.abc import Callable, Iterator
from zipfile import ZipFile

from compliance.readers.formats.conditional import with_conditions
from compliance.readers.formats.package import Package, merges_in
from compliance.readers.formats.values import sheet_grid
from compliance.readers.formats.xlsx_fast import FastReader, is_regular
from compliance.readers.grid import Grid
from compliance.readers.limits import Unreadable

_NO_CELLS = (b"<sheetData/>", b"<sheetData />", b"<sheetData></sheetData>")


def xlsx_grids(archive: ZipFile, wanted: Callable[[str], bool], fast: bool) -> Iterator[Grid]:
    package = Package(archive)
    package.check_format()
    if package.formats is None:
        raise Unreadable("broken_styles")
    sheets = [(name, package.sheet_xml(part)) for name, part in package.sheets() if wanted(name)]
    regular = [index for index, (_, xml) in enumerate(sheets) if fast and is_regular(xml)]
    quick = FastReader(package, [sheets[index][1] for index in regular]) if regular else None
    plain = None
    for index, (name, xml) in enumerate(sheets):
        if xml.startswith(_NO_CELLS, xml.find(b"<sheetData")):
            continue
        if quick and index in regular:
            cells, formats, uncomputed = quick.read(regular.index(index))
        else:
            from compliance.readers.formats.xlsx_plain import PlainReader

            plain = plain or PlainReader(package)
            cells, formats, uncomputed = plain.read(xml)
        formats = with_conditions(formats, cells, xml, package.conditional_formats)
        grid = sheet_grid(cells, formats, merges_in(xml), package.epoch_1904)
        grid.sheet, grid.uncomputed = name, uncomputed
        yield grid
