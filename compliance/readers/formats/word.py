"""The tables and paragraphs of a .docx file, with tracked changes accepted."""

import io
import re
from collections.abc import Iterator
from typing import Any
from zipfile import ZipFile

import docx
from docx.oxml import parse_xml
from docx.oxml.ns import qn

from compliance.readers import limits
from compliance.readers.formats.document import SYMBOLS, Cell, Rows, Section, section_grids
from compliance.readers.formats.pictures import (
    Picture,
    Size,
    add_pictures,
    extent_size,
    written_size,
)
from compliance.readers.formats.values import raised
from compliance.readers.grid import Grid
from compliance.readers.limits import Unreadable

_P, _R, _T, _TABLE, _ROW, _CELL = map(qn, ("w:p", "w:r", "w:t", "w:tbl", "w:tr", "w:tc"))
_VALUE, _TEXT_BOX = qn("w:val"), qn("w:txbxContent")
_CHARACTERS = {qn("w:tab"): "\t", qn("w:br"): "\n", qn("w:cr"): "\n", qn("w:noBreakHyphen"): "-"}
_FALLBACK = "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback"
_PASSED_OVER = {qn("w:del"), qn("w:moveFrom"), qn("w:pPr"), qn("w:tcPr"), _FALLBACK}
_IMAGES = qn("a:blip"), "{urn:schemas-microsoft-com:vml}imagedata"
_OBJECT = "{urn:schemas-microsoft-com:office:office}OLEObject"
_MARGINS = re.compile(r"word/(header|footer)\d*\.xml")
_PAGE_BREAK = re.compile(rb'<w:br w:type="page"|<w:pageBreakBefore/>')


def word_grids(data: bytes, archive: ZipFile) -> list[Grid]:
    _check_size(archive)
    document = docx.Document(io.BytesIO(data))
    headings = {
        style.styleId
        for style in document.styles.element.style_lst
        if re.fullmatch(r"(?i)heading \d|title", style.name_val or "")
    }
    reader = _Reader(headings)
    reader.read_body(document.element.body)
    pictures = reader.pictures + _margin_pictures(archive)
    if not reader.tables and any(picture.may_hold_table for picture in pictures):
        raise Unreadable("formats.pictures_only")
    grids = section_grids(reader.sections)
    if grids:
        add_pictures(grids[0], pictures)
    return grids


def _margin_pictures(archive: ZipFile) -> list[Picture]:
    """A header or footer is on every page, so its pictures are letterheads and watermarks."""
    parts = (
        parse_xml(archive.read(name)) for name in filter(_MARGINS.fullmatch, archive.namelist())
    )
    return [Picture(None, is_decoration=True) for part in parts for _ in _images(part)]


def _images(element: Any) -> Iterator[Any]:
    """Those that show: neither deleted, nor a copy for older versions of Word."""
    for image in element.iter(*_IMAGES):
        if next(image.iterancestors(*_PASSED_OVER), None) is None:
            yield image


def _picture(image: Any, place: str) -> Picture:
    """A pasted sheet or an equation is an object, which keeps a picture of itself."""
    holder = next(image.iterancestors(qn("w:object")), None)
    programs = [] if holder is None else [each.get("ProgID", "") for each in holder.iter(_OBJECT)]
    is_equation = any(program.startswith("Equation") for program in programs)
    return Picture(_size(image), place, is_decoration=is_equation)


def _size(image: Any) -> Size | None:
    if image.tag == qn("a:blip"):
        frame = next(image.iterancestors(qn("wp:inline"), qn("wp:anchor")), None)
        extent = None if frame is None else frame.find(qn("wp:extent"))
        return None if extent is None else extent_size(extent.get("cx"), extent.get("cy"))
    style = dict(re.findall(r"([\w-]+):([^;]*)", image.getparent().get("style", "")))
    return written_size(style.get("width"), style.get("height"))


def _check_size(archive: ZipFile) -> None:
    sizes = {entry.filename: entry.file_size for entry in archive.infolist()}
    text = sum(size for name, size in sizes.items() if name.endswith((".xml", ".rels")))
    limits.check_bytes(text, limits.DOCUMENT_UNPACKED_BYTES, "too_large_unpacked")
    limits.check_bytes(sum(sizes.values()), limits.WORKBOOK_BYTES, "too_large_unpacked")
    # Only a word processor can count pages. Word stores its count; other writers leave breaks.
    about = archive.read("docProps/app.xml") if "docProps/app.xml" in sizes else b""
    stated = re.search(rb"<Pages>(\d{1,9})<", about)
    breaks = len(_PAGE_BREAK.findall(archive.read("word/document.xml")))
    limits.check_pages(max(int(stated[1]) if stated else 0, breaks))


def _within(element: Any, *tags: str) -> Iterator[Any]:
    """The outermost elements with these tags, through content controls, links and insertions."""
    for child in element:
        if child.tag in tags:
            yield child
        elif child.tag not in _PASSED_OVER:
            yield from _within(child, *tags)


def _setting(properties: Any, name: str) -> str | None:
    """A property's value, which is empty if it is just switched on."""
    found = None if properties is None else properties.find(qn(name))
    return None if found is None else str(found.get(_VALUE, ""))


def _is_on(properties: Any, name: str) -> bool:
    return _setting(properties, name) not in (None, "0", "false", "off")


def _text(paragraph: Any) -> str:
    return "".join(map(_run_text, _within(paragraph, _R))).translate(SYMBOLS)


def _run_text(run: Any) -> str:
    text, look = "", None
    for part in run:
        if part.tag == _T:
            text += part.text or ""
        elif part.tag == qn("w:rPr"):
            look = part
        elif part.tag == qn("w:sym"):
            text += chr(0xF000 | int(part.get(qn("w:char"), "20"), 16) & 0xFF)
        else:
            text += _CHARACTERS.get(part.tag, "")
    if look is None or not text:
        return text
    if _is_on(look, "w:vanish"):
        return ""
    fonts = look.find(qn("w:rFonts"))
    if fonts is not None and fonts.get(qn("w:ascii")) == "Symbol":
        text = text.replace("m", "µ")  # Otherwise µg/kg would be read as mg/kg.
    return raised(text) if _setting(look, "w:vertAlign") == "superscript" else text


class _Reader:
    """A new section starts at a heading or a page break, once the last one has a table."""

    def __init__(self, headings: set[str]) -> None:
        self.sections = [Section()]
        self.tables = 0
        self.pictures: list[Picture] = []
        self._headings = headings
        self._paragraphs = 0
        self._has_table = False

    def read_body(self, body: Any) -> None:
        for block in _within(body, _P, _TABLE):
            tables = self.tables
            self._block(block)
            # A paragraph with no text has no number, so its picture goes by the one before.
            place = f"paragraph {max(self._paragraphs, 1)}"
            if block.tag == _TABLE:
                place = f"table {tables + 1}"
            self.pictures += [_picture(image, place) for image in _images(block)]

    def _read(self, container: Any) -> None:
        for block in _within(container, _P, _TABLE):
            self._block(block)

    def _block(self, block: Any) -> None:
        if block.tag == _TABLE:
            self._table(block)
            return
        self._paragraph(block)
        for box in _within(block, _TEXT_BOX):
            self._read(box)

    def _start_section(self) -> None:
        if self._has_table:
            self.sections.append(Section())
            self._has_table = False

    def _paragraph(self, paragraph: Any) -> None:
        properties, text = paragraph.find(qn("w:pPr")), _text(paragraph)
        is_heading = _setting(properties, "w:pStyle") in self._headings and bool(text.strip())
        breaks = any(br.get(qn("w:type")) == "page" for br in paragraph.iter(qn("w:br")))
        breaks_first = breaks and text.startswith("\n")
        if is_heading or breaks_first or _is_on(properties, "w:pageBreakBefore"):
            self._start_section()
        if is_heading:
            self.sections[-1].heading = text.strip()
        self._paragraphs += bool(text.strip())
        place = None, f"paragraph {self._paragraphs}"
        for line in filter(None, map(str.strip, text.split("\n"))):
            parts = enumerate(re.split(r"\t+", line), 1)
            self.sections[-1].rows.append([Cell(column, part, place) for column, part in parts])
        if (breaks and not breaks_first) or _setting(properties, "w:sectPr") is not None:
            self._start_section()

    def _table(self, table: Any) -> None:
        self.tables += 1
        name = f"table {self.tables}"
        rows: Rows = []
        above: dict[int, Cell] = {}
        for number, row in enumerate(_within(table, _ROW), 1):
            if _setting(row.find(qn("w:trPr")), "w:del") is not None:
                continue
            if next(row.iter(_TABLE), None) is None:
                cells, above = _cells(row, (name, f"row {number}"), above)
                rows.append(cells)
                continue
            # A table that holds tables only lays out the page.
            self.sections[-1].rows += rows
            rows, above = [], {}
            for cell in _within(row, _CELL):
                self._read(cell)
        self.sections[-1].add_table(rows)
        self._has_table = True


def _cells(
    row: Any, place: tuple[str, str], above: dict[int, Cell]
) -> tuple[list[Cell], dict[int, Cell]]:
    """The cells that start in this row, and by column those that the next row may continue."""
    cells: list[Cell] = []
    reaching: dict[int, Cell] = {}
    column = 1 + int(_setting(row.find(qn("w:trPr")), "w:gridBefore") or 0)
    for element in _within(row, _CELL):
        properties = element.find(qn("w:tcPr"))
        width = max(int(_setting(properties, "w:gridSpan") or 1), 1)
        limits.check_shape(1, column + width)
        if _setting(properties, "w:vMerge") in ("", "continue") and column in above:
            reaching[column] = above[column]
            above[column].height += 1
        elif _setting(properties, "w:hMerge") in ("", "continue") and cells:
            cells[-1].width += width
        else:
            text = "\n".join(map(_text, _within(element, _P))).strip()
            reaching[column] = Cell(column, text, place, width)
            cells.append(reaching[column])
        column += width
    return cells, reaching
