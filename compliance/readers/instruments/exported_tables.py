"""An instrument's table of peaks, which a vendor's map has found, as runs and peaks."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import polars as pl

from compliance.chemistry.units import is_unit
from compliance.readers.block import Block, Reading
from compliance.readers.facts.blocks import blocks_of
from compliance.readers.facts.records import Records
from compliance.readers.grid import Grid, address
from compliance.readers.instruments.peaks import (
    Export,
    Peak,
    Record,
    iso_time,
    number,
    run_id,
    run_type,
)
from compliance.readers.layout.cells import Cell
from compliance.readers.layout.geometry import Table
from compliance.readers.layout.plan import Plan
from compliance.readers.vocabulary import CURVE_FIGURES, key, vocabulary

_SETTINGS = ("fit", "weight", "origin", "istd", "loq", *CURVE_FIGURES)
_MARK = re.compile(r"\s*[(（](?:ISTD|内标)[)）]$", re.I)
_TAG = re.compile(r"\[IS ?\d*\]$")
_NO_PEAK = re.compile(r"(?i)n[./]?[adf]\b|未检出|not (found|detected)|-{2,}")
_OF_A_RUN = ("name", "type", "analyzed_at", "dilution", "level")
_AS_GIVEN = ("rt", "nominal", "cas", "area", "exclude")
_FIGURES = ("area", "measured", "final", "rt")


@dataclass
class StandardsByArea:
    """Finds each peak's internal standard where a report gives only that standard's area."""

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
    rows = sorted((row for part in named for row in _cells_of(part)), key=_position)
    for row in rows:
        areas.add(grid, row)
    runs = _by_injection(rows, plan, out)
    _check_count(rows, plan.table, out)
    export, own = Export(grid.file, grid.sheet, _has_decimal_commas(rows)), Reading()
    if _add_runs(export, runs):
        out.notes.append(grid.remark("level_as_concentration"))
    _note_unused(rows, grid, out)
    export.finish(own)
    units = _units_of(parts)
    for block in own.blocks:
        if block.table == "results":
            block.units = {name: unit for name, unit in units.items() if name in block.frame}
    # The method's settings are repeated for every run, so only the first are kept.
    is_first = pl.col("compound").is_first_distinct() & pl.col("compound").is_not_null()
    for part in parts:
        if part.has(*_SETTINGS):
            settings = blocks_of(part.only("compound", *_SETTINGS).where(is_first))
            own.blocks += [replace(block, instrument_export=True) for block in settings]
    return own.blocks


def _by_injection(rows: list[Record], plan: Plan, out: Reading) -> list[list[Record]]:
    """Groups rows by injection. A run repeated in a wide table stays apart, and is refused."""
    has_runs_across = any(group.cells.keys() & {"run", "site"} for group in plan.groups)
    is_long = "compound" in plan.columns or any("compound" in each.columns for each in plan.groups)
    runs: dict[tuple[str, int | None], list[Record]] = {}
    for row in rows:
        run = row["run"]
        if run.text and (row["compound"].text or "serial" in row):
            line = None if is_long else run.row
            runs.setdefault((run.text, run.column if has_runs_across else line), []).append(row)
            continue
        has_figures = any(number(row.get(name)) is not None for name in _FIGURES)
        is_unnamed_peak = run.text and "role" in row
        if has_figures and not is_unnamed_peak:
            cell = address(_position(row)[0], 1)
            out.problems.append(plan.table.sheet.grid.remark("row_without_name", cell))
    return list(runs.values())


def _units_of(parts: list[Records]) -> dict[str, str]:
    """The units in the header. A nominal amount with no unit takes that of the measured one."""
    units = {name: unit for part in parts for name, unit in part.units.items()}
    if "final" in units:
        units["measured"] = units.pop("final")
    if "measured" in units:
        units.setdefault("nominal", units["measured"])
    return units


def _note_unused(rows: list[Record], grid: Grid, out: Reading) -> None:
    """Notes qualifiers that lack the quantifier's m/z, and unit cells that hold no unit."""
    if any("quantifier" not in row and any(":" in name for name in row) for row in rows):
        out.notes.append(grid.remark("no_quantifier_mass"))
    units = {row["unit"].text: row["unit"] for row in reversed(rows) if "unit" in row}
    for text, cell in units.items():
        if text and not is_unit(text):
            where = address(cell.row, cell.column or 1)
            out.notes.append(grid.remark("not_a_unit", where, text=text))


def _check_count(rows: list[Record], place: Table, out: Reading) -> None:
    """Notes missing peaks as deleted, or refuses the file if it seems to be cut short."""
    stated = rows[0].get("count") if rows else None
    if stated and (number(stated) or 0) > len(rows):
        is_unbroken = number(rows[-1].get("serial")) in (None, len(rows))
        is_cut = is_unbroken and place.last >= place.sheet.rows[-1].number
        cell = address(stated.row, stated.column or 1)
        key, remarks = ("peaks_missing", out.problems) if is_cut else ("peaks_deleted", out.notes)
        remarks.append(place.sheet.grid.remark(key, cell, stated=stated.text, found=len(rows)))


def _cells_of(records: Records) -> list[Record]:
    """Each record as a dict of cells. An empty cell is kept, with no text."""
    names = records.fields
    return [
        {
            name: Cell(
                row[name] or "",
                row.get(f"{name}@row") or row["row"],
                row.get(f"{name}@col") or records.columns.get(name, 1),
            )
            for name in names
        }
        for row in records.frame.iter_rows(named=True)
    ]


def _has_decimal_commas(rows: list[Record]) -> bool:
    texts = (row[name].text for row in rows for name in _FIGURES if name in row)
    return any("," in text and re.fullmatch(r"-?\d+,\d+", text) for text in texts)


def _add_runs(export: Export, runs: list[list[Record]]) -> bool:
    """Adds the runs to `export`. Returns whether their levels were read as concentrations."""
    facts = [_facts(rows[0]) for rows in runs]
    has_levels = _are_concentrations(facts, runs)
    for run, rows in zip(facts, runs, strict=True):
        is_standard = "type" in run and run["type"].text != "sample"
        if not (has_levels and is_standard and number(run.get("level")) is not None):
            run.pop("level", None)
        export.add(run, _peaks(rows, run.get("dilution"), export))
    return has_levels


def _facts(row: Record) -> Record:
    run = {"run": run_id(row["run"])}
    run |= {name: row[name] for name in _OF_A_RUN if name in row and row[name].text}
    if "type" in run:
        run["type"] = run_type(run["type"])
    if time := run.get("analyzed_at"):
        run["analyzed_at"] = time.saying(iso_time(time.text))
    return run


def _are_concentrations(facts: list[Record], runs: list[list[Record]]) -> bool:
    """Levels are concentrations if no nominal amount is given and they do not count 1, 2, 3."""
    rows = (row for rows in runs for row in rows)
    if any(number(row.get("nominal")) and _role(row) != "istd" for row in rows):
        return False
    standards = [run for run in facts if "level" in run and "type" in run]
    values = {number(run["level"]) for run in standards if run["type"].text == "calibration"}
    figures = [value for value in values if value is not None]
    if None in values or len(figures) < 3:
        return False
    return max(figures) > 2 * len(figures) + 2 or any(value % 1 for value in figures)


def _role(row: Record) -> str | None:
    name, said = row["compound"].text, row["role"].text if "role" in row else ""
    if _MARK.search(name) or _TAG.search(name) or re.search(r"(?i)^i\.?s|istd|内标", said):
        return "istd"
    return "surrogate" if re.search(r"(?i)surr|替代", said) else None


def _peaks(rows: list[Record], dilution: Cell | None, export: Export) -> list[Peak]:
    peaks: list[Peak] = []
    standards: dict[str, Peak] = {}
    groups = {number(r.get("istd_group")): r["compound"].text for r in rows if _role(r) == "istd"}
    for before, row in zip([None, *rows], rows, strict=False):
        peak = _peak(row, dilution, export)
        group = number(row.get("istd_group"))
        if peak.role != "istd":
            peak.istd = groups.get(group) if group else None
            peaks.append(peak)
            continue
        name = peak.name.text
        # In a wide table, an internal standard's columns come again after each compound it serves.
        if before and _home(before).row == _home(row).row and not _TAG.search(name):
            if _role(before) != "istd":
                peaks[-1].istd = name
            if name in standards:
                continue
        standards[name] = peak
        peaks.append(peak)
    # An internal standard that also has columns of its own is read from those.
    listed = {peak.name.text for peak in peaks if peak.role != "istd"} & standards.keys()
    copies = {id(standards[name]) for name in listed}
    for peak in peaks:
        if peak.name.text in listed:
            peak.role = "istd"
    return [peak for peak in peaks if id(peak) not in copies]


def _home(row: Record) -> Cell:
    """The cell that serves as the peak's address."""
    return next(row[name] for name in (*_FIGURES, "compound") if name in row)


def _position(row: Record) -> tuple[int, int]:
    return _home(row).row, _home(row).column or 0


def _peak(row: Record, dilution: Cell | None, export: Export) -> Peak:
    cells = {name: cell for name, cell in row.items() if cell.text}
    values = {name: cells[name] for name in _AS_GIVEN if name in cells}
    if "unit" in cells and is_unit(cells["unit"].text):
        values["unit"] = cells["unit"]
    name = row["compound"]
    peak = Peak(name.saying(_MARK.sub("", name.text)), values, _role(row))
    amount, area = cells.get("measured"), number(cells.get("area"))
    if amount is None and "final" in cells:
        amount = export.undiluted(cells["final"], dilution)
    if _is_missing(row, amount):
        peak.not_found(_home(row))
        if "area" not in row:
            del peak.values["area"]
        return peak
    if not number(values.get("rt")):
        values.pop("rt", None)
    if amount and number(amount) is None:
        if _NO_PEAK.match(amount.text):
            values["measured"] = amount.saying("ND")
        else:
            values["note"] = amount
    elif amount and peak.role == "istd" and "nominal" not in row:
        values["nominal"] = cells.get("measured") or cells["final"]
    elif amount:
        values["measured"] = amount
    if "manual" in cells and key(cells["manual"].text) in vocabulary("flag")["yes"]:
        values["manual"] = cells["manual"].saying("yes")
    if area and (mass := _mass(cells.get("quantifier"))):
        peak.ions = [(mass, cells["area"]), *_qualifiers(cells, area, export)]
    return peak


def _is_missing(row: Record, amount: Cell | None) -> bool:
    """Whether no peak was found. An area with an unknown word is kept, and refused later."""
    area = row.get("area")
    if area and area.text:
        return number(area) == 0 or bool(_NO_PEAK.match(area.text))
    return not (number(amount) or (area is None and number(row.get("rt"))))


def _qualifiers(cells: Record, area: float, export: Export) -> Iterator[tuple[Cell, Cell]]:
    """Each qualifier's m/z and area. A missing area is worked out from the qualifier's ratio."""
    indices = sorted({int(name.partition(":")[2]) for name in cells if ":" in name})
    for index in indices or [1]:
        mass = cells.get(f"qualifier_mz:{index}")
        if index == 1:  # A table with one qualifier may give its mass in a plain column.
            mass = mass or cells.get("qualifier_mz")
        size, ratio = cells.get(f"qualifier_area:{index}"), cells.get(f"qualifier_ratio:{index}")
        if not number(size) and ratio and (percent := number(ratio)) is not None:
            size = export.figure(ratio, area * percent / 100)
        if mass := _mass(mass):
            yield mass, size if size and number(size) else cells["area"].saying("0")


def _mass(cell: Cell | None) -> Cell | None:
    """The m/z that is measured: 60.1 of `408.3 -> 60.1`."""
    found = re.search(r"(?:^|[(（>\s])(\d+(?:[.,]\d+)?)[)）]?$", cell.text) if cell else None
    return cell.saying(found[1]) if cell and found and number(cell.saying(found[1])) else None
