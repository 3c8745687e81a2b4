"""A table turned so that its analytes run down, and the labels over each of its columns."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property

from compliance.readers.grid import Row
from compliance.readers.layout.cells import (
    NO_DIMENSION,
    NUMERIC,
    Cell,
    Look,
    is_other_analyte,
    look,
    unbracket,
)
from compliance.readers.layout.context import is_label, split_labels
from compliance.readers.layout.facets import are_kinds, field_of, is_only_a_kind, parse
from compliance.readers.layout.geometry import Table
from compliance.readers.layout.sheet import Sheet
from compliance.readers.vocabulary import IGNORE, fields_of, listed

OF_A_RUN = (*fields_of("runs"), "qc_type", "data_file", "served")
OF_A_COLUMN = (
    *OF_A_RUN,
    *("unit", "result_unit", "istd_area", "method", "note"),
    *("control", "control_low", "control_high", "verdict"),
)
"""What a labelled row can say of each column."""
_SAMPLED_ROWS = 60
_CAS = re.compile(r"\d{2,7}-\d\d-\d")
_NAMING = ("run", "name", "site")
_FILLED_DOWN = ("run", "batch", "site", "qc_type", "type")


@dataclass
class Column:
    at: int
    path: list[Cell] = field(default_factory=list)
    """Its labels, from the top."""
    facts: dict[str, Cell] = field(default_factory=dict)
    """What labelled rows such as 样品编号 and 取样量 say of it."""
    values: list[str] = field(default_factory=list)
    """Some of its cells, without those that are only a dash."""

    @property
    def label(self) -> Cell | None:
        """The lowest one that is more than a unit."""
        worded = (cell for cell in reversed(self.path) if look(cell.text) != Look.UNIT)
        return next(worded, self.path[-1] if self.path else None)

    @property
    def heading(self) -> tuple[str, ...]:
        """All that is said of it, which is equal for the columns of one merged cell."""
        return tuple(cell.text for cell in (*self.path, *self.facts.values()))

    @cached_property
    def looks(self) -> Counter[Look]:
        return Counter(map(look, self.values))

    def share(self, *looks: Look) -> float:
        return sum(self.looks[each] for each in looks) / max(len(self.values), 1)


@dataclass
class View:
    """Where the table is turned, a "row" here is a column of the sheet, and a "column" a row."""

    table: Table
    head: list[Row]
    body: list[Row]
    is_turned: bool = False
    kind: str | None = None
    key: int | None = None
    """The column that lists the analytes, or a tune's ions."""
    stubs: tuple[int, ...] = ()
    """In a table with analytes across, the rows of its head."""
    columns: dict[int, Column] = field(default_factory=dict)
    described: dict[int, tuple[str | None, Cell]] = field(default_factory=dict)
    """The rows that describe the columns, each with its field and its label."""

    def cell(self, row: Row, column: int, text: str | None = None) -> Cell:
        place = (column, row.number) if self.is_turned else (row.number, column)
        return Cell(row.cells[column] if text is None else text, *place)


def spanning(sheet: Sheet, head: list[Row]) -> list[Row]:
    """The head with each label in all its columns. A CSV file has lost its merges."""
    rows = [Row(row.number, sheet.spread(row)) for row in head]
    if any(row.number in sheet.wide_merges for row in head):
        return rows
    for index, row in enumerate(head[:-1]):
        higher = {column for each in head[:index] for column in each.cells}
        lower = {c: text for each in reversed(head[index + 1 :]) for c, text in each.cells.items()}
        carried, has_begun = None, False
        for column in range(min(row.cells), max(lower) + 1):
            if column in row.cells:
                carried, has_begun = row.cells[column], column in lower
            elif column in higher or (has_begun and column not in lower):
                carried = None
            elif carried and column in lower and look(lower[column]) != Look.UNIT:
                rows[index].cells[column], has_begun = carried, True
    return [Row(row.number, dict(sorted(row.cells.items()))) for row in rows]


def forms_in(table: Table) -> list[Row]:
    """The rows of the head that are a form's fields, as `样品编号 | S1 | 取样量 | 2.05` is."""
    forms: list[Row] = []
    for index, row in enumerate(table.head[:-1]):
        below = table.head[index + 1]
        if _is_form(table, row, below) or (
            len(forms) == index and _is_one_field(table, row, below)
        ):
            forms.append(row)
    return forms


def _own(row: Row, *neighbours: Row) -> list[tuple[int, str]]:
    """A row's cells, less those that are merged with the row above or below."""
    cells = row.cells.items()
    return [(c, text) for c, text in cells if all(each.cells.get(c) != text for each in neighbours)]


def _is_form(table: Table, row: Row, below: Row) -> bool:
    texts = [text for _, text in _own(row, below)]
    if 2 * sum(bool(split_labels(text)[1]) for text in texts) > len(texts):
        return True

    # With labels that we do not know, words and values still come by turns.
    is_word = [look(text) == Look.TEXT and not re.search(r"\d", text) for text in texts]
    is_by_turns = len(texts) > 3 and all(is_word[::2]) and not any(is_word[1::2])
    return is_by_turns and not any(map(is_only_a_kind, texts[2::2]))


def _is_one_field(table: Table, row: Row, below: Row) -> bool:
    """A label with one value speaks for the whole table."""
    own = _own(row, below)
    if len(own) != 2 or len(own) < len(row.cells):
        return False
    (start, label), (column, value) = own
    if is_label(table.sheet, value) or look(label) != Look.TEXT or is_only_a_kind(label):
        return False
    meaning = table.sheet.said(label) or field_of(label)
    is_stub = start == min(below.cells) or meaning in OF_A_RUN
    has_analytes = look(value) == Look.ANALYTE and table.is_across
    is_corner = meaning == "compound" and look(value) != Look.ANALYTE and table.is_across
    return is_stub and not (
        has_analytes or is_corner or (column not in below.cells and meaning == "compound")
    )


def view_of(table: Table, forms: list[Row], kind: str | None) -> View:
    head = spanning(table.sheet, [row for row in table.head if row not in forms])
    head = table.within(head)
    view = View(table, head, table.body)
    view.key = _key_column(view)
    if table.is_across or (view.key is None and _is_on_its_side(view)):
        view = _turned(table, head)
    elif view.key is not None:
        view.body = [_with_name_in(view.key, row) for row in view.body]
    view.kind = kind
    _read_head(view)
    return view


def _with_name_in(key: int, row: Row) -> Row:
    """An analyte's name may be merged with the columns before its own, or follow a word for it."""
    if key in row.cells and field_of(row.cells[key]) not in ("istd", "compound"):
        return row
    texts = ((column, row.cells.get(column, "")) for column in range(1, key + 2))
    near = (
        at
        for at, text in texts
        if look(text) == Look.ANALYTE or (at < key and is_other_analyte(text))
    )
    if (at := next(near, None)) is None:
        return row
    cells = {column: text for column, text in row.cells.items() if column != at}
    return Row(row.number, dict(sorted((cells | {key: row.cells[at]}).items())))


def _key_column(view: View) -> int | None:
    """The column with the most analytes; a column of CAS numbers only where no other has any."""
    counts: Counter[int] = Counter()
    ions: dict[int, set[str]] = {}
    for row in view.body[:_SAMPLED_ROWS]:
        for column, text in list(row.cells.items())[:40]:
            if look(text) == Look.ANALYTE:
                counts[column] += 1 if _CAS.fullmatch(text) else 100
            ions.setdefault(column, set()).add(re.sub(r"^\D*|\.0*$", "", text))
    labels = view.head[-1].cells if view.head else {}

    def meaning(column: int) -> str | None:
        return view.table.sheet.said(labels.get(column, "")) or field_of(labels.get(column, ""))

    listing = [
        c for c, _ in counts.most_common() if view.table.sheet.said(labels.get(c, "")) != IGNORE
    ]
    is_matrix = any(look(text) == Look.ID for text in labels.values())
    is_a_name = {c: meaning(c) == "run" and counts[c] <= 100 and not is_matrix for c in listing}
    has_runs = any(meaning(column) == "run" for column in labels)
    listing = [c for c in listing if not (is_a_name[c] or (meaning(c) == "istd" and has_runs))]
    listing.sort(key=lambda column: meaning(column) in ("istd", "run"))
    main = {str(mz) for mz in listed("tune_references")["main"]}
    tunes = [c for c, texts in ions.items() if main <= texts and meaning(c) != "relative_to"]
    return min(listing[:1] or tunes or (() if counts else view.table.listing), default=None)


def _is_on_its_side(view: View) -> bool:
    """Whether there are more labels down the first columns than along the top."""
    sheet, rows = view.table.sheet, [*view.head, *view.body[:_SAMPLED_ROWS]]
    main = {str(mz) for mz in listed("tune_references")["main"]}
    if any(main <= {re.sub(r"^\D*", "", text) for text in row.cells.values()} for row in view.head):
        return True
    along = (
        sum(is_label(sheet, text) for text in {*view.head[-1].cells.values()}) if view.head else 0
    )
    firsts = {
        tuple(dict.fromkeys(t for t in list(r.cells.values())[:2] if is_label(sheet, t)))
        for r in rows
    }
    down = len(firsts - {()})
    has_records = all(len(row.cells) > 2 for row in rows[:2]) and len(rows) > 1
    has_records &= any(
        look(t) in (Look.FIGURE, Look.DATE, Look.ID) for r in rows[:9] for t in r.cells.values()
    )
    return has_records and down > max(along, len(rows) / 2)


def _turned(table: Table, head: list[Row]) -> View:
    body = table.within(list(table.sheet.grid.rows(table.sheet.part(table.first, table.last))))
    lines: dict[int, dict[int, str]] = {}
    for row in (*map(_without_word_for_units, head), *body):
        for column, text in row.cells.items():
            lines.setdefault(column, {})[row.number] = text
    rows = [Row(column, cells) for column, cells in sorted(lines.items())]
    view = View(table, [], rows, is_turned=True)
    if table.is_across:
        key = max(head, key=lambda row: sum(look(t) == Look.ANALYTE for t in row.cells.values()))
        view.key, view.stubs = key.number, tuple(row.number for row in head)
        is_record: Callable[[Row], bool] = lambda row: (
            look(row.cells.get(key.number, "")) == Look.ANALYTE
        )  # noqa: E731
    else:
        is_record = lambda row: (
            2
            * sum(  # noqa: E731
                look(text) == Look.UNIT
                or (look(text) == Look.TEXT and (is_label(table.sheet, text) or row is rows[0]))
                for text in row.cells.values()
            )
            <= len(row.cells)
        )
    start = next((index for index, row in enumerate(rows) if is_record(row)), len(rows))
    start = start if table.is_across else max(start, 1)
    view.head, view.body = rows[:start], rows[start:]
    view.key = view.key or _key_column(view)
    return view


def _without_word_for_units(row: Row) -> Row:
    """单位 before a row of units is no label of the column that it stands in."""
    if 2 * sum(look(text) == Look.UNIT for text in row.cells.values()) <= len(row.cells):
        return row
    return Row(row.number, {c: text for c, text in row.cells.items() if field_of(text) != "unit"})


def _read_head(view: View) -> None:
    used = sorted({column for row in (*view.head, *view.body) for column in row.cells})
    view.columns = {column: Column(column) for column in used}
    for index, row in enumerate(view.head):
        label = _row_label(view, row, view.head[max(index - 1, 0) : index + 2])
        if label is None:
            for column in row.cells:
                _add_label(view, row, column)
        else:
            describe(view, row, *label)


def _add_label(view: View, row: Row, column: int) -> None:
    """Over figures, what stands under 样品编号 or 点位 is that field's value and no label."""
    own, cell = view.columns[column], view.cell(row, column)
    if look(cell.text) == Look.DASH or any(each.text == cell.text for each in own.path):
        return
    above = field_of(own.path[-1].text) if own.path else None
    is_over_figures = any(look(r.cells.get(column, "")) == Look.FIGURE for r in view.body[:5])
    is_value = look(cell.text) != Look.UNIT and not is_label(view.table.sheet, cell.text)
    if above in _NAMING and view.key is not None and is_over_figures and is_value:
        own.facts.setdefault(above, cell)
        label = own.path.pop()
        view.table.sheet.ledger.mark_cell("label", label.row, label.column)
        if unit := parse(label.text).unit:
            own.path.append(label.saying(unit))
    else:
        own.path.append(cell)


def _row_label(view: View, row: Row, near: list[Row]) -> tuple[int, str] | None:
    """The column and field of the label of a row that describes each column, as 样品编号 does."""
    sheet = view.table.sheet
    if view.key is None:
        return None
    if view.stubs:
        own = [(column, row.cells[column]) for column in view.stubs if column in row.cells]
        own = [cell for cell in reversed(own) if look(cell[1]) != Look.UNIT]
        joined = "".join(dict.fromkeys(text for _, text in reversed(own)))
        texts = [*own, *((column, joined) for column, _ in own[:1])]
        meanings = [(c, sheet.said(text) or _row_meaning(view, text, row)) for c, text in texts]
        known = (*OF_A_COLUMN, IGNORE, "summary", "nominal")
        return next(((c, str(name)) for c, name in meanings if name in known), None)
    cells = _own(row, *(each for each in near if each is not row))
    cells = [cell for cell in cells if not split_labels(cell[1])[1]]
    if not cells:
        return None
    (column, text), *others = cells
    values = [c for c, value in others if value != text and not parse(text).ordinal]
    meaning = sheet.said(text) or _row_meaning(view, text, row)
    if meaning not in (*OF_A_COLUMN, IGNORE) or not values or values[0] <= view.key:
        return None
    first = row.cells[values[0]]
    is_header = (
        is_label(sheet, first)
        and not parse(first).doubt
        and not (meaning == "run" and column == view.key)
    )
    return (
        None if is_header or (column > view.key and meaning not in OF_A_RUN) else (column, meaning)
    )


def _row_meaning(view: View, text: str, row: Row) -> str | None:
    """A corner such as `样品编号\\项目` names both ways, and the row's values are what counts."""
    meaning = (
        field_of(text, view.kind if view.kind == "calibration" else None)
        if not is_only_a_kind(text)
        else None
    )
    if meaning in (None, "compound") and len(halves := re.split(r"[\n\\]|\s{3,}", text)) == 2:
        meaning = next((each for each in map(field_of, halves) if each in OF_A_RUN), meaning)
    values = [each for each in list(row.cells.values())[1:] if each != text][:20]
    taken = {name for name, _ in view.described.values()}
    words = {
        each
        for each in values
        if look(each) != Look.DASH and (each not in view.table.head[-1].cells.values())
    }
    if (
        meaning in ("run", "note", IGNORE)
        and taken.isdisjoint({"type", "qc_type"})
        and are_kinds(words)
        and ("run" in taken or meaning != "run")
    ):
        return "qc_type"
    if meaning == "run" and "run" in taken and not parse(text).tags & {"lab", "injected"}:
        return "name"
    if meaning == "original" and not any(look(each) == Look.FIGURE for each in values):
        return "parent"
    if (
        meaning is not None
        and meaning.endswith("_at")
        and not any(re.search(r"\d", v) for v in values)
    ):
        return IGNORE
    is_water_s_own = meaning == "ph"  # Among results, pH is not that of a preserved vial.
    return IGNORE if is_water_s_own and not parse(text).tags & {"stored", "after"} else meaning


def describe(view: View, row: Row, start: int, name: str) -> None:
    """Gives each column what a labelled row says of it. A label among its values stays a label."""
    sheet, label = view.table.sheet, row.cells[start]
    view.described[row.number] = name, view.cell(row, start)
    cells = row.cells if view.is_turned or row in view.head else sheet.spread(row)
    is_filled = view.is_turned and name in _FILLED_DOWN and _is_given_once(row, view)
    previous = None
    for column, each in view.columns.items():
        text = cells.get(column)
        if column in view.stubs or text == label or column < start:
            if text and text != label and column not in view.stubs:
                _add_label(view, row, column)
            continue
        if text is None or look(text) == Look.DASH:
            if is_filled and previous and text is None:
                each.facts.setdefault(name, previous)
            continue
        is_words = row in view.head and look(text) in (Look.TEXT, Look.UNIT) and name != "note"
        is_kind = name in ("type", "qc_type") and (
            is_only_a_kind(text) or not is_label(sheet, text)
        )
        if is_words and not is_kind and _is_sure_label(sheet, text):
            _add_label(view, row, column)
        elif name not in (IGNORE, "summary"):
            previous = view.cell(row, column, text)
            each.facts.setdefault(name, previous)


def _is_sure_label(sheet: Sheet, text: str) -> bool:
    """A site may be called 上游断面, but no site is called 检出限 or 相对偏差."""
    is_of_figures = field_of(text) not in (None, IGNORE, "compound", *OF_A_RUN)
    is_of_figures &= not parse(text).tags <= {"sample", "plain", "test", "qc"}
    is_clear = not parse(text).doubt or parse(text).tags & {"regulation", "summary"}
    return bool(sheet.said(text) or (is_of_figures and is_label(sheet, text) and is_clear))


def _is_given_once(row: Row, view: View) -> bool:
    """Whether a value stands only on the first row of its group."""
    given = [text for column, text in row.cells.items() if column not in view.stubs]
    return len(given) == len(set(given)) and 2 * len(given) <= len(view.columns) - len(view.stubs)


def sample_values(view: View, records: list[Row]) -> None:
    rows = (
        records if len(records) <= 2 * _SAMPLED_ROWS else records[:: len(records) // _SAMPLED_ROWS]
    )
    for row in rows:
        for column, text in row.cells.items():
            if look(text) != Look.DASH:
                view.columns[column].values.append(text)


def is_figures(column: Column) -> bool:
    return column.share(*NUMERIC) > 0.5


def unit_over(column: Column) -> str | None:
    """The unit that a column's labels carry, the lowest first."""
    for cell in reversed(column.path):
        if look(cell.text) == Look.UNIT and unbracket(cell.text) not in NO_DIMENSION:
            return unbracket(cell.text)
        if look(cell.text) != Look.FIGURE and (unit := parse(cell.text).unit):
            return unit
    return None
