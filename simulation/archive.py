"""A laboratory's archive: millions of rows, made a few hundred batches at a time."""

import math

import polars as pl

from simulation.peaks import peaks, weighed
from simulation.sequence import Options, frame, plan
from simulation.tables import Tables, tables

_ROWS_AT_ONCE = 500_000


def archive(
    rows: int,
    standard: str = "hj642",
    *,
    instruments: int = 4,
    failing: float = 0,
    seed: int = 0,
    ions: bool = False,
) -> Tables:
    """At least `rows` result rows, in whole 20-sample batches: one a day on each instrument.

    About the share `failing` of all result rows are reported a fifth too high; all else complies.
    """
    options = Options(standard, samples=20, seed=seed, ions=ions)
    template = frame(plan(options))
    sample = weighed(template, options)
    sample_peaks = peaks(sample, options)
    batch_rows = tables(sample, sample_peaks, options)["results"].height
    wrong = failing * batch_rows / sample_peaks.filter("native").height
    if not 0 <= wrong <= 1:
        raise ValueError(f"only samples' results can fail, and they are fewer than {failing:.0%}")
    batches, step = math.ceil(rows / batch_rows), _ROWS_AT_ONCE // batch_rows
    parts = []
    for first in range(0, batches, step):
        numbers = range(first, min(first + step, batches))
        runs = weighed(_repeated(template, numbers, instruments), options)
        parts.append(tables(runs, peaks(runs, options, wrong), options))
    return {
        name: table if name == "compounds" else pl.concat(part[name] for part in parts)
        for name, table in parts[0].items()
    }


def _repeated(template: pl.DataFrame, numbers: range, instruments: int) -> pl.DataFrame:
    series = pl.col("series")
    name = pl.format("B{}", (series + 1).cast(pl.String).str.zfill(5))
    batches = pl.DataFrame({"series": numbers})
    runs = batches.join(template.drop("series"), how="cross", maintain_order="left_right")
    return runs.with_columns(
        pl.col("serial", "origin") + series * template.height,
        pl.col("analyzed_at", "collected_at") + pl.duration(days=series // instruments),
        run=name + "-" + pl.col("run"),
        parent=name + "-" + pl.col("parent"),
        batch=name,
        instrument=pl.format("GCMS-{}", series % instruments + 1),
    )
