"""An instrument's table: its rows gathered by run, and checked against what it announces."""

from dataclasses import dataclass, field, replace

import polars as pl

from compliance.chemistry.units import is_unit
from compliance.readers.block import Block, Reading
from compliance.readers.export import Export, Record, number
from compliance.readers.facts.blocks import blocks_of
from compliance.readers.facts.records import Records
from compliance.readers.grid import Grid, address
from compliance.readers.layout.geometry import Table
from compliance.readers.layout.plan import Plan
from compliance.readers.maps.peaks import FIGURES, add_runs, cells_of, has_decimal_commas, position
from compliance.readers.vocabulary import CURVE_FIGURES

_SETTINGS = ("fit", "weight", "origin", "istd", "loq", *CURVE_FIGURES)


@dataclass
class StandardsByArea:
    """A report that gives each peak's internal standard only as an area, which some peak has."""

    owners: dict[tuple[str, str], str] = field(default_factory=dict)
    """The compound of each run and area."""
    sought: list[tuple[Grid, Record]] = field(default_factory=list)

    def add(self, grid: Grid, row: Record) -> None:
        if "istd_area" in row and "area" in row:
            self.owners[row["run"].text, row["area"].text] = row["compound"].text
            if number(row["istd_area"]):
                self.sought.append((grid, row))

    def blocks(self) -> list[Block]:
        found: dict[str, Block] = {}
        for grid, row in self.sought:
            compound, area = row["compound"].text, row["istd_area"]
            owner = self.owners.get((row["run"].text, area.text))
            if owner and compound not in found:
                frame = pl.DataFrame(
                    {"row": [area.row, area.row]}, {"row": pl.UInt32}
                ).with_columns(
                    compound=pl.Series([compound, owner]),
                    istd=pl.Series([owner, None]),
                    role=pl.Series([None, "istd"]),
                )
                block = Block("compounds", grid.file, grid.sheet, frame, {"compound": 1})
                found[compound] = replace(block, instrument_export=True)
        return list(found.values())


def export_blocks(
    parts: list[Records], plan: Plan, areas: StandardsByArea, out: Reading
) -> list[Block]:
    grid = plan.table.sheet.grid
    for part in parts:
        part.mark("value")
    named = [part for part in parts if part.has("run") and part.has("compound")]
    rows = sorted((row for part in named for row in cells_of(part)), key=position)
    for row in rows:
        areas.add(grid, row)
    runs = _by_injection(rows, plan, out)
    _check_count(rows, plan.table, out)
    export, own = Export(grid.file, grid.sheet, has_decimal_commas(rows)), Reading()
    if add_runs(export, runs):
        out.notes.append(grid.remark("level_as_concentration"))
    _note_unused(rows, grid, out)
    export.finish(own)
    units = _units_of(parts)
    for block in own.blocks:
        if block.table == "results":
            block.units = {name: unit for name, unit in units.items() if name in block.frame}
    # The method's settings come again for every run, and the first row speaks for all.
    is_first = pl.col("compound").is_first_distinct() & pl.col("compound").is_not_null()
    for part in parts:
        if part.has(*_SETTINGS):
            settings = blocks_of(part.only("compound", *_SETTINGS).where(is_first))
            own.blocks += [replace(block, instrument_export=True) for block in settings]
    return own.blocks


def _by_injection(rows: list[Record], plan: Plan, out: Reading) -> list[list[Record]]:
    """In a wide table a name that comes again is another injection, and is later refused."""
    has_runs_across = any(group.cells.keys() & {"run", "site"} for group in plan.groups)
    is_long = "compound" in plan.columns or any("compound" in each.columns for each in plan.groups)
    runs: dict[tuple[str, int | None], list[Record]] = {}
    for row in rows:
        run = row["run"]
        if run.text and (row["compound"].text or "serial" in row):
            line = None if is_long else run.row
            runs.setdefault((run.text, run.column if has_runs_across else line), []).append(row)
            continue
        has_figures = any(number(row.get(name)) is not None for name in FIGURES)
        is_unnamed_peak = run.text and "role" in row
        if has_figures and not is_unnamed_peak:
            cell = address(position(row)[0], 1)
            out.problems.append(plan.table.sheet.grid.remark("row_without_name", cell))
    return list(runs.values())


def _units_of(parts: list[Records]) -> dict[str, str]:
    """The units in the header. A standard's amount has the unit of what was found."""
    units = {name: unit for part in parts for name, unit in part.units.items()}
    if "final" in units:
        units["measured"] = units.pop("final")
    if "measured" in units:
        units.setdefault("nominal", units["measured"])
    return units


def _note_unused(rows: list[Record], grid: Grid, out: Reading) -> None:
    """Qualifiers are of no use without the quantifier's mass, nor is a unit that is none."""
    if any("quantifier" not in row and any(":" in name for name in row) for row in rows):
        out.notes.append(grid.remark("no_quantifier_mass"))
    units = {row["unit"].text: row["unit"] for row in reversed(rows) if "unit" in row}
    for text, cell in units.items():
        if text and not is_unit(text):
            where = address(cell.row, cell.column or 1)
            out.notes.append(grid.remark("not_a_unit", where, text=text))


def _check_count(rows: list[Record], place: Table, out: Reading) -> None:
    """Fewer peaks than announced are deleted ones, unless the file just stops."""
    stated = rows[0].get("count") if rows else None
    if stated and (number(stated) or 0) > len(rows):
        is_unbroken = number(rows[-1].get("serial")) in (None, len(rows))
        is_cut = is_unbroken and place.last >= place.sheet.rows[-1].number
        cell = address(stated.row, stated.column or 1)
        key, remarks = ("peaks_missing", out.problems) if is_cut else ("peaks_deleted", out.notes)
        remarks.append(place.sheet.grid.remark(key, cell, stated=stated.text, found=len(rows)))
