"""Plots each tune's ion abundances against their allowed ranges."""

import polars as pl

from compliance.renderers.html.svg import HALF, Drawing, Figure, Gallery, Scale
from compliance.renderers.listings.words import Words
from compliance.renderers.phrases import Row
from compliance.report.numbers import number_beside
from compliance.report.qc_figures import measured_rows

_MOST = 8
_ROW, _LEFT, _RIGHT = 19, 132, 252


def tunes(t: Words) -> Gallery:
    assessment, judged = t.assessment, t.assessment.judged
    frames = [
        measured_rows(judged, rule.id).with_columns(
            reference=pl.col("quantity").replace(
                {q: p[t.lang] for q, p in rule.measure.phrases.items()}
            )
        )
        for rule in assessment.standard.rules.values()
        if rule.measure.figure == "tune"
    ]
    runs: list[pl.DataFrame] = []
    if frames:
        shown = number_beside(pl.col("value"), pl.col("low"), pl.col("high"), "%")
        ions = pl.concat(frames, how="vertical_relaxed").drop_nulls("mz").with_columns(shown=shown)
        ions = ions.filter(pl.col("value").is_not_null().any().over("run_id"))
        failing = (pl.col("outcome") == "fail").any().over("run_id")
        runs = ions.sort(~failing, "run_id", "mz", maintain_order=True).partition_by("run_id")
    return Gallery(t("html.tunes"), "tunes", "half", [_tune(r, t) for r in runs[:_MOST]], len(runs))


def _tune(ions: pl.DataFrame, t: Words) -> Figure:
    drawing = Drawing(HALF, _ROW * (ions.height + 1))
    heads = ((0, "m/z"), (30, t("html.share_of")), (_RIGHT + 58, t("head_limit")))
    for left, head in heads:
        drawing.text((left, 11), head, "strong")
    drawing.text((_RIGHT + 46, 11), "%", "strong end")
    for number, ion in enumerate(ions.iter_rows(named=True), 1):
        _ion(drawing, ion, number * _ROW + 8, t)
    first, failures = ions.row(0, named=True), (ions["outcome"] == "fail").sum()
    time = first["analyzed_at"] and f"{first['analyzed_at']:%Y-%m-%d %H:%M}"
    details = t("common.comma").join(filter(None, [first["instrument"], time]))
    flag = t("html.outside", count=failures) if failures else ""
    return drawing.figure(first["run"], details, flag)


def _ion(drawing: Drawing, ion: Row, y: float, t: Words) -> None:
    value, low, high, fails = ion["value"], ion["low"], ion["high"], ion["outcome"] == "fail"
    drawing.text((0, y + 3), str(ion["mz"]), "strong")
    drawing.text((30, y + 3), ion["reference"])
    drawing.text((_RIGHT + 46, y + 3), ion["shown"] or "–", "strong end alarm" if fails else "end")
    drawing.text((_RIGHT + 58, y + 3), ion["limit"] or "–")
    drawing.line("axis", (_LEFT - 24, y), (_RIGHT, y))
    if low is None and high is None:
        return
    # Every range is drawn equally wide. One with no upper bound runs to the edge.
    start = low or 0
    width = (high - start if high is not None else abs(start)) or 1
    x = Scale(start - width / 2, start + 1.5 * width, _LEFT - 24, _RIGHT)
    drawing.box("window", (x(start), y - 6), (_RIGHT if high is None else x(high), y + 6))
    if value is not None and value == value:
        drawing.marks("cross" if fails else "dot", [(x(value), y)])
