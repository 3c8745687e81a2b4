"""A wide sheet that was printed in strips, with its pages laid side by side again."""

import re
from bisect import bisect_left
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import takewhile
from math import inf
from operator import attrgetter
from statistics import median

from compliance.readers.formats.pages.canvas import (
    NEAR,
    Canvas,
    clustered,
    is_compound,
    is_value,
    lines_of,
)
from compliance.readers.formats.pages.model import Word
from compliance.readers.grid import is_figure

_TALLEST_SHEET = 60
"""The most pages in a strip. A spreadsheet prints downwards first, then the next columns."""
_FULL, _ONE_ROW = 0.72, 0.07
"""These are shares of a page's height."""
_CAS = re.compile(r"[\d\W]+")


def among(positions: list[float], others: list[float]) -> float:
    """The share of `positions` that `others`, which is sorted, has too."""
    places = ((p, bisect_left(others, p - NEAR)) for p in positions)
    found = sum(index < len(others) and others[index] <= p + NEAR for p, index in places)
    return found / max(len(positions), 1)


@dataclass
class _Outline:
    """A page, or several side by side, and the outline of the tables on it."""

    canvas: Canvas
    parts: tuple["_Outline", ...] = ()
    is_full: bool = False
    """True if the page's rows go about as far down as those of any page."""

    @cached_property
    def lines(self) -> list[list[Word]]:
        return lines_of(self.canvas.words)

    @cached_property
    def is_ruled(self) -> bool:
        return bool(self.canvas.across and self.canvas.down)

    @cached_property
    def ys(self) -> list[float]:
        if not self.is_ruled:
            return [line[0].y for line in self.lines]
        ends = (end for rule in self.canvas.down for end in (rule.start, rule.end))
        return clustered([*(rule.at for rule in self.canvas.across), *ends])

    @cached_property
    def xs(self) -> list[float]:
        if not self.is_ruled:
            words = [word for line in self.body for word in line] or self.canvas.words
            return [min(p.left for p in words) - 9, max(p.right for p in words) + 9]
        ends = [min(r.start for r in self.canvas.across), max(r.end for r in self.canvas.across)]
        return clustered([*(rule.at for rule in self.canvas.down), *ends])

    @cached_property
    def body(self) -> list[list[Word]]:
        """The lines of the page's tables."""
        if not self.is_ruled:
            usual = median(map(len, self.lines))
            return [line for line in self.lines if len(line) > max(1, usual / 2)]
        # A header's underline and a footer's are no part of a table.
        top, bottom = min(r.start for r in self.canvas.down), max(r.end for r in self.canvas.down)
        return [line for line in self.lines if top < line[0].y < bottom]

    @cached_property
    def compounds(self) -> int:
        """How many rows name a compound. CAS numbers, which a later strip may have, do not count.

        CAS numbers do not count, as a later strip may have them.
        """
        named = (
            any(is_compound(word.text) and not _CAS.fullmatch(word.text) for word in line)
            for line in self.body
        )
        return sum(named)

    @property
    def lists_compounds(self) -> bool:
        return self.compounds > max(2, len(self.body) // 5)

    @cached_property
    def is_nameless(self) -> bool:
        """Whether most lines have only figures, which mean nothing without a first strip."""
        bare = sum(all(is_value(word.text) for word in line) for line in self.lines)
        return bare > max(2, len(self.lines) / 2)

    @cached_property
    def has_header(self) -> bool:
        """Whether the first row has no figure, and no text that comes again below."""
        first, *others = self.body or self.lines
        below = {word.text for line in others for word in line}
        return not any(is_value(word.text) or word.text in below for word in first)


def side_by_side(canvases: list[Canvas]) -> list[Canvas]:
    pages = [_Outline(canvas) for canvas in canvases]
    lowest = max((page.ys[-1] / page.canvas.height for page in pages), default=0)
    for page in pages:
        page.is_full = page.ys[-1] / page.canvas.height > max(_FULL, lowest - _ONE_ROW)
    done: list[_Outline] = []
    start = 0
    while start < len(pages):
        # Every page of a strip but its last is full.
        tallest = 1 + len(list(takewhile(attrgetter("is_full"), done[-2:-_TALLEST_SHEET:-1])))
        for count in range(min(tallest, len(done)), 0, -1):
            lefts, rights = done[-count:], _next_strip(done[-count:], pages[start : start + count])
            if rights:
                edge = max(page.xs[-1] for page in lefts) - min(page.xs[0] for page in rights)
                wider = [_beside(a, b, edge) for a, b in zip(lefts, rights, strict=False)]
                done[-count:] = wider + lefts[len(wider) :]
                start += len(wider)
                break
        else:
            done.append(pages[start])
            start += 1
    return [page.canvas for page in done]


def _next_strip(lefts: list[_Outline], pages: list[_Outline]) -> list[_Outline]:
    """The pages that hold further columns of the same rows as `lefts`."""
    pairs = list(takewhile(lambda pair: _has_same_rows(*pair), zip(lefts, pages, strict=False)))
    if not pairs:
        return []
    rights = pages[: len(pairs)]
    first, last, right = (lefts[0].parts or lefts)[0], (lefts[0].parts or lefts[:1])[-1], rights[0]
    if _starts_alike(first, right) or (lefts[-1].is_full and not right.has_header):
        return []
    if first.lists_compounds and right.is_nameless:
        return rights  # The strip may have fewer pages, since empty ones are not printed.
    # The columns went to another page because the next one did not fit.
    had_room = last.xs[-1] + right.xs[1 % len(right.xs)] - right.xs[0] < last.canvas.width * 0.85
    ends = [abs(a.ys[-1] - b.ys[-1]) < NEAR and len(b.ys) > 2 for a, b in pairs]
    same_end = ends[-1] if lefts[-1].is_full else any(ends)
    return rights if len(rights) == len(lefts) and same_end and not had_room else []


def _has_same_rows(left: _Outline, right: _Outline) -> bool:
    if left.compounds and right.compounds:
        return False
    return among(right.ys, left.ys) >= 0.85


def _starts_alike(first: _Outline, page: _Outline) -> bool:
    """Whether `page` has the same columns as `first`: its header again, or more of its rows."""
    before, rows = ([line for line in each.body if len(line) > 1] for each in (first, page))
    if not (before and rows):
        return not before
    if before[0][0].text == rows[0][0].text:
        return True
    shapes = [[is_figure(word.text) for word in line] for line in (before[-1], rows[0])]
    if not any(shapes[1]) or shapes[0] != shapes[1]:
        return False
    # Below the compounds may come other analytes, each row with a name of its own.
    names = {word.text for line in rows for word in line if not is_figure(word.text)}
    return not first.lists_compounds or len(names) > len(rows) / 2


def _beside(left: _Outline, right: _Outline, edge: float) -> _Outline:
    first = (left.parts or (left,))[0]
    canvas = left.canvas.between(-inf, inf)
    inside = {id(word) for line in right.body for word in line}
    running = {(word.text, round(word.x), round(word.y)) for word in first.canvas.words}
    own = [
        word
        for word in right.canvas.words
        if id(word) in inside or (word.text, round(word.x), round(word.y)) not in running
    ]
    canvas.add(replace(right.canvas, words=own), edge, 0)
    canvas.words = [word for line in lines_of(canvas.words) for word in _spliced(line)]
    return _Outline(canvas, (*(left.parts or (left,)), right), left.is_full)


def _spliced(line: list[Word]) -> list[Word]:
    """Joins text that a page's edge cut, which is drawn on both pages, whole or in parts."""
    whole = line[:1]
    for word in line[1:]:
        last = whole[-1]
        if word.page == last.page or word.left > last.right - 1:
            whole.append(word)
        elif word.text not in last.text:
            sizes = range(min(len(last.text), len(word.text)), 0, -1)
            shared = next((n for n in sizes if last.text.endswith(word.text[:n])), 0)
            joined = replace(last, text=last.text + word.text[shared:], right=word.right)
            whole[-1:] = [joined] if shared else [last, word]
    return whole
