"""The sheets of an OpenDocument spreadsheet.

Read from its XML, because calamine gives an error cell as empty and 7.5 % as 0.075.
"""

import re
from collections.abc import Callable, Iterator
from datetime import datetime
from decimal import Decimal
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

import polars as pl

from compliance.readers import limits
from compliance.readers.formats.values import FORMATS, sheet_grid, sparse
from compliance.readers.grid import Grid, Merge
from compliance.readers.limits import Unreadable

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_MOST_REPEATED = 1_000_000


def ods_grids(archive: ZipFile, wanted: Callable[[str], bool]) -> Iterator[Grid]:
    if b"encryption-data" in archive.read("META-INF/manifest.xml"):
        raise Unreadable("password")
    sheet = _Sheet()
    for _, element in iterparse(archive.open("content.xml")):
        if element.tag == f"{_TABLE}table-row":
            sheet.add(element)
            element.clear()
        elif element.tag == f"{_TABLE}table":
            if wanted(name := element.get(f"{_TABLE}name", "")):
                formats = pl.DataFrame(sheet.formats, FORMATS, orient="row")
                grid = sheet_grid(sparse(sheet.values), formats, sheet.merges)
                grid.sheet, grid.uncomputed = name, sheet.uncomputed
                yield grid
            sheet = _Sheet()


def _count(element: Element, name: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{name}", 1)), 1)


class _Sheet:
    def __init__(self) -> None:
        self.values: list[tuple[int, int, object]] = []
        self.formats: list[tuple[int, int, str]] = []
        self.merges: list[Merge] = []
        self.uncomputed: list[tuple[int, int]] = []
        self._row = 1

    def add(self, row: Element) -> None:
        top, left, down = self._row, 1, _count(row, "rows-repeated")
        for cell in row:
            across, value = _count(cell, "columns-repeated"), _value(cell)
            if value != "":
                limits.check_shape(down, across, _MOST_REPEATED)
                limits.check_shape(top + down, left + across, limits.ROWS * limits.COLUMNS)
                limits.check_shape(len(self.values) // 10, 10, limits.WORKBOOK_CELLS)
                self.values += [
                    (top + r, left + c, value) for r in range(down) for c in range(across)
                ]
                if code := _format(cell, value):
                    self.formats += [(r, c, code) for r, c, _ in self.values[-down * across :]]
                height, width = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
                if height * width > 1:
                    self.merges.append(Merge(top, left, top + height - 1, left + width - 1))
            elif cell.get(f"{_TABLE}formula") and not len(cell):
                self.uncomputed.append((top, left))
            left += across
        self._row += down


def _text(element: Element) -> str:
    inner = (
        " " * child.tag.endswith("}s") + _text(child) + (child.tail or "") for child in element
    )
    return (element.text or "") + "".join(inner)


def _format(cell: Element, value: object) -> str | None:
    """The number format that the cell's text betrays, where that is not just its value."""
    text = "".join(map(_text, cell.findall("{*}p"))).strip().replace(",", ".")
    found = re.fullmatch(r"-?\d+(\.\d+)?(E[-+]\d+)?", text)
    if not found or type(value) is not float or text == repr(value).removesuffix(".0"):
        return None
    if abs(float(text) - value) > max(0.5, abs(value) / 2):  # the comma grouped thousands
        return None
    return re.sub(r"\d", "0", "0" + (found[1] or "")) + ("E+00" if found[2] else "")


def _value(cell: Element) -> object:
    text = "\n".join(map(_text, cell.findall("{*}p")))
    kind = cell.get(f"{_OFFICE}value-type")
    if re.match(r"#[A-Z]|Err:", text):
        return text
    if kind == "percentage":
        return f"{Decimal(cell.attrib[f'{_OFFICE}value']).scaleb(2):f}%"
    if kind in ("float", "currency"):
        return float(cell.attrib[f"{_OFFICE}value"])
    if kind == "date":
        return datetime.fromisoformat(cell.attrib[f"{_OFFICE}date-value"])
    return cell.get(f"{_OFFICE}boolean-value") == "true" if kind == "boolean" else text
