"""From runs and their peaks to the five tables that a laboratory would hand in."""

from collections.abc import Mapping

import polars as pl

from simulation.arithmetic import as_reported, run_factor, unit_factor
from simulation.methods import analytes
from simulation.noise import uniform
from simulation.sequence import RUN_COLUMNS, SAMPLE_TYPES, Options

Tables = dict[str, pl.DataFrame]

ISTD_AREA = 100_000
LABORATORY_MDL = 0.1
"""µg/L, for the SL 393 compounds that its Table 5 leaves out."""
_BLANKS = ["lab_blank", "field_blank", "trip_blank", "canister_blank"]
# m/z: the ion it is measured against, and its percentage of that ion.
_BFB = {50: (95, 20), 75: (95, 50), 96: (95, 7), 174: (95, 80), 173: (174, 0.5), 175: (174, 7)}
_BFB |= {176: (174, 97), 177: (176, 6.5)}
# Invented spectra: each ion's percentage, and how far below the molar mass it lies where the
# standard names no ions.
_FRAGMENTS = pl.DataFrame({"loss": [0, 1, 14], "abundance": [100.0, 50.0, 20.0]}).with_row_index(
    "ion"
)
_RESULT_COLUMNS = ["run", "compound", "area", "rt", "nominal", "measured", "unit", "result"]

role, kind, amount = pl.col("role"), pl.col("type"), pl.col("amount")


def tables(runs: pl.DataFrame, peaks: pl.DataFrame, options: Options) -> Tables:
    """The input tables, without the columns and tables that would be empty."""
    made = {
        "runs": runs.select(RUN_COLUMNS.names()),
        "results": _results(runs, peaks, options),
        "tune": _tunes(runs, options),
        "ions": _ions(peaks, options) if options.ions else pl.DataFrame(),
        "compounds": _compounds(options),
    }
    return {
        name: table.select(column for column in table if column.null_count() < table.height)
        for name, table in made.items()
        if table.height
    }


def _areas(peaks: pl.DataFrame, options: Options) -> pl.LazyFrame:
    istd_area = ISTD_AREA * pl.col("sensitivity") * pl.col("response")
    places = 0 if options.noise else 10
    istds = peaks.lazy().filter(role == "istd")
    signal = pl.col("intercept") + amount + pl.col("curvature") * amount**2
    area = pl.col("istd_area") * pl.col("rrf") * signal / options.method.istd_level
    table = peaks.lazy().join(
        istds.select("serial", "istd", istd_area=istd_area.round(places)),
        on=["serial", "istd"],
        maintain_order="left",
    )
    own = pl.when(role == "istd").then("istd_area").when(amount > 0).then(area.round(places))
    return table.with_columns(area=own)


def _quantified(table: pl.LazyFrame, options: Options) -> pl.LazyFrame:
    """Add `found`: by the mean relative response factor, or the truth where there is no noise."""
    if not options.noise:
        return table.with_columns(found=amount)
    relative = pl.col("area") / pl.col("istd_area") * options.method.istd_level
    means = (
        table.filter(kind == "calibration")
        .group_by("series", "number")
        .agg(mean_rrf=(relative / pl.col("nominal")).mean().round(10))
    )
    table = table.join(means, on=["series", "number"], maintain_order="left")
    return table.with_columns(found=(relative / pl.col("mean_rrf")).fill_null(0))


def _results(runs: pl.DataFrame, peaks: pl.DataFrame, options: Options) -> pl.DataFrame:
    method = options.method
    factors = runs.lazy().select("serial", factor=run_factor(method))
    is_reported = role.is_in(["target", "unidentified"]) & kind.is_in(SAMPLE_TYPES + _BLANKS)
    has_peak = pl.col("area").is_not_null()
    table = (
        _quantified(_areas(peaks, options), options)
        .join(factors, on="serial", maintain_order="left")
        .with_columns(
            true=pl.when(is_reported).then(pl.col("found") * pl.col("factor") * unit_factor(method))
        )
        .select(
            "serial", "run", "type", "compound", "area", "nominal", "true",
            rt=pl.when(has_peak).then("rt"),
            measured=pl.when(has_peak & (role != "istd")).then(pl.col("found").round(4)),
            unit=pl.lit(method.unit),
            value=pl.col("true") * pl.col("slip"),
        )
        .collect()
    )  # fmt: skip
    if method.has_total:
        samples = table.filter(kind.is_in(SAMPLE_TYPES))
        totals = samples.group_by("serial", "run").agg(value=pl.col("true").sum())
        totals = totals.with_columns(compound=pl.lit("TVOC"))
        table = pl.concat([table, totals], how="diagonal").sort("serial", maintain_order=True)
    unit = pl.when(pl.col("result").is_not_null()).then(pl.lit(method.result_unit))
    reported = as_reported(table.lazy(), method).select(*_RESULT_COLUMNS, result_unit=unit)
    return reported.cast({"area": pl.Int64 if options.noise else pl.Float64}).collect()


def spectrum(percentages: Mapping[int, float] | None = None) -> pl.DataFrame:
    """BFB's ions. `percentages` are as in the standards' tables: 177 is a percentage of 176."""
    counts = {95: 100_000.0}
    for mz, (reference, usual) in _BFB.items():
        counts[mz] = round(counts[reference] * (percentages or {}).get(mz, usual) / 100, 6)
    return pl.DataFrame({"mz": list(counts), "abundance": list(counts.values())}).sort("mz")


def _scattered(table: pl.DataFrame, key: pl.Expr, options: Options, spread: float) -> pl.DataFrame:
    if not options.noise:
        return table
    scatter = uniform(options.entropy, "ions", key * 1000 + pl.col("mz"), 1 - spread, 1 + spread)
    return table.with_columns((pl.col("abundance") * scatter).round().cast(pl.Int64))


def _tunes(runs: pl.DataFrame, options: Options) -> pl.DataFrame:
    table = runs.filter(kind == "tune").join(spectrum(), how="cross", maintain_order="left_right")
    return _scattered(table, pl.col("serial"), options, 0.007).select("run", "mz", "abundance")


def _ions(peaks: pl.DataFrame, options: Options) -> pl.DataFrame:
    seen = peaks.filter(
        role == "target", amount > 0, kind.is_in(["calibration", "ccv", *SAMPLE_TYPES])
    )
    named, invented = pl.col("ions").list, pl.col("molar_mass").floor().cast(pl.Int64)
    mz = pl.when(named.len() > 0).then(named.get("ion", null_on_oob=True))
    table = (
        seen.join(_FRAGMENTS, how="cross", maintain_order="left_right")
        .with_columns(mz=mz.otherwise(invented - pl.col("loss")))
        .drop_nulls("mz")
    )
    if options.noise:
        table = table.with_columns(pl.col("abundance") * amount * 100)
    table = _scattered(table, pl.col("serial") * 1000 + pl.col("number"), options, 0.04)
    return table.select("run", "compound", "mz", "abundance")


def _compounds(options: Options) -> pl.DataFrame:
    """The laboratory's settings, for what the standard's own table leaves open."""
    table = analytes(options.standard, options.compounds)
    names = dict(table.select("cas", "compound").iter_rows())
    has_istd, has_mdl = pl.col("has_istd"), pl.col("has_mdl")
    return table.filter(role == "target", ~has_istd | ~has_mdl).select(
        "compound",
        istd=pl.when(~has_istd).then(pl.col("istd").replace(names)),
        mdl=pl.when(~has_mdl).then(LABORATORY_MDL),
    )
