"""A table with a header for each column: which table it is, and its rows under our names."""

import re

import polars as pl

from compliance.readers.block import Reading, TableName
from compliance.readers.grid import Grid, address, excerpt
from compliance.readers.layout.columns import Columns
from compliance.readers.layout.flat import SETTINGS, blocks_of
from compliance.readers.layout.heading import KEYS, Heading
from compliance.readers.layout.remarks import body_of, note_unused
from compliance.readers.layout.words import (
    MATRIX_QUANTITIES,
    field_of,
    fields_of,
    key,
    quantities,
    unit_in,
    vocabulary,
)
from compliance.readers.number_format import as_shown

_OF_RESULTS = (*MATRIX_QUANTITIES, "type", "exclude", "manual")
_DITTOS = ["同上", "同前", "〃", "ditto", "Ditto"]
_TIME_OF_DAY = r"^(?:[上下]午\s*)?\d\d?[:：时]"


def table_of(columns: Columns, named: TableName | None) -> TableName | None:
    """The table that these columns make, if they make one."""
    if columns.has("mz") and columns.has("abundance"):
        if columns.names_compounds and named != "tune":
            return "ions" if columns.has("run") else None
        return None if named == "ions" else "tune"
    if named in ("tune", "ions") and not columns.has("area", "result", "measured"):
        return None
    has_results = columns.has("area", "measured", "result")
    if columns.names_compounds:
        if columns.has("run"):
            return "results" if named or columns.has(*_OF_RESULTS) else None
        settings = columns.has(*SETTINGS) and named is None and not has_results
        return "compounds" if named == "compounds" or settings else None
    if columns.guessed and columns.has("type"):  # a sample sheet's 浓度 is a level
        has_results = False
    described = (
        columns.has(*set(fields_of("runs")) - {"run", "name"}) and named is None and not has_results
    )
    return "runs" if columns.has("run") and (named == "runs" or described) else None


def usable(table: TableName) -> list[str]:
    extra = {"results": [*fields_of("runs"), *SETTINGS], "runs": ["level_unit"]}
    return [*fields_of(table), *extra.get(table, [])]


def read_table(grid: Grid, heading: Heading, table: TableName, out: Reading) -> None:
    frame, columns = field_frame(grid, heading, table, out)
    out.blocks += blocks_of(grid, table, frame, columns)


def field_frame(
    grid: Grid, heading: Heading, table: TableName, out: Reading, extra: tuple[int, ...] = ()
) -> tuple[pl.DataFrame, Columns]:
    """The rows of data under the names of their fields; `extra` columns keep their numbers."""
    fields = {name: c for name, c in heading.columns.fields.items() if name in usable(table)}
    units = {
        name: unit
        for name, unit in heading.columns.units.items()
        if name in fields.keys() & quantities()
    }
    keys = [fields[name] for name in KEYS if name in fields]
    values = [column for name, column in fields.items() if name in quantities()]
    days = _date_columns(grid, heading, fields)
    used = sorted({*fields.values(), *days.values(), *extra})
    body = body_of(grid, heading, keys, values, used, out)
    note_unused(grid, heading, body, used, out)
    for name, column in heading.columns.repeats:
        merged = any(m.top <= heading.last and m.left < column <= m.right for m in grid.merges)
        if name in fields and not (merged and body[str(column)].null_count() == body.height):
            out.problems.append(
                grid.remark(
                    "repeated_column",
                    address(heading.last, column),
                    header=excerpt(heading.text(column)),
                    other=address(heading.last, fields[name]),
                    field=name,
                )
            )
    _unit_from_title(grid, heading, fields, units, out)
    if (guessed := heading.columns.guessed) in fields:
        cell, header = address(heading.last, fields[guessed]), heading.text(fields[guessed])
        out.notes.append(grid.remark("vague_header", cell, header=header, field=guessed))
    if table == "runs":
        body = body.with_columns(_without_dittos(str(c)) for c in used if c not in keys)
    frame = _named(body, fields, extra)
    frame = frame.with_columns(_on_day(pl.lit(body[str(c)]), name) for name, c in days.items())
    return frame, Columns(fields, units)


def _without_dittos(name: str) -> pl.Expr:
    """`同上` is the cell above. With nothing above it, it stays as written."""
    cell = pl.col(name)
    ditto = cell.is_in(_DITTOS).fill_null(False)
    return cell.first().over((~ditto).cum_sum()).fill_null(cell)


def _date_columns(grid: Grid, heading: Heading, fields: dict[str, int]) -> dict[str, int]:
    """The 采样日期 beside a 采样时间 that holds only the time of day."""
    days = {}
    for column in heading.stacks.keys() - fields.values():
        name = field_of(heading.text(column)) or ""
        if name.endswith("_at") and name in fields:
            times = (row.cells.get(fields[name], "") for row in grid.head)
            if any(re.match(_TIME_OF_DAY, text) for text in times):
                days[name] = column
    return days


def _on_day(day: pl.Expr, name: str) -> pl.Expr:
    day, time = day.str.strip_suffix(" 00:00:00"), pl.col(name)
    joined = pl.concat_str(day, time, separator=" ", ignore_nulls=True)
    return (
        pl.when(time.is_null())
        .then(day)
        .when(time.str.contains(_TIME_OF_DAY))
        .then(joined)
        .otherwise(time)
        .alias(name)
    )


def _named(body: pl.DataFrame, fields: dict[str, int], extra: tuple[int, ...]) -> pl.DataFrame:
    chosen = [pl.col(str(column)).alias(name) for name, column in fields.items()]
    frame = body.select("row", *chosen, *map(str, set(extra)))
    if (formats := f"{fields.get('result')}#") in body.columns:
        frame = as_shown(frame.with_columns(body[formats]), "result", formats)
    elif "result_general" in fields:
        frame = frame.with_columns(result_general=False)
    if "result_general" in fields:  # as `vocqc convert` writes it
        flags = body[str(fields["result_general"])]
        yes = [
            text for text in flags.drop_nulls().unique() if key(text) in vocabulary("flag")["yes"]
        ]
        frame = frame.with_columns(pl.col("result_general") | flags.is_in(yes).fill_null(False))
    if "level_unit" in fields and "level" in fields:
        bare = pl.col("level").str.contains(r"\d$") & pl.col("level_unit").is_not_null()
        with_unit = pl.concat_str("level", "level_unit", separator=" ")
        frame = frame.with_columns(level=pl.when(bare).then(with_unit).otherwise("level"))
    return frame


def _unit_from_title(
    grid: Grid, heading: Heading, fields: dict[str, int], units: dict[str, str], out: Reading
) -> None:
    """`单位：mg/kg` above a table whose concentrations have no unit of their own."""
    names = [n for n in ("result",) if n in fields] or [
        n for n in ("nominal", "measured") if n in fields
    ]
    own = "result_unit" if names == ["result"] else "unit"
    if not names or own in fields or any(name in units for name in names):
        return
    for row in (row for row in grid.head if row.number <= heading.first):
        found = re.search(r"(?i)(单位|\bunits?)\s*[:：].*", " ".join(row.cells.values()))
        if found and (unit := unit_in(found[0])) and "/" in unit:
            units |= dict.fromkeys(names, unit)
            cell = address(row.number, min(row.cells))
            out.notes.append(
                grid.remark("unit_from_title", cell, unit=unit, field=", ".join(names))
            )
            return
