"""The sequence on a time line, with the samples that each QC run covers."""

from collections.abc import Sequence
from datetime import datetime
from itertools import accumulate, pairwise
from statistics import median

import polars as pl
from rich.cells import cell_len

from compliance.renderers.html.svg import FULL, Drawing, Figure, Gallery, Scale, clipped
from compliance.renderers.listings.record import period
from compliance.renderers.listings.words import Words
from compliance.renderers.phrases import Row
from compliance.report.summary import OPEN_ERROR

_MOST, _SAMPLES, _QC_RUNS = 6, 30, 24
_LEFT, _RIGHT, _LANE, _NAME_CELLS = 176, FULL - 48, 15, 14
_LONGEST_PAUSE, _SHORTEST_STEP = 3, 0.8  # In multiples of the usual time between runs.
_STRETCH = ["batch_id", "instrument_id", "part"]
_SERVING = ("tune", "calibration", "ccv", "blank_spike")


def timelines(t: Words) -> Gallery:
    """A time line for each batch and instrument, with at most `_SAMPLES` samples on each."""
    assessment, evidence = t.assessment, t.assessment.evidence
    errors = assessment.findings.filter(OPEN_ERROR)
    of_runs, of_curves = (
        errors.filter(about=about)["run_id"].implode() for about in ("run", "curve")
    )
    in_bad_curve = (pl.col("type") == "calibration") & pl.col("curve").is_in(of_curves)
    runs = evidence.runs.with_columns(fails=pl.col("run_id").is_in(of_runs) | in_bad_curve).sort(
        "ordinal"
    )
    anchors = runs.filter("is_sample") if runs["is_sample"].any() else runs
    anchors = anchors.with_columns(
        part=pl.int_range(pl.len()).over("batch_id", "instrument_id") // _SAMPLES
    )
    doubted = assessment.samples.filter(pl.col("status") > 0)["run_id"].implode()
    stretches = anchors.group_by(_STRETCH, maintain_order=True).agg(
        "run_id", calm=~(pl.col("fails") | pl.col("run_id").is_in(doubted)).any()
    )
    figures = []
    for run_ids in stretches.sort("calm", maintain_order=True).head(_MOST)["run_id"]:
        own = runs.filter(pl.col("run_id").is_in(run_ids.implode()))
        covered = evidence.serves.filter(pl.col("sample").is_in(run_ids.implode()))
        figures.append(_timeline(_with_qc(own, runs, covered), covered, own["batch"][-1], t))
    return Gallery(t("html.timeline"), "timeline", "full", figures, stretches.height)


def _with_qc(own: pl.DataFrame, runs: pl.DataFrame, covered: pl.DataFrame) -> pl.DataFrame:
    """Adds the QC that serves these samples, and then the batch's other runs, nearest first."""
    run_id, ordinal = pl.col("run_id"), pl.col("ordinal")
    serves = run_id.is_in(covered["run_id"].implode())
    named = pl.concat([own["tune"], own["ccv"], own["lab_blank"]]).implode()
    direct = run_id.is_in(named) | (serves & (pl.col("type") == "calibration"))
    others = runs.filter(
        ~pl.col("is_sample"),
        ~run_id.is_in(own["run_id"].implode()),
        pl.col("instrument_id") == own["instrument_id"][0],
        serves | (pl.col("batch_id") == own["batch_id"][0]),
    )
    distance = (ordinal - own["ordinal"].median()).abs()
    nearest = others.sort(~direct, ~serves, distance, ordinal).head(_QC_RUNS)
    return pl.concat([own, nearest]).sort("ordinal")


def _steps(times: list[datetime | None]) -> list[float]:
    """The distance between each two runs, in multiples of the median time between runs.

    If any time is unknown, the runs are spaced evenly.
    """
    known = [time for time in times if time]
    gaps = [(later - earlier).total_seconds() for earlier, later in pairwise(known)]
    usual = median([gap for gap in gaps if gap > 0] or [0])
    if len(known) < len(times) or not usual:
        return [1.0] * (len(times) - 1)
    return [min(max(gap / usual, _SHORTEST_STEP), _LONGEST_PAUSE) for gap in gaps]


def _timeline(runs: pl.DataFrame, covered: pl.DataFrame, batch: str | None, t: Words) -> Figure:
    rows, steps = runs.to_dicts(), _steps(runs["clock"].to_list())
    along = list(accumulate(steps, initial=0.0))
    scale = Scale(-0.5, along[-1] + 0.5, _LEFT, _RIGHT)
    x = {row["run_id"]: scale(place) for row, place in zip(rows, along, strict=True)}
    lanes: dict[int, list[Row]] = {}
    for row in rows:
        if row["type"] in _SERVING or row["type"].endswith("_blank"):
            key = row["curve"] if row["type"] == "calibration" else row["run_id"]
            lanes.setdefault(key, []).append(row)
    longest = min(max(cell_len(row["run"]) for row in rows), _NAME_CELLS)
    axis = 16 + 6 * longest  # This leaves room for the slanted names.
    bottom = axis + _LANE * len(lanes) + 10
    drawing = Drawing(FULL, bottom + 26)
    drawing.line("centre", (_LEFT, axis), (_RIGHT, axis))
    drawing.text((0, axis + 3), t("html.injections"), "strong")
    for row in rows:
        at = x[row["run_id"]]
        drawing.line("grid", (at, axis), (at, bottom))
        style = "strong alarm" if row["fails"] else ""
        drawing.text((at + 1, axis - 8), clipped(row["run"], _NAME_CELLS), style, -55)
    for step, place in zip(steps, along, strict=False):
        if step == _LONGEST_PAUSE:
            drawing.text((scale(place + step / 2), axis + 4), "//", "strong middle")
    _injections(drawing, rows, x, axis)
    served = covered.rows_by_key("run_id")
    for number, members in enumerate(lanes.values(), 1):
        samples = sorted(x[sample] for (sample,) in served.get(members[0]["run_id"], ()))
        _lane(drawing, members, samples, x, axis + _LANE * number + 3, t)
    _clock(drawing, rows, x, bottom)
    details = filter(None, [rows[0]["instrument"], period(runs["analyzed_at"])])
    title = t("report.named_batch", batch=batch) if batch else t("report.the_batch")
    return drawing.figure(title, t("common.comma").join(details))


def _injections(drawing: Drawing, rows: Sequence[Row], x: dict[int, float], y: float) -> None:
    for row in rows:
        shape = "cross" if row["fails"] else "dot" if row["is_sample"] else "square"
        drawing.marks(shape, [(x[row["run_id"]], y)])


def _lane(
    drawing: Drawing, runs: list[Row], samples: list[float], x: dict[int, float], y: float, t: Words
) -> None:
    first = runs[0]
    drawing.text((0, y + 3), clipped(first["run"], 13) + "…" * (len(runs) > 1), "strong")
    drawing.text((88, y + 3), clipped(t.run_type(first["type"]), 20))
    if samples:
        drawing.line("thread", (x[first["run_id"]], y), (samples[0], y))
        drawing.box("window", (samples[0] - 5, y - 4), (samples[-1] + 5, y + 4))
        drawing.marks("dot", ((at, y) for at in samples))
    _injections(drawing, runs, x, y)


def _clock(drawing: Drawing, rows: Sequence[Row], x: dict[int, float], y: float) -> None:
    free, day = 0.0, None
    for row in rows:
        time, at = row["analyzed_at"], x[row["run_id"]]
        if time and at >= free:
            free = at + (34 if time.date() == day else 58)
            if row["clock"]:
                drawing.text((at, y + 11), f"{time:%H:%M}", "middle")
            if time.date() != day:
                drawing.text((at, y + 22), f"{(day := time.date())}", "middle")
