"""Cell styles, added after the workbook's own."""

from xml.dom.minidom import Element

from compliance.renderers.workbook.package import append, child, children

# Two shades of each, one step apart: for a cell that had no fill, and for one that had. A solid
# fill does not show its background colour, so that keeps the old fill, and a later run restores it.
MARKS = {
    "error": ("FFFFB3AD", "FFFFB3AC"),
    "warning": ("FFFFE48D", "FFFFE48C"),
    "waived": ("FFC5DDF3", "FFC5DDF2"),
}
_TONES = {
    "FFFFB3AE": ("error", "fail", "reanalyse", "resample"),
    "FFFFE48E": ("warning", "warn", "incomplete", "not_evaluated", "caution"),
    "FFFFC58A": ("correct",),
    "FFC5DDF4": ("waived",),
    "FFD5EDD5": ("pass", "usable"),
    "FFDDE7F0": ("head",),
}
_LAST_BUILT_IN = 163  # Excel keeps the number formats up to this one for itself.
FILLS = {tone: colour for colour, tones in _TONES.items() for tone in tones}
_EDGES = "".join(
    f'<{side} style="thin"><color rgb="FFBFC5CC"/></{side}>'
    for side in ("left", "right", "top", "bottom")
)


def _solid(colour: str) -> str:
    return (
        f'<fill><patternFill patternType="solid"><fgColor rgb="{colour}"/>'
        '<bgColor indexed="64"/></patternFill></fill>'
    )


def _copy_colour(source: Element, target: Element) -> None:
    for name, _ in target.attributes.items():
        target.removeAttribute(name)
    for name, value in source.attributes.items():
        target.setAttribute(name, value)


class Styles:
    def __init__(self, root: Element) -> None:
        self._root = root
        self._known: dict[object, int] = {}
        self._cells = children(child(root, "cellXfs"), "xf")
        self._fills = children(child(root, "fills"), "fill")
        for pattern in ("none", "gray125")[len(self._fills) :]:  # Excel reserves these two.
            self._add("fills", f'<fill><patternFill patternType="{pattern}"/></fill>')
        self._clear_marks()

    def _clear_marks(self) -> None:
        for pattern in (p for fill in self._fills for p in children(fill, "patternFill")):
            for front in children(pattern, "fgColor"):
                colour, back = front.getAttribute("rgb").upper(), children(pattern, "bgColor")
                if back and any(colour == over for _, over in MARKS.values()):
                    _copy_colour(back[0], front)
                elif any(colour in shades for shades in MARKS.values()):
                    pattern.setAttribute("patternType", "none")
                    pattern.childNodes.clear()

    def _add(self, section: str, xml: str) -> int:
        if xml not in self._known:
            self._known[xml] = self._place(append(child(self._root, section), xml), section)
        return self._known[xml]

    def _place(self, element: Element, section: str) -> int:
        parent = child(self._root, section)
        parent.appendChild(element)
        size = len(children(parent, element.localName or ""))
        parent.setAttribute("count", str(size))
        return size - 1

    def marked(self, style: int, kind: str) -> int:
        """`style` with the colour of a finding, and all else as it was."""
        if (style, kind) not in self._known:
            copy = self._cells[style if style < len(self._cells) else 0].cloneNode(True)
            assert isinstance(copy, Element)
            old = self._old_colour(int(copy.getAttribute("fillId") or 0))
            fill = append(child(self._root, "fills"), _solid(MARKS[kind][old is not None]))
            if old is not None:
                _copy_colour(old, child(child(fill, "patternFill"), "bgColor"))
            copy.setAttribute("fillId", str(self._place(fill, "fills")))
            copy.setAttribute("applyFill", "1")
            self._known[style, kind] = self._place(copy, "cellXfs")
        return self._known[style, kind]

    def _old_colour(self, fill: int) -> Element | None:
        for pattern in (
            p for f in self._fills[fill : fill + 1] for p in children(f, "patternFill")
        ):
            if pattern.getAttribute("patternType") == "solid":
                return next(iter(children(pattern, "fgColor")), None)
        return None

    def _number_format(self, decimals: int | None) -> int:
        if not decimals:
            return 0
        if decimals not in self._known:
            if not children(self._root, "numFmts"):
                append(self._root, "<numFmts/>", child(self._root, "fonts"))
            taken = self._root.getElementsByTagNameNS("*", "numFmt")
            free = max([_LAST_BUILT_IN, *(int(f.getAttribute("numFmtId")) for f in taken)]) + 1
            self._add("numFmts", f'<numFmt numFmtId="{free}" formatCode="0.{"0" * decimals}"/>')
            self._known[decimals] = free
        return self._known[decimals]

    def own(
        self, tone: str, size: int, decimals: int | None, boxed: bool, link: bool, quoted: bool
    ) -> int:
        """A style for a cell of vocqc's own sheets.

        A `quoted` cell stays text even after it is edited.
        """
        key = (tone, size, decimals, boxed, link, quoted)
        if key not in self._known:
            bold = "<b/>" if tone in ("bold", "head", "error", "fail") or size > 11 else ""
            look = '<u/><sz val="{}"/><color rgb="FF0B57A4"/>' if link else '<sz val="{}"/>'
            font = self._add("fonts", f'<font>{bold}{look.format(size)}<name val="Arial"/></font>')
            fill = self._add("fills", _solid(FILLS[tone])) if tone in FILLS else 0
            edges = _EDGES if boxed else "<left/><right/><top/><bottom/>"
            border = self._add("borders", f"<border>{edges}<diagonal/></border>")
            self._known[key] = self._add(
                "cellXfs",
                f'<xf numFmtId="{self._number_format(decimals)}" applyNumberFormat="1" '
                f'fontId="{font}" fillId="{fill}" borderId="{border}" '
                f'quotePrefix="{quoted:d}" applyFont="1" applyFill="1" applyBorder="1" '
                'applyAlignment="1"><alignment horizontal="left" vertical="center" wrapText="1"/>'
                "</xf>",
            )
        return self._known[key]
