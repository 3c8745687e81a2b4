"""A table of a map as the plan for one place: which columns, rows and cells each key names."""

import re
from collections import Counter
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import NamedTuple

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.grid import Row
from compliance.readers.layout.cells import (
    NUMERIC,
    Cell,
    Look,
    analyte_in,
    is_analyte,
    is_remark,
    look,
    without_unit,
)
from compliance.readers.layout.context import OF_A_WHOLE_SHEET, is_label, unit_in, usable
from compliance.readers.layout.facets import field_of, is_only_a_kind, kind_in, parse
from compliance.readers.layout.paths import Column, unit_over
from compliance.readers.layout.plan import Group, Plan, ReadLabel
from compliance.readers.layout.sheet import Sheet
from compliance.readers.maps.finding import Place, find_columns, is_field
from compliance.readers.maps.model import Table
from compliance.readers.maps.patterns import Match, match_stack, matches
from compliance.readers.vocabulary import IGNORE, definitions, quantities

FILTER = "filter:"
"""Before a header that a filter names, so that its column is taken for no field."""
_KEYS = ("run", "compound", "mz", "level")
_QUALIFIER = "qualifier_"
_COUNTED = re.compile(r"(?i)(?:rr?f|第|点|浓度点?|校准点|标准点)?\s*(\d\d?)[点#]?")


class Entry(NamedTuple):
    """Where a table that the user wrote stands in their map, for messages about it."""

    map: str
    key: str

    def remark(self, name: str, key: str, /, **values: object) -> Remark:
        return Remark(Message(f"readers.{name}", **values), self.map, cell=self.key + key)


@dataclass
class Binding:
    rules: Table
    place: Place
    plan: Plan
    entry: Entry | None = None
    rows: dict[str, tuple[Cell, Row]] = field(default_factory=dict)
    """The label and the row of each field that describes the groups."""
    missing: list[tuple[str, str]] = field(default_factory=list)
    """The key and the label of each thing that is needed and was not found."""
    repeated: list[tuple[str, str]] = field(default_factory=list)

    @property
    def taken(self) -> set[int]:
        groups = self.plan.groups
        columns = {at for own in self.plan.columns.values() for at in own}
        columns |= {at for group in groups for at in group.columns.values()}
        return columns | {cell.column for group in groups for cell in group.cells.values() if cell.column}

    @property
    def fields(self) -> set[str]:
        """As the map names them."""
        fields = self.plan.fields | {*self.rules.taken_from, *self.rules.constants, *self.rules.under}
        return fields | ({"run"} if fields & {"site", "title"} else set())


def bind(rules: Table, place: Place, entry: Entry | None = None) -> Binding:
    table = place.table
    plan = Plan(table, fill=rules.fill, titles=place.titles, is_declared=True, rules=rules)
    plan.assumed, plan.is_tentative = {*rules.yields}, rules.known_runs_only
    binding = Binding(rules, place, plan, entry)
    _bind_columns(binding)
    if rules.across or rules.rows:
        _bind_groups(binding)
    _bind_cells(binding)
    if not rules.export:
        _leave_unnamed(binding)
    titles = [place.heading.anchor.saying(text) for text in (*place.titles, *table.sheet.grid.names)]
    plan.unit = unit_in([*place.top, *table.below[::-1], *table.above], [place.heading.anchor, *titles])
    return binding


def _unit_of(name: str, labels: list[Cell]) -> str | None:
    if name not in quantities():
        return None
    named = (analyte_in(cell.text).unit for cell in labels if is_analyte(cell.text))
    return unit_over(Column(0, [c for c in labels if not is_analyte(c.text)])) or next(named, None)


def _bind_columns(binding: Binding) -> None:
    rules, place, plan = binding.rules, binding.place, binding.plan

    def column(key: str, pattern: str, is_needed: bool) -> int | None:
        found = find_columns(pattern, place.stacks)
        if not found and not (rules.is_saved and key != "columns.run"):
            found = find_columns(pattern, place.heading.stacks)
        if len(found) > 1:
            binding.repeated.append((key, pattern))
        elif not found and is_needed:
            binding.missing.append((key, pattern))
        return found[0] if found else None

    needs = rules.columns if rules.needs is None else rules.needs
    for name, patterns in rules.columns.items():
        if found := list(filter(None, (column(f"columns.{name}", p, name in needs) for p in patterns))):
            plan.columns[name] = found
            if unit := _unit_of(name, place.heading.stacks.get(found[0], [])):
                plan.units[name] = unit
    filters = [(f"{part}.{h}", h) for part in ("keep", "drop") for h in getattr(rules, part)]
    filters += [("non_detect.column", rules.non_detect.column)] if rules.non_detect else []
    for key, header in filters:
        if not is_field(rules, header) and (at := column(key, header, header not in rules.columns)):
            plan.columns[FILTER + header] = [at]


def _bind_cells(binding: Binding) -> None:
    """A labelled cell outranks a name, and that a constant."""
    rules, place, plan = binding.rules, binding.place, binding.plan
    anchor = place.heading.anchor
    plan.cells = {name: anchor.saying(text) for name, text in rules.constants.items()}
    plan.cells |= {n: anchor.saying(_name_around(place, n, s)) for n, s in rules.taken_from.items()}
    found = {}
    for name, patterns in rules.cells.items():
        pairs = list(place.pairs(name not in ("run", "compound"), name in OF_A_WHOLE_SHEET))
        firsts = (next((p for p in pairs if matches(pattern, p.label.text)), None) for pattern in patterns)
        if own := [pair for pair in firsts if pair]:
            text = " ".join(pair.value.text for pair in own).replace(" 00:00:00 ", " ")
            found[name] = own[-1].label, own[-1].value.saying(text)
    for name, pattern in rules.under.items():
        for upper, lower in zip(place.table.above, place.table.above[1:], strict=False):
            for at in (c for c, text in upper.cells.items() if c in lower.cells and matches(pattern, text)):
                found.setdefault(name, (Cell(upper.cells[at], upper.number, at), Cell(lower.cells[at], lower.number, at)))
    for name, (label, value) in found.items():
        plan.labels.append(ReadLabel(label.row, label.column or 1, label.text, name, "cell"))
        if text := value.text if rules.export or name == "compound" else usable(name, label.text, value.text):
            plan.cells[name] = value.saying(text)
            plan.assumed |= {name} - {"run", "compound", *plan.columns} if not rules.export else set()
            if (unit := _unit_of(name, [label])) and name not in plan.columns:
                plan.units.setdefault(name, unit)
    for name in ("run", "compound"):
        sought = next(iter(rules.cells.get(name, [])), None) or rules.under.get(name)
        if sought and name not in {*found, *plan.columns, *rules.taken_from}:
            binding.missing.append((f"cells.{name}", sought))


def _id_in(title: str) -> str | None:
    ids = [each for each in parse(title).ids if re.match(r"[A-Z]+[-_]?\d", each)]
    return ids[0] if len(ids) == 1 and not kind_in(re.sub(r"[\d_-]+.*", "", ids[0])) else None


def _name_around(place: Place, name: str, source: str) -> str:
    grid = place.table.sheet.grid
    if source == "title" and place.titles:
        if name != "run":
            return place.titles[0]
        told = (title for title in place.titles if kind_in(title) not in (None, "surrogate"))
        return next(filter(None, map(_id_in, place.titles)), None) or next(told, place.titles[0])
    stem = PurePath(grid.file).stem
    return stem if source == "file" else next(filter(None, (*grid.names[:1], grid.sheet)), stem)


def _leave_unnamed(binding: Binding) -> None:
    """A run that only a title names has no id yet, and a type that gives way is only a kind."""
    rules, plan = binding.rules, binding.plan
    kind = rules.constants.get("type")
    if kind and ("type" in rules.yields or kind == "calibration"):
        plan.cells["kind"] = plan.cells.pop("type") if "type" in rules.yields else plan.cells["type"]
    runs = [group.cells["run"].text for group in plan.groups if "run" in group.cells]
    if kind == "calibration" and rules.is_saved and runs and all(map(_COUNTED.fullmatch, runs)):
        names = (*plan.titles, *plan.table.sheet.grid.names)
        title = next((t for t in names if kind_in(t) == kind), definitions()["tables"]["curves"]["unnamed"])
        plan.cells["title"] = binding.place.heading.anchor.saying(title)
        for group in (group for group in plan.groups if "run" in group.cells):
            run = group.cells.pop("run")
            group.cells["point"] = run.saying(_COUNTED.sub(r"#\1", run.text))
    is_labelled = any(label.meaning == "run" for label in plan.labels)
    if "run" in rules.taken_from and not (is_labelled or "run" in plan.columns):
        name = plan.cells["run"].text
        if "qc_type" in plan.fields or kind_in(name) or (kind and _id_in(name) != name):
            plan.cells["title"] = plan.cells.pop("run")
            if not kind and kind_in(name) == "surrogate" and plan.fields & {"lowest_recovery", "recovery_range"}:
                plan.cells["kind"] = plan.cells["title"].saying("surrogate")


def _bind_groups(binding: Binding) -> None:
    rules, place, plan = binding.rules, binding.place, binding.plan
    table = place.table
    for row in [*table.within(table.head), *table.body] if rules.rows else []:
        for column, text in list(row.cells.items())[:3]:
            for name in (n for n, p in rules.rows.items() if n not in binding.rows and matches(p, text)):
                binding.rows[name] = Cell(text, row.number, column), row
    rows = binding.rows
    names = [name for name in _KEYS if name in rows] or ["site"] * ("site" in rows)
    keys = {name: _key_cells(place, *rows[name]) for name in names}
    described = {row.number for name, (_, row) in rows.items() if name != "compound"}
    by_name: dict[tuple[str, ...], list[tuple[Group, dict[str, tuple[int, ...]]]]] = {}
    has_analytes = {c for c, stack in place.stacks.items() if any(is_analyte(e.text) for e in stack)}
    for column in sorted(place.stacks.keys() - binding.taken):
        name, match = _fitting(rules, place, column, column in has_analytes)
        if name.startswith(_QUALIFIER) and match:
            plan.groups = plan.groups or [Group()]
            _add_qualifier(plan.groups[-1], name, column, match)
            continue
        cells = {key: own[column] for key, own in keys.items() if column in own}
        if (rules.across and match is None) or (keys and not cells):
            continue
        cells |= match.names if match else {}
        rank = match.rank if match else ()
        namesakes = by_name.setdefault(tuple(cell.text for cell in cells.values()), [])
        group, ranks = next((g for g in namesakes if name and g[1].get(name) != rank), (Group(cells), {}))
        if not ranks:
            plan.groups.append(group)
            namesakes.append((group, ranks))
        if name and rank <= ranks.get(name, rank):
            group.columns[name], ranks[name] = column, rank
            labels = [cell for cell in place.stacks[column] if cell.row not in described]
            if name in quantities() and (unit := _group_unit(name, labels, cells)):
                group.units[name] = unit
    _describe(binding)


def _is_name(place: Place, text: str) -> bool:
    """Whether `text` can be a run's or a compound's name, as a limit's label never is."""
    if look(text) in (Look.DASH, Look.UNIT) or place.table.sheet.said(text):
        return False
    is_quantity = re.search("(?:[值限率量数差度]|范围|标准|因子|结果)$", without_unit(text)[0])
    return is_only_a_kind(text) or not (is_quantity or (field_of(text) and not parse(text).doubt))


def _key_cells(place: Place, label: Cell, row: Row) -> dict[int, Cell]:
    cells = {c: Cell(text, row.number, c) for c, text in place.table.sheet.spread(row).items()}
    cells |= {c: e for c, stack in place.stacks.items() for e in stack if e.row == row.number}
    return {c: cell for c, cell in cells.items() if c > (label.column or 0) and _is_name(place, cell.text)}


def _fitting(rules: Table, place: Place, column: int, has_analyte: bool) -> tuple[str, Match | None]:
    """The field of the first pattern that a column fits, those with a bare name last."""
    stack = place.stacks[column]

    def may_name(name: str, text: str) -> bool:
        if name == "compound" and has_analyte:
            return is_analyte(text)
        return rules.export or _is_name(place, text)

    is_ignored = any(match_stack(pattern, stack, may_name) for pattern in rules.ignore)
    for name, pattern in sorted(rules.across.items(), key=lambda item: _is_bare(item[1])):
        if is_ignored and not name.startswith(_QUALIFIER):
            continue
        match = match_stack(pattern, stack, may_name)
        if match and (not _is_bare(pattern) or has_analyte or _holds_values(place, column)):
            return name, match
    return "", None


def _is_bare(pattern: str) -> bool:
    return bool(re.fullmatch(r"\{\w+\}(?: > \{\w+\})*|\*", pattern))


def _holds_values(place: Place, column: int) -> bool:
    """A column of words under a name that we do not know is no run's and no compound's."""
    texts = [row.cells[column] for row in place.table.body[:100] if column in row.cells]
    odd = sum(text[0].isdigit() or text[0] in "#-/—" for text in texts)
    return any(look(text) == Look.FIGURE for text in texts) or 2 * odd >= len(texts)


def _group_unit(name: str, labels: list[Cell], cells: dict[str, Cell]) -> str | None:
    own = next((without_unit(c.text)[1] for key, c in cells.items() if key != "level"), None)
    if "level" in cells and name != "nominal":  # The unit over a row of levels is theirs.
        labels = [cell for cell in labels if name == "measured" and cell != cells["level"]]
    return _unit_of(name, labels) or own


def _add_qualifier(group: Group, name: str, column: int, match: Match) -> None:
    """A qualifier's columns follow its compound's. One that comes again is the next's."""
    count = max((int(each.partition(":")[2]) for each in group.columns if ":" in each), default=0)
    mass = match.names.get("qualifier_mz")
    is_other = mass and group.cells.get(f"qualifier_mz:{count}", mass).text != mass.text
    count += bool(not count or is_other or f"{name}:{count}" in group.columns)
    group.columns[f"{name}:{count}"] = column
    if mass:
        group.cells.setdefault(f"qualifier_mz:{count}", mass)


def _describe(binding: Binding) -> None:
    place, groups = binding.place, binding.plan.groups
    spread = {name: place.table.sheet.spread(row) for name, (_, row) in binding.rows.items()}
    units = {name: _unit_of(name, [label]) for name, (label, _) in binding.rows.items()}
    seen: Counter[str] = Counter()
    for group in groups:
        columns = [*group.columns.values(), *(c.column for c in group.cells.values() if c.column)]
        for name, (_, row) in binding.rows.items():
            column = next((c for c in columns if c in spread[name]), None)
            if column and name not in group.cells:
                group.cells[name] = Cell(spread[name][column], row.number, column)
        group.units |= {name: unit for name, unit in units.items() if unit}
        if run := group.cells.get("run"):
            seen[text := without_unit(run.text)[0]] += 1
            is_again = binding.rules.number_repeats and seen[text] > 1
            group.cells["run"] = run.saying(f"{text} ({seen[text]})" if is_again else text)
        if (compound := group.cells.get("compound")) and group.columns:
            group.cells["compound"] = compound.saying(analyte_in(compound.text).name)
        if (level := group.cells.get("level")) and "level" not in group.units:
            over = (_unit_of("level", [cell]) for cell in place.stacks.get(level.column or 0, []))
            group.units |= {"level": unit for unit in over if unit and "/" in unit}
    # A label over all the runs, with its unit, stands over the first alone if it is not merged.
    runs = [group for group in groups if group.cells.keys() & {"run", "site"}]
    for name in {name for group in runs for name in group.units}:
        if len(own := {group.units[name] for group in runs if name in group.units}) == 1:
            for group in (group for group in runs if name in group.columns):
                group.units[name] = min(own)


def skip_text(binding: Binding) -> None:
    """Leaves out the rows of the body that are remarks, totals or the header once more."""
    plan, table = binding.plan, binding.place.table
    plan.skipped = {row.number for _, row in binding.rows.values()}
    keys = [plan.columns[n][0] for n in ("run", "compound", "cas", "mz", "quantity") if n in plan.columns]
    figures = {plan.columns[name][0] for name in plan.columns.keys() & quantities()}
    figures |= {at for group in plan.groups for at in group.columns.values()}
    used, again = binding.taken, [row.cells for row in (*table.within(table.head), *table.above)]
    for row in table.body:
        if row.cells in again or _is_text(table.sheet, row, keys, figures, used):
            plan.skipped.add(row.number)


def _is_text(sheet: Sheet, row: Row, keys: list[int], figures: set[int], used: set[int]) -> bool:
    cells = list(row.cells.items())
    if len(cells) > 1 and cells[0][0] not in used and cells[0][1].isdigit():
        cells = cells[1:]  # A form's rows are numbered in advance.
    texts = [text for _, text in cells]
    named = [row.cells[column] for column in keys if column in row.cells]
    if used.isdisjoint(row.cells):
        return True
    if any(map(is_analyte, named)) or (look(texts[0]) == Look.ID and named):
        return False
    own = [look(text) for column, text in cells if column in figures]
    meaning = field_of((named or texts)[0]) if not parse((named or texts)[0]).doubt else None
    if meaning == "summary" and all(look(text) != Look.TEXT for text in texts[1:]):
        return True
    is_matrix = len(keys) == 1 and len(figures) > 1
    if is_matrix and meaning and is_label(sheet, (named or texts)[0]) and not (named or texts)[0].isascii():
        return True
    if any(each in NUMERIC for each in own):
        return False
    is_prose = len(texts) == 1 and (look(texts[0]) == Look.PAIRS or re.search(r"[。，；]|(\S+\s+){3}|^[\W_]+$|^\d\d?[.、]\s", texts[0]))
    is_in_words = is_matrix and len(own) > 2 and not {*own} <= {Look.DASH}
    return bool(is_remark(texts[0]) or is_prose or is_in_words or (len(texts) == 1 and meaning))


def labels_of(binding: Binding) -> list[ReadLabel]:
    plan = binding.plan
    taken = {at: name for name, own in plan.columns.items() if not name.startswith(FILTER) for at in own}
    names = {}
    for group in plan.groups:
        taken |= {at: name.partition(":")[0] for name, at in group.columns.items()}
        names |= {cell[1:]: n for n, cell in group.cells.items() if n in ("run", "compound")}
    found = []
    for column, stack in binding.place.stacks.items():
        cell = next((each for each in reversed(stack) if look(each.text) != Look.UNIT), stack[-1])
        meaning = taken.get(column) or (IGNORE if cell.text in binding.rules.ignore else None)
        found.append(ReadLabel(cell.row, column, cell.text, meaning, "column", names.get(cell[1:])))
    rows = (ReadLabel(c.row, c.column or 1, c.text, name, "row") for name, (c, _) in binding.rows.items())
    return [*found, *rows, *plan.labels]
