"""Tables that have ruling lines. A cell reaches as far as no line stops it."""

from bisect import bisect, bisect_left
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import accumulate, groupby, pairwise
from math import inf

from compliance.readers.formats.pages.canvas import NEAR, Canvas, clustered, lines_of
from compliance.readers.formats.pages.model import Word
from compliance.readers.grid import is_figure

_LOWEST_ROW = 4
_PADDING = 12


@dataclass
class Box:
    """A cell: where it starts and how far it reaches, in rows and columns from 0."""

    row: int
    column: int
    width: int = 1
    height: int = 1
    room: float = 0
    """The width that its text may take."""
    words: list[Word] = field(default_factory=list)


@dataclass
class Table:
    tops: list[float]
    boxes: list[Box]
    is_ruled: bool = True


@dataclass
class _Band:
    """The strip between two neighbouring heights at which lines run or end."""

    top: float
    roof: list[tuple[float, float]] = field(default_factory=list)
    walls: list[float] = field(default_factory=list)
    words: list[Word] = field(default_factory=list)

    def is_roofed(self, left: float, right: float) -> bool:
        reach = left + NEAR
        for start, end in self.roof:
            if start <= reach + 1:
                reach = max(reach, end)
        return reach >= right - NEAR and reach > left + NEAR

    def is_in_table(self) -> bool:
        """Whether the strip has cells. A frame round a page, or round a whole table, makes none."""
        if not self.walls:
            return False
        xs = [word.x for word in self.words]
        walls = clustered(self.walls)
        if len(walls) > 2 or (xs and any(min(xs) < wall < max(xs) for wall in walls)):
            return True
        return all(len(line) == 1 for line in lines_of(self.words))


def ruled_tables(canvas: Canvas) -> tuple[list[Table], list[Word]]:
    """The tables, and the text that lies in none."""
    ends = (end for rule in canvas.down for end in (rule.start, rule.end))
    ys = [float("-inf"), *clustered([*(rule.at for rule in canvas.across), *ends])]
    bands = [_Band(y) for y in ys]
    for rule in sorted(canvas.across, key=lambda rule: rule.start):
        bands[bisect(ys, rule.at) - 1].roof.append((rule.start, rule.end))
    for rule in canvas.down:
        for band in bands[bisect(ys, rule.start) - 1 : bisect(ys, rule.end) - 1]:
            band.walls.append(rule.at)
    for word in canvas.words:
        bands[bisect(ys, word.y) - 1].words.append(word)
    tables, loose = [], []
    for inside, group in groupby(bands, _Band.is_in_table):
        stretch = list(group)
        for side in _sides(stretch) if inside else [stretch]:
            table = _table(side, _PADDING * canvas.scale) if inside else None
            # A box round a title is no table.
            if table and sum(bool(box.words) for box in table.boxes) > 1:
                tables.append(table)
            else:
                loose += [word for band in side for word in band.words]
    return tables, loose


def _sides(bands: list[_Band]) -> list[list[_Band]]:
    """Splits the strips of tables that stand side by side, if their rows differ."""
    segments = sorted({segment for band in bands for segment in band.roof})
    reaches = accumulate((end for _, end in segments), max)
    walls = {wall for band in bands for wall in band.walls}
    for reach, (start, _) in zip(reaches, segments[1:], strict=False):
        if start - reach < _PADDING / 2 or sum(reach - NEAR < x < start + NEAR for x in walls) < 2:
            continue
        middle = (reach + start) / 2
        sides = [_between(bands, -inf, middle), _between(bands, middle, inf)]
        short, long = sorted(([band.top for band in side if band.roof] for side in sides), key=len)
        if all(sides) and not set(short) <= set(long):
            return [sides[0], *_sides(sides[1])]
    return [bands]


def _between(bands: list[_Band], left: float, right: float) -> list[_Band]:
    parts = (
        _Band(
            band.top,
            [segment for segment in band.roof if left < segment[0] < right],
            [wall for wall in band.walls if left < wall < right],
            [word for word in band.words if left < word.x < right],
        )
        for band in bands
    )
    return [part for part in parts if part.walls or part.words]


def _table(bands: list[_Band], padding: float) -> Table:
    _drop_inner_borders(bands, padding * 0.75)
    # Many tables are open at the sides, and end where their lines across do.
    roofs = [end for band in bands for segment in band.roof for end in segment]
    walls = [wall for band in bands for wall in band.walls]
    xs = clustered([*walls, min(roofs + walls), max(roofs + walls)])
    # Text outside the outermost lines is a column too, as where only inner lines are drawn.
    words = [word for band in bands for word in band.words]
    xs[:0] = [min(w.left for w in words) - padding] if any(w.right < xs[0] for w in words) else []
    xs += [max(w.right for w in words) + padding] if any(w.left > xs[-1] for w in words) else []
    if len(xs) < 2:
        xs = [xs[0] - 1, xs[0], xs[0] + 1]
    rows = [row for band in _whole(bands, xs) for row in _by_lines(band, xs, padding)]
    boxes: list[Box] = []
    above: dict[int, Box] = {}
    for number, band in enumerate(rows):
        starts = sorted({0, *(bisect(xs, wall) - 1 for wall in band.walls), len(xs) - 1})
        here = {}
        for start, end in pairwise(starts):
            box = above.get(start)
            if box and box.width == end - start and not band.is_roofed(xs[start], xs[end]):
                box.height += 1
            else:
                box = Box(number, start, end - start, room=xs[end] - xs[start] - padding)
                boxes.append(box)
            here[start] = box
        edges = [xs[start] for start in starts[:-1]]
        for word in band.words:
            here[starts[_holder(word, edges)]].words.append(word)
        above = here
    return Table([band.top for band in rows], boxes)


def _drop_inner_borders(bands: list[_Band], padding: float) -> None:
    """Drops an inner table's border just inside its cell's, which would make a column."""
    heights = Counter(wall for band in bands for wall in band.walls)
    close = [(a, b) for a, b in pairwise(sorted(heights)) if NEAR < b - a < padding]
    for band in bands if close else ():
        for a, b in close:
            if {a, b} <= set(band.walls) and not any(a < word.x < b for word in band.words):
                band.walls.remove(min(a, b, key=heights.__getitem__))


def _holder(word: Word, edges: list[float]) -> int:
    """The cell that holds a word: the one where it starts, or else the one under its middle."""
    first = max(bisect(edges, word.left) - 1, 0)
    starts_there = 0 < word.left - edges[first] < 2 * NEAR
    return first if starts_there else max(bisect_left(edges, word.x) - 1, 0)


def _whole(bands: list[_Band], xs: list[float]) -> list[_Band]:
    """Joins strips into rows. An underline or a double border starts no row."""
    rows = bands[:1]
    for band in bands[1:]:
        last = rows[-1]
        if not last.words and band.top - last.top < _LOWEST_ROW:
            rows[-1] = _Band(last.top, sorted(last.roof + band.roof), band.walls, band.words)
        elif any(band.is_roofed(*column) for column in pairwise(xs)):
            rows.append(band)
        else:
            last.words += band.words
            last.walls += band.walls
    return rows


def _by_lines(band: _Band, xs: list[float], padding: float) -> Iterator[_Band]:
    """Splits a strip at each line of figures, for tables in which only the columns are ruled."""

    def is_whole(word: Word) -> bool:
        """In a narrow column, a figure that fills its line may be part of a wrapped one."""
        column = min(max(bisect(xs, word.x), 1), len(xs) - 1)
        spare = xs[column] - xs[column - 1] - padding - (word.right - word.left)
        return is_figure(word.text) and spare > word.size * 1.5

    lines = lines_of(band.words)
    if len(lines) < 3:
        yield band
        return
    columns = [{bisect(xs, word.x) for word in line if is_whole(word)} for line in lines]
    stacked = [len(line) > 1 and bool(own) for line, own in zip(lines, columns, strict=True)]
    if sum(stacked) < 3 or not any(a & b for a, b in pairwise(columns)):
        yield band
        return
    rows: list[_Band] = []
    for line, starts_row in zip(lines, stacked, strict=True):
        if not rows or starts_row or len(line) > 1:
            rows.append(_Band(line[0].top if rows else band.top, [(xs[0], xs[-1])], band.walls))
        rows[-1].words += line
    yield from rows
