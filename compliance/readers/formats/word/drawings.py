"""What lies on a Word page beside its text: pictures, text boxes and pasted sheets."""

import io
import re
from contextlib import suppress
from typing import Any
from zipfile import ZipFile

from compliance.readers.formats.file_types import guarded, kind_of
from compliance.readers.formats.office_package import Package, check_unpacked
from compliance.readers.formats.pictures import (
    RIGHT_ANGLE,
    Picture,
    Size,
    extent_size,
    written_size,
)
from compliance.readers.formats.word.parts import VML, WordFile, child, tag, whole_number
from compliance.readers.grid import Grid
from compliance.readers.limits import Unreadable

_OBJECT = "{urn:schemas-microsoft-com:office:office}OLEObject"


def picture(file: WordFile, image: Any, place: str, number: int) -> Picture:
    """An image as a `Picture`. It may only stand for an embedded sheet or an old equation."""
    if is_equation(image):
        return Picture(None, place, is_decoration=True)
    data = file.target(image.get(tag("r:embed")) or image.get(tag("r:id")))
    # An attached file may show only a small icon, so an object's size says nothing.
    size = _size(image) if _object(image) is None else None
    return Picture(size, place, data=data, crop=_crop(image), number=number)


def _crop(image: Any) -> tuple[float, ...]:
    """The shares cut off each side, stored in 100,000ths, or in old drawings in 65,536ths."""
    sides = "left", "top", "right", "bottom"
    if (cut := child(image.getparent(), "a:srcRect")) is not None:
        return tuple(whole_number(cut.get(side[0])) / 100_000 for side in sides)
    return tuple(whole_number(image.get(f"crop{side}", "").rstrip("f")) / 65_536 for side in sides)


def _object(image: Any) -> Any:
    holder = next(image.iterancestors(tag("w:object"), tag("w:pict")), None)
    return None if holder is None else next(holder.iter(_OBJECT, tag("w:objectEmbed")), None)


def is_equation(image: Any) -> bool:
    found = _object(image)
    return found is not None and found.get("ProgID", "").startswith("Equation")


def _frame(element: Any) -> Any:
    return next(element.iterancestors(tag("wp:inline"), tag("wp:anchor")), None)


def _shape_style(element: Any) -> dict[str, str]:
    shapes = (each for each in element.iterancestors() if each.tag.startswith(VML))
    styles = ";".join(each.get("style", "") for each in shapes)
    return dict(re.findall(r"([\w-]+):\s*([^;]*)", styles))


def _size(image: Any) -> Size | None:
    if image.tag == tag("a:blip"):
        extent = child(_frame(image), "wp:extent")
        return None if extent is None else extent_size(extent.get("cx"), extent.get("cy"))
    style = _shape_style(image)
    return written_size(style.get("width"), style.get("height"))


def floats(element: Any) -> bool:
    """Whether a picture or a box may lie anywhere on the page, and not just in its line."""
    if (frame := _frame(element)) is not None:
        return bool(frame.tag == tag("wp:anchor"))
    return _shape_style(element).get("position") == "absolute"


def is_slanted(box: Any) -> bool:
    """Whether a box is set at a slant, as a watermark or a stamp is."""
    if (frame := _frame(box)) is not None:
        turns = (each.get("rot", "0") for each in frame.iter(tag("a:xfrm")))
        return any(turn.lstrip("-").isdecimal() and int(turn) % RIGHT_ANGLE for turn in turns)
    return _shape_style(box).get("rotation", "0") not in ("0", "90", "180", "270", "-90")


def pasted_sheet(file: WordFile, image: Any) -> Grid | None:
    """The part of an embedded workbook that the page shows. None unless all of it can be read."""
    found = _object(image)
    if found is None or found.get("DrawAspect") == "Icon":
        return None
    with suppress(Unreadable), guarded():
        grid = _shown_sheet(file.target(found.get(tag("r:id"))))
        if grid and grid.cells.height and not (grid.unread or grid.uncomputed):
            return grid
    return None


def _shown_sheet(data: bytes) -> Grid | None:
    from compliance.readers.formats.xls import xls_grids
    from compliance.readers.formats.xlsx import xlsx_grids

    if kind_of(data) == "ole":
        filled = [grid for grid in xls_grids(data, lambda name: True) if grid.cells.height]
        return filled[0] if len(filled) == 1 else None
    with ZipFile(io.BytesIO(data)) as archive:
        check_unpacked(archive)
        name, window = Package(archive).in_view()
        (grid,) = xlsx_grids(archive, name.__eq__, fast=True)
    if window:
        columns = [str(each) for each in grid.columns if not window.left <= each <= window.right]
        cells = grid.cells.filter(grid.cells["row"].is_between(window.top, window.bottom))
        grid.cells = cells.drop(name for name in cells.columns if name.rstrip("#") in columns)
        del grid.columns
    return grid
