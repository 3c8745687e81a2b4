"""What each injection truly holds, and how the instrument responds to it.

A row of the peaks frame is one compound in one run. `amount` is its concentration in the
instrument, and its area, relative to the internal standard's at equal concentration, is
`rrf * (intercept + amount + curvature * amount²)`. An internal standard's `response` scales its
own area and those of its compounds. The reported result is the true one times `slip`.
"""

import polars as pl

from simulation.methods import analytes, known
from simulation.noise import uniform
from simulation.sequence import SAMPLE_TYPES, Options

_DETECTED = 0.25
"""The share of targets that a noisy sample holds."""
_ALWAYS_DETECTED = ["71-43-2", "108-88-3"]
_SLIP = 1.2
_MOST_COMPOUNDS = 256

role, kind = pl.col("role"), pl.col("type")


def weighed(runs: pl.DataFrame, options: Options) -> pl.DataFrame:
    """`runs` with the scatter of real weighings and sensitivities."""
    serial, seed = pl.col("serial"), options.entropy
    if not options.noise:
        # An exact factor for each run, so that no run's areas are a copy of another's.
        return runs.with_columns(pl.col("sensitivity").fill_null(1 + serial / 10_000))
    return runs.with_columns(
        (pl.col("mass") + uniform(seed, "mass", serial, -0.05, 0.05)).round(2),
        (pl.col("moisture") + uniform(seed, "moisture", pl.col("origin"), -8, 8)).round(1),
        pl.col("sensitivity").fill_null(uniform(seed, "sensitivity", serial, 3.7, 4.3)),
    )


def peaks(runs: pl.DataFrame, options: Options, failing: float = 0) -> pl.DataFrame:
    """The peaks of `runs`. `failing` is the share of samples' targets that are reported wrongly."""
    method = options.method
    is_standard = kind.is_in(["calibration", "ccv"])
    nominal = (
        pl.when(role == "istd")
        .then(method.istd_level)
        .when((role == "target") | is_standard)
        .then("level")
        .otherwise(method.surrogate_level)
    )
    native = (role == "target") & kind.is_in(SAMPLE_TYPES)
    table = (
        runs.lazy()
        .filter(kind != "tune")
        .select("run", "type", "serial", "origin", "series", "level", "sensitivity")
        .join(
            analytes(options.standard, options.compounds).lazy(),
            how="cross",
            maintain_order="left_right",
        )
        .with_columns(nominal=nominal.cast(pl.Float64), native=native)
        .with_columns(rrf=1.0, intercept=0.0, curvature=0.0, response=1.0, slip=1.0)
    )
    if options.noise:
        return _noisy(table, options, failing).collect()
    held = pl.when("native").then(method.levels[1]).otherwise(0.0)
    return table.with_columns(amount=held + pl.col("nominal").fill_null(0)).collect()


def _noisy(table: pl.LazyFrame, options: Options, failing: float) -> pl.LazyFrame:
    seed, levels, number = options.entropy, options.method.levels, pl.col("number")
    peak = pl.col("serial") * _MOST_COMPOUNDS + number
    source = pl.col("origin") * _MOST_COMPOUNDS + number
    draw = uniform(seed, "detected", source)
    detected = (draw < max(_DETECTED, failing)) | pl.col("cas").is_in(_ALWAYS_DETECTED)
    low, high = 1.2 * levels[0], 0.7 * levels[-1]
    if "matrix_spike" in options.method.qc:
        high = 1.5 * levels[1]  # A spike must stand well above the scatter of its sample.
    content = low * pl.lit(high / low).pow(uniform(seed, "content", source))
    held = pl.when(pl.col("native") & detected).then(content).otherwise(0.0)
    scatter = uniform(seed, "scatter", peak, 0.97, 1.03)
    drift = uniform(seed, "rt", peak, -0.01, 0.01)
    if options.method.narrow_times:
        drift = (
            pl.when(kind == "calibration").then(pl.col("serial") % 2 * 0.02 - 0.01).otherwise(drift)
        )
    return table.with_columns(
        amount=(held + pl.col("nominal").fill_null(0)) * scatter,
        response=scatter,
        rrf=uniform(seed, "rrf", number, 0.6, 1.6),
        rt=(pl.col("rt") + drift).round(3),
        slip=pl.when(draw < failing).then(_SLIP).otherwise(1.0),
    )


def with_unidentified(
    table: pl.DataFrame, run: str, name: str, like: str, rt: float, amount: float
) -> pl.DataFrame:
    """`table` with a peak that is quantified as the compound `like`."""
    stand_in = table.filter(run=run, cas=known(like).cas, role="target")
    peak = stand_in.with_columns(
        compound=pl.lit(name), role=pl.lit("unidentified"), rt=float(rt), amount=float(amount)
    )
    return pl.concat([table, peak]).sort("serial", maintain_order=True)
