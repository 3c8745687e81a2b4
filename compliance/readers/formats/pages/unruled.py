"""Text outside ruled tables: single lines, and tables whose columns only their alignment shows.

A three-line table is one of these. Its lines across say where it starts and what a heading spans.
"""

from bisect import bisect
from collections.abc import Iterator
from dataclasses import dataclass, field
from statistics import median

from compliance.readers.formats.pages.canvas import Line, has_values, is_compound, is_value
from compliance.readers.formats.pages.model import Rule, Word
from compliance.readers.formats.pages.ruled import Box, Table
from compliance.readers.formats.pages.wrapping import with_cells_unwrapped

_WIDEST_LEADING = 4
"""In sizes of type. Lines that are further apart are not of one table."""


@dataclass
class _Column:
    left: float
    right: float
    lines: set[int] = field(default_factory=set)

    def meets(self, word: Word) -> bool:
        return word.left < self.right and self.left < word.right


def unruled_tables(lines: list[Line], across: list[Rule]) -> Iterator[Table]:
    """The tables in these lines. A line that stands alone is a table of one row."""
    lines = with_cells_unwrapped(lines, across)
    group: list[Line] = []
    for number, line in enumerate(lines):
        after = lines[number + 1 : number + 4]
        is_far = bool(group) and line[0].y - group[-1][0].y > line[0].size * _WIDEST_LEADING
        if len(line) > 1:
            is_alone = _is_labels(line) and not _is_row_of(line, group + after)
            is_alone |= _is_title(line, lines[number + 1 : number + 12])
        else:
            # A line of one word may be a subheading in the body, or a heading over columns.
            is_in_body = bool(group) and not is_far and _is_subheading(line, group, after)
            is_under_row = number > 0 and has_values(lines[number - 1])
            is_alone = not is_in_body and (is_under_row or not _is_in_header(line, after, across))
        if group and (is_alone or is_far or _starts_another(line, group, after)):
            yield _table(group, across)
            group = []
        if is_alone:
            boxes = [Box(0, column, words=[word]) for column, word in enumerate(line)]
            yield Table([line[0].top], boxes, is_ruled=False)
        else:
            group.append(line)
    if group:
        yield _table(group, across)


def _middle(line: Line) -> float:
    return median(word.y for word in line)


def _is_labels(line: Line) -> bool:
    """Whether a line is a form's fields, such as `分析方法：… 日期：…`, and not a table's row."""
    is_parted = len(line) > 1 and line[1].text.startswith((":", "："))
    return is_parted or "：" in line[0].text or ": " in line[0].text + " "


def _is_aligned(line: Line, other: Line) -> bool:
    """Whether each word of the shorter line stands under or over one word of the longer."""
    short, long = sorted((line, other), key=len)
    return all(sum(map(word.meets, long)) == 1 for word in short)


def _is_row_of(line: Line, near: list[Line]) -> bool:
    """Whether a line with a colon still lines up with a table, as `样品编号： S1 S2 S3` does."""
    return (
        len(line) > 2
        and not any(_is_labels([word]) for word in line[1:])
        and any(
            has_values(row) and len(row) >= len(line) and _is_aligned(line, row) for row in near
        )
    )


def _is_subheading(line: Line, group: list[Line], after: list[Line]) -> bool:
    rows = [row for row in after[:2] if len(row) > 1][:1]
    return is_compound(line[0].text) or any(
        has_values(row) and (row is after[0] or _is_aligned(row, group[-1])) for row in rows
    )


def _is_in_header(line: Line, after: list[Line], across: list[Rule]) -> bool:
    """Whether a lone word lies under a table's top line, with no line before the header's rest."""
    word, rest = line[0], next((each for each in after[:2] if len(each) > 1), None)
    if not rest or _is_labels(line) or rest[0].meets(word):
        return False
    rules = [rule for rule in across if rule.start < rest[0].x and word.x < rule.end]
    is_roofed = any(0 < word.y - rule.at < 3 * word.size for rule in rules)
    return is_roofed and not any(word.y < rule.at < rest[0].y for rule in rules)


def _is_title(line: Line, after: list[Line]) -> bool:
    """Whether a line with a gap in it is a title or a page header, and not a table's row."""
    rows = list(filter(has_values, after))
    if has_values(line) or len(rows) < 2 or len(rows[0]) < 2 * len(line) or has_values(after[0]):
        return False
    is_larger = line[0].size > rows[0][0].size * 1.12
    is_apart = after[0][0].y - line[0].y > (rows[1][0].y - rows[0][0].y) * 1.5
    return is_larger or is_apart or all(map(line[0].meets, rows[0][:2]))


def _starts_another(line: Line, group: list[Line], after: list[Line]) -> bool:
    """Whether a line heads a new table with other columns, with no title between the two."""
    if len(line) < 2 or has_values(line) or not has_values(group[-1]):
        return False
    row = next(filter(has_values, after), None)
    fullest = max(filter(has_values, group[-9:]), key=len)
    return bool(row and not (_is_aligned(row, fullest) and _is_aligned(line, fullest)))


def _table(lines: list[Line], across: list[Rule]) -> Table:
    lines = _with_tiers_merged(lines)
    columns = _columns(lines)
    lines, labels = _without_centred_labels(lines, columns)
    tops = [_middle(line) - line[0].size / 2 for line in lines]
    rows = [_boxes(number, line, columns) for number, line in enumerate(lines)]
    body = _start_of_body(lines)
    for number in range(body - 2, -1, -1):
        _shape_tier(rows[number], rows[number + 1 : body], columns, across)
    boxes = [box for row in rows for box in row]
    for column, word, top, bottom in labels:
        first, last = (bisect(tops, y) - 1 for y in (top, bottom))
        boxes.append(Box(first, column, height=last - first + 1, words=[word]))
    return Table(tops, sorted(boxes, key=lambda box: (box.row, box.column)), is_ruled=False)


def _start_of_body(lines: list[Line]) -> int:
    """The first line with figures, or a subheading just above it."""
    body = next((number for number, line in enumerate(lines) if has_values(line)), 0)
    is_subheading = (
        body > 1 and len(lines[body - 1]) == 1 and lines[body - 1][0].left < lines[body][0].right
    )
    return body - is_subheading


def _with_tiers_merged(lines: list[Line]) -> list[Line]:
    """Moves a heading that is centred between two rows of a header into the upper row."""
    body = _start_of_body(lines)
    for number in range(1, body - 1):
        upper, line, lower = lines[number - 1 : number + 2]
        if not any(word.meets(other) for word in line for other in upper + lower):
            merged = sorted(upper + line, key=lambda word: word.left)
            return _with_tiers_merged([*lines[: number - 1], merged, *lines[number + 1 :]])
    return lines


def _boxes(number: int, line: Line, columns: list[_Column]) -> list[Box]:
    boxes: dict[int, Box] = {}
    for word in line:
        met = [n for n, column in enumerate(columns) if column.meets(word)]
        if not met:  # The word heads the columns on both sides of it.
            before = sum(column.right <= word.left for column in columns)
            met = [max(before - 1, 0), min(before, len(columns) - 1)]
        boxes.setdefault(met[0], Box(number, met[0], met[-1] - met[0] + 1)).words.append(word)
    return list(boxes.values())


def _shape_tier(
    tier: list[Box], lower: list[list[Box]], columns: list[_Column], across: list[Rule]
) -> None:
    """Gives each cell of an upper row of the header the columns and the rows that it spans."""
    headed = {box.column: box.words[0] for row in lower for box in row}
    groups = []
    for box in tier:
        if box.width == 1 and box.column not in headed:
            box.height += len(lower)
        else:
            groups.append(box)
    free = [n for n in sorted(headed) if n == 0 or not _is_tall(n, lower)]
    if not groups or (len(groups) >= len(free) - 1 and groups[0].column == 0):
        return
    repeats = _repeats([(n, headed[n].text) for n in free], len(groups))
    for index, box in enumerate(groups):
        others = {n for other in tier if other is not box for n in _reach(other)}
        span = repeats[index] if repeats and box.column in repeats[index] else None
        span = span or _span(box, set(free) - others - {0}, columns, across)
        box.column, box.width = span[0], len(span)


def _is_tall(column: int, lower: list[list[Box]]) -> bool:
    return any(box.column == column and box.height > 1 for row in lower for box in row)


def _reach(box: Box) -> range:
    return range(box.column, box.column + box.width)


def _repeats(headings: list[tuple[int, str]], count: int) -> list[range]:
    """The columns of each group, where the same headings come `count` times in a row."""
    texts = [text for _, text in headings]
    for size in range(len(texts) // count, 1, -1) if count > 1 else ():
        for start in range(len(texts) - size * count + 1):
            if texts[start : start + size * count] == texts[start : start + size] * count:
                firsts = range(start, start + size * count, size)
                return [range(headings[n][0], headings[n + size - 1][0] + 1) for n in firsts]
    return []


def _span(box: Box, free: set[int], columns: list[_Column], across: list[Rule]) -> range:
    """The columns above which a short line is drawn, or else the most that it is centred on."""
    word, own = box.words[0], _reach(box)
    spans = [
        range(first, last + 1)
        for first in range(own[0] + 1)
        for last in range(own[-1], len(columns))
        if free.issuperset(range(first, last + 1))
    ]
    for at, start, end in across:
        if 0 < at - word.y < 1.5 * word.size and start < word.x < end:
            under = [n for n, each in enumerate(columns) if start < each.right and each.left < end]
            if len(under) > len(own) and range(under[0], under[-1] + 1) in spans:
                return range(under[0], under[-1] + 1)
    # One column too many would move the middle by half a column.
    slack = max(word.size, (columns[-1].right - columns[0].left) / len(columns) / 4)
    centred = (
        span
        for span in spans
        if abs((columns[span[0]].left + columns[span[-1]].right) / 2 - word.x) < slack
    )
    return max(centred, key=len, default=own)


def _without_centred_labels(
    lines: list[Line], columns: list[_Column]
) -> tuple[list[Line], list[tuple[int, Word, float, float]]]:
    """Takes out labels centred on several rows, and gives each one's column, top and bottom."""
    start = next((n for n, line in enumerate(lines) if has_values(line)), len(lines))
    ys = [_middle(line) for line in lines[start:] if has_values(line)]
    labels = []
    for index, column in enumerate(columns if len(ys) > 1 else ()):
        words = [word for line in lines[start:] for word in line if column.meets(word)]
        if not words or len(words) > len(ys) / 2:
            continue
        level = (min(abs(word.y - y) for y in ys) < word.size / 4 for word in words)
        if abs(words[0].y - ys[0]) < words[0].size / 4 and all(level):
            continue  # Each stands on the first row of its group, and is filled down later.
        spans, first = [], 0
        for word in words:
            if first == len(ys) or is_value(word.text):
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
    body = _start_of_body(lines)
    for number in sorted(range(len(lines)), key=lambda n: -len(lines[n])):
        for word in lines[number]:
            met = [column for column in columns if column.meets(word)]
            spans = number < body - 1 and len(lines[number]) < fullest
            if len(met) == 1 and not spans:
                met[0].left = min(met[0].left, word.left)
                met[0].right = max(met[0].right, word.right)
                met[0].lines.add(number)
            elif not met and not (spans and columns and _is_over_others(word, lines[body - 1])):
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


def _is_over_others(word: Word, headings: Line) -> bool:
    """Whether an upper row's word lies amid the last row's headings, and so starts no column."""
    return headings[0].left < word.x < headings[-1].right
