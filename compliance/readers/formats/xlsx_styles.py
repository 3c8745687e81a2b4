"""The cells of an .xlsx sheet whose looks change their meaning, such as those that are struck out.

Both readers give bare values. Few cells have such looks, so those are found apart and read again.
"""

import re
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from compliance.readers.formats.number_format import changes_text
from compliance.readers.formats.office_package import Package
from compliance.readers.formats.text_styles import PLAIN, Look, Piece
from compliance.readers.formats.worksheet import Worksheet

_STRING = re.compile(rb"<(?:\w+:)?si\b(?:[^<>]*/>|.*?</(?:\w+:)?si>)", re.DOTALL)
_RUN_MARKS = (b"strike", b"vertAlign", b"Symbol", b"ingdings", b"FFFFFF")
_PREFIX = re.compile(rb'(?<=<)\w+:|(?<=</)\w+:|\s\w+:\w+="[^"<>]*"')


class Marked(NamedTuple):
    """A cell that may show something other than its stored value."""

    row: int
    column: int
    style: int
    text: Element | int | str | None
    """The cell's `is` element, shared string's number or formula's text. None for a number."""


class Looks:
    def __init__(self, package: Package) -> None:
        self._package = package
        fonts = [font_look(font) for font in package.style_elements("fonts/font")]
        numbers = (int(xf.get("fontId", 0)) for xf in package.style_elements("cellXfs/xf"))
        self._fonts = [fonts[number] if number < len(fonts) else PLAIN for number in numbers]
        self._codes = {n: code for n, code in (package.formats or {}).items() if changes_text(code)}
        marked = (n for n, look in enumerate(self._fonts) if look.changes_a_whole_cell)
        self.styles = {*marked, *self._codes}
        """The cell styles that change what a cell means."""
        conditional = enumerate(package.style_elements("dxfs/dxf"))
        self.striking = {
            n for n, dxf in conditional for f in dxf.iterfind("{*}font") if font_look(f).is_struck
        }
        """The styles for conditional formatting that strike a cell out."""
        self._parsed: dict[int, Element] = {}

    @cached_property
    def _shared(self) -> list[bytes]:
        return _STRING.findall(self._package.strings)

    @cached_property
    def strings(self) -> set[int]:
        """The shared strings in which a part has such a look."""
        if not has_marked_runs(self._package.strings):
            return set()
        return {number for number, xml in enumerate(self._shared) if has_marked_runs(xml)}

    def texts(self, cells: list[Marked], sheet: Worksheet) -> Iterator[tuple[int, int, str]]:
        """What each text cell shows. Other cells that are struck out are added to `sheet`."""
        for row, column, style, text in cells:
            font = self._fonts[style] if style < len(self._fonts) else PLAIN
            if isinstance(text, int):
                if text not in self._parsed:
                    self._parsed[text] = parsed(self._shared[text])
                text = self._parsed[text]
            if text is not None:
                pieces = [(text, font)] if isinstance(text, str) else list(_pieces(text, font))
                yield row, column, sheet.text_of(row, column, pieces, self._codes.get(style, ""))
            elif font.is_struck:
                sheet.struck.append((row, column))


def has_marked_runs(xml: bytes) -> bool:
    return b"rPr>" in xml and any(mark in xml for mark in _RUN_MARKS)


def parsed(fragment: bytes) -> Element:
    """Parses a piece of XML, without the prefixes of the namespaces that it has lost."""
    return ElementTree.fromstring(_PREFIX.sub(b"", fragment))


def font_look(font: Element) -> Look:
    """The look of a style's `font`, or of the `rPr` of a part of a cell."""
    values = {each.tag.rpartition("}")[2]: each.attrib for each in font}
    name = values.get("rFont", values.get("name", {})).get("val")
    shift = {"superscript": 1, "subscript": -1}.get(values.get("vertAlign", {}).get("val", ""), 0)
    is_struck = "strike" in values and values["strike"].get("val") not in ("0", "false")
    is_white = values.get("color", {}).get("rgb", "")[-6:].upper() == "FFFFFF"
    return Look(name, shift, is_struck, is_white)


def _pieces(string: Element, font: Look) -> Iterator[Piece]:
    """The parts of a string. One that has no font of its own takes the cell's."""
    for part in (string, *string.iterfind("{*}r")):
        own = part.find("{*}rPr")
        text = re.sub(r"_x(00[\dA-F]{2})_", lambda m: chr(int(m[1], 16)), part.findtext("{*}t", ""))
        yield text, font if own is None else font_look(own)
