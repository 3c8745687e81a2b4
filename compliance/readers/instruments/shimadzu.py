"""Shimadzu GCMSsolution ASCII output: sections in brackets, and a [Header] for each run."""

import re
from collections.abc import Iterator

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
from compliance.readers.layout.words import key

Sections = dict[str, list[Row]]
_RESULTS = ("[msquantitativeresults]", "[ms定量结果]")
_FACTS = {
    "run": ("datafilename", "数据文件名"),
    "name": ("samplename", "样品名", "样品名称"),
    "type": ("sampletype", "样品类型"),
    "analyzed_at": ("analyzed", "acquired", "acquisitiondate", "分析日期", "分析时间"),
    "dilution": ("dilutionfactor", "稀释因子"),
}
_CHINESE = {
    "名称": "name",
    "化合物名称": "name",
    "类型": "type",
    "保留时间": "rettime",
    "面积": "area",
}
_CHINESE |= {"峰面积": "area", "浓度": "conc", "单位": "unit", "m/z": "mass", "模式": "mode"}
_MOST_QUALIFIERS = 5


def _title(row: Row) -> str | None:
    text = row.cells.get(1, "")
    return key(text) if len(row.cells) == 1 and re.fullmatch(r"\[.+\]", text) else None


def is_export(grid: Grid) -> bool:
    return any(_title(row) in ("[header]", *_RESULTS) for row in grid.head[:10])


def _runs(grid: Grid) -> Iterator[Sections]:
    sections: Sections = {}
    rows: list[Row] = []
    for row in grid.rows():
        if title := _title(row):
            if title == "[header]" and sections:
                yield sections
                sections = {}
            rows = sections.setdefault(title, [])
        rows.append(row)
    yield sections


def read_export(grid: Grid, out: Reading) -> None:
    runs = list(_runs(grid))
    tables = [[row for name in _RESULTS for row in run.get(name, [])] for run in runs]
    texts = (text for table in tables for row in table for text in row.cells.values())
    export = Export(grid.file, grid.sheet, any(re.fullmatch(r"\d+,\d+", text) for text in texts))
    ignored: dict[str, None] = {}
    for sections, table in zip(runs, tables, strict=True):
        start = address(next(iter(sections.values()))[0].number, 1)
        about = [
            sections.pop(name, []) for name in ("[header]", "[sampleinformation]", "[样品信息]")
        ]
        run = _facts([row for rows in about for row in rows])
        ignored |= {
            rows[0].cells[1]: None for name, rows in sections.items() if name not in _RESULTS
        }
        if "run" not in run:
            out.problems.append(grid.remark("no_data_file", start))
        elif not table:
            out.problems.append(grid.remark("no_quantitative_results", start))
        else:
            export.add(run, _peaks(grid, table, run.get("dilution"), export, out))
    if ignored:
        out.notes.append(grid.remark("sections_ignored", names=", ".join(ignored)))
    export.finish(out)


def _facts(rows: list[Row]) -> Record:
    run: Record = {}
    for row in rows:
        for name, labels in _FACTS.items():
            if key(row.cells.get(1, "")) in labels and (cell := cell_at(row, 2)):
                clean = {"run": run_id, "type": run_type}.get(name)
                run.setdefault(name, clean(cell) if clean else cell)
    return run


def _peaks(
    grid: Grid, rows: list[Row], dilution: Cell | None, export: Export, out: Reading
) -> list[Peak]:
    columns: dict[str, int] = {}
    peaks: list[tuple[Peak, float | None]] = []
    stated = None
    for row in rows:
        first = key(row.cells.get(1, ""))
        if first in ("id", "id号"):
            columns = {_CHINESE.get(key(text), key(text)): c for c, text in row.cells.items()}
        elif first == "ofids":
            stated = cell_at(row, 2)
        elif not _title(row) and (columns or len(row.cells) > 2):
            cells = {name: cell for name, c in columns.items() if (cell := cell_at(row, c))}
            if (
                not first.isdigit()
                or not cells.keys() & {"rettime", "area", "conc"}
                or max(row.cells) > max(columns.values())
            ):
                text = " ".join(list(row.cells.values())[:6])
                out.problems.append(
                    grid.remark("bad_report_line", address(row.number, 1), text=text)
                )
            else:
                peaks.append((_peak(cells, dilution, export), number(cells.get("istdgroup"))))
    if stated and (number(stated) or 0) > len(peaks):
        place = address(stated.row, 2)
        out.problems.append(
            grid.remark("peaks_missing", place, stated=stated.text, found=len(peaks))
        )
    standards = {group: peak.name.text for peak, group in peaks if group and peak.role == "istd"}
    for peak, group in peaks:
        if group and peak.role != "istd":
            peak.istd = standards.get(group)
    return [peak for peak, _ in peaks]


def _peak(cells: Record, dilution: Cell | None, export: Export) -> Peak:
    first = next(iter(cells.values()))
    names = {"area": "area", "rt": "rettime", "unit": "unit"}
    values = {ours: cells[theirs] for ours, theirs in names.items() if theirs in cells}
    kind = cells.get("type", first).text
    role = "istd" if re.search(r"I\.?S|内标", kind) else None
    role = "surrogate" if re.search(r"(?i)surr|替代", kind) else role
    peak = Peak(cells.get("name", first.saying("")), values, role)
    area = number(cells.get("area"))
    if area == 0 or (
        "area" not in cells and not number(cells.get("rettime")) and not number(cells.get("conc"))
    ):
        peak.not_found(cells.get("rettime", first))
        return peak
    if concentration := cells.get("conc"):
        if re.match(r"N\.?D", concentration.text):
            values["measured"] = concentration.saying("ND")
        elif number(concentration) is None:
            values["note"] = concentration
        elif role == "istd":
            values["nominal"] = concentration
        else:
            values["measured"] = export.undiluted(concentration, dilution)
    if "mode" in cells and re.match(r"(?i)manual|手动", cells["mode"].text):
        values["manual"] = cells["mode"].saying("yes")
    if area and number(cells.get("mass")):
        peak.ions = [(cells["mass"], cells["area"]), *_qualifiers(cells, area, export)]
    return peak


def _qualifiers(cells: Record, area: float, export: Export) -> Iterator[tuple[Cell, Cell]]:
    """Their areas are 0 unless the method integrates them, and then only a ratio is given."""
    for index in range(1, _MOST_QUALIFIERS + 1):
        mz, size, ratio = (cells.get(f"refion{index}{name}") for name in ("m/z", "area", "ratio"))
        if mz and number(mz):
            if size and number(size):
                yield mz, size
            elif ratio and (percent := number(ratio)) is not None:
                yield mz, export.figure(ratio, area * percent / 100)
