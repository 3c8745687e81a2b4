"""The ruling lines among a page's shapes."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from compliance.readers.formats.pages import Area, Rule
from compliance.readers.formats.pdf.shapes import Shape

_THICKEST = 3.1
_RECTANGLE = 5
"""The most segments that a rectangle has."""


class Line(NamedTuple):
    rule: Rule
    shape: Shape


def ruling_lines(shapes: list[Shape], size: float) -> tuple[list[Line], list[Line]]:
    """Those that run across and those that run down, on a page whose type is of `size`."""
    thickest, shortest = min(_THICKEST, size / 2), min(2.5, size / 2)
    across, down = [], []
    for shape in shapes:
        for left, top, right, bottom in _strokes(shape, thickest):
            width, height = right - left, bottom - top
            if height <= thickest and width > max(shortest, 2 * height):
                across.append(Line(Rule((top + bottom) / 2, left, right), shape))
            elif width <= thickest and height > max(shortest, 2 * width):
                down.append(Line(Rule((left + right) / 2, top, bottom), shape))
    return across, down


def _strokes(shape: Shape, thickest: float) -> Iterator[Area]:
    """A shaded area is no border, but many programs draw a border as a thin filled rectangle."""
    is_thin = min(shape.area.width, shape.area.height) <= thickest
    if is_thin or (not shape.is_stroked and shape.segments <= _RECTANGLE):
        yield shape.area
        return
    for part in shape.outlines:
        if not shape.is_stroked:
            yield Area.around([point for point, _ in part])
        elif all(is_straight for _, is_straight in part[1:]):  # A rounded frame makes no cells.
            for (start, _), (end, _) in pairwise(part):
                yield Area.around([start, end])
