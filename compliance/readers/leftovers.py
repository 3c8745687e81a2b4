"""The cells that no block took: each is ignored for a named reason, or asked about."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import TYPE_CHECKING

import polars as pl

from compliance.common.i18n import Message
from compliance.readers.block import Reading
from compliance.readers.facts.mentions import run_key
from compliance.readers.grid import Row, address, excerpt
from compliance.readers.layout.cells import (
    DAY,
    NUMERIC,
    Look,
    is_analyte,
    is_compound,
    is_other_analyte,
    is_other_group,
    look,
    methods_in,
)
from compliance.readers.layout.context import pairs_in, split_labels
from compliance.readers.layout.facets import field_of, parse
from compliance.readers.layout.geometry import EDGE, Table
from compliance.readers.layout.plan import Plan
from compliance.readers.layout.recognition import Recognised
from compliance.readers.layout.sheet import Sheet
from compliance.readers.ledger import Question, Region
from compliance.readers.maps.binding import Binding
from compliance.readers.vocabulary import IGNORE, definitions, field_name, key, listed, table_named

if TYPE_CHECKING:
    from compliance.readers.sheet_reader import ReadSheet

WHOLE_SHEET = Region(0, 1 << 31, 1, EDGE)
_HARMLESS = frozenset(
    (
        "control",
        "limit",
        "range",
        "regulation",
        "mdl",
        "loq",
        "reagent",
        "aside",
        "istd",
        "tune",
        "summary",
        "count",
        "level",
        "ambient",
        "uncertainty",
    )
)
_AMOUNT = re.compile(r"\d\s*(?:[a-zμµ]{1,4}/[a-zA-Z]{1,3}|%|％|℃|pp[bm])")
_MOST_LISTED = 30


def region_of(table: Table) -> Region:
    first = table.head[0].number if table.head and not table.is_section else table.first
    return Region(first, table.last, table.left, table.right)


def mark_table(table: Table, reason: str) -> None:
    table.sheet.ledger.mark(reason, region_of(table))


def mark_row(sheet: Sheet, number: int, state: str) -> None:
    sheet.ledger.mark(state, Region(number, number, 1, EDGE))


def has_any(read: "ReadSheet") -> bool:
    """Whether a sheet has more than the tables that were read."""
    return len(read.plans) != 1 or bool(read.plans[0].table.above or read.plans[0].table.below)


def settle(read: "ReadSheet", runs: set[str], out: Reading) -> None:
    """`runs` are the keys of all runs. After this, no cell of the sheet is merely unread."""
    sheet, ledger = read.sheet, read.sheet.ledger
    plans = [plan for plan in read.plans if plan.table.sheet is sheet]
    if sheet.holds != IGNORE:
        _note_methods(sheet, plans, out)
    for plan in plans:
        _mark_labels(plan)
        _check_cells(plan, out)
    for binding in read.bindings:
        _spare_columns(binding, read.is_left_alone, out)
    for each in (each for each in read.recognised if each.table.sheet is sheet):
        _mark_asides(each, out)
    is_export = any(each.rules.export for each in read.bindings)
    if read.is_left_alone or is_export:
        ledger.mark("map" if read.is_left_alone else "spare", WHOLE_SHEET)
    for each in (each for each in read.recognised if each.table.sheet is sheet):
        for region, question in each.asides if each.plan else ():
            if isinstance(question, Question):
                ledger.ask(question, [region])
        if not each.plan:
            _ask_about_table(each, read, runs, out)
    _sweep(sheet, plans, runs, is_fault=_is_named(sheet) and not plans)


def _is_named(sheet: Sheet) -> bool:
    """Its name or the map says that it holds results, so 0.2.0 would have refused it unread."""
    return bool(sheet.holds or any(map(table_named, sheet.grid.names)))


def _mark_labels(plan: Plan) -> None:
    ledger = plan.table.sheet.ledger
    for row in plan.table.within(plan.table.head):
        for column, text in row.cells.items():
            if look(text) not in (*NUMERIC, Look.DATE, Look.PAIRS) or plan.is_declared:
                ledger.mark_cell("label", row.number, column)
    for label in (each for each in plan.labels if each.meaning):
        ledger.mark_cell("label", label.row, label.column)


def _mark_asides(each: Recognised, out: Reading) -> None:
    table = each.table
    if each.context.holds == IGNORE:
        mark_table(table, "map")
        out.notes.append(table.sheet.grid.remark("table_left_by_map", table.corner))
    elif each.is_unrelated:
        mark_table(table, "unrelated")
    for region, reason in each.asides if each.plan else ():
        if isinstance(reason, str):
            table.sheet.ledger.mark(reason, region)


def _check_cells(plan: Plan, out: Reading) -> None:
    """Formulas with no value, and cells that a separator has pushed out of their columns."""
    table, grid = plan.table, plan.table.sheet.grid
    used = {at for own in plan.columns.values() for at in own}
    used |= {at for group in plan.groups for at in group.columns.values()}
    used = {*plan.turned} if plan.turned is not None else used
    faults = [
        grid.remark("formula_without_value", address(row, column))
        for row, column in grid.uncomputed
        if table.first <= row <= table.last
        and column in used
        and (
            plan.turned is not None
            or row not in plan.skipped
            or not table.sheet.between(row, row)
            or plan.groups
        )
    ]
    if not plan.is_declared:
        out.add_unread(*(Question(fault, is_fault=True) for fault in faults))
        return
    out.problems += faults
    last = max((column for row in table.head for column in row.cells), default=EDGE)
    if grid.separator and (beyond := [str(c) for c in grid.columns if c > max([last, *used])]):
        body = table.sheet.part(table.first, table.last).filter(
            ~pl.col("row").is_in(list(plan.skipped))
        )
        for row in grid.rows(
            body.filter(pl.any_horizontal(pl.col(beyond).is_not_null())).head(_MOST_LISTED)
        ):
            said = {
                "text": excerpt(row.cells[max(row.cells)]),
                "separator": grid.separator.replace("\t", "Tab"),
            }
            out.problems.append(
                grid.remark("surplus_cells", address(row.number, max(row.cells)), **said)
            )


def _spare_columns(binding: Binding, is_left_alone: bool, out: Reading) -> None:
    """A map's spare column is ignored, unless its label has a word for what a rule judges."""
    rules, table, taken = binding.rules, binding.place.table, binding.taken
    is_explained = (
        is_left_alone
        or rules.export
        or "other_columns" in rules.model_fields_set
        and rules.other_columns == "ignore"
    )
    names = []
    for column in (each for each in table.columns if each not in taken):
        labels = [cell.text for cell in binding.place.stacks.get(column, [])]
        region = Region(table.first, table.last, column, column)
        tags = {tag for label in labels for tag in parse(label).tags}
        is_named = any(
            label in rules.ignore or table.sheet.said(label) == IGNORE for label in labels
        )
        has_figures = any(
            look(row.cells.get(column, "")) == Look.FIGURE for row in table.body[:100]
        )
        is_judged = tags & {*listed("judged")} and field_of(labels[-1]) not in (IGNORE, "summary")
        is_waved_off = any(table.sheet.said(label) == IGNORE for label in labels) or (
            is_named and not rules.is_saved
        )
        if is_judged and has_figures and not (is_explained or is_waved_off):
            cell = address(table.head[-1].number, column)
            remark = table.sheet.grid.remark("unknown_column", cell, label=excerpt(labels[-1], 40))
            likely = [field_name(name) for name in [field_of(labels[-1])] if name]
            table.sheet.ledger.ask(
                Question(remark, (*likely, Message("readers.not_used"))), [region]
            )
        else:
            table.sheet.ledger.mark("map" if is_named else "spare", region)
            names += labels[-1:]
    if names and not is_left_alone:
        out.notes.append(
            table.sheet.grid.remark(
                "columns_ignored", table.corner, names=excerpt(", ".join(dict.fromkeys(names)), 400)
            )
        )


def _ask_about_table(each: Recognised, read: "ReadSheet", runs: set[str], out: Reading) -> None:
    """A table that gave no plan matters if it has figures, and names compounds or runs."""
    table, ledger = each.table, each.table.sheet.ledger
    rows = [*table.head, *table.body]
    left = [
        (row, c, text)
        for row in rows
        for c, text in row.cells.items()
        if ledger.is_unread(row.number, c)
    ]
    has_figures = any(
        look(text) == Look.FIGURE for row, _, text in left if row.number >= table.first
    )
    texts = {text for _, _, text in left}
    is_telling = any(is_compound(text) or run_key(text) in runs for text in texts)
    labels = [parse(text) for row in table.head for text in row.cells.values()]
    is_telling |= (
        len(table.body) > 1
        and not each.is_form
        and any(_is_judged(label.tags) and not label.doubt for label in labels)
    )
    is_ours = (
        _is_our_sheet(table.sheet) and any(label.documented for label in labels) and not read.plans
    )
    if each.why_not and is_ours:
        out.problems.append(each.why_not)
    elif each.why_not and has_figures and is_telling and not each.is_form:
        choices = (
            Message("readers.choice_results"),
            Message("readers.choice_qc"),
            Message("readers.not_used"),
        )
        is_fault = _is_named(table.sheet) and not read.plans
        ledger.ask(Question(each.why_not, choices, is_fault=is_fault), [region_of(table)])
    elif not each.is_form:
        has_others = any(map(is_other_analyte, texts))
        mark_table(
            table, "other_analytes" if has_others else "unrelated" if has_figures else "text"
        )


def _is_our_sheet(sheet: Sheet) -> bool:
    names = {
        key(word) for name, table in definitions()["tables"].items() for word in (name, table["zh"])
    }
    return sheet.grid.is_frame or any(key(name) in names for name in sheet.grid.names)


def _is_judged(tags: frozenset[str]) -> bool:
    return not tags.isdisjoint(listed("judged")) and tags.isdisjoint(_HARMLESS)


def _sweep(sheet: Sheet, plans: list[Plan], runs: set[str], is_fault: bool) -> None:
    """Cell by cell in the rows that are in view, and then whatever is left."""
    ledger = sheet.ledger
    if not ledger.count_unread(WHOLE_SHEET):
        return
    in_tables = {
        row.number: plan.table for plan in plans for row in (*plan.table.head, *plan.table.body)
    }
    doubted: list[tuple[int, Row, int]] = []
    for index, row in enumerate(sheet.rows):
        left = [column for column in row.cells if ledger.is_unread(row.number, column)]
        reasons = dict(_reasons(sheet, row, left, runs, row.number in in_tables)) if left else {}
        for column in left:
            if reason := reasons[column]:
                ledger.mark_cell(reason, row.number, column)
        doubted += [(index, row, column) for column in left if not reasons[column]][:1]
    choices = (
        Message("readers.choice_results"),
        Message("readers.choice_qc"),
        Message("readers.not_used"),
    )
    for _, group in groupby(enumerate(doubted), lambda each: each[1][0] - each[0]):
        (_, first, column), *rest = (each for _, each in group)
        text = excerpt(" | ".join(first.cells.values()), 80)
        remark = sheet.grid.remark("unknown_cells", address(first.number, column), text=text)
        last = (rest[-1][1] if rest else first).number
        ledger.ask(
            Question(remark, choices, is_fault=is_fault), [Region(first.number, last, 1, EDGE)]
        )
    for position, column in ledger.unread_cells():
        row = next(sheet.grid.rows(sheet.grid.cells[position]))
        text = excerpt(" | ".join(row.cells.values()), 80)
        remark = sheet.grid.remark("unknown_cells", address(row.number, column), text=text)
        ledger.ask(Question(remark, choices, is_fault=is_fault), [WHOLE_SHEET])
        break


def _reasons(
    sheet: Sheet, row: Row, left: list[int], runs: set[str], is_in_table: bool
) -> Iterator[tuple[int, str | None]]:
    """For each unread cell of a row, why it may be ignored. None if it must be asked about."""
    pairs = list(pairs_in(sheet, row)) if len(row.cells) < 40 else []
    texts = [row.cells[column] for column in left]
    names_any = any(is_compound(text) or run_key(text) in runs for text in texts)
    first = next(iter(row.cells.values()))
    for column in left:
        text, own = row.cells[column], look(row.cells[column])
        labels = [
            p.label.text
            for p in pairs
            if p.value.column == column and re.search(r"\d", p.value.text)
        ]
        meanings = [sheet.said(label) or field_of(label) for label in labels]
        is_judged = any(
            meaning in ("analyzed_at", "collected_at")
            and not is_other_group(label)
            and parse(label).tags & {"test", "collected", "injected"}
            and "time" in parse(label).tags
            and "curve" not in parse(label).tags
            and "drawn" not in parse(label).tags
            and not re.search(DAY, text)
            or (
                meaning
                in (
                    "recovery",
                    "deviation",
                    "storage_temperature",
                    "ph",
                    "result",
                    "measured",
                    None,
                )
                and _is_judged(parse(label).tags)
                and len(label) < 16
                and (own != Look.TEXT or bool(_AMOUNT.search(text)))
                and not any(map(methods_in, row.cells.values()))
            )
            for label, meaning in zip(labels, meanings, strict=True)
        )
        if own == Look.DASH:
            yield column, "empty"
        elif is_judged:
            yield column, None
        elif own == Look.FIGURE and not (meanings and all(meanings) and not names_any):
            is_other = is_other_analyte(first)
            is_serial = (
                text == first and text.isdigit() and len(text) < 4 and column == min(row.cells)
            )
            is_sum = field_of(first) == "summary"
            reason = (
                "other_analytes"
                if is_other
                else "unused"
                if is_serial
                else "summary"
                if is_sum
                else None
            )
            yield column, reason or (None if names_any or is_in_table else "unrelated")
        elif _states_a_result(" ".join([*labels[:1], text]), runs):
            yield column, None
        else:
            yield column, "unused" if meanings and all(meanings) else "text"


def _states_a_result(text: str, runs: set[str]) -> bool:
    """A sentence such as 全程序空白检出苯 5.0 μg/kg, and not one about limits or reagents."""
    for clause in re.split(r"[。；;\n]", text[:600]):
        if (amount := _AMOUNT.search(clause)) and parse(clause[:190]).tags.isdisjoint(_HARMLESS):
            before = re.sub(r"[\s\d.:：为=]+$", "", clause[: amount.start()])
            starts = range(max(len(before) - 30, 0), len(before))
            spans = (
                before[start:end]
                for start in starts
                for end in range(start + 1, min(start + 16, len(before)) + 1)
            )
            if any(run_key(each) in runs for each in parse(clause[:190]).ids) or any(
                map(is_compound, spans)
            ):
                return True
    return False


def _note_methods(sheet: Sheet, plans: list[Plan], out: Reading) -> None:
    """A citation is the method if it is labelled so, or stands with a word for VOCs or a VOC."""
    bodies = {
        row.number for plan in plans if plan.fields & {"run", "title"} for row in plan.table.body
    }
    for row in (row for row in sheet.rows if row.number not in bodies):
        texts = list(row.cells.values())[:30]
        line = " ".join(texts)
        if not methods_in(line) or any(map(is_other_analyte, texts)):
            continue
        labels = [*texts, *(label for text in texts for label, _ in split_labels(text)[1])]
        fields = set(map(field_of, labels))
        clauses = re.split("[；;]", line) if len(methods_in(line)) > 1 else [line]
        for clause in (
            each for each in clauses if "limit" not in fields and not is_other_group(each)
        ):
            is_for_vocs = is_other_group(clause) is False or any(map(is_compound, texts))
            is_labelled = "method" in fields and not any(
                map(is_analyte, re.split(r"[\s、：:]", clause))
            )
            (out.methods if is_for_vocs or is_labelled else out.citations).extend(
                methods_in(clause)
            )
