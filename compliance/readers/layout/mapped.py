"""Reading a grid through a map."""

import difflib
import hashlib
from dataclasses import replace
from pathlib import Path

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.block import InputFile, Reading
from compliance.readers.grid import Grid, Row, excerpt
from compliance.readers.layout.columns import Columns
from compliance.readers.layout.flat import blocks_of
from compliance.readers.layout.heading import Heading, row_columns
from compliance.readers.layout.map_file import load_map
from compliance.readers.layout.map_rows import RowRules, folded
from compliance.readers.layout.sheet import named_table
from compliance.readers.layout.table import field_frame, table_of, usable
from compliance.readers.layout.words import parse_header, quantities, unit_in


class MapReader:
    def __init__(self, path: Path) -> None:
        self.map = load_map(path)
        self._input = InputFile(path.name, hashlib.sha256(path.read_bytes()).hexdigest(), path)
        self._rules = RowRules(self.map, path.name)
        self._used = False
        self._nearest: list[Remark] | None = None
        self._headers = [
            (f"columns.{n}", h) for n, headers in self.map.columns.items() for h in headers
        ]
        self._headers += [(f"keep.{header}", header) for header in self.map.keep]
        self._headers += [(f"drop.{header}", header) for header in self.map.drop]
        if self.map.non_detect:
            self._headers.append(("non_detect.column", self.map.non_detect.column))

    def finish(self, out: Reading) -> None:
        out.inputs.append(self._input)
        if not self._used:
            out.problems += self._nearest or [
                self._rules.remark("map_unused", "sheet" if self.map.sheet else None)
            ]

    def read(self, grid: Grid, out: Reading) -> bool:
        """False if the map is not for this grid, which is then read as any other."""
        if self.map.sheet and grid.sheet and folded(grid.sheet) != folded(self.map.sheet):
            return False
        row = self._header_row(grid)
        places: dict[str, list[int]] = {}
        for column, text in row.cells.items():
            places.setdefault(folded(text), []).append(column)
        wrong = self._wrong_headers(grid, row, places)
        columns = self._columns(row, {h: c[0] for h, c in places.items()}, grid)
        table = table_of(columns, None) or table_of(columns, named_table(grid))
        if wrong:
            # Headers that we know anyway are no sign of the map's layout.
            own = [h for _, h in self._headers if not parse_header(h)] or [
                h for _, h in self._headers
            ]
            if 2 * sum(folded(header) in places for header in own) <= len(own):
                self._nearest = min(filter(None, [self._nearest, wrong]), key=len)
                return False
        elif not self._headers and table not in ("runs", "results"):
            return False
        self._used = True
        if wrong or table is None:
            out.problems += wrong or [
                self._rules.remark("map_incomplete", "columns", file=grid.file)
            ]
            return True
        stacks = {column: [(row.number, text)] for column, text in row.cells.items()}
        columns.fields = {name: column for name, column in columns.fields.items() if column}
        at = {header: places[folded(header)][0] for _, header in self._headers}
        heading = Heading(row.number, row.number, stacks, columns)
        frame, columns = field_frame(grid, heading, table, out, tuple(at.values()))
        frame = self._rules.translated(self._rules.filtered(frame, at, grid, out), at, grid, out)
        home = min(columns.fields.values(), default=1)
        columns.fields = dict.fromkeys(self.map.constants, home) | columns.fields
        frame = frame.drop(name for name in self.map.constants if name not in usable(table))
        comma = None if self.map.decimal is None else self.map.decimal == "comma"
        out.blocks += [
            replace(block, date_order=self.map.date_order, decimal_comma=comma)
            for block in blocks_of(grid, table, frame, columns)
        ]
        return True

    def _header_row(self, grid: Grid) -> Row:
        if (number := self.map.header_row) is not None:
            return next((row for row in grid.head if row.number == number), Row(number, {}))
        wanted = {folded(header) for _, header in self._headers}

        def fit(row: Row) -> tuple[int, int, int]:
            named = len(wanted & set(map(folded, row.cells.values())))
            return named, len(row_columns(row.cells, None).fields), len(row.cells)

        return max(grid.head, key=fit)

    def _wrong_headers(self, grid: Grid, row: Row, places: dict[str, list[int]]) -> list[Remark]:
        wrong = []
        file = " › ".join(filter(None, (grid.file, grid.sheet)))
        for at, header in self._headers:
            found = places.get(folded(header), [])
            if len(found) > 1:
                wrong.append(self._rules.remark("map_column_repeated", at, file=file, name=header))
            elif not found:
                close = difflib.get_close_matches(folded(header), places, n=1)
                hint = (
                    Message("readers.map_perhaps", name=row.cells[places[close[0]][0]])
                    if close
                    else Message(
                        "readers.map_headers", seen=excerpt(", ".join(row.cells.values()), 200)
                    )
                )
                wrong.append(
                    self._rules.remark("map_column_missing", at, file=file, name=header, hint=hint)
                )
        return wrong

    def _columns(self, row: Row, places: dict[str, int], grid: Grid) -> Columns:
        """A constant's column is 0."""
        mapped = {n: places.get(folded(headers[0]), 0) for n, headers in self.map.columns.items()}
        mapped |= dict.fromkeys(self.map.constants, 0)
        columns = Columns()
        if self.map.other_columns == "read":
            others = {c: text for c, text in row.cells.items() if c not in mapped.values()}
            columns = row_columns(others, named_table(grid))
        columns.fields |= mapped
        columns.repeats = [(name, column) for name, column in columns.repeats if name not in mapped]
        for name, column in mapped.items():
            header = parse_header(row.cells[column]) if column else None
            unit = (header.unit if header else None) or unit_in(row.cells.get(column, ""))
            columns.units.pop(name, None)
            if unit and name in quantities():
                columns.units[name] = unit
        columns.units |= self.map.units
        return columns
