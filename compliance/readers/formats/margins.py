"""The text of page headers and footers, which may be the only place that gives a table's unit."""

import re

from compliance.readers.formats.text_styles import Look, Piece, seen

_PAGE_NUMBERS = re.compile(
    r"第\s*\d*\s*页|共\s*\d*\s*页|\bpage\s*\d*(?:\s*(?:of|/)\s*\d*)?"
    r"|(?:^|(?<=\t))[ \-—–/]*+\d{0,3}(?: */ *\d{0,3})?[ \-—–]*+(?=\t|$)",
    re.IGNORECASE,
)
_UNIT = re.compile(r"(?i)(?:[nμµum]g|[毫微纳]克)\s*[/／·]\s*(?:k?g|m?l|m|[千升立])|\bpp[bm]")
_EXCEL_CODE = re.compile(r'&("[^"]*"|\d+|K[\dA-Fa-f+-]{6}|[A-Z&])')


def without_page_numbers(line: str) -> str:
    return _PAGE_NUMBERS.sub("", line)


def gives_unit(text: str) -> bool:
    return bool(_UNIT.search(text))


def excel_margin_lines(coded: str) -> list[str]:
    """The lines of an Excel page header, where &C starts the centre and &"Symbol" sets a font."""
    first, *rest = _EXCEL_CODE.split(coded)
    look = Look()
    pieces: list[Piece] = [(first, look)]
    for code, text in zip(rest[::2], rest[1::2], strict=True):
        if code in ("L", "C", "R"):
            look, text = Look(), f"\n{text}"
        elif code.startswith('"'):
            look = look._replace(font=code.strip('"').partition(",")[0])
        elif code == "X":
            look = look._replace(shift=int(not look.shift))
        elif code == "S":
            look = look._replace(is_struck=not look.is_struck)
        pieces.append(("&" * (code == "&") + text, look))
    lines = (without_page_numbers(line).strip() for line in seen(pieces).text.split("\n"))
    return list(filter(None, lines))
