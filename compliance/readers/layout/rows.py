"""Which rows of a table are records, and which describe its columns or only sum them up."""

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

from compliance.readers.grid import Row
from compliance.readers.layout.cells import NUMERIC, Look, is_other_analyte, is_remark, look
from compliance.readers.layout.headers import (
    OF_A_COLUMN,
    View,
    describe,
    row_meaning,
    without_header,
)
from compliance.readers.layout.labels import field_of, is_only_a_kind, parse
from compliance.readers.layout.plan import Aside, Plan, ReadLabel
from compliance.readers.layout.scoring import Candidate
from compliance.readers.ledger import Region
from compliance.readers.vocabulary import CRITERIA, IGNORE

REASONS = {IGNORE: "unused", "summary": "summary"}


class _RowLabel(NamedTuple):
    at: int
    text: str


def region_of(view: View, column: int) -> Region:
    """A column's cells, with its labels."""
    table = view.table
    if view.is_turned:
        return Region(column, column, table.left, table.right)
    return Region(table.first, table.last, column, column)


def _row_region(view: View, row: Row) -> Region:
    table = view.table
    if view.is_turned:
        return Region(table.head[0].number, table.last, row.number, row.number)
    return Region(row.number, row.number, table.left, table.right)


def records_of(view: View, plan: Plan, kind: str | None, asides: list[Aside]) -> list[Row]:
    """The rows that are records. Others go into `plan.skipped`, and their facts into `view`."""
    sheet, records = view.table.sheet, []
    is_long = any(
        field_of(cell.text) == "run" and column.at != view.key
        for column in view.columns.values()
        for cell in column.path[-1:]
    )
    about_columns: tuple[str, ...] = OF_A_COLUMN if view.key and not is_long else CRITERIA
    if kind == "calibration" and view.key and not (is_long or view.stubs):
        about_columns = (*about_columns, "nominal")  # A row of 浓度点 gives each column's level.
    may_describe = view.key or not plan.is_declared
    for row in view.body:
        name = row.cells.get(view.key or 0, "")
        label = None if look(name) == Look.ANALYTE else _label_of(view, row)
        meaning = label and (sheet.said(label.text) or _meaning(label.text, kind))
        if label and view.stubs and meaning in ("run", None):  # The row may give the kinds of QC.
            meaning = "qc_type" if row_meaning(view, label.text, row) == "qc_type" else meaning
        if label and meaning and meaning in about_columns and may_describe:
            describe(view, row, label.at, meaning)
        elif meaning in REASONS and (view.key or _is_sum(row)):
            view.described[row.number] = meaning, view.cell(row, label.at if label else 0)
        elif look(name) == Look.ANALYTE or not _is_text(view, row, plan.is_declared):
            records.append(row)
            continue
        plan.skipped.add(row.number)
    for row in (*view.head, *view.body):
        if (meaning := view.described.get(row.number, (None,))[0]) in REASONS:
            is_marked = sheet.said(view.described[row.number][1].text) == IGNORE
            reason = "map" if is_marked else REASONS[meaning or IGNORE]
            asides.append(Aside(_row_region(view, row), reason))
    return records


def _label_of(view: View, row: Row) -> _RowLabel | None:
    """The text that starts a row, where its name would stand."""
    starts = list(row.cells)[:4]
    if view.stubs:
        places = [at for at in reversed(view.stubs) if at in row.cells]
    elif view.key is not None and view.key in starts:
        places = [view.key]
    else:
        places = [at for at in starts[:2] if view.key is None or at < view.key]
        if places and not view.key and not row.cells[places[0]].isdigit():
            places = places[:1]  # Only a serial number may stand before the label.
    return next(
        (_RowLabel(at, row.cells[at]) for at in places if look(row.cells[at]) == Look.TEXT), None
    )


def _meaning(text: str, kind: str | None) -> str | None:
    if is_only_a_kind(text) or is_other_analyte(text):
        return None
    # A text with an unknown word may be a compound's or a sample's name.
    is_clear = not parse(text).doubt or parse(text).tags & {"summary", "aside"}
    return field_of(text, kind or "qc") if is_clear else None


def _is_sum(row: Row) -> bool:
    """Whether a row is a total. `Total | sample | 2` is not, but a run named Total."""
    first, *others = row.cells.values()
    is_figures = all(look(text) in (*NUMERIC, Look.DASH) for text in others)
    return is_figures and field_of(first) == "summary" and not parse(first).doubt


def _is_text(view: View, row: Row, is_declared: bool) -> bool:
    """Whether a row is a remark, a signature, a result in words, or only a serial number."""
    texts = list(row.cells.values())
    if texts[0].isdigit() and len(texts) < 3 and not any(look(t) in NUMERIC for t in texts[1:]):
        is_serial = any(field_of(c.text) == IGNORE for c in view.columns[min(row.cells)].path[-1:])
        if is_serial and (len(texts) == 1 or is_remark(texts[1])):
            return True
    if any(look(text) in NUMERIC for text in texts):
        return False
    if is_remark(texts[0]) or look(texts[0]) == Look.PAIRS:
        return True
    in_words = any(look(text) == Look.IN_WORDS for text in texts) or len(view.columns) == 2
    return view.key is not None and not is_declared and (in_words or view.key not in row.cells)


def inherit_names(view: View, above: View) -> None:
    """Gives a table right under a matrix, as of its surrogates, the matrix's runs by column."""
    if view.is_turned or above.is_turned or None in (view.key, above.key) or view.table.above:
        return
    if view.table.is_section or any(c.facts for c in view.columns.values()):
        return
    if any(look(c.text) == Look.ID for column in view.columns.values() for c in column.path):
        return
    for at, column in view.columns.items():
        if at in above.columns and at > max(view.key or 0, above.key or 0):
            facts, path = above.columns[at].facts, above.columns[at].path
            column.facts = {n: cell for n, cell in facts.items() if n not in CRITERIA}
            column.path[:0] = [c for c in path if look(c.text) == Look.ID or is_only_a_kind(c.text)]


def filled_down(records: list[Row], plan: Plan) -> list[str]:
    """The fields that stand only on the first row of each group."""
    found: list[str] = []
    for name in ("run", "compound", "site", "category", "batch", "qc_type", "parent", "name"):
        if name not in plan.columns or _is_of_one_row(name, plan):
            continue
        texts = [row.cells.get(plan.columns[name][0]) for row in records]
        given = [text for text in texts if text]
        is_once = len(given) == len(set(given)) and 2 * len(given) <= len(texts)
        if texts and texts[0] and (is_once or name == "category"):
            found.append(name)
    return found


def _is_of_one_row(name: str, plan: Plan) -> bool:
    """Whether an empty cell of this field means "none" rather than "as above"."""
    if name == "run":
        return not plan.fields & {"compound", "cas", "mz"}
    if name == "compound":
        return not plan.fields & {"run", "quantity", "level", "nominal"}
    if name in ("parent", "name"):
        return plan.is_declared or "run" in plan.columns
    return name in ("batch", "qc_type") and plan.is_declared


def labels_of(view: View, candidates: list[Candidate]) -> Iterator[ReadLabel]:
    """The labels that a user may correct: the main one of each column, and each row's."""
    lowest = [each.column.path[-1].text for each in candidates if each.column.path]
    shared = {text for text in lowest if lowest.count(text) > 1} if len(lowest) < 200 else set()
    for each in candidates:
        cell = each.cell or each.column.label or each.name or without_header(view, each.column)
        if cell is None:
            continue
        is_name = each.name is not None and cell == each.name.saying(cell.text)
        text = cell.text
        if text in shared and len(each.column.path) > 1 and not each.name:
            worded = (c.text for c in each.column.path if look(c.text) != Look.UNIT)
            text = "".join(re.sub(r"[(（].*", "", part) for part in worded)
        meaning = IGNORE if each.field == "summary" else each.field
        if meaning == "amount" and each.best:
            meaning = each.best.field
        axis: Literal["row", "column"] = "row" if view.is_turned else "column"
        yield ReadLabel(cell.row, cell.column or 1, text, meaning, axis, "run" if is_name else None)
    for name, cell in view.described.values():
        meaning = IGNORE if name == "summary" else name
        yield ReadLabel(
            cell.row, cell.column or 1, cell.text, meaning, "column" if view.is_turned else "row"
        )
    if not view.stubs:
        return
    for row in view.body:
        if view.key in row.cells and row.number not in view.described:
            cell = view.cell(row, view.key)
            yield ReadLabel(cell.row, cell.column or 1, cell.text, "result", "column", "compound")
