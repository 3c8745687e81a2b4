"""A table with a header for each column, as blocks. A flat table gives several."""

import re

import polars as pl

from compliance.readers.block import Block, Reading, TableName
from compliance.readers.grid import Grid, address, excerpt
from compliance.readers.layout.columns import Columns
from compliance.readers.layout.heading import KEYS, Heading
from compliance.readers.layout.remarks import body_of, note_unused
from compliance.readers.layout.words import fields_of, key, quantities, unit_in, vocabulary
from compliance.readers.number_format import as_shown

SETTINGS = ("role", "istd", "fit", "weight", "mdl", "limit")
_NOT_A_RESULT = ("run", "unit", "result_unit", "result_general", "note", "exclude", "manual")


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
            return "results"
        settings = columns.has(*SETTINGS) and named is None and not has_results
        return "compounds" if named == "compounds" or settings else None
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
    used = sorted({*fields.values(), *extra})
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
    return _named(body, fields, extra), Columns(fields, units)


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


def blocks_of(grid: Grid, table: TableName, frame: pl.DataFrame, columns: Columns) -> list[Block]:
    def block(kind: TableName, part: pl.DataFrame, places: dict[str, int]) -> Block:
        names = [name for name in fields_of(kind) if name in part.columns]
        return Block(
            kind,
            grid.file,
            grid.sheet,
            part[["row", *names]],
            {name: places[name] for name in names if name in places},
            {name: columns.units[name] for name in names if name in columns.units},
        )

    if table != "results":
        return [block(table, frame, columns.fields)]
    blocks = []
    described = [name for name in fields_of("runs") if name in frame.columns]
    if len(described) > 1:
        blocks.append(block("runs", distinct(frame, described), columns.fields))
        blocks[0].repeats_runs = True
        told = [n for n in fields_of("results") if n in frame.columns and n not in _NOT_A_RESULT]
        if all(frame[name].has_nulls() for name in told):
            frame = frame.filter(pl.any_horizontal(pl.col(told).is_not_null()))
    blocks.append(block("results", frame, columns.fields))
    if any(frame[name].null_count() < frame.height for name in SETTINGS if name in frame.columns):
        places = {name: c for name, c in columns.fields.items() if name != "unit"}
        if "result_unit" in places:
            places["unit"] = places["result_unit"]
        blocks.append(block("compounds", _settings(frame), places))
        for name in ("mdl", "limit"):
            if name in frame.columns and "result" in columns.units:
                blocks[-1].units.setdefault(name, columns.units["result"])
    return blocks


def _settings(frame: pl.DataFrame) -> pl.DataFrame:
    """A flat table's method settings. Its limits are in the unit of the result beside them."""
    settings = [name for name in SETTINGS if name in frame.columns]
    names = [name for name in ("compound", "cas") if name in frame.columns] + settings
    bounds = [name for name in ("mdl", "limit") if name in settings]
    part = frame.filter(pl.any_horizontal(pl.col(settings).is_not_null()))
    if not bounds or "result_unit" not in frame.columns:
        return distinct(part, names)
    bounded = pl.any_horizontal(pl.col(bounds).is_not_null()) & (pl.col("result_unit") != "%")
    part = distinct(part.with_columns(unit=pl.when(bounded).then("result_unit")), [*names, "unit"])
    # A standard's row has no result, and so no unit: the samples' rows say what it is.
    return part.filter(pl.col("unit").is_not_null() | pl.col("unit").is_null().all().over(names))


def distinct(frame: pl.DataFrame, names: list[str]) -> pl.DataFrame:
    """The first row of each kind. Repeats are mostly neighbours, which are cheap to drop."""
    changed = pl.any_horizontal(pl.col(name).ne_missing(pl.col(name).shift()) for name in names)
    part = frame[["row", *names]].filter(changed | (pl.col("row") == pl.col("row").first()))
    return part.unique(names, keep="first", maintain_order=True)
