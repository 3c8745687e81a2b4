"""What was read and how, as plain data: for `convert --save-map` and for the local page."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from compliance.common.errors import InputError, Remark
from compliance.common.i18n import Message
from compliance.readers.block import Reading, ReadOptions
from compliance.readers.grid import Grid
from compliance.readers.layout.cells import is_compound, is_remark
from compliance.readers.layout.context import pairs_in
from compliance.readers.layout.facets import field_of, parse
from compliance.readers.layout.geometry import Table
from compliance.readers.layout.plan import ReadLabel
from compliance.readers.layout.recognition import Recognised
from compliance.readers.maps import storage
from compliance.readers.maps.binding import Binding, labels_of
from compliance.readers.reading import read_with
from compliance.readers.sheet_reader import ReadSheet, SheetReader
from compliance.readers.vocabulary import IGNORE, definitions, listed

Names = dict[str, dict[str, str]]
_NEAR = 7


@dataclass
class TableView:
    """A table as a person would be shown it: each label, and what it was taken for."""

    table: Table
    title: str | None
    run_type: str | None
    problem: Remark | None
    labels: list[ReadLabel]
    around: list[ReadLabel]
    """A form's fields that were not read."""
    hides_compounds: bool = False
    """Whether the map leaves it out, though it names compounds."""


@dataclass
class SheetView:
    grid: Grid
    tables: list[TableView]


@dataclass
class Description:
    reading: Reading
    sheets: list[SheetView] = field(default_factory=list)

    @property
    def problems(self) -> list[Remark]:
        return self.reading.problems


def describe(sources: Sequence[Any], options: ReadOptions | None = None) -> Description:
    """Reads as `read` does, and keeps what it made of each sheet even where it refuses."""
    options = options or ReadOptions()
    try:
        sheets = SheetReader(options)
    except InputError as error:
        return Description(Reading(problems=error.problems))
    reading = read_with(sources, options, sheets)
    return Description(reading, [SheetView(each.sheet.grid, _views(each)) for each in sheets.sheets])


def _views(read: ReadSheet) -> list[TableView]:
    shown = [each for each in read.recognised if not each.is_form or not read.plans]
    views = [*map(_mapped, read.bindings), *map(_recognised, shown)]
    return sorted(views, key=lambda view: view.table.first)


def _mapped(binding: Binding) -> TableView:
    table, labels = binding.place.table, labels_of(binding)
    title = next(iter(binding.place.titles), None)
    return TableView(table, title, binding.rules.constants.get("type"), None, labels, _around(table, labels))


def _recognised(each: Recognised) -> TableView:
    table, labels = each.table, list(dict.fromkeys(each.labels))
    title = next((cell.text for cell in each.context.titles), None)
    texts = (text for row in (*table.head, *table.body) for text in row.cells.values())
    hides = each.context.holds == IGNORE and any(map(is_compound, texts))
    kind = each.plan.cells["kind"].text if each.plan and "kind" in each.plan.cells else None
    return TableView(table, title, kind, each.why_not, labels, _around(table, labels), hides)


def _around(table: Table, labels: list[ReadLabel]) -> list[ReadLabel]:
    taken = {label[:3] for label in labels}
    in_head = {label.row for label in labels if label.axis != "cell"}
    rows = (*table.above[-_NEAR:], *(r for r in table.head if r.number not in in_head), *table.below[:_NEAR])
    found = []
    for row in rows:
        pairs = list(pairs_in(table.sheet, row))
        values = {pair.value.column for pair in pairs if pair.value.column != pair.label.column and field_of(pair.label.text)}
        for label, _ in pairs:
            is_label = label.column not in values and not (parse(label.text).ids or is_remark(label.text))
            if is_label and (label.row, label.column, label.text) not in taken and not label.text[0].isdigit():
                found.append(ReadLabel(label.row, label.column or 1, label.text, table.sheet.said(label.text), "cell"))
    return found


def save_map(data: dict[str, Any], path: Path) -> None:
    path.write_text(storage.map_text(data, path), encoding="utf-8", newline="\n")


def meanings() -> Names:
    """What a label may mean, with its name in each language."""
    found: Names = {}
    for table in definitions()["tables"].values():
        for name, column in table["columns"].items():
            found.setdefault(name, {"en": name, "zh": column["zh"]})
    del found["result_general"]
    return found | dict(listed("meanings")) | {IGNORE: _ignored()}


def holdings() -> Names:
    """What a sheet may hold, with its name in each language."""
    types = definitions()["words"]["type"]
    names = {name: {"en": name, "zh": words[0]} for name, words in types.items()}
    return {name: names.get(name) or meanings()[name] for name in storage.holdings()}


def _ignored() -> dict[str, str]:
    word = Message("readers.not_used")
    return {"en": word.render("en"), "zh": word.render("zh")}
