"""Which of a map's tables stands at each place on a sheet."""

from collections.abc import Callable
from dataclasses import dataclass

from compliance.common.errors import Remark
from compliance.readers.engine.blocks import table_of
from compliance.readers.engine.fit import Entry, Fit, fitted
from compliance.readers.engine.heading import Heading
from compliance.readers.engine.places import Place, locate
from compliance.readers.engine.search import is_for, map_headings, title_rank
from compliance.readers.engine.surroundings import pairs_in
from compliance.readers.grid import address
from compliance.readers.maps.model import Map, Table
from compliance.readers.maps.patterns import matches
from compliance.readers.recognition.headers import find_headings, named_table
from compliance.readers.recognition.revisiting import completed, is_all_named
from compliance.readers.sheet import Sheet

Entries = Callable[[Table], Entry | None]


@dataclass
class Outcome:
    """What became of one place."""

    place: Place
    fit: Fit | None = None
    source: Map | None = None
    """The map that claimed the place. With none, recognition proposes a table."""
    problem: Remark | None = None


def by_recognition(sheet: Sheet) -> list[Outcome]:
    return [Outcome(place) for place in locate(sheet, find_headings(sheet))]


def by_map(source: Map, sheet: Sheet, entries: Entries = lambda _: None) -> list[Outcome]:
    """Every place on the sheet, or nothing if the map claims none of them."""
    tables = [table for table in source.tables if is_for(table, sheet.grid)]
    recognised = find_headings(sheet) if not all(table.export for table in tables) else []
    headings = map_headings(sheet, tables, recognised)
    takes_all = any(_has_sheet_to_itself(t) for heading in headings for t in heading.tables)
    is_open = source.other_tables == "read" and not takes_all
    # Even where other tables are not read, their headers show where a saved table ends.
    usual = recognised if is_open or all(table.is_saved for table in tables) else []
    while headings:
        others = [h for h in usual if not any(_is_same_table(h, mine) for mine in headings)]
        outcomes = [_claim(source, place, entries) for place in locate(sheet, headings + others)]
        claimed = {outcome.place.heading for outcome in outcomes if outcome.source}
        if len(claimed) == len(headings):
            return outcomes if is_open else [each for each in outcomes if each.source]
        # A label that only looks like a header may have cut a true one short, so those go first.
        unclaimed, anchors = set(headings) - claimed, {each.anchor for each in recognised}
        gone = {heading for heading in unclaimed if heading.anchor not in anchors} or unclaimed
        headings = [heading for heading in headings if heading not in gone]
    return []


def _has_sheet_to_itself(table: Table) -> bool:
    return table.export or not (table.header or table.is_saved)


def _is_same_table(recognised: Heading, mapped: Heading) -> bool:
    """Recognition's other panels under the same rows are still its own to read."""
    if not recognised.overlaps(mapped):
        return False
    is_panel = recognised.rows == mapped.rows and recognised.anchor != mapped.anchor
    return not (is_panel and all(table.is_saved for table in mapped.tables))


def _claim(source: Map, place: Place, entries: Entries) -> Outcome:
    """The table with the nearest title that fits. Else one that must fit, to be refused."""
    ranks = ((title_rank(table, place), table) for table in place.heading.tables)
    ranked = sorted(((rank, t) for rank, t in ranks if rank is not None), key=lambda each: each[0])
    misfit = None
    for _, table in ranked:
        fit = fitted(table, place, entries(table))
        if table.other_columns == "read":
            fit = fitted(completed(fit), place, fit.entry)
        if is_whole(fit):
            return Outcome(place, fit, source)
        if fit.entry and table.needs is None and table.columns:
            misfit = misfit or fit
    return Outcome(place, misfit, source if misfit else None)


def is_whole(fit: Fit) -> bool:
    table, binding = fit.table, fit.binding
    if binding.missing or binding.repeated or not fit.fields.issuperset(table.needs or ()):
        return False
    repeats = [name for name in table.across if not name.startswith("qualifier")]
    if (repeats or (table.rows and not table.columns)) and not fit.across.groups:
        return False
    if table.is_saved:
        return is_all_named(fit)
    kind = table_of(fit.fields, None) or table_of(fit.fields, named_table(fit.place.sheet))
    labels = [label for each in table.columns.values() for label in each]
    if table.header or table.header_row or not all(label[0] == "@" for label in labels):
        return kind is not None
    return kind in ("runs", "results")  # a table that names no header is not meant for a tune


def runs_without_tables(sheet: Sheet, outcomes: list[Outcome]) -> list[Remark]:
    """An export of several runs may hold a run's heading and none of its peaks."""
    fits = [fit for each in outcomes if (fit := each.fit) and fit.table.export and fit.table.until]
    patterns = {pattern for fit in fits for pattern in fit.table.cells.get("run", [])}
    named = {value.text for fit in fits for _, value in fit.binding.cells.get("run", [])}
    return [
        sheet.grid.remark("no_quantitative_results", address(row.number, 1))
        for row in sheet.rows
        if patterns and len(row.cells) == 2
        for label, value in pairs_in(sheet, row)
        if value.text not in named and any(matches(pattern, label.text) for pattern in patterns)
    ]
