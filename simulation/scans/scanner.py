"""What stamping and an office scanner do to a printed page."""

import io
import math
from dataclasses import dataclass
from random import Random

import numpy as np
from PIL import Image, ImageChops, ImageDraw, ImageFilter

from simulation.scans.printer import DPI, Printed, font

_SEAL_TEXT = "模拟环境检测技术有限公司"
_SEAL_CM = 4.2


@dataclass(frozen=True)
class Flaws:
    dpi: int = 200
    skew: float = 0
    """Degrees, clockwise."""
    turn: int = 0
    """0, 90, 180 or 270 degrees, clockwise."""
    blur: float = 0
    """In pixels of the scan."""
    noise: float = 0
    """The standard deviation, in grey levels of 255."""
    specks: int = 0
    shadow: float = 0
    """By what share the paper darkens from one side to the other."""
    seal: tuple[float, float] | None = None
    """Its centre, as shares of the page's width and height."""
    quality: int = 85
    """Of the JPEG compression."""
    is_grey: bool = False


def random_flaws(seed: int) -> Flaws:
    """Half the pages have a seal, mostly on the heading or the foot and at times on the table."""
    random = Random(f"scanner {seed}")
    level = random.choice([0.07, 0.07, 0.88, 0.88, random.uniform(0.15, 0.7)])
    return Flaws(
        dpi=random.choice([150, 200, 200, 300]),
        skew=random.uniform(-2.5, 2.5),
        turn=random.choice([0, 0, 0, 0, 0, 90, 180, 270]),
        blur=random.uniform(0.2, 0.8),
        noise=random.uniform(2, 12),
        specks=random.choice([0, 100, 600]),
        shadow=random.uniform(0, 0.2),
        seal=(random.uniform(0.3, 0.85), level) if random.random() < 0.5 else None,
        quality=random.randint(50, 90),
        is_grey=random.random() < 0.15,
    )


def scan(printed: Printed, flaws: Flaws, seed: int = 0) -> bytes:
    """A JPEG file."""
    random = np.random.default_rng(seed)
    size = [round(side * flaws.dpi / DPI) for side in printed.image.size]
    page = printed.image.resize((size[0], size[1]), Image.Resampling.BOX).convert("RGB")
    if flaws.seal:
        _stamp(page, flaws.seal, flaws.dpi, printed.chinese_font)
    pen = ImageDraw.Draw(page)
    for x, y, width in random.random((flaws.specks, 3)) * (*page.size, flaws.dpi / 130):
        pen.ellipse((x, y, x + width, y + width), (70, 70, 70))
    page = page.rotate(-flaws.skew, Image.Resampling.BICUBIC, fillcolor="white")
    page = page.filter(ImageFilter.GaussianBlur(flaws.blur))
    light = np.linspace(0.92, 0.92 - flaws.shadow, page.width, dtype=np.float32)[:, None]
    grain = flaws.noise * random.standard_normal((page.height, page.width, 1), np.float32)
    page = Image.fromarray((15 + np.asarray(page) * light + grain).clip(0, 255).astype(np.uint8))
    page = page.rotate(-flaws.turn, expand=True).convert("L" if flaws.is_grey else "RGB")
    file = io.BytesIO()
    page.save(file, "JPEG", quality=flaws.quality, dpi=(flaws.dpi, flaws.dpi))
    return file.getvalue()


def _stamp(page: Image.Image, centre: tuple[float, float], dpi: int, font_name: str) -> None:
    """A round red seal: a ring, a star, and a name around it. Black print shows through."""
    side, red = round(_SEAL_CM / 2.54 * dpi), (225, 55, 65)
    seal, middle = Image.new("RGB", (side, side), "white"), side / 2
    for number, letter in enumerate(_SEAL_TEXT):
        layer = Image.new("RGB", seal.size, "white")
        ImageDraw.Draw(layer).text(
            (middle, side * 0.13), letter, red, font(font_name, side // 7), "mm"
        )
        angle = 120 - 240 * number / (len(_SEAL_TEXT) - 1)
        seal = ImageChops.darker(
            seal, layer.rotate(angle, Image.Resampling.BICUBIC, fillcolor="white")
        )
    pen = ImageDraw.Draw(seal)
    pen.ellipse((0, 0, side - 1, side - 1), outline=red, width=side // 35)
    points = [(side * (0.064 if tip % 2 else 0.167), tip * math.pi / 5) for tip in range(10)]
    pen.polygon([(middle + r * math.sin(a), middle - r * math.cos(a)) for r, a in points], red)
    sheet = Image.new("RGB", page.size, "white")
    sheet.paste(
        seal, (round(centre[0] * page.width - middle), round(centre[1] * page.height - middle))
    )
    page.paste(ImageChops.multiply(page, sheet))
