"""Just enough SVG for the report's plots. Classes in page.css give the marks their looks."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from markupsafe import Markup, escape
from rich.cells import cell_len, set_cell_size

from compliance.renderers.terminal.screen import printable

Point = tuple[float, float]
FULL, HALF, QUARTER = 720, 354, 174
"""The widths of a plot that takes a whole, a half or a quarter of the page."""

# Shapes, not colours, tell the marks apart, so that they survive a black-and-white printer.
# Each outline is filled in with its half width and its width.
_SHAPES = {
    "dot": "h0",
    "speck": "h0",
    "cross": "m-{0:g}-{0:g}l{1:g} {1:g}m0-{1:g}l-{1:g} {1:g}",
    "ring": "m-{0:g} 0a{0:g} {0:g} 0 1 0 {1:g} 0a{0:g} {0:g} 0 1 0-{1:g} 0",
    "square": "m-{0:g}-{0:g}h{1:g}v{1:g}h-{1:g}z",
    "diamond": "m0-{0:g}l{0:g} {0:g}l-{0:g} {0:g}l-{0:g}-{0:g}z",
    "triangle": "m0-{0:g}l{0:g} {1:g}h-{1:g}z",
}


@dataclass(frozen=True)
class Figure:
    title: str
    drawing: Markup
    detail: str = ""
    flag: str = ""
    """What is wrong with it, if anything."""
    anchor: str = ""


@dataclass(frozen=True)
class Gallery:
    title: str
    key: str
    size: str
    figures: list[Figure]
    total: int
    unit: str = ""
    """The working unit of the rule set that its plots belong to."""


@dataclass(frozen=True)
class Scale:
    """Maps values between `low` and `high` to positions between `start` and `end`."""

    low: float
    high: float
    start: float
    end: float

    @classmethod
    def around(cls, values: Iterable[float | None], start: float, end: float) -> "Scale":
        known = [value for value in values if value is not None] or [0]
        margin = (max(known) - min(known)) * 0.08 or abs(known[0]) * 0.05 or 1
        return cls(min(known) - margin, max(known) + margin, start, end)

    def __call__(self, value: float) -> float:
        share = (value - self.low) / (self.high - self.low) if self.high > self.low else 0.5
        return self.start + min(max(share, 0), 1) * (self.end - self.start)

    def ticks(self, most: int = 5) -> list[float]:
        rough = (self.high - self.low) / most
        if not 0 < rough < math.inf:
            return []
        power = 10.0 ** math.floor(math.log10(rough))
        step = next(power * factor for factor in (1, 2, 5, 10, 20) if power * factor >= rough)
        return [n * step for n in range(math.ceil(self.low / step), int(self.high // step) + 1)]


def short(number: float) -> str:
    """Four figures, or a power of ten where they would not fit beside an axis."""
    return f"{number + 0.0:.4g}".replace("e+0", "e")


def clipped(text: str, cells: int) -> str:
    """Shortens a run's id from the front, since ids tend to differ at their ends."""
    if cell_len(text) <= cells:
        return text
    return "…" + set_cell_size(text[::-1], cells - 1)[::-1].lstrip()


def _pair(point: Point) -> str:
    return f"{round(point[0], 1):g} {round(point[1], 1):g}"


class Drawing:
    def __init__(self, width: float, height: float) -> None:
        self._size = width, height
        self._parts: list[str] = []

    def line(self, style: str, *points: Point) -> None:
        if len(points) > 1:
            self._parts.append(f'<path class="{style}" d="M{" ".join(map(_pair, points))}"/>')

    def box(self, style: str, corner: Point, opposite: Point) -> None:
        (left, top), (right, bottom) = corner, opposite
        self.line(style, corner, (right, top), opposite, (left, bottom), corner)

    def marks(self, shape: str, points: Iterable[Point], size: float = 1) -> None:
        outline = _SHAPES[shape].format(4 * size, 8 * size)
        if path := "".join(f"M{_pair(point)}{outline}" for point in points):
            self._parts.append(f'<path class="{shape}" d="{path}"/>')

    def text(self, at: Point, text: str, style: str = "", turn: int = 0) -> None:
        place = f'x="{at[0]:.0f}" y="{at[1]:.0f}"'
        place += f' transform="rotate({turn} {_pair(at)})"' if turn else ""
        place += f' class="{style}"' if style else ""
        self._parts.append(f"<text {place}>{escape(printable(text))}</text>")

    def frame(self, x: Scale, y: Scale, ticks: int = 5) -> None:
        """The plot's edges, and the values up its left side."""
        self.box("axis", (x.start, y.start), (x.end, y.end))
        for tick in y.ticks(ticks):
            self.line("axis", (x.start - 3, y(tick)), (x.start, y(tick)))
            self.text((x.start - 5, y(tick) + 3), short(tick), "end")

    def markup(self, label: str) -> Markup:
        start = Markup('<svg viewBox="0 0 {}" role="img" aria-label="{}">')
        return start.format(_pair(self._size), printable(label)) + Markup(
            "".join([*self._parts, "</svg>"])
        )

    def figure(self, title: str, detail: str = "", flag: str = "", anchor: str = "") -> Figure:
        return Figure(title, self.markup(title), detail, flag, anchor)


def sample(shape: str) -> Markup:
    """A mark or a line by itself, for a key."""
    drawing = Drawing(20, 12)
    if shape in _SHAPES:
        drawing.marks(shape, [(10, 6)])
    else:
        drawing.line(shape, (0, 6), (20, 6))
    return drawing.markup(shape)
