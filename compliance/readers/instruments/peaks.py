"""An instrument's runs and peaks, and how they become blocks. All instrument readers use it."""

import re
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import PureWindowsPath

import polars as pl

from compliance.readers.block import Block, Reading, TableName
from compliance.readers.layout.cells import Cell
from compliance.readers.vocabulary import fields_of, key, spellings

_UNIDENTIFIED = re.compile(r"(unknown|unidentified|未知物?|未知峰)?", re.I)
_DATE = re.compile(
    r"(\d\d?) +([A-Za-z]{3}) +(\d{4}|\d\d) +(\d\d?):(\d\d)(?::(\d\d))? *([ap]m)?", re.I
)
_MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]
Record = dict[str, Cell]


@dataclass
class Peak:
    name: Cell
    values: Record = field(default_factory=dict)
    """The peak's cells, by the columns of the results table."""
    role: str | None = None
    istd: str | None = None
    ions: list[tuple[Cell, Cell]] = field(default_factory=list)
    """The m/z and abundance of the quantifier, then of each qualifier."""

    def not_found(self, where: Cell) -> None:
        kept = {name: cell for name, cell in self.values.items() if name in ("nominal", "unit")}
        area = self.values.get("area", where).saying("0")
        self.values = kept | {
            "area": area,
            "measured": self.values.get("measured", where).saying("ND"),
        }
        self.ions = []


def number(cell: Cell | None) -> float | None:
    """The cell's number. Instruments write no thousands separators, so 1,234 is 1.234."""
    if cell and re.fullmatch(r"[-+]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][-+]?[0-9]+)?", cell.text):
        return float(cell.text.replace(",", "."))
    return None


def run_id(data_file: Cell) -> Cell:
    name = PureWindowsPath(data_file.text).name or data_file.text
    return data_file.saying(re.sub(r"(?i)(?<=.)\.(qgd|gcd|lcd|raw)$", "", name))


def run_type(cell: Cell) -> Cell:
    """Translates the export's run type. An unknown one is kept, and is refused later."""
    word = re.sub(r"^\d+|\(.*", "", key(cell.text))
    types = (ours for ours, words in spellings("export_types").items() if word in words)
    return cell.saying(next(types, cell.text))


def iso_time(text: str) -> str:
    if found := _DATE.fullmatch(text):
        day, month, year, hour, minute, second, half = found.groups()
        hours = int(hour)
        if half and hours <= 12:
            hours = hours % 12 + 12 * (half.lower() == "pm")
        years = int(year) if len(year) == 4 else 1970 + (int(year) - 70) % 100
        with suppress(ValueError):
            months = _MONTHS.index(month.lower()) + 1
            return str(datetime(years, months, int(day), hours, int(minute), int(second or 0)))
    return text


class Export:
    def __init__(
        self, file: str, sheet: str | None = None, decimal_comma: bool | None = False
    ) -> None:
        self._file, self._sheet, self._decimal_comma = file, sheet, decimal_comma
        self._tables: dict[TableName, list[Record]] = {"runs": [], "results": [], "ions": []}
        self._compounds: dict[tuple[str, str | None, str | None], Record] = {}

    def figure(self, where: Cell, value: float) -> Cell:
        text = f"{value:.12g}"
        return where.saying(text.replace(".", ",") if self._decimal_comma else text)

    def undiluted(self, concentration: Cell, multiplier: Cell | None) -> Cell:
        value, factor = number(concentration), number(multiplier)
        if value is None or not factor or factor == 1:
            return concentration
        return self.figure(concentration, value / factor)

    def add(self, run: Record, peaks: list[Peak]) -> None:
        if number(run.get("dilution")) == 1:
            run = {name: cell for name, cell in run.items() if name != "dilution"}
        self._tables["runs"].append(run)
        seen: Counter[str] = Counter()
        for peak in peaks:
            name = peak.name
            unnamed = _UNIDENTIFIED.fullmatch(name.text)
            seen[identity := "" if unnamed else name.text.casefold()] += 1
            if unnamed:
                name = name.saying(f"unknown {seen[identity]}")
            elif seen[identity] > 1:
                name = name.saying(f"{name.text} (peak {seen[identity]})")
            keys = {"run": run["run"], "compound": name}
            self._tables["results"].append(keys | peak.values)
            if len(peak.ions) > 1:
                distinct = {round(number(mz) or 0): (mz, size) for mz, size in reversed(peak.ions)}
                self._tables["ions"] += [
                    keys | {"mz": mz, "abundance": size}
                    for mz, size in peak.ions
                    if (mz, size) in distinct.values()
                ]
            if settings := {
                k: name.saying(v) for k, v in (("role", peak.role), ("istd", peak.istd)) if v
            }:
                self._compounds.setdefault(
                    (name.text, peak.role, peak.istd), {"compound": name} | settings
                )

    def finish(self, out: Reading) -> None:
        self._tables["compounds"] = list(self._compounds.values())
        for table, records in self._tables.items():
            if records:
                out.blocks.append(self._block(table, records))

    def _block(self, table: TableName, records: list[Record]) -> Block:
        names = [name for name in fields_of(table) if any(name in record for record in records)]
        # Where a record lacks a field, the address is that of the record's last cell.
        homes = [record.get("area") or list(record.values())[-1] for record in records]
        rows = [home.row for home in homes]
        series, columns = [pl.Series("row", rows, pl.UInt32)], {}
        for name in names:
            texts = [record[name].text if name in record else None for record in records]
            cells = [record.get(name, home) for record, home in zip(records, homes, strict=True)]
            series.append(pl.Series(name, texts, pl.String))
            # A text report has no columns, so its lines alone show which fields it has.
            if (own := [cell.row for cell in cells]) != rows or not cells[0].column:
                series.append(pl.Series(f"{name}@row", own, pl.UInt32))
            if cells[0].column:
                columns[name] = cells[0].column
                if len({cell.column for cell in cells}) > 1:
                    series.append(pl.Series(f"{name}@col", [c.column for c in cells], pl.UInt32))
        return Block(
            table,
            self._file,
            self._sheet,
            pl.DataFrame(series),
            columns,
            decimal_comma=self._decimal_comma,
            repeats_runs=table == "runs",
            instrument_export=True,
        )
