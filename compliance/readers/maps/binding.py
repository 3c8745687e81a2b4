"""Applying one table of a map to one place on a sheet, which gives a plan."""

import re
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import PurePath
from typing import NamedTuple

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.grid import Row
from compliance.readers.layout.cells import NUMERIC, Cell, Look, is_analyte, is_remark, look
from compliance.readers.layout.context import Pair, is_label, unit_in, usable
from compliance.readers.layout.labels import field_of, kind_in, parse, qc_kind_in
from compliance.readers.layout.plan import Plan, ReadLabel
from compliance.readers.layout.sheet import Sheet
from compliance.readers.maps.groups import LabelledRows, groups_of, labelled_rows, unit_of
from compliance.readers.maps.headers import find_columns
from compliance.readers.maps.model import Table
from compliance.readers.maps.patterns import matches
from compliance.readers.maps.table_bounds import Place
from compliance.readers.vocabulary import IGNORE, definitions, quantities

FILTER = "filter:"
"""The prefix of a column that only a filter uses, so that it is not taken for a field."""
_NAMES = ("run", "compound")
_COUNTED = re.compile(r"(?i)(?:rr?f|第|点|浓度点?|校准点|标准点)?\s*(\d\d?)[点#]?")
_PROSE = re.compile(r"[。，；]|(\S+\s+){3}|^[\W_]+$|^\d\d?[.、]\s")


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
    rows: LabelledRows = field(default_factory=dict)
    missing: list[tuple[str, str]] = field(default_factory=list)
    """The map's key and the label of each required column or cell that was not found."""
    repeated: list[tuple[str, str]] = field(default_factory=list)
    """The map's key and the label of each pattern that fits several columns."""

    @property
    def taken(self) -> set[int]:
        cells = (cell for group in self.plan.groups for cell in group.cells.values())
        return self.plan.used_columns | {cell.column for cell in cells if cell.column}

    @property
    def fields(self) -> set[str]:
        """The fields that the table has, under the names that a map uses."""
        rules = self.rules
        fields = self.plan.fields | {*rules.taken_from, *rules.constants, *rules.under}
        if fields & {"site", "title"}:
            fields.add("run")
        return fields


def bind(rules: Table, place: Place, entry: Entry | None = None) -> Binding:
    table, anchor = place.table, place.heading.anchor
    plan = Plan(table, fill=rules.fill, titles=place.titles, is_declared=True, rules=rules)
    plan.assumed, plan.is_tentative = {*rules.yields}, rules.known_runs_only
    binding = Binding(rules, place, plan, entry)
    _bind_columns(binding)
    if rules.across or rules.rows:
        binding.rows = labelled_rows(rules, place)
        plan.groups = groups_of(rules, place, binding.rows, binding.taken)
    _bind_cells(binding)
    if not rules.export:
        _mark_kind(binding)
        _mark_title(binding)
    titles = [anchor.saying(text) for text in (*place.titles, *table.sheet.grid.names)]
    plan.unit = unit_in([*place.top, *table.below[::-1], *table.above], [anchor, *titles])
    return binding


def _bind_columns(binding: Binding) -> None:
    rules, plan = binding.rules, binding.plan
    for name, patterns in rules.columns.items():
        is_needed = name in rules.needed_columns
        found = [_column(binding, f"columns.{name}", each, is_needed) for each in patterns]
        if columns := list(filter(None, found)):
            plan.columns[name] = columns
            if unit := unit_of(name, binding.place.heading.stacks.get(columns[0], [])):
                plan.units[name] = unit
    for key, header in rules.filter_headers.items():
        if column := _column(binding, key, header, is_needed=header not in rules.columns):
            plan.columns[FILTER + header] = [column]


def _column(binding: Binding, key: str, pattern: str, is_needed: bool) -> int | None:
    found = find_columns(pattern, binding.place.stacks)
    # Tables side by side may share any column, but saved tables share only the runs' column.
    if not found and (key == "columns.run" or not binding.rules.is_saved):
        found = find_columns(pattern, binding.place.heading.stacks)
    if len(found) > 1:
        binding.repeated.append((key, pattern))
    elif not found and is_needed:
        binding.missing.append((key, pattern))
    return found[0] if found else None


def _bind_cells(binding: Binding) -> None:
    """Sets the table-wide fields. A labelled cell overrides `taken_from`, then `constants`."""
    rules, place, plan = binding.rules, binding.place, binding.plan
    names = {name: _name_around(place, name, source) for name, source in rules.taken_from.items()}
    given = rules.constants | names
    plan.cells = {name: place.heading.anchor.saying(text) for name, text in given.items()}
    pairs = _labelled_cells(rules, place)
    for name, (label, value) in pairs.items():
        plan.labels.append(ReadLabel(label.row, label.column or 1, label.text, name, "cell"))
        is_as_written = rules.export or name == "compound"
        if not (text := value.text if is_as_written else usable(name, label.text, value.text)):
            continue
        plan.cells[name] = value.saying(text)
        if not rules.export and name not in (*_NAMES, *plan.columns):
            plan.assumed.add(name)
        if name not in plan.columns and (unit := unit_of(name, [label])):
            plan.units.setdefault(name, unit)
    for name in _NAMES:
        sought = rules.cells[name][0] if name in rules.cells else rules.under.get(name)
        if sought and name not in (*pairs, *plan.columns, *names):
            binding.missing.append((f"cells.{name}", sought))


def _labelled_cells(rules: Table, place: Place) -> dict[str, Pair]:
    """The values that `cells` and `under` name. Several are joined, as a date and a time are."""
    found = {}
    for name, patterns in rules.cells.items():
        pairs, own = list(place.pairs(name)), []
        for pattern in patterns:
            own += [pair for pair in pairs if matches(pattern, pair.label.text)][:1]
        if own:
            text = " ".join(pair.value.text for pair in own).replace(" 00:00:00 ", " ")
            found[name] = Pair(own[-1].label, own[-1].value.saying(text))
    for name, pattern in rules.under.items():
        for upper, lower in pairwise(place.table.above):
            for column, label in upper.cells.items():
                if name not in found and column in lower.cells and matches(pattern, label):
                    value = Cell(lower.cells[column], lower.number, column)
                    found[name] = Pair(Cell(label, upper.number, column), value)
    return found


def _id_in(title: str) -> str | None:
    """The one id in a title, unless its letters name a kind of QC, as those of LCS1 do."""
    ids = [each for each in parse(title).ids if re.match(r"[A-Z]+[-_]?\d", each)]
    return ids[0] if len(ids) == 1 and not kind_in(re.sub(r"[\d_-]+.*", "", ids[0])) else None


def _name_around(place: Place, name: str, source: str) -> str:
    """The value for `taken_from`: a title, or else the sheet's name, or else the file's."""
    grid, choices = place.table.sheet.grid, list[str | None]()
    if source == "title" and name == "run":
        choices += [*map(_id_in, place.titles), *filter(qc_kind_in, place.titles)]
    if source == "title":
        choices += place.titles
    if source != "file":
        choices += [*grid.names[:1], grid.sheet]
    return next(filter(None, choices), PurePath(grid.file).stem)


def _mark_kind(binding: Binding) -> None:
    """Turns a type under `yields` into a `kind`, and a curve's headers 1, 2, 3 into points."""
    rules, plan = binding.rules, binding.plan
    kind = rules.constants.get("type")
    if kind and "type" in rules.yields:
        plan.cells["kind"] = plan.cells.pop("type")
    elif kind == "calibration":
        plan.cells["kind"] = plan.cells["type"]
    runs = [group for group in plan.groups if "run" in group.cells]
    is_counted = runs and all(_COUNTED.fullmatch(group.cells["run"].text) for group in runs)
    if kind == "calibration" and rules.is_saved and is_counted:
        names = (*plan.titles, *plan.table.sheet.grid.names)
        unnamed = definitions()["tables"]["curves"]["unnamed"]
        title = next((each for each in names if kind_in(each) == kind), unnamed)
        plan.cells["title"] = binding.place.heading.anchor.saying(title)
        for group in runs:
            run = group.cells.pop("run")
            group.cells["point"] = run.saying(_COUNTED.sub(r"#\1", run.text))


def _mark_title(binding: Binding) -> None:
    """Moves a run's name into `title` if it is only a title such as 实验室空白, and no id."""
    rules, plan = binding.rules, binding.plan
    has_id = "run" in plan.columns or any(label.meaning == "run" for label in plan.labels)
    if has_id or "run" not in rules.taken_from:
        return
    name = plan.cells["run"].text
    is_typed_without_id = "type" in rules.constants and _id_in(name) != name
    if is_typed_without_id or kind_in(name) or "qc_type" in plan.fields:
        plan.cells["title"] = plan.cells.pop("run")
        is_summary = plan.fields & {"lowest_recovery", "recovery_range"}
        if is_summary and kind_in(name) == "surrogate" and "type" not in rules.constants:
            plan.cells["kind"] = plan.cells["title"].saying("surrogate")


def skip_text(binding: Binding) -> None:
    """Leaves out the rows of the body that are remarks, totals or the header once more."""
    plan, table, used = binding.plan, binding.place.table, binding.taken
    plan.skipped = {row.number for _, row in binding.rows.values()}
    naming = (*_NAMES, "cas", "mz", "quantity")
    keys = [plan.columns[name][0] for name in naming if name in plan.columns]
    figures = {plan.columns[name][0] for name in plan.columns.keys() & quantities()}
    figures |= {at for group in plan.groups for at in group.columns.values()}
    headers = [row.cells for row in (*table.within(table.head), *table.above)]
    for row in table.body:
        is_idle = row.cells in headers or used.isdisjoint(row.cells)
        if is_idle or _is_text(table.sheet, row, keys, figures, used):
            plan.skipped.add(row.number)


def _is_text(sheet: Sheet, row: Row, keys: list[int], figures: set[int], used: set[int]) -> bool:
    """Whether a row is no record. `keys` are the columns of names, and `figures` of numbers."""
    texts = list(row.cells.values())
    if len(texts) > 1 and min(row.cells) not in used and texts[0].isdigit():
        del texts[0]  # A form's rows are numbered in advance.
    names = [row.cells[column] for column in keys if column in row.cells]
    if any(map(is_analyte, names)) or (names and look(texts[0]) == Look.ID):
        return False
    label = (names or texts)[0]
    meaning = None if parse(label).doubt else field_of(label)
    is_matrix = len(keys) == 1 and len(figures) > 1
    is_total = meaning == "summary" and Look.TEXT not in map(look, texts[1:])
    describes_columns = is_matrix and meaning and is_label(sheet, label) and not label.isascii()
    if is_total or describes_columns:
        return True
    looks = [look(text) for column, text in row.cells.items() if column in figures]
    if any(each in NUMERIC for each in looks):
        return False
    if len(texts) == 1 and (meaning or look(texts[0]) == Look.PAIRS or _PROSE.search(texts[0])):
        return True
    is_in_words = is_matrix and len(looks) > 2 and set(looks) != {Look.DASH}
    return is_in_words or is_remark(texts[0])


def labels_of(binding: Binding) -> list[ReadLabel]:
    """Each of the table's labels, with what the map takes it for."""
    plan = binding.plan
    fields = {at: name for name, own in plan.columns.items() if FILTER not in name for at in own}
    names: dict[tuple[int, int | None], str] = {}
    for group in plan.groups:
        fields |= {at: name.partition(":")[0] for name, at in group.columns.items()}
        names |= {(c.row, c.column): name for name, c in group.cells.items() if name in _NAMES}
    found = []
    for column, stack in binding.place.stacks.items():
        text, row, _ = next((c for c in reversed(stack) if look(c.text) != Look.UNIT), stack[-1])
        meaning = fields.get(column, IGNORE if text in binding.rules.ignore else None)
        found.append(ReadLabel(row, column, text, meaning, "column", names.get((row, column))))
    for name, (label, _) in binding.rows.items():
        found.append(ReadLabel(label.row, label.column or 1, label.text, name, "row"))
    return found + plan.labels
