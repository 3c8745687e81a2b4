"""Pictures give no cells, so each is either asked about or counted as an ornament."""

import re
from dataclasses import dataclass, field

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.grid import Grid

Size = tuple[float, float]
"""Width and height as shown, in centimetres."""
EMU_PER_CM = 360_000
RIGHT_ANGLE = 5_400_000
"""Office counts a drawing's rotation in 60,000ths of a degree."""
POINTS_PER_CM = 72 / 2.54
_PER_CM = {"cm": 1, "mm": 10, "in": 1 / 2.54, "pt": POINTS_PER_CM, "px": 96 / 2.54}
# An official seal is up to 4.5 cm across, and two rows of a table are about 1 cm high.
_WIDEST_ORNAMENT = 6.0
_LOWEST_TABLE = 1.0


@dataclass(frozen=True)
class Picture:
    size: Size | None
    """None where the file does not say."""
    sheet: str | None = None
    """The picture's sheet, or its page, table or paragraph in a document."""
    cell: str | None = None
    is_decoration: bool = False
    """True if the picture holds no table whatever its size, as a letterhead or an equation."""
    data: bytes = field(default=b"", repr=False)
    """The image file, for a picture in Word."""
    crop: tuple[float, ...] = (0, 0, 0, 0)
    """The shares of that image which are cut off at its left, top, right and bottom."""
    number: int = 0
    """The picture's number among those of a Word file's body, from 1."""

    @property
    def may_hold_table(self) -> bool:
        if self.is_decoration:
            return False
        if self.size is None:
            return True
        return max(self.size) > _WIDEST_ORNAMENT and min(self.size) >= _LOWEST_TABLE


def add_pictures(grid: Grid, pictures: list[Picture]) -> None:
    for picture in pictures:
        if picture.may_hold_table:
            message = Message("formats.picture")
            grid.unread.append(Remark(message, sheet=picture.sheet, cell=picture.cell))
        else:
            grid.ornaments += 1


def written_size(width: str | None, height: str | None) -> Size | None:
    """A size from lengths with their units, such as `4.2cm` and `120pt`."""
    lengths = []
    for text in (width, height):
        found = re.fullmatch(r"(\d*\.?\d+)(cm|mm|in|pt|px)", (text or "").strip())
        if not found:
            return None
        lengths.append(float(found[1]) / _PER_CM[found[2]])
    return lengths[0], lengths[1]


def extent_size(width: str | None, height: str | None) -> Size | None:
    """A size from the `cx` and `cy` of an Office drawing. Some programs write 0 for both."""
    if not (width and height and width.isdecimal() and height.isdecimal()):
        return None
    size = float(width) / EMU_PER_CM, float(height) / EMU_PER_CM
    return size if any(size) else None
