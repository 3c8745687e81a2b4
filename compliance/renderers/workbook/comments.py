"""Comments on cells. A user's own are kept, and vocqc's from an earlier run are taken out."""

import re
from collections.abc import Mapping
from xml.dom.minidom import Element, Text

from rich.cells import cell_len

from compliance.renderers.workbook.marks import Position, address, position_of
from compliance.renderers.workbook.package import (
    LINKS,
    MAIN,
    Parts,
    Unusual,
    append,
    child,
    children,
    prefixed,
    xml_text,
)

_AUTHOR = "vocqc"
SIGN = f"[{_AUTHOR}]"
_EMPTY = f'<comments xmlns="{MAIN}"><authors/><commentList/></comments>'
_VML = " ".join(
    f'xmlns:{prefix}="urn:schemas-microsoft-com:{name}"'
    for prefix, name in (("v", "vml"), ("o", "office:office"), ("x", "office:excel"))
)
_BOX_TYPE = (
    f'<v:shapetype {_VML} id="_x0000_t202" coordsize="21600,21600" o:spt="202" '
    'path="m,l,21600r21600,l21600,xe"><v:stroke joinstyle="miter"/>'
    '<v:path gradientshapeok="t" o:connecttype="rect"/></v:shapetype>'
)
_SHAPE = re.compile(rb"<(\w+:)shape\s.*?</\1shape>", re.S)
_AT = re.compile(rb"Row>\s*(\d+)\s*<.*?Column>\s*(\d+)\s*<", re.S)
# What follows <legacyDrawing> in a worksheet. Excel refuses a file whose order is wrong.
_LATER = re.compile(
    rb"<(\w+:)?(legacyDrawingHF|drawingHF|picture|oleObjects|controls|webPublishItems|tableParts"
    rb"|extLst)$"
)
_TAG = re.compile(rb"(</?[\w:]+)[^>]*?(/?)>")
_IDS_PER_BLOCK = 1024


def remove_ours(parts: Parts, sheet: str) -> None:
    for name in parts.links(sheet, "comments").values():
        if SIGN.encode() not in parts.data.get(name, b""):
            continue
        listed, gone = child(parts.tree(name), "commentList"), set()
        for comment in children(listed, "comment"):
            if _cut(child(comment, "text")):
                listed.removeChild(comment)
                gone.add(position_of(comment.getAttribute("ref")))
        for drawing in parts.links(sheet, "vmlDrawing").values():
            parts.data[drawing] = _without_boxes(parts.data[drawing], gone)


def _cut(text: Element) -> bool:
    """Cuts a comment's text from `[vocqc]` on, and tells whether nothing is left of it."""
    found, kept = False, ""
    for run in text.getElementsByTagName(prefixed("<t", text.prefix)[1:]):
        for node in (node for node in run.childNodes if isinstance(node, Text)):
            own, sign, _ = node.data.partition(SIGN)
            node.data = "" if found else own.removesuffix("\n\n") if sign else own
            found |= bool(sign)
            kept += node.data
    return found and not kept.strip()


def _without_boxes(vml: bytes, positions: set[Position | None]) -> bytes:
    def kept(shape: re.Match[bytes]) -> bytes:
        at = _AT.search(shape[0])
        return b"" if at and (int(at[1]) + 1, int(at[2]) + 1) in positions else shape[0]

    return _SHAPE.sub(kept, vml)


def add(parts: Parts, sheet: str, texts: Mapping[Position, str]) -> None:
    name = next(iter(parts.links(sheet, "comments").values()), None)
    root = parts.tree(name or parts.add(sheet, "comments", "xl/comments{}.xml", _EMPTY)[1])
    authors, listed = child(root, "authors"), child(root, "commentList")
    names = [
        entry.firstChild and entry.firstChild.nodeValue for entry in children(authors, "author")
    ]
    if _AUTHOR not in names:
        append(authors, f"<author>{_AUTHOR}</author>")
    author = [*names, _AUTHOR].index(_AUTHOR)
    existing = {position_of(c.getAttribute("ref")): c for c in children(listed, "comment")}
    for position, text in texts.items():
        if position in existing:
            _extend(child(existing[position], "text"), f"\n\n{SIGN} {text}")
        else:
            start = f'<comment ref="{address(position)}" authorId="{author}">'
            append(listed, f"{start}<text>{_run(f'{SIGN} {text}')}</text></comment>")
    _add_boxes(parts, sheet, {at: text for at, text in texts.items() if at not in existing})


def _run(text: str) -> str:
    return f'<r><rPr><sz val="9"/></rPr><t xml:space="preserve">{xml_text(text)}</t></r>'


def _extend(text: Element, addition: str) -> None:
    for plain in children(text, "t"):  # Excel allows no plain text beside runs.
        append(text, "<r/>", plain).appendChild(plain)
    later = children(text, "rPh") + children(text, "phoneticPr")
    append(text, _run(addition), later[0] if later else None)


def _add_boxes(parts: Parts, sheet: str, texts: Mapping[Position, str]) -> None:
    """Excel shows a comment only if it has a box in the sheet's drawing."""
    drawings = [data for name, data in parts.data.items() if name.lower().endswith(".vml")]
    taken = (int(n) for data in drawings for n in re.findall(rb"_x0000_s(\d+)", data))
    block = max(taken, default=0) // _IDS_PER_BLOCK + 1
    boxes = "".join(
        _box(block * _IDS_PER_BLOCK + number, *item) for number, item in enumerate(texts.items(), 1)
    )
    xml = parts.data[sheet]
    if linked := re.search(rb"""<(?:\w+:)?legacyDrawing\s[^>]*?:id=["']([^"']+)""", xml):
        name = parts.links(sheet)[linked[1].decode()]
        start, end, _ = parts.data[name].rpartition(b"</xml>")
        if not end:
            raise Unusual(name)
        box_type = "" if b'id="_x0000_t202"' in start else _BOX_TYPE
        parts.data[name] = start + (box_type + boxes).encode() + end
        return
    blocks = ",".join(str(block + n) for n in range(len(texts) // _IDS_PER_BLOCK + 1))
    layout = f'<o:shapelayout v:ext="edit"><o:idmap v:ext="edit" data="{blocks}"/></o:shapelayout>'
    vml = f"<xml {_VML}>{layout}{_BOX_TYPE}{boxes}</xml>"
    link, _ = parts.add(sheet, "vmlDrawing", "xl/drawings/vmlDrawing{}.vml", vml)
    parts.data[sheet] = _with_drawing(xml, link)


def _with_drawing(xml: bytes, link: str) -> bytes:
    data_end = re.search(rb"</(\w+:|)sheetData>", xml)
    depth = 0
    for tag in _TAG.finditer(xml, data_end.end()) if data_end else ():
        closes = tag[1].startswith(b"</")
        if data_end and depth == 0 and (closes or _LATER.match(tag[1])):
            element = f'<{data_end[1].decode()}legacyDrawing xmlns:r="{LINKS}" r:id="{link}"/>'
            return xml[: tag.start()] + element.encode() + xml[tag.start() :]
        depth += -1 if closes else 0 if tag[2] else 1
    raise Unusual("sheetData")


def _box(number: int, position: Position, text: str) -> str:
    row, column = position[0] - 1, position[1] - 1
    lines = sum(cell_len(line) // 52 + 1 for line in text.split("\n")) + 1
    anchor = f"{column + 1}, 15, {row}, 2, {column + 6}, 15, {row + lines}, 10"
    return (
        f'<v:shape {_VML} id="_x0000_s{number}" type="#_x0000_t202" fillcolor="#ffffe1" '
        f'style="position:absolute;width:280pt;height:{13 * lines}pt;visibility:hidden">'
        '<v:fill color2="#ffffe1"/><v:textbox/><x:ClientData ObjectType="Note">'
        f"<x:MoveWithCells/><x:SizeWithCells/><x:Anchor>{anchor}</x:Anchor>"
        f"<x:AutoFill>False</x:AutoFill><x:Row>{row}</x:Row><x:Column>{column}</x:Column>"
        "</x:ClientData></v:shape>"
    )
