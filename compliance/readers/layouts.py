"""From a file's grids to blocks: by the user's map, else by a vendor's, else by recognition."""

import hashlib
from collections import Counter
from dataclasses import replace
from pathlib import Path

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.analytes import is_compound
from compliance.readers.block import Block, InputFile, Reading, ReadOptions
from compliance.readers.choosing import Chooser, Outcome
from compliance.readers.engine.apply import Engine
from compliance.readers.engine.body import is_known_aside
from compliance.readers.engine.exports import StandardsByArea
from compliance.readers.engine.heading import Heading
from compliance.readers.engine.places import Place, locate
from compliance.readers.engine.search import fitted
from compliance.readers.grid import Grid, address, excerpt
from compliance.readers.limits import Unreadable
from compliance.readers.maps.patterns import matches
from compliance.readers.maps.storage import is_first_format, load_map
from compliance.readers.recognition.headers import find_headings, named_table
from compliance.readers.recognition.proposal import propose
from compliance.readers.sheet import Sheet, is_value
from compliance.readers.spectrum import headed_spectrum
from compliance.readers.titles import is_other_group, methods_in
from compliance.readers.vocabulary import IGNORE, MATRIX_QUANTITIES, field_of

_ROUTINE = [
    f"readers.{key}"
    for key in ("title_skipped", "row_skipped", "columns_ignored", "unit_from_title")
]
_MOST_ALIKE = 3


class Layouts:
    def __init__(self, options: ReadOptions, keeps_outcomes: bool = False) -> None:
        self.path = Path(options.map) if options.map else None
        self.map = load_map(self.path) if self.path else None
        self.engine = Engine(self.map, self.path.name if self.path else "", options.analytes)
        self.chooser = Chooser(self.engine, bool(self.path and is_first_format(self.path)))
        self.sheets: list[tuple[Sheet, list[Outcome]]] | None = [] if keeps_outcomes else None
        """Kept only on request, since it holds on to every grid."""

    def read(self, grids: list[Grid], out: Reading) -> list[Remark]:
        """Add one file's blocks to `out`, and say why any sheet that is not needed gave none."""
        unread: list[Remark] = []
        self.engine.areas, previous = StandardsByArea(), None
        sheets = [self._corrected(grid) for grid in grids]
        self.chooser.open_file(sheets)
        for sheet in sheets:
            outcomes = self._read_sheet(sheet, previous, out, unread)
            previous = outcomes[-1] if outcomes and outcomes[-1].fit else None
            if self.sheets is not None:
                self.sheets.append((sheet, outcomes))
        out.blocks += self.engine.areas.blocks()
        _say_once(out)
        return unread

    def finish(self, out: Reading) -> None:
        if self.path and self.map:
            digest = hashlib.sha256(self.path.read_bytes()).hexdigest()
            out.inputs.append(InputFile(self.path.name, digest, self.path))
            out.problems += self.chooser.why_unused()
            out.detects_only |= self.map.detects_only
        if names := self.engine.left_out:
            said = {"count": len(names), "names": excerpt(", ".join(names), 400)}
            out.notes.append(Remark(Message("readers.other_analytes", **said)))
        out.methods = list(dict.fromkeys(out.methods))

    def _corrected(self, grid: Grid) -> Sheet:
        names = [name for name in (grid.sheet, *grid.names) if name] or [""]
        entries = self.map.sheets.items() if self.map else ()
        said = [each for pattern, each in entries if any(matches(pattern, name) for name in names)]
        words = {label: meaning for each in said for label, meaning in each.words.items()}
        return Sheet(grid, words, next((each.holds for each in reversed(said) if each.holds), None))

    def _read_sheet(
        self, sheet: Sheet, previous: Outcome | None, out: Reading, unread: list[Remark]
    ) -> list[Outcome]:
        grid = sheet.grid
        if sheet.holds == IGNORE:
            out.notes.append(grid.remark("left_by_map", map=self.engine.map_name))
            return []
        outcomes, is_left_alone = self.chooser.choose(sheet, out)
        if is_left_alone and not outcomes:
            return []
        if not outcomes and (spectrum := headed_spectrum(grid, named_table(sheet) == "tune", out)):
            sheet = Sheet(spectrum)
            outcomes = [Outcome(place) for place in locate(sheet, find_headings(sheet))]
        if carried := _carried_over(sheet, previous, outcomes):
            outcomes.insert(0, carried)
        for outcome in outcomes:
            self._read_place(outcome, out)
        _gather_methods(outcomes, out)
        is_read = any(outcome.fit for outcome in outcomes)
        reasons = [outcome.problem for outcome in outcomes if outcome.problem]
        if not outcomes:
            widest = max(grid.head[:10], key=lambda row: len(row.cells))
            reasons = [
                grid.remark("no_header", seen=excerpt(", ".join(widest.cells.values()), 120))
            ]
        (out.problems if _must_be_read(sheet) and not is_read else unread).extend(reasons)
        if not is_left_alone:
            _note_unread(sheet, outcomes, out)
        return outcomes

    def _read_place(self, outcome: Outcome, out: Reading) -> None:
        place = outcome.place
        if outcome.fit is None and outcome.source is None:
            try:
                outcome.fit = fitted(propose(place, out), place)
            except Unreadable as error:
                grid = place.sheet.grid
                outcome.problem = Remark(error.message, grid.file, grid.sheet, error.cell)
        if outcome.fit:
            out.blocks += [self._as_mapped(b, outcome) for b in self.engine.apply(outcome.fit, out)]

    def _as_mapped(self, block: Block, outcome: Outcome) -> Block:
        """A map's date order and decimal mark are for its own tables, or for all if it has none."""
        own = self.map
        if own is None or (self.chooser.is_first_format and outcome.source is not own):
            return block
        comma = block.decimal_comma if own.decimal is None else own.decimal == "comma"
        return replace(block, date_order=own.date_order, decimal_comma=comma)


def _carried_over(
    sheet: Sheet, previous: Outcome | None, outcomes: list[Outcome]
) -> Outcome | None:
    """A document's table may go on over a page with no header of its own."""
    if previous is None or previous.fit is None or not sheet.grid.places:
        return None
    heading: Heading = previous.place.heading
    last = min((outcome.place.heading.first for outcome in outcomes), default=1 << 30) - 1
    columns = previous.fit.binding.columns.get("compound", [])
    rows = sheet.between(0, last)
    named = [row for row in rows if any(is_compound(row.cells.get(c, "")) for c in columns)]
    if not named or max(named[0].cells) > max(heading.stacks):
        return None
    place = replace(previous.place, sheet=sheet, first=named[0].number, last=named[-1].number)
    return Outcome(place, replace(previous.fit, place=place), source=previous.source)


def _must_be_read(sheet: Sheet) -> bool:
    """Its name says that it holds one of our tables, so it cannot just be listed as ignored."""
    is_matrix = any(field_of(name) in MATRIX_QUANTITIES for name in sheet.grid.names)
    return bool(sheet.holds or named_table(sheet)) or is_matrix


def _gather_methods(outcomes: list[Outcome], out: Reading) -> None:
    """Those that a title names. The engine has gathered those that have a label."""
    titles = (title for outcome in outcomes if outcome.fit for title in outcome.place.titles)
    out.methods += [m for title in titles if not is_other_group(title) for m in methods_in(title)]


def _say_once(out: Reading) -> None:
    """A form's title and signatures come again on each of a hundred pages."""
    seen: Counter[str] = Counter()
    kept = []
    for note in out.notes:
        if note.message.key in _ROUTINE:
            seen[repr(note.message)] += 1
        if seen[repr(note.message)] <= _MOST_ALIKE:
            kept.append(note)
    if count := len(out.notes) - len(kept):
        out.notes = [*kept, Remark(Message("readers.said_again", count=count), kept[-1].file)]


def _is_statistics(place: Place) -> bool:
    """A table of counts and pass rates, whose numbers are no results."""
    stacks = [stack for column, stack in place.stacks.items() if column > place.heading.column]
    return bool(stacks) and all(is_known_aside(place.sheet, stack) for stack in stacks)


def _note_unread(sheet: Sheet, outcomes: list[Outcome], out: Reading) -> None:
    """Numbers beside or under compounds' names, outside every table that was read."""
    read = {
        row.number
        for place in (each.place for each in outcomes if each.fit or _is_statistics(each.place))
        for row in sheet.between(min(place.heading.first, place.first), place.last)
    }
    found: dict[str, str] = {}
    for row, below in zip(sheet.rows, [*sheet.rows[1:], None], strict=True):
        for column, text in row.cells.items() if row.number not in read else ():
            beside = [t for c, t in row.cells.items() if c > column] if is_compound(text) else None
            under = below.cells.get(column, "") if below else ""
            if beside is not None and any(map(is_value, [*beside, under])):
                found.setdefault(text, address(row.number, column))
    if found:
        names = excerpt(", ".join(found), 200)
        out.notes.append(
            sheet.grid.remark("unread_numbers", next(iter(found.values())), names=names)
        )
