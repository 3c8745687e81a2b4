"""Opening .jpg, .png and .tif files as a viewer shows them."""

import io

from PIL import Image, ImageOps

from compliance.readers import limits
from compliance.readers.limits import Unreadable

MOST_SIDE = 3600
"""In pixels. This is A4 at a little over 300 dpi, and more would only be slower."""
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
    image.thumbnail((MOST_SIDE, MOST_SIDE), Image.Resampling.LANCZOS)
    return image
