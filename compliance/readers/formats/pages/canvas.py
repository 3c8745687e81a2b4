"""A page made ready for finding tables, or several pages laid together."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import pairwise
from operator import attrgetter
from statistics import median

from compliance.chemistry.registry import resolve
from compliance.common.i18n import Message
from compliance.common.places import PageRegion
from compliance.readers.formats.pages.model import Area, Page, Rule, Word
from compliance.readers.grid import Doubt, is_figure

Line = list[Word]
NEAR = 2.5
"""Ruling lines that are closer than this are one line."""
_MARGIN = 0.1
_SMALLEST_TYPE = 5.5
_PAGE_OF = (
    r"(?:[第共]\s*\d+(?:/\d+)?\s*页[,，/\s]*){1,2}"
    r"|(?:页[码次数]?\s*(?:page)?|page)[:：\s]*\d+(?:\s*(?:of|/)\s*\d+)?"
)
_PAGE_NUMBER = re.compile(rf"(?i){_PAGE_OF}|[-—–]\d+[-—–]|\d+(?:(?:/|of)\d+)?")
_ENDS_IN_PAGE_NUMBER = re.compile(rf"(?i)\s*(?:页码[:：]\s*)?(?:{_PAGE_OF})$")
_VALUE = re.compile(
    r"[<＜≤>]?\s*-?\d[\d.]*\s*(?:[×xX*]\s*10\S{1,3}|[LUJ*]|[⁰¹²³⁴-⁹]+)"
    r"|(?:N\.?D\.?|未检出)\s*[(（][<＜]?[\d.]+[)）]"
)


@lru_cache(maxsize=4096)
def is_value(text: str) -> bool:
    """Whether a text is a figure, such as 1.2, 1.2×10³ or 0.200U. 01 is an id."""
    if text.startswith("0") and text[1:].isdecimal():
        return False
    return is_figure(text) or bool(_VALUE.fullmatch(text))


def has_values(line: Line) -> bool:
    """Whether a line looks like a row of a table's body."""
    return len(line) > 1 and any(is_value(word.text) for word in line)


@lru_cache(maxsize=4096)
def is_compound(text: str) -> bool:
    """Whether a text names a compound, perhaps with a unit or a remark in brackets after it."""
    names = {text, re.sub(r"\s*[(（][^()（）]*[)）]$", "", text)}
    return not is_figure(text) and any(map(resolve, filter(None, names)))


@dataclass
class Canvas:
    width: float
    height: float
    scale: float = 1
    """The factor by which the page was enlarged."""
    words: list[Word] = field(default_factory=list)
    across: list[Rule] = field(default_factory=list)
    down: list[Rule] = field(default_factory=list)
    seams: list[float] = field(default_factory=list)
    """The heights at which each further page starts."""

    def add(self, other: "Canvas", x: float, y: float) -> None:
        self.words += [word.moved(x, y) for word in other.words] if x or y else other.words
        self.across += [Rule(at + y, start + x, end + x) for at, start, end in other.across]
        self.down += [Rule(at + x, start + y, end + y) for at, start, end in other.down]

    def between(self, top: float, bottom: float) -> "Canvas":
        part = Canvas(self.width, self.height, self.scale)
        part.words = [word for word in self.words if top < word.y < bottom]
        part.across = [rule for rule in self.across if top - NEAR < rule.at < bottom + NEAR]
        part.down = [
            Rule(at, max(start, top), min(end, bottom))
            for at, start, end in self.down
            if start < bottom - NEAR and end > top + NEAR
        ]
        return part


def clustered(positions: Iterable[float]) -> list[float]:
    """The positions in order, with those that lie close together counted once."""
    kept: list[float] = []
    for position in sorted(positions):
        if not kept or position - kept[-1] > NEAR:
            kept.append(position)
    return kept


def lines_of(words: Iterable[Word]) -> list[Line]:
    """Groups words into lines in reading order. Text drawn twice in one place counts once."""
    lines: list[Line] = []
    y = size = 0.0
    for word in sorted(words, key=attrgetter("y")):
        if not lines or word.y - y > min(word.size, size) * 0.4:
            lines.append([])
            y, size = word.y, word.size
        lines[-1].append(word)
    for line in lines:
        if len(line) > 1:
            line.sort(key=attrgetter("left"))
            line[1:] = [b for a, b in pairwise(line) if a.text != b.text or b.left - a.left > NEAR]
    return lines


def canvas_of(page: Page) -> Canvas:
    """Prepares a page: drops its page number, and records where each word can be shown."""
    # A sheet that was shrunk to fit its page is enlarged again, so that its lines stay apart.
    size, scale = median([word.size for word in page.words] or [0]), 1
    while 0 < size * scale < _SMALLEST_TYPE and scale < 16:
        scale *= 2
    canvas = Canvas(page.width * scale, page.height * scale, scale)
    canvas.across, canvas.down = _whole(page.across, scale), _whole(page.down, scale)
    words = [*page.words, *_pictured_figures(page, size)]
    for word in words:
        across = word.left / page.width, word.right / page.width
        down = word.top / page.height, word.bottom / page.height
        is_scanned = word.confidence is not None
        word.region = PageRegion(
            page.number, across[0], down[0], across[1], down[1], page.turn, is_scanned
        )
    for line in lines_of(words if scale == 1 else (word.moved(0, 0, scale) for word in words)):
        is_in_margin = not _MARGIN < line[0].y / canvas.height < 1 - _MARGIN
        canvas.words += _without_page_number(line, canvas) if is_in_margin else line
    return canvas


def _whole(rules: list[Rule], scale: float) -> list[Rule]:
    """Joins the pieces of lines that were drawn cell by cell, or dash by dash."""
    whole: list[Rule] = []
    for at, start, end in sorted((round(r.at * scale, 1), r.start, r.end) for r in rules):
        start, end = start * scale, end * scale
        if whole and whole[-1].at == at and start < whole[-1].end + NEAR:
            whole[-1] = Rule(at, whole[-1].start, max(end, whole[-1].end))
        else:
            whole.append(Rule(at, start, end))
    return whole


def _without_page_number(line: Line, canvas: Canvas) -> Line:
    is_walled = any(rule.start < line[0].y < rule.end for rule in canvas.down)
    is_bare = len(line) == 1 or not all(is_figure(word.text) for word in line)
    text = "".join(word.text for word in line).replace(" ", "")
    if is_bare and not is_walled and _PAGE_NUMBER.fullmatch(text):
        return []
    for word in line:
        word.text = _ENDS_IN_PAGE_NUMBER.sub("", word.text)
    return [word for word in line if word.text]


def _pictured_figures(page: Page, size: float) -> Iterable[Word]:
    """A doubtful word for each small picture that stands where a figure belongs."""
    for mark in page.marks:
        y = (mark.top + mark.bottom) / 2
        column = Area(mark.left, mark.top - 3 * size, mark.right, mark.bottom + 3 * size)
        if (
            size / 2 < mark.height < 3 * size
            and any(mark.top < word.y < mark.bottom for word in page.words)
            and any(column.overlap(word.area) and is_value(word.text) for word in page.words)
        ):
            doubt = Doubt(Message("formats.pictured_figure"))
            box = mark.left, mark.right, y - size / 2, y + size / 2
            yield Word("0", *box, page.number, -1, doubt)
