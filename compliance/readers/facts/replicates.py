"""Tables of replicates as runs of type mdl or precision, with their results."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import polars as pl

from compliance.chemistry.units import is_mass, medium_of
from compliance.readers.block import Block, Reading, TableName
from compliance.readers.grid import address, excerpt
from compliance.readers.layout.cells import Cell, number_in
from compliance.readers.layout.replicate_series import Replicates, Series
from compliance.readers.layout.replicate_tables import FOR_AN_MDL, says
from compliance.readers.layout.sheet import Sheet

_Row = dict[str, Cell]


@dataclass
class ReplicateRuns:
    """Names the runs REP1#1, REP1#2 and so on. The first number counts the levels of all tables."""

    medium: str | None
    """The medium of the standard's samples."""
    _sets: int = 0
    _panels: Counter[str] = field(default_factory=Counter)

    def add(self, sheet: Sheet, table: Replicates, out: Reading) -> None:
        runs: dict[str, _Row] = {}
        corner = address(table.region.first, table.region.left)
        title = table.title or f"{sheet.grid.sheet or sheet.grid.file} {corner}"
        results: dict[tuple[str, str | None], list[_Row]] = {}
        for members, run_type in _sets(table):
            self._sets += 1
            panel = self._panel(title, members)
            for series in members:
                name = self._field(series.unit)
                for run, row in _rows(series, f"REP{self._sets}", name):
                    about = {"type": run_type, "panel": panel}
                    if "#0." in run:
                        about["type"] = "precision"
                    elif series.background:
                        about["parent"] = f"REP{self._sets}#0.1"
                    own = runs.setdefault(run, {"run": row["run"]})
                    own |= {key: row["run"].saying(text) for key, text in about.items()}
                    results.setdefault((name, series.unit), []).append(row)
        out.blocks.append(_block(sheet, "runs", list(runs.values()), {}))
        for (name, unit), rows in results.items():
            out.blocks.append(_block(sheet, "results", rows, {name: unit} if unit else {}))
            for cell in (cell for row in rows for cell in row.values()):
                sheet.ledger.mark_cell("value", cell.row, cell.column)
        out.notes.append(sheet.grid.remark("replicates_read", corner, count=len(table.series)))

    def _panel(self, title: str, members: Sequence[Series]) -> str:
        """A name that no other set has, since replicates of one panel are taken together."""
        levels = {series.level for series in members}
        name = excerpt(f"{title} {levels.pop() if len(levels) == 1 else ''}", 80)
        self._panels[name] += 1
        return name if self._panels[name] == 1 else f"{name} ({self._panels[name]})"

    def _field(self, unit: str | None) -> str:
        """The field for a figure in this unit. A mass, or µg/L for soil, is the vial's reading."""
        if unit == "%":
            return "recovery"
        is_in_vial = unit and (is_mass(unit) or (self.medium, medium_of(unit)) == ("soil", "water"))
        return "measured" if is_in_vial else "result"


def _sets(table: Replicates) -> Iterator[tuple[list[Series], str]]:
    """Each compound's first series, then each one's second, and so on, with their type of run.

    Only a compound's lowest level can be for its MDL.
    """
    by_compound: dict[str, list[Series]] = {}
    for series in table.series:
        by_compound.setdefault(series.compound.text, []).append(series)
    is_for_mdl = says("for_mdl", table.words)
    may_be_for_mdl = is_for_mdl or not says("for_precision", table.words)
    sets: dict[tuple[int, str], list[Series]] = {}
    for own in by_compound.values():
        lowest = min(own, key=_size)
        for place, series in enumerate(own):
            is_enough = is_for_mdl or len(series.values) >= FOR_AN_MDL
            is_mdl = may_be_for_mdl and is_enough and series is lowest and series.unit != "%"
            sets.setdefault((place, "mdl" if is_mdl else "precision"), []).append(series)
    return ((members, run_type) for (_, run_type), members in sets.items())


def _size(series: Series) -> float:
    return max(number_in(cell.text) or 0 for cell in series.values)


def _rows(series: Series, name: str, found: str) -> Iterator[tuple[str, _Row]]:
    """Each run of a series with its row. The unspiked sample's are numbered 0.1, 0.2 and so on."""
    added = {"nominal": series.nominal} if series.nominal else {}
    for prefix, cells, more in (("0.", series.background, {}), ("", series.values, added)):
        for number, cell in enumerate(cells, 1):
            run = f"{name}#{prefix}{number}"
            row = {"run": cell.saying(run), "compound": series.compound, found: cell} | more
            if number == 1 and not prefix:
                row |= {f"replicates_{key}": figure for key, figure in series.stated.items()}
            yield run, row


def _block(sheet: Sheet, table: TableName, rows: list[_Row], units: Mapping[str, str]) -> Block:
    columns = {"row": pl.Series([row["run"].row for row in rows], dtype=pl.UInt32)}
    for name in dict.fromkeys(name for row in rows for name in row):
        cells = [row.get(name) for row in rows]
        columns[name] = pl.Series([cell and cell.text for cell in cells], dtype=pl.String)
        columns[f"{name}@row"] = pl.Series([cell and cell.row for cell in cells], dtype=pl.UInt32)
        columns[f"{name}@col"] = pl.Series([c and c.column for c in cells], dtype=pl.UInt32)
    grid = sheet.grid
    frame = pl.DataFrame(columns)
    return Block(table, grid.file, grid.sheet, frame, units=dict(units), is_declared=False)
