"""Parting a clean sheet's ink into ruling lines, the boxes of words, and blots that are neither."""

from dataclasses import dataclass

import cv2
import numpy as np

from compliance.readers.scans.cleaning import Sheet, block, ink_of, marks_in, round_shapes
from compliance.readers.scans.engine import Box, Pixels, engine

_SEARCH_EM = 12
"""The size of type, in pixels, at which text is searched for. Larger is slower and no better."""
_WIDEST_GAP = 0.9
"""The widest gap within a word, as a share of the size of type."""


@dataclass
class Segments:
    grey: Pixels
    """The sheet with its ruling lines rubbed out."""
    em: float
    across: list[Box]
    down: list[Box]
    words: list[Box]
    """Each word's box, which fits its ink tightly."""
    blots: Pixels
    """A mask of marks much larger than letters, such as a signature or a seal in a grey scan."""

    def is_in_table(self, box: Box) -> bool:
        """Whether a word has borders on both sides, or other words in both its row and column."""
        borders = [line.left for line in self.down if line.is_level_with(box)]
        if borders and min(borders) < box.left < max(borders):
            return True
        in_row = sum(map(box.is_level_with, self.words))
        return in_row > 2 and sum(map(box.grown(0, 5 * self.em).overlaps, self.words)) > 2


def segment(sheet: Sheet) -> Segments:
    em = sheet.em
    across, level_ink = _lines(sheet.grey, 2.5 * em, em)
    steep, steep_ink = _lines(cv2.transpose(sheet.grey), 1.15 * em, em)
    across = _bridged(across, sheet.seals, em)
    down = [line.flipped() for line in _bridged(steep, sheet.seals.T, em)]
    down = [line for line in down if line.height > 4 * em or _joins_two(line, across, em)]
    grey = sheet.grey.copy()
    for lines, mask in ((across, level_ink), (down, steep_ink.T)):
        wider = cv2.dilate(mask, block(3, 3))
        for line in (each.grown(1, 1) for each in lines):
            line.of(grey)[line.of(wider) > 0] = 255
    found = engine().find_text(grey, min(_SEARCH_EM / em, 1.5, 2400 / max(grey.shape)))
    # A stroke that crosses a ruling line is joined up again, so that a grey seal stays one blot.
    ink = ink_of(grey)
    crossings = cv2.morphologyEx(ink, cv2.MORPH_CLOSE, block(0.4 * em, 0.4 * em))
    words, blots = _words(ink | (crossings & (grey != sheet.grey)), found, down, em)
    words = [word for word in words if not _is_piece_of_line(word, across, down, em)]
    return Segments(grey, em, across, down, words, blots)


def _lines(grey: Pixels, shortest: float, em: float) -> tuple[list[Box], Pixels]:
    """The long, thin, level strokes, joined over small breaks, and a mask of their ink."""
    ink = (cv2.blur(grey, (3, 1)) < 205).astype(np.uint8)
    strokes = cv2.morphologyEx(ink, cv2.MORPH_OPEN, block(shortest, 1))
    joined = cv2.morphologyEx(cv2.dilate(strokes, block(1, 3)), cv2.MORPH_CLOSE, block(em, 1))
    lines = []
    for box in marks_in(joined)[0]:
        thickness = box.of(strokes).sum() / box.width
        # Where blur runs letters together, their strokes line up too, but have ink beside them.
        beside = box.grown(0, 0.2 * em).of(ink).sum() / box.width - thickness
        if thickness < 0.35 * em and (beside < 0.1 * em or box.width > 10 * em):
            lines.append(box)
    return lines, strokes


def _bridged(lines: list[Box], seals: Pixels, em: float) -> list[Box]:
    """A thin line is rubbed out with the seal that is on it, which would make two cells one."""
    whole: list[Box] = []
    for line in sorted(lines):
        for index, other in enumerate(whole):
            gap = Box(other.right, line.top, line.left, line.bottom)
            is_long = min(line.width, other.width) > 2 * em  # A letter's stroke is no line.
            is_in_line = line.is_level_with(other) and gap.width < 16 * em
            if is_long and is_in_line and gap.of(seals).any():
                whole[index] = Box.around([other, line])
                break
        else:
            whole.append(line)
    return whole


def _joins_two(line: Box, across: list[Box], em: float) -> bool:
    """A short upright stroke is a border only if it runs from one ruling line to another."""
    reach = line.grown(0.3 * em, 0.2 * em)
    met = [each.top for each in across if each.overlaps(reach)]
    return bool(met) and max(met) - min(met) > em


def _is_piece_of_line(word: Box, across: list[Box], down: list[Box], em: float) -> bool:
    """Whether a mark is a piece of a faint ruling line, which would be read as `1` or a dash."""
    if word.height < 0.3 * em:
        return any(line.overlaps(word.grown(20 * em, 2)) for line in across)
    return word.width < 0.2 * em and any(line.overlaps(word.grown(0, 4 * em)) for line in down)


def _words(ink: Pixels, found: list[Box], down: list[Box], em: float) -> tuple[list[Box], Pixels]:
    """Each mark goes to the line that was found around it, and each line is cut into words.

    The search often misses a lone `1` or `/`, so marks that lie in no line make words too.
    """
    marks, numbers = marks_in(ink)
    lines: list[list[Box]] = [[] for _ in found]
    edges = np.array(found or [Box(0, 0, 0, 0)]).T
    loose, is_blot = np.zeros_like(ink), np.zeros(len(marks) + 1, np.uint8)
    for number, mark in enumerate(marks, 1):
        if mark.width * mark.height < 0.005 * em * em:
            continue
        x, y = (mark.left + mark.right) / 2, (mark.top + mark.bottom) / 2
        holds = (edges[0] <= x) & (x <= edges[2] + 0.2 * em) & (edges[1] <= y) & (y <= edges[3])
        nearest = int(np.where(holds, abs(edges[1] + edges[3] - 2 * y), np.inf).argmin())
        if holds[nearest] and mark.height < 1.2 * max(found[nearest].height, em):
            lines[nearest].append(mark)
        elif mark.height < 1.3 * em:
            mark.of(loose)[:] = not _is_dot(mark, em)
        else:
            is_blot[number] = 1
            for line, box in zip(lines, found, strict=True):
                if box.overlaps(mark):
                    line += _part_within(box, numbers, number)
    runs = marks_in(cv2.morphologyEx(loose, cv2.MORPH_CLOSE, block(0.5 * em, 0.3 * em)))[0]
    words = [word for line in [*lines, *([run] for run in runs)] for word in _cut(line, down, em)]
    blots = is_blot[numbers]  # The small strokes inside a grey seal cannot be told from print.
    return _joined(words, down, em), blots | round_shapes(blots, 5 * em, 20 * em)


def _is_dot(mark: Box, em: float) -> bool:
    return max(mark.width, mark.height) < 0.22 * em


def _part_within(box: Box, numbers: Pixels, number: int) -> list[Box]:
    """The pieces of a blot inside a line's box, which may be letters that it touches."""
    core = box.grown(0, -0.12 * box.height)
    pieces = marks_in((core.of(numbers) == number).astype(np.uint8))[0] if core.height > 0 else []
    x, y = core.left, core.top
    return [Box(p.left + x, p.top + y, p.right + x, p.bottom + y) for p in pieces]


def _cut(marks: list[Box], down: list[Box], em: float) -> list[Box]:
    words: list[Box] = []
    size = max([em, *(mark.height for mark in marks)])
    for mark in sorted(marks):
        if _is_dot(mark, em):  # A dot may be a speck, so it starts no word and makes none higher.
            if words and _continues(words[-1], mark, down, 0.4 * size):
                words[-1] = words[-1]._replace(right=max(words[-1].right, mark.right))
        elif words and _continues(words[-1], mark, down, size):
            words[-1] = Box.around([words[-1], mark])
        else:
            words.append(mark)
    return words


def _continues(word: Box, mark: Box, down: list[Box], em: float) -> bool:
    if mark.left - word.right > _WIDEST_GAP * em:
        return False
    between = Box(word.right - 1, mark.top, mark.left + 1, mark.bottom)
    return between.width <= 0 or not any(line.overlaps(between) for line in down)


def _joined(words: list[Box], down: list[Box], em: float) -> list[Box]:
    """Joins a word that was found in two parts, such as `<` and `1.3`."""
    joined: list[Box] = []
    for word in sorted(words):
        for index, other in enumerate(joined):
            shared = min(word.bottom, other.bottom) - max(word.top, other.top)
            if shared > 0.6 * min(word.height, other.height) and _continues(
                other, word, down, 0.7 * em
            ):
                joined[index] = Box.around([other, word])
                break
        else:
            joined.append(word)
    return [word for word in joined if word.height > 0.4 * em or word.width > 0.25 * em]
