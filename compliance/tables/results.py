"""The results, tune, ions and curves tables, once their runs and compounds are known."""

import polars as pl

from compliance.readers.block import TableName
from compliance.tables.definitions import columns_of
from compliance.tables.merge import merge
from compliance.tables.model import UNIT, derived
from compliance.tables.number_cells import NON_DETECT
from compliance.tables.numbers import AMOUNTS
from compliance.tables.source import Source
from compliance.tables.validation import require

_MOST_REPEATED = 0.35
_PAIR = pl.col("run_id").cast(pl.Int64) * 2**32 + pl.col("compound_id")


def placed(source: Source, table: TableName, frame: pl.DataFrame, named: pl.Series) -> pl.DataFrame:
    """Keep the rows that name a listed run and a compound, and refuse the others."""
    given = {"run": named}
    if "compound_id" in frame:
        given["compound"] = frame["compound_id"].is_not_null()
    frame = require(source, table, frame, given)
    if frame["run_id"].has_nulls():
        unlisted = frame.filter(pl.col("run_id").is_null())
        source.refuse(source.once_if_declared(unlisted, "run"), "run", "tables.unlisted_run")
        frame = frame.drop_nulls("run_id")
    return frame.drop("run", "compound", "cas", strict=False)


def build_results(source: Source, frame: pl.DataFrame) -> pl.DataFrame:
    frame = _with_recoveries(frame)
    if "mdl" in frame and "result_unit" in frame:
        unit = pl.coalesce(pl.col("^mdl_unit$"), "result_unit")
        frame = frame.with_columns(mdl_unit=pl.when(pl.col("mdl").is_not_null()).then(unit))
    frame = merge(source, "results", frame, _PAIR)
    for name in ("measured", "result"):
        if name in frame:
            absent = pl.col(name) == NON_DETECT
            number = pl.when(~absent).then(name)
            frame = frame.with_columns_seq(absent.alias(f"{name}_nd"), number.alias(name))
    if "result_figures" in frame and "result_limit" in frame:
        counted = pl.col("result_figures", "result_least_figures")
        frame = frame.with_columns(pl.when(~pl.col("result_nd")).then(counted))
    if "result_general" in frame:
        has_number = pl.col("result").is_not_null() if "result" in frame else False
        frame = frame.with_columns(pl.col("result_general") & has_number)
    return frame


def _with_recoveries(frame: pl.DataFrame) -> pl.DataFrame:
    """Move a result in %, as a LIMS gives surrogates, to `recovery`. A nominal in % is dropped."""
    for name in ("result", "measured", "nominal", "mdl"):
        unit = f"{name}_unit"
        if unit not in frame or not (percent := (frame[unit] == "%").fill_null(False)).any():
            continue
        moved = [name, *derived(columns_of("results")[name])]
        changes: dict[str, pl.Expr] = {
            each: pl.when(~percent).then(each) for each in moved if each in frame
        }
        changes[unit] = pl.when(~percent).then(unit).cast(UNIT)
        if name in AMOUNTS and name in frame:
            recovered = pl.when(percent).then(pl.col(name).replace(NON_DETECT, 0.0))
            changes["recovery"] = pl.coalesce(pl.col("^recovery$"), recovered)
            if f"{name}_place" in frame:
                place = pl.when(percent).then(f"{name}_place")
                changes["recovery_place"] = pl.coalesce(pl.col("^recovery_place$"), place)
        frame = frame.with_columns(**changes)
    return frame


def build_curves(source: Source, frame: pl.DataFrame, runs: pl.DataFrame) -> pl.DataFrame:
    names = runs["curve"] if "curve" in runs else pl.Series([None] * runs.height, dtype=pl.String)
    frame = frame.with_columns(curve=pl.lit(names).gather("run_id"))
    return merge(source, "curves", frame, _PAIR)


def build_spectra(source: Source, table: TableName, frame: pl.DataFrame) -> pl.DataFrame:
    """One row for each whole m/z: the tallest of the peaks that round to it."""
    keys = ["run_id", "compound_id"] if table == "ions" else ["run_id"]
    keys += ["relative_to"] if "relative_to" in frame else []
    frame = frame.filter(pl.col("mz").is_not_null() & pl.col("abundance").is_not_null())
    frame = merge(source, table, _without_repeats(source, frame, keys), pl.struct(*keys, "mz"))
    frame = frame.with_columns(mz=(pl.col("mz") + 0.5).floor().cast(pl.Int32))
    if frame.select(pl.struct(*keys, "mz").n_unique()).item() == frame.height:
        return frame
    order = pl.col("abundance").rank("ordinal", descending=True).over(*keys, "mz")
    tallest = frame.select(order == 1).to_series()
    origins = source.cells.origins[table]
    origins.update({name: src.filter(tallest) for name, src in origins.items()})
    return frame.filter(tallest)


def _without_repeats(source: Source, frame: pl.DataFrame, keys: list[str]) -> pl.DataFrame:
    """Keep the taller peak where a list of rounded masses has an m/z twice.

    If most come twice, the list holds two spectra. All are then kept, for merging to refuse.
    """
    peak = ["block", *keys, "mz"]
    if "relative_to" in keys or not frame.select(peak).is_duplicated().any():
        return frame
    is_lower = pl.col("abundance") < pl.col("abundance").max().over(peak)
    frame = frame.with_columns(lower=is_lower)
    is_spare = pl.col("lower") & (pl.col("lower").mean().over("block", *keys) < _MOST_REPEATED)
    source.note(frame.filter(is_spare), "mz", "tables.tallest_kept")
    return frame.filter(~is_spare).drop("lower")
