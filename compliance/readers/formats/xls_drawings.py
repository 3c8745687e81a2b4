"""What xlrd passes over in an .xls sheet: its page header and footer, pictures and text boxes."""

import re
import struct
from collections.abc import Iterator
from typing import Any

from compliance.readers.formats.pictures import POINTS_PER_CM, Size
from compliance.readers.formats.text_styles import PLAIN, Look, Piece

_HEADER, _FOOTER, _ROW, _CONTINUE = 0x14, 0x15, 0x208, 0x3C
# An OBJ record, with the kind of object. The record before it ends with the object's corners.
_OBJECT = re.compile(rb"\x5d\x00..\x15\x00\x12\x00(.)\x00", re.DOTALL)
# Programs such as xlwt write a picture in Excel 5's way, with its corners in the record itself.
_OLD_PICTURE = re.compile(rb"\x5d\x00\x3c\x00(?=....\x08\x00.{54}\x7f\x00)", re.DOTALL)
_ANCHOR = b"\x00\x00\x10\xf0\x12\x00\x00\x00"
_TEXT = b"\xb6\x01\x12\x00"
_PICTURE, _WITH_TEXT = 8, (2, 3, 6, 30)
_CHARACTER_CM = 0.2
Corners = tuple[float, float, float, float]
"""Top, left, bottom and right, in rows and columns from 0."""


def _records(data: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    while at + 4 <= len(data):
        kind, size = struct.unpack_from("<HH", data, at)
        yield kind, data[at + 4 : at + 4 + size]
        at += 4 + size


def _characters(data: bytes) -> str:
    """Decodes text whose first byte says whether each character takes one byte or two."""
    return data[1:].decode("utf-16-le" if data[:1] == b"\x01" else "latin-1", "replace")


def margin_codes(data: bytes) -> Iterator[str]:
    """The coded page header and footer in one sheet's records."""
    for kind, body in _records(data, 0):
        if kind in (_HEADER, _FOOTER):
            yield _characters(body[2:])
        elif kind == _ROW:
            return


def drawn(data: bytes, fonts: list[Look]) -> Iterator[tuple[Corners | None, list[Piece] | None]]:
    """Each text box with its text, and each picture or embedded object with None."""
    for each in _OLD_PICTURE.finditer(data):
        yield _corners(data, each.end()), None
    found = list(_OBJECT.finditer(data))
    for index, each in enumerate(found):
        start = found[index - 1].end() if index else 0
        end = found[index + 1].start() if index + 1 < len(found) else len(data)
        corners = _corners(data, data.rfind(_ANCHOR, start, each.start()))
        if each[1][0] == _PICTURE:
            yield corners, None
        elif each[1][0] in _WITH_TEXT and (at := data.find(_TEXT, each.end(), end)) >= 0:
            yield corners, _box_pieces(data, at, fonts)


def _corners(data: bytes, at: int) -> Corners | None:
    if at < 0:
        return None
    left, dx, top, dy, right, dx2, bottom, dy2 = struct.unpack_from("<8H", data, at + 10)
    return top + dy / 256, left + dx / 1024, bottom + dy2 / 256, right + dx2 / 1024


def _box_pieces(data: bytes, at: int, fonts: list[Look]) -> list[Piece]:
    """A TXO record gives the length. The text and then its fonts follow in further records."""
    records = _records(data, at)
    (length,) = struct.unpack_from("<H", next(records)[1], 10)
    text, runs = "", []
    for kind, body in records:
        if kind != _CONTINUE or not length:
            break
        if len(text) >= length:
            runs = list(struct.iter_unpack("<HH4x", body[: len(body) // 8 * 8]))
            break
        text += _characters(body)
    return in_runs(text, runs, PLAIN, fonts)


def in_runs(text: str, runs: list[tuple[int, int]], first: Look, fonts: list[Look]) -> list[Piece]:
    """Splits text where `runs` says that each font starts. Text before them looks `first`."""
    starts = [0, *(start for start, _ in runs)]
    looks = [first, *(fonts[font] if font < len(fonts) else first for _, font in runs)]
    ends = [*starts[1:], len(text)]
    return [(text[a:b], look) for a, b, look in zip(starts, ends, looks, strict=True)]


def size_on(sheet: Any, corners: Corners) -> Size:
    """A drawing's size, going by the rows and columns that it covers on an xlrd sheet."""
    top, left, bottom, right = corners
    row = sheet.rowinfo_map.get(int(top))
    points = (row.height if row else sheet.default_row_height or 300) / 20
    characters = sum(
        sheet.computed_column_width(column) / 256 * (min(right, column + 1) - max(left, column))
        for column in range(int(left), min(int(right), 255) + 1)
    )
    return characters * _CHARACTER_CM, (bottom - top) * points / POINTS_PER_CM
