"""Flags, whether they stand in a number's own cell or in a column beside it."""

import polars as pl

from compliance.tables.source import Source
from compliance.tables.spelling import NON_DETECT, side_of
from compliance.tables.text import Distinct

AMOUNTS = ("result", "measured")


def with_flags(source: Source, results: pl.DataFrame) -> pl.DataFrame:
    """The flag column applied to each row's amount, and then joined by what the cells said."""
    if "flag" in results:
        results = _applied(source, results)
    for name in ("flag", "note"):
        if parts := [f"{amount}_{name}" for amount in AMOUNTS if f"{amount}_{name}" in results]:
            said = pl.col(name) if name in results else pl.lit(None, pl.String)
            for part in map(pl.col, parts):
                new = pl.when(~said.str.contains(part, literal=True)).then(said + "; " + part)
                said = pl.coalesce(new, said, part)
            results = results.with_columns(said.alias(name)).drop(parts)
    return results


def _applied(source: Source, results: pl.DataFrame) -> pl.DataFrame:
    """A flag speaks of the reported result, or of the measured value in a row that has none."""
    side = Distinct(results["flag"]).map(side_of, pl.String)
    if side.null_count() == len(side):
        return results
    absent = [name for name in AMOUNTS if name not in results]
    results = results.with_columns(pl.lit(None, pl.Float64).alias(name) for name in absent)
    only_measures = source.each(
        "results", lambda b: "measured" in b.frame and "result" not in b.frame, pl.Boolean
    )
    of_measured = pl.col("result").is_null() & (pl.col("measured").is_not_null() | only_measures)
    changes: dict[str, pl.Expr] = {}
    for name, meant in (("result", ~of_measured), ("measured", of_measured)):
        value = pl.col(name)
        # An unreadable number stays so, for the schema to refuse.
        below = (pl.lit(side) == "below") & meant & value.is_not_nan().fill_null(True)
        above = (pl.lit(side) == "above") & meant & (value != NON_DETECT).fill_null(True)
        limit = pl.when(below & (value > 0)).then(value)
        changes[name] = pl.when(below).then(NON_DETECT).otherwise(value)
        changes[f"{name}_limit"] = pl.coalesce(pl.col(f"^{name}_limit$"), limit)
        if (place := f"{name}_place") in results:
            changes[place] = pl.when(~(below & (value == 0)).fill_null(False)).then(place)
        changes[f"{name}_over"] = pl.coalesce(pl.col(f"^{name}_over$"), pl.when(above).then(True))
    return results.with_columns(**changes)
