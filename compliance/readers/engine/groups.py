"""The columns that come again for each run or compound across a table."""

import re
from collections import Counter
from dataclasses import dataclass, field

from compliance.readers.analytes import analyte_in, is_analyte, without_unit
from compliance.readers.engine.binding import Binding, unit_of
from compliance.readers.engine.places import Place
from compliance.readers.grid import Row
from compliance.readers.maps.model import Table
from compliance.readers.maps.patterns import Match, match_stack, matches
from compliance.readers.sheet import Cell, is_value
from compliance.readers.vocabulary import quantities

_KEYS = ("run", "compound", "mz", "level")
_QUALIFIER = "qualifier_"


@dataclass
class Group:
    cells: dict[str, Cell] = field(default_factory=dict)
    """What the header and the labelled rows say of it."""
    columns: dict[str, int] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)
    ranks: dict[str, tuple[int, ...]] = field(default_factory=dict)
    qualifiers: int = 0


@dataclass
class Across:
    groups: list[Group] = field(default_factory=list)
    rows: dict[str, Cell] = field(default_factory=dict)
    """The label of each row that describes the groups."""

    @property
    def columns(self) -> set[int]:
        columns = {column for group in self.groups for column in group.columns.values()}
        return columns | {c.column for g in self.groups for c in g.cells.values() if c.column}


def find_groups(table: Table, place: Place, binding: Binding) -> Across:
    if not (table.across or table.rows):
        return Across()
    rows = _labelled_rows(table, place)
    keys = {name: _key_cells(place, *rows[name]) for name in _KEYS if name in rows}
    keys = keys or {name: _key_cells(place, *rows[name]) for name in ("site",) if name in rows}
    groups: list[Group] = []
    by_name: dict[tuple[str, ...], list[Group]] = {}
    for column in sorted(place.stacks.keys() - binding.taken):
        name, match = _fitting(table, place, column)
        if name.startswith(_QUALIFIER) and match:
            groups = groups or [Group()]
            _add_qualifier(groups[-1], name, column, match)
            continue
        names = {key: cells[column] for key, cells in keys.items() if column in cells}
        if (table.across and match is None) or (keys and not names):
            continue
        names |= match.names if match else {}
        rank = match.rank if match else ()
        namesakes = by_name.setdefault(tuple(cell.text for cell in names.values()), [])
        group = next((g for g in namesakes if name and g.ranks.get(name) != rank), None)
        if group is None:
            group = Group(names)
            groups.append(group)
            namesakes.append(group)
        if name and rank <= group.ranks.get(name, rank):
            group.columns[name], group.ranks[name] = column, rank
            labels = [c for c in place.stacks[column] if not _is_described(c, rows, place)]
            if name in quantities() and (unit := _unit(name, labels, names)):
                group.units[name] = unit
    _describe(groups, rows, place)
    _share_units([group for group in groups if group.cells.keys() & {"run", "site"}])
    if table.number_repeats:
        _number_repeats(groups)
    return Across(groups, {name: label for name, (label, _) in rows.items()})


def _labelled_rows(table: Table, place: Place) -> dict[str, tuple[Cell, Row]]:
    found: dict[str, tuple[Cell, Row]] = {}
    for row in [*place.within(place.heading.rows), *place.body] if table.rows else []:
        for column, text in list(row.cells.items())[:3]:
            for name, pattern in table.rows.items():
                if name not in found and matches(pattern, text):
                    found[name] = Cell(text, row.number, column), row
    return found


def _key_cells(place: Place, label: Cell, row: Row) -> dict[int, Cell]:
    cells = {c: Cell(text, row.number, c) for c, text in place.sheet.spread(row).items()}
    cells |= {
        c: cell for c, stack in place.stacks.items() for cell in stack if cell.row == row.number
    }
    return {
        column: cell
        for column, cell in cells.items()
        if column > (label.column or 0)
        and (is_analyte(cell.text) or place.sheet.is_name(cell.text))
    }


def _is_described(cell: Cell, rows: dict[str, tuple[Cell, Row]], place: Place) -> bool:
    """A labelled row's cell, such as a depth of `0.5 m`, gives no unit to the numbers below."""
    return any(row.number == cell.row for name, (_, row) in rows.items() if name != "compound")


def _fitting(table: Table, place: Place, column: int) -> tuple[str, Match | None]:
    """The field of the first pattern that a column fits, those with a bare name last."""
    stack = place.stacks[column]

    def may_name(name: str, text: str) -> bool:
        if name == "compound" and any(is_analyte(cell.text) for cell in stack):
            return is_analyte(text)
        return table.export or place.sheet.is_name(text)

    is_ignored = any(match_stack(pattern, stack, may_name) for pattern in table.ignore)
    for name, pattern in sorted(table.across.items(), key=lambda item: _is_bare(item[1])):
        if is_ignored and not name.startswith(_QUALIFIER):
            continue
        match = match_stack(pattern, stack, may_name)
        if match and (not _is_bare(pattern) or holds_values(place, column)):
            return name, match
    return "", None


def _is_bare(pattern: str) -> bool:
    return bool(re.fullmatch(r"\{\w+\}(?: > \{\w+\})*|\*", pattern))


def holds_values(place: Place, column: int) -> bool:
    """A column of words under a name that we do not know is no run's and no compound's."""
    if any(is_analyte(cell.text) for cell in place.stacks[column]):
        return True
    texts = [row.cells[column] for row in place.body[:100] if column in row.cells]
    odd = sum(text[0].isdigit() or text[0] in "#-/—" for text in texts)
    return any(map(is_value, texts)) or 2 * odd >= len(texts)


def _unit(name: str, labels: list[Cell], names: dict[str, Cell]) -> str | None:
    own = next((without_unit(c.text)[1] for key, c in names.items() if key != "level"), None)
    if "level" in names and name != "nominal":  # the unit over a row of levels is theirs
        labels = [cell for cell in labels if name == "measured" and cell != names["level"]]
    return unit_of(name, labels) or own


def _add_qualifier(group: Group, name: str, column: int, match: Match) -> None:
    """A qualifier's columns follow its compound's. One that comes again is the next's."""
    mass, current = match.names.get("qualifier_mz"), f"qualifier_mz:{group.qualifiers}"
    is_other = mass and group.cells.get(current, mass).text != mass.text
    if not group.qualifiers or is_other or f"{name}:{group.qualifiers}" in group.columns:
        group.qualifiers += 1
    group.columns[f"{name}:{group.qualifiers}"] = column
    if mass:
        group.cells.setdefault(f"qualifier_mz:{group.qualifiers}", mass)


def _describe(groups: list[Group], rows: dict[str, tuple[Cell, Row]], place: Place) -> None:
    spread = {name: place.sheet.spread(row) for name, (_, row) in rows.items()}
    for group in groups:
        columns = [*group.columns.values(), *(c.column for c in group.cells.values() if c.column)]
        for name, (label, row) in rows.items():
            column = next((c for c in columns if c in spread[name]), None)
            if column and name not in group.cells:
                group.cells[name] = Cell(spread[name][column], row.number, column)
            if unit := unit_of(name, [label]):
                group.units[name] = unit
        if run := group.cells.get("run"):
            group.cells["run"] = run.saying(without_unit(run.text)[0])
        if (compound := group.cells.get("compound")) and group.columns:
            group.cells["compound"] = compound.saying(analyte_in(compound.text).name)
        if (level := group.cells.get("level")) and "level" not in group.units:
            units = (unit_of("level", [cell]) for cell in place.stacks.get(level.column or 0, []))
            if unit := next((unit for unit in units if unit and "/" in unit), None):
                group.units["level"] = unit


def _share_units(groups: list[Group]) -> None:
    """A label over all the runs, with its unit, stands over the first alone if it is not merged."""
    for name in {name for group in groups for name in group.units}:
        if len(units := {group.units[name] for group in groups if name in group.units}) == 1:
            for group in (group for group in groups if name in group.columns):
                group.units[name] = next(iter(units))


def _number_repeats(groups: list[Group]) -> None:
    seen: Counter[str] = Counter()
    for group in groups:
        if run := group.cells.get("run"):
            seen[run.text] += 1
            if seen[run.text] > 1:
                group.cells["run"] = run.saying(f"{run.text} ({seen[run.text]})")
