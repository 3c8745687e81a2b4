"""The cells that no block took: each is ignored for a named reason, or asked about."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import groupby, islice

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
from compliance.readers.layout.context import fields_named_in, pairs_in
from compliance.readers.layout.geometry import Table
from compliance.readers.layout.labels import field_of, parse
from compliance.readers.layout.plan import Plan, rows_in
from compliance.readers.layout.recognition import Recognised
from compliance.readers.layout.replicate_series import Replicates
from compliance.readers.layout.sheet import Sheet
from compliance.readers.ledger import EDGE, Question, Region
from compliance.readers.maps.binding import Binding
from compliance.readers.maps.model import Map
from compliance.readers.vocabulary import IGNORE, definitions, field_name, key, listed, table_named

WHOLE_SHEET = Region(0, 1 << 31, 1, EDGE)
_OF_LIMITS = frozenset(("control", "limit", "range", "regulation", "mdl", "loq", "uncertainty"))
_HARMLESS = _OF_LIMITS | {
    "reagent",
    "aside",
    "istd",
    "tune",
    "summary",
    "count",
    "level",
    "ambient",
    "added",
}
_JUDGED_FIELDS = ("recovery", "deviation", "storage_temperature", "ph", "result", "measured")
_CHOICES = (
    Message("readers.choice_results"),
    Message("readers.choice_qc"),
    Message("readers.not_used"),
)
_AMOUNT = re.compile(r"\d\s*(?:[a-zμµ]{1,4}/[a-zA-Z]{1,3}|%|％|℃|pp[bm])")
_MOST_LISTED = 30


@dataclass
class ReadSheet:
    """What became of one sheet."""

    sheet: Sheet
    source: Map | None = None
    """The user's or a vendor's map, if one has tables here."""
    bindings: list[Binding] = field(default_factory=list)
    recognised: list[Recognised] = field(default_factory=list)
    replicates: list[Replicates] = field(default_factory=list)
    is_left_alone: bool = False
    """The map says that the rest of the sheet is not to be read."""

    @property
    def plans(self) -> list[Plan]:
        own = (each.plan for each in self.recognised if each.plan)
        return sorted([*(each.plan for each in self.bindings), *own], key=lambda p: p.table.first)


def _region_of(table: Table) -> Region:
    first = table.head[0].number if table.head and not table.is_section else table.first
    return Region(first, table.last, table.left, table.right)


def mark_table(table: Table, reason: str) -> None:
    table.sheet.ledger.mark(reason, _region_of(table))


def mark_row(sheet: Sheet, number: int, state: str) -> None:
    sheet.ledger.mark(state, Region(number, number, 1, EDGE))


def has_any(read: ReadSheet) -> bool:
    """Whether a sheet may have cells outside its one table."""
    return len(read.plans) != 1 or bool(read.plans[0].table.above or read.plans[0].table.below)


def settle(read: ReadSheet, runs: set[str], out: Reading) -> None:
    """Ignores or asks about every cell that is still unread. `runs` has the keys of all runs."""
    sheet, ledger = read.sheet, read.sheet.ledger
    plans = [plan for plan in read.plans if plan.table.sheet is sheet]
    if sheet.holds != IGNORE:
        _note_methods(sheet, plans, out)
    for plan in plans:
        _mark_labels(plan)
        _check_formulas(plan, out)
        _check_surplus(plan, out)
    for binding in read.bindings:
        _spare_columns(binding, read.is_left_alone, out)
    recognised = [each for each in read.recognised if each.table.sheet is sheet]
    for each in recognised:
        _mark_asides(each, out)
    if read.is_left_alone or any(each.rules.export for each in read.bindings):
        ledger.mark("map" if read.is_left_alone else "spare", WHOLE_SHEET)
    for each in recognised:
        if not each.plan:
            _ask_about_table(each, read, runs, out)
            continue
        for region, question in each.asides:
            if isinstance(question, Question):
                ledger.ask(question, [region])
    _sweep(sheet, plans, runs, is_fault=_is_named(sheet) and not plans)


def _is_named(sheet: Sheet) -> bool:
    """Whether the sheet's name or the map says that it holds data, so that it must be read."""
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
        mark_table(table, _unless_marked(each, "unrelated"))
    for region, reason in each.asides:
        if each.plan and isinstance(reason, str):
            table.sheet.ledger.mark(reason, region)


def _check_formulas(plan: Plan, out: Reading) -> None:
    """Reports each formula that was saved without its value, and would look like an empty cell."""
    table, grid, used = plan.table, plan.table.sheet.grid, plan.used_columns
    are_all_rows_read = plan.turned is not None or plan.groups
    for row, column in grid.uncomputed:
        if column not in used or not table.first <= row <= table.last:
            continue
        if not are_all_rows_read and row in plan.skipped and table.sheet.between(row, row):
            continue
        fault = grid.remark("formula_without_value", address(row, column))
        if plan.is_declared:
            out.problems.append(fault)
        else:
            out.add_unread(Question(fault, is_fault=True))


def _check_surplus(plan: Plan, out: Reading) -> None:
    """Refuses the rows of a CSV file that have cells past the last column of the header."""
    table, grid = plan.table, plan.table.sheet.grid
    if not (plan.is_declared and grid.separator):
        return
    last_labelled = max((column for row in table.head for column in row.cells), default=EDGE)
    last = max([last_labelled, *plan.used_columns])
    if not (beyond := [str(column) for column in grid.columns if column > last]):
        return
    body = table.sheet.part(table.first, table.last)
    is_record = ~pl.col("row").is_in(list(plan.skipped))
    too_long = body.filter(is_record, pl.any_horizontal(pl.col(beyond).is_not_null()))
    for row in grid.rows(too_long.head(_MOST_LISTED)):
        column = max(row.cells)
        said = {
            "text": excerpt(row.cells[column]),
            "separator": grid.separator.replace("\t", "Tab"),
        }
        out.problems.append(grid.remark("surplus_cells", address(row.number, column), **said))


def _spare_columns(binding: Binding, is_left_alone: bool, out: Reading) -> None:
    """Ignores a column that the map does not name, unless its label suggests a QC figure."""
    rules, table, taken = binding.rules, binding.place.table, binding.taken
    sheet = table.sheet
    ignores_others = "other_columns" in rules.model_fields_set and rules.other_columns == "ignore"
    is_explained = is_left_alone or rules.export or ignores_others
    names = []
    for column in (each for each in table.columns if each not in taken):
        labels = [cell.text for cell in binding.place.stacks.get(column, [])]
        region = Region(table.first, table.last, column, column)
        is_said = any(sheet.said(label) == IGNORE for label in labels)
        is_listed = any(label in rules.ignore for label in labels)
        is_waved_off = is_explained or is_said or (is_listed and not rules.is_saved)
        if not is_waved_off and (question := _spare_question(table, column, labels)):
            sheet.ledger.ask(question, [region])
        else:
            sheet.ledger.mark(
                "map" if is_said or (is_listed and binding.entry) else "spare", region
            )
            names += labels[-1:]
    if names and not is_left_alone:
        text = excerpt(", ".join(dict.fromkeys(names)), 400)
        out.notes.append(sheet.grid.remark("columns_ignored", table.corner, names=text))


def _spare_question(table: Table, column: int, labels: list[str]) -> Question | None:
    if all(parse(label).tags.isdisjoint(listed("judged")) for label in labels):
        return None
    name = field_of(labels[-1])
    has_figures = any(look(row.cells.get(column, "")) == Look.FIGURE for row in table.body[:100])
    if name in (IGNORE, "summary") or not has_figures:
        return None
    cell = address(table.head[-1].number, column)
    remark = table.sheet.grid.remark("unknown_column", cell, label=excerpt(labels[-1], 40))
    likely = [field_name(name)] if name else []
    return Question(remark, (*likely, Message("readers.not_used")))


def _ask_about_table(each: Recognised, read: ReadSheet, runs: set[str], out: Reading) -> None:
    """Asks about an unread table that has figures and names compounds, ions or runs."""
    table, ledger = each.table, each.table.sheet.ledger
    labels = [parse(text) for row in table.head for text in row.cells.values()]
    is_ours = _is_our_sheet(table.sheet) and any(label.documented for label in labels)
    if each.why_not and is_ours and not read.plans:
        out.problems.append(each.why_not)
        return
    if each.is_form:
        return
    left = [
        (row.number, text)
        for row in (*table.head, *table.body)
        for column, text in row.cells.items()
        if ledger.is_unread(row.number, column)
    ]
    texts = {text for _, text in left}
    has_figures = any(look(text) == Look.FIGURE for number, text in left if number >= table.first)
    is_judged = len(table.body) > 1 and any(
        _is_judged(label.tags) and not label.doubt for label in labels
    )
    is_of_qc = each.context.kind and each.view.key and not each.is_unrelated
    has_others = has_figures and any(map(is_other_analyte, texts))
    has_others = has_others and not _lists_methods(texts, runs)
    is_judged |= has_others and not ledger.excuses_others
    if each.why_not and has_figures and (is_judged or is_of_qc or _names_any(texts, runs)):
        is_fault = _is_named(table.sheet) and not read.plans
        ledger.ask(Question(each.why_not, _CHOICES, is_fault=is_fault), [_region_of(table)])
    elif has_others:
        mark_table(table, "other_analytes")
    else:
        mark_table(table, _unless_marked(each, "unrelated" if has_figures else "text"))


def _unless_marked(each: Recognised, reason: str) -> str:
    """`reason`, or `map` if a user marked any of the table's columns as not used."""
    is_marked = any(each.table.sheet.said(label.text) == IGNORE for label in each.labels)
    return "map" if is_marked else reason


def _lists_methods(texts: set[str], runs: set[str]) -> bool:
    """Whether the table lists methods and no runs, and so has no results that could be missed."""
    return any(map(methods_in, texts)) and not any(run_key(text) in runs for text in texts)


def _names_any(texts: Iterable[str], runs: set[str]) -> bool:
    return any(is_compound(text) or run_key(text) in runs for text in texts)


def _is_our_sheet(sheet: Sheet) -> bool:
    names = {
        key(word) for name, table in definitions()["tables"].items() for word in (name, table["zh"])
    }
    return sheet.grid.is_frame or any(key(name) in names for name in sheet.grid.names)


def _is_judged(tags: frozenset[str]) -> bool:
    return not tags.isdisjoint(listed("judged")) and tags.isdisjoint(_HARMLESS)


def _sweep(sheet: Sheet, plans: list[Plan], runs: set[str], is_fault: bool) -> None:
    """Settles the unread cells in view one by one, then asks one question about the rest."""
    ledger = sheet.ledger
    if not ledger.count_unread(WHOLE_SHEET):
        return

    def question(row: Row, column: int) -> Question:
        text = excerpt(" | ".join(row.cells.values()), 80)
        remark = sheet.grid.remark("unknown_cells", address(row.number, column), text=text)
        return Question(remark, _CHOICES, is_fault=is_fault)

    in_tables = rows_in(plans)
    doubts = [(row, _sweep_row(sheet, row, runs, row.number in in_tables)) for row in sheet.rows]
    # Doubtful rows that follow each other share one question.
    for is_doubted, group in groupby(doubts, lambda doubt: bool(doubt[1])):
        if is_doubted:
            rows, columns = zip(*group, strict=True)
            region = Region(rows[0].number, rows[-1].number, 1, EDGE)
            ledger.ask(question(rows[0], columns[0][0]), [region])
    for position, column in islice(ledger.unread_cells(), 1):
        row = next(sheet.grid.rows(sheet.grid.cells[position]))
        ledger.ask(question(row, column), [WHOLE_SHEET])


def _sweep_row(sheet: Sheet, row: Row, runs: set[str], is_in_table: bool) -> list[int]:
    """Marks the unread cells that may be ignored, and gives the columns of the others."""
    left = [column for column in row.cells if sheet.ledger.is_unread(row.number, column)]
    reasons = dict(_reasons(sheet, row, left, runs, is_in_table)) if left else {}
    for column, reason in reasons.items():
        if reason:
            sheet.ledger.mark_cell(reason, row.number, column)
    return [column for column in left if not reasons[column]]


def _reasons(
    sheet: Sheet, row: Row, left: list[int], runs: set[str], is_in_table: bool
) -> Iterator[tuple[int, str | None]]:
    """For each unread cell of a row, why it may be ignored. None if it must be asked about."""
    pairs = list(pairs_in(sheet, row)) if len(row.cells) < 40 else []
    pairs = [pair for pair in pairs if re.search(r"\d", pair.value.text)]
    names_any = _names_any((row.cells[column] for column in left), runs)
    for column in left:
        text = row.cells[column]
        labels = [pair.label.text for pair in pairs if pair.value.column == column]
        meanings = {label: sheet.said(label) or field_of(label) for label in labels}
        is_understood = bool(meanings) and all(meanings.values())
        if look(text) == Look.DASH:
            yield column, "empty"
        elif any(sheet.said(label) == IGNORE for label in labels):
            yield column, "map"
        elif any(_is_needed(label, meaning, text, row) for label, meaning in meanings.items()):
            yield column, None
        elif look(text) == Look.FIGURE and (names_any or not is_understood):
            reason = _reason_for_figure(row, column, may_matter=names_any or is_in_table)
            is_excused = reason != "other_analytes" or sheet.ledger.excuses_others
            yield column, reason if is_excused else None
        elif _states_a_result(" ".join([*labels[:1], text]), runs):
            yield column, None
        else:
            yield column, "unused" if is_understood else "text"


def _is_needed(label: str, meaning: str | None, text: str, row: Row) -> bool:
    """Whether a labelled value is one that a rule judges, or a run's time that was not read."""
    tags = parse(label).tags
    if meaning in ("analyzed_at", "collected_at"):
        is_of_a_run = tags & {"test", "collected", "injected"} and not tags & {"curve", "drawn"}
        if not is_of_a_run or is_other_group(label):
            return False
        return "time" in tags and not re.search(DAY, text)
    if meaning not in (None, *_JUDGED_FIELDS) or not _is_judged(tags) or len(label) >= 16:
        return False
    is_amount = look(text) not in (Look.TEXT, Look.ID) or bool(_AMOUNT.search(text))
    return is_amount and not any(map(methods_in, row.cells.values()))


def _reason_for_figure(row: Row, column: int, may_matter: bool) -> str | None:
    first = row.first_text
    if is_other_analyte(first):
        return "unused" if any(map(methods_in, row.cells.values())) else "other_analytes"
    is_first = column == min(row.cells) and row.cells[column] == first
    if is_first and first.isdigit() and len(first) < 4:
        return "unused"  # The figure is the row's serial number.
    if field_of(first) == "summary":
        return "summary"
    return None if may_matter else "unrelated"


def _states_a_result(text: str, runs: set[str]) -> bool:
    """Whether a sentence states a result, as 全程序空白检出苯 5.0 μg/kg does."""
    for clause in re.split(r"[。；;\n]", text[:600]):
        amount, tags = _AMOUNT.search(clause), parse(clause[:190]).tags
        # An amount of a surrogate is the level that was added, unless it is a recovery.
        is_setting = amount and "surrogate" in tags and amount[0][-1] not in "%％"
        if amount and tags.isdisjoint(_HARMLESS) and not is_setting:
            before = re.sub(r"[\s\d.:：为=]+$", "", clause[: amount.start()])
            starts = range(max(len(before) - 30, 0), len(before))
            spans = (
                before[start:end]
                for start in starts
                for end in range(start + 1, min(start + 16, len(before)) + 1)
            )
            names_a_run = any(run_key(each) in runs for each in parse(clause[:190]).ids)
            if names_a_run or any(map(is_compound, spans)):
                return True
    return False


def _note_methods(sheet: Sheet, plans: list[Plan], out: Reading) -> None:
    """Notes each cited standard. It is a method if labelled so, or if its line is about VOCs."""
    bodies = {
        row.number for plan in plans if plan.fields & {"run", "title"} for row in plan.table.body
    }
    for row in (row for row in sheet.rows if row.number not in bodies):
        texts = list(row.cells.values())[:30]
        line = " ".join(texts)
        if not methods_in(line) or any(map(is_other_analyte, texts)):
            continue
        fields = fields_named_in(texts)
        if "limit" in fields:
            continue
        clauses = re.split("[；;]", line) if len(methods_in(line)) > 1 else [line]
        for clause in (each for each in clauses if not is_other_group(each)):
            is_for_vocs = is_other_group(clause) is False or any(map(is_compound, texts))
            words = re.split(r"[\s、：:]", clause)
            if is_for_vocs or ("method" in fields and not any(map(is_analyte, words))):
                out.methods += methods_in(clause)
            else:
                out.citations += methods_in(clause)
