"""Pages laid one under another where a table runs on, without what each page repeats."""

import re
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, dropwhile, pairwise
from math import inf
from typing import NamedTuple

from compliance.readers.formats.pages.canvas import (
    NEAR,
    Canvas,
    Line,
    clustered,
    has_values,
    is_compound,
    lines_of,
)
from compliance.readers.formats.pages.model import Word
from compliance.readers.formats.pages.strips import among, side_by_side

_FULL, _MARGIN, _EDGE, _FRAME = 0.72, 0.1, 0.07, 0.8
"""These are shares of the page's height."""
_WIDEST_GAP = 48
_CONTINUED = re.compile(r"(?i)续[上前]?[表页]|[(（]续|接[上下][页表]|转下页|续$|continued|cont'?d")


class _Block(NamedTuple):
    """A ruled table, or one line of other text."""

    top: float
    bottom: float
    lines: list[Line]
    is_ruled: bool = False


@dataclass
class _Sheet:
    canvas: Canvas

    @cached_property
    def _heights(self) -> dict[str, list[float]]:
        heights = defaultdict(list)
        for word in self.canvas.words:
            heights[word.text].append(word.y)
        return heights

    @cached_property
    def _lines(self) -> set[tuple[str, ...]]:
        """The texts of each line, except the lines that are only part of a wrapped cell."""
        lines = [line for block in self.blocks for line in block.lines]
        body = next((number for number, line in enumerate(lines) if has_values(line)), 0)
        heading = (
            line for n, line in enumerate(lines[:body]) if not _completes([line], lines[n + 1 :])
        )
        kept = (*heading, *(line for line in lines[body:] if len(line) > 1))
        return {tuple(word.text for word in line) for line in kept}

    @cached_property
    def blocks(self) -> list[_Block]:
        down, spans = self.canvas.down, [[-inf, -inf]]
        for rule in sorted(down, key=lambda rule: rule.start):
            is_tall = rule.end - rule.start > self.canvas.height * _FRAME
            if is_tall and sum(abs(other.end - rule.end) < NEAR for other in down) < 3:
                continue  # A frame round the page is no table.
            if rule.start > spans[-1][1] + NEAR:
                spans.append([rule.start, rule.end])
            spans[-1][1] = max(spans[-1][1], rule.end)
        blocks: list[_Block] = []
        for line in lines_of(self.canvas.words):
            span = next((span for span in spans if span[0] < line[0].y < span[1]), None)
            if not span:
                blocks.append(_Block(line[0].top - 1, line[0].bottom + 1, [line]))
            elif blocks and blocks[-1].top == span[0]:
                blocks[-1].lines.append(line)
            else:
                blocks.append(_Block(span[0], span[1], [line], is_ruled=True))
        return blocks

    def has_in_place(self, block: _Block) -> bool:
        """Whether another page's block stands here too, and so is a page header or footer."""
        return all(
            _CONTINUED.search(word.text)
            or (not is_compound(word.text) and not has_values(line) and self._has(word))
            for line in block.lines
            for word in line
        )

    def _has(self, word: Word) -> bool:
        is_in_body = _EDGE < word.y / self.canvas.height < 1 - _EDGE
        if is_in_body and len(word.text) < 5:  # Two pages may end with the 1,2- of a long name.
            return False
        return any(abs(word.y - y) < NEAR for y in self._heights.get(word.text, ()))

    def repeats(self, block: _Block) -> bool:
        """As `has_in_place`, but a title or a table's header may stand at any height."""
        texts = [tuple(word.text for word in line) for line in block.lines]
        is_heading = not any(is_compound(text) for line in texts for text in line)
        return (is_heading and self._lines.issuperset(texts)) or self.has_in_place(block)

    def walls(self, line: Line) -> list[float]:
        return clustered(at for at, start, end in self.canvas.down if start < line[0].y < end)


class _Step(NamedTuple):
    """Where one page ends and the next starts, and how far right the next must move."""

    bottom: float
    top: float
    x: float = 0


def joined(canvases: list[Canvas]) -> list[Canvas]:
    sheets = [_Sheet(canvas) for canvas in side_by_side(canvases)]
    steps = [None, *(_step(above, below) for above, below in pairwise(sheets)), None]
    sections: list[Canvas] = []
    x = y = 0.0
    for sheet, before, after in zip(sheets, steps, steps[1:], strict=False):
        canvas = sheet.canvas
        if before:
            sections[-1].seams.append(before.bottom + y)
            x, y = x + before.x, y + before.bottom - before.top
        else:
            sections.append(Canvas(canvas.width, canvas.height, canvas.scale))
            x = y = 0.0
        if before or after:
            canvas = canvas.between(before.top if before else -inf, after.bottom if after else inf)
        sections[-1].add(canvas, x, y)
    return sections


def _step(above: _Sheet, below: _Sheet) -> _Step | None:
    """How `below` joins on to `above`. None if it does not continue it."""
    ending = list(dropwhile(below.has_in_place, reversed(above.blocks)))
    starting = list(dropwhile(above.repeats, below.blocks))
    if not (ending and starting) or above.canvas.scale != below.canvas.scale:
        return None
    last, first = ending[0], starting[0]
    dropped = below.blocks[: -len(starting)]
    is_full = last.bottom > above.canvas.height * _FULL
    if last.is_ruled and first.is_ruled:
        # A page that is not full is continued only if the next starts in a table's body.
        x = _shift(above.walls(last.lines[-1]), below.walls(first.lines[0]))
        is_body = has_values(first.lines[0]) or _completes(last.lines, first.lines)
        if x is None or not (is_full or (is_body and not above.repeats(_first_line(first)))):
            return None
        return _Step(last.bottom, first.top, x)
    if not (last.is_ruled or first.is_ruled):
        before = [block.lines[0] for block in reversed(ending[:8]) if not block.is_ruled]
        after = [block.lines[0] for block in starting[:4] if not block.is_ruled]
        has_header = any(_fits(block.lines[0], before) for block in dropped)
        if (is_full or not has_header) and _runs_on(before, after):
            return _Step(last.bottom, first.top)
    # A title, labels or a header left at the foot of a page belong to the table that follows.
    is_heading = is_full and not last.is_ruled and not has_values(last.lines[0])
    is_heading &= any(last.top - block.bottom < _WIDEST_GAP for block in ending[1:2])
    is_table = first.is_ruled or len(first.lines[0]) > 2
    if is_heading and is_table and all(b.top < below.canvas.height * _MARGIN for b in dropped):
        start = min((r.at for r in below.canvas.across if 0 < first.top - r.at < 9), default=inf)
        return _Step(last.bottom + 2 * NEAR, min(first.top, start))
    return None


def _first_line(block: _Block) -> _Block:
    return block._replace(lines=block.lines[:1])


def _shift(upper: list[float], lower: list[float]) -> float | None:
    """How far to move a page for the walls at its top to be those at the foot of the last."""
    for x in (0, upper[0] - lower[0]) if upper and lower else ():  # Facing pages' margins differ.
        moved = [position + x for position in lower]
        is_as_wide = abs(moved[0] - upper[0]) + abs(moved[-1] - upper[-1]) < 2 * NEAR
        if is_as_wide and max(among(moved, upper), among(upper, moved)) > 0.85:
            return x
    return None


def _completes(before: list[Line], after: list[Line]) -> bool:
    """Whether the first lines of a page have the rest of a name in the last lines before it."""
    for start in (word for line in before[-2:] for word in line):
        rests = (word.text for line in after[:3] for word in line if start.meets(word))
        if any(is_compound(start.text + rest) for rest in accumulate(rests)):
            return True
    return False


def _fits(line: Line, rows: list[Line]) -> bool:
    """Whether the words of `line` stand in the columns of `rows`."""
    body = [row for row in rows if has_values(row)]
    if not body or len(line) <= max(1, len(body[-1]) / 2):
        return False
    placed = sum(any(word.meets(other) for row in body for other in row) for word in line)
    return placed >= len(line) * 0.7 and all(sum(map(w.meets, body[-1])) < 2 for w in line)


def _runs_on(before: list[Line], after: list[Line]) -> bool:
    """Whether rows with no ruling lines go on, perhaps after a subheading or the end of a name."""
    first = next(dropwhile(_is_within_body, after), [])
    return _fits(first, before) if has_values(first) else _completes(before, after)


def _is_within_body(line: Line) -> bool:
    is_title = any(re.search(r"\d{4}|[:：表]", word.text) for word in line)
    return len(line) < 3 and not (is_title or has_values(line))
