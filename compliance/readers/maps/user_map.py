"""The user's map during one reading, and the messages for where it does not fit."""

import difflib
import hashlib
from pathlib import Path

from compliance.common.errors import InputError, Remark
from compliance.common.i18n import Message
from compliance.readers.block import InputFile, Reading
from compliance.readers.facts.mentions import run_key
from compliance.readers.facts.precedence import runs_of
from compliance.readers.grid import Grid, address, excerpt
from compliance.readers.layout.sheet import Sheet
from compliance.readers.ledger import Account, Question, total
from compliance.readers.maps.binding import Binding, Entry, bind
from compliance.readers.maps.headers import candidates, is_for
from compliance.readers.maps.model import Table
from compliance.readers.maps.patterns import folded, is_pattern, matches
from compliance.readers.maps.storage import checked
from compliance.readers.maps.table_bounds import places_of
from compliance.readers.vocabulary import type_of
from compliance.userfiles.yaml_files import read_yaml

_MOST_SOUGHT = 5


class OwnMap:
    def __init__(self, path: Path) -> None:
        data = read_yaml(path, InputError)
        self.path, self.map = path, checked(data, path)
        self.is_first_format = data["format"] == "1"
        self.is_used = False
        self._nearest: list[Remark] = []
        """The faults of the header that came nearest to fitting, to report if none fits."""
        self._sheets: list[str] = []

    def corrected(self, grid: Grid) -> Sheet:
        """The sheet, with what the map says of its words and of what it holds."""
        names = [name for name in (grid.sheet, *grid.names) if name] or [""]
        entries = self.map.sheets.items()
        said = [each for pattern, each in entries if any(matches(pattern, name) for name in names)]
        words = {label: meaning for each in said for label, meaning in each.words.items()}
        titles = {title: holds for each in said for title, holds in each.titles.items()}
        holds = next((each.holds for each in reversed(said) if each.holds), None)
        self._sheets.append(grid.sheet or grid.file)
        return Sheet(grid, words, holds, titles)

    @property
    def run_patterns(self) -> dict[str, str]:
        return {each: kind for each, kind in self.map.run_types.items() if is_pattern(each)}

    def names_any(self, grids: list[Grid]) -> bool:
        """Whether the map tells one of these sheets from the others by its name."""
        tables = self.map.tables
        patterns = {*self.map.sheets, *(table.sheet for table in tables if table.sheet)} - {"*"}
        names = [name for grid in grids for name in (grid.sheet, *grid.names) if name]
        is_named = any(matches(pattern, name) for pattern in patterns for name in names)
        return is_named or any("sheet" in table.taken_from.values() for table in tables)

    def entry(self, table: Table) -> Entry | None:
        """Where the table stands in the map. None for a saved table, whose misfit is no error."""
        if table.is_saved:
            return None
        index = next(index for index, each in enumerate(self.map.tables, 1) if each is table)
        return Entry(self.path.name, "" if self.is_first_format else f"tables.{index}.")

    def faults(self, binding: Binding, is_whole: bool) -> list[Remark]:
        """The errors in the map for a table whose header was found."""
        if binding.entry is None:
            return []
        file, table = binding.place.table.sheet.grid.file, binding.rules
        if not is_whole:
            incomplete = binding.entry.remark("map_incomplete", "columns", file=file)
            return _wrong_labels(binding) or [incomplete]
        needed = {}
        if self.is_first_format:
            emptied = [name for name, words in table.values.items() if None in words.values()]
            needed = {f"empty.{name}": name for name in emptied}
        if table.non_detect and "measured" not in binding.fields:
            needed["non_detect"] = "result"
        return [
            binding.entry.remark("map_needs_column", key, name=name, file=file)
            for key, name in needed.items()
            if name not in binding.fields
        ]

    def note_absent(self, sheet: Sheet, found: list[Table], out: Reading) -> None:
        """Notes a sheet whose name fits one of the map's tables but which lacks its header."""
        grid = sheet.grid
        for table in self.map.tables:
            if table.is_saved or not is_for(table, grid) or any(table is each for each in found):
                continue
            if table.sheet and table.header and grid.sheet:
                said = {"header": table.header, "map": self.path.name}
                out.notes.append(grid.remark("map_table_absent", **said))
            if not self.is_used and (headings := candidates(sheet, table, [])):
                place = places_of(sheet, headings[:1])[0]
                faults = _wrong_labels(bind(table, place, self.entry(table)))
                self._nearest = min(filter(None, [self._nearest, faults]), key=len, default=[])

    def finish(self, out: Reading) -> None:
        digest = hashlib.sha256(self.path.read_bytes()).hexdigest()
        out.inputs.append(InputFile(self.path.name, digest, self.path))
        out.not_used = frozenset((each.file, each.sheet, each.cell) for each in self.map.not_used)
        self._note_runs_not_judged(out)
        out.detects_only |= self.map.detects_only
        if not self.is_used:
            tables = enumerate(self.map.tables[:_MOST_SOUGHT], 1)
            out.problems += self._nearest or [self._unused(*each) for each in tables]

    def _note_runs_not_judged(self, out: Reading) -> None:
        """Lists the runs that the map types as `other` as not used, since no rule judges them."""
        named = [run for run, kind in self.map.run_types.items() if type_of(kind) == "other"]
        present = runs_of(out.blocks) if named else set()
        for run in (each for each in named if run_key(each) in present):
            remark = Remark(Message("common.run_not_judged", run=run))
            out.account = total([out.account, Account(not_used=(Question(remark, cells=0),))])

    def _unused(self, index: int, table: Table) -> Remark:
        labels = ", ".join(label for each in table.columns.values() for label in each)
        why = Message(
            "readers.map_unused",
            header=table.header or labels,
            sheet=table.sheet or table.file or "*",
            seen=excerpt(", ".join(self._sheets), 200),
        )
        if self.is_first_format:
            return Remark(why, self.path.name, cell="sheet" if table.sheet else None)
        return Remark(why, self.path.name, cell=f"tables.{index}")


def _wrong_labels(binding: Binding) -> list[Remark]:
    if binding.entry is None:
        return []
    grid, heading = binding.place.table.sheet.grid, binding.place.heading
    cell = address(heading.anchor.row, heading.column)
    file = " › ".join(filter(None, (grid.file, grid.sheet, cell)))
    labels = {folded(each.text): each.text for stack in heading.stacks.values() for each in stack}
    faults = [
        binding.entry.remark("map_column_repeated", key, file=file, name=label)
        for key, label in binding.repeated
    ]
    for key, label in binding.missing:
        hint = Message("readers.map_headers", seen=excerpt(", ".join(labels.values()), 200))
        if close := difflib.get_close_matches(folded(label), labels, n=1):
            hint = Message("readers.map_perhaps", name=labels[close[0]])
        faults.append(
            binding.entry.remark("map_column_missing", key, file=file, name=label, hint=hint)
        )
    return faults
