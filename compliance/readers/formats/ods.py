"""The sheets of an OpenDocument spreadsheet.

The XML is read here, because calamine gives no shown text and drops error cells.
"""

import re
from collections.abc import Callable, Iterator
from datetime import datetime
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

import polars as pl

from compliance.readers import limits
from compliance.readers.formats.margins import without_page_numbers
from compliance.readers.formats.pictures import Picture, Size, add_pictures, written_size
from compliance.readers.formats.text_styles import PLAIN, Look, Piece, seen
from compliance.readers.formats.values import FORMATS, sparse
from compliance.readers.formats.worksheet import Worksheet
from compliance.readers.grid import Grid, Merge
from compliance.readers.limits import Unreadable

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
_DRAW = "{urn:oasis:names:tc:opendocument:xmlns:drawing:1.0}"
_SVG = "{urn:oasis:names:tc:opendocument:xmlns:svg-compatible:1.0}"
_SHOWN = re.compile(r"([^\d.]*)(\.?\d(?:[\d.,\s'’]*\d)?)(?:E([-+]?\d\d?))?(.*)")
_SAID_TWO_WAYS = (
    ("font-family", "font-name"),
    ("text-line-through-style", "text-line-through-type"),
)
_MOST_REPEATED = 1_000_000


def ods_grids(archive: ZipFile, wanted: Callable[[str], bool]) -> Iterator[Grid]:
    if b"encryption-data" in archive.read("META-INF/manifest.xml"):
        raise Unreadable("password")
    styles = _Styles(archive)
    sheet = _Sheet(styles)
    for _, element in iterparse(archive.open("content.xml")):
        if element.tag == f"{_TABLE}table-row":
            sheet.add(element)
            element.clear()
        elif element.tag == f"{_TABLE}table-column":
            sheet.add_column(element)
        elif element.tag == f"{_STYLE}style":
            styles.add(element)
        elif element.tag == f"{_DRAW}frame" and _is_picture(element):
            sheet.sizes.append(
                written_size(element.get(f"{_SVG}width"), element.get(f"{_SVG}height"))
            )
        elif element.tag == f"{_TABLE}shapes":
            sheet.add_boxes(element, None)
        elif element.tag == f"{_TABLE}table":
            if wanted(name := element.get(f"{_TABLE}name", "")):
                sheet.overlay.name = name
                sheet.overlay.margins = styles.margins(element.get(f"{_TABLE}style-name"))
                formats = pl.DataFrame(sheet.formats, FORMATS, orient="row")
                grid = sheet.overlay.grid(sparse(sheet.values), formats)
                grid.uncomputed = sheet.uncomputed
                add_pictures(grid, [Picture(size, name) for size in sheet.sizes])
                yield grid
            sheet = _Sheet(styles)


class _Styles:
    def __init__(self, archive: ZipFile) -> None:
        has_own = "styles.xml" in archive.namelist()
        root = fromstring(archive.read("styles.xml") if has_own else "<none/>")
        pages = {each.get(f"{_STYLE}name"): each for each in root.iter(f"{_STYLE}master-page")}
        self._properties: dict[str | None, dict[str, str]] = {}
        for style in root.iter(f"{_STYLE}style"):
            self.add(style)
        # Page headers are read now, because the sheets' styles reuse their styles' names.
        self._lines = {name: list(self._margin_lines(page)) for name, page in pages.items()}

    def add(self, style: Element) -> None:
        found = dict(self._properties.get(style.get(f"{_STYLE}parent-style-name"), {}))
        for element in (style, *style.iterfind(f"{_STYLE}text-properties")):
            own = {name.rpartition("}")[2]: value for name, value in element.items()}
            for first, second in _SAID_TWO_WAYS:
                if value := own.get(first) or own.get(second):
                    own[first] = value
            found |= own
        self._properties[style.get(f"{_STYLE}name", "")] = found

    def look(self, name: str | None, outer: Look = PLAIN) -> Look:
        if not (own := self._properties.get(name)):
            return outer
        font = own.get("font-family", "").strip("'")
        position = own.get("text-position", "")
        line = own.get("text-line-through-style")
        shift = bool(re.match("super|[1-9]", position)) - bool(re.match("sub|-", position))
        return Look(font or outer.font, shift, line != "none" if line else outer.is_struck)

    def pieces(self, element: Element, look: Look) -> Iterator[Piece]:
        """The text of the paragraphs in a cell or a box."""
        for index, paragraph in enumerate(element.iterfind("{*}p")):
            yield "\n" * bool(index), look
            yield from self._spans(paragraph, look)

    def _spans(self, element: Element, outer: Look) -> Iterator[Piece]:
        look = self.look(element.get(f"{_TEXT}style-name"), outer)
        yield " " if element.tag.endswith("}s") else element.text or "", look
        for child in element:
            yield from self._spans(child, look)
            yield child.tail or "", look

    def _margin_lines(self, page: Element) -> Iterator[str]:
        for margin in (each for each in page if each.get(f"{_STYLE}display") != "false"):
            for region in (margin, *margin):
                lines = seen(self.pieces(region, PLAIN)).text.split("\n")
                yield from (without_page_numbers(line).strip() for line in lines)

    def margins(self, table_style: str | None) -> list[str]:
        return self._lines.get(self._properties.get(table_style, {}).get("master-page-name"), [])


def _is_picture(frame: Element) -> bool:
    """Whether a frame is a picture, and not a chart that keeps a picture of itself."""
    return frame.find(f"{_DRAW}image") is not None and frame.find(f"{_DRAW}object") is None


def _count(element: Element, name: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{name}", 1)), 1)


class _Sheet:
    def __init__(self, styles: _Styles) -> None:
        self.values: list[tuple[int, int, object]] = []
        self.formats: list[tuple[int, int, str]] = []
        self.overlay = Worksheet()
        self.uncomputed: list[tuple[int, int]] = []
        self.sizes: list[Size | None] = []
        """The sizes of the sheet's pictures."""
        self._styles = styles
        self._column_styles: list[str | None] = []
        self._row = 1

    def add_column(self, column: Element) -> None:
        count = min(_count(column, "columns-repeated"), limits.COLUMNS - len(self._column_styles))
        self._column_styles += [column.get(f"{_TABLE}default-cell-style-name")] * count

    def add_boxes(self, holder: Element, at: tuple[int, int] | None) -> None:
        for shape in (each for each in holder if each.tag.startswith(_DRAW)):
            texts = (seen(self._styles.pieces(each, PLAIN)).text.strip() for each in shape.iter())
            if "rotate" not in shape.get(f"{_DRAW}transform", ""):
                self.overlay.boxes += [(at, text) for text in texts if text]

    def _shown(self, cell: Element, row: Element, top: int, left: int) -> tuple[str, object]:
        """The cell's text and value, which are empty if it is struck out."""
        style = cell.get(f"{_TABLE}style-name") or row.get(f"{_TABLE}default-cell-style-name")
        look = self._styles.look(style or next(iter(self._column_styles[left - 1 : left]), None))
        pieces = list(self._styles.pieces(cell, look))
        text = "".join(text for text, _ in pieces)
        if text and any(look != PLAIN for _, look in pieces):
            for column in range(left, left + min(_count(cell, "columns-repeated"), limits.COLUMNS)):
                text = self.overlay.text_of(top, column, pieces)
            if not text:
                return "", ""
        return text, _value(cell, text)

    def add(self, row: Element) -> None:
        top, left, down = self._row, 1, _count(row, "rows-repeated")
        for cell in row:
            self.add_boxes(cell, (top, left))
            across, (text, value) = (
                _count(cell, "columns-repeated"),
                self._shown(cell, row, top, left),
            )
            height, width = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
            if height * width > 1:
                self.overlay.merges.append(Merge(top, left, top + height - 1, left + width - 1))
            if value != "":
                limits.check_shape(down, across, _MOST_REPEATED)
                limits.check_shape(top + down, left + across, limits.ROWS * limits.COLUMNS)
                limits.check_shape(len(self.values) // 10, 10, limits.WORKBOOK_CELLS)
                self.values += [
                    (top + r, left + c, value) for r in range(down) for c in range(across)
                ]
                is_percent = cell.get(f"{_OFFICE}value-type") == "percentage"
                if isinstance(value, float) and (code := _format(text.strip(), value, is_percent)):
                    self.formats += [(r, c, code) for r, c, _ in self.values[-down * across :]]
            elif cell.get(f"{_TABLE}formula") and not len(cell):
                self.uncomputed.append((top, left))
            left += across
        self._row += down


def _format(text: str, value: float, is_percent: bool) -> str | None:
    """The number format that a cell's shown text implies. None if it shows just the value."""
    if text.replace(",", ".") == repr(value).removesuffix(".0") or not text.strip("#"):
        return "0%" if is_percent else None
    if not (found := _SHOWN.fullmatch(text[:100])):
        return "0%" if is_percent else _quoted(text)
    before, digits, power, after = found.groups()
    size = abs(value) * (100 if is_percent else 1) / 10 ** int(power or 0)
    # The last mark may be the decimal one or may group thousands. Only the value can tell.
    decimals = len(re.split("[.,]", digits)[-1]) if re.search("[.,]", digits) else 0
    figures = int(re.sub(r"\D", "", digits))
    if abs(figures - size) < abs(figures / 10**decimals - size):
        decimals = 0
    number = ("0." + "0" * decimals).rstrip(".") + ("E+00" if power else "")
    return number + "%" if is_percent else _quoted(before.strip("-−")) + number + _quoted(after)


def _quoted(text: str) -> str:
    return '"' + text.replace('"', "") + '"' if text else ""


def _value(cell: Element, text: str) -> object:
    kind = cell.get(f"{_OFFICE}value-type")
    if re.match(r"#[A-Z]|Err:", text) or (kind == "float" and text[:1].isalpha()):
        return text
    if kind in ("float", "currency", "percentage"):
        return float(cell.attrib[f"{_OFFICE}value"])
    if kind == "date":
        return datetime.fromisoformat(cell.attrib[f"{_OFFICE}date-value"])
    return cell.get(f"{_OFFICE}boolean-value") == "true" if kind == "boolean" else text
