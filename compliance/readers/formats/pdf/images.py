"""A page of a PDF as a picture, for reading a scan and for showing where a finding stands."""

from PIL.Image import Image

from compliance.readers.formats.pdf.file import opened

_MOST_PIXELS = 40_000_000


def page_image(data: bytes, number: int, dpi: float, turn: float = 0) -> Image:
    """Page `number`, counted from 1, as a viewer shows it and then turned clockwise by `turn`."""
    with opened(data) as document:
        page = document[number - 1]
        width, height = page.get_size()
        scale = min(dpi / 72, (_MOST_PIXELS / (width * height)) ** 0.5)
        image: Image = page.render(scale=scale).to_pil().convert("RGB")
    return image.rotate(-turn, expand=True, fillcolor="white") if turn else image
