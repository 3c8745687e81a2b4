"""All the tables of one sheet, recognised from top to bottom, and the facts that stand in none."""

from collections.abc import Iterator

from compliance.readers.facts.records import Records
from compliance.readers.facts.statements import one_record
from compliance.readers.grid import Row
from compliance.readers.layout.cells import Look, look
from compliance.readers.layout.context import fields_in, is_label
from compliance.readers.layout.facets import parse
from compliance.readers.layout.geometry import Shape, Table, tables_on
from compliance.readers.layout.plan import Plan
from compliance.readers.layout.recognition import Recognised, recognise
from compliance.readers.layout.sheet import Sheet
from compliance.readers.vocabulary import FIGURES, quantities

_OF_A_PAGE = ("analyzed_at", "collected_at", "storage_temperature")


def cut(sheet: Sheet) -> list[Table]:
    """By geometry, and once more if a row that it took for data has nothing but labels."""
    tables = tables_on(sheet)
    headers = {row.number for table in tables for row in table.body if _is_all_labels(sheet, row)}
    return tables_on(sheet, headers) if headers else tables


def _is_all_labels(sheet: Sheet, row: Row) -> bool:
    texts = row.cells.values()
    is_text = len(set(texts)) > 1 and all(look(text) == Look.TEXT for text in texts)
    return is_text and all(is_label(sheet, text) and not parse(text).doubt for text in texts)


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
        is_form = not (each.plan or table.is_across) and 2 * labelled >= len(rows) and not any(Shape(row).is_record for row in rows)
        each.is_form = is_form and not each.is_unrelated and all(len(Shape(row).values) < 4 for row in rows)
        carried = [*table.above, *table.head * (not table.is_section), *table.body][-40:] if is_form else []
        previous = previous if is_form else each
    return found


def loose_facts(sheet: Sheet, recognised: list[Recognised]) -> Iterator[Records]:
    """The dates of an information page, and the fields of a sample's form that has no table."""
    plans = [each.plan for each in recognised if each.plan]
    if any(plan.fields & {*FIGURES, "run", "mz", "rsd", "r", "r2", "mean_rrf"} for plan in plans):
        return
    in_tables = {row.number for plan in plans for row in (*plan.table.head, *plan.table.body)}
    fields = fields_in(sheet, (row for row in sheet.rows[:200] if row.number not in in_tables))
    plan = Plan(Table(sheet, sheet.rows[:1], sheet.rows[0].number, sheet.rows[-1].number))
    runs = [each for each in fields if each.name == "run"]
    if len(runs) == 1 and look(runs[0].value.text) == Look.ID:
        own = [each for each in reversed(fields) if each.name not in ("compound", "mdl", "method")]
        records = one_record(plan, {each.name: each.value for each in own})
        for each in own:
            records = records.in_unit(each.name, parse(each.label.text).unit if each.name in quantities() else None)
        yield records.assuming(*{each.name for each in own} - {"run"})
        return
    for name in _OF_A_PAGE:
        own = [each for each in fields if each.name == name and each.kind is None]
        own = [each for each in own if "vocs" in parse(each.label.text).tags] or own
        if len({each.value.text for each in own}) == 1:
            yield from (one_record(plan, {name: each.value}) for each in own)
