"""A table's labels with their meanings, before they are written as a map."""

from dataclasses import dataclass, field

from compliance.readers.engine.places import Place
from compliance.readers.recognition.matrix import Matrix, Member
from compliance.readers.recognition.meanings import (
    Columns,
)
from compliance.readers.sheet import Cell, Sheet

UNNAMED = "?"
"""Stands for a matrix's quantity until something says what it is."""


@dataclass
class Draft:
    place: Place
    sheet: Sheet
    """With the words that this kind of table adds."""
    kind: str | None
    columns: Columns
    matrix: Matrix | None = None
    across: dict[str, list[Member]] = field(default_factory=dict)
    rows: dict[str, Cell] = field(default_factory=dict)

    @property
    def fields(self) -> set[str]:
        named = [self.matrix.of] if self.matrix else []
        fields = {*self.columns.fields, *self.across, *self.rows, *named}
        return fields | ({"run"} if "site" in fields and fields & {"compound", "cas"} else set())

    @property
    def taken(self) -> set[int]:
        members = (member for each in self.across.values() for member in each)
        return {*self.columns.fields.values(), *(member.column for member in members)}

    def has(self, *names: str) -> bool:
        return not self.fields.isdisjoint(names)

    def rename(self, old: str, new: str) -> None:
        if self.columns.has(old):
            self.columns.rename(old, new)
        if old in self.across:
            self.across[new] = [*self.across.get(new, []), *self.across.pop(old)]
        if old in self.rows:
            self.rows[new] = self.rows.pop(old)

    def forget(self, *names: str) -> None:
        for each in (self.columns.fields, self.across, self.rows):
            for name in names:
                each.pop(name, None)

    def labels(self, name: str) -> list[Cell]:
        if name in self.rows:
            return [self.rows[name]]
        members = self.across.get(name, [])
        column = self.columns.fields.get(name) or (members[0].column if members else 0)
        return self.place.stacks.get(column, [])

    def values(self, name: str) -> list[str]:
        """Those in view."""
        if name in self.rows:
            label = self.rows[name]
            cells = self.sheet.rows[self.sheet.index(label.row)].cells
            return [text for column, text in cells.items() if column > (label.column or 0)]
        column = self.columns.fields.get(name, 0)
        return [row.cells[column] for row in self.place.body if column in row.cells]

    @property
    def has_unnamed_quantity(self) -> bool:
        return UNNAMED in self.across

    def name_quantity(self, name: str) -> None:
        self.rename(UNNAMED, name)
