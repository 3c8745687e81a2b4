"""Reading each word of a sheet, and deciding whether the reading can be relied on."""

import re
from dataclasses import dataclass, replace

import cv2

from compliance.readers.scans.cleaning import Sheet
from compliance.readers.scans.engine import Box, Pixels, engine
from compliance.readers.scans.figures import Glyphs
from compliance.readers.scans.segments import Segments
from compliance.readers.scans.spelling import Choice, Guesses, choose, with_negative_exponent

LEGIBLE = 0.4
_SURE = {"figure": 0.9, "name": 0.95, "detail": 0.85, "text": LEGIBLE}
"""A reading with a lower chance than this is a question."""
_BEYOND_DOUBT = 0.995
_STROKES = ("1", "/", "\\", "l", "|")
_EXPONENT = re.compile(r"[⁻⁰¹²³⁴-⁹]+")


@dataclass(frozen=True)
class Reading:
    texts: list[str]
    """The possible texts, the likeliest first."""
    chance: float
    doubt: str | None
    """The name of the question's wording in messages.yaml."""


def read_word(box: Box, sheet: Sheet, segments: Segments) -> Reading | None:
    """Reads one word. None for a mark that is no text, such as part of a logo."""
    line = _line(segments.grey, box, sheet.em)
    guesses = engine().read(line)
    choice = choose(guesses)
    in_table = segments.is_in_table(box)
    if choice.chance < LEGIBLE and choice.kind == "text":
        if (not in_table and box.width < 3 * sheet.em) or box.height < 0.5 * sheet.em:
            return None
        return Reading([choice.texts[0] or "?"], choice.chance, "unclear" if in_table else None)
    doubt = None
    if box.height < 0.3 * sheet.em:
        return Reading(["—"], choice.chance, None)
    if choice.texts[0] in _STROKES:
        choice = _stroke(line, choice)
    elif choice.kind == "figure" and re.search(r"\d", choice.texts[0]):
        choice, doubt = _figure(line, guesses)
    elif choice.kind != "text" and choice.chance < _BEYOND_DOUBT:
        choice = choose(_mean(guesses, engine().read(line, stretch=1.25)))
    if choice.chance < _SURE[choice.kind]:
        doubt = "name" if choice.kind == "name" else doubt or "unclear"
    # A report's date of issue is always under its seal, and no rule needs it.
    is_cell = in_table and choice.texts[0].count(" ") < 3
    if choice.kind in ("figure", "name") or (choice.kind == "detail" and is_cell):
        doubt = _cover(box, sheet, segments) or doubt
    return Reading(choice.texts, choice.chance, doubt) if choice.texts[0] else None


def _line(grey: Pixels, box: Box, em: float) -> Pixels:
    """The word alone, with the white margin that the model is used to."""
    size = max(em, box.height / 0.95)
    piece = box.grown(0.2 * size, 0.1 * size).of(grey)
    above, beside = max(round((1.35 * size - piece.shape[0]) / 2), 0), round(0.2 * size)
    return cv2.copyMakeBorder(piece, above, above, beside, beside, cv2.BORDER_CONSTANT, value=[255])


def _mean(first: Guesses, second: Guesses) -> Guesses:
    return {text: (first.get(text, 0) + second.get(text, 0)) / 2 for text in first | second}


def _stroke(line: Pixels, choice: Choice) -> Choice:
    """Tells `1` from `/` by its slant. The model takes the `/` of an empty cell for a sure `1`."""
    slant = Glyphs(line, 0.6).slant()
    if abs(slant) > 0.25:
        return Choice("text", ["/"], 1)
    is_one = slant < 0.15 and choice.texts[0] == "1"
    return choice if is_one else Choice("figure", ["1", "/"], 0.5)


def _figure(line: Pixels, guesses: Guesses) -> tuple[Choice, str | None]:
    """Reads a figure a second time, and checks its text against where its digits stand."""
    # Thin print holds together only with its pale edges, and bold print runs together with them.
    pale, dark = Glyphs(line, 0.7), Glyphs(line, 0.45)
    is_power = _EXPONENT.search(choose(guesses).texts[0])
    glyphs = dark if is_power and pale.raised_from() is None else pale
    start = glyphs.raised_from()
    again = engine().read(line if start is None else glyphs.levelled(start), stretch=1.25)
    if start is not None and "⁻" in choose(again).texts[0]:
        guesses = with_negative_exponent(guesses)
    choice = choose(_mean(guesses, again))
    text = choice.texts[0]

    def rather(other: str) -> Choice:
        return replace(choice, texts=list(dict.fromkeys([text, other, *choice.texts])))

    if pale.is_struck():
        return choice, "marked"
    if (start is not None and not text.endswith("*")) != bool(_EXPONENT.search(text)):
        return rather(text if _EXPONENT.search(text) else text[:-1]), "exponent"
    if (spaced := pale.spaced_as(text) or dark.spaced_as(text) or text) != text:
        return rather(spaced), "point"
    if re.match(r"[<>]?0\d", text) and start is None and len(text) > 2:
        return rather(text.replace("0", "0.", 1)), "point"
    return choice, None


def _cover(box: Box, sheet: Sheet, segments: Segments) -> str | None:
    if box.of(sheet.seals).any():
        return "sealed"
    middle = box.grown(0, -0.3 * box.height)
    is_blotted = box.grown(0.6 * sheet.em, 0).of(segments.blots).any()  # A blot may hide a digit.
    if is_blotted or any(line.overlaps(middle) for line in segments.across):
        return "marked"
    return None
