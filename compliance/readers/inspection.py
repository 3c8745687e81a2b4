"""What was read and how, as plain data: for `convert --save-map` and for the local page."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from compliance.common.errors import InputError, Remark
from compliance.common.i18n import Message
from compliance.readers.block import Reading, ReadOptions
from compliance.readers.grid import Grid, Row
from compliance.readers.layout.cells import Look, is_analyte, is_remark, look
from compliance.readers.layout.context import pairs_in
from compliance.readers.layout.geometry import Table
from compliance.readers.layout.labels import field_of, is_only_a_kind, parse
from compliance.readers.layout.plan import ReadLabel
from compliance.readers.layout.recognition import Recognised
from compliance.readers.layout.sheet import Sheet
from compliance.readers.layout.tables import cut
from compliance.readers.maps import storage
from compliance.readers.maps.binding import Binding, labels_of
from compliance.readers.sheet_reader import SheetReader
from compliance.readers.submission_reader import read_with
from compliance.readers.unread_cells import ReadSheet
from compliance.readers.vocabulary import IGNORE, definitions, listed

Names = dict[str, dict[str, str]]
_NEAR, _MOST_ROWS = 7, 30


@dataclass
class TableView:
    """A table as the page shows it: each label, and the field that it was read as."""

    table: Table
    title: str | None
    run_type: str | None
    problem: Remark | None
    labels: list[ReadLabel]
    around: list[ReadLabel]
    """A form's fields that were not read."""

    @property
    def has_column_of_runs(self) -> bool:
        """Whether a column or a form's field names the runs, so no header is a run's id."""
        return _names_runs(self.labels)


def _names_runs(labels: Sequence[ReadLabel]) -> bool:
    has_column = any(label.meaning == "run" and label.axis != "row" for label in labels)
    return has_column and not any(label.name_of == "run" for label in labels)


@dataclass
class SheetView:
    grid: Grid
    tables: list[TableView]
    texts: frozenset[str]
    """The text of every cell in which a label may stand."""
    sheet: Sheet

    @property
    def name(self) -> str:
        """The sheet's name in a map. A CSV file's one sheet has the name of the file."""
        return self.grid.sheet or next(iter(self.grid.names), "*")

    def fields_in(self, row: Row) -> list[ReadLabel]:
        """The labels in a row outside any table, such as `冰箱温度 | 25`."""
        return list(_fields_in(self.sheet, row))


@dataclass
class Description:
    reading: Reading
    sheets: list[SheetView] = field(default_factory=list)

    @property
    def problems(self) -> list[Remark]:
        return self.reading.problems


def describe(sources: Sequence[Any], options: ReadOptions | None = None) -> Description:
    """Reads as `read` does, and keeps how each sheet was read, even if the input is refused."""
    options = options or ReadOptions()
    try:
        sheets = SheetReader(options)
    except InputError as error:
        return Description(Reading(problems=error.problems))
    reading = read_with(sources, options, sheets)
    return Description(reading, [_sheet_view(each) for each in sheets.sheets])


def _sheet_view(read: ReadSheet) -> SheetView:
    texts = frozenset(text for row in read.sheet.rows for text in row.cells.values())
    return SheetView(read.sheet.grid, _views(read), texts, read.sheet)


def _views(read: ReadSheet) -> list[TableView]:
    if read.is_left_alone and not read.bindings:
        return [TableView(table, None, None, None, [], []) for table in cut(read.sheet)]
    # A form over a table is shown with that table.
    last = max((each.table.first for each in read.recognised if not each.is_form), default=0)
    shown = [each for each in read.recognised if not each.is_form or each.table.first > last]
    views = [*map(_mapped, read.bindings), *map(_recognised, shown)]
    return sorted(views, key=lambda view: view.table.first)


def _mapped(binding: Binding) -> TableView:
    table, labels = binding.place.table, labels_of(binding)
    title, kind = next(iter(binding.place.titles), None), binding.rules.constants.get("type")
    return TableView(table, title, kind, None, labels, _around(table, labels))


def _recognised(each: Recognised) -> TableView:
    table, title = each.table, next((cell.text for cell in each.context.titles), None)
    if each.context.holds == IGNORE:
        return TableView(table, title, None, None, [], [])
    labels = [_as_offered(label, each) for label in dict.fromkeys(each.labels)]
    kind = each.plan.cells["kind"].text if each.plan and "kind" in each.plan.cells else None
    around = _around(table, labels, table.body if each.is_form else _row_labels(each))
    return TableView(table, title, kind, each.why_not, labels, around)


def _as_offered(label: ReadLabel, each: Recognised) -> ReadLabel:
    """The label, with its meaning spelled as a map would spell it."""
    label = label._replace(meaning=label.meaning and label.meaning.removeprefix("ion_"))
    # In a matrix's header, 运输空白 is a run's name, like the ids beside it.
    is_run = is_only_a_kind(label.text) and any(other.name_of == "run" for other in each.labels)
    return label._replace(name_of="run") if is_run and label.axis == "column" else label


def _row_labels(each: Recognised) -> list[Row]:
    """The rows of a matrix that name no analyte. They may describe the runs, as 取样量 does."""
    view = each.view
    has_runs = _names_runs([label for label in each.labels if label.column != view.key])
    if view.key is None or view.is_turned or has_runs:
        return []
    rows = (row for row in view.body if min(row.cells) == view.key)
    return [row for row in rows if not is_analyte(row.cells[view.key])]


def _around(table: Table, labels: list[ReadLabel], body: Sequence[Row] = ()) -> list[ReadLabel]:
    """The labels that were not read, near the table and in these rows of its `body`."""
    taken = {label[:3] for label in labels}
    in_head = {label.row for label in labels if label.axis != "cell"}
    head = (row for row in table.head if row.number not in in_head)
    rows = (*table.above[-_NEAR:], *head, *body[:_MOST_ROWS], *table.below[:_NEAR])
    found = (label for row in rows for label in _fields_in(table.sheet, row))
    return [label for label in found if label[:3] not in taken]


def _fields_in(sheet: Sheet, row: Row) -> Iterator[ReadLabel]:
    pairs = list(pairs_in(sheet, row))
    values = {v.column for label, v in pairs if v.column != label.column and field_of(label.text)}
    for label, _ in pairs:
        text = label.text
        is_value = text[0].isdigit() or parse(text).ids or look(text) == Look.UNIT
        if not (label.column in values or is_value or is_remark(text)):
            yield ReadLabel(label.row, label.column or 1, text, sheet.said(text), "cell")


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
