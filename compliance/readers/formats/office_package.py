"""The parts of an .xlsx file: its sheets' XML, number formats and properties.

They are taken from the archive here, so that no library sees a zip bomb or broken styles.
"""

import posixpath
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from xml.etree import ElementTree
from zipfile import ZipFile

from compliance.readers import limits
from compliance.readers.formats.number_format import BUILT_IN, kind_of
from compliance.readers.grid import Merge, column_number
from compliance.readers.limits import Unreadable

FORMAT = 1
_MERGE = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})""")


def check_unpacked(archive: ZipFile) -> None:
    # zipfile never yields more than the size that an entry states.
    size = sum(entry.file_size for entry in archive.infolist())
    limits.check_bytes(size, limits.UNPACKED_BYTES, "too_large_unpacked")


class Parts:
    """The parts of any Office file, whose names may differ in case and in the kind of slash."""

    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        self._trees: dict[str, ElementTree.Element] = {}
        self._names = {name.replace("\\", "/").lower(): name for name in archive.namelist()}

    def word_part(self) -> str | None:
        """The main part, if this is a Word file. Word Online calls it document2.xml."""
        links = self._find("_rels/.rels", "Relationship")
        mains = (each for each in links if each.get("Type", "").endswith("/officeDocument"))
        names = [*(each.get("Target", "").lstrip("/") for each in mains), "word/document.xml"]
        names = [name.lower() for name in names]
        return next((n for n in names if n in self._names and re.match("word/|doc", n)), None)

    def links_of(self, part: str) -> dict[str | None, tuple[str, str]]:
        """The kind and the name of each part that `part` refers to, by the link's id."""
        folder, name = posixpath.split(part)
        return {
            link.get("Id"): (
                link.get("Type", "").rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/"),
            )
            for link in self._find(posixpath.join(folder, f"_rels/{name}.rels"), "Relationship")
        }

    def part(self, name: str) -> bytes:
        stored = self._names.get(name.lower())
        return self._archive.read(stored) if stored else b""

    def _find(self, name: str, path: str) -> list[ElementTree.Element]:
        if name not in self._trees:
            self._trees[name] = ElementTree.fromstring(self.part(name) or b"<none/>")
        return self._trees[name].findall("/".join(f"{{*}}{step}" for step in path.split("/")))


class Package(Parts):
    """A workbook."""

    def __init__(self, archive: ZipFile) -> None:
        super().__init__(archive)
        targets = (link.get("Target", "") for link in self._find("_rels/.rels", "Relationship"))
        books = (target.lstrip("/") for target in targets if "workbook" in target.lower())
        self._book = next(books, "xl/workbook.xml")
        if self._book.endswith(".bin") or self._book.lower() not in self._names:
            raise Unreadable("other_format")
        self._links = self.links_of(self._book)

    def _linked(self, kind: str) -> str:
        return next((t for k, t in self._links.values() if k == kind), f"xl/{kind}.xml")

    def _flag(self, element: str, name: str) -> bool:
        return any(item.get(name) in ("1", "true") for item in self._find(self._book, element))

    def sheets(self) -> Iterator[tuple[str, str]]:
        """The name and the part of each worksheet, hidden ones too."""
        for sheet in self._find(self._book, "sheets/sheet"):
            link = next(value for key, value in sheet.attrib.items() if key.endswith("}id"))
            kind, target = self._links[link]
            if kind == "worksheet":
                yield sheet.get("name", ""), target

    def in_view(self) -> tuple[str, Merge | None]:
        """The sheet that a workbook embedded in a document shows, and the range if it says so."""
        views = self._find(self._book, "bookViews/workbookView")
        sheet = self._find(self._book, "sheets/sheet")[
            int(views[0].get("activeTab", 0)) if views else 0
        ]
        ranges = (each.get("ref", "") for each in self._find(self._book, "oleSize"))
        windows = merges_in(f'mergeCell ref="{next(ranges, "")}"'.encode())
        return sheet.get("name", ""), next(iter(windows), None)

    def sheet_xml(self, part: str) -> bytes:
        """A sheet's XML down to its last value, since formatting may run for a million rows."""
        xml = self._archive.read(self._names[part.lower()])
        end = xml.rfind(b"</sheetData>")
        last = 0
        for tag in (b"</v>", b"</is>", b"<f"):
            last = max(last, xml.rfind(tag, last, max(end, 0)))
        cut = xml.find(b"</row>", last, end) + len(b"</row>")
        return xml[:cut] + xml[end:] if last and last < cut < end else xml

    @cached_property
    def strings(self) -> bytes:
        return self.part(self._linked("sharedStrings"))

    @cached_property
    def epoch_1904(self) -> bool:
        return self._flag("workbookPr", "date1904")

    @cached_property
    def never_calculated(self) -> bool:
        """Whether the writing program stored 0 for each formula, and left the rest to Excel."""
        return self._flag("calcPr", "fullCalcOnLoad")

    def style_elements(self, path: str) -> list[ElementTree.Element]:
        return self._find(self._linked("styles"), path)

    @cached_property
    def formats(self) -> dict[int, str] | None:
        """The code of each cell style that is not General. None if the styles are unreadable."""
        styles = self._linked("styles")
        with suppress(ElementTree.ParseError):
            codes = {str(number): code for number, code in BUILT_IN.items()}
            for item in self._find(styles, "numFmts/numFmt"):
                codes[item.get("numFmtId", "")] = item.get("formatCode", "")
            used = (
                codes.get(xf.get("numFmtId", "0"), "") for xf in self._find(styles, "cellXfs/xf")
            )
            return {style: code for style, code in enumerate(used) if kind_of(code) != "general"}
        return None

    @cached_property
    def conditional_formats(self) -> dict[int, str]:
        """The code of each style for conditional formatting that sets a number's digits."""
        styles = enumerate(self.style_elements("dxfs/dxf"))
        codes = {
            n: item.get("formatCode", "") for n, dxf in styles for item in dxf.findall("{*}numFmt")
        }
        return {n: code for n, code in codes.items() if kind_of(code) == "number"}

    def check_format(self) -> None:
        for item in self._find("docProps/custom.xml", "property"):
            found = "".join(item.itertext()).strip()
            if item.get("name") == "vocqc_format" and not re.fullmatch(rf"{FORMAT}(\.0*)?", found):
                raise Unreadable("userfiles.newer_format", found=found, known=FORMAT)


def end_of_cells(xml: bytes) -> int:
    """Merges, page headers and the like follow a sheet's cells, so a search can start here."""
    return max(xml.rfind(b"sheetData"), 0)


def merges_in(xml: bytes) -> list[Merge]:
    return [
        Merge(int(top), column_number(left.decode()), int(bottom), column_number(right.decode()))
        for left, top, right, bottom in _MERGE.findall(xml, end_of_cells(xml))
    ]
