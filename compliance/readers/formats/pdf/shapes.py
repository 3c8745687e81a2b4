"""The paths and images of a page, with their colours and outlines, and its ruling lines."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from pypdfium2 import raw

from compliance.readers.formats.pages import Area, Rule
from compliance.readers.formats.pdf.library import FLOATS, INTS, PDFIUM, TO_FLOATS, TO_INTS

Point = tuple[float, float]
Matrix = tuple[float, ...]
_THICKEST = 3.1
_RECTANGLE = 5
"""The most segments that a rectangle has."""


class Colour(NamedTuple):
    """Each part is from 0 to 255."""

    red: int
    green: int
    blue: int
    opacity: int

    @property
    def lightness(self) -> float:
        """The lightness as it looks on white paper."""
        return 255 - (255 - sum(self[:3]) / 3) * self.opacity / 255

    @property
    def is_red(self) -> bool:
        return self.red - max(self.green, self.blue) > 60


BLACK = Colour(0, 0, 0, 255)


@dataclass
class Shape:
    """A path or an image. Its details are fetched only when they are needed."""

    handle: int
    order: int
    matrix: Matrix
    """The matrix from the space of the shape's page or form to that of the upright page."""
    is_translucent: bool = False
    """True if the form that holds the shape lets what is beneath show through."""
    segments: int = 0
    is_filled: bool = False
    is_stroked: bool = False
    area: Area = field(init=False)

    def __post_init__(self) -> None:
        PDFIUM.PageObj_GetBounds(self.handle, *TO_FLOATS)
        x0, y0, x1, y1 = FLOATS[:4]
        a, b, c, d, e, f = self.matrix
        x0, y0, x1, y1 = (
            *(a * x0 + c * y0 + e, b * x0 + d * y0 + f),
            *(a * x1 + c * y1 + e, b * x1 + d * y1 + f),
        )
        self.area = Area(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))

    @cached_property
    def colour(self) -> Colour:
        get = PDFIUM.PageObj_GetFillColor if self.is_filled else PDFIUM.PageObj_GetStrokeColor
        return Colour(*INTS) if get(self.handle, *TO_INTS) else BLACK

    @property
    def is_opaque(self) -> bool:
        return not (self.is_translucent or PDFIUM.PageObj_HasTransparency(self.handle))

    @cached_property
    def outlines(self) -> list[list[tuple[Point, bool]]]:
        """The points of each part of a path, and whether a straight line leads to each."""
        PDFIUM.PageObj_GetMatrix(self.handle, TO_FLOATS[0])
        matrix = product(tuple(FLOATS), self.matrix)
        parts: list[list[tuple[Point, bool]]] = []
        for index in range(self.segments):
            segment = PDFIUM.Path_GetPathSegment(self.handle, index)
            kind = PDFIUM.PathSegment_GetType(segment)
            if kind == raw.FPDF_SEGMENT_MOVETO or not parts:
                parts.append([])
            parts[-1].append((_point(segment, matrix), kind == raw.FPDF_SEGMENT_LINETO))
        return parts

    @cached_property
    def _clips(self) -> list[list[Point]]:
        return clips_of(self.handle, self.matrix)

    def paints(self, x: float, y: float) -> bool:
        """Whether a filled path or an image reaches this point."""
        if not (self.area.holds(x, y) and all(_encloses(clip, x, y) for clip in self._clips)):
            return False
        around = sum(_encloses([point for point, _ in part], x, y) for part in self.outlines)
        return around % 2 == 1 or not self.segments


def clips_of(handle: int, matrix: Matrix) -> list[list[Point]]:
    """The corners of each outline outside which an object is not drawn."""
    clip = PDFIUM.PageObj_GetClipPath(handle)
    return [
        [
            _point(PDFIUM.ClipPath_GetPathSegment(clip, path, index), matrix)
            for index in range(PDFIUM.ClipPath_CountPathSegments(clip, path))
        ]
        for path in range(PDFIUM.ClipPath_CountPaths(clip) if clip else 0)
    ]


def _point(segment: int, matrix: Matrix) -> Point:
    PDFIUM.PathSegment_GetPoint(segment, *TO_FLOATS[:2])
    (x, y), (a, b, c, d, e, f) = FLOATS[:2], matrix
    return a * x + c * y + e, b * x + d * y + f


def _encloses(corners: list[Point], x: float, y: float) -> bool:
    sides = zip(corners, corners[1:] + corners[:1], strict=True)
    crossings = (
        (y0 > y) != (y1 > y) and x < x0 + (y - y0) * (x1 - x0) / (y1 - y0)
        for (x0, y0), (x1, y1) in sides
    )
    return sum(crossings) % 2 == 1


def product(first: Matrix, then: Matrix) -> Matrix:
    (a, b, c, d, e, f), (g, h, i, j, k, m) = first, then
    linear = a * g + b * i, a * h + b * j, c * g + d * i, c * h + d * j
    return *linear, e * g + f * i + k, e * h + f * j + m


class Line(NamedTuple):
    rule: Rule
    shape: Shape


def ruling_lines(shapes: list[Shape], size: float) -> tuple[list[Line], list[Line]]:
    """The lines that run across and those that run down, on a page whose type is of `size`."""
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
    """The areas of a shape that may be lines. A thin filled rectangle is a common border."""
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
