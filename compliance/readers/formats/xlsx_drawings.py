"""The pictures, text boxes and embedded objects of an .xlsx workbook."""

import re
from collections.abc import Iterator
from contextlib import suppress
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from compliance.readers.formats.office_package import Package, end_of_cells
from compliance.readers.formats.pictures import RIGHT_ANGLE, Picture, Size, extent_size
from compliance.readers.formats.text_styles import PLAIN, Look, Piece, seen
from compliance.readers.grid import address

_DEFAULT_CELL = (1.7, 0.5)
_OBJECT = re.compile(rb"<(?:\w+:)?oleObject\s([^<>]*)>")


def sheet_pictures(package: Package, name: str, part: str, xml: bytes) -> list[Picture]:
    """The pictures that float over one sheet, whose XML is `xml`."""
    try:
        links = package.links_of(part)
    except ElementTree.ParseError:  # The cells can be read all the same.
        return [Picture(None, name)]
    pictures = []
    for kind, target in links.values():
        if kind == "drawing":
            pictures += _drawn(package.part(target), name)
    # Excel writes each object twice, once for older versions.
    for attributes in set(_OBJECT.findall(xml, end_of_cells(xml))):
        pictures.append(Picture(None, name, is_decoration=b"Equation" in attributes))
    return pictures


def text_boxes(package: Package, part: str) -> list[tuple[tuple[int, int] | None, str]]:
    """The text of each box or equation over a sheet, with its cell. Watermarks are left out."""
    boxes = []
    with suppress(ElementTree.ParseError):  # `sheet_pictures` asks about a broken drawing.
        drawings = (name for kind, name in package.links_of(part).values() if kind == "drawing")
        for drawing in (xml for xml in map(package.part, drawings) if b"txBody" in xml):
            for anchor in ElementTree.fromstring(drawing):
                for copy in anchor.findall(".//{*}Fallback"):
                    copy.clear()
                for shape in anchor.iterfind(".//{*}sp"):
                    turns = (int(each.get("rot", 0)) for each in shape.iterfind("{*}spPr/{*}xfrm"))
                    text = seen(_box_pieces(shape, PLAIN)).text.strip()
                    if text and not any(turn % RIGHT_ANGLE for turn in turns):
                        boxes.append((_cell_under(anchor), text))
    return boxes


def _box_pieces(element: Element, look: Look) -> Iterator[Piece]:
    for part in element:
        name = part.tag.rpartition("}")[2]
        if name == "rPr":  # A run's properties come before its text.
            lift = int(part.get("baseline", "0").rstrip("%"))
            font = next((each.get("typeface") for each in part.iterfind("{*}latin")), None)
            is_struck = part.get("strike", "noStrike") != "noStrike"
            look = Look(font, look.shift or (lift > 0) - (lift < 0), is_struck)
        elif name == "t":
            yield part.text or "", look
        else:
            yield {"p": "\n", "br": "\n", "den": "/"}.get(name, ""), PLAIN
            yield from _box_pieces(part, look._replace(shift=1) if name == "sup" else look)


def _cell_under(anchor: Element) -> tuple[int, int] | None:
    """The cell under a box. One that touches three rows or columns is on the middle one."""
    start, end = _corner(anchor, "from"), _corner(anchor, "to")
    if not (start and end):
        return start
    return start[0] + (end[0] - start[0] == 2), start[1] + (end[1] - start[1] == 2)


def cell_pictures(package: Package) -> list[Picture]:
    """The pictures inside cells, which WPS and Excel each store apart from the sheets."""
    of_wps = _drawn(package.part("xl/cellimages.xml"), None)
    of_excel = [Picture(None) for _ in package.links_of("xl/richData/richValueRel.xml")]
    return of_wps + of_excel


def _drawn(drawing: bytes, sheet: str | None) -> list[Picture]:
    if b"blip" not in drawing:  # The drawing has only charts and shapes.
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
    """A drawing's size as stated, or else going by the cells that it covers."""
    for extent in anchor.iterfind(".//{*}ext"):
        if size := extent_size(extent.get("cx"), extent.get("cy")):
            return size
    start, end = _corner(anchor, "from"), _corner(anchor, "to")
    if not (start and end):
        return None
    rows, columns = end[0] - start[0] + 1, end[1] - start[1] + 1
    return columns * _DEFAULT_CELL[0], rows * _DEFAULT_CELL[1]
