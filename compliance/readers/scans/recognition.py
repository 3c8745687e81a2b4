"""One picture, from its pixels to its words and ruling lines."""

from collections.abc import Iterator
from concurrent.futures import Executor
from functools import partial

from PIL.Image import Image

from compliance.readers.scans.cleaning import clean, is_empty
from compliance.readers.scans.engine import Box
from compliance.readers.scans.scan import Scan
from compliance.readers.scans.segments import Segments, segment
from compliance.readers.scans.words import LEGIBLE, Reading, read_word

_Words = list[tuple[Box, Reading]]
_MOST_WORDS = 4000
_SMALLEST_TYPE = 10
"""The smallest type in pixels. In smaller type a decimal point is lost without a trace."""
_LEAST_LEGIBLE = 0.7
"""Where a smaller share of the words is legible, the whole picture is one question."""
_OPEN_ENDS = ("：", ":", ",", "、", ";", "(")


def scan_of(image: Image, readers: Executor) -> Scan:
    """Reads one picture. The threads of `readers` share its words among them."""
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
    readings = readers.map(partial(read_word, sheet=sheet, segments=segments), segments.words)
    read = list(zip(segments.words, readings, strict=True))
    chances = [each.chance if each else 0 for box, each in read if each or box.width > sheet.em]
    if sum(chance > LEGIBLE for chance in chances) < _LEAST_LEGIBLE * len(chances):
        return Scan()
    words = _without_smudges([(box, each) for box, each in read if each], segments)
    height, width = sheet.grey.shape
    phrases = sorted(_phrases(words, segments), key=lambda word: word[0].flipped())
    lines, side = (segments.across, segments.down), max(image.size) * sheet.zoom
    return Scan(width, height, sheet.turn, sheet.em, phrases, *lines, side=side)


def _has_grain(image: Image) -> bool:
    """Blank paper scans with some grain, while a picture that is damaged shows as one colour."""
    width, height = image.size
    middle = image.crop((width // 3, height // 3, 2 * width // 3, 2 * height // 3))
    darkest, lightest = middle.convert("L").getextrema()
    return darkest != lightest


def _without_smudges(words: _Words, segments: Segments) -> _Words:
    """Drops short, doubtful marks with no text on their line, such as the paper's edge."""
    text = [box for box, reading in words if not reading.doubt or len(reading.texts[0]) > 2]
    return [
        (box, reading)
        for box, reading in words
        if any(map(box.is_level_with, text)) or segments.is_in_table(box)
    ]


def _phrases(words: _Words, segments: Segments) -> Iterator[tuple[Box, Reading]]:
    """Joins words across the wide gap of Chinese punctuation, as in `结果（单位：μg/kg）`."""
    waiting = sorted(words, key=lambda word: word[0])
    while waiting:
        box, reading = waiting.pop(0)
        text, rest = reading.texts[0], None
        gap = Box(
            box.right, box.top + box.height // 3, box.right + round(1.5 * segments.em), box.bottom
        )
        is_open = text.endswith(_OPEN_ENDS) or text.count("(") > text.count(")")
        if is_open and not any(map(gap.overlaps, segments.down)):
            rest = next((word for word in waiting if word[0].overlaps(gap)), None)
        if rest and not (reading.doubt or rest[1].doubt):
            waiting.remove(rest)
            text += " " * (not text.endswith(_OPEN_ENDS)) + rest[1].texts[0]
            waiting.insert(0, (Box.around([box, rest[0]]), Reading([text], reading.chance, None)))
        else:
            yield box, reading
