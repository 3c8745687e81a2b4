"""What was read in one picture, and the page that it makes."""

from dataclasses import dataclass, field

from compliance.common.i18n import Message
from compliance.common.places import PageRegion
from compliance.readers.formats.pages import Area, Page, Rule, Word
from compliance.readers.grid import Doubt
from compliance.readers.scans.engine import Box
from compliance.readers.scans.words import Reading


@dataclass
class Scan:
    """Lengths are in pixels of the upright picture."""

    width: int = 1
    height: int = 1
    turn: float = 0
    em: float = 1
    words: list[tuple[Box, Reading]] = field(default_factory=list)
    across: list[Box] = field(default_factory=list)
    down: list[Box] = field(default_factory=list)
    is_blank: bool = False
    """A picture with no words that is not blank is a photograph, or too unclear to read."""
    side: int = 1
    """The longer side of the picture before it was turned."""

    def page(self, number: int, side: float = 0) -> Page:
        """`side` is the longer side in points, unless that would give type of an odd size."""
        points = side / self.side
        return self._page(number, points if 6 < self.em * points < 16 else 10 / self.em)

    def add_to(self, page: Page, area: Area) -> None:
        """Puts the words and lines of a picture in its place on a page of text."""
        own = self._page(page.number, max(page.width, page.height) / self.side)
        scale, x, y = 1.0, (page.width - own.width) / 2, (page.height - own.height) / 2
        if 45 < self.turn % 360 < 315:  # Once it is upright, it must be fitted into the same room.
            inked = Area.enclosing(word.area for word in own.words)
            scale = min(0.9 * area.width / inked.width, 0.9 * area.height / inked.height, 1)
            x = (area.left + area.right - (inked.left + inked.right) * scale) / 2
            y = (area.top + area.bottom - (inked.top + inked.bottom) * scale) / 2
        for word in own.words:
            left, right = word.left / own.width, word.right / own.width
            top, bottom = word.top / own.height, word.bottom / own.height
            turn = page.turn + own.turn
            word.region = PageRegion(page.number, left, top, right, bottom, turn, is_scanned=True)
            page.words.append(word.moved(x, y, scale))
        page.across += [
            Rule(at * scale + y, a * scale + x, b * scale + x) for at, a, b in own.across
        ]
        page.down += [Rule(at * scale + x, a * scale + y, b * scale + y) for at, a, b in own.down]
        page.pictures.remove(area)

    def _page(self, number: int, points: float) -> Page:
        """`points` is the size of one pixel."""
        page = Page(number, self.width * points, self.height * points, turn=self.turn)
        for order, (box, reading) in enumerate(self.words):
            size = 0.9 * self.em if box.height < 1.3 * self.em else box.height
            top = (box.top + box.bottom - size) / 2
            edges = box.left * points, box.right * points, top * points, (top + size) * points
            word = Word(reading.texts[0], *edges, number, order, confidence=reading.chance)
            if reading.doubt:
                why = Message(f"scans.{reading.doubt}", text=word.text)
                word.doubt = Doubt.between(why, *reading.texts)
            page.words.append(word)
        page.across = [self._rule(line, self.down, points) for line in self.across]
        crossing = [line.flipped() for line in self.across]
        page.down = [self._rule(line.flipped(), crossing, points) for line in self.down]
        return page

    def _rule(self, line: Box, crossing: list[Box], points: float) -> Rule:
        """A ruling line, extended to the middle of each that it meets, as paper may be warped."""
        reach = line.grown(0.4 * self.em, 0.2 * self.em)
        met = [(each.left + each.right) / 2 for each in crossing if each.overlaps(reach)]
        start, end = min([line.left, *met]), max([line.right, *met])
        return Rule((line.top + line.bottom) / 2 * points, start * points, end * points)
