"""A table's rows as blocks. A flat table holds runs, results and compounds at once."""

import polars as pl

from compliance.readers.block import Block, TableName
from compliance.readers.grid import Grid
from compliance.readers.layout.columns import Columns
from compliance.readers.layout.words import fields_of

SETTINGS = ("role", "istd", "fit", "weight", "mdl", "limit")
_NOT_A_RESULT = ("run", "unit", "result_unit", "result_general", "note", "exclude", "manual")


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
        blocks.append(block("runs", _distinct(frame, described), columns.fields))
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
        return _distinct(part, names)
    bounded = pl.any_horizontal(pl.col(bounds).is_not_null()) & (pl.col("result_unit") != "%")
    part = _distinct(part.with_columns(unit=pl.when(bounded).then("result_unit")), [*names, "unit"])
    # A standard's row has no result, and so no unit: the samples' rows say what it is.
    return part.filter(pl.col("unit").is_not_null() | pl.col("unit").is_null().all().over(names))


def _distinct(frame: pl.DataFrame, names: list[str]) -> pl.DataFrame:
    """The first row of each kind. Repeats are mostly neighbours, which are cheap to drop."""
    changed = pl.any_horizontal(pl.col(name).ne_missing(pl.col(name).shift()) for name in names)
    part = frame[["row", *names]].filter(changed | (pl.col("row") == pl.col("row").first()))
    return part.unique(names, keep="first", maintain_order=True)
