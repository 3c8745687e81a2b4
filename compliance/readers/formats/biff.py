"""What calamine leaves out of an .xls file: number formats, error cells and the date system."""

import struct
from collections.abc import Iterator
from dataclasses import dataclass, field

from compliance.readers.limits import Unreadable
from compliance.readers.number_format import BUILT_IN

_END_OF_CHAIN = 0xFFFFFFFA
_SMALL_STREAM = 4096
_ROWS, _COLUMNS = 65_536, 256
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}
_BOF, _EOF, _SHEET, _PASSWORD, _DATE_MODE = 0x809, 0x0A, 0x85, 0x2F, 0x22
_FORMAT, _XF, _SST, _DIMENSIONS = 0x41E, 0xE0, 0xFC, 0x200
_NUMBER, _RK, _MUL_RK, _FORMULA = 0x203, 0x27E, 0xBD, 0x06
_SHARED, _LABEL, _BOOL_ERR = 0xFD, 0x204, 0x205


@dataclass
class SheetFacts:
    numbers: list[tuple[int, int, float]] = field(default_factory=list)
    formats: list[tuple[int, int, str]] = field(default_factory=list)
    errors: list[tuple[int, int, str]] = field(default_factory=list)


def workbook_stream(data: bytes) -> bytes:
    """The Workbook stream of an OLE compound file."""
    shift, fat_count, directory, small_fat, extension = struct.unpack_from(
        "<H12xII8xI4xI", data, 30
    )
    if shift not in (9, 12) or fat_count << shift > len(data):
        raise ValueError("not a compound file")
    size = 1 << shift

    def sector(number: int) -> bytes:
        return data[(number + 1) * size : (number + 2) * size]

    fat_sectors = _integers(data[76:512])
    while extension < _END_OF_CHAIN and len(fat_sectors) < fat_count:
        *more, extension = _integers(sector(extension))
        fat_sectors += more
    fat = _integers(b"".join(map(sector, fat_sectors[:fat_count])))

    def stream(start: int) -> bytes:
        return b"".join(map(sector, _chain(fat, start)))

    entries = {
        name[: max(length - 2, 0)].decode("utf-16-le", "replace").lower(): (start, bytes_)
        for name, length, start, bytes_ in struct.iter_unpack("<64sH50xII4x", stream(directory))
    }
    if "encryptedpackage" in entries:
        raise Unreadable("password")
    if "workbook" not in entries:
        raise Unreadable("other_format")
    start, length = entries["workbook"]
    if length > len(data):
        raise ValueError("cut short")
    if length >= _SMALL_STREAM:
        return stream(start)[:length]
    pool = stream(next(iter(entries.values()))[0])
    chain = _chain(_integers(stream(small_fat)), start)
    return b"".join(pool[number * 64 : (number + 1) * 64] for number in chain)[:length]


def _integers(data: bytes) -> list[int]:
    return list(struct.unpack(f"<{len(data) // 4}I", data))


def _chain(table: list[int], number: int) -> Iterator[int]:
    for _ in range(len(table) + 1):
        if number >= _END_OF_CHAIN:
            return
        yield number
        number = table[number]
    raise ValueError("its sectors form a loop")


def _records(stream: bytes, offset: int) -> Iterator[tuple[int, bytes]]:
    """One sheet's records, less those of the charts inside it."""
    depth = 0
    while True:
        kind, length = struct.unpack_from("<HH", stream, offset)
        depth += (kind == _BOF) - (kind == _EOF)
        if depth <= 0:
            return
        if depth == 1:
            yield kind, stream[offset + 4 : offset + 4 + length]
        offset += 4 + length


def _text(data: bytes, length: int) -> str:
    wide = data[0] & 1
    return data[1 : 1 + (length << wide)].decode("utf-16-le" if wide else "latin-1", "replace")


def scan(stream: bytes) -> tuple[dict[str, SheetFacts], bool]:
    """The facts of each worksheet by name, and whether dates count from 1904."""
    codes, styles, offsets, epoch_1904 = dict(BUILT_IN), [], {}, False
    for kind, body in _records(stream, 0):
        if kind == _PASSWORD:
            raise Unreadable("password")
        if kind == _FORMAT:
            number, length = struct.unpack_from("<HH", body)
            codes[number] = _text(body[4:], length)
        elif kind == _XF:
            styles.append(struct.unpack_from("<H", body, 2)[0])
        elif kind == _DATE_MODE:
            epoch_1904 = body[0] == 1
        elif kind == _SHEET and body[5] == 0:
            offsets[_text(body[7:], body[6])] = struct.unpack_from("<I", body)[0]
        elif kind == _SST and struct.unpack_from("<I", body, 4)[0] > len(stream):
            raise ValueError("more strings than bytes")
    by_style = {style: codes[number] for style, number in enumerate(styles) if number in codes}
    return {name: _sheet(stream, at, by_style) for name, at in offsets.items()}, epoch_1904


def _sheet(stream: bytes, offset: int, codes: dict[int, str]) -> SheetFacts:
    facts = SheetFacts()
    for kind, body in _records(stream, offset):
        # calamine would reserve memory for whatever size a damaged record claims.
        if kind == _DIMENSIONS:
            top, bottom, left, right = struct.unpack_from("<IIHH", body)
            if not (top <= bottom <= _ROWS and left <= right <= _COLUMNS + 1):
                raise ValueError("impossible sheet size")
        if kind not in (_FORMULA, _MUL_RK, _NUMBER, _RK, _BOOL_ERR, _SHARED, _LABEL):
            continue
        row, first = struct.unpack_from("<HH", body)
        if first >= _COLUMNS:
            raise ValueError("impossible column")
        for index, (style, value) in enumerate(_values(kind, body)):
            place = row + 1, first + index + 1
            if isinstance(value, str):
                facts.errors.append((*place, value))
            else:
                facts.numbers.append((*place, value))
                if style in codes:
                    facts.formats.append((*place, codes[style]))
    return facts


def _values(kind: int, body: bytes) -> list[tuple[int, float | str]]:
    """The style, and the number or error, of each cell in a record."""
    if kind in (_RK, _MUL_RK):
        packed = body[4:10] if kind == _RK else body[4:-2]
        return [(style, _unpack(value)) for style, value in struct.iter_unpack("<Hi", packed)]
    if kind == _BOOL_ERR:
        return [(0, _ERRORS.get(body[6], "#N/A"))] if body[7] else []
    if kind == _FORMULA and body[12:14] == b"\xff\xff":
        return [(0, _ERRORS.get(body[8], "#N/A"))] if body[6] == 2 else []
    return [struct.unpack_from("<Hd", body, 4)] if kind in (_NUMBER, _FORMULA) else []


def _unpack(packed: int) -> float:
    if packed & 2:
        value = float(packed >> 2)
    else:
        value = struct.unpack("<d", struct.pack("<Ii", 0, packed & ~3))[0]
    return value / 100 if packed & 1 else value
