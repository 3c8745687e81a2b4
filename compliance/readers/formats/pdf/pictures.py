"""Which of a page's pictures may hold a table, and which are logos, seals or stationery."""

import ctypes

import pypdfium2
from PIL import Image, ImageChops
from pypdfium2 import raw

from compliance.readers.formats.pages import Area, Page
from compliance.readers.formats.pdf.drawing import Drawing
from compliance.readers.formats.pdf.shapes import Shape
from compliance.readers.formats.pictures import POINTS_PER_CM, Picture

_MARGIN = 0.125
_FEWEST_CHARACTERS = 40
_FEWEST_OUTLINES = 40
_INK, _MOST_INK = 130, 0.0005


def add_pictures(page: Page, drawing: Drawing, images: list[Shape], paths: list[Shape]) -> None:
    """Sorts the images, and any letters that are drawn as shapes, into the page's fields."""
    letters = sum(len(word.text) for word in page.words)
    outlines = [path.area for path in paths if _is_lettering(path) and _is_in_body(path.area, page)]
    images = [image for image in images if min(image.area.width, image.area.height) > 1]
    covered = sum(image.area.width * image.area.height for image in images)
    if (letters < _FEWEST_CHARACTERS and covered > page.width * page.height / 4) or (
        not letters and (images or outlines)
    ):
        page.is_picture = True
    for area, parts in _mosaics(images):
        is_large = may_hold_table(area)
        if is_large and _is_in_body(area, page) and not _is_background(parts[0], page, drawing):
            page.pictures.append(area)
        else:
            page.ornaments += 1
            page.marks += [] if is_large else [area]
    if len(outlines) < _FEWEST_OUTLINES and all(area.width < 200 for area in outlines):
        page.marks += outlines
    else:
        page.pictures.append(Area.enclosing(outlines))


def may_hold_table(area: Area) -> bool:
    return Picture((area.width / POINTS_PER_CM, area.height / POINTS_PER_CM)).may_hold_table


def is_solid(drawing: Drawing, image: Shape) -> bool:
    """Whether an image hides what is beneath it. A seal is mostly clear."""
    pixels = _pixels(drawing, image)
    return "A" not in pixels.mode or sum(pixels.getchannel("A").histogram()[:200]) < (
        pixels.width * pixels.height / 10
    )


def _pixels(drawing: Drawing, image: Shape) -> Image.Image:
    handle = ctypes.cast(image.handle, raw.FPDF_PAGEOBJECT)
    bitmap = raw.FPDFImageObj_GetRenderedBitmap(drawing.page.pdf, drawing.page, handle)
    if not bitmap:
        return Image.new("L", (1, 1))
    pixels: Image.Image = pypdfium2.PdfBitmap.from_raw(bitmap).to_pil().copy()
    return pixels


def _mosaics(images: list[Shape]) -> list[tuple[Area, list[Shape]]]:
    """Joins the strips into which a printer driver cuts a picture."""
    whole: list[tuple[Area, list[Shape]]] = []
    for image in images:
        area, parts = whole[-1] if whole else (None, [])
        new = image.area
        is_aligned = area and abs(area.left - new.left) + abs(area.right - new.right) < 2
        if area and is_aligned and max(new.top - area.bottom, area.top - new.bottom) ** 2 < 1:
            whole[-1] = Area.enclosing([area, new]), [*parts, image]
        else:
            whole.append((new, [image]))
    return whole


def _is_lettering(path: Shape) -> bool:
    """Whether a path is a letter drawn as an outline. A dot or a box has fewer segments."""
    is_detailed = path.is_filled and path.segments > 14 and 3 < path.area.height < 16
    return is_detailed and path.colour.lightness < _INK and not path.colour.is_red


def _is_in_body(area: Area, page: Page) -> bool:
    """Whether an area reaches past the top and bottom margins, where letterheads lie."""
    return area.bottom > page.height * _MARGIN and area.top < page.height * (1 - _MARGIN)


def _is_background(image: Shape, page: Page, drawing: Drawing) -> bool:
    """Whether an image is stationery: it has text on it, and no dark ink between the margins."""
    over_it = sum(len(word.text) for word in page.words if image.area.holds(word.x, word.y))
    if over_it < _FEWEST_CHARACTERS:
        return False
    pixels = _pixels(drawing, image).convert("RGBA")
    paper = Image.alpha_composite(Image.new("RGBA", pixels.size, "white"), pixels)
    red, green, blue, _ = paper.split()
    scale = paper.height / image.area.height
    top, bottom = ((page.height * y - image.area.top) * scale for y in (_MARGIN, 1 - _MARGIN))
    body = ImageChops.lighter(ImageChops.lighter(red, green), blue).crop(
        (0, max(int(top), 0), paper.width, min(int(bottom), paper.height))
    )
    return sum(body.histogram()[:_INK]) <= body.width * body.height * _MOST_INK
