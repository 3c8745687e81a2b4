"""An .xlsx file as parts to edit in place.

A library that loads and saves a workbook drops what it does not model: formulas' values, charts,
pictures. Here whatever is not edited keeps its bytes.
"""

import io
import posixpath
import re
from itertools import count
from xml.dom.minidom import Document, Element, parseString
from xml.sax.saxutils import escape, quoteattr
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from compliance.renderers.terminal.screen import printable

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
OFFICE_TYPE = "application/vnd.openxmlformats-officedocument."
_NO_LINKS = b'<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"/>'
_TYPES = "[Content_Types].xml"
_LONGEST_TEXT = 32_000


class Unusual(Exception):
    """The workbook is built in a way that cannot be edited safely."""


def plain_lines(text: str) -> str:
    """Replaces the characters that XML cannot hold, or that would hide or reorder other text."""
    lines = "\n".join(map(printable, text[:_LONGEST_TEXT].split("\n")))
    return lines.replace("\ufffe", "?").replace("\uffff", "?")


def xml_text(text: str) -> str:
    return escape(re.sub("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", plain_lines(text)))


def prefixed(xml: str, prefix: str | None) -> str:
    """Gives tags the workbook's prefix, since some programs write `<x:row>` for `<row>`."""
    return re.sub(r"<(/?)(?=\w)", rf"<\1{prefix}:", xml) if prefix else xml


def children(parent: Element, name: str) -> list[Element]:
    return [n for n in parent.childNodes if isinstance(n, Element) and n.localName == name]


def child(parent: Element, name: str) -> Element:
    if not (found := children(parent, name)):
        raise Unusual(name)
    return found[0]


def append(parent: Element, xml: str, before: Element | None = None) -> Element:
    prefix = f' xmlns:{parent.prefix}="{parent.namespaceURI}"' if parent.prefix else ""
    wrapper = parseString(f"<root{prefix}>{prefixed(xml, parent.prefix)}</root>")
    element = _root(wrapper).childNodes[0]
    assert isinstance(element, Element)
    parent.insertBefore(element, before)
    return element


def _root(document: Document) -> Element:
    assert document.documentElement is not None
    return document.documentElement


class Parts:
    def __init__(self, data: bytes) -> None:
        with ZipFile(io.BytesIO(data)) as archive:
            entries = [name for name in archive.namelist() if not name.endswith("/")]
            self.data = {name.replace("\\", "/"): archive.read(name) for name in entries}
        self._trees: dict[str, Document] = {}

    def tree(self, name: str) -> Element:
        """A part's XML, whose changes are saved. minidom keeps the unused namespaces that Excel
        needs."""
        if name not in self._trees:
            self._trees[name] = parseString(self.data[name])
        return _root(self._trees[name])

    def _links_of(self, source: str) -> str:
        folder, name = posixpath.split(source)
        return posixpath.join(folder, "_rels", f"{name}.rels")

    def links(self, source: str, kind: str | None = None) -> dict[str, str]:
        """The parts that `source` refers to, by the link's id."""
        if self._links_of(source) not in self.data:
            return {}
        found = {}
        for link in children(self.tree(self._links_of(source)), "Relationship"):
            if kind is None or link.getAttribute("Type").endswith(f"/{kind}"):
                path = posixpath.join(posixpath.dirname(source), link.getAttribute("Target"))
                found[link.getAttribute("Id")] = self._stored(posixpath.normpath(path).lstrip("/"))
        return found

    def _stored(self, path: str) -> str:
        if path in self.data:
            return path
        return next((name for name in self.data if name.lower() == path.lower()), path)

    def add(self, source: str, kind: str, pattern: str, content: str) -> tuple[str, str]:
        """Adds a part that `source` refers to, named after `pattern`.

        Gives its link's id and its name.
        """
        name = next(n for n in map(pattern.format, count(1)) if self._stored(n) not in self.data)
        self.data[name] = content.encode()
        self.data.setdefault(self._links_of(source), _NO_LINKS)
        taken = self.links(source)
        link = next(n for n in map("rId{}".format, count(1)) if n not in taken)
        target = quoteattr(posixpath.relpath(f"/{name}", f"/{posixpath.dirname(source)}"))
        entry = f'<Relationship Id="{link}" Type="{LINKS}/{kind}" Target={target}/>'
        append(self.tree(self._links_of(source)), entry)
        self.set_type(name, kind if kind == "vmlDrawing" else f"spreadsheetml.{kind}+xml")
        return link, name

    def set_type(self, name: str, kind: str | None) -> None:
        types = self.tree(_TYPES)
        for entry in children(types, "Override"):
            if entry.getAttribute("PartName").lower() == f"/{name}".lower():
                types.removeChild(entry)
        if kind:
            part = quoteattr(f"/{name}")
            append(types, f'<Override PartName={part} ContentType="{OFFICE_TYPE}{kind}"/>')

    def remove(self, source: str, link_id: str) -> None:
        name, links = self.links(source)[link_id], self.tree(self._links_of(source))
        for link in children(links, "Relationship"):
            if link.getAttribute("Id") == link_id:
                links.removeChild(link)
        self.set_type(name, None)
        for gone in (name, self._links_of(name)):
            self.data.pop(gone, None)
            self._trees.pop(gone, None)

    def packed(self) -> bytes:
        saved = {name: tree.toxml("UTF-8", standalone=True) for name, tree in self._trees.items()}
        file = io.BytesIO()
        with ZipFile(file, "w") as archive:
            for name, data in (self.data | saved).items():
                archive.writestr(ZipInfo(name), data, ZIP_DEFLATED)  # Its date is fixed.
        return file.getvalue()
