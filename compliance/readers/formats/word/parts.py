"""The XML parts of a Word file, and the links between them."""

import re
from collections.abc import Iterator
from functools import cache
from typing import Any
from zipfile import ZipFile

from docx.oxml import parse_xml
from docx.oxml.ns import qn

from compliance.readers import limits
from compliance.readers.formats.office_package import Parts

VML = "{urn:schemas-microsoft-com:vml}"
_FALLBACK = "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback"
_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(\w+)/(\w+)")
_PAGE_BREAK = re.compile(rb'<w:br w:type="page"|<w:pageBreakBefore/>')

tag = cache(qn)
"""The full name of an element or attribute, such as `w:p`."""


class WordFile(Parts):
    def __init__(self, archive: ZipFile) -> None:
        super().__init__(archive)
        self.main = self.word_part() or ""
        self.links = self.links_of(self.main)
        self._check_size(archive)

    def tree(self, name: str) -> Any:
        """A part in the usual namespaces, without the copies that are kept for older versions."""
        xml = _STRICT.sub(rb"http://schemas.openxmlformats.org/\1/2006/\2", self.part(name))
        root = parse_xml(xml or b"<none/>")
        for copy in list(root.iter(_FALLBACK)):
            copy.clear()
        return root

    def linked(self, kind: str) -> Any:
        """The part of this kind, such as `styles`. It is empty if the file has none."""
        return self.tree(next((name for each, name in self.links.values() if each == kind), ""))

    def target(self, link: str | None) -> bytes:
        """What the main part links to. Empty if that is missing, or lies outside the file."""
        return self.part(self.links[link][1]) if link in self.links else b""

    def _check_size(self, archive: ZipFile) -> None:
        sizes = {entry.filename: entry.file_size for entry in archive.infolist()}
        text = sum(size for name, size in sizes.items() if name.endswith((".xml", ".rels")))
        limits.check_bytes(text, limits.DOCUMENT_UNPACKED_BYTES, "too_large_unpacked")
        limits.check_bytes(sum(sizes.values()), limits.WORKBOOK_BYTES, "too_large_unpacked")
        # Only a word processor can count pages. Word stores its count; other writers leave breaks.
        stated = re.search(rb"<Pages>(\d{1,9})<", self.part("docProps/app.xml"))
        breaks = len(_PAGE_BREAK.findall(self.part(self.main)))
        limits.check_pages(max(int(stated[1]) if stated else 0, breaks))


def within(element: Any, *names: str) -> Iterator[Any]:
    """The outermost elements with these names, through content controls, links and the like."""
    tags = [tag(name) for name in names]
    for child in element:
        if child.tag in tags:
            yield child
        elif child.tag != tag("w:p"):
            yield from within(child, *names)


def child(element: Any, *path: str) -> Any:
    """The first element at this path, or None."""
    for name in path:
        element = None if element is None else next(element.iterchildren(tag(name)), None)
    return element


def setting(element: Any, *path: str) -> str | None:
    """A property's value, which is empty if it is just switched on."""
    found = child(element, *path)
    return None if found is None else str(found.get(tag("w:val"), found.get(tag("m:val"), "")))


def is_on(element: Any, *path: str) -> bool:
    return setting(element, *path) not in (None, "0", "false", "off")


def bare_text(element: Any) -> str:
    """All the element's characters, whatever their formatting, for a first look."""
    return "".join(each.text or "" for each in element.iter(tag("w:t"), tag("m:t"))).strip()


def whole_number(text: str | None, default: int = 0) -> int:
    return int(text) if text and re.fullmatch(r"-?\d{1,9}", text) else default
