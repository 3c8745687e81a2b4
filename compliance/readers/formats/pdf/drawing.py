"""What PDFium finds on a page: runs of text, shapes and images, in the order of drawing.

Lengths are in points from the top left corner.
"""

import ctypes
import math
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby, repeat

import pypdfium2
from pypdfium2 import raw

from compliance.readers import limits
from compliance.readers.formats.pages import Area
from compliance.readers.formats.pdf.library import (
    DOUBLES,
    FLOATS,
    INTS,
    PDFIUM,
    TO_DOUBLES,
    TO_FLOATS,
    TO_INTS,
)
from compliance.readers.formats.pdf.shapes import BLACK, Colour, Matrix, Shape, clips_of, product
from compliance.readers.formats.typography import in_font
from compliance.readers.limits import Unreadable

UNKNOWN = "\ufffd"
"""Stands for a character that the file draws without saying which one it is."""
_NO_MEANING = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ud800-\uf8ff\ufffe\uffff]")
# Some programs write the radical ⼄ for 乙, and an equation has its own letters and digits.
_LOOKALIKES = re.compile("[\u2f00-\u2fdf\uf900-\ufaff\U0001d400-\U0001d7ff]")
# PDFium gives the code 2 for a hyphen at the end of a line.
_HYPHENS = str.maketrans("\x02\xad\u2010\u2011", "----")
_INVISIBLE = (raw.FPDF_TEXTRENDERMODE_INVISIBLE, raw.FPDF_TEXTRENDERMODE_CLIP)


@dataclass(slots=True)
class Run:
    """Text that was drawn in one go. Its lengths are those of the page turned by `quarters`."""

    text: str
    lefts: list[float]
    rights: list[float]
    """The left and right edges of each character."""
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


class Drawing:
    """The objects drawn on one page. Use it only while that page is open."""

    def __init__(self, page: pypdfium2.PdfPage, number: int) -> None:
        self.page, self.number = page, number
        self._box = page.get_bbox()
        self._texts: dict[int, tuple[int, int, Matrix]] = {}
        """The order of each visible text object, and the opacity and matrix of its form."""
        self._windows: dict[tuple[int, Matrix], list[Area]] = {}
        self._others: list[tuple[int, int, int, Matrix, bool]] = []
        self._fonts: dict[int, str] = {}
        self._count = 0
        self.slanted = 0
        """How many runs lie at an angle, as those of a watermark or a seal do."""
        address = ctypes.cast(page.raw, ctypes.c_void_p).value
        count = PDFIUM.Page_CountObjects(address)
        self._walk(
            map(PDFIUM.Page_GetObject, repeat(address), range(count)), (1, 0, 0, 1, 0, 0), 255
        )

    def size(self, quarters: int) -> tuple[float, float]:
        x0, y0, x1, y1 = self._box
        return (y1 - y0, x1 - x0) if quarters % 2 else (x1 - x0, y1 - y0)

    def frame(self, quarters: int) -> Matrix:
        """The matrix from the PDF's own space to the page turned clockwise by `quarters`."""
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
            kind = PDFIUM.PageObj_GetType(handle)
            if kind == raw.FPDF_PAGEOBJ_TEXT:
                if PDFIUM.TextObj_GetTextRenderMode(handle) not in _INVISIBLE:
                    self._texts[handle] = self._count, opacity, matrix
                    _keep_without_glyph(handle)
            elif kind == raw.FPDF_PAGEOBJ_FORM:
                PDFIUM.PageObj_GetMatrix(handle, TO_FLOATS[0])
                inner = product(tuple(FLOATS), matrix)
                own = INTS[3] if PDFIUM.PageObj_GetFillColor(handle, *TO_INTS) else 255
                indexes = range(PDFIUM.FormObj_CountObjects(handle))
                children = map(PDFIUM.FormObj_GetObject, repeat(handle), indexes)
                self._walk(children, inner, min(own, opacity))
            else:
                self._others.append((kind, handle, self._count, matrix, opacity < 255))

    def shapes(self, quarters: int) -> tuple[list[Shape], list[Shape]]:
        """The paths and the images, on the page turned by `quarters`."""
        frame = self.frame(quarters)
        matrices = {each: product(each, frame) for each in {other[3] for other in self._others}}
        paths, images = [], []
        for kind, handle, order, matrix, is_translucent in self._others:
            shape = Shape(handle, order, matrices[matrix], is_translucent)
            if kind == raw.FPDF_PAGEOBJ_IMAGE:
                images.append(shape)
            elif kind == raw.FPDF_PAGEOBJ_PATH:
                PDFIUM.Path_GetDrawMode(handle, TO_INTS[0], TO_INTS[1])
                shape.is_filled, shape.is_stroked = bool(INTS[0]), bool(INTS[1])
                shape.segments = PDFIUM.Path_CountSegments(handle)
                paths.append(shape)
        return paths, images

    def runs_apart(self, orders: set[int]) -> list[Run]:
        """As `runs`, but the text objects with these orders are read apart from the others.

        PDFium drops a character that repeats another in the same place. Where 456 is typed over a
        covered 465, it would give 56.
        """
        runs: list[Run] = []
        for wanted in (True, False):
            for handle, (order, _, _) in self._texts.items():
                PDFIUM.PageObj_SetIsActive(handle, (order in orders) == wanted)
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
        count = max(PDFIUM.Text_CountChars(page), 0)
        handles = list(map(PDFIUM.Text_GetTextObject, repeat(page), range(count)))
        codes = list(map(PDFIUM.Text_GetUnicode, repeat(page), range(count)))
        unmapped = map(PDFIUM.Text_HasUnicodeMapError, repeat(page), range(count))
        text = "".join(
            UNKNOWN if is_unmapped or code > 0x10FFFF else chr(code)
            for code, is_unmapped in zip(codes, unmapped, strict=True)
        ).translate(_HYPHENS)
        buffer = (ctypes.c_float * (4 * count))()
        targets = range(ctypes.addressof(buffer), ctypes.addressof(buffer) + 16 * count, 16)
        sum(map(PDFIUM.Text_GetLooseCharBox, repeat(page), range(count), targets))
        boxes: list[float] = buffer[:]  # The left, top, right and bottom of each character.
        frames = [self.frame(quarters) for quarters in range(4)]
        sizes = [self.size(quarters) for quarters in range(4)]
        self.slanted = end = 0
        for handle, same in groupby(handles):
            start, end = end, end + len(list(same))
            if handle not in self._texts:
                continue
            PDFIUM.Text_GetMatrix(page, start, TO_FLOATS[0])
            a, b, c, d = FLOATS[:4]
            points = PDFIUM.Text_GetFontSize(page, start)
            angle = math.atan2(b * points, a * points) / (math.pi / 2)
            if abs(angle - round(angle)) > 0.07:
                self.slanted += 1
                continue
            quarters = round(angle) % 4
            size = abs(points * (a * d - b * c)) / (math.hypot(a, b) or 1)
            PDFIUM.Text_GetCharOrigin(page, start, *TO_DOUBLES)
            a, b, c, d, e, f = frames[quarters]
            baseline = b * DOUBLES[0] + d * DOUBLES[1] + f
            near, far = ((0, 2), (3, 1), (2, 0), (1, 3))[quarters]
            lefts = [e + (a + c) * x for x in boxes[4 * start + near : 4 * end : 4]]
            rights = [e + (a + c) * x for x in boxes[4 * start + far : 4 * end : 4]]
            width, height = sizes[quarters]
            if not (size and rights[-1] > 0 and lefts[0] < width and 0 < baseline < height + size):
                continue
            order, opacity, matrix = self._texts[handle]
            colour = BLACK
            if PDFIUM.PageObj_GetFillColor(handle, *TO_INTS):
                colour = Colour(INTS[0], INTS[1], INTS[2], min(INTS[3], opacity))
            shown = self._shown(text[start:end], handle)
            run = Run(shown, lefts, rights, baseline, size, order, colour, quarters)
            if all(_is_in(run, each) for each in self._clips(handle, matrix, quarters)):
                yield run

    def _clips(self, handle: int, matrix: Matrix, quarters: int) -> list[Area]:
        """The boxes outside which this text is not drawn. Most text shares them with other text."""
        clip = PDFIUM.PageObj_GetClipPath(handle)
        count = PDFIUM.ClipPath_CountPaths(clip) if clip else 0
        if count < 1:
            return []
        key = PDFIUM.ClipPath_GetPathSegment(clip, count - 1, 0), (*matrix, quarters)
        if key not in self._windows:
            outlines = clips_of(handle, product(matrix, self.frame(quarters)))
            self._windows[key] = [Area.around(outline) for outline in outlines if outline]
        return self._windows[key]

    def _shown(self, text: str, handle: int) -> str:
        """The characters that a reader sees, as many as `text` has."""
        font = PDFIUM.TextObj_GetFont(handle)
        if font not in self._fonts:
            name = ctypes.create_string_buffer(128)
            PDFIUM.Font_GetBaseFontName(font, ctypes.addressof(name), len(name))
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


def _is_in(run: Run, clip: Area) -> bool:
    """Whether text is inside a clip. A spreadsheet also draws lines that a low row hides."""
    is_level = clip.top < run.middle < clip.bottom
    return is_level and run.lefts[0] < clip.right and clip.left < run.rights[-1]


def _with_spaces(runs: Iterator[Run]) -> list[Run]:
    """Joins each space that was drawn by itself to the run before it."""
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
    """Joins a surrogate pair, and adds a zero-width space so that the length stays the same."""
    return pair[0].encode("utf-16", "surrogatepass").decode("utf-16") + "\u200b"


def _keep_without_glyph(handle: int) -> None:
    """PDFium skips text that has no width, as a lone 苯 has where no Chinese font is installed.

    Giving it an outline gives it a width.
    """
    PDFIUM.PageObj_GetBounds(handle, *TO_FLOATS)
    if FLOATS[2] - FLOATS[0] < 0.02:
        PDFIUM.TextObj_SetTextRenderMode(handle, raw.FPDF_TEXTRENDERMODE_FILL_STROKE)
        PDFIUM.PageObj_SetStrokeWidth(handle, 1)
        PDFIUM.PageObj_Transform(handle, 1, 0, 0, 1, 0, 0)
