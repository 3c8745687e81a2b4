"""Joining the lines of a cell that wraps, in tables with and without ruling lines."""

import re
from bisect import bisect_left, bisect_right
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from compliance.readers.formats.pages.canvas import (
    NEAR,
    Line,
    has_values,
    is_compound,
    is_value,
    lines_of,
)
from compliance.readers.formats.pages.model import Rule, Word

_FIRST_WORD = re.compile(r"[!-,.-~µμ]+-?|.")
_UNFINISHED = re.compile(r".[-,，(（、]$|[(（][^)）]*$")
_SEQUEL = re.compile(r"-\D|[^(（]*[)）]|[(（][^\d()（）]*(?:m3)?[)）]$")
_MOST_LINES = 5
_WIDEST_LEADING, _TIGHT_LEADING = 1.9, 1.5
"""In sizes of type, from the middle of one line to that of the next."""


def spare_room(room: float, line: Line) -> float:
    return room - (line[-1].right - line[0].left)


def cell_text(lines: list[Line], room: float) -> str:
    """A line that ended for want of room is joined to the next. Any other keeps its line break."""
    texts = [
        line[0].text
        + "".join(" " * (1 + (b.left - a.right > a.size)) + b.text for a, b in pairwise(line))
        for line in lines
    ]
    text = texts[0] if texts else ""
    for line, after, rest in zip(lines, lines[1:], texts[1:], strict=False):
        spare = spare_room(room, line)
        letter = (after[0].right - after[0].left) / len(after[0].text)
        first = _FIRST_WORD.match(rest)
        if first and spare > letter * len(first[0]) + NEAR:
            text += "\n"
        elif re.match(r"\d\d?:\d\d", rest) or (spare > line[0].size and _is_latin(text, rest)):
            text += " "
        text += rest
    return text


def _is_latin(text: str, rest: str) -> bool:
    return bool(re.fullmatch(r"[A-Za-z\d.)]{2}", text[-1] + rest[0]))


def continued(text: str, rest: str) -> str:
    """The two lines of a cell as one. English breaks at a space, but a name may break anywhere."""
    is_spaced = _is_latin(text, rest) and not is_compound(text + rest)
    is_code = text[-1].isdigit() and rest[0].isdigit() and ":" not in rest
    return text + " " * (is_spaced and not is_code) + rest


@dataclass
class _Stack:
    """The lines of one cell."""

    text: str
    words: list[Word]

    def add(self, word: Word) -> None:
        self.text = continued(self.text, word.text)
        self.words.append(word)


def with_cells_unwrapped(lines: list[Line], across: list[Rule]) -> list[Line]:
    """Makes each wrapped cell of a table with no ruling lines one word, on its row's line."""
    stacks = _stacks(lines, across)
    stacked = {id(word) for stack in stacks for word in stack.words}
    rows = lines_of(word for line in lines for word in line if id(word) not in stacked)
    ys = [row[0].y for row in rows]
    for stack in sorted(stacks, key=lambda stack: len(stack.words)):
        first, last = stack.words[0], stack.words[-1]
        beside = rows[bisect_left(ys, first.top) : bisect_right(ys, last.bottom)]
        beside = [row for row in beside if not any(map(first.meets, row))]
        if beside:
            row = max(beside, key=lambda row: (has_values(row), len(row)))
            y = row[0].y
        else:
            y, row = (first.y + last.y) / 2, []
            rows.insert(at := bisect_left(ys, y), row)
            ys.insert(at, y)
        row.append(_as_one(stack, y))
    return _with_strays_placed(rows)


def _as_one(stack: _Stack, y: float) -> Word:
    first, words = stack.words[0], stack.words
    regions = [word.region for word in words if word.region]
    return replace(
        first,
        text=stack.text,
        left=min(word.left for word in words),
        right=max(word.right for word in words),
        top=y - first.size / 2,
        bottom=y + first.size / 2,
        doubt=next((word.doubt for word in words if word.doubt), None),
        was=" ".join(word.was for word in words if word.was),
        region=regions[0].with_others(regions) if regions else None,
    )


def _with_strays_placed(rows: list[Line]) -> list[Line]:
    """Moves words that lie half a line off a fuller line into it, as in a merged cell."""
    kept: dict[int, Line] = {}
    for number, row in sorted(enumerate(rows), key=lambda entry: -len(entry[1])):
        beside = [kept[n] for n in (number - 1, number + 1) if len(kept.get(n, ())) > len(row)]
        nearest = min(beside, key=lambda other: abs(other[0].y - row[0].y), default=None)
        if nearest and abs(nearest[0].y - row[0].y) < row[0].size * 0.8:
            nearest += row
        else:
            kept[number] = row
    return [sorted(kept[number], key=lambda word: word.left) for number in sorted(kept)]


class _Link(NamedTuple):
    """A word on the next line, under another. The two may be lines of one cell."""

    lower: Word
    lines: tuple[Line, Line]
    leading: float
    is_parted: bool
    """True if a ruling line runs between them, which only a name cut by a page break crosses."""


def _stacks(lines: list[Line], across: list[Rule]) -> list[_Stack]:
    """The wrapped cells. Compounds' names are joined first, since they are the surest sign."""
    links = _links(lines, sorted(across))
    in_rows = {id(word) for line in filter(has_values, lines) for word in line}
    ys = [line[0].y for line in lines if has_values(line)]
    pitches = sorted(b - a for a, b in pairwise(ys))
    pitch = pitches[len(pitches) // 4] if pitches else 0
    uppers = [word for line in lines for word in line if id(word) in links]
    stacks: dict[int, _Stack] = {}
    for upper in (word for word in uppers if id(word) not in stacks):
        if name := _name_from(upper, links, in_rows):
            stacks |= dict.fromkeys(map(id, name.words), name)
    for upper in uppers:
        link, stack = links[id(upper)], stacks.get(id(upper)) or _Stack(upper.text, [upper])
        rows = sum(id(word) in in_rows for word in (*stack.words, link.lower))
        if id(link.lower) not in stacks and rows < 2 and _goes_on(stack, link, pitch):
            stack.add(link.lower)
            stacks[id(upper)] = stacks[id(link.lower)] = stack
    return list({id(stack): stack for stack in stacks.values()}.values())


def _links(lines: list[Line], across: list[Rule]) -> dict[int, _Link]:
    """The word under each word, by the upper's `id`. One line of other cells may lie between."""
    links: dict[int, _Link] = {}
    is_row = [has_values(line) for line in lines]
    for number, line in enumerate(lines):
        for other in range(number + 1, min(number + 3, len(lines))):
            below = lines[other]
            leading = (below[0].y - line[0].y) / line[0].size
            if not 0.7 < leading < _WIDEST_LEADING or (is_row[number] and is_row[other]):
                continue
            rules = across[bisect_left(across, (line[0].y,)) : bisect_left(across, (below[0].y,))]
            for upper, lower in _pairs(line, below):
                is_alike = (
                    upper.is_struck == lower.is_struck and 0.7 < lower.size / upper.size < 1.4
                )
                if is_alike:
                    is_parted = any(_parts(rule, upper) for rule in rules)
                    links.setdefault(id(upper), _Link(lower, (line, below), leading, is_parted))
    return links


def _name_from(first: Word, links: dict[int, _Link], in_rows: set[int]) -> _Stack | None:
    """The longest compound's name that starts with this word and goes on in the lines below."""
    words = [first]
    while len(words) < _MOST_LINES and id(words[-1]) in links:
        words.append(links[id(words[-1])].lower)
    while len(words) > 1:
        is_one_row = sum(id(word) in in_rows for word in words) < 2
        if is_one_row and is_compound(text := "".join(word.text for word in words)):
            return _Stack(text, words)
        words.pop()
    return None


def _parts(rule: Rule, upper: Word) -> bool:
    """Whether a line under a word ends its row. An underline is no longer than the word."""
    is_longer = rule.end - rule.start > upper.right - upper.left + upper.size
    return is_longer and rule.start < upper.x < rule.end


def _pairs(line: Line, below: Line) -> list[tuple[Word, Word]]:
    """Each word that has just one word under it, which is under no other."""
    pairs = [(upper, lower) for upper in line for lower in below if upper.meets(lower)]
    met = [id(word) for pair in pairs for word in pair]
    return [pair for pair in pairs if all(met.count(id(word)) == 1 for word in pair)]


def _goes_on(stack: _Stack, link: _Link, pitch: float) -> bool:
    """Whether the lower word continues the cell. `pitch` is the usual distance between rows."""
    upper, lower, (line, below) = stack.words[-1], link.lower, link.lines
    is_labelled = any(re.search("：|:( |$)", word.text) for word in (upper, lower))
    is_in_table = max(len(line), len(below), len(stack.words)) > 1
    if link.is_parted or upper.page != lower.page or is_labelled or is_value(stack.text):
        return False
    if not (is_in_table or _UNFINISHED.search(stack.text)):
        return False
    if _UNFINISHED.search(stack.text) or _SEQUEL.match(lower.text):
        return True
    if is_compound(stack.text) or is_compound(lower.text):
        return False
    # Most programs finish a cell before they draw the next one of its row.
    is_amid = line[-1].order > lower.order or below[0].order < upper.order
    if lower.order == upper.order + 1 and is_amid:
        return True
    if len(line) > 2 and sum(is_value(word.text) for word in below) > len(below) / 3:
        return False  # The upper line is a header, just above the first row.
    offsets = upper.left - lower.left, upper.x - lower.x, upper.right - lower.right
    is_aligned = min(map(abs, offsets)) < upper.size / 3
    is_longer = upper.right - upper.left > (lower.right - lower.left) * 0.6
    is_tight = link.leading < min(_TIGHT_LEADING, 0.85 * pitch / upper.size)
    return is_tight and is_aligned and is_longer
