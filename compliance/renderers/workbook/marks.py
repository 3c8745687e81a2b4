"""Colouring cells in a worksheet's own XML, which may be too large to parse as a tree."""

import re
from collections.abc import Iterable, Mapping

from compliance.readers.formats.office_package import merges_in
from compliance.readers.grid import column_number, letters
from compliance.renderers.workbook.package import Unusual
from compliance.renderers.workbook.styles import Styles

Position = tuple[int, int]
"""Row and column, from 1."""

_ROW = re.compile(rb"<(\w+:|)row\b([^>]*?)(/?)>")
_CELL = re.compile(rb"<(?:\w+:)?c(?=[\s/>])[^>]*>")
_NUMBER = re.compile(rb"""\sr=["']([A-Z]*)(\d+)["']""")
_STYLE = re.compile(rb"""\ss=["'](\d*)["']""")


def address(position: Position) -> str:
    return f"{letters(position[1])}{position[0]}"


def position_of(cell: str | None) -> Position | None:
    match = re.fullmatch(r"([A-Z]{1,3})(\d+)", cell or "")
    return (int(match[2]), column_number(match[1])) if match else None


def visible(xml: bytes, positions: Iterable[Position]) -> dict[Position, Position]:
    """Maps each position to the cell that is visible there, which is the first of merged cells."""
    shown = {position: position for position in positions}
    columns_by_row: dict[int, list[int]] = {}
    for row, column in shown:
        columns_by_row.setdefault(row, []).append(column)
    last = max(columns_by_row, default=0)
    for top, left, bottom, right in merges_in(xml):
        for row in range(top, min(bottom, last) + 1):
            for column in columns_by_row.get(row, ()):
                if left <= column <= right:
                    shown[row, column] = top, left
    return shown


def coloured(xml: bytes, kinds: Mapping[Position, str], styles: Styles) -> bytes:
    wanted: dict[int, dict[int, str]] = {}
    for (row, column), kind in sorted(kinds.items()):
        wanted.setdefault(row, {})[column] = kind
    pieces, done, number = [], 0, 0
    for tag in _ROW.finditer(xml):
        stated = _NUMBER.search(tag[2])
        number = int(stated[2]) if stated else number + 1
        if number in wanted and not tag[3]:
            end = xml.index(b"</%brow>" % tag[1], tag.end())
            cells = _row(xml[tag.end() : end], number, wanted.pop(number), tag[1], styles)
            pieces += [xml[done : tag.end()], cells]
            done = end
        if not wanted:
            break
    if kinds and not pieces:
        raise Unusual("rows")
    return b"".join([*pieces, xml[done:]])


def _row(xml: bytes, row: int, kinds: dict[int, str], prefix: bytes, styles: Styles) -> bytes:
    column = 0

    def empty_before(limit: float) -> bytes:
        """A cell with no value may not be in the file at all."""
        return b"".join(
            b'<%bc r="%b" s="%d"/>'
            % (prefix, address((row, gap)).encode(), styles.marked(0, kinds.pop(gap)))
            for gap in list(kinds)
            if gap < limit
        )

    def restyled(match: re.Match[bytes]) -> bytes:
        nonlocal column
        tag = match[0]
        stated = _NUMBER.search(tag)
        column = column_number(stated[1].decode()) if stated else column + 1
        missing = empty_before(column)
        if column in kinds:
            old = _STYLE.search(tag)
            style = styles.marked(int(old[1] or 0) if old else 0, kinds.pop(column))
            start, end = re.split(rb"(?=/?>$)", _STYLE.sub(b"", tag), maxsplit=1)
            tag = b'%b s="%d"%b' % (start, style, end)
        return missing + tag

    return _CELL.sub(restyled, xml) + empty_before(float("inf"))
