"""All the tables of one sheet, recognised from top to bottom, and the facts that stand in none."""

import re
from collections.abc import Iterator

from compliance.readers.facts.records import Records
from compliance.readers.facts.statements import one_record
from compliance.readers.grid import Row
from compliance.readers.layout.cells import Look, is_remark, look
from compliance.readers.layout.context import fields_in, is_label
from compliance.readers.layout.facets import field_of, kind_in, parse
from compliance.readers.layout.geometry import Hints, Shape, Table, tables_on
from compliance.readers.layout.paths import OF_A_RUN
from compliance.readers.layout.plan import Plan
from compliance.readers.layout.recognition import Recognised, recognise
from compliance.readers.layout.sheet import Sheet
from compliance.readers.vocabulary import FIGURES, IGNORE, quantities

_MOST_FIELDS = 12
_OF_A_FORM = (*OF_A_RUN, "method", "compound", "istd", "category", "mdl", "fit", IGNORE)
_OF_A_PAGE = ("analyzed_at", "collected_at", "storage_temperature")


def cut(sheet: Sheet) -> list[Table]:
    """By geometry, and once more if a row that it took for data has nothing but labels."""
    forms = {row.number for row in sheet.rows if _is_all_fields(sheet, row)}
    tables = tables_on(sheet, Hints(forms=forms))
    entries = {row.number for table in tables for row in _lone_runs(table)}
    headers = {row.number for table in tables for row in table.body if _is_all_labels(sheet, row)}
    return tables_on(sheet, Hints(forms, headers, entries)) if headers or entries else tables


def _lone_runs(table: Table) -> list[Row]:
    """In one of our own sequences, a row may have nothing but its run's name."""
    labels = table.head[-1].cells.items() if table.head and not table.listing else ()
    runs = {column for column, text in labels if parse(text).documented == "run"}
    alone = (row for row in table.below if len(row.cells) == 1 and row.cells.keys() == runs)
    texts = ((row, *row.cells.values()) for row in alone)
    return [
        row
        for row, text in texts
        if look(text) == Look.TEXT and not is_remark(text) and len(text) < 30
    ]


def _is_all_fields(sheet: Sheet, row: Row) -> bool:
    """Labels and their values by turns, as in `样品编号 | S1 | 取样量 | 2.05`."""
    texts = list(row.cells.values()) if 4 <= len(row.cells) <= _MOST_FIELDS else []
    labels, values = texts[::2], texts[1::2]
    if not texts or any(look(label) not in (Look.TEXT, Look.PAIRS, Look.UNIT) for label in labels):
        return False
    known = {
        label
        for label in labels
        if is_label(sheet, label) and (sheet.said(label) or field_of(label)) in _OF_A_FORM
    }
    if len(known) < max(2, 0.6 * len(labels)):
        return False
    has_digits = [bool(re.search(r"\d", value)) and not field_of(value) for value in values]
    for label, value, is_sure in zip(labels, values, has_digits, strict=False):
        if kind_in(label) and field_of(label) == "level":
            return False
        is_stray = look(value) == Look.ANALYTE and field_of(label) not in ("compound", "istd")
        if (
            is_stray
            or sheet.said(value)
            or (
                not is_sure
                and is_label(sheet, value)
                and not parse(value).doubt
                and field_of(value) != IGNORE
            )
        ):
            return False
    return any(has_digits) or (
        len(known) == len(labels) == len(values) and not all(is_label(sheet, v) for v in values)
    )


def _is_all_labels(sheet: Sheet, row: Row) -> bool:
    texts = row.cells.values()
    is_text = len(set(texts)) > 2 and all(look(text) == Look.TEXT for text in texts)
    sure = sum(is_label(sheet, text) and not parse(text).doubt for text in texts) if is_text else 0
    return sure >= 0.75 * len(texts)


def recognised_on(sheet: Sheet, tables: list[Table], medium: str | None) -> list[Recognised]:
    """What looks like a table and gives no plan may be a form's fields, over the next table."""
    found: list[Recognised] = []
    previous: Recognised | None = None
    carried: list[Row] = []
    for table in tables:
        table.above = [*carried, *table.above] if not table.is_section else table.above
        found.append(each := recognise(table, previous, medium))
        rows = [*table.head, *table.body]
        labelled = sum(is_label(sheet, next(iter(row.cells.values()))) for row in rows[:40])
        is_form = (
            not (each.plan or table.is_across)
            and 2 * labelled >= len(rows)
            and not any(Shape(row).is_record for row in rows)
        )
        each.is_form = (
            is_form and not each.is_unrelated and all(len(Shape(row).values) < 4 for row in rows)
        )
        carried = (
            [*table.above, *table.head * (not table.is_section), *table.body][-40:]
            if is_form
            else []
        )
        previous = previous if is_form else each
    return found


def loose_facts(sheet: Sheet, recognised: list[Recognised]) -> Iterator[Records]:
    """The dates of an information page, and the fields of a sample's form that has no table."""
    plans = [each.plan for each in recognised if each.plan]
    given = {name for plan in plans for name in plan.fields}
    if given & {*FIGURES, "run"} and not all("kind" in plan.fields for plan in plans):
        return
    is_of_qc = bool(given & {*FIGURES, "run", "mz", "rsd", "r", "r2", "mean_rrf"})
    in_tables = {row.number for plan in plans for row in (*plan.table.head, *plan.table.body)}
    fields = fields_in(sheet, (row for row in sheet.rows[:200] if row.number not in in_tables))
    plan = Plan(Table(sheet, sheet.rows[:1], sheet.rows[0].number, sheet.rows[-1].number))
    runs = [each for each in fields if each.name == "run"]
    if len(runs) == 1 and not is_of_qc and look(runs[0].value.text) == Look.ID:
        own = [each for each in reversed(fields) if each.name not in ("compound", "mdl", "method")]
        records = one_record(plan, {each.name: each.value for each in own})
        for each in own:
            records = records.in_unit(
                each.name, parse(each.label.text).unit if each.name in quantities() else None
            )
        yield records.assuming(*{each.name for each in own} - {"run"})
        return
    for name in _OF_A_PAGE[is_of_qc:]:
        own = [each for each in fields if each.name == name and each.kind is None]
        own = [each for each in own if "vocs" in parse(each.label.text).tags] or own
        if len({each.value.text for each in own}) == 1:
            yield from (one_record(plan, {name: each.value}) for each in own)
