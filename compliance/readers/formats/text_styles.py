"""What a person reads in text that is partly struck out, raised, hidden or set in a font of signs.

Each format says how each piece of a cell looks, and the meaning is worked out here for all.
"""

import re
from collections.abc import Iterable
from typing import NamedTuple

from compliance.common.i18n import Message
from compliance.readers.formats.typography import in_font, is_sign_font, raised
from compliance.readers.formats.values import overwrite
from compliance.readers.grid import BLANKS, Doubt, Grid, excerpt, fill_down, is_figure

_LEADS_TO_NEW = re.compile(r"^\s*(?:→|⇒|-+>|=>|应?(?:修?改|更正|更改)?为)[:：]?")
_UNIT_OR_WORD = re.compile(r"([A-Za-z]{2,}(?:/[A-Za-z]+)*|[a-z]/[A-Za-z]+)")


class Look(NamedTuple):
    font: str | None = None
    """Only a font of signs matters, such as Symbol."""
    shift: int = 0
    """1 for a superscript, and -1 for a subscript."""
    is_struck: bool = False
    is_white: bool = False
    is_inserted: bool = False
    """A tracked insertion."""
    is_deleted: bool = False
    """A tracked deletion."""

    @property
    def changes_a_whole_cell(self) -> bool:
        return self.is_struck or is_sign_font(self.font)


PLAIN = Look()
Piece = tuple[str, Look]


class Seen(NamedTuple):
    text: str
    old: str = ""
    """The text before it was corrected."""


def seen(pieces: Iterable[Piece]) -> Seen:
    """The text that a person reads. A struck-out 465 beside 456 is 456, corrected from 465."""
    pieces = list(pieces)
    inked = [look for text, look in pieces if text.strip(BLANKS)]
    # A cell that is all white lies on a dark fill, and one that is all raised is just small.
    hides_white = not all(look.is_white for look in inked)
    has_baseline = not all(look.shift for look in inked)
    new = struck = untracked = ""
    for text, look in pieces:
        if look.is_white and hides_white and text.strip(BLANKS):
            continue
        text = _signs(text, look.font)
        if look.shift > 0 and has_baseline:
            text = raised(text)
        elif look.shift < 0 and has_baseline and new[-1:].isdigit() and text[:1].isdigit():
            text = f"_{text}"  # 456 with a subscript 1 must not become 4561.
        if not look.is_inserted:
            untracked += text
        if look.is_struck and not look.is_deleted:
            struck += text
        elif not look.is_deleted:
            new += text
            struck += " " * bool(text)
    old = " ".join(struck.split())
    if old:
        new = _LEADS_TO_NEW.sub("", new)
    elif untracked.strip(BLANKS) != new.strip(BLANKS):
        old = untracked.strip(BLANKS)
    return Seen(new, old)


def _signs(text: str, font: str | None) -> str:
    """The characters that a font draws. In Symbol, mg/kg is read as µg/kg and not as Greek."""
    if text.isascii() and not font:
        return text
    if (font or "").lower() != "symbol":
        return in_font(text, font)
    parts = _UNIT_OR_WORD.split(text)
    parts[::2] = [in_font(part, font) for part in parts[::2]]
    parts[1::2] = [re.sub(r"^m(?=[gLl]|mol)", "µ", part) for part in parts[1::2]]
    return "".join(parts)


def is_amount(text: str) -> bool:
    """Whether a text is a figure, perhaps with a power of ten, and no date or serial number."""
    is_other = re.fullmatch(r"\d{8,}|\d+\.\d+\.\d+", text)
    return not is_other and is_figure(re.sub(r"\s*[×x]\s*10\S{1,3}$", "", text))


def covered_figure(under: str, over: str) -> Doubt:
    """The doubt for a text box with a figure, which may or may not replace its cell's."""
    said = Message("formats.box_over_cell", under=excerpt(under), over=excerpt(over))
    return Doubt.between(said, over, under)


def ask_about_struck_labels(grid: Grid) -> None:
    """Puts back a struck-out name whose figures still stand, and makes it a question.

    Without its name, a row would be taken to belong to the sample or compound above it.
    """
    labels = {
        cell: old
        for cell, (old, new) in grid.corrections.items()
        if not new and not is_figure(old) and cell not in grid.doubts
    }
    if not labels:
        return
    numbers, kept = grid.cells["row"], []
    for (row, column), old in labels.items():
        at = numbers.search_sorted(row)
        live = next(grid.rows(grid.cells.slice(at, 1)), None)
        if live is None or not any(c > column and is_figure(t) for c, t in live.cells.items()):
            continue
        # A sample's id often stands only on the first row of its group.
        leads_next_row = column < min(live.cells) and (live.number, column) not in labels
        if live.number == row or (live.number == row + 1 and leads_next_row):
            kept.append((row, column, old))
    for row, column, old in kept:
        del grid.corrections[row, column]
        choices = Message("common.plain", text=old), Message("readers.not_used")
        grid.doubts[row, column] = Doubt(Message("formats.struck_label", old=excerpt(old)), choices)
    if kept:
        grid.cells = fill_down(overwrite(grid.cells, kept), grid.merges)
        vars(grid).pop("columns", None)  # A column that was wholly struck out may be back.
