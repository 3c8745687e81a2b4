"""An instrument's table: its rows gathered by run, and checked against what it announces."""

from dataclasses import dataclass, field, replace

import polars as pl

from compliance.chemistry.units import is_unit
from compliance.readers.block import Block, Reading
from compliance.readers.export import Export, Record, number
from compliance.readers.facts.blocks import blocks_of
from compliance.readers.facts.records import Records
from compliance.readers.grid import address
from compliance.readers.layout.geometry import Table
from compliance.readers.layout.plan import Plan
from compliance.readers.maps.peaks import add_runs, cells_of, has_decimal_commas, position
from compliance.readers.vocabulary import CURVE_FIGURES

_METHOD = ("compound", "fit", "weight", "origin", "istd", "loq", *CURVE_FIGURES)


@dataclass
class StandardsByArea:
    """A report that gives each peak's internal standard only as an area, which some peak has."""

    owners: dict[tuple[str, str], str] = field(default_factory=dict)
    sought: list[tuple[Table, Record]] = field(default_factory=list)

    def blocks(self) -> list[Block]:
        found: dict[str, tuple[Table, int, str]] = {}
        for place, row in self.sought:
            if owner := self.owners.get((row["run"].text, row["istd_area"].text)):
                found.setdefault(row["compound"].text, (place, row["istd_area"].row, owner))
        blocks = []
        for compound, (place, line, owner) in found.items():
            cells = {"compound": [compound, owner], "istd": [owner, None], "role": [None, "istd"]}
            frame = pl.DataFrame({"row": pl.Series([line] * 2, dtype=pl.UInt32), **cells})
            grid = place.sheet.grid
            blocks.append(
                Block(
                    "compounds",
                    grid.file,
                    grid.sheet,
                    frame,
                    {"compound": 1},
                    instrument_export=True,
                )
            )
        return blocks


def export_blocks(
    parts: list[Records], plan: Plan, areas: StandardsByArea, out: Reading
) -> list[Block]:
    place, grid = plan.table, plan.table.sheet.grid
    # Where each row or each group of columns is one injection, a name that repeats gets refused.
    is_long = "compound" in plan.columns or any("compound" in each.columns for each in plan.groups)
    has_runs_across = any(group.cells.keys() & {"run", "site"} for group in plan.groups)
    for part in parts:
        part.mark("value")
    runs_by = "column" if has_runs_across else None if is_long else "row"
    named = [part for part in parts if part.has("run") and part.has("compound")]
    rows = sorted((row for part in named for row in cells_of(part)), key=position)
    runs: dict[tuple[object, ...], list[Record]] = {}
    for row in rows:
        has_figures = any(
            number(row.get(name)) is not None for name in ("area", "rt", "measured", "final")
        )
        if row["run"].text and (row["compound"].text or "serial" in row):
            runs.setdefault((row["run"].text, runs_by and getattr(row["run"], runs_by)), []).append(
                row
            )
        elif has_figures and not (row["run"].text and "role" in row):
            out.problems.append(grid.remark("row_without_name", address(position(row)[0], 1)))
        if "istd_area" in row and "area" in row:
            areas.owners[row["run"].text, row["area"].text] = row["compound"].text
            areas.sought += [(place, row)] if number(row["istd_area"]) else []
    _check_count(rows, place, out)
    export = Export(grid.file, grid.sheet, has_decimal_commas(rows))
    if add_runs(export, list(runs.values())):
        out.notes.append(grid.remark("level_as_concentration"))
    if any("quantifier" not in row and any(":" in name for name in row) for row in rows):
        out.notes.append(grid.remark("no_quantifier_mass"))
    units = {row["unit"].text: row["unit"] for row in reversed(rows) if "unit" in row}
    for text, cell in units.items():
        if text and not is_unit(text):
            out.notes.append(
                grid.remark("not_a_unit", address(cell.row, cell.column or 1), text=text)
            )
    own = Reading()
    export.finish(own)
    for block in own.blocks:
        if block.table == "results":
            said = {
                ("measured" if n == "final" else n): unit
                for p in parts
                for n, unit in p.units.items()
            }
            said.setdefault("nominal", said.get("measured", ""))
            block.units = {n: unit for n, unit in said.items() if unit and n in block.frame}
    methods = [part.only(*_METHOD) for part in parts if part.has(*_METHOD[1:])]
    for part in methods:
        first = part.where(
            pl.col("compound").is_first_distinct() & pl.col("compound").is_not_null()
        )
        own.blocks += [replace(b, instrument_export=True) for b in blocks_of(first)]
    return own.blocks


def _check_count(rows: list[Record], place: Table, out: Reading) -> None:
    """Fewer peaks than announced are deleted ones, unless the file just stops."""
    stated = rows[0].get("count") if rows else None
    if stated and (number(stated) or 0) > len(rows):
        is_unbroken = number(rows[-1].get("serial")) in (None, len(rows))
        is_cut = is_unbroken and place.last >= place.sheet.rows[-1].number
        cell = address(stated.row, stated.column or 1)
        key = "peaks_missing" if is_cut else "peaks_deleted"
        remark = place.sheet.grid.remark(key, cell, stated=stated.text, found=len(rows))
        (out.problems if is_cut else out.notes).append(remark)
