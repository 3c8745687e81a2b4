"""The tables that only an audit's report has."""

import polars as pl

from compliance.audit.archive import Audit
from compliance.renderers import phrases
from compliance.renderers.listings import parts
from compliance.renderers.listings.listing import Cell, Listing, cells
from compliance.renderers.listings.record import sized_batches
from compliance.renderers.listings.words import Words
from compliance.report.assessment import Assessment

_VERDICTS = ("fail", "incomplete", "pass")


def scope(t: Words, audit: Audit) -> str:
    """`3 submissions (FAIL 1, PASS 2), 3 batches, 60 samples`."""
    verdicts = audit.submissions["verdict"].to_list() + ["unreadable"] * len(
        t.assessment.unreadable
    )
    counts = t.joined(
        f"{t(f'renderers.verdict_{verdict}')} {verdicts.count(verdict)}"
        for verdict in (*_VERDICTS, "unreadable")
        if verdict in verdicts
    )
    runs = audit.of_all(lambda one: one.evidence.runs.filter(type="sample")["submission_id", "run"])
    sizes = {
        "batches": sum(one.batches.height for one in t.assessment.all),
        "samples": runs.n_unique(["submission_id", "run"]) if runs.height else 0,
    }
    total = t.bracketed(phrases.counted("submissions", len(verdicts), t.lang), counts)
    return t.joined([total, *(phrases.counted(*size, t.lang) for size in sizes.items())])


def unreadable(t: Words, most_each: int | None) -> Listing:
    rows = cells(
        [t.toned("unreadable", "verdict_"), Cell(submission.name, "bold"), problem.render(t.lang)]
        for submission in t.assessment.unreadable
        for problem in submission.problems[:most_each]
    )
    total = sum(len(submission.problems) for submission in t.assessment.unreadable)
    heads = t.heads("verdict", "submission", "problem")
    return Listing("unreadable", t("unreadable"), heads, rows, total, said_once=[0, 1])


def submissions(t: Words, audit: Audit, most: int | None) -> Listing:
    """A row for each batch under its submission, the worst first. `most` limits only the passes."""

    def rank(column: str) -> pl.Expr:
        return pl.col(column).cast(pl.Enum(_VERDICTS))

    def unread(submission_id: int) -> str:
        count = t.assessment.wholes[submission_id].tables.account.unread
        return t("cells_unread", cells=phrases.counted("cells", count, t.lang)) if count else ""

    def dated(one: Assessment) -> pl.DataFrame:
        day = pl.col("analyzed_at").max().dt.strftime("%Y-%m-%d")
        days, own = one.evidence.runs.group_by("batch_id").agg(day=day), Words(one)
        names = [parts.name_of(own, s) if s.part or s.later else "" for s in one.submissions]
        name = pl.lit(pl.Series(names, dtype=pl.String)).gather("submission_id")
        return sized_batches(own).join(days, "batch_id").with_columns(part_name=name)

    wholes = audit.submissions.select("submission_id", "submission", whole="verdict")
    batches = (
        audit.of_all(dated)
        .join(wholes, "submission_id")
        .sort(rank("whole"), "submission_id", rank("verdict"), "part", "batch_id")
    )
    rows = cells(
        [
            Cell(row["submission"], "bold", unread(row["submission_id"])),
            t.toned(row["verdict"], "verdict_"),
            Cell(
                row["batch"] or row["part_name"] or None,
                detail=(row["batch"] and row["part_name"]) or "",
            ),
            row["day"],
            phrases.counted("samples", row["samples"], t.lang),
            phrases.tally(row, t.lang),
        ]
        for row in batches.filter(
            (pl.col("verdict") != "pass")
            | ((pl.col("verdict") == "pass").cum_sum() <= (most or batches.height))
        ).iter_rows(named=True)
    )
    heads = t.heads("submission", "verdict", "batch", "date", "samples", "findings")
    return Listing("submissions", t("submissions"), heads, rows, batches.height, said_once=[0])


def commonest(t: Words, audit: Audit, grouping: str, most: int | None) -> Listing:
    counted = audit.commonest(grouping)
    titles = {rule.id: rule.title for one in t.assessment.all for rule in one.rules}
    rows = cells(
        [
            (titles[name] if grouping == "rule" else t.compound(name)) or t("renderers.unnamed"),
            phrases.counted("errors", errors, t.lang),
            phrases.counted("submissions", within, t.lang),
        ]
        for name, errors, within in counted.slice(0, most).iter_rows()
    )
    key, heads = f"commonest_{grouping}", t.heads(grouping, "errors", "submissions")
    return Listing(key, t(key), heads, rows, counted.height)
