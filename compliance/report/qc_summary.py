"""The QC figures that a laboratory attaches to its report: counts, ranges, limits, pass rates."""

import polars as pl

from compliance.judging.engine import Judged
from compliance.report.measured import measured_rows
from compliance.report.numbers import number_beside
from compliance.standards import catalog

FAMILIES = (
    "blanks",
    "duplicates",
    "spikes",
    "surrogates",
    "istds",
    "calibration",
    "checks",
    "validation",
)
_TEXTS = ("measure", "rule", "type", "compound", "quantity", "unit", "limit", "outcome")
_SCHEMA = pl.Schema(
    dict.fromkeys(("run_id", "compound_id"), pl.Int32)
    | dict.fromkeys(("value", "low", "high"), pl.Float64)
    | dict.fromkeys(_TEXTS, pl.String)
)


def _summary(key: str) -> pl.Expr:
    """What each row's measure says under `key` of how it is summed up."""
    said = {name: (m.summary or {}).get(key) for name, m in catalog.measures().items()}
    return pl.col("measure").replace_strict(said)


def qc_rows(judged: Judged) -> pl.DataFrame:
    """Each QC figure, with its `family`. One that the standard does not judge has no `rule`."""
    evidence = judged.evidence
    frames = [pl.DataFrame(schema=_SCHEMA)]
    for rule_id, judgement in judged.judgements.items():
        if judgement.rule.measure.summary and judgement.rows.height:
            name = judgement.rule.measure.name
            rows = measured_rows(judged, rule_id)
            frames.append(rows.with_columns(measure=pl.lit(name), rule=pl.lit(rule_id)))
    for name, rows in judged.observations.items():
        frames.append(
            rows.with_columns(
                pl.col("value").round_sig_figs(10),
                evidence.run("type"),
                evidence.compound("compound"),
                measure=pl.lit(name),
                unit=pl.lit("%"),
                outcome=pl.lit("observed"),
            )
        )
    kept = [
        frame.select(pl.col(name).cast(kind) for name, kind in _SCHEMA.items() if name in frame)
        for frame in frames
    ]
    return pl.concat(kept, how="diagonal").with_columns(
        family=pl.when(type="ccv").then(pl.lit("checks")).otherwise(_summary("table"))
    )


def _figures() -> dict[str, pl.Expr]:
    outcome, value = pl.col("outcome"), pl.col("value")
    judged = outcome.is_in(["pass", "fail"])
    known = value.filter(value.is_finite(), outcome != "not_evaluated")
    return {
        "runs": pl.col("run_id").filter(outcome != "not_evaluated").n_unique(),
        "values": (outcome != "not_evaluated").sum(),
        "judged": judged.sum(),
        "passed": (outcome == "pass").sum(),
        "unevaluated": (outcome == "not_evaluated").sum(),
        "least": known.min(),
        "most": known.max(),
        "low": pl.col("low").max(),
        "high": pl.col("high").min(),
        "tightest": pl.col("limit").sort_by("high", "low", "limit").drop_nulls().first(),
        "widest": pl.col("limit").sort_by("high", "low", "limit").drop_nulls().last(),
    }


def _worded(figures: pl.DataFrame) -> pl.DataFrame:
    def shown(column: str) -> pl.Expr:
        value, low, high = pl.col(column), pl.col("low"), pl.col("high")
        tenths = value.round(1) + 0.0
        in_tenths = (pl.col("unit") == "%") & tenths.ne_missing(low) & tenths.ne_missing(high)
        exact = number_beside(value, low, high)
        return pl.when(in_tenths).then(tenths.cast(pl.String)).otherwise(exact)

    def span(first: pl.Expr, last: pl.Expr, between: str) -> pl.Expr:
        return pl.when(first == last).then(first).otherwise(first + between + last)

    # Rounded down, so that one failure in thousands never shows as 100 %.
    rate = (1000 * pl.col("passed").cast(pl.Int64) // pl.col("judged")) / 10
    return figures.with_columns(
        range=span(shown("least"), shown("most"), "–"),
        limit=span(pl.col("tightest"), pl.col("widest"), " … "),
        rate=pl.when(pl.col("judged") > 0).then(rate.round(1)),
    )


def qc_summary(rows: pl.DataFrame) -> pl.DataFrame:
    """A line per family, rule and quantity; per kind of blank; and per surrogate or standard."""
    keys = {key: pl.when(_summary("by") == key).then(key) for key in ("type", "compound")}
    lines = rows.with_columns(**keys).group_by(
        "family", "measure", "rule", "quantity", "unit", *keys, maintain_order=True
    )
    return _worded(lines.agg(**_figures()))


def qc_by_compound(rows: pl.DataFrame) -> pl.DataFrame:
    """The range of each compound's fits, checks, blanks, spikes and duplicates."""
    rows = rows.filter(_summary("per_compound"), pl.col("outcome") != "not_evaluated")
    lines = rows.drop_nulls("compound").group_by(
        "family", "measure", "quantity", "unit", "compound", maintain_order=True
    )
    return _worded(lines.agg(pl.col("compound_id").min(), **_figures()))
