"""One picture, from its pixels to its words and ruling lines."""

from collections.abc import Iterator
from concurrent.futures import Executor
from dataclasses import dataclass, field
from functools import partial

from PIL.Image import Image

from compliance.common.i18n import Message
from compliance.common.places import PageRegion
from compliance.readers.formats.pages import Area, Page, Rule, Word
from compliance.readers.grid import Doubt
from compliance.readers.scans.cleaning import clean, is_empty
from compliance.readers.scans.engine import Box
from compliance.readers.scans.segments import segment
from compliance.readers.scans.words import Reading, read_word

_MOST_WORDS = 4000
_SMALLEST_TYPE = 10
"""In pixels. In smaller type a decimal point is lost without a trace."""
_OPEN_ENDS = "：:,、;("
_LEAST_LEGIBLE = 0.7
"""Where a smaller share of the words is clear, the whole picture is one question."""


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
            y = (box.top + box.bottom) / 2
            edges = (
                box.left * points,
                box.right * points,
                (y - size / 2) * points,
                (y + size / 2) * points,
            )
            word = Word(reading.texts[0], *edges, number, order, confidence=reading.chance)
            if reading.doubt:
                why = Message(f"scans.{reading.doubt}", text=word.text)
                word.doubt = Doubt.between(why, *reading.texts)
            page.words.append(word)
        flipped = [[box.flipped() for box in boxes] for boxes in (self.down, self.across)]
        page.across = [self._rule(line, self.down, points) for line in self.across]
        page.down = [self._rule(line, flipped[1], points) for line in flipped[0]]
        return page

    def _rule(self, line: Box, crossing: list[Box], points: float) -> Rule:
        """A line reaches to the middle of each that it meets, which on warped paper is slanted."""
        reach = line.grown(0.4 * self.em, 0.2 * self.em)
        met = [(each.left + each.right) / 2 for each in crossing if each.overlaps(reach)]
        start, end = min([line.left, *met]), max([line.right, *met])
        return Rule((line.top + line.bottom) / 2 * points, start * points, end * points)


def scan_of(image: Image, readers: Executor) -> Scan:
    """The threads of `readers` share the words among them."""
    if min(image.size) < 32:
        return Scan()
    sheet = clean(image)
    if not sheet.em:
        return Scan(is_blank=is_empty(sheet.grey) and _has_grain(image))
    if sheet.em / sheet.zoom < _SMALLEST_TYPE:
        return Scan()
    segments = segment(sheet)
    if len(segments.words) > _MOST_WORDS:
        return Scan()
    boxes = sorted(segments.words, key=lambda box: (box.top, box.left))
    readings = readers.map(partial(read_word, sheet=sheet, segments=segments), boxes)
    words = [(box, reading) for box, reading in zip(boxes, readings, strict=True) if reading]
    if not words or sum(each.chance > 0.4 for _, each in words) < _LEAST_LEGIBLE * len(words):
        return Scan()
    height, width = sheet.grey.shape
    clear = [box for box, reading in words if not reading.doubt]
    # A doubtful mark that is alone on its line, outside any table, is a signature or a smudge.
    words = [
        (box, reading)
        for box, reading in words
        if segments.is_in_table(box) or any(map(box.grown(width, 0).overlaps, clear))
    ]
    phrases = list(_phrases(words, segments.down, sheet.em))
    lines, side = (segments.across, segments.down), max(image.size) * sheet.zoom
    return Scan(width, height, sheet.turn, sheet.em, phrases, *lines, side=side)


def _has_grain(image: Image) -> bool:
    """Scanned paper has, and a picture that is damaged or could not be decoded shows as plain."""
    width, height = image.size
    middle = image.crop((width // 3, height // 3, 2 * width // 3, 2 * height // 3))
    darkest, lightest = middle.convert("L").getextrema()
    return darkest != lightest


def _phrases(
    words: list[tuple[Box, Reading]], down: list[Box], em: float
) -> Iterator[tuple[Box, Reading]]:
    """Chinese punctuation leaves a wide gap, as in `结果（单位：μg/kg）`, which ends no phrase."""
    waiting = sorted(words, key=lambda word: word[0].left)
    while waiting:
        box, reading = waiting.pop(0)
        text = reading.texts[0]
        reach = Box(box.right, box.top + box.height // 3, round(box.right + 1.5 * em), box.bottom)
        is_open = text.endswith(tuple(_OPEN_ENDS)) or text.count("(") > text.count(")")
        rest = (
            next((word for word in waiting if word[0].overlaps(reach)), None) if is_open else None
        )
        if rest and not (reading.doubt or rest[1].doubt or any(map(reach.overlaps, down))):
            waiting.remove(rest)
            between = "" if text[-1] in _OPEN_ENDS else " "
            both = Reading([text + between + rest[1].texts[0]], reading.chance, None)
            waiting.insert(0, (Box.around([box, rest[0]]), both))
        else:
            yield box, reading
