"""The rows of a file of limits, as text."""

import csv
import io
from dataclasses import dataclass
from pathlib import Path

from compliance.common.errors import Remark, RuleSetError
from compliance.common.i18n import Message
from compliance.readers.formats.file_types import guarded, workbook_grids
from compliance.readers.grid import address
from compliance.readers.limits import Unreadable
from compliance.userfiles.reading import MAX_BYTES, decode


@dataclass(frozen=True)
class Sheet:
    path: Path
    name: str | None
    """None for a CSV file."""
    rows: list[tuple[int, dict[int, str]]]
    """Each row's number, and its text by column."""

    def remark(self, message: Message, row: int, column: int | None) -> Remark:
        cell = address(row, column or 1) if self.name else f"line {row}"
        return Remark(message, str(self.path), self.name, cell)


def sheets_of(path: Path) -> list[Sheet]:
    try:
        if path.stat().st_size > MAX_BYTES:
            raise RuleSetError(Remark(Message("userfiles.yaml_too_large"), str(path)))
        data = path.read_bytes()
        if path.suffix.lower() == ".csv":
            return [Sheet(path, None, _lines(decode(data)))]
        with guarded():
            grids = workbook_grids(data, lambda name: True, True)
    except (OSError, UnicodeError, csv.Error) as cause:
        reason = getattr(cause, "strerror", None) or type(cause).__name__
        raise RuleSetError(Remark(Message("common.unreadable", cause=reason), str(path))) from cause
    except Unreadable as error:
        raise RuleSetError(Remark(error.message, str(path))) from error
    return [Sheet(path, grid.sheet or path.stem, [*grid.rows()]) for grid in grids]


def _lines(text: str) -> list[tuple[int, dict[int, str]]]:
    lines = enumerate(csv.reader(io.StringIO(text)), 1)
    rows = ((n, {at: c.strip() for at, c in enumerate(row, 1) if c.strip()}) for n, row in lines)
    return [(number, cells) for number, cells in rows if cells]
