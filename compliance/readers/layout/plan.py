"""The plan for reading one table: which of its cells hold which field.

Recognition and maps both give plans, and everything after that is the same for both.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from compliance.readers.layout.cells import Cell
from compliance.readers.layout.geometry import Table
from compliance.readers.ledger import Question, Region
from compliance.readers.maps.model import Table as MapTable


class ReadLabel(NamedTuple):
    """A label, and the field that it was read as."""

    row: int
    column: int
    text: str
    """The label as a map's `words` would name it."""
    meaning: str | None
    axis: Literal["column", "row", "cell"] = "column"
    name_of: str | None = None
    """`run` or `compound`, where the label is a name across a matrix."""


@dataclass
class Group:
    """The columns of one run, kind of QC, level or compound, in a table that has several."""

    cells: dict[str, Cell] = field(default_factory=dict)
    """What the header and the labelled rows say of the group."""
    columns: dict[str, int] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)
    assumed: frozenset[str] = frozenset()


@dataclass
class Plan:
    table: Table
    columns: dict[str, list[int]] = field(default_factory=dict)
    """The fields that all groups share. Several columns are joined, as a date and a time are."""
    groups: list[Group] = field(default_factory=list)
    cells: dict[str, Cell] = field(default_factory=dict)
    """The fields with one value for the whole table. A column or a group outranks them."""
    units: dict[str, str] = field(default_factory=dict)
    assumed: set[str] = field(default_factory=set)
    """The fields that any other table's value overrides."""
    skipped: set[int] = field(default_factory=set)
    """The rows of the body that are no records."""
    turned: list[int] | None = None
    """In a table on its side, the sheet's columns that are records. `columns` are then rows."""
    spanned: dict[int, dict[int, str]] = field(default_factory=dict)
    """By column and record, the names that stand in a merged cell which starts elsewhere."""
    fill: list[str] = field(default_factory=list)
    titles: list[str] = field(default_factory=list)
    """The table's titles, the nearest first."""
    unit: Cell | None = None
    """The unit that the text around gives, for amounts that have none."""
    mentions_recovery: bool = False
    is_declared: bool = False
    """True if the user declared this table's layout, so that a bad cell stops the check."""
    is_tentative: bool = False
    """True if only the sheet's name gives the run. Another table must then have that run too."""
    rules: MapTable | None = None
    """The filters and renamings of the map's table."""
    labels: list[ReadLabel] = field(default_factory=list)

    @property
    def fields(self) -> set[str]:
        grouped = (name for group in self.groups for name in (*group.cells, *group.columns))
        return {*self.columns, *self.cells, *grouped}

    @property
    def used_columns(self) -> set[int]:
        """The sheet's columns that the plan takes cells from."""
        if self.turned is not None:
            return {*self.turned}
        shared = {at for own in self.columns.values() for at in own}
        return shared | {at for group in self.groups for at in group.columns.values()}


def rows_in(plans: Iterable[Plan]) -> set[int]:
    """The numbers of the rows in the heads and bodies of these plans' tables."""
    return {row.number for plan in plans for row in (*plan.table.head, *plan.table.body)}


class Aside(NamedTuple):
    """Cells of a table that no plan takes: why they are ignored, or else what to ask about them."""

    region: Region
    reason: str | Question
