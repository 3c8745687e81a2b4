"""What is drawn on a page, or on several pages laid together: pieces of text and ruling lines.

Lengths are in points, from the top left corner.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import NamedTuple

NEAR = 2.5
"""Lines closer than this are one line, and a rectangle thinner than this is a line."""


@dataclass
class Piece:
    """Text that was written in one go, along one line."""

    text: str
    left: float
    right: float
    top: float
    bottom: float
    page: int
    order: int = 0
    """When it was drawn."""

    @property
    def size(self) -> float:
        return self.bottom - self.top

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2

    def moved(self, x: float, y: float) -> "Piece":
        box = self.left + x, self.right + x, self.top + y, self.bottom + y
        return Piece(self.text, *box, self.page, self.order)


class Rule(NamedTuple):
    at: float
    start: float
    end: float


@dataclass
class Canvas:
    width: float
    height: float
    scale: float = 1
    """How many times it was enlarged."""
    pieces: list[Piece] = field(default_factory=list)
    across: list[Rule] = field(default_factory=list)
    down: list[Rule] = field(default_factory=list)
    seams: list[float] = field(default_factory=list)
    """Where a further page starts, below the last."""

    def add(self, other: "Canvas", x: float, y: float) -> None:
        self.pieces += [piece.moved(x, y) for piece in other.pieces]
        self.across += [Rule(at + y, start + x, end + x) for at, start, end in other.across]
        self.down += [Rule(at + x, start + y, end + y) for at, start, end in other.down]

    def copy(self) -> "Canvas":
        return replace(self, pieces=[*self.pieces], across=[*self.across], down=[*self.down])


def clustered(positions: Iterable[float]) -> list[float]:
    """In order, and once for those that lie together."""
    kept: list[float] = []
    for position in sorted(positions):
        if not kept or position - kept[-1] > NEAR:
            kept.append(position)
    return kept


def lines_of(pieces: Iterable[Piece]) -> list[list[Piece]]:
    """From the top, each from the left. Text that is drawn twice in one place counts once."""
    lines: list[list[Piece]] = []
    for piece in sorted(pieces, key=lambda piece: piece.y):
        if not lines or piece.y - lines[-1][0].y > min(piece.size, lines[-1][0].size) * 0.4:
            lines.append([])
        lines[-1].append(piece)
    for line in lines:
        line.sort(key=lambda piece: piece.left)
        line[1:] = [b for a, b in pairwise(line) if a.text != b.text or b.left - a.left > NEAR]
    return lines
