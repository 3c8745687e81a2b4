"""Runs of text cut at their gaps and joined into words, whatever the order of drawing."""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from compliance.common.i18n import Message
from compliance.readers.formats.pages import Rule, Word
from compliance.readers.formats.pdf.corrections import Fate, is_numbered
from compliance.readers.formats.pdf.drawing import UNKNOWN, Run
from compliance.readers.formats.typography import raised
from compliance.readers.grid import Doubt, is_figure

# Gaps are in units of the type's size.
_TOUCHING, _NUMBER_GAP, _SPACE, _COLUMN_GAP, _WIDEST_GAP = 0.08, 0.14, 0.2, 0.45, 0.9
_AFTER_A_NUMBER = "年月日号#、×±~～%"
_TIMES_TEN = re.compile(r"[×xX*] ?10[⁻⁺]?$")
_INKED = re.compile(r"\S+")


@dataclass(slots=True)
class _Piece:
    """Characters that touch each other."""

    left: float
    right: float
    text: str
    run: Run
    is_spaced: bool
    """True if a space was typed before the piece."""
    ends_spaced: bool
    is_obscured: bool


class _Walls:
    def __init__(self, down: list[Rule]) -> None:
        self._rules = sorted(down)
        self._xs = [rule.at for rule in self._rules]

    def between(self, left: float, right: float, y: float) -> bool:
        near = self._rules[bisect_left(self._xs, left) : bisect_right(self._xs, right)]
        return any(rule.start < y < rule.end for rule in near)


def words_of(
    parts: Iterable[tuple[Run, Fate | None]], down: list[Rule], page: int, size: float
) -> list[Word]:
    """Joins runs into words, never across the lines in `down`. `size` is the usual type's."""
    shown: list[_Piece] = []
    removed: list[_Piece] = []
    for run, fate in parts:
        is_obscured = fate == "obscured"
        (removed if fate and not is_obscured else shown).extend(_pieces(run, is_obscured))
    walls = _Walls(down)
    words = _joined(shown, walls, page, size)
    struck = [old for old in _joined(removed, walls, page, size) if not _replace(old, words, walls)]
    for old in struck:
        old.is_struck, old.doubt = True, None
    words = sorted(words + struck, key=lambda word: word.order)
    for order, word in enumerate(words):
        word.order = order
    return words


def _pieces(run: Run, is_obscured: bool) -> Iterator[_Piece]:
    text, lefts, rights, gap = run.text, run.lefts, run.rights, run.size * _TOUCHING
    for found in _INKED.finditer(text):
        start, last = found.span()
        ends = [n for n in range(start + 1, last) if lefts[n] - rights[n - 1] > gap]
        for end in (*ends, last):
            # PDFium puts a space of no width wherever it finds a gap.
            before = (
                start > 0 and text[start - 1].isspace() and rights[start - 1] > lefts[start - 1]
            )
            after = end == last < len(text) and rights[end] > lefts[end]
            own = text[start:end].replace("\u200b", "")
            if own:
                is_in_doubt = is_obscured and is_numbered(run)
                yield _Piece(lefts[start], rights[end - 1], own, run, before, after, is_in_doubt)
            start = end


def _joined(pieces: list[_Piece], walls: _Walls, page: int, size: float) -> list[Word]:
    """From left to right, each piece extends a word that ends just before it, or starts one."""
    words: list[Word] = []
    lasts: dict[int, _Piece] = {}
    strips: dict[int, list[Word]] = defaultdict(list)
    for piece in sorted(pieces, key=lambda piece: piece.left):
        run = piece.run
        strip, reach = int(run.middle // size), piece.left - 2 * max(run.size, size)
        near = [w for n in (-1, 0, 1) for w in strips[strip + n][-4:] if w.right > reach]
        if len(near) > 1:
            near.sort(key=lambda word: (lasts[id(word)].run is not run, abs(word.y - run.middle)))
        for word in near:
            if _extend(word, lasts[id(word)], piece, walls):
                break
        else:
            _, top, _, bottom = run.area
            word = Word(piece.text, piece.left, piece.right, top, bottom, page, run.order)
            words.append(word)
            strips[strip].append(word)
        lasts[id(word)] = piece
        if UNKNOWN in piece.text:
            word.doubt = Doubt(Message("formats.unknown_characters"))
        elif piece.is_obscured:
            word.doubt = Doubt(Message("formats.obscured"))
    return words


def _extend(word: Word, last: _Piece, new: _Piece, walls: _Walls) -> bool:
    run, size = new.run, word.size
    rise = (word.bottom - 0.15 * size - run.baseline) / size
    gap = (new.left - word.right) / max(size, run.size)
    if new.text == last.text and abs(rise) < 0.15 and new.left - last.left < size * 0.15:
        return True  # Bold is sometimes made by drawing each letter twice.
    # Straight after ×10, an exponent may be of full size, and an equation sets it high.
    is_power = rise > 0.15 and bool(_TIMES_TEN.search(word.text))
    may_rise = is_power or run.size < size * 0.85
    highest = 0.9 if is_power else 0.7 if may_rise else 0.4
    if not (-0.55 < gap < _WIDEST_GAP and -0.4 < rise < highest):
        return False
    if gap < -0.3 and run is not last.run and len(new.text) > 1 and is_figure(new.text):
        return False
    is_spaced = new.is_spaced or last.ends_spaced
    if gap > _TOUCHING or gap < -_SPACE:
        if walls.between(min(word.right, new.left - size / 2) - 0.5, new.left + 0.5, run.middle):
            return False
        # A number set to the right of its cell nearly touches the text of the next.
        is_number = gap > _NUMBER_GAP and is_figure(word.text)
        if is_number and not is_spaced and new.text[0] not in _AFTER_A_NUMBER:
            return False
        # A wide gap ends a word, unless it is a typed space within a phrase.
        is_phrase = is_spaced or len(last.text) == len(new.text) == 1 or word.text[-1] in ":："
        if gap > _COLUMN_GAP and (not is_phrase or (is_number and is_figure(new.text))):
            return False
    is_raised = rise > 0.15 and may_rise
    is_latin = gap > _SPACE and (word.text[-1] + new.text[0]).isascii()
    if (gap > _TOUCHING if is_spaced else is_latin) and not is_raised:
        word.text += " "
    word.text += raised(new.text) if is_raised else new.text
    word.right = max(word.right, new.right)
    if run.size > size * 1.2:
        _, word.top, _, word.bottom = run.area
    return True


def _replace(old: Word, words: list[Word], walls: _Walls) -> bool:
    """Finds the word that was written over or beside `old`, and notes what it replaces."""

    def gap(word: Word) -> float:
        return max(word.left - old.right, old.left - word.right)

    beside = (word for word in words if abs(word.y - old.y) < old.size * 0.7)
    new = min(beside, key=gap, default=None)
    if not new or gap(new) > old.size * _WIDEST_GAP:
        return False
    if walls.between(min(old.x, new.x), max(old.x, new.x), old.y):
        return False
    new.was = f"{new.was} {old.text}".strip() if old.text not in (new.text, new.was) else new.was
    new.left, new.right = min(new.left, old.left), max(new.right, old.right)
    return True
