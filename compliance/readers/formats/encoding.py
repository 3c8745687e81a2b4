"""Text files in any usual encoding, as UTF-8."""

import codecs
import re
from collections.abc import Iterator

import polars as pl

from compliance.readers.limits import MIB, Unreadable

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
    b"\x84\x31\x95\x33": "gb18030",
}
_HIGH = re.compile(rb"[\x80-\xff]")
_COMMON_CHINESE = re.compile(rb"[\xa1-\xf7][\xa1-\xfe]|[\x81-\x84][0-9][\x81-\xfe][0-9]")
_SAMPLE = 1 << 16
_WESTERN = "cp1252"
_OUR_SUBJECT = "苯烷烯氯样品化物量白µμ"


def to_utf8(data: bytes, encoding: str | None) -> tuple[bytes, str]:
    """`data` in UTF-8 with no byte-order mark, and the encoding that it was in."""
    marked = next((name for mark, name in _MARKS.items() if data.startswith(mark)), None)
    name = marked or encoding or _utf16(data[:_SAMPLE])
    if name in (None, "utf-8") and _is_utf8(data):
        text, name = data, "utf-8"
    else:
        name = name or _code_page(data)
        try:
            text = data.decode(name).encode()
        except LookupError:
            raise Unreadable("unknown_encoding", name=name) from None
        except UnicodeError as error:
            line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
            raise Unreadable("bad_encoding", f"line {line}", name=name) from None
    text = text.removeprefix(codecs.BOM_UTF8)
    if b"\0" in text and b"\0" in (text := text.rstrip(b"\0")):
        raise Unreadable("not_text")
    return text, name


def is_a_guess(text: bytes, encoding: str) -> bool:
    """Whether the encoding is uncertain. GB18030 is certain once words such as 苯 appear."""
    if encoding == "gb18030":
        return not any(character.encode() in text for character in _OUR_SUBJECT)
    return encoding == _WESTERN


def pieces(data: bytes) -> Iterator[pl.Series]:
    """UTF-8 `data` as long strings of whole lines, which polars checks and searches quickly."""
    start = 0
    while start < len(data):
        end = data.find(b"\n", start + MIB) + 1 or len(data)
        yield pl.Series([data[start:end]], dtype=pl.Binary).cast(pl.String)
        start = end


def _is_utf8(data: bytes) -> bool:
    try:
        return data.isascii() or all(piece.len() for piece in pieces(data))
    except pl.exceptions.PolarsError:
        return False


def _utf16(sample: bytes) -> str | None:
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) > max(len(sample) // 10, 5 * min(even, odd)):
        return "utf-16-le" if odd > even else "utf-16-be"
    if b"\0" in sample.rstrip(b"\0"):
        raise Unreadable("not_text")
    return None


def _code_page(data: bytes) -> str:
    """Guesses the encoding from the text, since nearly any bytes decode as GB18030."""
    first = _HIGH.search(data)
    sample = data[first.start() :][:_SAMPLE] if first else b""
    high = len(_HIGH.findall(sample))
    as_utf8 = sample.decode("utf-8", "replace")
    if as_utf8.count("\ufffd") * 10 <= high:
        return "utf-8"  # The file is damaged UTF-8, and is refused with the line's number.
    if 2 * len(_COMMON_CHINESE.findall(sample)) >= 0.75 * high:
        return "gb18030"
    if 2 * len(re.findall(rb"[\x80-\xff]{2}", sample)) <= 0.3 * high:
        return _WESTERN
    from charset_normalizer import from_bytes

    guess = from_bytes(sample.rpartition(b"\n")[0] or sample).best()
    if guess and guess.encoding in ("gb18030", "gbk"):
        return "gb18030"
    raise Unreadable("unclear_encoding", guess=guess.encoding if guess else "gb18030")
