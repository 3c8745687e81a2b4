"""What to do about a batch: causes to mend, samples to rerun, reports to correct, data to add."""

import polars as pl

from compliance.renderers import phrases
from compliance.renderers.listings.listing import Cell, Listing, Value, Words, capitalised
from compliance.report.assessment import Assessment
from compliance.report.summary import OPEN, OPEN_ERROR

_NAMES, _FIRST_FEW = 12, 10


def kind() -> pl.Expr:
    """A finding's severity, unless it is waived."""
    return pl.when(OPEN).then("severity").otherwise(pl.lit("waived")).alias("kind")


def gravest(assessment: Assessment, most: int, findings: pl.DataFrame) -> pl.DataFrame:
    """At most `most` findings, errors first, with `kind`, `title` and the samples in `affects`.

    Each rule's first few come before all others, so that one rule's thousands cannot hide them.
    """
    rank = pl.col("kind").replace_strict({"error": 0, "warning": 1, "waived": 2})
    titles = {rule.id: rule.title for rule in assessment.rules}
    turn = pl.col("finding").cum_count().over("rule", "kind")
    order = turn.clip(upper_bound=_FIRST_FEW), rank, turn, "finding"
    shown = findings.with_columns(kind()).sort(order).head(most)
    names = assessment.links.join(shown, "finding", "semi", maintain_order="left").select(
        "finding", affects=assessment.evidence.run("run", of="sample")
    )
    return (
        shown.join(names.group_by("finding").agg("affects"), "finding", "left")
        .with_columns(pl.col("affects").fill_null([]), title=pl.col("rule").replace(titles))
        .sort(rank, "finding")
    )


def to_do(assessment: Assessment, most: int) -> list[Listing]:
    found = [causes, reruns, corrections, additions]
    return [listing for each in found if (listing := each(assessment, most))]


def _is_correction(assessment: Assessment) -> pl.Expr:
    rules = assessment.standard.rules.values()
    return pl.col("rule").is_in([rule.id for rule in rules if rule.effect == "correct"])


def causes(assessment: Assessment, most: int) -> Listing:
    """What fails the gate, a line for each thing to do about it."""
    t = Words(assessment.lang)
    failing = OPEN_ERROR & ~_is_correction(assessment)
    if assessment.review.strict:
        failing |= OPEN & (pl.col("severity") == "warning")
    titles = {rule.id: rule.title for rule in assessment.rules}
    named = pl.concat_str(
        "run", "compound", "m/z " + pl.col("mz").cast(pl.String), separator=" ", ignore_nulls=True
    )
    subject = pl.when(named == "").then("batch").otherwise(named)
    groups = (
        assessment.findings.filter(failing)
        .group_by("rule", "action", maintain_order=True)
        .agg(
            pl.col("finding", "clause", "message", "file", "sheet", "cell").first(),
            count=pl.len(),
            others=subject.slice(1).drop_nulls().unique(maintain_order=True),
        )
    )

    def line(row: phrases.Row) -> list[Cell]:
        more = t("terminal.more_like", count=row["count"] - 1, names=t.names(row["others"], _NAMES))
        return [
            Cell(titles[row["rule"]], "bold", phrases.clause_text(row["clause"], t.lang)),
            Cell(row["message"], detail=more if row["count"] > 1 else ""),
            Cell(row["action"]),
            place(row, assessment),
        ]

    rows = map(line, groups.head(most).iter_rows(named=True))
    heads = t.heads("rule", "problem", "action", "cell")
    return Listing(t("workbook.causes"), heads, rows, groups.height)


def place(finding: phrases.Row, assessment: Assessment) -> Cell:
    text = phrases.place(finding, with_file=len(assessment.inputs) > 1)
    return Cell(text, "code", finding=finding["finding"])


def sample_cell(row: phrases.Row, assessment: Assessment) -> Cell:
    several = assessment.batches.height > 1
    return Cell(row["run"], "bold", (row["batch"] or "") if several else "")


def reruns(assessment: Assessment, most: int) -> Listing:
    t, reasons = Words(assessment.lang), phrases.reason_texts(assessment)
    shown = assessment.reruns.head(most)
    sizes = assessment.dispositions.results.group_by("run_id").agg(
        results=pl.col("compound_id").count()
    )

    def line(row: phrases.Row) -> list[Cell]:
        names = row["compounds"]
        everything = len(names) >= row["results"]
        return [
            sample_cell(row, assessment),
            Cell(t("renderers.all_compounds") if everything else t.names(names, len(names))),
            Cell(phrases.reasons_text(row["reasons"], reasons, t.lang)),
            Cell(phrases.time_left(row, assessment), "error" * ((row["hours_left"] or 0) < 0)),
        ]

    rows = map(line, shown.join(sizes, "run_id", maintain_order="left").iter_rows(named=True))
    heads = t.heads("sample", "compounds", "reasons", "time_left")
    aside = phrases.counted_from(assessment) if shown["hours_left"].count() else ""
    return Listing(t("terminal.reruns"), heads, rows, assessment.reruns.height, aside)


def corrections(assessment: Assessment, most: int) -> Listing:
    t = Words(assessment.lang)
    wrong = assessment.findings.filter(OPEN_ERROR, _is_correction(assessment))
    rerun = set(assessment.reruns["run_id"])
    rows = [
        [
            sample_cell(row, assessment),
            row["message"],
            Cell(row["action"], detail=t("workbook.also_rerun") if row["run_id"] in rerun else ""),
            place(row, assessment),
        ]
        for row in wrong.head(most).iter_rows(named=True)
    ]
    heads = t.heads("sample", "problem", "action", "cell")
    return Listing(t("workbook.corrections"), heads, rows, wrong.height)


def additions(assessment: Assessment, most: int) -> Listing:
    """What core rules are waiting for."""
    t = Words(assessment.lang)
    waiting: dict[str, list[str]] = {}
    for rule in assessment.rules:
        for gap in rule.gaps if rule.core else ():
            waiting.setdefault(capitalised(gap.text), []).append(rule.title)
    rows: list[list[Value]] = [
        [Cell(t("terminal.gap_core"), "incomplete"), text, t.names(titles, _NAMES)]
        for text, titles in waiting.items()
    ]
    heads = t.heads("weight", "missing", "rules")
    return Listing(t("workbook.additions"), heads, rows[:most], len(rows))
