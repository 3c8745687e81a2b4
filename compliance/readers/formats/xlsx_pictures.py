"""The pictures and embedded objects of an .xlsx workbook."""

import re
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from compliance.readers.formats.package import Package
from compliance.readers.formats.pictures import Picture, Size, extent_size
from compliance.readers.grid import address

_DEFAULT_CELL = (1.7, 0.5)
_OBJECT = re.compile(rb"<(?:\w+:)?oleObject\s([^<>]*)>")


def sheet_pictures(package: Package, name: str, part: str, xml: bytes) -> list[Picture]:
    """Those that float over one sheet, whose XML is `xml`."""
    try:
        links = package.links_of(part)
    except ElementTree.ParseError:  # The cells can be read all the same.
        return [Picture(None, name)]
    pictures = []
    for kind, target in links.values():
        if kind == "drawing":
            pictures += _drawn(package.part(target), name)
    # Excel writes each object twice, once for older versions.
    for attributes in set(_OBJECT.findall(xml, max(xml.rfind(b"sheetData"), 0))):
        pictures.append(Picture(None, name, is_decoration=b"Equation" in attributes))
    return pictures


def cell_pictures(package: Package) -> list[Picture]:
    """Those placed inside cells, which WPS and Excel each keep apart from the sheets."""
    of_wps = _drawn(package.part("xl/cellimages.xml"), None)
    of_excel = [Picture(None) for _ in package.links_of("xl/richData/richValueRel.xml")]
    return of_wps + of_excel


def _drawn(drawing: bytes, sheet: str | None) -> list[Picture]:
    if b"blip" not in drawing:  # It has only charts and shapes.
        return []
    try:
        anchors = ElementTree.fromstring(drawing)
    except ElementTree.ParseError:
        return [Picture(None, sheet)]
    return [
        Picture(_size(anchor), sheet, _first_cell(anchor))
        for anchor in anchors
        if anchor.find(".//{*}blip") is not None
    ]


def _corner(anchor: Element, name: str) -> tuple[int, int] | None:
    """The row and the column, from 1."""
    row, column = (anchor.findtext(f"{{*}}{name}/{{*}}{axis}", "") for axis in ("row", "col"))
    return (int(row) + 1, int(column) + 1) if row.isdecimal() and column.isdecimal() else None


def _first_cell(anchor: Element) -> str | None:
    corner = _corner(anchor, "from")
    return address(*corner) if corner else None


def _size(anchor: Element) -> Size | None:
    """As stated, or else going by the cells that it covers."""
    for extent in anchor.iterfind(".//{*}ext"):
        if size := extent_size(extent.get("cx"), extent.get("cy")):
            return size
    start, end = _corner(anchor, "from"), _corner(anchor, "to")
    if not (start and end):
        return None
    rows, columns = end[0] - start[0] + 1, end[1] - start[1] + 1
    return columns * _DEFAULT_CELL[0], rows * _DEFAULT_CELL[1]
