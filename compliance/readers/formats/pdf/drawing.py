"""What PDFium finds on a page: runs of text, shapes and images, in the order of drawing.

Lengths are in points from the top left corner. A page has thousands of objects, so PDFium's C
functions are called with plain addresses, which is several times faster than its Python classes.
"""

import ctypes
import math
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby, repeat
from typing import Any, NamedTuple

import pypdfium2
from pypdfium2 import raw

from compliance.readers import limits
from compliance.readers.formats.pages import Area
from compliance.readers.formats.typography import in_font
from compliance.readers.limits import Unreadable

UNKNOWN = "\ufffd"
"""Stands for a character that the file draws without saying which one it is."""
Point = tuple[float, float]
Matrix = tuple[float, ...]
_NO_MEANING = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ud800-\uf8ff\ufffe\uffff]")
# Some programs write the radical ⼄ for 乙, and an equation has its own letters and digits.
_LOOKALIKES = re.compile("[\u2f00-\u2fdf\uf900-\ufaff\U0001d400-\U0001d7ff]")
# PDFium gives the code 2 for a hyphen at the end of a line.
_HYPHENS = str.maketrans("\x02\xad\u2010\u2011", "----")
_INVISIBLE = (raw.FPDF_TEXTRENDERMODE_INVISIBLE, raw.FPDF_TEXTRENDERMODE_CLIP)


class _Functions:
    """PDFium's functions, taking and giving integers where they have pointers."""

    def __getattr__(self, name: str) -> Any:
        function = getattr(raw, f"FPDF{name}")
        kinds = (function.restype, *function.argtypes)
        plain = [ctypes.c_void_p if hasattr(kind, "contents") else kind for kind in kinds]
        setattr(self, name, ctypes.cast(function, ctypes.CFUNCTYPE(*plain)))
        return getattr(self, name)


_C = _Functions()
# PDFium writes its answers into these. Only one thread uses it at a time.
_FLOATS, _DOUBLES, _INTS = (ctypes.c_float * 6)(), (ctypes.c_double * 2)(), (ctypes.c_uint * 4)()
_TO_FLOATS = [ctypes.addressof(_FLOATS) + 4 * n for n in range(4)]
_TO_DOUBLES = [ctypes.addressof(_DOUBLES) + 8 * n for n in range(2)]
_TO_INTS = [ctypes.addressof(_INTS) + 4 * n for n in range(4)]


class Colour(NamedTuple):
    """Each part is from 0 to 255."""

    red: int
    green: int
    blue: int
    opacity: int

    @property
    def lightness(self) -> float:
        """As it looks on white paper."""
        return 255 - (255 - sum(self[:3]) / 3) * self.opacity / 255

    @property
    def is_red(self) -> bool:
        return self.red - max(self.green, self.blue) > 60


BLACK = Colour(0, 0, 0, 255)


@dataclass(slots=True)
class Run:
    """Text that was drawn in one go. Its lengths are those of the page turned by `quarters`."""

    text: str
    lefts: list[float]
    rights: list[float]
    """Of each character."""
    baseline: float
    size: float
    order: int
    colour: Colour = BLACK
    quarters: int = 0
    """How many quarter turns clockwise make it upright."""

    @property
    def middle(self) -> float:
        return self.baseline - 0.35 * self.size

    @property
    def area(self) -> Area:
        top = self.baseline - 0.85 * self.size
        return Area(self.lefts[0], top, self.rights[-1], top + self.size)

    def part(self, start: int, end: int) -> "Run":
        cut = self.text[start:end], self.lefts[start:end], self.rights[start:end]
        return Run(*cut, self.baseline, self.size, self.order, self.colour, self.quarters)


@dataclass
class Shape:
    """A path or an image. Its details are fetched only when they are needed."""

    handle: int
    order: int
    matrix: Matrix
    """From the space of the page or form that holds it to ours."""
    is_translucent: bool = False
    """The form that holds it lets what is beneath show through."""
    segments: int = 0
    is_filled: bool = False
    is_stroked: bool = False
    area: Area = field(init=False)

    def __post_init__(self) -> None:
        _C.PageObj_GetBounds(self.handle, *_TO_FLOATS)
        x0, y0, x1, y1 = _FLOATS[:4]
        a, b, c, d, e, f = self.matrix
        x0, y0, x1, y1 = (
            *(a * x0 + c * y0 + e, b * x0 + d * y0 + f),
            *(a * x1 + c * y1 + e, b * x1 + d * y1 + f),
        )
        self.area = Area(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))

    @cached_property
    def colour(self) -> Colour:
        get = _C.PageObj_GetFillColor if self.is_filled else _C.PageObj_GetStrokeColor
        return Colour(*_INTS) if get(self.handle, *_TO_INTS) else BLACK

    @property
    def is_opaque(self) -> bool:
        return not (self.is_translucent or _C.PageObj_HasTransparency(self.handle))

    @cached_property
    def outlines(self) -> list[list[tuple[Point, bool]]]:
        """The points of each part of a path, and whether a straight line leads to each."""
        _C.PageObj_GetMatrix(self.handle, _TO_FLOATS[0])
        matrix = _product(tuple(_FLOATS), self.matrix)
        parts: list[list[tuple[Point, bool]]] = []
        for index in range(self.segments):
            segment = _C.Path_GetPathSegment(self.handle, index)
            kind = _C.PathSegment_GetType(segment)
            if kind == raw.FPDF_SEGMENT_MOVETO or not parts:
                parts.append([])
            parts[-1].append((_point(segment, matrix), kind == raw.FPDF_SEGMENT_LINETO))
        return parts

    @cached_property
    def _clips(self) -> list[list[Point]]:
        clip = _C.PageObj_GetClipPath(self.handle)
        return [
            [
                _point(_C.ClipPath_GetPathSegment(clip, path, index), self.matrix)
                for index in range(_C.ClipPath_CountPathSegments(clip, path))
            ]
            for path in range(_C.ClipPath_CountPaths(clip) if clip else 0)
        ]

    def paints(self, x: float, y: float) -> bool:
        """Whether a filled path or an image reaches this point."""
        if not (self.area.holds(x, y) and all(_encloses(clip, x, y) for clip in self._clips)):
            return False
        around = sum(_encloses([point for point, _ in part], x, y) for part in self.outlines)
        return around % 2 == 1 or not self.segments


def _point(segment: int, matrix: Matrix) -> Point:
    _C.PathSegment_GetPoint(segment, *_TO_FLOATS[:2])
    (x, y), (a, b, c, d, e, f) = _FLOATS[:2], matrix
    return a * x + c * y + e, b * x + d * y + f


def _encloses(corners: list[Point], x: float, y: float) -> bool:
    sides = zip(corners, corners[1:] + corners[:1], strict=True)
    crossings = (
        (y0 > y) != (y1 > y) and x < x0 + (y - y0) * (x1 - x0) / (y1 - y0)
        for (x0, y0), (x1, y1) in sides
    )
    return sum(crossings) % 2 == 1


def _product(first: Matrix, then: Matrix) -> Matrix:
    (a, b, c, d, e, f), (g, h, i, j, k, m) = first, then
    linear = a * g + b * i, a * h + b * j, c * g + d * i, c * h + d * j
    return *linear, e * g + f * i + k, e * h + f * j + m


class Drawing:
    """It may be used only while its page is open."""

    def __init__(self, page: pypdfium2.PdfPage, number: int) -> None:
        self.page, self.number = page, number
        self._box = page.get_bbox()
        self._texts: dict[int, tuple[int, int]] = {}
        """The order of each visible text object, and the opacity of the form that holds it."""
        self._others: list[tuple[int, int, int, Matrix, bool]] = []
        self._fonts: dict[int, str] = {}
        self._count = 0
        self.slanted = 0
        """How many runs lie at an angle, as those of a watermark or a seal do."""
        address = ctypes.cast(page.raw, ctypes.c_void_p).value
        count = _C.Page_CountObjects(address)
        self._walk(map(_C.Page_GetObject, repeat(address), range(count)), (1, 0, 0, 1, 0, 0), 255)

    def size(self, quarters: int) -> tuple[float, float]:
        x0, y0, x1, y1 = self._box
        return (y1 - y0, x1 - x0) if quarters % 2 else (x1 - x0, y1 - y0)

    def frame(self, quarters: int) -> Matrix:
        """From the PDF's own space to that of the page turned clockwise by `quarters`."""
        x0, y0, x1, y1 = self._box
        return (
            (1, 0, 0, -1, -x0, y1),
            (0, 1, 1, 0, -y0, -x0),
            (-1, 0, 0, 1, x1, -y0),
            (0, -1, -1, 0, y1, x1),
        )[quarters]

    def _walk(self, handles: Iterator[int], matrix: Matrix, opacity: int) -> None:
        for handle in handles:
            self._count += 1
            if self._count > limits.PAGE_OBJECTS:
                limit = f"{limits.PAGE_OBJECTS:,}"
                raise Unreadable("formats.page_too_large", f"page {self.number}", limit=limit)
            kind = _C.PageObj_GetType(handle)
            if kind == raw.FPDF_PAGEOBJ_TEXT:
                if _C.TextObj_GetTextRenderMode(handle) not in _INVISIBLE:
                    self._texts[handle] = self._count, opacity
                    _keep_without_glyph(handle)
            elif kind == raw.FPDF_PAGEOBJ_FORM:
                _C.PageObj_GetMatrix(handle, _TO_FLOATS[0])
                inner = _product(tuple(_FLOATS), matrix)
                own = _INTS[3] if _C.PageObj_GetFillColor(handle, *_TO_INTS) else 255
                indexes = range(_C.FormObj_CountObjects(handle))
                children = map(_C.FormObj_GetObject, repeat(handle), indexes)
                self._walk(children, inner, min(own, opacity))
            else:
                self._others.append((kind, handle, self._count, matrix, opacity < 255))

    def shapes(self, quarters: int) -> tuple[list[Shape], list[Shape]]:
        """The paths and the images, on the page turned by `quarters`."""
        frame = self.frame(quarters)
        matrices = {each: _product(each, frame) for each in {other[3] for other in self._others}}
        paths, images = [], []
        for kind, handle, order, matrix, is_translucent in self._others:
            shape = Shape(handle, order, matrices[matrix], is_translucent)
            if kind == raw.FPDF_PAGEOBJ_IMAGE:
                images.append(shape)
            elif kind == raw.FPDF_PAGEOBJ_PATH:
                _C.Path_GetDrawMode(handle, _TO_INTS[0], _TO_INTS[1])
                shape.is_filled, shape.is_stroked = bool(_INTS[0]), bool(_INTS[1])
                shape.segments = _C.Path_CountSegments(handle)
                paths.append(shape)
        return paths, images

    def runs_apart(self, orders: set[int]) -> list[Run]:
        """As `runs`, but the text objects with these orders are read apart from the others.

        PDFium drops a character that repeats another in the same place. Where 456 is typed over a
        covered 465, it would give 56.
        """
        runs: list[Run] = []
        for wanted in (True, False):
            for handle, (order, _) in self._texts.items():
                _C.PageObj_SetIsActive(handle, (order in orders) == wanted)
            runs += self.runs()
        return runs

    def runs(self) -> list[Run]:
        """The level and the sideways text that is on the page."""
        text_page = self.page.get_textpage()
        try:
            return _with_spaces(self._runs(ctypes.cast(text_page.raw, ctypes.c_void_p).value or 0))
        finally:
            text_page.close()

    def _runs(self, page: int) -> Iterator[Run]:
        count = max(_C.Text_CountChars(page), 0)
        handles = list(map(_C.Text_GetTextObject, repeat(page), range(count)))
        codes = list(map(_C.Text_GetUnicode, repeat(page), range(count)))
        unmapped = map(_C.Text_HasUnicodeMapError, repeat(page), range(count))
        text = "".join(
            UNKNOWN if is_unmapped or code > 0x10FFFF else chr(code)
            for code, is_unmapped in zip(codes, unmapped, strict=True)
        ).translate(_HYPHENS)
        buffer = (ctypes.c_float * (4 * count))()
        targets = range(ctypes.addressof(buffer), ctypes.addressof(buffer) + 16 * count, 16)
        sum(map(_C.Text_GetLooseCharBox, repeat(page), range(count), targets))
        boxes: list[float] = buffer[:]  # The left, top, right and bottom of each character.
        frames = [self.frame(quarters) for quarters in range(4)]
        sizes = [self.size(quarters) for quarters in range(4)]
        self.slanted = end = 0
        for handle, same in groupby(handles):
            start, end = end, end + len(list(same))
            if handle not in self._texts:
                continue
            _C.Text_GetMatrix(page, start, _TO_FLOATS[0])
            a, b, c, d = _FLOATS[:4]
            points = _C.Text_GetFontSize(page, start)
            angle = math.atan2(b * points, a * points) / (math.pi / 2)
            if abs(angle - round(angle)) > 0.07:
                self.slanted += 1
                continue
            quarters = round(angle) % 4
            size = abs(points * (a * d - b * c)) / (math.hypot(a, b) or 1)
            _C.Text_GetCharOrigin(page, start, *_TO_DOUBLES)
            a, b, c, d, e, f = frames[quarters]
            baseline = b * _DOUBLES[0] + d * _DOUBLES[1] + f
            near, far = ((0, 2), (3, 1), (2, 0), (1, 3))[quarters]
            lefts = [e + (a + c) * x for x in boxes[4 * start + near : 4 * end : 4]]
            rights = [e + (a + c) * x for x in boxes[4 * start + far : 4 * end : 4]]
            width, height = sizes[quarters]
            if not (size and rights[-1] > 0 and lefts[0] < width and 0 < baseline < height + size):
                continue
            order, opacity = self._texts[handle]
            colour = BLACK
            if _C.PageObj_GetFillColor(handle, *_TO_INTS):
                colour = Colour(_INTS[0], _INTS[1], _INTS[2], min(_INTS[3], opacity))
            shown = self._shown(text[start:end], handle)
            yield Run(shown, lefts, rights, baseline, size, order, colour, quarters)

    def _shown(self, text: str, handle: int) -> str:
        """The characters that a reader sees, as many as `text` has."""
        font = _C.TextObj_GetFont(handle)
        if font not in self._fonts:
            name = ctypes.create_string_buffer(128)
            _C.Font_GetBaseFontName(font, ctypes.addressof(name), len(name))
            # LibreOffice draws the signs of Symbol with a font of its own, under the same codes.
            self._fonts[font] = name.value.decode("latin-1").replace("OpenSymbol", "Symbol")
        # PDFium has already turned the codes of a sign font into signs, unless the file's own
        # table says that the µ of Symbol is an m.
        text = in_font(text, self._fonts[font])
        if text.isascii() and text.isprintable():
            return text
        text = re.sub("[\ud800-\udbff][\udc00-\udfff]", _from_surrogates, text)
        text = _LOOKALIKES.sub(lambda found: unicodedata.normalize("NFKC", found[0])[0], text)
        return _NO_MEANING.sub(UNKNOWN, text)


def _with_spaces(runs: Iterator[Run]) -> list[Run]:
    """A space that was drawn by itself goes to the run that it follows."""
    kept: list[Run] = []
    for run in runs:
        if not run.text.isspace():
            kept.append(run)
        elif kept and abs(run.lefts[0] - (last := kept[-1]).rights[-1]) < run.size / 4:
            last.text += " "
            last.lefts.append(run.lefts[0])
            last.rights.append(run.rights[0])
    return kept


def _from_surrogates(pair: re.Match[str]) -> str:
    """A zero-width space takes the place of the second half, so that the length stays."""
    return pair[0].encode("utf-16", "surrogatepass").decode("utf-16") + "\u200b"


def _keep_without_glyph(handle: int) -> None:
    """PDFium skips text that has no width, as a lone 苯 has where no Chinese font is installed.

    Giving it an outline gives it a width.
    """
    _C.PageObj_GetBounds(handle, *_TO_FLOATS)
    if _FLOATS[2] - _FLOATS[0] < 0.02:
        _C.TextObj_SetTextRenderMode(handle, raw.FPDF_TEXTRENDERMODE_FILL_STROKE)
        _C.PageObj_SetStrokeWidth(handle, 1)
        _C.PageObj_Transform(handle, 1, 0, 0, 1, 0, 0)
