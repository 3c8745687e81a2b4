"""What was read, laid out as sheets with a drop-down list for each label."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import polars as pl

from compliance.readers.grid import Grid, letters
from compliance.readers.inspection import SheetView, TableView
from compliance.readers.layout.cells import Look, is_compound, look
from compliance.readers.layout.plan import ReadLabel
from compliance.readers.maps.patterns import generalised, matches
from compliance.readers.vocabulary import IGNORE
from compliance.web.corrections import ANY_SHEET, MapData, field_name
from compliance.web.sheets import Excerpt, as_shown

_FIRST_ROWS, _MOST_ROWS, _MOST_COLUMNS, _MOST_TABLES = 3, 7, 60, 20


@dataclass(frozen=True)
class Pick:
    text: str
    name: str | None
    """Of its form field. None where the same label already has a list further up."""
    value: str | None
    name_of: str | None = None


@dataclass
class ShownTable:
    view: TableView
    excerpt: Excerpt
    holds: Pick | None
    picks: dict[tuple[int, int], list[Pick]]
    """By row and column."""


@dataclass
class ShownSheet:
    grid: Grid
    holds: Pick
    left_out: int
    tables: list[ShownTable]


def is_fixed(label: ReadLabel) -> bool:
    """Whether it tells its layout from others, unlike an id, a date, a compound or a unit."""
    text = label.text
    is_value = any(map(str.isdigit, text)) or is_compound(text) or look(text) == Look.UNIT
    return not (label.name_of or is_value)


def fixed_labels(sheets: Iterable[SheetView], only_read: bool = False) -> frozenset[str]:
    labels = (label for sheet in sheets for table in sheet.tables for label in table.labels)
    wanted = (label for label in labels if label.meaning not in (None, IGNORE) or not only_read)
    return frozenset(label.text for label in wanted if is_fixed(label))


def texts_in(sheets: Iterable[SheetView]) -> set[str]:
    """All that could be a label. A kept layout's labels may be those that an older reader found."""
    found = set[str]()
    for sheet in sheets:
        found |= sheet.texts
        found.update(each.text for table in sheet.tables for each in (*table.labels, *table.around))
    return found


def labels_beside_runs(sheets: Iterable[SheetView]) -> set[str]:
    """Those of tables that name their run in a column or a field, and so have no runs across."""
    tables = (table for sheet in sheets for table in sheet.tables)
    return {
        label.text
        for table in tables
        if any(label.meaning == "run" and label.axis != "row" for label in table.labels)
        and not any(label.name_of == "run" for label in table.labels)
        for label in table.labels
    }


def labels_by_sheet(sheets: Iterable[SheetView]) -> dict[str, set[str]]:
    found = defaultdict[str, set[str]](set)
    for sheet in sheets:
        labels = (label.text for table in sheet.tables for label in table.labels)
        found[sheet_name(sheet.grid)].update(labels)
    return found


def shown_sheets(every: Sequence[SheetView], part: slice, data: MapData) -> list[ShownSheet]:
    lists, shown = _Lists(every, data), []
    for sheet in every[part]:
        tables = [
            ShownTable(
                view,
                _top_of(sheet.grid, view),
                lists.of_title(view, sheet),
                lists.of_labels(view, sheet),
            )
            for view in sheet.tables[:_MOST_TABLES]
        ]
        left_out = len(sheet.tables) - len(tables)
        shown.append(ShownSheet(sheet.grid, lists.of_sheet(sheet), left_out, tables))
    return shown


def list_names(sheets: Sequence[SheetView], data: MapData) -> list[str]:
    """Of every label's list, on whichever page it stands."""
    lists = _Lists(sheets, data)
    tables = (lists.of_labels(view, sheet) for sheet in sheets for view in sheet.tables)
    return [pick.name for table in tables for each in table.values() for pick in each if pick.name]


class _Lists:
    """Sheets' names may change with each batch, so a correction names its sheet only if it must."""

    def __init__(self, sheets: Sequence[SheetView], data: MapData) -> None:
        self._said, self._is_lone = data.get("sheets", {}), len(sheets) == 1
        self._offered = set[str]()
        self._shapes: dict[str, set[frozenset[str]]] = defaultdict(set)
        for sheet in sheets:
            shape = fixed_labels([sheet])
            for label in (label for table in sheet.tables for label in table.labels):
                self._shapes[label.text].add(shape)

    def of_sheet(self, sheet: SheetView) -> Pick:
        scope = ANY_SHEET if self._is_lone else sheet_name(sheet.grid)
        holds = self._said.get(scope, {}).get("holds")
        return Pick(scope, field_name("sheets", scope, "holds", shown=holds), holds)

    def of_title(self, view: TableView, sheet: SheetView) -> Pick | None:
        """Only where the sheet's own list cannot speak for the table."""
        if not view.title or len(sheet.tables) == 1:
            return None
        pattern, others = generalised(view.title), {t.title for t in sheet.tables} - {view.title}
        is_telling = sum(map(str.isalpha, pattern)) > 1
        if not is_telling or any(matches(pattern, other) for other in filter(None, others)):
            pattern = view.title
        scope = ANY_SHEET if self._is_lone else sheet_name(sheet.grid)
        return replace(self._pick(scope, "titles", pattern, None), text=view.title)

    def of_labels(self, view: TableView, sheet: SheetView) -> dict[tuple[int, int], list[Pick]]:
        picks, own = defaultdict(list), sheet_name(sheet.grid)
        # A matrix's corner is a label twice, of its column and of its row.
        for label in {each[:3]: each for each in (*view.labels, *view.around)}.values():
            is_own = label.text in self._said.get(own, {}).get("words", {})
            scope = own if is_own or len(self._shapes[label.text]) > 1 else ANY_SHEET
            pick = self._pick(scope, "words", label.text, None if label.name_of else label.meaning)
            picks[label.row, label.column].append(replace(pick, name_of=label.name_of))
        return dict(picks)

    def _pick(self, scope: str, part: str, text: str, taken_for: str | None) -> Pick:
        value = self._said.get(scope, {}).get(part, {}).get(text, taken_for)
        name = field_name("sheets", scope, part, text, shown=value)
        is_again = name in self._offered
        self._offered.add(name)
        return Pick(text, None if is_again else name, value)


def sheet_name(grid: Grid) -> str:
    return grid.sheet or next(iter(grid.names), ANY_SHEET)


def _top_of(grid: Grid, view: TableView) -> Excerpt:
    table, labels, row = view.table, (*view.labels, *view.around), pl.col("row")
    is_heading = row.is_in([*(each.number for each in table.head), *(each.row for each in labels)])
    heading = grid.cells.filter(is_heading)
    body = grid.cells.filter(row.is_between(table.first, table.last) & ~is_heading)
    columns = sorted({*table.columns, *(label.column for label in labels)})
    if len(columns) > _MOST_COLUMNS:  # A matrix has its limits and units at either end.
        columns = columns[: _MOST_COLUMNS - 10] + columns[-10:]
    # A column's meaning is hard to tell without one of its values.
    filled = (body.drop_nulls(str(c)).head(1) for c in columns if c in grid.columns)
    examples = pl.concat([body.head(_FIRST_ROWS), *filled]).unique("row").sort("row")
    rows = as_shown(grid, pl.concat([heading, examples.head(_MOST_ROWS)]).sort("row"))
    return Excerpt({column: letters(column) for column in columns}, rows)
