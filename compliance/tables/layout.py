"""The columns of the finished tables, as model.py describes them."""

from typing import Any

import polars as pl

from compliance.readers.block import TableName
from compliance.tables.definitions import columns_of
from compliance.tables.numbers import DIGITS
from compliance.tables.quantities import UNIT
from compliance.tables.times import TIME

_TYPES = {"time": TIME, "flag": pl.Boolean, "number": pl.Float64, "concentration": pl.Float64}
_REPLACED = ("run", "compound", "cas", "unit", "result_unit")
IDENTITY = dict.fromkeys(("name", "cas", "given_cas", "kind", "suggestion"), pl.String)
_KEYS: dict[TableName, dict[str, Any]] = {
    "runs": {"run_id": pl.Int32, "run": pl.String},
    "results": {"run_id": pl.Int32, "compound_id": pl.Int32},
    "tune": {"run_id": pl.Int32},
    "ions": {"run_id": pl.Int32, "compound_id": pl.Int32},
    "compounds": {"compound_id": pl.Int32, **IDENTITY},
}


def layout(table: TableName) -> dict[str, Any]:
    types = dict(_KEYS[table])
    for name, column in columns_of(table).items():
        if name in _REPLACED:
            continue
        whole = name in ("parent", "istd", "mz")
        types[name] = pl.Int32 if whole else _TYPES.get(column.type, pl.String)
        if column.non_detect == "keep":
            types[f"{name}_nd"] = pl.Boolean
        if column.type == "concentration":
            types[f"{name}_unit"] = UNIT
        if name == "result":
            types |= {"result_text": pl.String} | dict.fromkeys(DIGITS, pl.Int16)
        if name == "istd":
            types["external"] = pl.Boolean
    return types


def finished(table: TableName, frame: pl.DataFrame) -> pl.DataFrame:
    """Every column of `table` and no other; an absent one is null, and an absent flag false."""
    types = layout(table)
    if frame.is_empty():
        return pl.DataFrame(schema=types)
    columns = []
    for name, dtype in types.items():
        column = pl.col(name) if name in frame else pl.lit(None, dtype).alias(name)
        columns.append(column.fill_null(False) if dtype == pl.Boolean else column)
    return frame.select(columns)
