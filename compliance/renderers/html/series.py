"""Values across a sequence: internal standards, surrogates, and control charts."""

import polars as pl

from compliance.audit.control_charts import ACTION_AT, BASELINE, RUN, TREND, WARNING_AT, Control
from compliance.renderers.html.svg import HALF, Drawing, Figure, Gallery, Scale, clipped
from compliance.renderers.listings.words import Words
from compliance.renderers.phrases import Row
from compliance.report.assessment import Assessment
from compliance.standards import catalog

_MOST_SERIES, _MOST_POINTS, _ALL_POINTS = 24, 2_500, 150_000
_NAMED_POINTS, _JOINED_POINTS = 26, 150
_LEFT, _RIGHT, _TOP, _BOTTOM = 32, HALF - 28, 6, 136
# An axis with no limit lines spans at least this, so that noise does not fill the plot.
_USUAL_SPAN = [70, 130]
_LINES = {0: "centre", WARNING_AT: "warning-line", ACTION_AT: "action-line"}
_MARKS = {"action": "diamond", "pair": "square", "trend": "triangle", "shift": "triangle"}


def _plot(points: pl.DataFrame, lines: dict[float, str]) -> tuple[Drawing, Scale, Scale]:
    """`points` have run, analyzed_at, value, low, high and fails."""
    values, count = points["value"].to_list(), points.height
    named = count <= _NAMED_POINTS
    limits = [sorted({*points[side]} - {None})[:3] for side in ("low", "high")]
    bounds = [*limits[0], *limits[1], *lines] or _USUAL_SPAN
    # A wild value sits on the edge, so that it does not flatten all the rest.
    nearby = [min(max(value, -50), 300) for value in (min(values), max(values))]
    x = Scale(-0.6, count - 0.4, _LEFT, _RIGHT)
    y = Scale.around([*nearby, *bounds], _BOTTOM, _TOP)
    drawing = Drawing(HALF, _BOTTOM + (56 if named else 18))
    drawing.frame(x, y)
    for limit in (*limits[0], *limits[1]):
        drawing.line("limit", (_LEFT, y(limit)), (_RIGHT, y(limit)))
        drawing.text((_RIGHT + 3, y(limit) + 3), f"{limit:.4g}", "strong")
    places = [(x(n), y(value)) for n, value in enumerate(values)]
    drawing.line("thread", *places if count <= _JOINED_POINTS else ())
    drawing.marks("dot" if count <= 2 * _NAMED_POINTS else "speck", places)
    for value, style in lines.items():
        drawing.line(style, (_LEFT, y(value)), (_RIGHT, y(value)))
    drawing.marks("cross", (places[n] for n in points["fails"].arg_true()))
    if named:
        for n, run in enumerate(points["run"]):
            drawing.text((x(n) + 3, _BOTTOM + 8), clipped(run, 10), "end", -50)
    else:
        _label_ends(drawing, points, x)
    return drawing, x, y


def _label_ends(drawing: Drawing, points: pl.DataFrame, x: Scale) -> None:
    one_day = points["analyzed_at"].dt.date().n_unique() <= 2
    for n, style in ((0, ""), (points.height // 2, "middle"), (points.height - 1, "end")):
        time = points["analyzed_at"][n]
        label = f"{time:%m-%d %H:%M}" if time and one_day else f"{time:%Y-%m-%d}" if time else ""
        drawing.line("axis", (x(n), _BOTTOM), (x(n), _BOTTOM + 3))
        drawing.text((x(n), _BOTTOM + 13), label or clipped(points["run"][n], 16), style)


def _shown(points: pl.DataFrame, most: int, t: Words) -> tuple[pl.DataFrame, str]:
    key = "html.points_cut" if points.height > most else "html.points"
    return points.tail(most), t(key, count=points.height, shown=most)


def across_sequence(t: Words) -> Gallery:
    assessment, evidence = t.assessment, t.assessment.evidence
    rows = (
        _added_compounds(assessment)
        .filter(pl.col("value").is_finite())
        .with_columns(
            *map(evidence.run, ("instrument_id", "ordinal", "run", "instrument", "analyzed_at"))
        )
        .sort("ordinal", "compound_id", "kind")
    )
    keys = ["instrument_id", "kind", "compound_id"]
    series = rows.group_by(keys).agg(pl.col("fails").sum()).sort(pl.col("fails") == 0, *keys)
    figures = []
    for instrument_id, kind, compound_id, failures in series.head(_MOST_SERIES).iter_rows():
        points, size = _shown(
            rows.filter(instrument_id=instrument_id, kind=kind, compound_id=compound_id),
            _MOST_POINTS,
            t,
        )
        details = filter(None, [t(f"html.series_{kind}"), points["instrument"][0], size])
        figures.append(
            _plot(points, {})[0].figure(
                evidence.compounds["name"][compound_id],
                t("common.comma").join(details),
                t("html.outside", count=failures) if failures else "",
            )
        )
    return Gallery(t("html.series"), "series", "half", figures, series.height)


def _added_compounds(assessment: Assessment) -> pl.DataFrame:
    """The values of internal standards and surrogates, as the rules judged them.

    If no rule judges the internal standards' areas, each is given against its mean in the
    curve.
    """
    frames: dict[str, pl.DataFrame] = {}
    failing = pl.col("outcome") == "fail"
    for judgement in assessment.judged.judgements.values():
        measure, judged = judgement.rule.measure, {case.value for case in judgement.rule.cases}
        if measure.figure == "sequence" and judged == {measure.first_quantity}:
            numbers = pl.col("value", "low", "high").round_sig_figs(10)
            rows = judgement.rows.select("run_id", "compound_id", numbers, fails=failing)
            frames.setdefault(measure.name, rows)
    if all(catalog.measures()[name].subject != "internal_standards" for name in frames):
        frames["istd_of_curve"] = assessment.evidence.istd_areas.select(
            "run_id",
            "compound_id",
            value=pl.col("of_curve").round_sig_figs(10),
            **{side: pl.lit(None, pl.Float64) for side in ("low", "high")},
            fails=False,
        )
    kinds = [frame.with_columns(kind=pl.lit(name)) for name, frame in frames.items()]
    return pl.concat(kinds, how="vertical_relaxed")


def control_gallery(control: Control, charts: pl.DataFrame, most: int, t: Words) -> Gallery:
    shown = charts.head(most)
    points = control.points.join(shown, "chart", "semi", maintain_order="left")
    by_chart = points.partition_by("chart", as_dict=True)
    sizes = shown["points"].clip(upper_bound=_MOST_POINTS)
    each = _MOST_POINTS if sizes.sum() <= _ALL_POINTS else _ALL_POINTS // shown.height
    figures = [_chart(row, by_chart[row["chart"],], each, t) for row in shown.iter_rows(named=True)]
    return Gallery(t("html.control"), "control", "half", figures, charts.height)


def chart_anchor(t: Words, chart: Row) -> str:
    """Each rule set numbers its charts from 0, so the id names a later rule set's position too."""
    position = t.assessment.first.all.index(t.assessment)
    return f"chart-{position}-{chart['chart']}" if position else f"chart-{chart['chart']}"


def signal_text(signal: str, t: Words) -> str:
    return t(f"html.signal_{signal}", run=RUN, trend=TREND)


def _chart(chart: Row, points: pl.DataFrame, most: int, t: Words) -> Figure:
    mean, s = chart["mean"], chart["s"]
    points, size = _shown(points, most, t)
    lines = {}
    if s is None:
        enough = chart["points"] - chart["failures"] >= BASELINE
        basis = t("html.no_spread" if enough else "html.too_few", baseline=BASELINE)
    else:
        lines = {mean + sign * n * s: style for n, style in _LINES.items() for sign in (-1, 1)}
        basis = t("html.baseline", mean=f"{mean:.1f}", s=f"{s:.2g}" if s < 1 else f"{s:.1f}")
    drawing, x, y = _plot(points, lines)
    shape = pl.col("signal").cast(pl.String).replace(_MARKS)
    crowded = points.height > _JOINED_POINTS
    # One point in twenty is beyond a warning line by chance, so a crowded chart gets no rings.
    ring = pl.when(pl.col("warning") & (not crowded)).then(pl.lit("ring"))
    marked = points.with_row_index("n").select("n", "value", shape=shape.fill_null(ring))
    for (name,), own in marked.drop_nulls("shape").group_by("shape", maintain_order=True):
        places = ((x(n), y(value)) for n, value, _ in own.iter_rows())
        drawing.marks(name, places, 0.5 if crowded else 0.8)
    details = filter(None, [t(f"html.kind_{chart['kind']}"), chart["instrument"], size, basis])
    return drawing.figure(
        t.compound(chart["compound"]) or t("renderers.unnamed"),
        t("common.comma").join(details),
        signal_text(chart["current"], t) if chart["current"] else "",
        chart_anchor(t, chart),
    )
