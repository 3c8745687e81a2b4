"""Finding and recognising all the tables of a sheet, from top to bottom."""

import re
from itertools import count, groupby, pairwise

from compliance.readers.grid import Row
from compliance.readers.layout.cells import Look, is_remark, look
from compliance.readers.layout.context import fields_in, is_label, meaning_of
from compliance.readers.layout.cutting import Hints, tables_on
from compliance.readers.layout.geometry import Shape, Table
from compliance.readers.layout.headers import OF_A_RUN
from compliance.readers.layout.labels import field_of, is_only_a_kind, kind_in, parse
from compliance.readers.layout.recognition import Recognised, recognise
from compliance.readers.layout.sheet import Sheet
from compliance.readers.vocabulary import IGNORE

_MOST_FIELDS = 12
_OF_A_FORM: tuple[str, ...] = (
    *OF_A_RUN,
    "method",
    "compound",
    "istd",
    "category",
    "mdl",
    "fit",
    IGNORE,
)
_OF_A_FORM += ("mean_rrf", "rsd", "r", "r2")


def cut(sheet: Sheet) -> list[Table]:
    """Cuts a sheet into tables by shape, and again if words reveal missed headers or runs."""
    forms = {row.number for row in sheet.rows if _is_all_fields(sheet, row)}
    forms |= {row.number for row, below in pairwise(sheet.rows) if _is_title(sheet, row, below)}
    if sheet.grid.places:
        forms |= {row.number for row in sheet.rows if _is_numbered_heading(row)}
    tables = tables_on(sheet, Hints(forms=forms))
    entries = {row.number for table in tables for row in _lone_runs(table)}
    headers = {row.number for table in tables for row in table.body if _is_all_labels(sheet, row)}
    return tables_on(sheet, Hints(forms, headers, entries)) if headers or entries else tables


def _is_title(sheet: Sheet, row: Row, below: Row) -> bool:
    """A kind of QC and its ids, as `基体加标 | MS1 | 原样：S4`, at the start of a header's row."""
    if not 1 < len(row.cells) <= 3 or min(row.cells) != min(below.cells):
        return False
    first, *others = row.cells.values()
    if any(look(text) not in (Look.ID, Look.PAIRS) for text in others):
        return False
    return is_only_a_kind(first) and _is_all_labels(sheet, below)


def _is_numbered_heading(row: Row) -> bool:
    """In a PDF, the gap in `2  质量控制` may part a heading's number from its words."""
    number, *words = row.cells.values()
    if len(words) != 1 or not re.fullmatch(r"\d(?:\.\d\d?)*", number):
        return False
    return look(words[0]) == Look.TEXT and bool(parse(words[0]).tags & {"qc", "result"})


def _lone_runs(table: Table) -> list[Row]:
    """The rows under one of vocqc's own sequences that have nothing but a run's name."""
    if not table.head or table.listing:
        return []
    runs = {at for at, text in table.head[-1].cells.items() if parse(text).documented == "run"}
    following = (
        row for row, number in zip(table.below, count(table.last + 1)) if row.number == number
    )
    alone = (row for row in following if len(row.cells) == 1 and row.cells.keys() == runs)
    return [row for row in alone if _may_be_a_name(*row.cells.values())]


def _may_be_a_name(text: str) -> bool:
    return look(text) == Look.TEXT and not is_remark(text) and len(text) < 30


def _is_all_fields(sheet: Sheet, row: Row) -> bool:
    """Whether labels and values alternate in a row, as in `样品编号 | S1 | 取样量 | 2.05`."""
    if not 4 <= len(row.cells) <= _MOST_FIELDS:
        return False
    texts = list(row.cells.values())
    labels, values = texts[::2], texts[1::2]
    if any(look(label) not in (Look.TEXT, Look.PAIRS, Look.UNIT) for label in labels):
        return False
    named = (label for label in labels if is_label(sheet, label))
    known = {label for label in named if meaning_of(sheet, label) in _OF_A_FORM}
    if len(known) < max(2, 0.6 * len(labels)):
        return False
    if not all(_is_field(sheet, *pair) for pair in zip(labels, values, strict=False)):
        return False
    if any(re.search(r"\d", value) and not field_of(value) for value in values):
        return True
    return len(known) == len(labels) == len(values) and not all(is_label(sheet, v) for v in values)


def _is_field(sheet: Sheet, label: str, value: str) -> bool:
    """Whether two cells may be a label and its value, and not two labels of a header."""
    if sheet.said(value) or (kind_in(label) and field_of(label) == "level"):
        return False
    if look(value) == Look.ANALYTE and field_of(label) not in ("compound", "istd"):
        return False
    return not _is_clear_label(sheet, value) or field_of(value) == IGNORE


def _is_clear_label(sheet: Sheet, text: str) -> bool:
    return is_label(sheet, text) and not parse(text).doubt


def _is_all_labels(sheet: Sheet, row: Row) -> bool:
    texts = row.cells.values()
    if any(look(text) != Look.TEXT for text in texts):
        return False
    if (
        len(set(texts)) <= 2
    ):  # 替代物回收率 and 控制范围 may start a second table under the results.
        first, *others = texts
        return kind_in(first) == "surrogate" and "control" in map(field_of, others)
    return sum(_is_clear_label(sheet, text) for text in texts) >= 0.75 * len(texts)


def recognised_on(sheet: Sheet, tables: list[Table], medium: str | None) -> list[Recognised]:
    """Recognises each table. One that gives no plan may be a form's fields for the next table."""
    found: list[Recognised] = []
    previous: Recognised | None = None
    carried: list[Row] = []
    _assign_footers(sheet, tables)
    for table in tables:
        if not table.is_section:
            table.above = [*carried, *table.above]
        each = recognise(table, _above(table, found) or previous, medium)
        found.append(each)
        if each.plan or not _may_be_a_form(table):
            carried, previous = [], each
            continue
        has_few_values = all(len(Shape(row).values) < 4 for row in (*table.head, *table.body))
        each.is_form = has_few_values and not each.is_unrelated
        own_head = [] if table.is_section else table.head
        carried = [*table.above, *own_head, *table.body][-40:]
    return found


def _above(table: Table, found: list[Recognised]) -> Recognised | None:
    """The table above in the same columns, where several runs' forms stand side by side."""
    earlier = [each for each in found[-6:] if each.table.last < table.first and each.table.is_panel]
    tier = [each for each in earlier if each.table.first == earlier[-1].table.first]
    runs = {run.value.text for each in tier if (run := each.context.get("run"))}
    own = (each for each in tier if each.table.left == table.left)
    return next(own, None) if table.is_panel and len(runs) > 1 else None


def _may_be_a_form(table: Table) -> bool:
    rows = [*table.head, *table.body]
    labelled = sum(is_label(table.sheet, row.first_text) for row in rows[:40])
    if table.is_across or 2 * labelled < len(rows):
        return False
    return not any(Shape(row).is_record for row in rows)


def _assign_footers(sheet: Sheet, tables: list[Table]) -> None:
    """Where each page is one run's, gives the fields under a table to it and not to the next."""
    if not sheet.grid.regions:
        return
    pages = [list(same) for _, same in groupby(tables, lambda each: _page(sheet, each.first))]
    has_run = [_names_its_run(sheet, page[0]) for page in pages]
    for number, page in enumerate(pages):
        if not all(has_run[number : number + 2]):
            continue
        following = [each[0] for each in pages[number + 1 : number + 2]]
        names = _names(sheet, _on_page_of(page[-1], page[-1].last, page[-1].below))
        sections: list[Table] = []
        for table, after in zip(page, [*page[1:], *following, None], strict=False):
            sections.append(table)
            if after and after.is_section and after in page:
                continue
            foot = _on_page_of(table, table.last, table.below)
            # Between two tables of a page, fields are a foot if the last table has the same.
            own = _names(sheet, foot)
            if "run" not in own and (table is page[-1] or names & own):
                for section in sections:
                    section.foot = foot
                if after:
                    after.above = [row for row in after.above if row not in foot]
            sections = []


def _page(sheet: Sheet, number: int) -> str:
    """The page of the row with this number, as `page 3`."""
    return str(sheet.grid.places[number][0][1]).partition(",")[0]


def _on_page_of(table: Table, number: int, rows: list[Row]) -> list[Row]:
    page = _page(table.sheet, number)
    return [row for row in rows if _page(table.sheet, row.number) == page]


def _names(sheet: Sheet, rows: list[Row]) -> set[str]:
    return {each.name for kind in (None, "qc") for each in fields_in(sheet, rows, kind)}


def _names_its_run(sheet: Sheet, table: Table) -> bool:
    return "run" in _names(sheet, _on_page_of(table, table.first, table.above))
