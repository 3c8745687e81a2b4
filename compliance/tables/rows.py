"""Rows that do not say which run or compound they are about, and rows that nothing judges."""

from collections.abc import Mapping

import polars as pl

from compliance.readers.block import TableName
from compliance.tables.definitions import columns_of
from compliance.tables.source import Source

# These describe other values, and are often filled down past the last real row.
_NOT_VALUES = {"cas", "result_unit", "result_general", "manual", "exclude", "note", "flag"}
_NOT_VALUES |= {"control", "verdict"}
_OWNERS = {"src": pl.UInt32, "run_id": pl.Int32, "compound_id": pl.Int32, "area": pl.Float64}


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


def unjudged_rows(
    source: Source, runs: pl.DataFrame, compounds: pl.DataFrame, peaks: list[pl.DataFrame]
) -> pl.Series:
    """The `src` of the rows of runs of type other, and of analytes that are not this method's.

    Such an analyte is marked so, or has an unknown name, no role and no peak area: a metal, say.
    """
    rows = pl.concat([pl.DataFrame(schema=_OWNERS), *peaks], how="diagonal_relaxed")
    integrated = rows.drop_nulls("area")["compound_id"].unique().implode()
    role = pl.coalesce(pl.col("^role$"), pl.lit(None, pl.String))
    stranger = (pl.col("kind") == "compound") & pl.col("cas").is_null() & role.is_null()
    idle_compounds = compounds.filter(
        (role == "other") | (stranger & ~pl.col("compound_id").is_in(integrated))
    )["compound_id"]
    idle_runs = runs.filter(type="other")["run_id"]
    is_idle = pl.col("run_id").is_in(idle_runs.implode())
    is_idle |= pl.col("compound_id").is_in(idle_compounds.implode())
    origins = source.cells.origins
    found = [
        rows.filter(is_idle)["src"],
        *(src.gather(idle_runs) for src in origins["runs"].values()),
        *(src.gather(idle_compounds) for src in origins["compounds"].values()),
    ]
    return pl.concat(src.cast(pl.Int64) for src in found)
