"""A table of a map, bound to the labels of one place."""

from dataclasses import dataclass
from typing import NamedTuple

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.engine.binding import Binding, bind
from compliance.readers.engine.groups import Across, find_groups
from compliance.readers.engine.places import Place
from compliance.readers.maps.model import Table


class Entry(NamedTuple):
    """Where a table that the user wrote stands in their map, for messages about it."""

    map: str
    key: str

    def remark(self, name: str, key: str, /, **values: object) -> Remark:
        return Remark(Message(f"readers.{name}", **values), self.map, cell=self.key + key)


@dataclass
class Fit:
    table: Table
    place: Place
    binding: Binding
    across: Across
    entry: Entry | None = None

    @property
    def fields(self) -> set[str]:
        fields = {*self.binding.columns, *self.binding.cells}
        fields |= {name for group in self.across.groups for name in (*group.cells, *group.columns)}
        fields |= {"run"} if "site" in fields else set()
        return fields | {*self.table.taken_from, *self.table.constants}

    @property
    def has_runs_across(self) -> bool:
        return any(group.cells.keys() & {"run", "site"} for group in self.across.groups)


def fitted(table: Table, place: Place, entry: Entry | None = None) -> Fit:
    binding = bind(table, place)
    return Fit(table, place, binding, find_groups(table, place, binding), entry)
