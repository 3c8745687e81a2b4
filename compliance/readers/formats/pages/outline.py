"""Where the rows and columns of a page's tables lie, for comparing it with its neighbours."""

from bisect import bisect_left
from dataclasses import dataclass
from functools import cached_property
from statistics import median

from compliance.chemistry.registry import resolve
from compliance.readers.formats.pages.canvas import NEAR, Canvas, clustered, lines_of
from compliance.readers.formats.pages.model import Word
from compliance.readers.grid import is_figure


def among(positions: list[float], others: list[float]) -> float:
    """The share of `positions` that `others`, which is sorted, has too."""
    places = ((p, bisect_left(others, p - NEAR)) for p in positions)
    found = sum(index < len(others) and others[index] <= p + NEAR for p, index in places)
    return found / max(len(positions), 1)


@dataclass
class Outline:
    """A page, or several side by side, and the outline of the tables on it."""

    canvas: Canvas
    parts: tuple["Outline", ...] = ()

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
        """The lines of its tables."""
        if not self.is_ruled:
            usual = median(map(len, self.lines))
            return [line for line in self.lines if len(line) > max(1, usual / 2)]
        # A header's underline and a footer's are no part of a table.
        top, bottom = min(r.start for r in self.canvas.down), max(r.end for r in self.canvas.down)
        return [line for line in self.lines if top < line[0].y < bottom]

    @cached_property
    def lists_compounds(self) -> bool:
        named = (any(not is_figure(p.text) and resolve(p.text) for p in line) for line in self.body)
        return sum(named) > max(2, len(self.body) // 5)
