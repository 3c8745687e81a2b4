"""质控统计表: how much of each kind of QC was done, and how much of it passed."""

from collections.abc import Sequence
from typing import Literal

import polars as pl

from compliance.renderers.listings.listing import Cell, Listing, Value, cells
from compliance.renderers.listings.quality import requirements, with_waivers
from compliance.renderers.listings.words import NOTHING, Words, capitalised
from compliance.renderers.phrases import Row
from compliance.report.assessment import Assessment
from compliance.report.qc_figures import with_texts
from compliance.report.qc_tables import QcTable, qc_tables
from compliance.standards import catalog

_ENDS: dict[str, Literal["first", "last"]] = {"least": "first", "most": "last"}
_LINE = ["table", "kind", "rule", "figure"]
_MOST_LIMITS = 2
_WIDTHS = (14, 7, 8, 27, 14, 24, 11, 9)


def statistics(t: Words, rows: pl.DataFrame) -> Listing:
    """`rows` are from `qc_rows`."""
    runs = _runs_by_kind(t.assessment)
    samples, figures = runs.get("sample", 0), _figures(t, with_waivers(t, rows))
    lines: list[list[Value]] = []
    for table in (table for table in qc_tables() if table.counts or table.kind):
        for kind in (*table.counts, None):
            own = [row for row in figures if (row["table"], row["kind"]) == (table.name, kind)]
            size = runs.get(kind, 0) if kind else max((row["runs"] for row in own), default=0)
            share = f"{100 * size / samples:.1f}" if kind and samples else NOTHING
            start: list[Value] = [_kind(t, table, kind), size, share]
            lines += [[*start, *_line(t, row)] for row in own]
            # Duplicates in which nothing was found have no figures, and still count.
            lines += [[*start, *[NOTHING] * 5]] if size and not own else []
    heads = t.heads("kind", "count", "share", "figure", "range", "limit", "passed_of", "rate")
    heads[2] = t.bracketed(heads[2], "%")
    heads[-1] = t.bracketed(heads[-1], "%")
    notes = [t("statistics_key", count=samples)]
    return Listing(
        "statistics", t("statistics"), heads, cells(lines), 0, notes, (0, 1, 2), widths=_WIDTHS
    )


def _runs_by_kind(assessment: Assessment) -> dict[str, int]:
    """A run that is in several parts of a submission counts once for each medium."""
    phases = pl.Series([each.tables.part.phase for each in assessment.submissions], dtype=pl.String)
    runs = assessment.evidence.runs.select(
        "kind",
        "run",
        whole=pl.lit(assessment.whole_ids).gather("submission_id"),
        phase=pl.lit(phases).gather("submission_id"),
    )
    return dict(runs.unique().group_by("kind").len().iter_rows())


def _kind(t: Words, table: QcTable, kind: str | None) -> str:
    return capitalised(t.run_type(kind) if kind else t.of(table.kind or table.title))


def _figures(t: Words, rows: pl.DataFrame) -> Sequence[Row]:
    """One for each kind of QC, rule and quantity. A tune's ions make one together."""
    counted = [f"{table.name} {kind}" for table in qc_tables() for kind in table.counts]
    kind = t.assessment.evidence.run("kind")
    rows = rows.with_columns(
        kind=pl.when(pl.format("{} {}", "table", kind).is_in(counted)).then(kind),
        figure=pl.when(pl.col("mz").is_null()).then("quantity"),
    )
    known = pl.col("outcome") != "not_evaluated"
    lines = rows.group_by(_LINE, maintain_order=True).agg(
        pl.col("measure", "quantity", "unit").first(),
        pl.col("case").unique(),
        limits=pl.col("limit").filter(known).drop_nulls().unique(maintain_order=True),
        runs=pl.col("run_id").filter(known).n_unique(),
        unevaluated=(~known).sum(),
        accepted=pl.col("waiver").count(),
        judged=pl.col("outcome").is_in(["pass", "fail"]).sum(),
        passed=(pl.col("outcome") == "pass").sum(),
    )
    ranked = rows.filter(known, pl.col("value").is_finite()).sort(
        "value", "outcome", "run_id", "compound_id"
    )
    ends = [
        ranked.unique(_LINE, keep=which).with_columns(end=pl.lit(name))
        for name, which in _ENDS.items()
    ]
    texts = with_texts(pl.concat(ends), t.assessment.judged)
    for name in _ENDS:
        end = texts.filter(end=name).select(*_LINE, pl.col("text").alias(name))
        lines = lines.join(end, _LINE, "left", nulls_equal=True, maintain_order="left")
    return lines.filter(pl.col("runs") > 0).to_dicts()


def _line(t: Words, row: Row) -> list[Value]:
    span = "–".join(dict.fromkeys(filter(None, [row["least"], row["most"]]))) or NOTHING
    if not row["rule"]:
        title = t.of((catalog.measures()[row["measure"]].observed or {})["title"])
        return [t.bracketed(title, row["unit"]), span, t("no_limit"), NOTHING, NOTHING]
    rule = t.assessment.standard.rules[row["rule"]]
    quantity = t.of(rule.measure.names[row["quantity"]])
    telling = row["figure"] and quantity.casefold() not in rule.title[t.lang].casefold()
    which = t.joined([quantity if telling else None, row["unit"]])
    by_row = (rule.measure.summary or {}).get("row_limits")
    limits = row["limits"] if by_row else requirements(t, row["rule"], row["case"])
    others = t.counts(unevaluated=row["unevaluated"], accepted=row["accepted"])
    tone = "not_evaluated" if row["unevaluated"] else "pass"
    if row["passed"] < row["judged"]:
        tone = "waived" if row["passed"] + row["accepted"] == row["judged"] else "fail"
    # Rounded down, so that one failure in thousands never shows as 100 %.
    rate = 1000 * row["passed"] // row["judged"] / 10
    return [
        t.bracketed(rule.title[t.lang], which),
        span if row["figure"] else NOTHING,
        t.joined(limits, "semicolon") if len(limits) <= _MOST_LIMITS else t("see_annex"),
        Cell(f"{row['passed']}/{row['judged']}", detail=others),
        Cell(f"{rate:g}", tone),
    ]
