"""What a reviewer typed in place of what was read in a scan."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from compliance.readers.formats.document import Cell


@dataclass(frozen=True)
class TypedValue:
    file: str
    sheet: str | None
    cell: str
    value: str
    name: str = ""
    """Who typed the value."""
    read: str = ""
    """What the scan seemed to say. It is filled in when the value is used."""


@dataclass
class Retyping:
    """The typed values on their way into one file's cells."""

    file: str = ""
    values: Sequence[TypedValue] = ()
    used: list[TypedValue] = field(default_factory=list)
    """The values that found their cells."""

    def put_in(self, cells: Iterable["Cell"]) -> None:
        by_place = {(each.sheet, each.cell): each for each in self.values if each.file == self.file}
        for cell in cells:
            if typed := by_place.get(cell.place):
                guesses = cell.doubt.choices if cell.doubt else ()
                read = cell.text or "".join(guess.render("en") for guess in guesses[:1])
                self.used.append(replace(typed, read=read))
                cell.text, cell.doubt = typed.value, None
