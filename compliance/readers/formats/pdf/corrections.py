"""Text that was struck out, covered or scribbled over."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby, pairwise
from typing import Literal

from compliance.readers.formats.pages import Area
from compliance.readers.formats.pdf.drawing import Drawing, Run
from compliance.readers.formats.pdf.pictures import is_solid, may_hold_table
from compliance.readers.formats.pdf.shapes import Line, Shape

Fate = Literal["struck", "covered", "obscured", "replaced"]
"""What became of a character. An obscured one may or may not still count. A replaced one lies under
a picture that is large enough to be read in its place, such as a scan."""
_DARK, _WHITE = 100, 250


@dataclass
class Corrections:
    """Finds the fate of each character of `runs`, which all lie in one direction."""

    runs: list[Run]
    fates: dict[int, dict[int, Fate]] = field(default_factory=dict)
    """Each character's fate, by the `id` of its run and its position in the text."""
    hidden: set[int] = field(default_factory=set)
    """The order of each run that something was painted over."""

    def __post_init__(self) -> None:
        self.runs = sorted(self.runs, key=lambda run: run.middle)
        self._middles = [run.middle for run in self.runs]
        self._largest = max((run.size for run in self.runs), default=0)

    def _between(self, top: float, bottom: float) -> list[Run]:
        return self.runs[bisect_left(self._middles, top) : bisect_right(self._middles, bottom)]

    def _beneath(self, shape: Shape) -> Iterator[tuple[Run, int, float]]:
        """Each character that was drawn before the shape and within its box, with its x."""
        left, top, right, bottom = shape.area
        for run in self._between(top, bottom):
            if run.order < shape.order and bottom - top > run.size / 2:
                yield from _within(run, left, right)

    def _set(self, run: Run, index: int, fate: Fate) -> None:
        self.fates.setdefault(id(run), {}).setdefault(index, fate)

    def find_covers(self, drawing: Drawing, paths: list[Shape], images: list[Shape]) -> None:
        """Marks text under a light patch as covered, and under anything else as obscured."""
        for shape in (*(path for path in paths if path.is_filled), *images):
            under = list(self._beneath(shape))
            if not (under and shape.is_opaque) or (shape.segments and shape.colour.is_red):
                continue
            under = [(run, index, x) for run, index, x in under if shape.paints(x, run.middle)]
            if under and (shape.segments or is_solid(drawing, shape)):
                for run, index, _ in under:
                    self._set(run, index, _fate_under(shape))
                    self.hidden.add(run.order)

    def find_strikes(self, across: list[Line], paths: list[Shape]) -> list[Line]:
        """Marks struck-out text, and returns the lines that strike nothing out."""
        rules = []
        for line in across:
            (at, start, end), reach = line.rule, self._largest / 4
            crossed = [
                (run, index, x)
                for near in self._between(at - reach, at + reach)
                if abs(near.middle - at) < near.size * 0.22
                for run, index, x in _within(near, start, end)
            ]
            crossed = [each for each in crossed if _shows(line.shape, each[2], at, paths)]
            fate = _fate_of(crossed, line, across) if crossed else None
            for run, index, _ in crossed:
                if fate == "struck" or (fate and is_numbered(run)):
                    self._set(run, index, fate)
            if not fate:
                rules.append(line)
        return rules

    def find_scribbles(self, paths: list[Shape]) -> None:
        """Marks as obscured each figure that a slash, a cross or a pen stroke passes through."""
        for path in paths:
            if not path.is_stroked or path.is_filled or path.area.height > 3 * self._largest:
                continue
            left, top, right, bottom = path.area
            for run in self._between(top, bottom):
                crossed = list(_within(run, left, right)) if is_numbered(run) else []
                if crossed and run.order < path.order and _cuts(path, run.area):
                    for _, index, _ in crossed:
                        self._set(run, index, "obscured")

    def parts(self) -> Iterator[tuple[Run, Fate | None]]:
        """The runs, cut where the fate of their characters changes."""
        for run in self.runs:
            fates = self.fates.get(id(run))
            if not fates:
                yield run, None
                continue
            for fate, same in groupby(range(len(run.text)), fates.get):
                start, *others = same
                end = start + 1 + len(others)
                if fate == "covered":  # With its 1 covered, the old value is 145.6 and not 1.
                    while start and _is_joined(run, start):
                        start -= 1
                    while end < len(run.text) and _is_joined(run, end):
                        end += 1
                if fate != "replaced":
                    yield run.part(start, end), fate


def _fate_under(shape: Shape) -> Fate:
    if shape.segments:
        return "covered" if shape.colour.lightness > _DARK else "obscured"
    return "replaced" if may_hold_table(shape.area) else "obscured"


def is_numbered(run: Run) -> bool:
    return any(each.isdigit() for each in run.text) or run.text.strip() in ("ND", "未检出")


def _is_joined(run: Run, index: int) -> bool:
    is_close = run.lefts[index] - run.rights[index - 1] < run.size / 10
    return is_close and " " not in run.text[index - 1 : index + 1]


def _within(run: Run, left: float, right: float) -> Iterator[tuple[Run, int, float]]:
    if run.lefts[0] < right and left < run.rights[-1]:
        for index, (start, end) in enumerate(zip(run.lefts, run.rights, strict=True)):
            if left < (start + end) / 2 < right:
                yield run, index, (start + end) / 2


def _shows(line: Shape, x: float, y: float, paths: list[Shape]) -> bool:
    """Whether a line is visible at this point, and not white or behind a filled shape."""
    return line.colour.lightness < _WHITE and not any(
        path.order > line.order and path.is_filled and path.paints(x, y) and path.is_opaque
        for path in paths
        if path.area.height > 2 * line.area.height or line.area.height > 4
    )


def _fate_of(crossed: list[tuple[Run, int, float]], line: Line, across: list[Line]) -> Fate | None:
    """What a line through text means. One much longer than the text may be a ruling line."""
    (at, start, end), size = line.rule, crossed[0][0].size
    xs = sorted(x for _, _, x in crossed)
    if max(b - a for a, b in pairwise([start, *xs, end])) < 2 * size:
        return "struck"
    if not any(is_numbered(run) for run, _, _ in crossed):
        return None
    offsets = [rule.at - at for rule, _ in across if rule.start <= xs[0] <= rule.end]
    is_ruled = all(any(size / 3 < y * side < 2 * size for y in offsets) for side in (1, -1))
    runs = {id(run) for run, _, _ in crossed}
    if len(runs) > 1:
        return "struck" if is_ruled or line.shape.colour.is_red else "obscured"
    return "obscured" if end - start < 12 * size else None


def _cuts(path: Shape, area: Area) -> bool:
    """Whether a slanting part of the path passes through the middle of the text in `area`."""
    core = area._replace(top=area.top + area.height / 4, bottom=area.bottom - area.height / 4)
    for part in path.outlines:
        for ((x0, y0), _), ((x1, y1), _) in pairwise(part):
            steps = ((x0 + (x1 - x0) * n / 20, y0 + (y1 - y0) * n / 20) for n in range(21))
            if min(abs(x1 - x0), abs(y1 - y0)) > 0.5 and any(core.holds(*p) for p in steps):
                return True
    return False
