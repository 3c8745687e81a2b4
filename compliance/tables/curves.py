"""Curves as a laboratory summarised them, each tied to a calibration run."""

from pathlib import PurePath

import polars as pl

from compliance.tables.definitions import definition
from compliance.tables.run_ids import positions
from compliance.tables.source import Source


def curve_runs(
    source: Source, runs: pl.DataFrame, curves: pl.DataFrame
) -> tuple[pl.Series, pl.DataFrame]:
    """The name of the run that each row of `curves` belongs to, and the runs to add for that."""
    absent = [name for name in ("curve", "instrument") if name not in runs]
    standards = runs.filter(type="calibration").with_columns(
        pl.lit(None, pl.String).alias(name) for name in absent
    )
    curves = curves.with_columns(given=pl.coalesce(pl.col("^curve$"), pl.lit(None, pl.String)))
    curves = curves.with_columns(curve=pl.col("given").fill_null(_sheet_names(source, curves)))
    wanted = curves.unique("curve", keep="first", maintain_order=True)
    firsts = standards.drop_nulls("curve").unique("curve", keep="first", maintain_order=True)
    found = firsts["run"].gather(positions(wanted["curve"], firsts["curve"]))
    only_one = wanted.height == 1 and standards.select("curve", "instrument").n_unique() == 1
    if only_one and (firsts.is_empty() or wanted["given"][0] is None):
        found = standards["run"].head(1)
    taken, names = set(runs["run"]), []
    for curve, run in zip(wanted["curve"], found, strict=True):
        name = run or curve
        while run is None and name in taken:
            name += "+"
        taken.add(name)
        names.append(name)
    wanted = wanted.with_columns(run=pl.Series(names, dtype=pl.String))
    new = wanted.filter(found.is_null()).select(
        "src", "block", "run", "curve", type=pl.lit("calibration")
    )
    return curves["curve"].replace_strict(wanted["curve"], wanted["run"]).alias("run"), new


def _sheet_names(source: Source, curves: pl.DataFrame) -> pl.Expr:
    """Unnamed rows are one curve that runs over pages, unless a compound comes again."""
    sheet = source.each("curves", lambda b: b.sheet or PurePath(b.file).stem, pl.String)
    unnamed = curves.with_columns(sheet=sheet).filter(pl.col("given").is_null())
    listed = unnamed.select("sheet", "compound").drop_nulls().unique()
    if unnamed.is_empty() or listed["compound"].is_duplicated().any():
        return sheet
    first = source.blocks[unnamed["block"][0]]
    return pl.lit(source.title(first, definition()["tables"]["curves"]["unnamed"]), pl.String)
