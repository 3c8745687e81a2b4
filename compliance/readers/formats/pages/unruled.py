"""Text outside ruled tables: single lines, and tables whose columns only their alignment shows."""

from bisect import bisect
from collections.abc import Iterator
from dataclasses import dataclass, field
from statistics import median

from compliance.chemistry.registry import resolve
from compliance.readers.formats.pages.model import Word
from compliance.readers.formats.pages.ruled import Box, Table
from compliance.readers.grid import is_figure

Line = list[Word]
_WIDEST_LEADING = 4
"""In heights of a letter. Lines that are further apart are not of one table."""


@dataclass
class _Column:
    left: float
    right: float
    lines: set[int] = field(default_factory=set)

    def meets(self, word: Word) -> bool:
        return word.left < self.right and self.left < word.right


def _has_figures(line: Line) -> bool:
    return len(line) > 1 and any(is_figure(word.text) for word in line)


def unruled_tables(lines: list[Line]) -> Iterator[Table]:
    """A line that stands alone is a table of one row."""
    lines = _with_wrapped_cells(lines)
    group: list[Line] = []
    for line, after in zip(lines, [*lines[1:], []], strict=False):
        far = group and line[0].y - group[-1][0].y > line[0].size * _WIDEST_LEADING
        # Within a table's body, a line of one word is a subheading or the rest of a long name.
        in_body = group and not far and (_has_figures(after) or _is_rest(group[-1], line))
        alone = (len(line) == 1 and not in_body) or _is_labels(line)
        if group and (alone or far):
            yield _table(group)
            group = []
        if alone:
            boxes = [Box(0, column, words=[word]) for column, word in enumerate(line)]
            yield Table([line[0].top], boxes, is_ruled=False)
        else:
            group.append(line)
    if group:
        yield _table(group)


def _with_wrapped_cells(lines: list[Line]) -> list[Line]:
    """A wrapped or merged cell that is centred on its rows lies half a line off from them."""
    kept: dict[int, Line] = {}
    strays: Line = []
    for number, line in sorted(enumerate(lines), key=lambda entry: -len(entry[1])):
        beside = (kept[n] for n in (number - 1, number + 1) if n in kept)
        if any(len(other) > len(line) and _overlap(other[0].y, line[0]) for other in beside):
            strays += line
        else:
            kept[number] = line
    rows = [kept[number] for number in sorted(kept)]
    ys = [row[0].y for row in rows]

    def nearest(y: float) -> int:
        at = bisect(ys, y)
        return at - (at == len(ys) or (at > 0 and y - ys[at - 1] < ys[at] - y))

    strays.sort(key=lambda word: -word.order)
    while strays:
        cell = [strays.pop()]
        # The two lines of one cell are drawn one after the other, on either side of their row.
        if strays and strays[-1].order == cell[0].order + 1:
            below = strays[-1]
            is_under = below.left < cell[0].right and cell[0].left < below.right
            if is_under and below.size / 2 < below.y - cell[0].y < below.size * 1.6:
                cell.append(strays.pop())
        rows[nearest(_middle(cell))] += cell
    return [sorted(row, key=lambda word: word.left) for row in rows]


def _overlap(y: float, word: Word) -> bool:
    return abs(y - word.y) < word.size * 0.8


def _middle(line: Line) -> float:
    return median(word.y for word in line)


def _is_labels(line: Line) -> bool:
    """A line such as `分析方法：…  日期：…` is not set in the columns of the table below."""
    return any("：" in p.text or ": " in p.text + " " for p in line[:1])


def _is_rest(line: Line, rest: Line) -> bool:
    return len(rest) == 1 and any(
        word.left < rest[0].right
        and rest[0].left < word.right
        and resolve(word.text + rest[0].text)
        for word in line
    )


def _table(lines: list[Line]) -> Table:
    columns = _columns(lines)
    lines, labels = _without_centred_labels(lines, columns)
    boxes: list[Box] = []
    above: dict[int, Box] = {}
    tops: list[float] = []
    for number, line in enumerate(lines):
        here: dict[int, Box] = {}
        is_rest = bool(number) and _is_rest(lines[number - 1], line)
        tops += [] if is_rest else [_middle(line) - line[0].size / 2]
        for word in line:
            met = [n for n, column in enumerate(columns) if column.meets(word)]
            if not met:  # It heads the columns on both sides of it.
                before = sum(column.right <= word.left for column in columns)
                met = [max(before - 1, 0), min(before, len(columns) - 1)]
            box = above.get(met[0]) if is_rest else here.get(met[0])
            if box is None:
                boxes.append(box := Box(len(tops) - 1, met[0], met[-1] - met[0] + 1))
            box.words.append(word)
            here[met[0]] = box
        above = here
    for column, word, top, bottom in labels:
        first, last = (bisect(tops, y) - 1 for y in (top, bottom))
        boxes.append(Box(first, column, height=last - first + 1, words=[word]))
    return Table(tops, sorted(boxes, key=lambda box: (box.row, box.column)), is_ruled=False)


def _without_centred_labels(
    lines: list[Line], columns: list[_Column]
) -> tuple[list[Line], list[tuple[int, Word, float, float]]]:
    """A sample's id may stand halfway down its rows. Each such label's column, top and bottom."""
    start = next((n for n, line in enumerate(lines) if _has_figures(line)), len(lines))
    ys = [_middle(line) for line in lines[start:] if _has_figures(line)]
    labels = []
    for index, column in enumerate(columns if len(ys) > 1 else ()):
        words = [p for line in lines[start:] for p in line if column.meets(p)]
        spans, first = [], 0
        for word in words if len(words) <= len(ys) / 2 else ():
            if first == len(ys) or is_figure(word.text):
                break
            bottom = 2 * word.y - ys[first]
            last = min(bisect(ys, bottom + word.size / 2), len(ys)) - 1
            if last < first or abs(ys[last] - bottom) > word.size / 2:
                break
            spans.append((index, word, ys[first], ys[last]))
            first = last + 1
        if first == len(ys) and len(spans) == len(words):
            labels += spans
    taken = {id(word) for _, word, _, _ in labels}
    rest = ([word for word in line if id(word) not in taken] for line in lines)
    return [line for line in rest if line], labels


def _columns(lines: list[Line]) -> list[_Column]:
    """The fullest lines set the columns, so that a header over two of them cannot join them."""
    columns: list[_Column] = []
    fullest = max(map(len, lines))
    body = next((n for n, line in enumerate(lines) if _has_figures(line)), 0)
    for number in sorted(range(len(lines)), key=lambda n: -len(lines[n])):
        for word in lines[number]:
            met = [column for column in columns if column.meets(word)]
            spans = number < body - 1 and len(lines[number]) < fullest
            if len(met) == 1 and not spans:
                met[0].left = min(met[0].left, word.left)
                met[0].right = max(met[0].right, word.right)
                met[0].lines.add(number)
            elif not met and not spans:
                columns.append(_Column(word.left, word.right, {number}))
    # A spreadsheet sets text to the left of a column and numbers to the right.
    kept: list[_Column] = []
    for column in sorted(columns, key=lambda column: column.left):
        if kept and not kept[-1].lines & column.lines:
            kept[-1].right = max(kept[-1].right, column.right)
            kept[-1].lines |= column.lines
        else:
            kept.append(column)
    return kept
