"""The sheets of an OpenDocument spreadsheet.

Read from its XML, because calamine gives no cell's shown text, and an error cell as empty.
"""

import re
from collections.abc import Callable, Iterator
from datetime import datetime
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

import polars as pl

from compliance.readers import limits
from compliance.readers.formats.pictures import Picture, Size, add_pictures, written_size
from compliance.readers.formats.values import FORMATS, raised, sheet_grid, sparse
from compliance.readers.grid import Grid, Merge
from compliance.readers.limits import Unreadable

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
_DRAW = "{urn:oasis:names:tc:opendocument:xmlns:drawing:1.0}"
_SVG = "{urn:oasis:names:tc:opendocument:xmlns:svg-compatible:1.0}"
_SHOWN = re.compile(r"([^\d.]*)(\.?\d(?:[\d.,\s'’]*\d)?)(?:E([-+]?\d\d?))?(.*)")
_MOST_REPEATED = 1_000_000


def ods_grids(archive: ZipFile, wanted: Callable[[str], bool]) -> Iterator[Grid]:
    if b"encryption-data" in archive.read("META-INF/manifest.xml"):
        raise Unreadable("password")
    sheet = _Sheet()
    lifted: set[str] = set()
    for _, element in iterparse(archive.open("content.xml")):
        if element.tag == f"{_TABLE}table-row":
            sheet.add(element, lifted)
            element.clear()
        elif element.tag == f"{_STYLE}style" and _is_superscript(element):
            lifted.add(element.get(f"{_STYLE}name", ""))
        elif element.tag == f"{_DRAW}frame" and _is_picture(element):
            sheet.sizes.append(
                written_size(element.get(f"{_SVG}width"), element.get(f"{_SVG}height"))
            )
        elif element.tag == f"{_TABLE}table":
            if wanted(name := element.get(f"{_TABLE}name", "")):
                formats = pl.DataFrame(sheet.formats, FORMATS, orient="row")
                grid = sheet_grid(sparse(sheet.values), formats, sheet.merges)
                grid.sheet, grid.uncomputed = name, sheet.uncomputed
                add_pictures(grid, [Picture(size, name) for size in sheet.sizes])
                yield grid
            sheet = _Sheet()


def _is_picture(frame: Element) -> bool:
    """A chart is an object, which keeps a picture of itself."""
    return frame.find(f"{_DRAW}image") is not None and frame.find(f"{_DRAW}object") is None


def _count(element: Element, name: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{name}", 1)), 1)


class _Sheet:
    def __init__(self) -> None:
        self.values: list[tuple[int, int, object]] = []
        self.formats: list[tuple[int, int, str]] = []
        self.merges: list[Merge] = []
        self.uncomputed: list[tuple[int, int]] = []
        self.sizes: list[Size | None] = []
        """Of its pictures."""
        self._row = 1

    def add(self, row: Element, lifted: set[str]) -> None:
        top, left, down = self._row, 1, _count(row, "rows-repeated")
        for cell in row:
            text = "\n".join(_text(paragraph, lifted) for paragraph in cell.findall("{*}p"))
            across, value = _count(cell, "columns-repeated"), _value(cell, text)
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
                height, width = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
                if height * width > 1:
                    self.merges.append(Merge(top, left, top + height - 1, left + width - 1))
            elif cell.get(f"{_TABLE}formula") and not len(cell):
                self.uncomputed.append((top, left))
            left += across
        self._row += down


def _text(element: Element, lifted: set[str]) -> str:
    text = element.text or ""
    for child in element:
        if child.tag.endswith("}s"):  # a run of spaces
            text += " "
        text += _text(child, lifted) + (child.tail or "")
    return raised(text) if element.get(f"{_TEXT}style-name") in lifted else text


def _is_superscript(style: Element) -> bool:
    positions = (looks.get(f"{_STYLE}text-position", "") for looks in style)
    return any(re.match("super|[1-9]", position) for position in positions)


def _format(text: str, value: float, is_percent: bool) -> str | None:
    """The number format that a cell's text betrays, where that is not just its value."""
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
    if re.match(r"#[A-Z]|Err:", text):
        return text
    if kind in ("float", "currency", "percentage"):
        return float(cell.attrib[f"{_OFFICE}value"])
    if kind == "date":
        return datetime.fromisoformat(cell.attrib[f"{_OFFICE}date-value"])
    return cell.get(f"{_OFFICE}boolean-value") == "true" if kind == "boolean" else text
