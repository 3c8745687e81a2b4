"""Making a scan look like a clean print: evenly white, level, upright and without its red seals."""

from dataclasses import dataclass

import cv2
import numpy as np
from PIL import Image

from compliance.readers.scans.engine import Box, Pixels, engine

_MOST_SKEW = 12
_SMALLEST_EM = 16
_REDDER_BY = 40
_GLANCE_PIXELS = 800
"""The longer side of the small picture in which the direction and size of the text are found."""


@dataclass
class Sheet:
    grey: Pixels
    seals: Pixels
    """A mask of where the seals' ink was."""
    turn: float
    """Degrees by which the picture was turned clockwise."""
    em: float
    """The usual size of type in pixels, or 0 if no text was found."""
    zoom: int = 1


def clean(image: Image.Image) -> Sheet:
    grey, seals = _without_seals(np.asarray(image.convert("RGB")))
    grey = _whitened(grey)
    if not ink_of(grey).any():
        return Sheet(grey, seals, 0, 0)
    turn = -_skew(grey)
    grey, seals = _turned(grey, turn, 255), _turned(seals, turn, 0)
    boxes = engine().find_text(grey, min(_GLANCE_PIXELS / max(grey.shape), 1))
    if not boxes:
        return Sheet(grey, seals, turn, 0)
    quarters = _quarter_turns(grey, boxes)
    grey, seals = (np.ascontiguousarray(np.rot90(each, -quarters)) for each in (grey, seals))
    em, turn = _type_size(grey, boxes), turn + 90 * quarters
    if em < _SMALLEST_EM:  # In a screenshot, a stroke or a decimal point is a single pixel.
        grey, seals = (cv2.resize(each, None, fx=2, fy=2) for each in (grey, seals))
        return Sheet(grey, seals, turn, 2 * em, zoom=2)
    return Sheet(grey, seals, turn, em)


def is_empty(grey: Pixels) -> bool:
    """Whether a page is blank, apart from specks and the shadows of edges and punched holes."""
    height, width = grey.shape
    middle = Box(0, 0, width, height).grown(-width / 12, -height / 20).of(grey)
    return not any(mark.width + mark.height > width / 60 for mark in marks_in(ink_of(middle))[0])


def ink_of(grey: Pixels) -> Pixels:
    """A mask that keeps thin, faint strokes."""
    return (grey < 185).astype(np.uint8)


def marks_in(mask: Pixels) -> tuple[list[Box], Pixels]:
    """The box of each connected mark, and the picture with each mark's number, from 1."""
    _, numbers, sizes, _ = cv2.connectedComponentsWithStats(mask)
    return [Box(x, y, x + w, y + h) for x, y, w, h, _ in sizes[1:].tolist()], numbers


def block(width: float, height: float) -> Pixels:
    """A kernel with odd sides, since an even side makes OpenCV shift the picture."""
    return np.ones((int(height) | 1, int(width) | 1), np.uint8)


def round_shapes(mask: Pixels, least: float, most: float) -> Pixels:
    """A mask of all that lies within the round marks of about a seal's size."""
    shapes = np.zeros_like(mask)
    for outline in cv2.findContours(mask, cv2.RETR_LIST, cv2.CHAIN_APPROX_SIMPLE)[0]:
        hull, (short, long) = cv2.convexHull(outline), sorted(cv2.minAreaRect(outline)[1])
        # A round seal fills 79 % of its box, and a table that is printed in red all of it.
        if least < short and long < most and cv2.contourArea(hull) < 0.88 * short * long:
            cv2.fillConvexPoly(shapes, hull, (1,))
    return shapes


def _without_seals(colours: Pixels) -> tuple[Pixels, Pixels]:
    """The grey picture without seals, which vanish in its red channel, and a mask of their ink."""
    grey = cv2.cvtColor(colours, cv2.COLOR_RGB2GRAY)
    red, green, _ = cv2.split(colours)
    reddish = (cv2.subtract(red, green) > _REDDER_BY).astype(np.uint8)
    unit = max(max(grey.shape), 1600) / 300  # This is about a millimetre on a sheet of A4.
    seals = round_shapes(cv2.dilate(reddish, block(unit, unit)), 9 * unit, 130 * unit)
    inked = cv2.bitwise_and(seals, reddish)
    if inked.any():
        # Even in red light a seal is darker than paper, most of all at the edges of its strokes.
        paper, seal = np.percentile(red[seals > 0], 80), np.median(red[inked > 0])
        levels = np.interp(np.arange(256), (0.4 * seal, 0.8 * seal), (0.4 * seal, paper))
        near = cv2.dilate(inked, block(unit / 2, unit / 2))
        grey = np.where(near, cv2.LUT(red, levels.astype(np.uint8)), grey)
    return grey, inked


def _whitened(grey: Pixels) -> Pixels:
    """Makes shadows, tinted paper and shaded cells white, and the darkest print black."""
    height, width = grey.shape
    small = cv2.resize(grey, (width // 4 + 1, height // 4 + 1), interpolation=cv2.INTER_AREA)
    reach = max(max(small.shape) / 70, 7)
    paper = cv2.morphologyEx(small, cv2.MORPH_CLOSE, block(reach, reach))
    grey = cv2.divide(grey, cv2.resize(paper, (width, height)), scale=255)
    dark = grey[::2, ::2][grey[::2, ::2] < 200]
    black = min(float(np.percentile(dark, 5)), 140) if dark.size else 0
    levels = np.interp(np.arange(256), (black, 240), (0, 255)).astype(np.uint8)
    return cv2.LUT(grey, levels)


def _skew(grey: Pixels) -> float:
    """The clockwise angle at which the ink lines up best in rows and columns."""
    y, x = np.nonzero(ink_of(grey))
    step = len(x) // 60_000 + 1
    y, x = y[::step], x[::step]

    def sharpness(degrees: float) -> float:
        sine, cosine = np.sin(np.radians(degrees)), np.cos(np.radians(degrees))
        lines = (y * cosine - x * sine, x * cosine + y * sine)
        counts = (np.bincount((each - each.min()).round().astype(int) // 2) for each in lines)
        return float(sum((np.diff(each, prepend=0, append=0) ** 2).sum() for each in counts))

    best = max(np.arange(-_MOST_SKEW, _MOST_SKEW, 0.2).round(1), key=sharpness)
    best = max(best + np.arange(-0.2, 0.21, 0.02), key=sharpness)
    return round(float(best), 2) if abs(best) > 0.05 else 0


def _turned(pixels: Pixels, degrees: float, fill: int) -> Pixels:
    """Turns a picture clockwise on a larger sheet, as Pillow does for the reviewer's copy."""
    if not degrees:
        return pixels
    height, width = pixels.shape
    matrix = cv2.getRotationMatrix2D((width / 2, height / 2), -degrees, 1)
    size = np.ceil(np.abs(matrix[:, :2]) @ (width, height)).astype(int)
    matrix[:, 2] += (size - (width, height)) / 2
    method = cv2.INTER_CUBIC if fill else cv2.INTER_NEAREST
    return cv2.warpAffine(pixels, matrix, tuple(size), flags=method, borderValue=(fill,))


def _quarter_turns(grey: Pixels, boxes: list[Box]) -> int:
    """How many quarter turns clockwise make the text upright."""
    level = [box for box in boxes if box.width > 1.5 * box.height]
    steep = [box for box in boxes if box.height > 1.5 * box.width]
    quarters = int(len(steep) > len(level))
    longest = sorted(steep if quarters else level, key=lambda box: -max(box.width, box.height))
    lines = [np.rot90(box.of(grey), -quarters) for box in longest[:30]]
    # The model looks at four squares of a line, and would squeeze a longer one to fit.
    starts = [np.ascontiguousarray(line[:, : 4 * line.shape[0]]) for line in lines]
    return quarters + 2 * (bool(starts) and engine().is_upside_down(starts))


def _type_size(grey: Pixels, boxes: list[Box]) -> float:
    """The size of type in pixels. A digit is about 0.7 of it high, and a Chinese character 0.9."""
    line = float(np.median([min(box.width, box.height) for box in boxes]))
    marks = marks_in(cv2.morphologyEx(ink_of(grey), cv2.MORPH_CLOSE, block(line / 8, line / 8)))[0]
    heights = [mark.height for mark in marks if line / 3 < mark.height < line]
    return max(float(np.percentile(heights, 85)) / 0.88 if heights else 0, line / 2, 6)
