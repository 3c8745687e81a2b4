"""Which table of which map each place on a sheet is, and why a user's map does not fit."""

import difflib
from dataclasses import dataclass

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.block import Reading
from compliance.readers.engine.apply import Engine, Fit
from compliance.readers.engine.blocks import table_of
from compliance.readers.engine.heading import Heading
from compliance.readers.engine.places import Place, locate
from compliance.readers.engine.search import candidates, fitted, is_for, map_headings, title_rank
from compliance.readers.engine.surroundings import pairs_in
from compliance.readers.grid import address, excerpt
from compliance.readers.maps.model import Map, Table
from compliance.readers.maps.patterns import folded, matches
from compliance.readers.maps.storage import is_signed, vendor_maps
from compliance.readers.recognition.headers import find_headings, named_table
from compliance.readers.recognition.proposal import completed, is_all_named
from compliance.readers.sheet import Sheet

_TITLE_ROWS = 12


@dataclass
class Outcome:
    """What became of one place."""

    place: Place
    fit: Fit | None = None
    source: Map | None = None
    """The map that claimed the place. With none, recognition proposes a table."""
    problem: Remark | None = None


class Chooser:
    def __init__(self, engine: Engine, is_first_format: bool) -> None:
        self.engine, self.is_first_format = engine, is_first_format
        self.is_used = False
        self._nearest: list[Remark] = []
        self._titles: set[str] = set()
        self._sheets: list[str] = []

    def open_file(self, sheets: list[Sheet]) -> None:
        rows = (row for sheet in sheets for row in sheet.rows[:_TITLE_ROWS] if len(row.cells) == 1)
        self._titles = {text for row in rows for text in row.cells.values()}
        self._sheets += [sheet.grid.sheet or sheet.grid.file for sheet in sheets]

    def choose(self, sheet: Sheet, out: Reading) -> tuple[list[Outcome], bool]:
        """The sheet's places, and whether a map says to leave the rest of it alone."""
        own = self.engine.map
        texts = (text for row in sheet.rows[:_TITLE_ROWS] for text in row.cells.values())
        labels = [text for text in dict.fromkeys(texts) if not text[0].isdigit()]
        if (
            own
            and (own.tables or own.other_tables == "ignore")
            and is_signed(own.signature, labels)
        ):
            outcomes = self._by_map(own, sheet, find_headings(sheet), out)
            self._note_absent(own, sheet, outcomes, out)
            if outcomes or own.other_tables == "ignore":
                if not outcomes:
                    out.notes.append(sheet.grid.remark("left_by_map", map=self.engine.map_name))
                return outcomes, own.other_tables == "ignore"
        for vendor in vendor_maps(labels) if not sheet.holds else []:
            outcomes = self._by_map(vendor, sheet, [], out)
            if outcomes or vendor.other_tables == "ignore":
                return outcomes, False
        return [Outcome(place) for place in locate(sheet, find_headings(sheet))], False

    def _note_absent(self, own: Map, sheet: Sheet, outcomes: list[Outcome], out: Reading) -> None:
        """A sheet that has the name for a table but not its header must not pass in silence."""
        found = [each.place.heading.tables for each in outcomes if each.source is own]
        for table in own.tables:
            is_expected = (
                table.sheet and table.header and sheet.grid.sheet and self._key(own, table)
            )
            if (
                is_expected
                and is_for(table, sheet.grid)
                and not any(table in each for each in found)
            ):
                said = {"header": table.header, "map": self.engine.map_name}
                out.notes.append(sheet.grid.remark("map_table_absent", **said))

    def _by_map(
        self, source: Map, sheet: Sheet, recognised: list[Heading], out: Reading
    ) -> list[Outcome]:
        """Nothing, unless the map claims some place on the sheet."""
        tables = [table for table in source.tables if is_for(table, sheet.grid)]
        headings = map_headings(sheet, tables, recognised)
        # An instrument's table has the sheet to itself, and so has one with no `header`.
        takes_all = any(
            table.export or (table.header is None and table.other_columns != "none")
            for heading in headings
            for table in heading.tables
        )
        is_saved = all(table.other_columns == "none" for table in tables)
        is_open = source.other_tables == "read" and not takes_all
        usual, anchors = recognised if is_open or is_saved else [], {h.anchor for h in recognised}
        while headings:
            others = [h for h in usual if not any(_is_same_table(h, mine) for mine in headings)]
            outcomes = [self._claim(source, place) for place in locate(sheet, headings + others)]
            claimed = {id(outcome.place.heading) for outcome in outcomes if outcome.source}
            if len(claimed) == len(headings):
                out.problems += [why for each in outcomes for why in self._faults(each)]
                out.problems += _runs_without_tables(sheet, outcomes)
                self.is_used |= source is self.engine.map
                for outcome in outcomes if not is_open else ():
                    outcome.source = source
                return outcomes
            # A label that only looks like a header may have cut a true one short.
            doubtful = [heading for heading in headings if id(heading) not in claimed]
            doubtful = [h for h in doubtful if h.anchor not in anchors] or doubtful
            gone = {id(heading) for heading in doubtful}
            headings = [heading for heading in headings if id(heading) not in gone]
        if source is self.engine.map:
            self._remember_misses(tables, sheet)
        return []

    def _claim(self, source: Map, place: Place) -> Outcome:
        ranked = [
            (rank, t) for t in place.heading.tables if (rank := title_rank(t, place)) is not None
        ]
        misfit = None
        for _, table in sorted(ranked, key=lambda entry: entry[0]):
            fit = fitted(table, place, self._key(source, table))
            if table.other_columns == "read":
                taken = fit.binding.taken | fit.across.columns
                fit = fitted(completed(table, place, taken), place, fit.key)
            if _is_whole(fit):
                is_copy = table.unless and any(matches(table.unless, t) for t in self._titles)
                return Outcome(place, None if is_copy else fit, source)
            is_strict = table.needs is None and table.other_columns != "none" and table.columns
            misfit = misfit or (fit if is_strict and fit.key is not None else None)
        return Outcome(place, misfit, source if misfit else None)

    def _key(self, source: Map, table: Table) -> str | None:
        if source is not self.engine.map or table.other_columns == "none":
            return None
        index = next(index for index, each in enumerate(source.tables, 1) if each is table)
        return "" if self.is_first_format else f"tables.{index}."

    def _faults(self, outcome: Outcome) -> list[Remark]:
        """What stops a table of the user's map that has found its header. It is then not read."""
        fit = outcome.fit
        if fit is None or fit.key is None:
            return []
        file, faults = fit.place.sheet.grid.file, self._wrong_labels(fit)
        if not faults and not _is_whole(fit):
            faults = [self.engine.remark("map_incomplete", f"{fit.key}columns", file=file)]
        needed = {
            f"empty.{n}": n for n, words in fit.table.values.items() if None in words.values()
        }
        needed = needed if self.is_first_format else {}
        if fit.table.non_detect and "measured" not in fit.fields:
            needed[f"{fit.key}non_detect"] = "result"
        faults += [
            self.engine.remark("map_needs_column", at, name=name, file=file)
            for at, name in needed.items()
            if name not in fit.fields and not faults
        ]
        outcome.fit = None if faults else fit
        return faults

    def _wrong_labels(self, fit: Fit) -> list[Remark]:
        grid, heading = fit.place.sheet.grid, fit.place.heading
        row = address(heading.anchor.row, heading.column)
        file = " › ".join(filter(None, (grid.file, grid.sheet, row)))
        labels = {
            folded(cell.text): cell.text for stack in heading.stacks.values() for cell in stack
        }
        faults = []
        for at, label in fit.binding.repeated:
            faults.append(
                self.engine.remark("map_column_repeated", f"{fit.key}{at}", file=file, name=label)
            )
        for at, label in fit.binding.missing:
            hint = Message("readers.map_headers", seen=excerpt(", ".join(labels.values()), 200))
            if close := difflib.get_close_matches(folded(label), labels, n=1):
                hint = Message("readers.map_perhaps", name=labels[close[0]])
            faults.append(
                self.engine.remark(
                    "map_column_missing", f"{fit.key}{at}", file=file, name=label, hint=hint
                )
            )
        return faults

    def _remember_misses(self, tables: list[Table], sheet: Sheet) -> None:
        for table in tables if not self.is_used and self.engine.map else ():
            for heading in candidates(sheet, table, [])[:1]:
                key = self._key(self.engine.map, table) if self.engine.map else None
                faults = self._wrong_labels(fitted(table, locate(sheet, [heading])[0], key))
                if (
                    key is not None
                    and faults
                    and (not self._nearest or len(faults) < len(self._nearest))
                ):
                    self._nearest = faults

    def why_unused(self) -> list[Remark]:
        tables = self.engine.map.tables if self.engine.map else []
        if self.is_used or not tables:
            return []
        seen = excerpt(", ".join(self._sheets), 200)
        return self._nearest or [
            self.engine.remark(
                "map_unused",
                ("sheet" if table.sheet else None) if self.is_first_format else f"tables.{index}",
                header=table.header
                or ", ".join(label for each in table.columns.values() for label in each),
                sheet=table.sheet or table.file or "*",
                seen=seen,
            )
            for index, table in enumerate(tables[:5], 1)
        ]


def _is_same_table(recognised: Heading, mapped: Heading) -> bool:
    if not recognised.overlaps(mapped):
        return False
    return (
        recognised.anchor == mapped.anchor
        or any(t.other_columns != "none" for t in mapped.tables)
        or recognised.rows != mapped.rows
    )


def _is_whole(fit: Fit) -> bool:
    table, binding = fit.table, fit.binding
    if binding.missing or binding.repeated or not fit.fields.issuperset(table.needs or ()):
        return False
    own = [name for name in table.across if not name.startswith("qualifier")]
    if (own or (table.rows and not table.columns)) and not fit.across.groups:
        return False
    if table.other_columns == "none":
        return is_all_named(fit)
    kind = table_of(fit.fields, None) or table_of(fit.fields, named_table(fit.place.sheet))
    is_vague = not (table.columns.keys() - {*binding.columns} or table.header) and all(
        label.startswith("@") for labels in table.columns.values() for label in labels
    )
    return kind in ("runs", "results") if is_vague and not table.header_row else kind is not None


def _runs_without_tables(sheet: Sheet, outcomes: list[Outcome]) -> list[Remark]:
    """An export may hold a run's heading and none of its peaks."""
    fits = [
        each.fit for each in outcomes if each.fit and each.fit.table.export and each.fit.table.until
    ]
    patterns = {pattern for fit in fits for pattern in fit.table.cells.get("run", [])}
    used = {label.row for fit in fits for label, _ in fit.binding.cells.get("run", [])}
    named = {value.text for fit in fits for _, value in fit.binding.cells.get("run", [])}
    return [
        sheet.grid.remark("no_quantitative_results", address(row.number, 1))
        for row in sheet.rows
        if len(row.cells) == 2 and row.number not in used
        for label, value in pairs_in(sheet, row)
        if value.text not in named and any(matches(pattern, label.text) for pattern in patterns)
    ]
