"""The pictures in an image file, a PDF or a Word file, as a viewer shows them."""

import io
from functools import lru_cache
from zipfile import ZipFile

from PIL import Image, ImageDraw, ImageOps

from compliance.common.places import PageRegion
from compliance.readers import limits
from compliance.readers.formats.file_types import guarded, kind_of
from compliance.readers.formats.pages import Area, Page
from compliance.readers.formats.pictures import Picture
from compliance.readers.limits import Unreadable

_PDF_DPI, _SHOWN_DPI = 250, 200
_FRAME = 0, 90, 220
_MOST_SIDE = 3600
"""The longest side in pixels: A4 at a little over 300 dpi. More would only be slower."""
_FORMATS = ("JPEG", "PNG", "TIFF", "BMP", "GIF")
_MOST_PIXELS = 80_000_000


def page_count(data: bytes) -> int:
    """Only a TIFF file has pages. A JPEG's second frame is a thumbnail or a depth map."""
    with Image.open(io.BytesIO(data), formats=_FORMATS) as image:
        count: int = getattr(image, "n_frames", 1) if image.format == "TIFF" else 1
    limits.check_pages(count)
    return count


def file_image(data: bytes, number: int = 1) -> Image.Image:
    """Page `number`, counted from 1, in colour on white."""
    with Image.open(io.BytesIO(data), formats=_FORMATS) as opened:
        opened.seek(number - 1)
        if opened.width * opened.height > _MOST_PIXELS:
            raise Unreadable("scans.too_large", limit=_MOST_PIXELS // 1_000_000)
        across, down = opened.info.get("dpi") or (1, 1)
        image = ImageOps.exif_transpose(opened)
    if image.mode.startswith("I"):  # Pillow would cut 16 bits off at 255, and not scale them.
        image = image.convert("I").point(lambda level: level / 256).convert("L")
    if image.has_transparency_data:
        paper = Image.new("RGBA", image.size, "white")
        image = Image.alpha_composite(paper, image.convert("RGBA"))
    image = image.convert("RGB")
    if down and 1.2 < across / down < 3:  # A fax has half as many lines as dots along them.
        image = image.resize((image.width, round(image.height * across / down)))
    image.thumbnail((_MOST_SIDE, _MOST_SIDE), Image.Resampling.LANCZOS)
    return image


def pdf_image(data: bytes, page: Page, only: Area | None = None) -> Image.Image:
    """A PDF page as an image. With `only`, all else is white, and so is real text over it."""
    from compliance.readers.formats.pdf.file import page_image

    dpi = min(_PDF_DPI, 72 * _MOST_SIDE / max(page.width, page.height))
    image = page_image(data, page.number, dpi, page.turn)
    if only is None:
        return image
    scale = image.width / page.width
    hidden = Image.new("1", image.size, 1)
    pen = ImageDraw.Draw(hidden)
    pen.rectangle([side * scale for side in only], 0)
    for word in page.words:
        pen.rectangle([side * scale for side in word.area], 1)
    image.paste("white", mask=hidden)
    return image


def word_image(picture: Picture) -> Image.Image:
    """What Word shows of a picture. One that Pillow cannot open, as a metafile, is a white dot."""
    try:
        with guarded():
            image = file_image(picture.data)
            left, top, right, bottom = (max(share, 0) for share in picture.crop)
            width, height = image.size
            return image.crop(
                (left * width, top * height, (1 - right) * width, (1 - bottom) * height)
            )
    except Unreadable:
        return Image.new("RGB", (1, 1), "white")


def piece(data: bytes, region: PageRegion) -> bytes:
    """A PNG file of the cell with its surroundings, and a frame around it."""
    page = _upright(data, region.page, region.turn)
    left, right = region.left * page.width, region.right * page.width
    top, bottom = region.top * page.height, region.bottom * page.height
    line = min(bottom - top, max(page.size) / 50)
    around = Area(left - 14 * line, top - 2 * line, right + 8 * line, bottom + 2 * line)
    x, y = round(max(around.left, 0)), round(max(around.top, 0))
    image = page.crop((x, y, min(around.right, page.width), min(around.bottom, page.height)))
    margin = 0.35 * line
    frame = left - x - margin, top - y - margin, right - x + margin, bottom - y + margin
    ImageDraw.Draw(image).rectangle(frame, outline=_FRAME, width=2)
    file = io.BytesIO()
    image.save(file, "PNG", compress_level=1)
    return file.getvalue()


@lru_cache(maxsize=2)
def _upright(data: bytes, number: int, turn: float) -> Image.Image:
    """A page as an upright image. It is cached, as its cells are mostly asked for together."""
    if kind_of(data) == "pdf":
        from compliance.readers.formats.pdf.file import page_image

        image = page_image(data, number, _SHOWN_DPI)
    elif kind_of(data) == "zip":
        from compliance.readers.formats.word import word_pictures

        pictures = word_pictures(ZipFile(io.BytesIO(data)))
        image = word_image(next(each for each in pictures if each.number == number))
    else:
        image = file_image(data, number)
    return image.rotate(-turn, Image.Resampling.BICUBIC, expand=True, fillcolor="white")
