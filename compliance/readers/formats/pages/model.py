"""What is seen on one page, whether it came from a PDF's text or from a scan.

Lengths are in points (1/72 inch) from the top left corner of the page, once it is upright.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from compliance.common.i18n import Message
from compliance.common.places import PageRegion
from compliance.readers.grid import Doubt


@dataclass(slots=True)
class Word:
    """Text on one line with no wide gap or ruling line in it, such as `1,2-二氯乙烷` or `< 0.5`.

    The box is as high as the type is large, so 9 points for 9-point text.
    """

    text: str
    left: float
    right: float
    top: float
    bottom: float
    page: int
    order: int = 0
    """The word's position in the order in which the page was drawn or read."""
    doubt: Doubt | None = None
    """Why the text may be wrong. The cell that holds the word becomes a question."""
    was: str = ""
    """The text that was struck out, covered or typed over here."""
    is_struck: bool = False
    """True if the word is struck out or covered, and nothing was written beside it."""
    confidence: float | None = None
    """From 0 to 1 for text that was recognised in a picture, and None for a PDF's own text."""
    region: PageRegion | None = None
    """Where the word can be shown. This is filled in before words are moved to join pages."""

    @property
    def size(self) -> float:
        return self.bottom - self.top

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2

    @property
    def area(self) -> "Area":
        return Area(self.left, self.top, self.right, self.bottom)

    def meets(self, other: "Word") -> bool:
        """Whether one is above the other, wholly or in part."""
        return self.left < other.right and other.left < self.right

    def moved(self, x: float, y: float, scale: float = 1) -> "Word":
        across = self.left * scale + x, self.right * scale + x
        down = self.top * scale + y, self.bottom * scale + y
        word = Word(self.text, *across, *down, self.page, self.order, self.doubt, self.was)
        word.is_struck, word.confidence, word.region = self.is_struck, self.confidence, self.region
        return word


class Rule(NamedTuple):
    """A ruling line. One that runs across has a y as `at`, and one that runs down has an x."""

    at: float
    start: float
    end: float


class Area(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, points: Iterable[tuple[float, float]]) -> "Area":
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @classmethod
    def enclosing(cls, areas: Iterable["Area"]) -> "Area":
        lefts, tops, rights, bottoms = zip(*areas, strict=True)
        return cls(min(lefts), min(tops), max(rights), max(bottoms))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    def overlap(self, other: "Area") -> float:
        """The share of the smaller area that the other one covers."""
        width = min(self.right, other.right) - max(self.left, other.left)
        height = min(self.bottom, other.bottom) - max(self.top, other.top)
        if width <= 0 or height <= 0:
            return 0
        return width * height / min(self.width * self.height, other.width * other.height)

    def holds(self, x: float, y: float) -> bool:
        return self.left <= x <= self.right and self.top <= y <= self.bottom


@dataclass
class Page:
    number: int
    """Counted from 1."""
    width: float
    height: float
    words: list[Word] = field(default_factory=list)
    across: list[Rule] = field(default_factory=list)
    down: list[Rule] = field(default_factory=list)
    pictures: list[Area] = field(default_factory=list)
    """Pictures that may hold a table and were not read. Each becomes a question."""
    ornaments: int = 0
    """How many pictures hold no table, such as logos, seals and letterheads."""
    is_picture: bool = False
    """The whole page is a scan, or has text that cannot be trusted, and was not read."""
    turn: float = 0
    """Degrees by which the page, as a viewer shows it, was turned clockwise to be upright."""
    marks: list[Area] = field(default_factory=list)
    """Small pictures and shapes. One in a column of figures may be a figure, and is asked about."""
    unread: list[Message] = field(default_factory=list)
    """A question about anything else that was not read, such as an attached file."""
