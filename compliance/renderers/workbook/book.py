"""A copy of a workbook, with cells marked and vocqc's sheets put in front."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from xml.dom.minidom import Element
from xml.sax.saxutils import escape, quoteattr

from compliance.renderers.workbook import comments
from compliance.renderers.workbook.marks import Position, coloured, visible
from compliance.renderers.workbook.package import (
    LINKS,
    MAIN,
    Parts,
    Unusual,
    append,
    child,
    children,
)
from compliance.renderers.workbook.sheet import Sheet, quoted
from compliance.renderers.workbook.styles import Styles

_SELECTED = re.compile(rb"""\stabSelected=["']\w+["']""")
_BEFORE_NAMES = ("sheets", "functionGroups", "externalReferences")
_NOTES_PER_CELL = 8


@dataclass(frozen=True)
class Mark:
    kind: str
    note: str | None


class Book:
    def __init__(self, data: bytes, our_names: Collection[str]) -> None:
        """Opens a workbook, and removes an earlier check's marks and its sheets, named
        `our_names`."""
        self._parts = parts = Parts(data)
        (self._name,) = parts.links("", "officeDocument").values()
        self._root = parts.tree(self._name)
        if self._root.namespaceURI != MAIN:
            raise Unusual("strict")
        (styles,) = parts.links(self._name, "styles").values()
        self.styles = Styles(parts.tree(styles))
        self._sheets = child(self._root, "sheets")
        self._scopes = self._scoped_names()
        # Excel refuses an .xlsx file that has macros, or that calls itself a template.
        for macros in parts.links(self._name, "vbaProject"):
            parts.remove(self._name, macros)
        parts.set_type(self._name, "spreadsheetml.sheet.main+xml")
        ours, self._part_of = {name.lower() for name in our_names}, {}
        for sheet in children(self._sheets, "sheet"):
            name, link = sheet.getAttribute("name"), sheet.getAttributeNS(LINKS, "id")
            if name.lower() in ours:
                parts.remove(self._name, link)
                self._sheets.removeChild(sheet)
            elif link:
                part = self._part_of[name] = parts.links(self._name)[link]
                # Excel edits all selected sheets at once, so only vocqc's first sheet may be
                # selected.
                parts.data[part] = _SELECTED.sub(b"", parts.data[part], count=1)
                comments.remove_ours(parts, part)

    def _scoped_names(self) -> list[tuple[Element, Element]]:
        """Pairs each print area or other local name with its sheet, whose position will change."""
        sheets = children(self._sheets, "sheet")
        return [
            (name, sheets[int(name.getAttribute("localSheetId"))])
            for names in children(self._root, "definedNames")
            for name in children(names, "definedName")
            if name.hasAttribute("localSheetId")
        ]

    def has(self, sheet: str | None) -> bool:
        return sheet in self._part_of

    def mark(self, sheet: str, marks: Sequence[tuple[Position, Mark]]) -> None:
        """A cell takes the colour of its first mark, and the notes of all."""
        part = self._part_of[sheet]
        shown = visible(self._parts.data[part], (position for position, _ in marks))
        kinds: dict[Position, str] = {}
        notes: dict[Position, list[str]] = {}
        for position, mark in marks:
            kinds.setdefault(shown[position], mark.kind)
            if mark.note:
                notes.setdefault(shown[position], []).append(mark.note)
        self._parts.data[part] = coloured(self._parts.data[part], kinds, self.styles)
        if notes:
            comments.add(self._parts, part, _joined(notes))

    def finish(self, sheets: Sequence[Sheet]) -> bytes:
        theirs = children(self._sheets, "sheet")
        last_id = max((int(sheet.getAttribute("sheetId")) for sheet in theirs), default=0)
        for number, sheet in enumerate(sheets, 1):
            xml = sheet.xml(selected=number == 1)
            link, _ = self._parts.add(self._name, "worksheet", "xl/worksheets/sheet{}.xml", xml)
            entry = f'name={quoteattr(sheet.name)} sheetId="{last_id + number}" r:id="{link}"'
            append(self._sheets, f'<sheet xmlns:r="{LINKS}" {entry}/>', next(iter(theirs), None))
        self._define_names(sheets)
        self._open_on_first()
        return self._parts.packed()

    def _define_names(self, sheets: Sequence[Sheet]) -> None:
        if not children(self._root, "definedNames"):
            elements = [node for node in self._root.childNodes if isinstance(node, Element)]
            last = max(
                n for n, element in enumerate(elements) if element.localName in _BEFORE_NAMES
            )
            append(self._root, "<definedNames/>", next(iter(elements[last + 1 :]), None))
        names, order = child(self._root, "definedNames"), children(self._sheets, "sheet")
        for name, owner in self._scopes:
            if owner in order:
                name.setAttribute("localSheetId", str(order.index(owner)))
            else:
                names.removeChild(name)
        for place, sheet in enumerate(sheets):
            if sheet.filtered:
                areas = {
                    '_FilterDatabase" hidden="1': "$A$1:${}${}".format(*sheet.filtered),
                    "Print_Titles": "$1:$1",
                }
                for built_in, area in areas.items():
                    start = f'<definedName name="_xlnm.{built_in}" localSheetId="{place}">'
                    append(names, f"{start}{escape(quoted(sheet.name))}!{area}</definedName>")

    def _open_on_first(self) -> None:
        if not children(self._root, "bookViews"):
            append(self._root, "<bookViews><workbookView/></bookViews>", self._sheets)
        for view in children(child(self._root, "bookViews"), "workbookView"):
            view.setAttribute("activeTab", "0")
            view.setAttribute("firstSheet", "0")


def _joined(notes: Mapping[Position, list[str]]) -> dict[Position, str]:
    def text(texts: list[str]) -> str:
        more = len(texts) - _NOTES_PER_CELL
        return "\n\n".join(texts[:_NOTES_PER_CELL]) + (f"\n\n… (+{more})" if more > 0 else "")

    return {position: text(texts) for position, texts in sorted(notes.items())}
