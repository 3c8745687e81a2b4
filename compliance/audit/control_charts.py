"""Control charts of recoveries, by instrument and compound. docs/documents.md gives the method."""

from dataclasses import dataclass

import polars as pl

from compliance.judging.engine import Judged
from compliance.standards import catalog

BASELINE, RUN, TREND = 20, 7, 7
WARNING_AT, ACTION_AT = 2, 3
SIGNALS = ("action", "pair", "trend", "shift")
"""The gravest first. A lone point beyond a warning line is marked, and is no signal."""

_SERIES = ("instrument", "kind", "identity")
# In %. Values as alike as this were copied or rounded, so they give no control lines.
_NO_SPREAD = 1e-6


@dataclass(frozen=True)
class Control:
    charts: pl.DataFrame
    """chart, instrument, kind, compound, points, mean and s (null without lines), signals, latest
    (value) and current (its signal), with the charts that need attention first."""
    points: pl.DataFrame
    """chart, run, analyzed_at, value, low, high, fails, warning and signal, in order of time."""


def control_charts(judged: Judged) -> Control:
    points = with_signals(recoveries(judged))
    charts = points.group_by("chart").agg(
        pl.col("instrument", "kind", "mean", "s").first(),
        pl.col("compound").max(),
        points=pl.len(),
        signals=pl.col("signal").count(),
        failures=pl.col("fails").sum(),
        latest=pl.col("value").last(),
        current=pl.col("signal").last(),
    )
    ranked = charts.sort("current", pl.col("failures") == 0, "chart", nulls_last=True)
    return Control(ranked, points)


def recoveries(judged: Judged) -> pl.DataFrame:
    """One row per injection and compound, in order of time within each `chart`."""
    evidence = judged.evidence
    sources = [(j.rule.measure.name, j.rows) for j in judged.judgements.values()]
    blank = {"run_id": pl.Int32, "compound_id": pl.Int32, "kind": pl.String, "fails": pl.Boolean}
    frames = [pl.DataFrame(schema=blank | dict.fromkeys(("value", "low", "high"), pl.Float64))]
    for name, rows in (*sources, *judged.observations.items()):
        if chart := catalog.measures()[name].chart:
            kind = pl.col("type").cast(pl.String) if chart == "run_type" else pl.lit(chart)
            fails = pl.col("outcome") == "fail" if "outcome" in rows else pl.lit(False)
            known = rows.filter(pl.col("value").is_finite()).with_columns(evidence.run("type"))
            numbers = pl.col("^(value|low|high)$").round_sig_figs(10)
            frames.append(known.select("run_id", "compound_id", numbers, kind=kind, fails=fails))
    rows = (
        pl.concat(frames, how="diagonal_relaxed")
        .sort("run_id", "compound_id", ~pl.col("fails"), maintain_order=True)
        .unique(["kind", "run_id", "compound_id"], keep="first", maintain_order=True)
        .with_columns(
            *map(
                evidence.run,
                ("submission_id", "ordinal", "run", "instrument", "analyzed_at", "clock"),
            ),
            evidence.compound("compound"),
            identity=pl.coalesce(evidence.compound("cas"), evidence.compound("compound")),
        )
        .sort(*_SERIES, "analyzed_at", "submission_id", "ordinal", nulls_last=True)
    )
    return _once_each(rows).with_columns(chart=pl.struct(_SERIES).rle_id())


def _once_each(rows: pl.DataFrame) -> pl.DataFrame:
    """Drops an injection that several submissions repeat, such as a shared calibration check.

    It is recognised by its instrument and time or, without those, by its name and values.
    """
    untimed = pl.col("clock").is_null()
    keys = [*_SERIES, "analyzed_at", "name", "total"]
    keyed = rows.with_columns(
        name=pl.when(untimed | pl.col("instrument").is_null()).then("run"),
        total=pl.when(untimed).then(pl.col("value").sum().over("run_id", "kind").round(6)),
    )
    # Two rows of one submission are two injections, whatever their times say.
    numbered = keyed.with_columns(nth=pl.col("run_id").cum_count().over(*keys, "submission_id"))
    once = numbered.unique([*keys, "nth"], keep="first", maintain_order=True)
    return once.drop("name", "total", "nth")


def with_signals(points: pl.DataFrame) -> pl.DataFrame:
    """Adds mean, s, warning and signal. The points must be in order of time within each chart."""
    value, chart = pl.col("value"), pl.col("chart")
    baseline = value.filter(~pl.col("fails")).head(BASELINE)
    lines = (
        points.group_by("chart")
        .agg(mean=baseline.mean(), s=baseline.std(), count=baseline.len())
        .filter(pl.col("count") == BASELINE, pl.col("s") > _NO_SPREAD)
        .select("chart", pl.col("mean", "s").round_sig_figs(10))
    )

    def before(column: pl.Expr, places: int) -> pl.Expr:
        return pl.when(chart.shift(places) == chart).then(column.shift(places))

    def streak(column: str, length: int) -> pl.Expr:
        stretch = pl.struct("chart", column).rle_id()
        return (pl.col(column) != 0) & (stretch == stretch.shift(length - 1))

    z, beyond = pl.col("z"), pl.col("beyond")
    tests = {
        "action": z.abs() > ACTION_AT,
        "pair": (beyond != 0) & ((before(beyond, 1) == beyond) | (before(beyond, 2) == beyond)),
        "trend": streak("step", TREND - 1),
        "shift": streak("side", RUN),
    }
    signal = pl.coalesce(pl.when(tests[name]).then(pl.lit(name)) for name in SIGNALS)
    return (
        points.join(lines, "chart", "left", maintain_order="left")
        .with_columns(z=((value - pl.col("mean")) / pl.col("s")).round(8))
        .with_columns(
            side=z.sign().cast(pl.Int8),
            step=(value - before(value, 1)).sign().cast(pl.Int8),
            beyond=z.sign().cast(pl.Int8) * (z.abs() > WARNING_AT),
        )
        .with_columns(signal=signal.cast(pl.Enum(SIGNALS)), warning=(beyond != 0).fill_null(False))
        .drop("z", "side", "step", "beyond")
    )
