"""What is seen on one page, whether it came from a PDF's text or from a scan.

Lengths are in points (1/72 inch) from the top left corner of the page, once it is upright.
"""

from dataclasses import dataclass, field
from typing import NamedTuple

from compliance.common.i18n import Message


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
    """Its position in the order in which the page was drawn or read."""
    doubt: Message | None = None
    """Why the text may be wrong. The cell that holds the word becomes a question."""
    was: str = ""
    """The text that was struck out, covered or typed over here."""
    confidence: float | None = None
    """From 0 to 1 for text that was recognised in a picture, and None for a PDF's own text."""

    @property
    def size(self) -> float:
        return self.bottom - self.top

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2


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

    def holds(self, x: float, y: float) -> bool:
        return self.left <= x <= self.right and self.top <= y <= self.bottom


@dataclass
class Page:
    number: int
    """From 1."""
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
