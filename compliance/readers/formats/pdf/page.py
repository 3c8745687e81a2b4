"""One page as pdfplumber finds it, turned from letters and shapes into text and ruling lines."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, pairwise
from statistics import median
from typing import Any

from compliance.readers.formats.document import SYMBOLS
from compliance.readers.formats.pdf.canvas import NEAR, Canvas, Piece, Rule, lines_of
from compliance.readers.formats.values import raised
from compliance.readers.grid import is_figure

_MARGIN = 0.1
_SMALLEST_TYPE = 5.5
_PAGE_NUMBER = re.compile(
    r"(?i)(?:[第共]\d+页[,，/]?){1,2}|page\d+(?:(?:of|/)\d+)?|[-—–]\d+[-—–]|\d+(?:/\d+)?"
)


def page_canvas(page: Any) -> Canvas:
    # A sheet that was shrunk to fit its page is enlarged again, so that its lines stay apart.
    size, scale = median([char["size"] for char in page.chars] or [0]), 1
    while 0 < size * scale < _SMALLEST_TYPE and scale < 16:
        scale *= 2
    canvas = Canvas(page.width * scale, page.height * scale, scale)
    for stroke in _strokes(page):
        x0, y0, x1, y1 = (length * scale for length in stroke)
        if y1 - y0 <= NEAR * scale and x1 - x0 > max(NEAR, 2 * (y1 - y0)):
            canvas.across.append(Rule((y0 + y1) / 2, x0, x1))
        elif x1 - x0 <= NEAR * scale and y1 - y0 > max(NEAR, 2 * (x1 - x0)):
            canvas.down.append(Rule((x0 + x1) / 2, y0, y1))
    for line in lines_of(_pieces(_letters(page, scale), canvas.down)):
        if not _is_page_number(line, canvas):
            canvas.pieces += [
                p for p in line if is_figure(p.text) or not _is_page_number([p], canvas)
            ]
    return canvas


def _is_page_number(line: list[Piece], canvas: Canvas) -> bool:
    y = line[0].y
    return (
        not _MARGIN < y / canvas.height < 1 - _MARGIN
        and bool(_PAGE_NUMBER.fullmatch("".join(piece.text for piece in line).replace(" ", "")))
        and (len(line) == 1 or not all(is_figure(piece.text) for piece in line))
        and not any(rule.start < y < rule.end for rule in canvas.down)
    )


def _strokes(page: Any) -> Iterator[tuple[float, float, float, float]]:
    """A shaded area is no border, but many programs draw a border as a thin filled rectangle."""
    for shape in (*page.lines, *page.rects, *page.curves):
        x0, y0, x1, y1 = shape["x0"], shape["top"], shape["x1"], shape["bottom"]
        if min(x1 - x0, y1 - y0) <= NEAR:
            yield x0, y0, x1, y1
        elif shape["stroke"] and shape["object_type"] == "rect":
            yield from ((x0, y0, x1, y0), (x0, y1, x1, y1), (x0, y0, x0, y1), (x1, y0, x1, y1))
        elif shape["stroke"] and all(step[0] in "mlh" for step in shape["path"]):
            for (xa, ya), (xb, yb) in pairwise(shape["pts"]):
                yield min(xa, xb), min(ya, yb), max(xa, xb), max(ya, yb)


def _letters(page: Any, scale: float) -> Iterator[Piece]:
    """In reading order, and a word that is turned on its side as one letter."""

    def baseline(char: dict[str, Any]) -> tuple[bool, int]:
        along, up, _, _, x, y = char["matrix"]
        return (True, round(x)) if abs(up) > abs(along) else (False, round(y * scale))

    def is_level(char: dict[str, Any]) -> bool:
        """Slanted text is a watermark or a seal."""
        least, most = sorted(map(abs, char["matrix"][:2]))
        return bool(least <= most / 10)

    for (is_turned, _), chars in groupby(filter(is_level, page.chars), baseline):
        letters = [_letter(char, scale) for char in chars]
        if is_turned:
            top, bottom = min(p.top for p in letters), max(p.bottom for p in letters)
            text = "".join(letter.text for letter in letters).strip()
            yield replace(letters[0], text=text, top=top, bottom=bottom)
            continue
        # Letters of a second font may be drawn after the rest. But where a long name runs over
        # its neighbour, only the order of drawing tells the two apart.
        ordered = sorted(letters, key=lambda letter: letter.left)
        inked = [letter for letter in ordered if letter.text.strip()]
        overlap = any(_overlap(a, b) > 0.55 and a.text != b.text for a, b in pairwise(inked))
        yield from letters if overlap else ordered


def _letter(char: dict[str, Any], scale: float) -> Piece:
    left, right, top, bottom = (char[side] * scale for side in ("x0", "x1", "top", "bottom"))
    return Piece(char["text"].translate(SYMBOLS), left, right, top, bottom, char["page_number"])


def _overlap(first: Piece, second: Piece) -> float:
    """The share of the narrower that the other covers."""
    narrower = min(first.right - first.left, second.right - second.left)
    shared = min(first.right, second.right) - max(first.left, second.left)
    return shared / narrower if narrower > 0 else 0


def _pieces(letters: Iterator[Piece], down: list[Rule]) -> list[Piece]:
    borders: dict[int, list[Rule]] = {}
    for rule in down:
        borders.setdefault(round(rule.at), []).append(rule)
    pieces: list[Piece] = []
    spaced, last = False, None
    for letter in letters:
        if not letter.text.strip():
            spaced = True
            continue
        # Bold is sometimes made by drawing each letter twice.
        again = last and letter.text == last.text and abs(letter.y - last.y) < letter.size / 8
        if last and again and _overlap(last, letter) > 0.7:
            continue
        if not (pieces and _extend(pieces[-1], letter, spaced, borders)):
            pieces.append(replace(letter, order=len(pieces)))
        spaced, last = False, letter
    return pieces


def _extend(piece: Piece, new: Piece, spaced: bool, borders: dict[int, list[Rule]]) -> bool:
    gap = (new.left - piece.right) / max(piece.size, new.size, 0.1)
    if abs(new.y - piece.y) > piece.size * 0.55 or not -0.55 < gap < 0.9:
        return False
    if gap > 0.08:
        between = range(round(piece.right), round(new.left) + 1)
        if any(r.start < new.y < r.end for x in between for r in borders.get(x, ())):
            return False
        # A number set to the right of its cell nearly touches the text of the next.
        if not spaced and gap > 0.14 and is_figure(piece.text) and new.text not in "年月日号#、":
            return False
    is_raised = new.size < piece.size * 0.85 and new.bottom < piece.bottom - piece.size * 0.2
    apart = gap > 0.08 if spaced else gap > 0.2 and (piece.text[-1] + new.text).isascii()
    if apart:
        piece.text += " "
    piece.text += raised(new.text) if is_raised else new.text
    piece.right = new.right
    return True
