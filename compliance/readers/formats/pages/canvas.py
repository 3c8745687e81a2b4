"""What is drawn on a page, or on several pages laid together: words of text and ruling lines.

Lengths are in points, from the top left corner.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import pairwise
from statistics import median

from compliance.readers.formats.pages.model import Page, Rule, Word
from compliance.readers.grid import is_figure

NEAR = 2.5
"""Lines closer than this are one line, and a rectangle thinner than this is a line."""
_MARGIN = 0.1
_SMALLEST_TYPE = 5.5
_PAGE_NUMBER = re.compile(
    r"(?i)(?:[第共]\d+页[,，/]?){1,2}|page\d+(?:(?:of|/)\d+)?|[-—–]\d+[-—–]|\d+(?:/\d+)?"
)


@dataclass
class Canvas:
    width: float
    height: float
    scale: float = 1
    """How many times it was enlarged."""
    words: list[Word] = field(default_factory=list)
    across: list[Rule] = field(default_factory=list)
    down: list[Rule] = field(default_factory=list)
    seams: list[float] = field(default_factory=list)
    """Where a further page starts, below the last."""

    def add(self, other: "Canvas", x: float, y: float) -> None:
        self.words += [_moved(word, x, y) for word in other.words]
        self.across += [Rule(at + y, start + x, end + x) for at, start, end in other.across]
        self.down += [Rule(at + x, start + y, end + y) for at, start, end in other.down]

    def copy(self) -> "Canvas":
        return replace(self, words=[*self.words], across=[*self.across], down=[*self.down])


def clustered(positions: Iterable[float]) -> list[float]:
    """In order, and once for those that lie together."""
    kept: list[float] = []
    for position in sorted(positions):
        if not kept or position - kept[-1] > NEAR:
            kept.append(position)
    return kept


def lines_of(words: Iterable[Word]) -> list[list[Word]]:
    """From the top, each from the left. Text that is drawn twice in one place counts once."""
    lines: list[list[Word]] = []
    for word in sorted(words, key=lambda word: word.y):
        if not lines or word.y - lines[-1][0].y > min(word.size, lines[-1][0].size) * 0.4:
            lines.append([])
        lines[-1].append(word)
    for line in lines:
        line.sort(key=lambda word: word.left)
        line[1:] = [b for a, b in pairwise(line) if a.text != b.text or b.left - a.left > NEAR]
    return lines


def canvas_of(page: Page) -> Canvas:
    """The page without its page number."""
    # A sheet that was shrunk to fit its page is enlarged again, so that its lines stay apart.
    size, scale = median([word.size for word in page.words] or [0]), 1
    while 0 < size * scale < _SMALLEST_TYPE and scale < 16:
        scale *= 2
    canvas = Canvas(page.width * scale, page.height * scale, scale)
    canvas.across = [Rule(*(length * scale for length in rule)) for rule in page.across]
    canvas.down = [Rule(*(length * scale for length in rule)) for rule in page.down]
    for line in lines_of(_moved(word, 0, 0, scale) for word in page.words):
        if not _is_page_number(line, canvas):
            canvas.words += [
                w for w in line if is_figure(w.text) or not _is_page_number([w], canvas)
            ]
    return canvas


def _moved(word: Word, x: float, y: float, scale: float = 1) -> Word:
    left, right = word.left * scale + x, word.right * scale + x
    return replace(
        word, left=left, right=right, top=word.top * scale + y, bottom=word.bottom * scale + y
    )


def _is_page_number(line: list[Word], canvas: Canvas) -> bool:
    y = line[0].y
    return (
        not _MARGIN < y / canvas.height < 1 - _MARGIN
        and bool(_PAGE_NUMBER.fullmatch("".join(word.text for word in line).replace(" ", "")))
        and (len(line) == 1 or not all(is_figure(word.text) for word in line))
        and not any(rule.start < y < rule.end for rule in canvas.down)
    )
