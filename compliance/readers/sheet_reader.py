"""Reading sheets, each by a map or by recognition, and joining what they say into blocks."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import TypeVar

from compliance.readers import unread_cells
from compliance.readers.block import VOC, Block, Reading, ReadOptions
from compliance.readers.facts import (
    amounts,
    analyte_groups,
    composite_cells,
    precedence,
    row_labels,
)
from compliance.readers.facts.blocks import blocks_of
from compliance.readers.facts.gathering import gather, loose_facts
from compliance.readers.facts.media import Grouped
from compliance.readers.facts.mentions import run_key
from compliance.readers.facts.method_parts import Share, divided
from compliance.readers.facts.methods import method_key, method_lines
from compliance.readers.facts.records import Records
from compliance.readers.facts.replicates import ReplicateRuns
from compliance.readers.facts.runs import joined_into_runs
from compliance.readers.facts.tune import as_tune
from compliance.readers.formats.document import as_one_grid
from compliance.readers.grid import Grid
from compliance.readers.instruments.exported_tables import StandardsByArea, export_blocks
from compliance.readers.layout.cells import is_compound, methods_in
from compliance.readers.layout.context import holding_under
from compliance.readers.layout.geometry import Table
from compliance.readers.layout.plan import Plan
from compliance.readers.layout.replicate_series import replicates_on
from compliance.readers.layout.sheet import Sheet
from compliance.readers.layout.spectrum import headed_spectrum
from compliance.readers.layout.tables import cut, recognised_on
from compliance.readers.maps import table_matching
from compliance.readers.maps.binding import Binding, skip_text
from compliance.readers.maps.filters import with_rules, with_run_types
from compliance.readers.maps.model import Map
from compliance.readers.maps.patterns import matches
from compliance.readers.maps.storage import is_signed, vendor_maps
from compliance.readers.maps.user_map import OwnMap
from compliance.readers.unread_cells import ReadSheet
from compliance.readers.vocabulary import IGNORE, key, listed, table_named

_T = TypeVar("_T")
_Tables = Callable[[], list[Table]]
"""Cuts a sheet into tables, only once a caller needs them."""


class SheetReader:
    """Reads the sheets of one submission, and keeps their records until all can be joined."""

    def __init__(self, options: ReadOptions) -> None:
        self.options = options
        self.own = OwnMap(Path(options.map)) if options.map else None
        self.map = self.own.map if self.own else None
        self.sheets: list[ReadSheet] = []
        self._records: list[Grouped] = []
        self._sources: dict[int, Map | None] = {}

    def read(self, grids: list[Grid], out: Reading) -> None:
        """Reads one file's sheets as far as can be done without the other files."""
        if grids[0].places and not (self.own and self.own.names_any(grids)):
            grids = [as_one_grid(grids)]
        sheets = [self.own.corrected(grid) if self.own else Sheet(grid) for grid in grids]
        labels = {label for sheet in sheets for label in sheet.first_labels}
        areas = StandardsByArea()
        for sheet in sheets:
            self.sheets.append(read := self._choose(sheet, out))
            for plan in read.plans:
                unless = plan.rules and plan.rules.unless
                if not (unless and any(matches(unless, text) for text in labels)):
                    self._gather(plan, read, areas, out)
            # Replicates are skipped here, since their dates are not the samples' dates.
            if not (read.is_left_alone or read.bindings or read.replicates or _is_our_help(sheet)):
                self._records += ((VOC, each) for each in loose_facts(sheet, read.plans))
        out.blocks += areas.blocks()

    def _gather(self, plan: Plan, read: ReadSheet, areas: StandardsByArea, out: Reading) -> None:
        """An instrument's export gives blocks at once. Other records wait for the other files."""
        binding = next((each for each in read.bindings if each.plan is plan), None)
        self._sources[id(plan.table)] = read.source if binding else None
        entry = binding.entry if binding else None
        parts = [with_rules(each, self.map, entry, out) for each in gather(plan)]
        if plan.rules and plan.rules.export and plan.fields >= {"run", "compound"}:
            blocks = export_blocks([self._typed(each) for each in parts], plan, areas, out)
            yielding = frozenset(plan.rules.yields)
            blocks = [replace(b, assumed=yielding & {*b.frame.columns}) for b in blocks]
            out.blocks += self._with_settings(blocks, plan)
        else:
            self._records += self._facts(plan, parts, out)

    def _choose(self, sheet: Sheet, out: Reading) -> ReadSheet:
        """Finds a sheet's tables by the user's map, else a vendor's, and recognises the rest."""
        read, tables = ReadSheet(sheet), cache(lambda: cut(sheet))
        sheet.ledger.excuses_others = not self.options.every_part
        if _is_our_help(sheet):
            sheet.ledger.mark("not_input", unread_cells.WHOLE_SHEET)
            return read
        rest = self._by_own_map(self.own, read, tables, out) if self.own else []
        if not (read.bindings or read.is_left_alone or sheet.holds):
            rest = _by_vendor_map(read, tables)
        out.problems += table_matching.runs_without_tables(sheet, read.bindings)
        read.bindings = [
            each
            for each in read.bindings
            if table_matching.is_whole(each) and not _is_held_out(each)
        ]
        for binding in read.bindings:
            skip_text(binding)
        vendor = None if read.source is self.map else read.source
        if not (read.is_left_alone or (vendor and vendor.other_tables == "ignore")):
            unread = rest if read.bindings else tables()
            if not (read.bindings or sheet.holds or sheet.grid.is_frame):
                read.replicates = replicates_on(sheet)
                taken = [each.region for each in read.replicates]
                unread = [t for t in unread if not any(map(t.region.overlaps, taken))]
            read.recognised = recognised_on(sheet, unread, self.options.medium)
        if not (read.plans or read.is_left_alone or vendor):
            self._as_spectrum(read, out)
        for each in read.recognised:
            out.notes += each.notes
            out.problems += each.problems
        return read

    def _by_own_map(
        self, own: OwnMap, read: ReadSheet, tables: _Tables, out: Reading
    ) -> list[Table]:
        """Binds the map's tables, and gives those that it leaves."""
        sheet = read.sheet
        rest: list[Table] = []
        read.is_left_alone = sheet.holds == IGNORE or own.map.other_tables == "ignore"
        if sheet.holds != IGNORE and is_signed(own.map.signature, sheet.first_labels):
            read.source = own.map
            read.bindings, rest = table_matching.by_map(own.map, sheet, tables, own.entry)
            self._check_own(own, read, out)
        if read.is_left_alone and not read.bindings:
            out.notes.append(sheet.grid.remark("left_by_map", map=own.path.name))
        return rest

    def _check_own(self, own: OwnMap, read: ReadSheet, out: Reading) -> None:
        if not own.map.tables:
            return
        own.is_used |= bool(read.bindings)
        found = [table for each in read.bindings for table in each.place.heading.tables]
        own.note_absent(read.sheet, found, out)
        for binding in read.bindings:
            out.problems += own.faults(binding, table_matching.is_whole(binding))

    def _as_spectrum(self, read: ReadSheet, out: Reading) -> None:
        """Reads a tune that was pasted as two columns of numbers, with no header."""
        grid = read.sheet.grid
        if pairs := headed_spectrum(grid, "tune" in map(table_named, grid.names), out):
            sheet = Sheet(pairs)
            read.recognised = recognised_on(sheet, cut(sheet), None)
            for row in sheet.rows[1:]:
                unread_cells.mark_row(read.sheet, row.number, "value")

    def _facts(self, plan: Plan, parts: list[Records], out: Reading) -> Iterator[Grouped]:
        """Splits records by group of analytes, and gives each figure its quantity and unit."""
        if parts:
            yield from ((VOC, each) for each in composite_cells.stated_in_lines(plan, parts[0]))
        for whole in parts:
            whole.mark("label", "method", "category")
            for group, own in analyte_groups.by_group(whole, self.options.analytes):
                if group != VOC:
                    for part in analyte_groups.set_apart(group, own):
                        yield from ((group, each) for each in _quantified(part, None, Reading()))
                    continue
                if own.has("method"):
                    out.methods += _flat(map(methods_in, own.distinct("method")))
                if self._names_vocs(own):
                    yield from ((VOC, each) for each in _quantified(own, self.options.medium, out))

    def _names_vocs(self, records: Records) -> bool:
        """False for a table whose rows name no VOC, such as a list of dates or methods."""
        if records.plan.is_declared or not records.has("compound") or records.has("cas"):
            return True
        names = records.distinct("compound")
        has_voc = any(
            is_compound(name) or analyte_groups.is_own(name, self.options.analytes)
            for name in names
        )
        return has_voc or not names or records.plan.table.is_section

    def _typed(self, records: Records) -> Records:
        return with_run_types(records, self.map.run_types if self.map else {})

    def _with_settings(self, blocks: list[Block], plan: Plan) -> list[Block]:
        """Applies the map's date order and decimal mark. Format 1 covers only its own table."""
        is_own = self.map is not None and self._sources.get(id(plan.table)) is self.map
        if self.own and (is_own or not self.own.is_first_format):
            for block in blocks:
                block.date_order = self.own.map.date_order
                if self.own.map.decimal and (is_own or not block.instrument_export):
                    block.decimal_comma = self.own.map.decimal == "comma"
        return blocks

    def finish(self, out: Reading) -> None:
        """Joins the sheets of all files, and accounts for the cells that are left."""
        out.run_patterns = self.own.run_patterns if self.own else {}
        exported = precedence.runs_of(out.blocks)
        lines = [line for read in self.sheets for line in method_lines(read.sheet, read.plans)]
        every = self._without_strangers(exported)
        first, *others = divided(every, lines, self.options.medium, bool(out.blocks))
        plans = (plan for read in self.sheets for plan in read.plans if not plan.is_declared)
        out.left_out = analyte_groups.left_out(plans, (each for _, each in every))
        self._join(first, exported, out)
        for share in others:
            part = Reading(inputs=out.inputs, run_patterns=out.run_patterns)
            part.detects_only, part.methods = out.detects_only, list(share.part.methods)
            self._join(share, set(), part)
            for block in part.blocks:  # A bad cell in a later part must not stop the check.
                block.is_declared = False
            precedence.settle(part)
            out.others.append(part)
        replicate_runs = ReplicateRuns(self.options.medium)
        for read in self.sheets:
            for table in read.replicates:
                replicate_runs.add(read.sheet, table, out)
        blocks = [block for part in out.parts for block in part.blocks]
        runs = precedence.runs_of(blocks) if any(map(unread_cells.has_any, self.sheets)) else set()
        for read in self.sheets:
            unread_cells.settle(read, runs, out)
        precedence.settle(out)
        if self.own:
            self.own.finish(out)
        own = first.part.methods
        theirs = {method_key(method) for part in out.others for method in part.methods}
        if own:  # A table of methods may also list one for a medium that has no results here.
            elsewhere = (line for line in lines if line.phase not in (None, first.part.phase))
            theirs |= {method_key(line.method) for line in elsewhere if first.part.phase}
        theirs -= set(map(method_key, own))
        named = [method for method in out.methods if method_key(method) not in theirs]
        out.methods = list(dict.fromkeys(named or (own if first.part.group != VOC else ())))
        out.citations = [method for method in out.citations if method_key(method) not in theirs]

    def _join(self, share: Share, exported: set[str], out: Reading) -> None:
        out.part = share.part
        for each in map(self._typed, joined_into_runs(share.records, exported, out)):
            blocks = blocks_of(each)
            for block in blocks:
                block.instrument_export = bool(each.plan.rules and each.plan.rules.export)
            out.blocks += self._with_settings(blocks, each.plan)

    def _without_strangers(self, exported: set[str]) -> list[Grouped]:
        """Drops sheets that only look like a run's, such as a summary of slopes.

        A sheet that only its name ties to a run is kept if another table has that run too.
        """
        every = [each for _, each in self._records]
        doubtful = [each for each in every if each.plan.is_tentative and each.has("run")]
        if not doubtful:
            return self._records
        sure = (each for each in every if not each.plan.is_tentative and each.has("run"))
        known = exported | {run_key(run) for each in sure for run in each.distinct("run")}
        sheets = {each.grid.sheet for each in doubtful}
        kept = {e.grid.sheet for e in doubtful if known & set(map(run_key, e.distinct("run")))}
        has_list = exported or any(
            e.has("run") and not e.has("compound", "cas", "mz") for e in every
        )
        # If the other tables name only QC runs, these sheets must be the samples.
        if not known or (not kept and len(sheets) > 1 and not has_list):
            return self._records
        return [(g, e) for g, e in self._records if not e.plan.is_tentative or e.grid.sheet in kept]


def _quantified(records: Records, medium: str | None, out: Reading) -> Iterator[Records]:
    found = _flat(map(row_labels.by_compound_label, row_labels.by_quantity(records)))
    found = list(filter(None, (amounts.with_stated_unit(part, out) for part in found)))
    found = _flat(map(composite_cells.with_statements, found))
    found = _flat(
        map(composite_cells.taken_apart, composite_cells.by_outcome(part)) for part in found
    )
    for part in found:
        yield from (as_tune(each, out) for each in amounts.resolved(part, medium))


def _flat(groups: Iterable[Iterable[_T]]) -> list[_T]:
    return [each for group in groups for each in group]


def _by_vendor_map(read: ReadSheet, tables: _Tables) -> list[Table]:
    """Binds the tables of the first map that has any here, and gives those that it leaves."""
    for vendor in vendor_maps(read.sheet.first_labels):
        read.source = vendor  # A map whose signature fits decides about the whole sheet.
        read.bindings, rest = table_matching.by_map(vendor, read.sheet, tables)
        if read.bindings:
            return rest
    return []


def _is_our_help(sheet: Sheet) -> bool:
    """Whether this is our template's help sheet, and not a laboratory's of the same name."""
    is_named = key(sheet.grid.sheet or "") in listed("help_sheets")
    return is_named and any(
        "vocqc" in text for row in sheet.rows[:20] for text in row.cells.values()
    )


def _is_held_out(binding: Binding) -> bool:
    """Whether the map marks this table's title as not used. If so, the ledger is told."""
    table = binding.place.table
    if is_out := holding_under(table.sheet, binding.place.titles) == IGNORE:
        unread_cells.mark_table(table, "map")
    return is_out
