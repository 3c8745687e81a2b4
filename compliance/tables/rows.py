"""Rows that do not say which run or compound they are about."""

from collections.abc import Mapping

import polars as pl

from compliance.readers.block import TableName
from compliance.tables.definitions import columns_of
from compliance.tables.source import Source

# These describe other values, and are often filled down past the last real row.
_NOT_VALUES = {"cas", "result_unit", "result_general", "manual", "exclude", "note", "flag"}
_NOT_VALUES |= {"control", "verdict"}


def require(
    source: Source, table: TableName, frame: pl.DataFrame, given: Mapping[str, pl.Series]
) -> pl.DataFrame:
    """The rows that have every column of `given`. One that has values without them is refused."""
    if all(present.all() for present in given.values()):
        return frame
    values = [
        pl.col(name).is_not_null()
        for name, column in columns_of(table).items()
        if name in frame and not column.required and name not in _NOT_VALUES
    ]
    has_values = frame.with_columns(has=pl.any_horizontal(pl.lit(False), *values))["has"]
    for name, present in given.items():
        source.refuse(frame.filter(has_values & ~present), name, "tables.missing")
    return frame.filter(*given.values())
