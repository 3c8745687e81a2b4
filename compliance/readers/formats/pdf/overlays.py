"""Text that is no part of what a page says: watermarks, seals, and white on white."""

from collections import Counter, defaultdict

from compliance.readers.formats.pages import Area
from compliance.readers.formats.pdf.drawing import Run
from compliance.readers.formats.pdf.shapes import Colour, Line, Shape
from compliance.readers.grid import is_figure

_WHITE, _FAINT = 250, 160
_LARGE = 1.6
"""Large type is this many times the page's usual size."""
_FEWEST_TEXTS = 12
# An official seal is 3 to 4.5 cm across, and a stamp such as 受控文件 about 1 cm high.
_SEAL_WIDTHS, _SEAL_HEIGHTS = (50, 200), (24, 160)


def seals_among(paths: list[Shape]) -> list[Shape]:
    """The red rings and frames of seals that are drawn and not pasted as pictures."""
    return [
        path
        for path in paths
        if path.is_stroked
        and _SEAL_HEIGHTS[0] < path.area.height < _SEAL_HEIGHTS[1]
        and _SEAL_WIDTHS[0] < path.area.width < _SEAL_WIDTHS[1]
        and path.colour.is_red
    ]


def without_overlays(
    runs: list[Run], size: float, seals: list[Shape], shapes: list[Shape], lines: list[Line]
) -> list[Run]:
    """Drops watermarks, seals and white text. `size` is the usual type's; `lines` run across.

    `size` is the usual type's, and `lines` run across.
    """
    styles: dict[tuple[Colour, int], list[Run]] = defaultdict(list)
    for run in runs:
        styles[run.colour, round(run.size)].append(run)
    colours = Counter(run.colour for run in runs)
    usual = max(colours, key=lambda colour: (colour.lightness < _FAINT, colours[colour]), default=0)
    kept: list[Run] = []
    for (colour, points), alike in styles.items():
        is_large = points > size * _LARGE
        if colour.lightness > _WHITE:
            kept += [run for run in alike if colour.opacity and _has_background(run, shapes)]
        elif colour == usual and not is_large:
            kept += alike
        elif not _is_watermark(alike, runs, is_large, lines):
            kept += [run for run in alike if not _is_in_seal(run, seals)]
    return kept


def _has_background(run: Run, shapes: list[Shape]) -> bool:
    """Whether white text lies on a shaded cell or band. On a tall picture it is hidden text."""
    x = (run.lefts[0] + run.rights[-1]) / 2
    under = [each for each in shapes if each.order < run.order and each.area.holds(x, run.middle)]
    return any(
        each.is_filled and each.colour.lightness < _WHITE and each.paints(x, run.middle)
        if each.segments
        else each.area.height < 6 * run.size
        for each in under
    )


def _is_in_seal(run: Run, seals: list[Shape]) -> bool:
    """Whether red text belongs to a seal. A short figure in a red ring is a marked result."""
    if not run.colour.is_red or (is_figure(run.text.strip()) and len(run.text) < 10):
        return False
    return any(seal.area.holds(run.lefts[0], run.middle) for seal in seals)


def _is_watermark(alike: list[Run], runs: list[Run], is_large: bool, lines: list[Line]) -> bool:
    """Whether the runs of one style are a watermark: a few texts, faint or over other content."""
    texts = {run.text.strip() for run in alike}
    if len(texts) > _FEWEST_TEXTS or (not is_large and any(map(is_figure, texts))):
        return False
    colour = alike[0].colour
    if colour.lightness > _FAINT and (is_large or colour.opacity < 255):
        return True
    # Coloured text of the usual size that lies over other text may be a typed correction.
    if not is_large and colour.lightness < _FAINT and len(alike) < 3 * len(texts):
        return False
    own = set(map(id, alike))
    others = [run.area for run in runs if id(run) not in own]
    return any(_collides(run.area, others, lines if is_large else []) for run in alike[:200])


def _collides(area: Area, others: list[Area], lines: list[Line]) -> bool:
    margin = area.height / 4
    return any(area.overlap(other) > 0.3 for other in others) or any(
        area.top + margin < at < area.bottom - margin and start < area.left and area.right < end
        for (at, start, end), _ in lines
    )
