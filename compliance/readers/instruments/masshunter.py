"""Agilent MassHunter Quantitative Analysis batch tables, with samples down or across."""

import re
from dataclasses import dataclass, field

from compliance.readers.block import Reading
from compliance.readers.grid import Grid, Row, address
from compliance.readers.instruments.export import (
    Cell,
    Export,
    Peak,
    Record,
    cell_at,
    number,
    run_id,
    run_type,
)
from compliance.readers.instruments.masshunter_groups import (
    ISTD_MARK,
    Group,
    groups_of,
    header_rows,
    mass_in,
)
from compliance.readers.layout.remarks import note_rows

_YES = ("true", "yes", "1", "wahr", "vrai", "是", "真")
_MEASURES = ("rt", "area", "response", "calculated", "final")


@dataclass
class _Entry:
    """One compound's columns in one run: its method's and its results'."""

    name: Cell | None
    cells: Record
    group: Group
    qualifiers: list[Record] = field(default_factory=list)
    standard: "_Entry | None" = None


@dataclass
class _Run:
    facts: Record
    entries: list[_Entry] = field(default_factory=list)


def is_export(grid: Grid) -> bool:
    return header_rows(grid) is not None


def read_export(grid: Grid, out: Reading) -> None:
    top, below = header_rows(grid) or (grid.head[0], grid.head[0])
    groups, unknown = groups_of(top, below)
    rows = [row for row in grid.rows() if row.number > below.number]
    measured = [c for group in groups for name, c in group.columns.items() if name in _MEASURES]
    comma = any(re.fullmatch(r"-?\d+,\d+", row.cells.get(c, "")) for row in rows for c in measured)
    runs: dict[tuple[object, ...], _Run] = {}
    skipped = [row for row in grid.head if row.number < top.number]
    for row in rows:
        if grid.separator and max(row.cells) > max(below.cells):
            column = max(row.cells)
            cell, text = address(row.number, column), row.cells[column]
            out.problems.append(
                grid.remark("surplus_cells", cell, text=text, separator=grid.separator)
            )
        elif row.cells in (top.cells, below.cells) or not _take_row(row, groups, runs):
            if any(number(cell_at(row, column)) is not None for column in measured):
                out.problems.append(grid.remark("row_without_name", address(row.number, 1)))
            skipped.append(row)
    note_rows(grid, skipped, out)
    if unknown:
        out.notes.append(grid.remark("columns_ignored", names=", ".join(unknown)))
    used = {column for group in groups for column in group.columns.values()}
    out.problems += [
        grid.remark("formula_without_value", address(*cell))
        for cell in grid.uncomputed
        if cell[1] in used
    ]
    export = Export(grid.file, grid.sheet, comma)
    _levels(grid, list(runs.values()), out)
    for run in runs.values():
        export.add(run.facts, _peaks(run, export))
    entries = (entry for run in runs.values() for entry in run.entries)
    if any(entry.qualifiers and not mass_in(entry.cells.get("mz")) for entry in entries):
        out.notes.append(grid.remark("no_quantifier_mass"))
    export.finish(out)


def _facts(cells: Record) -> Record:
    named = cells.get("file") or cells.get("name")
    if named is None:
        return {}
    names = {"name": "name", "analyzed_at": "time", "dilution": "dilution", "level": "level"}
    facts = {"run": run_id(named) if "file" in cells else named}
    facts |= {ours: cells[theirs] for ours, theirs in names.items() if theirs in cells}
    return facts | ({"type": run_type(cells["type"])} if "type" in cells else {})


def _take_row(row: Row, groups: list[Group], runs: dict[tuple[object, ...], _Run]) -> bool:
    """Walk the groups from the left: each belongs to the compound or the run before it."""
    methods: dict[tuple[str, str], Record] = {}
    run, target, last = None, None, None
    taken = False
    by_row = any(group.kind == "compound" and group.subject for group in groups)
    if len(row.cells) < 2:
        return False
    for group in groups:
        cells = {name: cell for name, c in group.columns.items() if (cell := cell_at(row, c))}
        if group.is_method:
            cells.pop("rt", None)  # the expected time, not the peak's
            methods[group.kind, group.subject] = cells
            continue
        if group.kind in ("sample", "run"):
            facts = _facts(cells if group.kind == "sample" else {**cells, "name": group.title})
            if not facts:
                return False
            # Two rows or groups of one name are two injections, and the repeat gets refused.
            place = row.number if by_row else group.title.column
            run = runs.setdefault((facts["run"].text, place), _Run(facts))
            if group.kind == "sample":
                continue
        kind = "compound" if group.kind == "run" else group.kind
        cells = methods.get((kind, group.subject), {}) | cells
        if kind == "qualifier":
            if last:
                last.qualifiers.append(
                    {"mz": group.title.saying(group.subject)} | cells
                    if group.subject.endswith((")", "）"))
                    else cells
                )
            continue
        where = Cell("", row.number, min(group.columns.values(), default=group.title.column))
        name = group.title.saying(group.subject) if group.subject else cells.get("name")
        last = _Entry(name, cells | {"where": where}, group)
        if kind == "istd" and target:
            target.standard = last
        target = last if kind == "compound" else None
        if run and name:
            run.entries.append(last)
            taken = True
    return taken


def _peaks(run: _Run, export: Export) -> list[Peak]:
    """An internal standard's columns come again after every compound that it serves."""
    own = {entry.name.text for entry in run.entries if entry.name and entry.group.kind != "istd"}
    served = {e.name.text for e in run.entries if e.name and e.group.kind == "istd"}
    peaks = []
    for entry in run.entries:
        if entry.name is None or (entry.group.kind == "istd" and entry.name.text in own):
            continue
        if entry.group.kind == "istd":
            own.add(entry.name.text)
        peak = _peak(entry, entry.name, run.facts.get("dilution"), export)
        peak.role = "istd" if entry.name.text in served else peak.role
        peaks.append(peak)
    return peaks


def _peak(entry: _Entry, name: Cell, dilution: Cell | None, export: Export) -> Peak:
    cells, columns = entry.cells, entry.group.columns
    values: Record = {
        field: cells[field] for field in ("rt", "nominal", "unit", "cas") if field in cells
    }
    if area := cells.get("area") or cells.get("response"):
        values["area"] = area
    if "calculated" in cells:
        values["measured"] = cells["calculated"]
    elif "final" in cells:
        values["measured"] = export.undiluted(cells["final"], dilution)
    if "manual" in cells and cells["manual"].text.lower() in _YES:
        values["manual"] = cells["manual"].saying("yes")
    kind = cells["type"].text if "type" in cells and entry.group.kind != "run" else ""
    role = "surrogate" if re.search(r"(?i)surr|替代", kind) else None
    if ISTD_MARK.search(name.text) or re.search(r"(?i)istd|内标", kind):
        role = "istd"
    standard = entry.standard.name.text if entry.standard and entry.standard.name else None
    peak = Peak(name.saying(re.sub(ISTD_MARK.pattern + "$", "", name.text)), values, role, standard)
    has_areas = "area" in columns or "response" in columns
    if number(area) == 0 or not values.keys() & (
        {"area", "measured"} if has_areas else {"rt", "measured"}
    ):
        peak.not_found(cells["where"]._replace(column=columns.get("area", cells["where"].column)))
        if not has_areas:
            del peak.values["area"]
    elif area and (mz := mass_in(cells.get("mz"))):
        peak.ions = [(mz, area), *_qualifiers(entry, area, export)]
    if number(peak.values.get("rt")) == 0:
        del peak.values["rt"]
    return peak


def _qualifiers(entry: _Entry, area: Cell, export: Export) -> list[tuple[Cell, Cell]]:
    ions = []
    for cells in entry.qualifiers:
        if mz := mass_in(cells.get("mz")):
            size, ratio = cells.get("area") or cells.get("response"), cells.get("ratio")
            if size is None and ratio and (percent := number(ratio)) is not None:
                size = export.figure(ratio, (number(area) or 0) * percent / 100)
            ions.append((mz, size or area.saying("0")))
    return ions


def _levels(grid: Grid, runs: list[_Run], out: Reading) -> None:
    """Level is a name. It is a concentration only where nothing else gives one, and not 1, 2, 3."""
    levels = [(run, run.facts.pop("level", None)) for run in runs]
    if any("nominal" in e.cells and e.group.kind != "istd" for run in runs for e in run.entries):
        return
    named = [(run, level) for run, level in levels if level and "type" in run.facts]
    named = [(run, level) for run, level in named if run.facts["type"].text != "sample"]
    values = {number(level) for run, level in named if run.facts["type"].text == "calibration"}
    figures = [value for value in values if value is not None]
    if len(figures) == len(values) > 2 and (
        max(figures) > 2 * len(figures) + 2 or any(v % 1 for v in figures)
    ):
        for run, level in named:
            if number(level) is not None:
                run.facts["level"] = level
        out.notes.append(grid.remark("level_as_concentration"))
