"""The labels over each column of a table, once it is turned so that its analytes run down."""

import re
from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property

from compliance.readers.grid import Row, letters
from compliance.readers.layout.cells import (
    CAS,
    DAY,
    NO_DIMENSION,
    NUMERIC,
    TIME_OF_DAY,
    Cell,
    Look,
    is_other_analyte,
    look,
    unbracket,
)
from compliance.readers.layout.context import NUMBERED_BATCH, is_label, meaning_of, split_labels
from compliance.readers.layout.geometry import Table, has_main_ions
from compliance.readers.layout.labels import are_kinds, field_of, is_only_a_kind, parse
from compliance.readers.layout.sheet import Sheet
from compliance.readers.vocabulary import CRITERIA, IGNORE, fields_of

OF_A_RUN = (*fields_of("runs"), "qc_type", "data_file", "served")
OF_A_COLUMN = (
    *OF_A_RUN,
    *("unit", "result_unit", "istd_area", "method", "note"),
    *CRITERIA,
)
"""What a labelled row can say of each column."""
_SAMPLED_ROWS = 60
_WEIGHT_OF_A_NAME = 100
_NAMING = ("run", "name", "site")
_FILLED_DOWN = ("run", "batch", "site", "qc_type", "type")


@dataclass
class Column:
    at: int
    path: list[Cell] = field(default_factory=list)
    """The column's labels, from the top."""
    facts: dict[str, Cell] = field(default_factory=dict)
    """What labelled rows such as 样品编号 and 取样量 say of the column."""
    values: list[str] = field(default_factory=list)
    """A sample of the column's cells, without those that are only a dash."""

    @property
    def label(self) -> Cell | None:
        """The lowest label that is more than a unit."""
        worded = (cell for cell in reversed(self.path) if look(cell.text) != Look.UNIT)
        return next(worded, self.path[-1] if self.path else None)

    @property
    def heading(self) -> tuple[str, ...]:
        """All the column's labels and facts. Columns under one merged cell have the same."""
        return tuple(cell.text for cell in (*self.path, *self.facts.values()))

    @cached_property
    def looks(self) -> Counter[Look]:
        return Counter(map(look, self.values))

    def share(self, *looks: Look) -> float:
        return sum(self.looks[each] for each in looks) / max(len(self.values), 1)


@dataclass
class View:
    """A table with its analytes running down. If it was turned, rows and columns are swapped."""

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


def without_header(view: View, column: Column) -> Cell | None:
    """The first cell of a column that has no header, under the name that a map gives it: `@C`."""
    if column.path or view.is_turned:
        return None
    first = next((row for row in view.body if column.at in row.cells), None)
    return first and Cell(f"@{letters(column.at)}", first.number, column.at)


def spanning(sheet: Sheet, head: list[Row]) -> list[Row]:
    """Repeats each label over the columns that it spans. In a CSV file the spans are inferred."""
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
                if has_begun and sheet.grid.places and look(lower[column]) == Look.UNIT:
                    carried = None  # In a document, a label with its unit under it is whole.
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
        is_under_forms_only = len(forms) == index
        if _is_form(row, below) or (is_under_forms_only and _is_one_field(table, row, below)):
            forms.append(row)
    return forms


def _unmerged(row: Row, *neighbours: Row) -> list[tuple[int, str]]:
    """A row's cells, less those that are merged with the row above or below."""
    cells = row.cells.items()
    return [(c, text) for c, text in cells if all(each.cells.get(c) != text for each in neighbours)]


def _is_form(row: Row, below: Row) -> bool:
    texts = [text for _, text in _unmerged(row, below)]
    if 2 * sum(bool(split_labels(text)[1]) for text in texts) > len(texts):
        return True

    # A row of unknown labels is still a form if words and values alternate.
    is_word = [look(text) == Look.TEXT and not re.search(r"\d", text) for text in texts]
    is_by_turns = len(texts) > 3 and all(is_word[::2]) and not any(is_word[1::2])
    return is_by_turns and not any(map(is_only_a_kind, texts[2::2]))


def _is_one_field(table: Table, row: Row, below: Row) -> bool:
    """Whether a row is one label with one value, which then holds for the whole table."""
    own = _unmerged(row, below)
    if len(own) != 2 or len(own) < len(row.cells):
        return False
    (start, label), (column, value) = own
    if is_label(table.sheet, value) or look(label) != Look.TEXT or is_only_a_kind(label):
        return False
    meaning = meaning_of(table.sheet, label)
    if table.is_across and (look(value) == Look.ANALYTE or meaning == "compound"):
        return False  # The row lists the analytes, or is the corner before them.
    if meaning == "compound" and column not in below.cells:
        return False
    return start == min(below.cells) or meaning in OF_A_RUN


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
    """Moves an analyte's name into the key column from a merged or neighbouring cell."""
    if key in row.cells and field_of(row.cells[key]) not in ("istd", "compound"):
        return row
    for at in range(1, key + 2):
        name = row.cells.get(at, "")
        if look(name) == Look.ANALYTE or (at < key and is_other_analyte(name)):
            cells = {column: text for column, text in row.cells.items() if column != at}
            return Row(row.number, dict(sorted((cells | {key: name}).items())))
    return row


def _key_column(view: View) -> int | None:
    """The column with the most analytes; a column of CAS numbers only where no other has any."""
    counts: Counter[int] = Counter()
    ions: dict[int, set[str]] = {}
    for row in view.body[:_SAMPLED_ROWS]:
        for column, text in list(row.cells.items())[:40]:
            if look(text) == Look.ANALYTE:
                counts[column] += 1 if CAS.fullmatch(text) else _WEIGHT_OF_A_NAME
            ions.setdefault(column, set()).add(text)
    sheet, labels = view.table.sheet, view.head[-1].cells if view.head else {}
    meanings = {at: meaning_of(sheet, labels.get(at, "")) for at in (*list(labels)[:40], *ions)}
    is_matrix = any(look(text) == Look.ID for text in labels.values())
    has_runs = "run" in meanings.values()

    def may_be_key(at: int) -> bool:
        if meanings[at] == "run":  # One run may happen to be named like an analyte.
            return is_matrix or counts[at] > _WEIGHT_OF_A_NAME
        is_ignored = sheet.said(labels.get(at, "")) == IGNORE
        return not is_ignored and not (meanings[at] == "istd" and has_runs)

    if listing := [at for at, _ in counts.most_common() if may_be_key(at)]:
        return min(listing, key=lambda at: meanings[at] in ("istd", "run"))
    if tunes := [at for at in ions if has_main_ions(ions[at]) and meanings[at] != "relative_to"]:
        return min(tunes)
    return None if counts else min(view.table.listing, default=None)


def _is_on_its_side(view: View) -> bool:
    """Whether there are more labels down the first columns than along the top."""
    sheet, rows = view.table.sheet, [*view.head, *view.body[:_SAMPLED_ROWS]]
    if any(has_main_ions(row.cells.values()) for row in view.head):
        return True
    if len(rows) < 2 or any(len(row.cells) <= 2 for row in rows[:2]):
        return False
    looks = {look(text) for row in rows[:9] for text in row.cells.values()}
    if looks.isdisjoint({Look.FIGURE, Look.DATE, Look.ID}):
        return False
    header = set(view.head[-1].cells.values()) if view.head else set()
    along = sum(is_label(sheet, text) for text in header)
    starts = (dict.fromkeys(list(row.cells.values())[:2]) for row in rows)
    down = {tuple(text for text in start if is_label(sheet, text)) for start in starts} - {()}
    return len(down) > max(along, len(rows) / 2)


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
        names = (row.cells.get(key.number, "") for row in rows)
        start = next((at for at, name in enumerate(names) if look(name) == Look.ANALYTE), len(rows))
    else:
        start = max(_rows_of_labels(table.sheet, rows), 1)
    view.head, view.body = rows[:start], rows[start:]
    view.key = view.key or _key_column(view)
    return view


def _rows_of_labels(sheet: Sheet, rows: list[Row]) -> int:
    """How many of the first rows are mostly labels and units. In the very first any text counts."""
    for index, row in enumerate(rows):
        units = sum(look(text) == Look.UNIT for text in row.cells.values())
        words = (text for text in row.cells.values() if look(text) == Look.TEXT)
        labels = sum(index == 0 or is_label(sheet, text) for text in words)
        if 2 * (units + labels) <= len(row.cells):
            return index
    return len(rows)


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
    """Adds a label to a column. Text under 样品编号 or 点位, over figures, is a fact instead."""
    own, cell = view.columns[column], view.cell(row, column)
    if look(cell.text) == Look.DASH or any(each.text == cell.text for each in own.path):
        return
    above = field_of(own.path[-1].text) if own.path else None
    if above in _NAMING and _is_value_over_figures(view, column, cell.text):
        own.facts.setdefault(above, cell)
        label = own.path.pop()
        view.table.sheet.ledger.mark_cell("label", label.row, label.column)
        if unit := parse(label.text).unit:
            own.path.append(label.saying(unit))
    else:
        own.path.append(cell)


def _is_value_over_figures(view: View, column: int, text: str) -> bool:
    is_value = look(text) != Look.UNIT and not is_label(view.table.sheet, text)
    figures = (look(row.cells.get(column, "")) == Look.FIGURE for row in view.body[:5])
    return view.key is not None and is_value and any(figures)


def _row_label(view: View, row: Row, near: list[Row]) -> tuple[int, str] | None:
    """The column and field of the label of a row that describes each column, as 样品编号 does."""
    sheet = view.table.sheet
    if view.key is None:
        return None
    if view.stubs:
        return _label_in_stubs(view, row)
    cells = _unmerged(row, *(each for each in near if each is not row))
    cells = [cell for cell in cells if not (split_labels(cell[1])[1] or look(cell[1]) == Look.DASH)]
    if not cells:
        return None
    (column, text), *others = cells
    if parse(text).ordinal or NUMBERED_BATCH.search(text):  # 第一批 is a value, and no label.
        return None
    values = [c for c, value in others if value != text]
    meaning = sheet.said(text) or row_meaning(view, text, row)
    if meaning not in (*OF_A_COLUMN, IGNORE) or not values or values[0] <= view.key:
        return None
    if column > view.key and meaning not in OF_A_RUN:
        return None
    first = row.cells[values[0]]
    is_header = is_label(sheet, first) and not parse(first).doubt
    names_runs = meaning == "run" and column == view.key
    return (column, meaning) if names_runs or not is_header else None


def _label_in_stubs(view: View, row: Row) -> tuple[int, str] | None:
    """The lowest label that is understood, or else all of them read as one."""
    stubs = [(at, row.cells[at]) for at in view.stubs if at in row.cells]
    labels = [(at, text) for at, text in stubs if look(text) != Look.UNIT]
    if not labels:
        return None
    joined = "".join(dict.fromkeys(text for _, text in labels))
    for at, text in (*reversed(labels), (labels[-1][0], joined)):
        name = view.table.sheet.said(text) or row_meaning(view, text, row)
        if name in (*OF_A_COLUMN, IGNORE, "summary", "nominal"):
            return at, name
    return None


def _label_meaning(view: View, text: str) -> str | None:
    """A row label's field. In a corner such as `样品编号\\项目`, the half about runs counts."""
    kind = view.kind if view.kind in ("calibration", "tune") else None
    meaning = None if is_only_a_kind(text) else field_of(text, kind)
    if meaning in (None, "compound") and len(halves := re.split(r"[\n\\]|\s{3,}", text)) == 2:
        return next((each for each in map(field_of, halves) if each in OF_A_RUN), meaning)
    return meaning


def row_meaning(view: View, text: str, row: Row) -> str | None:
    """The label's meaning, corrected by the row's values and by the rows read before."""
    meaning, tags = _label_meaning(view, text), parse(text).tags
    values = [each for each in list(row.cells.values())[1:] if each != text][:20]
    taken = {name for name, _ in view.described.values()}
    is_second_id = meaning == "run" and "run" in taken
    is_open = is_second_id or meaning in ("note", IGNORE) or (meaning is None and view.stubs)
    if is_open and taken.isdisjoint({"type", "qc_type"}):
        words = {each for each in values if look(each) != Look.DASH}
        if are_kinds(words.difference(view.table.head[-1].cells.values())):
            return "qc_type"
    if is_second_id and not tags & {"lab", "injected"}:
        return "name"
    has_ids = not values or any(look(each) == Look.ID for each in values)
    if meaning == "qc_type" and meaning in taken and "run" not in taken and values and has_ids:
        return "run"  # One label is merged over both the kind of QC and the id.
    if meaning == "original" and has_ids and Look.FIGURE not in map(look, values):
        return "parent"
    if meaning and meaning.endswith("_at") and not re.search(r"\d", "".join(values)):
        return IGNORE
    if meaning == "ph" and not tags & {"stored", "after"}:
        return IGNORE  # Among results, pH is the water's own and not that of a preserved vial.
    return meaning


def describe(view: View, row: Row, start: int, name: str) -> None:
    """Gives each column its value from a labelled row. A label among the values stays a label."""
    sheet, label = view.table.sheet, row.cells[start]
    view.described[row.number] = name, view.cell(row, start)
    cells = row.cells if view.is_turned or row in view.head else sheet.spread(row)
    is_head = row in view.head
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
        is_words = is_head and look(text) in (Look.TEXT, Look.UNIT) and name != "note"
        may_be_kind = name in ("type", "qc_type") and is_only_a_kind(text)
        if is_words and not may_be_kind and _is_sure_label(sheet, text):
            _add_label(view, row, column)
        elif name not in (IGNORE, "summary"):
            previous = view.cell(row, column, text)
            earlier = each.facts.setdefault(name, previous)
            if name.endswith("_at") and (moment := _day_and_time(earlier.text, text)):
                each.facts[name] = earlier.saying(moment)
                sheet.ledger.mark_cell("value", previous.row, previous.column)
        elif is_words and is_only_a_kind(text) and not sheet.said(label):
            each.facts.setdefault("name", view.cell(row, column, text))


def _day_and_time(*texts: str) -> str | None:
    """Joins a run's date and its time of day, which may stand in two rows in either order."""
    days = [day[1] for text in texts if (day := re.fullmatch(f"({DAY})(?: 00:00:00)?", text))]
    times = [text for text in texts if re.match(TIME_OF_DAY, text)]
    return f"{days[0]} {times[0]}" if days and times else None


def _is_sure_label(sheet: Sheet, text: str) -> bool:
    """Whether a text can only be a label. 上游断面 may be a site's name, but 检出限 cannot."""
    if sheet.said(text):
        return True
    if not is_label(sheet, text) or field_of(text) in (IGNORE, "compound", *OF_A_RUN):
        return False
    label = parse(text)
    is_clear = not label.doubt or bool(label.tags & {"regulation", "summary", "count"})
    return is_clear and not label.tags <= {"sample", "plain", "test", "qc"}


def _is_given_once(row: Row, view: View) -> bool:
    """Whether a value stands only on the first row of its group."""
    given = [text for column, text in row.cells.items() if column not in view.stubs]
    return len(given) == len(set(given)) and 2 * len(given) <= len(view.columns) - len(view.stubs)


def sample_values(view: View, records: list[Row]) -> None:
    """Samples each column's cells, skipping non-VOC rows such as 臭和味, which hold words."""
    own = [row for row in records if not is_other_analyte(row.cells.get(view.key or 0, ""))]
    records = own or records
    step = len(records) // _SAMPLED_ROWS if len(records) > 2 * _SAMPLED_ROWS else 1
    for row in records[::step]:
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
