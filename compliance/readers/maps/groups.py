"""A map's `across` and `rows`: the columns of each run, level or compound in a matrix."""

import re
from collections import Counter

from compliance.readers.grid import Row
from compliance.readers.layout.cells import Cell, Look, analyte_in, is_analyte, look, without_unit
from compliance.readers.layout.headers import Column, unit_over
from compliance.readers.layout.labels import field_of, is_only_a_kind, parse
from compliance.readers.layout.plan import Group
from compliance.readers.maps.model import Table
from compliance.readers.maps.patterns import Match, match_stack, matches
from compliance.readers.maps.table_bounds import Place
from compliance.readers.vocabulary import quantities

LabelledRows = dict[str, tuple[Cell, Row]]
"""The label and the row of each field that describes the groups."""
QUALIFIER = "qualifier_"
_BARE = re.compile(r"\{\w+\}(?: > \{\w+\})*|\*")
_QUANTITY_ENDING = re.compile("(?:[值限率量数差度]|范围|标准|因子|结果)$")


def unit_of(name: str, labels: list[Cell]) -> str | None:
    """The unit that its labels give a field, or else one after a compound's name."""
    if name not in quantities():
        return None
    words = [cell for cell in labels if not is_analyte(cell.text)]
    named = (analyte_in(cell.text).unit for cell in labels if is_analyte(cell.text))
    return unit_over(Column(0, words)) or next(named, None)


def labelled_rows(rules: Table, place: Place) -> LabelledRows:
    found: LabelledRows = {}
    table = place.table
    for row in (*table.within(table.head), *table.body):
        for name, pattern in rules.rows.items():
            for column, text in list(row.cells.items())[:3]:
                if name not in found and matches(pattern, text):
                    found[name] = Cell(text, row.number, column), row
    return found


def groups_of(rules: Table, place: Place, rows: LabelledRows, taken: set[int]) -> list[Group]:
    """Groups the columns by run, level or compound. A repeated field starts a new group."""
    names = _names_by_column(place, rows)
    described = {row.number for name, (_, row) in rows.items() if name != "compound"}
    groups: list[Group] = []
    # Each group by its names, with how well the column that it has for each field fitted.
    by_names: dict[tuple[str, ...], list[tuple[Group, dict[str, tuple[int, ...]]]]] = {}
    for column in sorted(place.stacks.keys() - taken):
        name, match = _fitting(rules, place, column)
        if match and name.startswith(QUALIFIER):
            groups = groups or [Group()]
            _add_qualifier(groups[-1], name, column, match)
            continue
        cells = {key: own[column] for key, own in names.items() if column in own}
        if (rules.across and not match) or (names and not cells):
            continue
        if not match:  # The table has no `across`, so each column is a group.
            groups.append(Group(cells))
            continue
        cells |= match.names
        namesakes = by_names.setdefault(tuple(cell.text for cell in cells.values()), [])
        with_room = (each for each in namesakes if each[1].get(name) != match.rank)
        group, ranks = next(with_room, (Group(cells), {}))
        if not ranks:
            groups.append(group)
            namesakes.append((group, ranks))
        if match.rank <= ranks.get(name, match.rank):
            group.columns[name], ranks[name] = column, match.rank
            labels = [cell for cell in place.stacks[column] if cell.row not in described]
            if unit := _column_unit(name, labels, cells):
                group.units[name] = unit
    _add_rows(groups, place, rows)
    _tidy_names(groups, rules.number_repeats)
    _complete_units(groups, place)
    return groups


def _is_name(place: Place, text: str) -> bool:
    """Whether `text` can be a run's or a compound's name. A label such as 检出限 cannot."""
    if look(text) in (Look.DASH, Look.UNIT) or place.table.sheet.said(text):
        return False
    is_known_label = field_of(text) and not parse(text).doubt
    is_label = is_known_label or _QUANTITY_ENDING.search(without_unit(text)[0])
    return is_only_a_kind(text) or not is_label


def _names_by_column(place: Place, rows: LabelledRows) -> dict[str, dict[int, Cell]]:
    """The cells of each row that tells one group from another, by its field."""
    keys: list[str] = [name for name in ("run", "compound", "mz", "level") if name in rows]
    if not keys and "site" in rows:
        keys = ["site"]
    found = {}
    for name in keys:
        label, row = rows[name]
        cells = {c: Cell(text, row.number, c) for c, text in place.table.sheet.spread(row).items()}
        over = ((column, cell) for column, stack in place.stacks.items() for cell in stack)
        cells |= {column: cell for column, cell in over if cell.row == row.number}
        after = ((c, cell) for c, cell in cells.items() if c > (label.column or 0))
        found[name] = {c: cell for c, cell in after if _is_name(place, cell.text)}
    return found


def _fitting(rules: Table, place: Place, column: int) -> tuple[str, Match | None]:
    """The field of the first pattern that a column fits. A bare name such as `{run}` is last."""
    stack = place.stacks[column]
    has_analyte = any(is_analyte(cell.text) for cell in stack)

    def may_name(name: str, text: str) -> bool:
        if name == "compound" and has_analyte:
            return is_analyte(text)
        return rules.export or _is_name(place, text)

    is_ignored = any(match_stack(pattern, stack, may_name) for pattern in rules.ignore)
    bare = [name for name, pattern in rules.across.items() if _BARE.fullmatch(pattern)]
    for name in sorted(rules.across, key=bare.__contains__):
        if is_ignored and not name.startswith(QUALIFIER):
            continue
        match = match_stack(rules.across[name], stack, may_name)
        if match and (name not in bare or has_analyte or _holds_values(place, column)):
            return name, match
    return "", None


def _holds_values(place: Place, column: int) -> bool:
    """Whether a column mostly holds figures. A column of words is not a run's or a compound's."""
    texts = place.texts_in(column)
    like_values = sum(text[0].isdigit() or text[0] in "#-/—" for text in texts)
    return Look.FIGURE in map(look, texts) or 2 * like_values >= len(texts)


def _column_unit(name: str, labels: list[Cell], names: dict[str, Cell]) -> str | None:
    if name not in quantities():
        return None
    if "level" in names and name != "nominal":  # A unit over a row of levels is the levels' unit.
        labels = [cell for cell in labels if name == "measured" and cell != names["level"]]
    after_name = (without_unit(cell.text)[1] for key, cell in names.items() if key != "level")
    return unit_of(name, labels) or next(after_name, None)


def _add_qualifier(group: Group, name: str, column: int, match: Match) -> None:
    """Adds a qualifier's column to its compound. A repeated field starts the next qualifier."""
    count = max((int(each.partition(":")[2]) for each in group.columns if ":" in each), default=0)
    mass = match.names.get("qualifier_mz")
    is_other_mass = mass and group.cells.get(f"qualifier_mz:{count}", mass).text != mass.text
    if not count or is_other_mass or f"{name}:{count}" in group.columns:
        count += 1
    group.columns[f"{name}:{count}"] = column
    if mass:
        group.cells.setdefault(f"qualifier_mz:{count}", mass)


def _add_rows(groups: list[Group], place: Place, rows: LabelledRows) -> None:
    """Gives each group what the labelled rows say in its columns."""
    for name, (label, row) in rows.items():
        texts, unit = place.table.sheet.spread(row), unit_of(name, [label])
        for group in groups:
            columns = (*group.columns.values(), *(cell.column for cell in group.cells.values()))
            if column := next((each for each in columns if each in texts), None):
                group.cells.setdefault(name, Cell(texts[column], row.number, column))
            if unit:
                group.units[name] = unit


def _tidy_names(groups: list[Group], numbers_repeats: bool) -> None:
    seen: Counter[str] = Counter()
    for group in groups:
        if run := group.cells.get("run"):
            name = without_unit(run.text)[0]
            seen[name] += 1
            if numbers_repeats and seen[name] > 1:
                name = f"{name} ({seen[name]})"
            group.cells["run"] = run.saying(name)
        if (compound := group.cells.get("compound")) and group.columns:
            group.cells["compound"] = compound.saying(analyte_in(compound.text).name)


def _complete_units(groups: list[Group], place: Place) -> None:
    for group in groups:
        if (level := group.cells.get("level")) and "level" not in group.units:
            over = (unit_of("level", [cell]) for cell in place.stacks.get(level.column or 0, []))
            if units := [unit for unit in over if unit and "/" in unit]:
                group.units["level"] = units[-1]
    # An unmerged label stands over the first run only, so its unit is copied to the others.
    runs = [group for group in groups if group.cells.keys() & {"run", "site"}]
    for name in {name for group in runs for name in group.units}:
        unit, *others = {group.units[name] for group in runs if name in group.units}
        for group in runs:
            if name in group.columns and not others:
                group.units[name] = unit
