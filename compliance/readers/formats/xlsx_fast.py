"""A worksheet's values from calamine, and what calamine leaves out from a scan of its XML."""

import io
import re
from collections.abc import Iterator, Sequence
from xml.etree.ElementTree import Element
from zipfile import ZipFile

import polars as pl
from python_calamine import CalamineWorkbook

from compliance.readers.formats.office_package import Package
from compliance.readers.formats.values import FORMATS, dense, overwrite
from compliance.readers.formats.xlsx_styles import Looks, Marked, has_marked_runs, parsed
from compliance.readers.grid import column_number

_PLACE = re.compile(rb'<c r="([A-Z]+)(\d+)"([^>]*)>')
_CELL = re.compile(rb'<c r="([A-Z]+)(\d+)"(?: s="(\d+)")?(?: t="(\w+)")?>(.*?)</c>', re.DOTALL)
_WIDE = re.compile(rb'<c r="([A-Z]{2,3})\d+"[^>/]*>')
_USUAL = rb' r="[A-Z]{1,%d}+\d{1,%d}+"(?: s="\d++")?+(?: t="[a-ce-z]\w*+")?+(?:><| ?/>)'
_ERROR = re.compile(rb' t="e"\s*>(?:<f[^>]*/>|<f[^>]*>[^<]*</f>)?<v>([^<]+)')
_FORMULA = rb"<f(?:\s[^>]*/>|/>|(?:\s[^>]*)?>[^<]*</f>)"
_NO_VALUE = re.compile(_FORMULA + rb"(</c>|<v\s*/>|<v></v>)")
_ZERO = re.compile(_FORMULA + rb"(<v>0</v>)")
_LINK = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_NO_FORMATS = pl.DataFrame(schema=FORMATS)
_MOST_SOUGHT = 200
_SMALL_AREA = 1_000_000


def is_regular(xml: bytes) -> bool:
    """Whether the scan's patterns hold for this sheet, and calamine can hold its rectangle."""
    last = _PLACE.match(xml, max(xml.rfind(b"<c "), 0))
    if not last or b"</sheetData>" not in xml[last.end() :]:
        return False
    digits, width = len(last[2]), 26
    # Most sheets end before column AA, which one pass then shows too.
    if re.search(rb"<c(?!%b)[\s>/]" % (_USUAL % (1, digits)), xml):
        if re.search(rb"<c(?!%b)[\s>/]" % (_USUAL % (3, digits)), xml):
            return False
        width = max([width, *(column_number(name.decode()) for name in set(_WIDE.findall(xml)))])
    return int(last[2]) * width <= max(_SMALL_AREA, len(xml))


class FastReader:
    def __init__(self, package: Package, sheets: Sequence[bytes]) -> None:
        self._package = package
        self._sheets = sheets
        self._book = CalamineWorkbook.from_filelike(_bare_workbook(package, sheets))

    def read(self, index: int) -> tuple[pl.DataFrame, pl.DataFrame, list[tuple[int, int]]]:
        """The cells, their number formats, and the formulas that have no value."""
        xml = self._sheets[index]
        errors = [(*_cell_at(xml, e)[:2], e[1].decode()) for e in _ERROR.finditer(xml)]
        formats, uncomputed = self._formats(xml), sorted(self._uncomputed(xml))
        sheet = self._book.get_sheet_by_index(index)
        top, left = sheet.start or (0, 0)
        return overwrite(dense(sheet.to_python(), top + 1, left + 1), errors), formats, uncomputed

    def marked(self, index: int, looks: Looks) -> list[Marked]:
        """The cells that have one of the styles or strings of `looks`, or looks of their own."""
        xml = self._sheets[index]
        signs = [b"<rPr>"] * (b"<is>" in xml and has_marked_runs(xml))
        if looks.styles:
            signs.append(rb' s="(?:%b)"' % _any_of(looks.styles))
        if 0 in looks.styles:
            signs.append(rb'<c r="\w+"(?! s)')
        if len(looks.strings) > _MOST_SOUGHT:
            signs.append(rb' t="s"')
        elif looks.strings:
            signs.append(rb' t="s"><v>(?:%b)<' % _any_of(looks.strings))
        ends = (found.end() for sign in signs for found in re.finditer(sign, xml))
        cells = (_CELL.match(xml, start) for start in {xml.rfind(b"<c ", 0, end) for end in ends})
        return [_marked(cell) for cell in cells if cell]

    def _uncomputed(self, xml: bytes) -> Iterator[tuple[int, int]]:
        for pattern in (_NO_VALUE, _ZERO) if self._package.never_calculated else (_NO_VALUE,):
            for found in pattern.finditer(xml):
                row, column, attributes = _cell_at(xml, found)
                if found[1] == b"</c>" or not re.search(rb't="(str|b)"', attributes):
                    yield row, column

    def _formats(self, xml: bytes) -> pl.DataFrame:
        codes = {b"%d" % style: code for style, code in (self._package.formats or {}).items()}
        if b"0" in codes:
            codes[b""] = codes[b"0"]
        elif not re.search(rb' s="(?:%b)"' % b"|".join(codes), xml):
            return _NO_FORMATS
        style = rb'(?: s="(%b)")' % b"|".join(codes)
        if b"" in codes:
            style += b"?"
        found = re.findall(rb'<c r="([A-Z]+)([0-9]+)"%b(?: t="n")?>' % style, xml)
        numbers = {name: column_number(name.decode()) for name in {name for name, _, _ in found}}
        columns = {
            "row": [int(row) for _, row, _ in found],
            "column": [numbers[name] for name, _, _ in found],
            "code": [codes[style] for _, _, style in found],
        }
        return pl.DataFrame(columns, FORMATS)


def _any_of(numbers: set[int]) -> bytes:
    return b"|".join(b"%d" % number for number in numbers)


def _marked(cell: re.Match[bytes]) -> Marked:
    column, row, style, kind, content = cell.groups()
    text: Element | int | str | None = None
    if kind == b"inlineStr":
        text = parsed(cell[0]).find("is")
    elif kind == b"str":
        text = parsed(cell[0]).findtext("v")
    elif kind == b"s" and (number := re.search(rb"<v>(\d+)", content)):
        text = int(number[1])
    return Marked(int(row), column_number(column.decode()), int(style or 0), text)


def _cell_at(xml: bytes, found: re.Match[bytes]) -> tuple[int, int, bytes]:
    cell = _PLACE.match(xml, xml.rfind(b"<c ", 0, found.start()))
    if cell is None:
        raise ValueError("a value outside any cell")
    return int(cell[2]), column_number(cell[1].decode()), cell[3]


def _bare_workbook(package: Package, sheets: Sequence[bytes]) -> io.BytesIO:
    """The sheets with no styles, so that dates stay numbers until their formats are applied."""

    def link(name: object, kind: str, target: str) -> str:
        return f'<Relationship Id="r{name}" Type="{_LINK}/{kind}" Target="{target}"/>'

    numbers = range(len(sheets))
    listed = "".join(f'<sheet name="{n}" sheetId="{n + 1}" r:id="r{n}"/>' for n in numbers)
    links = "".join(link(n, "worksheet", f"worksheets/{n}.xml") for n in numbers)
    root = link("", "officeDocument", "xl/workbook.xml")
    buffer = io.BytesIO()
    with ZipFile(buffer, "w") as archive:
        archive.writestr("_rels/.rels", f"<Relationships>{root}</Relationships>")
        archive.writestr("xl/_rels/workbook.xml.rels", f"<Relationships>{links}</Relationships>")
        archive.writestr(
            "xl/workbook.xml", f'<workbook xmlns:r="{_LINK}"><sheets>{listed}</sheets></workbook>'
        )
        if package.strings:
            # calamine reserves room for as many strings as the file claims to have.
            strings = re.sub(rb'uniqueCount="\d+"', b"", package.strings, count=1)
            archive.writestr("xl/sharedStrings.xml", strings)
        for number, xml in enumerate(sheets):
            archive.writestr(f"xl/worksheets/{number}.xml", xml)
    buffer.seek(0)
    return buffer
