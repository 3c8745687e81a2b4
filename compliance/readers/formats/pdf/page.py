"""One page as pdfplumber finds it, turned from letters and shapes into text and ruling lines."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, pairwise
from statistics import median
from typing import Any

from compliance.readers.formats.document import SYMBOLS
from compliance.readers.formats.pages.canvas import NEAR
from compliance.readers.formats.pages.model import Page, Rule, Word
from compliance.readers.formats.values import raised
from compliance.readers.grid import is_figure


def text_page(page: Any) -> Page:
    near = min(NEAR, median([char["size"] for char in page.chars] or [9]) / 2)
    found = Page(page.page_number, page.width, page.height)
    for x0, y0, x1, y1 in _strokes(page):
        if y1 - y0 <= NEAR and x1 - x0 > max(near, 2 * (y1 - y0)):
            found.across.append(Rule((y0 + y1) / 2, x0, x1))
        elif x1 - x0 <= NEAR and y1 - y0 > max(near, 2 * (x1 - x0)):
            found.down.append(Rule((x0 + x1) / 2, y0, y1))
    found.words = _words(_letters(page, 1), found.down)
    return found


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


def _letters(page: Any, scale: float) -> Iterator[Word]:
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


def _letter(char: dict[str, Any], scale: float) -> Word:
    left, right, top, bottom = (char[side] * scale for side in ("x0", "x1", "top", "bottom"))
    return Word(char["text"].translate(SYMBOLS), left, right, top, bottom, char["page_number"])


def _overlap(first: Word, second: Word) -> float:
    """The share of the narrower that the other covers."""
    narrower = min(first.right - first.left, second.right - second.left)
    shared = min(first.right, second.right) - max(first.left, second.left)
    return shared / narrower if narrower > 0 else 0


def _words(letters: Iterator[Word], down: list[Rule]) -> list[Word]:
    borders: dict[int, list[Rule]] = {}
    for rule in down:
        borders.setdefault(round(rule.at), []).append(rule)
    words: list[Word] = []
    spaced, last = False, None
    for letter in letters:
        if not letter.text.strip():
            spaced = True
            continue
        # Bold is sometimes made by drawing each letter twice.
        again = last and letter.text == last.text and abs(letter.y - last.y) < letter.size / 8
        if last and again and _overlap(last, letter) > 0.7:
            continue
        if not (words and _extend(words[-1], letter, spaced, borders)):
            words.append(replace(letter, order=len(words)))
        spaced, last = False, letter
    return words


def _extend(word: Word, new: Word, spaced: bool, borders: dict[int, list[Rule]]) -> bool:
    gap = (new.left - word.right) / max(word.size, new.size, 0.1)
    if abs(new.y - word.y) > word.size * 0.55 or not -0.55 < gap < 0.9:
        return False
    if gap > 0.08:
        between = range(round(word.right), round(new.left) + 1)
        if any(r.start < new.y < r.end for x in between for r in borders.get(x, ())):
            return False
        # A number set to the right of its cell nearly touches the text of the next.
        if not spaced and gap > 0.14 and is_figure(word.text) and new.text not in "年月日号#、":
            return False
    is_raised = new.size < word.size * 0.85 and new.bottom < word.bottom - word.size * 0.2
    apart = gap > 0.08 if spaced else gap > 0.2 and (word.text[-1] + new.text).isascii()
    if apart:
        word.text += " "
    word.text += raised(new.text) if is_raised else new.text
    word.right = new.right
    return True
