"""Pages laid together again where one table was printed over several, across or down."""

import re
from dataclasses import replace

from compliance.readers.formats.pages.canvas import NEAR, Canvas, clustered, lines_of
from compliance.readers.formats.pages.model import Word
from compliance.readers.formats.pages.outline import Outline, among
from compliance.readers.grid import is_figure

_TALLEST_SHEET = 60
"""In pages. A spreadsheet prints all the way down before it starts on the next columns."""
_FULL = 0.72
_ONE_ROW = 10
_CONTINUED = re.compile(r"(?i)续[上前]?表|[(（]续|接上[页表]|续$|continued|cont'?d")


def joined(canvases: list[Canvas]) -> list[Canvas]:
    sections: list[Canvas] = []
    above, shift = None, (0.0, 0.0)
    for page in _side_by_side([Outline(canvas) for canvas in canvases]):
        if above and (step := _step_down(above, page, sections[-1], shift)):
            x, y, rest = step
            shift = shift[0] + x, shift[1] + y
            sections[-1].add(rest, *shift)
        else:
            sections.append(page.canvas.copy())
            shift = 0.0, 0.0
        above = page
    return sections


def _side_by_side(pages: list[Outline]) -> list[Outline]:
    done: list[Outline] = []
    start = 0
    while start < len(pages):
        for count in range(min(len(done), len(pages) - start, _TALLEST_SHEET), 0, -1):
            lefts, rights = done[-count:], pages[start : start + count]
            if _continue_across(lefts, rights):
                edge = max(page.xs[-1] for page in lefts) - min(page.xs[0] for page in rights)
                done[-count:] = [_beside(a, b, edge) for a, b in zip(lefts, rights, strict=True)]
                start += count
                break
        else:
            done.append(pages[start])
            start += 1
    return done


def _continue_across(lefts: list[Outline], rights: list[Outline]) -> bool:
    """Whether `rights` hold further columns of the very rows of `lefts`."""
    pairs = list(zip(lefts, rights, strict=True))
    for left, right in pairs:
        if left.lists_compounds and right.lists_compounds:
            return False
        if len(left.parts) != len(lefts[0].parts) or among(right.ys, left.ys) < 0.85:
            return False
    first, last, right = (lefts[0].parts or lefts)[0], (lefts[0].parts or lefts[:1])[-1], rights[0]
    # The columns went to another page because the next one did not fit.
    had_room = last.xs[-1] + right.xs[1 % len(right.xs)] - right.xs[0] < last.canvas.width * 0.85
    same_end = any(abs(a.ys[-1] - b.ys[-1]) < NEAR and len(b.ys) > 2 for a, b in pairs)
    return same_end and not had_room and not _starts_alike(first, right)


def _starts_alike(first: Outline, page: Outline) -> bool:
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


def _beside(left: Outline, right: Outline, edge: float) -> Outline:
    canvas, first = left.canvas.copy(), (left.parts or (left,))[0]
    inside = {id(word) for line in right.body for word in line}
    running = {(word.text, round(word.x), round(word.y)) for word in first.canvas.words}
    own = [
        word
        for word in right.canvas.words
        if id(word) in inside or (word.text, round(word.x), round(word.y)) not in running
    ]
    canvas.add(replace(right.canvas, words=own), edge, 0)
    canvas.words = [word for line in lines_of(canvas.words) for word in _spliced(line)]
    return Outline(canvas, (*(left.parts or (left,)), right))


def _spliced(line: list[Word]) -> list[Word]:
    """Text that the edge of a page cuts is drawn on both pages, whole or in overlapping parts."""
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


def _step_down(
    above: Outline, page: Outline, section: Canvas, shift: tuple[float, float]
) -> tuple[float, float, Canvas] | None:
    """How far `page` lies from `above` if it carries on from there, and what it adds.

    What each page repeats between the two halves of a table is taken out of `section` too.
    """
    if not (above.body and page.body) or above.is_ruled != page.is_ruled:
        return None
    bottom, top = _edge(above, -1), _edge(page, 0)
    if above.lines[-1][0].y < above.canvas.height * _FULL:
        return None
    texts = [{word.text for word in each.canvas.words} for each in (above, page)]
    feet = [p for p in above.canvas.words if p.y > bottom]
    heads = [p for p in page.canvas.words if p.y < top]
    if not all(p.text in texts[0] or _CONTINUED.search(p.text) for p in heads):
        return None
    x = _shift(above, page, bottom, top) if page.is_ruled else 0
    if x is None or not all(p.text in texts[1] for p in feet):
        # A title or labels left at the foot of a page belong to the table that follows.
        return (0, above.canvas.height, page.canvas) if feet and not heads else None
    seam = bottom + shift[1]
    start = len(section.words) - len(above.canvas.words)
    section.words[max(start, 0) :] = [p for p in section.words[max(start, 0) :] if p.y < seam]
    section.seams = [*section.seams, seam]
    kept = [word for word in page.canvas.words if word.y > top]
    rules = [rule for rule in page.canvas.across if rule.at > top - NEAR]
    return x, bottom - top, replace(page.canvas, words=kept, across=rules)


def _shift(above: Outline, page: Outline, bottom: float, top: float) -> float | None:
    """How far to move `page` for the columns at its top to be those at the foot of `above`."""
    upper = clustered(rule.at for rule in above.canvas.down if rule.end > bottom - _ONE_ROW)
    lower = clustered(rule.at for rule in page.canvas.down if rule.start < top + _ONE_ROW)
    for x in (0, upper[0] - lower[0]):  # Facing pages may have different margins.
        moved = [position + x for position in lower]
        if max(among(moved, upper), among(upper, moved)) > 0.85:
            return x
    return None


def _edge(page: Outline, end: int) -> float:
    """The top (0) or the bottom (-1) of the page's tables."""
    if not page.is_ruled:
        word = page.body[end][0]
        return word.bottom + 1 if end else word.top - 1
    down = page.canvas.down
    return max(rule.end for rule in down) if end else min(rule.start for rule in down)
