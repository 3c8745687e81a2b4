"""The page of `vocqc audit`."""

from collections.abc import Iterable

import polars as pl

from compliance.audit.archive import GROUPINGS, Audit
from compliance.audit.control import control_charts
from compliance.renderers import phrases
from compliance.renderers.html import page
from compliance.renderers.listings import record
from compliance.renderers.listings.actions import gravest
from compliance.renderers.listings.listing import Cell, Listing, Value, Words
from compliance.report.notes import engine_notes

_BATCHES, _HASHES, _ROWS, _CHARTS, _COMMONEST, _PROBLEMS = 2_000, 2_000, 200, 450, 10, 5
_VERDICTS = ("fail", "incomplete", "pass")


def render_html(audit: Audit) -> Iterable[bytes]:
    assessment = audit.assessment
    t, control = Words(assessment.lang), control_charts(assessment.judged)
    verdicts = audit.submissions["verdict"].to_list()
    counts = {f"verdict_{verdict}": verdicts.count(verdict) for verdict in _VERDICTS}
    sizes = {"submissions": len(verdicts) + len(audit.unreadable)}
    sizes |= {
        "batches": assessment.batches.height,
        "samples": int(audit.submissions["samples"].sum()),
    }
    scope = t("common.comma").join(phrases.counted(*size, t.lang) for size in sizes.items())
    return page.render(
        "audit.html",
        assessment,
        audit.verdict,
        title=t("html.audit_title"),
        facts=[(t("html.scope"), scope), *record.facts(assessment, "instrument", "analysed")],
        counts=counts | {"verdict_unreadable": len(audit.unreadable)},
        unreadable=_unreadable(audit, t),
        submissions=_submissions(audit, t),
        commonest=[_commonest(audit, grouping, t) for grouping in GROUPINGS],
        integrity=_integrity(audit, t),
        findings=page.findings_table(assessment, audit.names),
        control=page.control_section(
            control, control.charts.filter(pl.col("points") > 1), _CHARTS, t
        ),
        notes=record.notes(list(engine_notes(assessment.judged)), t, _ROWS),
        hashes=record.hashes(assessment, _HASHES),
    )


def _unreadable(audit: Audit, t: Words) -> Listing:
    rows: list[list[Value]] = []
    for submission in audit.unreadable[:_ROWS]:
        texts = [problem.render(t.lang) for problem in submission.problems[:_PROBLEMS]]
        more = len(submission.problems) - len(texts)
        texts += [t("workbook.left_out", count=more)] if more else []
        names = [Cell(submission.name, "bold"), *[Cell(None, "ditto")] * len(texts)]
        rows += [[name, text] for name, text in zip(names, texts, strict=False)]
    total = len(rows) + len(audit.unreadable[_ROWS:])
    heads = t.heads("submission", "problem")
    return Listing(t("html.unreadable"), heads, rows, total, t("html.unreadable_key"))


def _submissions(audit: Audit, t: Words) -> Listing:
    """A row per batch under its submission, the worst first."""

    def rank(column: str) -> pl.Expr:
        return pl.col(column).cast(pl.Enum(_VERDICTS))

    assessment = audit.assessment
    days = assessment.evidence.runs.group_by("batch_id").agg(
        day=pl.col("analyzed_at").max().dt.date()
    )
    batches = (
        assessment.batches.join(
            audit.submissions.select("submission_id", "submission", whole="verdict"),
            "submission_id",
        )
        .join(days, "batch_id")
        .sort(rank("whole"), "submission_id", rank("verdict"), "batch_id")
        .with_columns(first=pl.col("submission_id").is_first_distinct())
    )
    rows: list[list[Value]] = [
        [
            t.toned(row["whole"], "verdict_") if row["first"] else Cell(None, "ditto"),
            Cell(row["submission"], "" if row["first"] else "ditto"),
            row["batch"] or t("renderers.unnamed"),
            t.toned(row["verdict"], "verdict_"),
            Cell(row["day"] and str(row["day"]), "figure"),
            row["samples"],
            phrases.tally(row, t.lang),
        ]
        for row in batches.head(_BATCHES).iter_rows(named=True)
    ]
    heads = t.heads(
        "verdict", "submission", "batch", "batch_verdict", "date", "samples", "findings"
    )
    return Listing(t("terminal.submissions"), heads, rows, batches.height)


def _commonest(audit: Audit, grouping: str, t: Words) -> Listing:
    counted = audit.commonest(grouping)
    titles = {rule.id: rule.title for rule in audit.assessment.rules if grouping == "rule"}
    rows = [
        [Cell(titles[name], detail=name) if titles else name or t("renderers.unnamed"), *numbers]
        for name, *numbers in counted.head(_COMMONEST).iter_rows()
    ]
    heads = t.heads(grouping, "errors", "submissions")
    return Listing(t(f"terminal.commonest_{grouping}"), heads, rows, counted.height)


def _integrity(audit: Audit, t: Words) -> Listing:
    assessment = audit.assessment
    found = assessment.findings.filter(pl.col("rule").str.starts_with("integrity."))
    rows: list[list[Value]] = [
        [
            t.toned(row["kind"]),
            audit.names[row["submission_id"]],
            Cell(phrases.finding_text(row, assessment), detail=row["rule"]),
            Cell(phrases.place(row, with_file=False), "code"),
        ]
        for row in gravest(assessment, _ROWS, found).iter_rows(named=True)
    ]
    heads = t.heads("severity", "submission", "problem", "cell")
    return Listing(t("terminal.integrity"), heads, rows, found.height, t("html.integrity_key"))
