"""Printing tables on a sheet of A4, in the fonts and rulings that laboratories use."""

import re
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from random import Random

from PIL import Image, ImageDraw, ImageFont

from simulation.scans.report import Table

DPI = 400
RULINGS = ("ruled", "three-line", "borderless")
_PIXELS = DPI / 72
_A4 = 595, 842
_MARGIN = 50
_CHINESE = ("simsun.ttc", "uming.ttc", "gbsn00lp.ttf", "NotoSerifCJK-Regular.ttc")
_CHINESE_SANS = ("simhei.ttf", "NotoSansCJK-Regular.ttc", "wqy-microhei.ttc")
_LATIN = ("times.ttf", "LiberationSerif-Regular.ttf", "LiberationSans-Regular.ttf")
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_RUNS = re.compile(r"([⁰¹²³⁴-⁹⁻]+)|([ -~×μ]+)|([^ -~×μ⁰¹²³⁴-⁹⁻]+)")


@dataclass(frozen=True)
class Printed:
    image: Image.Image
    """Black on white, at `DPI`."""
    chinese_font: str


@cache
def font(name: str, pixels: int) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(name, pixels)


@cache
def _installed(names: tuple[str, ...]) -> list[str]:
    found = []
    for name in names:
        with suppress(OSError):
            font(name, 10)
            found.append(name)
    return found


@dataclass(frozen=True)
class _Type:
    chinese: str
    latin: str
    points: float

    def runs(self, text: str) -> list[tuple[str, ImageFont.FreeTypeFont, float]]:
        """Each stretch of `text` with its font, and how far it is raised."""
        size = round(self.points * _PIXELS)
        return [
            (raised.translate(_RAISED), font(self.latin, round(size * 0.65)), size * 0.35)
            if raised
            else (latin or chinese, font(self.latin if latin else self.chinese, size), 0)
            for raised, latin, chinese in _RUNS.findall(text)
        ]

    def width(self, text: str) -> float:
        return sum(face.getlength(part) for part, face, _ in self.runs(text)) / _PIXELS

    def write(self, pen: ImageDraw.ImageDraw, text: str, middle: float, level: float) -> None:
        """`text` is centred on `middle` and `level`, which are in points."""
        x, y = (middle - self.width(text) / 2) * _PIXELS, (level + self.points * 0.36) * _PIXELS
        for part, face, rise in self.runs(text):
            pen.text((x, y - rise), part, 0, face, "ls")
            x += face.getlength(part)


def print_tables(tables: list[Table], seed: int, ruling: str | None = None) -> Printed:
    """`seed` picks the fonts from those that are installed, the size of type and the ruling."""
    random = Random(f"printer {seed}")
    if not (fonts := _installed(_CHINESE) * 2 + _installed(_CHINESE_SANS)):
        raise OSError(f"Install a Chinese font, one of {', '.join(_CHINESE + _CHINESE_SANS)}.")
    chinese = random.choice(fonts)
    face = _Type(
        chinese, random.choice([*_installed(_LATIN), chinese]), random.choice([9, 9, 10.5])
    )
    ruling = ruling or random.choices(RULINGS, (6, 3, 1))[0]
    pitch, thickness = face.points * random.uniform(1.55, 2.1), random.choice([0.5, 0.75])
    image = Image.new("L", (round(_A4[0] * _PIXELS), round(_A4[1] * _PIXELS)), 255)
    pen, top = ImageDraw.Draw(image), 70.0

    def rule(x0: float, y0: float, x1: float, y1: float) -> None:
        pen.line([each * _PIXELS for each in (x0, y0, x1, y1)], 0, round(thickness * _PIXELS))

    _Type(chinese, face.latin, 16).write(pen, "检测报告", _A4[0] / 2, top)
    for title, rows in tables:
        face.write(pen, title, _A4[0] / 2, top + 30)
        top += 42
        edges, bottom = _edges(rows, face), top + pitch * len(rows)
        for number, row in enumerate(rows):
            for text, left, right in zip(row, edges, edges[1:], strict=False):
                face.write(pen, text, (left + right) / 2, top + pitch * (number + 0.5))
        ruled_rows = {"ruled": range(len(rows) + 1), "three-line": (0, 1, len(rows))}
        for number in ruled_rows.get(ruling, ()):
            rule(edges[0], top + pitch * number, edges[-1], top + pitch * number)
        for x in edges if ruling == "ruled" else ():
            rule(x, top, x, bottom)
        top = bottom
    return Printed(image, chinese)


def _edges(rows: list[list[str]], face: _Type) -> list[float]:
    """Each column is as wide as its text, and the room that is left is shared equally."""
    widths = [max(map(face.width, column)) for column in zip(*rows, strict=True)]
    spare = max((_A4[0] - 2 * _MARGIN - sum(widths)) / len(widths), 1.2 * face.points)
    edges = [(_A4[0] - sum(widths) - spare * len(widths)) / 2]
    for width in widths:
        edges.append(edges[-1] + width + spare)
    return edges
